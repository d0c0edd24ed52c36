// Exercises for a whole class. Only the choice of seeds is made here: what a seed gives never changes.
import { exercise, markScheme } from "../generated/orthocipher";
import type { Kind, MarkScheme, Statement } from "../protocol";

/** An exercise on a matrix's order has four answers: 6, 8, 12 or 24. Five seeds in six give 12 or 24. */
const ORDER_ANSWERS = 4;
/** Far more seeds than it takes to meet the rarest answer. */
const MAX_TRIES = 400;
/** A bank soon has every question with a rare answer, so it looks only briefly for another. */
const BANK_BALANCING_TRIES = 12;

export interface Variant {
  seed: string;
  statement: Statement;
}

/** Picks one exercise of a kind after another, and keeps the answers about evenly spread. */
class Picker {
  /** The answers of the exercises on order that have been picked. */
  private readonly orders: number[] = [];

  /** After `balancingTries` seeds, an exercise is taken however common its answer. */
  constructor(
    private readonly kind: Kind,
    private readonly balancingTries: number,
  ) {}

  /** Tries `firstSeed`, then `firstSeed/2`, `firstSeed/3` and so on, until one gives a suitable exercise. */
  pick(firstSeed: string, isWanted: (statement: Statement) => boolean = () => true): Variant {
    for (let tries = 1; ; tries++) {
      const seed = tries === 1 ? firstSeed : `${firstSeed}/${tries}`;
      const statement = exercise(this.kind, seed);
      const isTooCommon = tries <= this.balancingTries && this.hasHadItsShare(statement);
      const isSuitable = isWanted(statement) && !isTooCommon;
      if (isSuitable || tries === MAX_TRIES) {
        if (statement.kind === "order") this.orders.push(statement.order);
        return { seed, statement };
      }
    }
  }

  private hasHadItsShare(statement: Statement): boolean {
    if (statement.kind !== "order") return false;
    const timesPicked = this.orders.filter((order) => order === statement.order).length;
    return timesPicked > this.orders.length / ORDER_ANSWERS;
  }
}

/** For each seed, an exercise of each kind. With `spreads`, answers are spread evenly over the sheets. */
export function* worksheets(kinds: Kind[], seeds: string[], spreads: boolean): Generator<null, Variant[][]> {
  const pickers = kinds.map((kind) => new Picker(kind, spreads ? MAX_TRIES : 0));
  const sheets: Variant[][] = [];
  for (const seed of seeds) {
    sheets.push(pickers.map((picker) => picker.pick(seed)));
    yield null;
  }
  return sheets;
}

export interface Question {
  statement: Statement;
  scheme: MarkScheme;
}

function* distinctQuestions(kind: Kind, seed: string, count: number): Generator<null, Question[]> {
  const picker = new Picker(kind, BANK_BALANCING_TRIES);
  const asked = new Set<string>();
  const isNew = (statement: Statement): boolean => !asked.has(JSON.stringify(statement));
  const questions: Question[] = [];
  for (let number = 1; number <= count; number++) {
    const variant = picker.pick(`${seed}/${number}`, isNew);
    asked.add(JSON.stringify(variant.statement));
    questions.push({ statement: variant.statement, scheme: markScheme(kind, variant.seed) });
    yield null;
  }
  return questions;
}

/** For each kind, `count` questions, no two alike. */
export function* bank(kinds: Kind[], seed: string, count: number): Generator<null, Question[][]> {
  const groups: Question[][] = [];
  for (const kind of kinds) groups.push(yield* distinctQuestions(kind, seed, count));
  return groups;
}
