// The playground as a whole page: it opens links and saved state, and keeps its address up to date.
import { readFragment } from "../store/document/link";
import type { Screen } from "../store/screen";
import { browserHost } from "./browser";
import { Keeper } from "./keeper";
import { mount } from "./mount";
import { createEngine } from "./workers";

/** Safari throws after 100 changes of address in 30 seconds. */
const ADDRESS_DELAY_MS = 400;

const engine = createEngine();
engine.start();

const pristine = document.documentElement.cloneNode(true) as HTMLElement;
const saved = document.getElementById("saved")?.textContent ?? "";
const root = document.getElementById("playground") ?? document.body;
const address = location.href.replace(/#.*/s, "");
const isFramed = parent !== window;
const keeper = new Keeper(saved, isFramed ? location.hash : null);

function withState(stored: object): string {
  const copy = pristine.cloneNode(true) as HTMLElement;
  // With no "<" in it, no text can end the script element.
  copy.querySelector("#saved")?.replaceChildren(JSON.stringify(stored).replaceAll("<", "\\u003c"));
  return `<!doctype html>\n${copy.outerHTML}\n`;
}

const store = mount(root, engine, browserHost({ address, withState }), drawn);

let recorded: unknown[] = [];
let [timer, isChanged] = [0, false];

const work = (): unknown[] => [...Object.values(store.snapshot), store.options];

function drawn({ theme }: Screen): void {
  document.documentElement.style.colorScheme = theme.replace("auto", "light dark");
  if (work().every((part, i) => part === recorded[i])) return;
  [recorded, isChanged] = [work(), true];
  clearTimeout(timer);
  timer = setTimeout(() => store.writeAddress(saved !== "", record), ADDRESS_DELAY_MS);
}

function record(fragment: string): void {
  try {
    history.replaceState(null, "", `${address}${fragment && "#"}${fragment}`);
  } catch {
    // Some sandboxes refuse. The Share dialog still makes the link.
  }
  store.setUnkept(!keeper.keep(store.snapshot));
}

/** The address stays as it came, damaged or not, until something is changed. */
function opened(): void {
  clearTimeout(timer);
  [recorded, isChanged] = [work(), false];
}

function postHeight(): void {
  const height = Math.ceil(root.getBoundingClientRect().height);
  parent.postMessage({ subject: "lti.frameResize", height }, "*");
}

document.documentElement.classList.add("whole-page");
document.documentElement.classList.toggle("framed", isFramed);
if (isFramed) new ResizeObserver(postHeight).observe(root);

addEventListener("hashchange", ({ newURL }) => store.open(readFragment(new URL(newURL).hash), saved, opened));
// The last moment's work has not been kept yet. Only the first of these can warn, and iOS has only the second.
for (const type of ["beforeunload", "pagehide"]) {
  addEventListener(
    type,
    (event) => isChanged && !keeper.keep(store.snapshot) && !isFramed && event.preventDefault(),
  );
}

const kept = keeper.find();
if (kept) {
  store.configure(readFragment(location.hash));
  store.restore(kept);
  opened();
} else {
  store.open(readFragment(location.hash), saved, opened);
}
store.setUnkept(!keeper.isAvailable);
