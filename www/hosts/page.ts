// The playground as a whole page: by itself, in a frame, in a course package, or as a teacher's preview.
import type { Engine } from "../engine/client";
import { inLanguage, t } from "../messages";
import { readSetUp } from "../store/document/set-up";
import type { Screen } from "../store/screen";
import { followAddress } from "./address";
import { browserHost } from "./browser";
import { enrol } from "./course";
import { mount } from "./mount";

// early.ts has made this script, and left these on it.
const { engine, pristine } = document.currentScript as HTMLScriptElement & {
  engine: Engine;
  pristine: HTMLElement;
};
const saved = document.getElementById("saved")?.textContent ?? "";
const root = document.getElementById("playground") ?? document.body;
const isFramed = parent !== window;
const isPreview = location.href === "about:srcdoc" && window.name === "preview";

/** A query, a path parameter or a password may be this reader's own token, which no link may pass on. */
function publicAddress(): string {
  const url = new URL(location.href);
  [url.username, url.password, url.search, url.hash] = ["", "", "", ""];
  return url.protocol === "file:" ? url.href : url.href.replace(/;[^/]*/g, "");
}

function withState(stored: object): string {
  const copy = pristine.cloneNode(true) as HTMLElement;
  // With no "<" in it, no text can end the script element.
  copy.querySelector("#saved")?.replaceChildren(JSON.stringify(stored).replaceAll("<", "\\u003c"));
  return `<!doctype html>\n${copy.outerHTML}`;
}

function postHeight(): void {
  const height = Math.ceil(root.getBoundingClientRect().height);
  parent.postMessage({ subject: "lti.frameResize", height }, "*");
}

let keep: (screen: Screen) => void = () => {};

const store = mount(root, engine, browserHost({ address: publicAddress(), withState }), (screen) => {
  document.documentElement.style.colorScheme = screen.theme.replace("auto", "light dark");
  const title = screen.heading || inLanguage(screen.language, () => t("shell.title"));
  if (title !== document.title) document.title = title;
  if (document.documentElement.lang !== screen.language.tag)
    document.documentElement.lang = screen.language.tag;
  keep(screen);
});

document.documentElement.classList.add("whole-page");
document.documentElement.classList.toggle("framed", isFramed);
if (isFramed && !isPreview) new ResizeObserver(postHeight).observe(root);

const { course } = readSetUp(saved);
const player = course && enrol(store, course);
if (player) {
  store.open(
    () => null,
    saved,
    () => store.resume(player.progress),
  );
  keep = player.drawn;
} else if (isPreview) {
  store.open(() => null, saved);
} else {
  keep = followAddress(store, saved);
}
