// The document as a URL fragment: `state=1.` and then the stored form, deflated, in URL-safe base64.

import { type Bytes, fromBase64, recode, toBase64 } from "../../bytes";
import { isOneOf } from "../../lists";
import { fault, message } from "../../messages/message";
import { sizeOf } from "../../protocol";
import { DEFAULT_DOCUMENT, PRESET_NAMES, PRESETS, type Preset } from "./keys";
import { firstPlace, type Options, PARAMETERS, type Parameters, readPlace, writeOptions } from "./options";
import { fromStored, type Opened, VERSION } from "./stored";

/** Longer links are cut by too many mail and course systems to be worth making. */
export const MAX_LINK_CHARACTERS = 32_000;
/** Base64 writes three bytes as four characters. */
const MAX_DEFLATED_BYTES = (MAX_LINK_CHARACTERS * 3) / 4;
/** The limit on a link's JSON, so that a short link cannot inflate to fill the memory. */
const MAX_LINK_BYTES = 2 * 1024 * 1024;
/** Each mail filter or redirect that a link passes through may percent-encode it once more. */
const MAX_ENCODING_LAYERS = 3;
/** An error quotes this much of an unknown preset's name. */
const MAX_QUOTED_CHARACTERS = 40;

/** The version, the payload, and any punctuation that the link picked up at the end of a sentence. */
const PACKED_STATE = /^(\d+)\.([\w-]*)[.,;:!?)\]>"'=]*$/;
/** A fragment whose first `=` has been percent-encoded, once or several times. */
const ENCODED_FRAGMENT = new RegExp(`^(${PARAMETERS.join("|")})%(25)*3D`, "i");
const ENCODED_COMMA = /%(25)*2C/gi;
const HTML_ESCAPED_AMPERSAND = /&(amp;)+/g;

const toBase64Url = (bytes: Bytes): string =>
  toBase64(bytes).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "");

const fromBase64Url = (text: string): Bytes => fromBase64(text.replaceAll("-", "+").replaceAll("_", "/"));

/** The value of `state` for a stored document, or null if it is too long for a link. */
export async function pack(stored: object): Promise<string | null> {
  // This check saves encoding a huge message after every keystroke.
  const hasHugeField = Object.values(stored).some(
    (value) => typeof value === "string" && value.length > MAX_LINK_BYTES,
  );
  if (hasHugeField) return null;
  const bytes = new TextEncoder().encode(JSON.stringify(stored));
  if (bytes.length > MAX_LINK_BYTES) return null;
  const deflated = await recode(bytes, new CompressionStream("deflate"), MAX_DEFLATED_BYTES);
  return deflated && `${VERSION}.${toBase64Url(deflated)}`;
}

/** The JSON in a link's payload, or null if it is too large. */
async function inflate(payload: string): Promise<string | null> {
  try {
    const bytes = await recode(fromBase64Url(payload), new DecompressionStream("deflate"), MAX_LINK_BYTES);
    return bytes && new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw fault("stored.link-cut");
  }
}

export async function unpack(packed: string): Promise<Opened> {
  if (packed.length > MAX_LINK_BYTES) throw fault("stored.link-too-large");
  const what = message("stored.link");
  // Mail programs wrap long lines.
  const unwrapped = packed.replace(/\s/g, "");
  const [, version, payload = ""] = PACKED_STATE.exec(unwrapped) ?? [];
  if (Number(version) > VERSION) throw fault("stored.newer", { what });
  const json = await inflate(payload);
  if (json === null) throw fault("stored.link-too-large");
  return fromStored(json, what);
}

/** The state comes last, so that the options survive if the link is cut short. */
function joinFragment(options: [string, string][], packed: string | null): string {
  const pairs = packed ? [...options, ["state", packed]] : options;
  return pairs.map(([name, value]) => `${name}=${value}`).join("&");
}

/** Names only the options that differ from their defaults. */
export function writeFragment(options: Options, packed: string | null): string {
  const changed = writeOptions(options).filter(([, value]) => value);
  return joinFragment(changed, packed);
}

/** Names every option, because a saved page supplies its own for any that its address leaves out. */
export function writeFullFragment(options: Options, packed: string | null): string {
  return joinFragment(writeOptions(options), packed);
}

/** Unlike `decodeURIComponent`, this does not throw on a malformed escape. */
const percentDecode = (text: string): string => new URLSearchParams(`=${text}`).get("") ?? "";

/** Reads a fragment's parameters, undoing the escaping that mail and course systems add to links. */
export function readFragment(fragment: string): Parameters {
  let text = fragment.replace(/^#/, "");
  for (let layer = 0; layer < MAX_ENCODING_LAYERS && ENCODED_FRAGMENT.test(text); layer++) {
    text = percentDecode(text);
  }
  const parameters = new URLSearchParams(text.replace(HTML_ESCAPED_AMPERSAND, "&"));
  return (name) => {
    const value = parameters.get(name);
    const isList = name === "panels" || name === "lock";
    return isList && value ? value.replace(ENCODED_COMMA, ",") : value;
  };
}

function readPreset(get: Parameters): Preset | null {
  const name = get("preset");
  if (!name) return null;
  if (isOneOf(PRESET_NAMES, name)) return name;
  throw fault("stored.no-preset", {
    name: name.slice(0, MAX_QUOTED_CHARACTERS),
    names: PRESET_NAMES.join(", "),
  });
}

/** What a link or an element asks to open. `base` supplies whatever its parameters leave out. */
export async function readState(
  get: Parameters,
  base: Opened = { document: DEFAULT_DOCUMENT, place: firstPlace(get) },
): Promise<Opened> {
  const packed = get("state");
  const { document, place } = packed === null ? base : await unpack(packed);
  const preset = readPreset(get);
  const key = preset ? PRESETS[preset](sizeOf(document.key)) : document.key;
  return {
    document: { ...document, key, message: get("message") ?? document.message },
    place: readPlace(get, place),
  };
}
