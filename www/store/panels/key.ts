// The key: its cells, its presets and its block size.
import {
  type FunctionName,
  isBlank,
  type KeyPart,
  type MatrixName,
  type Rows,
  type WrittenKey,
} from "../../protocol";
import type { Document, KeyName } from "../document/document";
import { type Preset, presetOf, withEntry } from "../document/keys";
import type { ChosenFile } from "../host";
import { currentValue } from "../jobs";
import { chosenSize, keyFileActions, keyNamed, randomise, setKey } from "../keys";
import type { TripQuery } from "../round-trip";
import type { Session } from "../session";
import { resize, usePreset } from "./block-size";
import { importFile, openImport, pasteInto } from "./key-import";
import { permutationTiles } from "./permutation";

/** One entry of a key, counted from 0. */
export interface Cell {
  name: MatrixName;
  row: number;
  column: number;
}

/** The entry that the reader last edited or chose. */
const lastCell = (session: Session, which: KeyName) =>
  session.remember<Cell>(`last cell of ${which}`, { name: "publicKey", row: 0, column: 0 });

/** A repair that keeps the last edited entry, if that entry is in a row at fault. */
function repairAroundCell(session: Session, { trip }: TripQuery, which: KeyName) {
  const { name, row, column } = lastCell(session, which).get();
  const rows = keyNamed(session, which)[name];
  if (!trip?.[which]?.[name].faultyRows.includes(row + 1)) return null;
  const fitted = currentValue(session.query("fitAround", [rows, row, column], `repair of ${which}`));
  return fitted && { name, entry: rows[row]?.[column] ?? "", rows: fitted };
}

/** The fields of either key. */
export function keyEditor(session: Session, tripQuery: TripQuery, which: KeyName) {
  const key = keyNamed(session, which);

  // The actions read the key again, since it may have changed since this screen was built.
  function update(changes: Partial<WrittenKey>, gesture?: string): void {
    setKey(session, which, { ...keyNamed(session, which), ...changes }, gesture);
  }

  function setEntry(name: MatrixName, row: number, column: number, text: string): void {
    const rows = withEntry(keyNamed(session, which)[name], row, column, text);
    lastCell(session, which).set({ name, row, column });
    update({ [name]: rows }, `${which} ${name} ${row} ${column}`);
  }

  function openEntries(name: MatrixName, row = 0, column = 0): void {
    lastCell(session, which).set({ name, row, column });
    session.set({ dialog: { kind: "entries", which, name } });
  }

  function setFunction(name: FunctionName): void {
    const isGenerating = session.intent(which)?.size !== undefined;
    if (isGenerating) {
      // The random key is still wanted, and takes its function from the document when it arrives.
      session.edit({ [which]: { ...keyNamed(session, which), function: name } }, { keepCommandFor: which });
    } else {
      update({ function: name });
    }
  }

  return {
    which,
    key,
    report: isBlank(key) ? null : (tripQuery.trip?.[which] ?? null),
    /** The key that `report` is about, which may be a moment behind `key`. */
    reportedKey: tripQuery.trip && tripQuery.inputs[which],
    isLocked: which === "key" && session.isLocked("key"),
    lastCell: lastCell(session, which).get(),
    repairAroundCell: repairAroundCell(session, tripQuery, which),
    setEntry,
    setMatrix: (name: MatrixName, rows: Rows) => update({ [name]: rows }),
    setPermutation: (permutation: string) => update({ permutation }, `${which} permutation`),
    setFunction,
    paste: (part: KeyPart, text: string) => pasteInto(session, which, part, text),
    tiles: permutationTiles(session, tripQuery, which),
    randomise: (part: KeyPart | "key") => randomise(session, which, part),
    openEntries,
    openImport: () => openImport(session, which),
    openFile: (file: ChosenFile) => importFile(session, which, file),
  };
}

export type KeyEditor = ReturnType<typeof keyEditor>;

/** The dialog with all the entries of one matrix. */
export function entriesDialog(session: Session, tripQuery: TripQuery, which: KeyName, name: MatrixName) {
  const editor = keyEditor(session, tripQuery, which);
  return { kind: "entries" as const, editor, name, choose: editor.openEntries };
}

/** What the main key is being used for. */
function roleOf({ ciphertext, otherKey }: Document): "both" | "encrypts" | "decrypts" | "unused" {
  if (ciphertext === null) return otherKey ? "encrypts" : "both";
  return otherKey ? "unused" : "decrypts";
}

export function keyPanel(session: Session, tripQuery: TripQuery) {
  return {
    editor: keyEditor(session, tripQuery, "key"),
    preset: presetOf(session.document.key) ?? null,
    size: chosenSize(session),
    role: roleOf(session.document),
    usePreset: (preset: Preset) => usePreset(session, preset),
    resize: (size: number) => resize(session, size),
    ...keyFileActions(session, session.document.key),
  };
}

export type KeyPanel = ReturnType<typeof keyPanel>;
