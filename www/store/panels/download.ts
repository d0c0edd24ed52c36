// The dialog that saves the ciphertext as a file. Each format is written from the blocks as the core read
// them, so a file holds nothing but numbers, whatever else was pasted.
import type { Blocks } from "../../engine/blocks";
import { upTo } from "../../lists";
import { currentValue } from "../jobs";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";
import { download } from "../transfer";

const linesOf = ({ text }: Blocks): string[] => text.split("\n").filter(Boolean);

const toText = ({ text }: Blocks): string => `${text}\n`;

function toCsv(blocks: Blocks): string {
  const columns = upTo(blocks.size).map((i) => `y${i + 1}`);
  const header = ["block", ...columns].join(",");
  const rows = linesOf(blocks).map((line, i) => `${i + 1},${line.replaceAll(" ", ",")}`);
  return `${[header, ...rows].join("\n")}\n`;
}

/**
 * The numbers are written as strings, since a JSON reader would round them to doubles.
 * There are no spaces, so that the longest ciphertext still fits the limit on files.
 */
function toJson(blocks: Blocks): string {
  const rows = linesOf(blocks).map((line) => JSON.stringify(line.split(" ")));
  return `[\n${rows.join(",\n")}\n]\n`;
}

const FORMATS = {
  txt: { type: "text/plain", write: toText },
  csv: { type: "text/csv", write: toCsv },
  json: { type: "application/json", write: toJson },
};

export function downloadDialog(session: Session, { result }: TripQuery) {
  const blocks = currentValue(result)?.blocks;
  function save(extension: keyof typeof FORMATS): void {
    const { type, write } = FORMATS[extension];
    if (blocks) download(session, `ciphertext.${extension}`, type, write(blocks));
  }
  return { kind: "download" as const, isReady: Boolean(blocks), save };
}
