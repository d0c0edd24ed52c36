// The playground as a whole page: by itself, in a frame, in a course package, or as a teacher's preview.
import { inLanguage, t } from "../messages";
import { readSetUp } from "../store/document/set-up";
import type { Screen } from "../store/screen";
import type { Store } from "../store/store";
import { Address } from "./address";
import { browserHost } from "./browser";
import { joinCourse } from "./course";
import { mount } from "./mount";
import { createEngine } from "./workers";

const engine = createEngine();
engine.start();

/** What "Save this page" copies: the source, before anything has been drawn into it. */
const pristine = document.documentElement.cloneNode(true);
/** The JSON that a saved page or a course package opens on. It is empty in the plain playground. */
const saved = document.getElementById("saved")?.textContent ?? "";
const root = document.getElementById("playground") ?? document.body;
const isFramed = parent !== window;
const isPreview = location.href === "about:srcdoc" && window.name === "preview";

/** A query, a path parameter or a password may be this reader's own token, which no link may pass on. */
function publicAddress(): string {
  const url = new URL(location.href);
  url.username = "";
  url.password = "";
  url.search = "";
  url.hash = "";
  return url.protocol === "file:" ? url.href : url.href.replace(/;[^/]*/g, "");
}

/** The page's own source, changed to open on `stored`. */
function withState(stored: object): string {
  // With no "<" in it, no text can end the script element.
  const json = JSON.stringify(stored).replaceAll("<", "\\u003c");
  const copy = pristine.cloneNode(true) as HTMLElement;
  copy.querySelector("#saved")?.replaceChildren(json);
  return `<!doctype html>\n${copy.outerHTML}`;
}

/** Asks the course platform around the frame to fit the frame to the playground. */
function postHeight(): void {
  const height = Math.ceil(root.getBoundingClientRect().height);
  parent.postMessage({ subject: "lti.frameResize", height }, "*");
}

/** Sets what lies outside the playground's own element: the colour scheme, the title and the language. */
function updateDocument({ theme, heading, language }: Screen): void {
  const html = document.documentElement;
  html.style.colorScheme = theme === "auto" ? "light dark" : theme;
  const title = heading || inLanguage(language, () => t("shell.title"));
  if (document.title !== title) document.title = title;
  if (html.lang !== language.tag) html.lang = language.tag;
}

/** Opens the first document. Returns the function that saves the reader's work after each draw. */
function openDocument(store: Store): (screen: Screen) => void {
  const noParameters = (): null => null;
  const { course } = readSetUp(saved);
  const player = course && joinCourse(store, course);
  if (player) {
    store.open(noParameters, saved, () => store.resume(player.progress));
    return player.onDraw;
  }
  if (isPreview) {
    store.open(noParameters, saved);
    return () => {};
  }
  const address = new Address(store, saved);
  address.open();
  return () => address.onDraw();
}

document.documentElement.classList.add("whole-page");
document.documentElement.classList.toggle("framed", isFramed);
if (isFramed && !isPreview) new ResizeObserver(postHeight).observe(root);

const host = browserHost({ address: publicAddress(), isSaved: saved !== "", withState });
// The store never draws before this script has ended, so `saveWork` is there in time.
const store = mount(root, engine, host, (screen) => {
  updateDocument(screen);
  saveWork(screen);
});
const saveWork = openDocument(store);
