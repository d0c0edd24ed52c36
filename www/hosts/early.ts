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
  const textContent = await unpack(packed).text();

  document.head.append(
    Object.assign(document.createElement("script"), { textContent, engine, fonts, pristine }),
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
