"""Times scripts/reference.py. Reads {text, key, digits} as JSON, and writes {milliseconds, ciphertext}."""

import json
import sys
import time
from pathlib import Path

import mpmath

sys.path.insert(0, str(Path(__file__).parents[2] / "scripts"))
import reference

job = json.load(sys.stdin)
mpmath.mp.dps = job["digits"]
key = [job["key"][name] for name in ("publicKey", "privateKey", "permutation", "function")]


def timed(text):
    start = time.process_time()
    blocks = reference.encrypt(text, *key)
    return (time.process_time() - start) * 1000, "\n".join(map(" ".join, blocks))


# The caller scales the time up to a longer text, so the key's set-up must not be in it.
set_up, _ = timed("")
total, ciphertext = timed(job["text"])
json.dump({"milliseconds": total - set_up, "ciphertext": ciphertext}, sys.stdout)
