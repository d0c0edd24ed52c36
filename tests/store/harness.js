// A store over the real wasm, with a server whose every turn the test chooses.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const WWW = fileURLToPath(new URL("../../www", import.meta.url));
const MODULES = [
  "store/store",
  "store/letters",
  "store/document/set-up",
  "store/document/link",
  "store/document/options",
  "hosts/course",
  "engine/client",
  "engine/jobs",
  "engine/fault",
  "messages/index",
  "math/numbers",
  "math/rounding",
];

const { outputFiles } = await build({
  stdin: {
    contents: `${MODULES.map((name) => `export * from "./${name}";`).join("")} export { initSync } from "./generated/orthocipher";`,
    resolveDir: WWW,
  },
  bundle: true,
  format: "esm",
  write: false,
});
export const page = await import(
  `data:text/javascript;base64,${Buffer.from(outputFiles[0].contents).toString("base64")}`
);
page.initSync({ module: readFileSync(`${WWW}/generated/orthocipher_bg.wasm`) });

export const english = (message) => page.inLanguage(page.languageOf("en"), () => page.textOf(message));
export const pause = () => new Promise((resolve) => setImmediate(resolve));

export class Server {
  jobs = new Map();
  /** Where each server was started. */
  starts = [];

  connect = (location, onReply) => {
    this.starts.push(location);
    this.jobs.clear();
    this.onReply = onReply;
    queueMicrotask(() => onReply({ type: "ready" }));
    const send = ({ type, id, name, args }) =>
      type === "run"
        ? this.jobs.set(id, { name, steps: page.stepsOf(name, structuredClone(args)) })
        : this.jobs.delete(id);
    return { send, close() {} };
  };

  get names() {
    return [...this.jobs.values()].map(({ name }) => name);
  }

  idOf(name) {
    return [...this.jobs].find(([, job]) => job.name === name)[0];
  }

  /** Takes one step of a job, and returns its reply without sending it. */
  step(id) {
    this.onReply({ type: "working", id });
    try {
      const { done, value } = this.jobs.get(id).steps.next();
      if (done) this.jobs.delete(id);
      return done ? { type: "done", id, value } : { type: "progress", id, progress: value };
    } catch (thrown) {
      this.jobs.delete(id);
      return { type: "refused", id, error: page.refusal(thrown) };
    }
  }

  crashIn(id) {
    this.onReply({ type: "working", id });
    this.onReply({ type: "crashed" });
  }
}

export class Playground {
  server = new Server();
  engine = new page.Engine(this.server.connect);
  copied = [];
  downloads = [];

  constructor({ isFramed = false, isSaved = false, languages = ["en"] } = {}) {
    const host = {
      page: { address: "https://example.org/", isSaved, withState: JSON.stringify },
      isFramed,
      languages: () => languages,
      copy: async (text) => void this.copied.push(text),
      download: (name, _type, contents) => this.downloads.push({ name, contents }),
    };
    this.store = new page.Store(this.engine, host, (screen) => {
      this.screen = screen;
      this.onDraw(screen);
    });
    this.engine.start();
  }

  /** For a subclass that stands in for a host. */
  onDraw() {}

  get panel() {
    return this.screen.tabs.panel;
  }

  get document() {
    return this.store.snapshot.document;
  }

  open(fragment = "") {
    this.store.open(page.readFragment(fragment));
    return this.settle();
  }

  /** Runs jobs until none is left. `pick` chooses the next of them. */
  async settle(pick = (ids) => ids[0]) {
    for (await pause(); this.store.isBusy; await pause()) {
      const id = pick([...this.server.jobs.keys()]);
      if (id) this.server.onReply(this.server.step(id));
    }
    return this;
  }

  /** Does each thing to the screen in turn, and lets its results come. */
  async do(...actions) {
    for (const action of actions) {
      action(this.screen, this.screen.tabs?.panel);
      await this.settle();
    }
    return this;
  }

  /** The same, but with no answer coming between them. */
  async hurry(...actions) {
    for (const action of actions) {
      action(this.screen, this.screen.tabs?.panel);
      await pause();
    }
    return this;
  }
}

export const opened = (fragment) => new Playground().open(fragment);
export const tab = (name) => (screen) => screen.tabs.choose(name);
export const run = (name, ...args) => {
  const steps = page.stepsOf(name, args);
  for (;;) {
    const { done, value } = steps.next();
    if (done) return value;
  }
};
export const keyOf = (size, seed) => {
  const key = run("randomKey", size, seed);
  return { ...key, permutation: key.permutation.join(" ") };
};
export const encrypt = (text, key) => run("roundTrip", text, key, null, null).blocks.text;
export const linkTo = async (stored) => `state=${await page.pack({ orthocipher: 1, ...stored })}`;
export const fileOf = (contents) => new File([contents], "file.txt");
