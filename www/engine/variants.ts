// Exercises for a whole class. Only the choice of seeds is made here: what a seed gives never changes.
import { exercise, markScheme } from "../generated/orthocipher";
import type { Kind, MarkScheme, Statement } from "../protocol";

/** An order is 6, 8, 12 or 24, but five seeds in six give one of the last two. */
const ORDER_ANSWERS = 4;
/** Far more than it takes to meet the rarest answer. */
const MAX_TRIES = 400;
/** A bank soon has every question with a rare answer, so it looks only briefly for another. */
const BANK_TRIES = 12;

export interface Variant {
  seed: string;
  statement: Statement;
}

/**
 * Hands out one exercise after another. It passes over a seed that `isWanted` refuses and, for the first
 * `fairTries`, one whose answer has had its share.
 */
function dealer(
  kind: Kind,
  fairTries: number,
  isWanted = (_: Statement): boolean => true,
): (seed: string) => Variant {
  const orders: number[] = [];
  const isFair = (statement: Statement): boolean =>
    statement.kind !== "order" ||
    orders.filter((order) => order === statement.order).length <= orders.length / ORDER_ANSWERS;
  return (first) => {
    for (let tries = 1; ; tries++) {
      const seed = tries === 1 ? first : `${first}/${tries}`;
      const statement = exercise(kind, seed);
      if (tries < MAX_TRIES && !(isWanted(statement) && (tries > fairTries || isFair(statement)))) continue;
      if (statement.kind === "order") orders.push(statement.order);
      return { seed, statement };
    }
  };
}

/** For each seed, an exercise of each kind. */
export function* worksheets(kinds: Kind[], seeds: string[], spreads: boolean): Generator<null, Variant[][]> {
  const dealers = kinds.map((kind) => dealer(kind, spreads ? MAX_TRIES : 0));
  const sheets: Variant[][] = [];
  for (const seed of seeds) {
    sheets.push(dealers.map((deal) => deal(seed)));
    yield null;
  }
  return sheets;
}

export interface Question {
  statement: Statement;
  scheme: MarkScheme;
}

/** For each kind, `count` questions, no two alike. */
export function* bank(kinds: Kind[], seed: string, count: number): Generator<null, Question[][]> {
  const groups: Question[][] = [];
  for (const kind of kinds) {
    const asked = new Set<string>();
    const deal = dealer(kind, BANK_TRIES, (statement) => !asked.has(JSON.stringify(statement)));
    const group: Question[] = [];
    for (let i = 1; i <= count; i++) {
      const dealt = deal(`${seed}/${i}`);
      asked.add(JSON.stringify(dealt.statement));
      group.push({ statement: dealt.statement, scheme: markScheme(kind, dealt.seed) });
      yield null;
    }
    groups.push(group);
  }
  return groups;
}
