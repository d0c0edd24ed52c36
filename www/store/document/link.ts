// The document as a URL fragment: `state=1.` and then the stored form, deflated, in URL-safe base64.

import { fromBase64, recode, toBase64 } from "../../bytes";
import { isOneOf } from "../../lists";
import { fault, message } from "../../messages/message";
import { sizeOf } from "../../protocol";
import { OPENING, PRESET_NAMES, PRESETS } from "./keys";
import { firstPlace, type Options, PARAMETERS, type Parameters, readPlace, writeOptions } from "./options";
import { load, type Opened, VERSION } from "./stored";

/** Longer links are cut by too many mail and course systems to be worth making. */
export const MAX_LINK_CHARACTERS = 32_000;
const MAX_LINK_BYTES = 2 << 20;

/** Null if it is too long for a link. */
export async function pack(stored: object): Promise<string | null> {
  const lengths = Object.values(stored).map((value) => (typeof value === "string" ? value.length : 0));
  if (Math.max(...lengths) > MAX_LINK_BYTES) return null;
  const bytes = new TextEncoder().encode(JSON.stringify(stored));
  if (bytes.length > MAX_LINK_BYTES) return null;
  const deflated = await recode(bytes, new CompressionStream("deflate"), MAX_LINK_CHARACTERS * 0.75);
  return (
    deflated &&
    `${VERSION}.${toBase64(deflated).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`
  );
}

export async function unpack(packed: string): Promise<Opened> {
  const [what, tooLarge] = [message("stored.link"), fault("stored.link-too-large")];
  if (packed.length > MAX_LINK_BYTES) throw tooLarge;
  // Mail wraps long lines, and a link at the end of a sentence picks up its punctuation.
  const [, version, payload = ""] = /^(\d+)\.([\w-]*)[.,;:!?)\]>"'=]*$/.exec(packed.replace(/\s/g, "")) ?? [];
  if (Number(version) > VERSION) throw fault("stored.newer", { what });
  let json: string | null;
  try {
    const deflated = fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = await recode(deflated, new DecompressionStream("deflate"), MAX_LINK_BYTES);
    json = bytes && new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw fault("stored.link-cut");
  }
  if (json === null) throw tooLarge;
  return load(json, what);
}

/** The state comes last, so that the options survive a cut. */
export const writeFragment = (options: Options, packed: string | null): string =>
  [...writeOptions(options), ...(packed ? [["state", packed]] : [])].map((pair) => pair.join("=")).join("&");

export function readFragment(fragment: string): Parameters {
  const encoded = new RegExp(`^(${PARAMETERS.join("|")})%(25)*3D`, "i");
  let plain = fragment.replace(/^#/, "");
  for (let layers = 0; layers < 3 && encoded.test(plain); layers++) {
    plain = new URLSearchParams(`=${plain}`).get("") ?? "";
  }
  const parameters = new URLSearchParams(plain.replace(/&(amp;)+/g, "&"));
  return (name) => {
    const value = parameters.get(name);
    return name === "panels" || name === "lock" ? (value?.replace(/%(25)*2C/gi, ",") ?? null) : value;
  };
}

/** What a link or an element asks to open; `base` supplies whatever it leaves unsaid. */
export async function readState(
  get: Parameters,
  base: Opened = { document: OPENING, place: firstPlace(get) },
): Promise<Opened> {
  const [packed, name] = [get("state"), get("preset")];
  const { document, place } = packed === null ? base : await unpack(packed);
  if (name && !isOneOf(PRESET_NAMES, name)) {
    throw fault("stored.no-preset", { name: name.slice(0, 40), names: PRESET_NAMES.join(", ") });
  }
  const key = isOneOf(PRESET_NAMES, name) ? PRESETS[name](sizeOf(document.key)) : document.key;
  return {
    document: { ...document, key, message: get("message") ?? document.message },
    place: readPlace(get, place),
  };
}
