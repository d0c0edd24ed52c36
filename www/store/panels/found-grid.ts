// The grid in which the reader checks and arranges the numbers of a text that was not plainly readable.
import type { Salvage } from "../../engine/salvage";
import { isEqual } from "../../lists";
import { type KeyPart, sizeOf, type WrittenKey } from "../../protocol";
import * as grids from "../grid";
import { type Call, currentValue, outcomeOf } from "../jobs";
import { readGrid } from "../key-reading";
import type { Session } from "../session";

/** Each step holds a whole grid, and all are saved for a reload. */
const MAX_STEPS = 30;

interface Grid {
  cells: grids.Cells;
  factor: string;
}

/** What the grid was made from. */
interface Source {
  text: string;
  isPermutation: boolean;
}

interface Edits {
  source: Source;
  grid: Grid;
  past: Grid[];
  /** The field that was last typed in. Typing in one field is one step of Undo. */
  field: string | null;
}

const editsState = (session: Session, name: string) =>
  session.remember(`grid of ${name}`, { edits: null as Edits | null });

export const clearGridEdits = (session: Session, name: string): void =>
  editsState(session, name).set({ edits: null });

/** A stretch of the pasted text. */
export interface Stretch {
  text: string;
  isSkipped: boolean;
}

/** Spaces, and the marks that stand between the cells of any table, are not worth pointing out. */
const WORTH_MARKING = /[^\s,;|&[\]{}()](?:[^\r\n]*[^\s,;|&[\]{}()])?/g;

function stretchesOfGap(gap: string): Stretch[] {
  const stretches: Stretch[] = [];
  let end = 0;
  for (const { 0: skipped, index } of gap.matchAll(WORTH_MARKING)) {
    stretches.push({ text: gap.slice(end, index), isSkipped: false }, { text: skipped, isSkipped: true });
    end = index + skipped.length;
  }
  return [...stretches, { text: gap.slice(end), isSkipped: false }];
}

/** `text`, cut into what is `kept` and what is not. */
function stretchesOf(text: string, kept: Salvage["numbers"]): Stretch[] {
  const stretches = kept.flatMap(({ start, end }, i) => [
    ...stretchesOfGap(text.slice(kept[i - 1]?.end ?? 0, start)),
    { text: text.slice(start, end), isSkipped: false },
  ]);
  return [...stretches, ...stretchesOfGap(text.slice(kept.at(-1)?.end ?? 0))];
}

/** More than any matrix has lines and gaps. A text area with more marks would be slow to type in. */
const MAX_STRETCHES = 5000;

/** Where the cells cannot be traced to the text, only what is no number is known to be skipped. */
function marksOf(text: string, { numbers, isCutShort }: Salvage, cells: grids.Cells) {
  if (isCutShort) return null;
  const filled = cells.flat().filter(grids.isFilled);
  const starts = new Set(filled.map(({ start }) => start));
  const kept = numbers.filter(({ start }) => starts.has(start));
  const isTraced = kept.length > 0;
  const stretches = stretchesOf(text, isTraced ? kept : numbers);
  return stretches.length > MAX_STRETCHES ? null : { text, stretches, isTraced };
}

/** The reader's changes to the grid that was `found` in `source`. */
function gridHistory(session: Session, name: string, source: Source, found: Grid | null) {
  const state = editsState(session, name);
  function ownEdits(): Edits | null {
    const { edits } = state.get();
    return edits && isEqual(edits.source, source) ? edits : null;
  }
  const current = (): Grid | null => ownEdits()?.grid ?? found;

  function change(changes: (grid: Grid) => Partial<Grid>, field: string | null = null): void {
    const grid = current();
    if (!grid) return;
    const edits = ownEdits();
    const steps = edits?.past ?? [];
    const past = field !== null && field === edits?.field ? steps : [...steps, grid].slice(-MAX_STEPS);
    state.set({ edits: { source, grid: { ...grid, ...changes(grid) }, past, field } });
  }

  function undo(): void {
    const past = ownEdits()?.past ?? [];
    const grid = past.at(-1);
    if (!grid) return;
    const isBackAtStart = past.length === 1 && isEqual(grid, found);
    state.set({ edits: isBackAtStart ? null : { source, grid, past: past.slice(0, -1), field: null } });
  }

  return {
    grid: current(),
    isEdited: ownEdits() !== null && !isEqual(current(), found),
    change,
    undo: ownEdits()?.past.length ? undo : null,
    startAgain: () => (found ? change(() => found) : clearGridEdits(session, name)),
  };
}

/** Edits are set aside when the text changes. This brings them back, and is null if there are none. */
export function earlierGrid(session: Session, name: string, source: Source): (() => void) | null {
  const state = editsState(session, name);
  const { edits } = state.get();
  if (!edits || edits.source.text === source.text) return null;
  if (edits.source.isPermutation !== source.isPermutation) return null;
  return () => {
    const cells = edits.grid.cells.map((row) => row.map(({ entry }) => ({ entry, start: null })));
    state.set({ edits: { source, grid: { ...edits.grid, cells }, past: [], field: null } });
  };
}

function gridActions(cells: grids.Cells, change: ReturnType<typeof gridHistory>["change"]) {
  const rearrange = (step: (cells: grids.Cells) => grids.Cells | null, field?: string): void =>
    change((grid) => ({ cells: step(grid.cells) ?? grid.cells }), field);
  const square = grids.squared(cells);
  return {
    setCell: (i: number, j: number, entry: string) =>
      rearrange((now) => grids.withCell(now, i, j, entry), `${i} ${j}`),
    setFactor: (factor: string) => change(() => ({ factor }), "factor"),
    dropRow: (i: number) => rearrange((now) => (now.length > 1 ? grids.withoutRow(now, i) : null)),
    dropColumn: (j: number) =>
      rearrange((now) => (grids.widthOf(now) > 1 ? grids.withoutColumn(now, j) : null)),
    addRow: () => rearrange(grids.withRow),
    addColumn: () => rearrange(grids.withColumn),
    transpose: () => rearrange(grids.transposed),
    square: square && { size: square.length, arrange: () => rearrange(grids.squared) },
    joinHalves: grids.halvesJoined(cells) && (() => rearrange(grids.halvesJoined)),
  };
}

interface GridInputs {
  key: WrittenKey;
  part: KeyPart;
  source: Source;
  /** Null if the text was read with no guess, or has no numbers to show. */
  salvage: Salvage | null;
}

export function foundGrid(session: Session, name: string, { key, part, source, salvage }: GridInputs) {
  const found = salvage && { cells: grids.padded(salvage.cells), factor: "" };
  const { grid, isEdited, change, undo, startAgain } = gridHistory(session, name, source, found);
  if (!grid) return null;
  const { cells, factor } = grid;
  const rows = cells.map((row) => row.map(({ entry }) => entry));
  const read = (call: Call) => outcomeOf(readGrid(call, key, part, rows, factor));
  const result = session.jobs.query(`grid of ${name}`, [key, part, rows, factor], read);
  const actions = gridActions(cells, change);
  // A list of 9 is no 3×3 matrix: a permutation's matrix has the size of the key.
  const isSquareOfUse = !source.isPermutation || actions.square?.size === sizeOf(key);
  return {
    rows,
    factor: source.isPermutation ? null : factor,
    marks: salvage && marksOf(source.text, salvage, cells),
    isCutShort: salvage?.isCutShort ?? false,
    /** Null where it is not for the reader to choose. */
    decimalCommas: isEdited ? null : (salvage?.decimalCommas ?? null),
    error: result.value?.error ?? null,
    /** What the grid amounts to, such as "a 3×3 matrix". */
    summary: result.value?.value?.notes[0] ?? null,
    key: currentValue(result)?.value?.key ?? null,
    undo,
    startAgain: isEdited ? startAgain : null,
    ...actions,
    square: isSquareOfUse ? actions.square : null,
  };
}

export type FoundGrid = NonNullable<ReturnType<typeof foundGrid>>;
