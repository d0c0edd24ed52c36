import { html, nothing, type TemplateResult } from "lit-html";
import { live } from "lit-html/directives/live.js";
import type { App } from "../../app";
import { Query } from "../../engine/query";
import type { Statement } from "../../engine/types";
import { displayed, prose } from "../../math/mathml";
import { button, icon, problem, segments, textField, typed, type View } from "../../widgets/controls";
import { KINDS, type Passage, worded } from "./wording";
import { worksheetDialog } from "./worksheet-dialog";

const MOST_SEED_CHARACTERS = 200;

const passage = ({ words, parts }: Passage): TemplateResult =>
  html`<p>${prose(words)}</p>${displayed(parts)}`;

export function exercisesPanel(app: App): View {
  const [exercise, mark] = [new Query(app, "exercise"), new Query(app, "mark")];
  const worksheets = worksheetDialog(app);

  /** By kind and seed, so that moving between exercises loses nothing. */
  const attempts = new Map<string, { answers: string[]; showsSolution: boolean }>();

  const another = (): void => {
    const { seed } = app.state;
    app.edit({
      seed: /\d{1,9}$/.test(seed) ? seed.replace(/\d{1,9}$/, (n) => `${Number(n) + 1}`) : `${seed} 2`,
    });
  };

  function feedback(): unknown {
    if (mark.error || !mark.value) return problem(mark.error);
    return mark.value.correct
      ? html`<p class="good">${icon("right")} Correct.</p>`
      : problem({ message: `Not yet. ${mark.value.advice}` });
  }

  function question(statement: Statement, seed: string): TemplateResult {
    const { title, question, fields, solution } = worded(statement);
    const name = `${statement.kind} ${seed}`;
    const attempt = attempts.get(name) ?? { answers: fields.map(() => ""), showsSolution: false };
    attempts.set(name, attempt);
    if (mark.answered && mark.answered.slice(0, 2).join(" ") !== name) mark.reset();
    const check = app.does(() => mark.ask(statement.kind, seed, attempt.answers));
    const answer = (i: number): ((text: string) => void) =>
      app.does((text: string) => {
        attempt.answers = attempt.answers.with(i, text);
        mark.reset();
      });
    const flip = app.does(() => {
      attempt.showsSolution = !attempt.showsSolution;
    });
    const isNumeric = statement.kind === "encrypt" || statement.kind === "complete";
    return html`<section class="card exercise"><h3>${title}</h3>${passage(question)}
      <div class="row ends" @keydown=${(event: KeyboardEvent) => event.key === "Enter" && event.target instanceof HTMLInputElement && check(event)}>
        ${fields.map((label, i) => textField(label, attempt.answers[i] ?? "", answer(i)))}
        ${button("Check", check, { kind: "primary" })}
        ${button(attempt.showsSolution ? "Hide the solution" : "Show the solution", flip)}
      </div>
      ${isNumeric ? html`<p class="aside">Give an expression, such as (3e^2 - sqrt(3) e)/2, or a decimal to two places.</p>` : nothing}
      <div role="status">${feedback()}</div>
      ${attempt.showsSolution ? html`<div class="sum">${passage(solution)}</div>` : nothing}
    </section>`;
  }

  return () => {
    const { seed } = app.state;
    const { value, answered } = exercise.ask(app.place.exercise, seed);
    return html`<h2 class="unseen">Exercises</h2>
      <div class="row toolbar">${segments("Kind of exercise", KINDS, app.place.exercise, (exercise) => app.goTo({ exercise }))}</div>
      ${value && answered ? question(value, answered[1]) : nothing}
      <div class="row toolbar ends">
        <label class="field"><span>Seed</span><input type="text" data-undoable maxlength=${MOST_SEED_CHARACTERS}
          .value=${live(seed)} @input=${(event: Event) => app.edit({ seed: typed(event) }, "seed")} /></label>
        ${button("Another exercise", another)} ${button("Worksheets for a class…", () => app.show(worksheets))}
      </div>
      <p class="aside">The same seed always gives the same exercises, so a printed sheet can be checked here.</p>`;
  };
}
