// The page's only plain script. It starts the worker, and meanwhile unpacks and runs the rest of the page.
// biome-ignore-all assist/source/organizeImports: gzip drops the worker's copy of the decoder only if it follows this one.
import { unpack, whyNotLoaded } from "../engine/unpack";
import "built:worker";
import { createEngine } from "./workers";
import fonts from "built:fonts";
import packed from "built:page";

const engine = createEngine();
engine.start();

/** What "Save this page" copies: the source, before anything has been added to it. */
const pristine = document.documentElement.cloneNode(true);

async function runPage(): Promise<void> {
  const bytes = await unpack(packed.xzBase64).arrayBuffer();
  const part = (at: number): string => {
    const start = packed.lengths.slice(0, at).reduce((sum, length) => sum + length, 0);
    return new TextDecoder().decode(new Uint8Array(bytes, start, packed.lengths[at]));
  };
  const [textContent, catalogueText] = [part(0), (at: number) => part(at + 1)];
  document.head.append(
    Object.assign(document.createElement("script"), { textContent, engine, fonts, catalogueText, pristine }),
  );
}

/** The catalogue is in what could not be unpacked, so page.html has these few messages in every language. */
async function explain(thrown: unknown): Promise<void> {
  const { id, args } = (await whyNotLoaded(thrown)).message;
  for (const line of document.querySelectorAll<HTMLElement>("[data-message]")) {
    line.hidden = line.dataset.message !== id;
    if (!line.hidden) line.textContent = line.textContent.replace("{reason}", () => String(args.reason));
  }
}

runPage().catch(explain);
