// Follows the selected block through the cipher.
import { lineOf } from "../../engine/blocks";
import type { FunctionName, Pipeline } from "../../protocol";
import { type Letter, lettersOf } from "../letters";
import type { Selection } from "../round-trip";
import type { Session } from "../session";
import type { ListedBlocks } from "./listed-blocks";

/** All of it comes from one round trip, so that the letters and the numbers always agree. */
export interface Trace {
  letters: Letter[];
  sent: string[];
  function: FunctionName;
  pipeline: Pipeline;
}

function selectedBlock({ blocks, codes, verdicts }: ListedBlocks, block: number) {
  return {
    block,
    sent: lineOf(blocks, block).split(" "),
    letters: lettersOf(codes, block * blocks.size, blocks.size),
    verdict: verdicts?.[block],
  };
}

export function pipelinePanel(session: Session, listed: ListedBlocks | null, { block, count }: Selection) {
  if (!listed || count === 0) return { selected: null, trace: null, isTracing: false };
  const selected = selectedBlock(listed, block);
  const { letters, sent } = selected;
  const codes = letters.map(({ code }) => code);
  if (codes.includes(0)) return { selected, trace: null, isTracing: false };

  const result = session.jobs.query(
    "pipeline",
    [listed.key, block, letters, sent],
    async (call): Promise<Trace> => {
      const pipeline = await call("pipeline", listed.key, block + 1, codes);
      return { letters, sent, function: listed.key.function, pipeline };
    },
  );
  return { selected, trace: result.value, isTracing: result.status === "pending" };
}

export type PipelinePanel = ReturnType<typeof pipelinePanel>;
