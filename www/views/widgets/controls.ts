// The buttons, fields and notices that every panel uses.
import { live } from "lit-html/directives/live.js";
import { type Message, sentence, t, textOf } from "../../messages";
import type { Source } from "../../store/examples";
import { html, nothing, type TemplateResult } from "./html";

/** Each choice is a value and its title. */
export type Choices<T> = readonly (readonly [T, string])[];

/** The value of the field that fired `event`. */
export const typed = (event: Event): string => (event.target as HTMLInputElement).value;

/** For screen readers alone. */
export const unseen = (text: string): TemplateResult => html`<span class="unseen">${text}</span>`;

/** A paragraph of secondary text. */
export const aside = (content: unknown): TemplateResult => html`<p class="aside">${content}</p>`;

export const button = (
  label: unknown,
  run: (event: Event) => void,
  { kind = "", disabled = false } = {},
): TemplateResult =>
  html`<button type="button" class=${kind} ?disabled=${disabled} @click=${run}>${label}</button>`;

const ICONS = {
  undo: "M8 5 4 9l4 4M4 9h10a5 5 0 0 1 0 10h-3",
  redo: "m16 5 4 4-4 4m4-4H10a5 5 0 0 0 0 10h3",
  theme: "M12 4a8 8 0 0 0 0 16 8 8 0 0 0 0-16v16m2-15v14m2-13v12m2-10v8",
  globe: "M12 4a8 8 0 0 0 0 16 8 8 0 0 0 0-16c-4 4-4 12 0 16 4-4 4-12 0-16M4 12h16",
  close: "m6 6 12 12M18 6 6 18",
  previous: "m14 6-6 6 6 6",
  next: "m10 6 6 6-6 6",
  right: "m5 13 4 4L19 7",
  ring: "M12 6a6 6 0 0 0 0 12 6 6 0 0 0 0-12",
  "half-ring": "M12 6a6 6 0 0 0 0 12 6 6 0 0 0 0-12v12m-1.5-11v10M9 7.5v9M7.5 9v6",
  near: "M5 10q3.5-4 7 0t7 0M5 16q3.5-4 7 0t7 0",
  down: "m7 10 5 5 5-5",
  enlarge: "M14 5h5v5m0-5-5 5M10 19H5v-5m0 5 5-5",
  die:
    "M7 4h10a3 3 0 0 1 3 3v10a3 3 0 0 1-3 3H7a3 3 0 0 1-3-3V7a3 3 0 0 1 3-3" +
    "M8 8.5h.6v.6H8zm7.4 0h.6v.6h-.6zM11.7 11.7h.6v.6h-.6zM8 15h.6v.6H8zm7.4 0h.6v.6h-.6z",
  play: "M8 5v14l11-7z",
  warning: "M12 4 3 20h18zm0 6v5m0 2.5v.1",
};

export const icon = (name: keyof typeof ICONS): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;

/** Never `disabled`, which would drop the keyboard's place when the last undo is used up. */
export function iconButton(
  name: keyof typeof ICONS,
  label: string,
  run: (event: Event) => void,
  isInactive = false,
): TemplateResult {
  const onClick = (event: Event): void => {
    if (!isInactive) run(event);
  };
  return html`<button type="button" class="quiet square" title=${label} aria-label=${label}
    aria-disabled=${isInactive} @click=${onClick}>${icon(name)}</button>`;
}

export function select<T extends string | number>(
  label: unknown,
  choices: Choices<T>,
  current: T,
  choose: (value: T) => void,
  disabled = false,
): TemplateResult {
  const onChange = (event: Event): void => {
    const choice = choices[(event.target as HTMLSelectElement).selectedIndex];
    if (choice) choose(choice[0]);
  };
  const options = choices.map(
    ([value, title]) => html`<option value=${value} .selected=${live(value === current)}>${title}</option>`,
  );
  return html`<label class="field"><span>${label}</span><select ?disabled=${disabled} @change=${onChange}>
    ${options}
  </select></label>`;
}

export function toggle(
  label: unknown,
  isOn: boolean,
  set: (isOn: boolean) => void,
  role?: "switch",
): TemplateResult {
  const onChange = (event: Event): void => set((event.target as HTMLInputElement).checked);
  return html`<label class="toggle"><input type="checkbox" role=${role ?? nothing} .checked=${live(isOn)}
    @change=${onChange} /><span>${label}</span></label>`;
}

/** A row of buttons, of which one is pressed. */
export function segments<T>(
  label: string,
  choices: readonly (readonly [T, unknown])[],
  current: T,
  choose: (value: T) => void,
): TemplateResult {
  const buttons = choices.map(
    ([value, title]) =>
      html`<button type="button" aria-pressed=${value === current}
        @click=${() => choose(value)}>${title}</button>`,
  );
  return html`<div class="segments" role="group" aria-label=${label}>${buttons}</div>`;
}

/** Any number of `choices`, kept in their order. */
export function checklist<T>(
  legend: string,
  choices: Choices<T>,
  chosen: readonly T[],
  choose: (values: T[]) => void,
): TemplateResult {
  const flip = (flipped: T): void => {
    const next = chosen.includes(flipped)
      ? chosen.filter((value) => value !== flipped)
      : [...chosen, flipped];
    choose(choices.map(([value]) => value).filter((value) => next.includes(value)));
  };
  const toggles = choices.map(([value, title]) => toggle(title, chosen.includes(value), () => flip(value)));
  return html`<fieldset class="row"><legend>${legend}</legend>
    ${toggles}</fieldset>`;
}

/** A plain text field, because the numeric keypads of phones have no minus. */
export const textField = (
  label: unknown,
  value: string,
  set: (value: string) => void,
  kind = "",
): TemplateResult =>
  html`<label class="field ${kind}"><span>${label}</span><input type="text" translate="no"
    .value=${live(value)} autocomplete="off" autocapitalize="off" autocorrect="off" spellcheck="false"
    @input=${(event: Event) => set(typed(event))} /></label>`;

export const multilineField = (label: string, value: string, set: (value: string) => void): TemplateResult =>
  html`<label class="field wide"><span>${label}</span>
    <textarea rows="2" .value=${live(value)}
      @input=${(event: Event) => set(typed(event))}></textarea></label>`;

/** An error's sentence, if there is an error. `more` follows it, such as a button that mends it. */
export function problem(fault: { message: Message } | null | undefined, ...more: unknown[]): unknown {
  if (!fault) return nothing;
  const extras = more.map((part) => [part, " "]);
  return html`<p class="problem">${icon("warning")}<span>${sentence(fault.message)} ${extras}</span></p>`;
}

/** Says how an input was interpreted, from the notes that the core made while reading it. */
export const readingOf = (notes: readonly Message[]): string =>
  t("common.how-read", { notes: notes.map(textOf).join("; ") });

export const howRead = (notes: readonly Message[]): unknown =>
  notes.length > 0 ? aside(readingOf(notes)) : nothing;

/** Chooses between a panel's example and the reader's own work, whose title is `own`. */
export const sourceSwitch = ({ isOwn, choose }: Source, own: string): TemplateResult =>
  segments(
    t("source.label"),
    [
      [false, t("source.example")],
      [true, own],
    ],
    isOwn,
    choose,
  );

export const progressBar = (label: string, share: number): TemplateResult =>
  html`<label class="progress">${label} <progress value=${share}></progress></label>`;

export const columnHeader = (content: unknown): TemplateResult => html`<th scope="col">${content}</th>`;

export const tableRow = (cells: unknown[]): TemplateResult =>
  html`<tr>${cells.map((cell) => html`<td>${cell}</td>`)}</tr>`;

export const table = (caption: string, heads: unknown[], rows: unknown[][]): TemplateResult =>
  html`<div class="scroller" tabindex="0" role="group" aria-label=${caption}><table>
    <thead><tr>${heads.map(columnHeader)}</tr></thead>
    <tbody>${rows.map(tableRow)}</tbody>
  </table></div>`;
