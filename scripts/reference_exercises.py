#!/usr/bin/env python3
"""Solves exercises from their questions alone, and checks that each has just one answer. Needs mpmath.

cargo run -p orthocipher-playground --example questions |
    python3 scripts/reference_exercises.py >tests/vectors/exercises.jsonl
"""

import json
import sys
from fractions import Fraction
from itertools import product

import mpmath as mp
from reference import decimal, encrypt_with

LETTERS = "ABCDEFGHI"
EXACTLY = mp.mpf(10) ** -50
SIX_PLACES = mp.mpf(10) ** -6


def only(candidates):
    [found] = candidates
    return found


def exact(text):
    """The page shows an entry as a fraction or the root of one, and the question holds six places of it."""
    square = (Fraction(text) ** 2).limit_denominator(200)
    value = mp.sign(mp.mpf(text)) * mp.sqrt(mp.mpf(square.numerator) / square.denominator)
    assert abs(value - mp.mpf(text)) < SIX_PLACES, text
    return value


def matrix(rows):
    return mp.matrix([[exact(text) for text in row] for row in rows])


def is_identity(m):
    return mp.norm(m - mp.eye(m.rows)) < EXACTLY


def encrypt(c, k, permutation, letters):
    return only(encrypt_with(matrix(c), letters, permutation, first=k))


def decrypt(c, k, permutation, sent):
    pairs = map("".join, product(LETTERS[:7], repeat=2))
    return [only(pair for pair in pairs if encrypt(c, k, permutation, pair) == sent)]


def complete(rows):
    """Row 1 is whole, row 2 has one gap, and row 3 has two."""
    a, b, c = ([text and exact(text) for text in row] for row in rows)
    gap = rows[1].index(None)
    b[gap] = -sum(a[j] * b[j] for j in range(3) if j != gap) / a[gap]
    cross = [a[j - 2] * b[j - 1] - a[j - 1] * b[j - 2] for j in range(3)]
    shown = only(j for j in range(3) if rows[2][j])
    c = [sign * x for sign in (1, -1) if abs(sign * cross[shown] - c[shown]) < EXACTLY for x in cross]
    whole = mp.matrix([a, b, c])
    assert is_identity(whole.T * whole), rows
    return [decimal(whole[i, j]) for i, j in product(range(3), repeat=2) if rows[i][j] is None]


def order(c):
    m = matrix(c)
    return [str(next(k for k in range(1, 1000) if is_identity(m**k)))]


def weak(sent):
    """Each number is one code times e to the power of another."""
    pairs = list(product(range(1, len(LETTERS) + 1), repeat=2))
    found = (only(pair for pair in pairs if decimal(pair[0] * mp.exp(pair[1])) == text) for text in sent)
    factors, exponents = zip(*found)
    assert sorted(factors) == sorted(exponents), sent
    return ["".join(LETTERS[code - 1] for code in exponents)]


SOLVERS = {solve.__name__: solve for solve in (encrypt, decrypt, complete, order, weak)}

if __name__ == "__main__":
    for case in map(json.loads, sys.stdin):
        case["answer"] = SOLVERS[case["kind"]](**case["question"])
        print(json.dumps(case, separators=(",", ":")))
