// The state as a URL fragment: `state=1.` and then the stored form, deflated, in URL-safe base64.
import { fromBase64, recode, toBase64 } from "../bytes";
import { listed } from "../words";
import { load, newer, type Opened, VERSION } from "./document";
import { OPENING, PRESETS, sizeOf } from "./keys";
import { FIRST_PLACE, type Options, PARAMETERS, type Parameters, writeOptions } from "./options";

/** Longer links are cut by too many mail and course systems to be worth making. */
export const MOST_LINK_CHARACTERS = 32_000;
const MOST_LINK_BYTES = 2 << 20;

/** Null if it is too long for a link. */
export async function pack(stored: object): Promise<string | null> {
  const lengths = Object.values(stored).map((value) => (typeof value === "string" ? value.length : 0));
  if (Math.max(...lengths) > MOST_LINK_BYTES) return null;
  const bytes = new TextEncoder().encode(JSON.stringify(stored));
  if (bytes.length > MOST_LINK_BYTES) return null;
  const deflated = await recode(bytes, new CompressionStream("deflate"), MOST_LINK_CHARACTERS * 0.75);
  return (
    deflated &&
    `${VERSION}.${toBase64(deflated).replaceAll("+", "-").replaceAll("/", "_").replace(/=+$/, "")}`
  );
}

export async function unpack(packed: string): Promise<Opened> {
  const damaged = new Error(
    "this link is damaged: it was probably cut short. Ask for it again, or for a saved page",
  );
  const tooLarge = new Error("this link holds more than the 2 MiB that a link may");
  if (packed.length > MOST_LINK_BYTES) throw tooLarge;
  // Mail wraps long lines, and a link at the end of a sentence picks up its punctuation.
  const [, version, payload = ""] = /^(\d+)\.([\w-]*)[.,;:!?)\]>"'=]*$/.exec(packed.replace(/\s/g, "")) ?? [];
  if (Number(version) > VERSION) throw newer("this link");
  let json: string | null;
  try {
    const deflated = fromBase64(payload.replaceAll("-", "+").replaceAll("_", "/"));
    const bytes = await recode(deflated, new DecompressionStream("deflate"), MOST_LINK_BYTES);
    json = bytes && new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    throw damaged;
  }
  if (json === null) throw tooLarge;
  return load(json, "this link");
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
    return name === "message" ? value : (value?.replace(/%(25)*2C/gi, ",") ?? null);
  };
}

/** What a link or an element asks to open; `base` supplies whatever it leaves unsaid. */
export async function readState(
  get: Parameters,
  base: Opened = { state: OPENING, place: FIRST_PLACE },
): Promise<Opened> {
  const [packed, message, name] = [get("state"), get("message"), get("preset")];
  const { state, place } = packed === null ? base : await unpack(packed);
  const preset = PRESETS.find((known) => known.name === name);
  if (name && !preset) {
    const names = PRESETS.map((known) => known.name);
    throw new Error(`there is no preset “${name.slice(0, 40)}”: choose ${listed(names, "or")}`);
  }
  const key = preset?.make(sizeOf(state.key)) ?? state.key;
  return { state: { ...state, key, message: message ?? state.message }, place };
}
