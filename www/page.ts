// The playground as a whole page: it opens links and saved state, and keeps its address up to date.

import { isEqual } from "./lists";
import { mount } from "./mount";
import { load, store } from "./state/document";
import { OPENING } from "./state/keys";
import { pack, readFragment, readState, writeFragment } from "./state/link";
import { FIRST_PLACE, readOptions } from "./state/options";

/** Safari throws after 100 changes of address in 30 seconds. */
const ADDRESS_DELAY_MS = 400;

const pristine = document.documentElement.cloneNode(true) as HTMLElement;
const saved = document.getElementById("saved")?.textContent;
const root = document.getElementById("playground") ?? document.body;

function withState(stored: object): string {
  const copy = pristine.cloneNode(true) as HTMLElement;
  // With no "<" in it, no text can end the script element.
  copy.querySelector("#saved")?.replaceChildren(JSON.stringify(stored).replaceAll("<", "\\u003c"));
  return `<!doctype html>\n${copy.outerHTML}\n`;
}

const app = mount(root, { address: location.href.replace(/#.*/s, ""), withState }, () => {
  document.documentElement.style.colorScheme = app.options.theme.replace("auto", "light dark");
  const now = [app.state, app.place, app.options];
  if (now.every((part, i) => part === addressed[i])) return;
  addressed = now;
  clearTimeout(timer);
  timer = setTimeout(() => app.watch(updateAddress()), ADDRESS_DELAY_MS);
});

let addressed: unknown[] = [];
let timer = 0;

async function updateAddress(): Promise<void> {
  const before = addressed;
  const isOpening = !saved && isEqual(app.place, FIRST_PLACE) && isEqual(app.state, OPENING);
  const fragment = writeFragment(app.options, isOpening ? null : await pack(store(app, "everything", "")));
  if (before !== addressed) return;
  try {
    history.replaceState(null, "", `${app.page?.address}${fragment && "#"}${fragment}`);
  } catch {
    // Some sandboxes refuse. The Share dialog still makes the link.
  }
}

async function openAddress(): Promise<void> {
  const parameters = readFragment(location.hash);
  app.options = readOptions(parameters);
  try {
    app.open(await readState(parameters, saved ? load(saved, "this saved page") : undefined));
    app.notify(null);
  } finally {
    // The address stays as it came, damaged or not, until something is changed.
    addressed = [app.state, app.place, app.options];
  }
}

function postHeight(): void {
  const height = Math.ceil(root.getBoundingClientRect().height);
  parent.postMessage({ subject: "lti.frameResize", height }, "*");
}

document.documentElement.classList.add("whole-page");
document.documentElement.classList.toggle("framed", parent !== window);
addEventListener("hashchange", () => app.watch(openAddress()));
if (parent !== window) new ResizeObserver(postHeight).observe(root);
app.engine.start();
app.watch(openAddress());
