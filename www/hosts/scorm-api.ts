// The calls of a SCORM 1.2 player, made so that none of them throws.

type Call = "LMSInitialize" | "LMSGetValue" | "LMSSetValue" | "LMSCommit" | "LMSFinish" | "LMSGetLastError";
export type Api = Record<Call, (...args: string[]) => unknown>;

/** How many frames up the standard says to look for the player. */
const MAX_PARENTS = 7;
/** The longest `cmi.suspend_data` that the standard allows. No other value comes near it. */
const MAX_VALUE_LENGTH = 4096;

/** The player's API, in `start` or in a frame above it. */
function apiAbove(start: Window | null): Api | null {
  let frame = start;
  for (let level = 0; frame && level <= MAX_PARENTS; level++) {
    try {
      const api = Reflect.get(frame, "API");
      if (api) return api;
    } catch {
      // A frame of another origin cannot be looked into, but one above it may be ours.
    }
    frame = frame.parent;
  }
  return null;
}

/** A player either frames the page or opens it in a window of its own. */
export function findApi(): Api | null {
  return apiAbove(window) ?? apiAbove(window.opener ?? window.top?.opener ?? null);
}

/** Returns whether the player reports success. */
export function call(api: Api, name: Call, ...args: string[]): boolean {
  try {
    return String(api[name](...args)) === "true";
  } catch {
    return false;
  }
}

/** Returns null if the player reports an error. */
export function read(api: Api, name: string): string | null {
  try {
    const value = api.LMSGetValue(`cmi.${name}`);
    const errorCode = Number(api.LMSGetLastError());
    return errorCode === 0 ? String(value ?? "") : null;
  } catch {
    return null;
  }
}

/** Returns whether the player took the value. */
export function write(api: Api, name: string, value: string): boolean {
  return value.length <= MAX_VALUE_LENGTH && call(api, "LMSSetValue", `cmi.${name}`, value);
}
