// A course package's store and gradebook together, under a player with Moodle's ways.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { afterEach, beforeEach, mock, test } from "node:test";
import { Playground, page, run, tab } from "./harness.js";
import { Moodle } from "./moodle.js";

const fixture = (path) => readFileSync(new URL(`../fixtures/${path}`, import.meta.url), "utf8").trim();
const packageOf = (hasLesson, kinds) =>
  JSON.stringify({ orthocipher: 1, tab: "exercises", course: { hasLesson, kinds } });
const EXERCISES_ONLY = packageOf(false, ["order", "weak"]);
const WITH_LESSON = packageOf(true, ["order", "weak"]);

beforeEach(() => mock.timers.enable({ apis: ["setTimeout"] }));
afterEach(() => mock.timers.reset());

/** One launch of the package. */
class Visit extends Playground {
  static async of(moodle, api, saved = EXERCISES_ONLY) {
    const visit = new Visit();
    const course = page.readSetUp(saved).course;
    visit.player = page.enrol(visit.store, course, api, async () => moodle.isConnected);
    visit.store.open(page.readFragment(""), saved, () => visit.store.resume(visit.player?.progress ?? ""));
    return visit.settle();
  }

  onDraw(screen) {
    this.player?.onDraw(screen);
  }

  get course() {
    return this.screen.course;
  }

  get attempt() {
    return this.panel.question.attempt;
  }

  get seed() {
    return this.course.report.interactions[0].response;
  }

  /** Types into an exercise. The text is the right answer unless it is given. */
  async type(kind, text) {
    await this.do(tab("exercises"), (_, panel) => panel.choose(kind));
    const { order, letters } = this.panel.question.statement;
    return this.do(() => this.attempt.answer(0, text ?? letters ?? String(order)));
  }

  async check(kind, text) {
    await this.type(kind, text);
    return this.do(() => this.attempt.check());
  }

  async handIn() {
    await this.do(({ course }) => course.handIn());
    return this.course.isAsking ? this.do(({ course }) => course.handIn()) : this;
  }

  reachFirstGoal() {
    return this.do(tab("lesson"), (_, { model }) => model.move([2, 5]));
  }

  /** Long enough for any delayed save or retry. */
  wait() {
    return this.do(() => mock.timers.tick(5000));
  }

  leave() {
    this.player.gradebook?.prepareToLeave();
    this.player.gradebook?.finish();
  }
}

const enter = (moodle, saved) => Visit.of(moodle, moodle.enter(), saved);

test("a preview leaves no grade, and the real attempt has other exercises", async () => {
  const moodle = new Moodle();
  const preview = await Visit.of(moodle, moodle.preview());
  await (await preview.check("order")).handIn();
  assert.deepEqual([preview.course.state, preview.course.score], ["preview", 50]);
  assert(preview.attempt.toggleSolution);
  preview.leave();
  assert.deepEqual(moodle.attempts, [{ "core.lesson_status": "browsed" }]);

  const visit = await enter(moodle);
  assert.deepEqual([visit.course.state, visit.course.exercises.answered], ["saved", 0]);
  assert.notEqual(visit.seed, preview.seed);
});

test("a preview neither shows nor changes an attempt that is under way, or finished", async () => {
  const moodle = new Moodle();
  for (const work of [(visit) => visit.check("order"), (visit) => visit.handIn()]) {
    const visit = await enter(moodle);
    (await work(visit)).leave();
    const before = structuredClone(moodle.attempts);
    const preview = await Visit.of(moodle, moodle.preview());
    assert.deepEqual([preview.course.exercises.answered, preview.course.score], [0, null]);
    assert.notEqual(preview.seed, visit.seed);
    (await preview.handIn()).leave();
    assert.deepEqual(moodle.attempts, before);
  }
});

test("opening posts no grade, even if the page is left before it is drawn", async () => {
  const moodle = new Moodle();
  const { store } = new Playground();
  page.enrol(store, { hasLesson: true, kinds: [] }, moodle.enter(), async () => true).gradebook.finish();
  assert.deepEqual([moodle.status, moodle.grade], ["incomplete", null]);
  const first = await enter(moodle);
  first.leave();
  assert.deepEqual([moodle.status, moodle.grade], ["incomplete", null]);
  assert.equal((await enter(moodle)).seed, first.seed);
});

test("a review shows the attempt and changes nothing, and a new attempt has its own exercises", async () => {
  const moodle = new Moodle();
  const first = await enter(moodle);
  (await (await first.check("weak")).handIn()).leave();
  const before = structuredClone(moodle.attempts);

  const review = await enter(moodle);
  const { state, score, isComplete, handIn } = review.course;
  assert.deepEqual([state, score, isComplete, handIn], ["review", 50, true, null]);
  assert.deepEqual(review.panel.question.statement, first.panel.question.statement);
  assert(review.attempt.isFinal && review.attempt.toggleSolution);
  review.leave();
  assert.deepEqual(moodle.attempts, before);

  const second = await Visit.of(moodle, moodle.startNewAttempt());
  await (await second.check("weak", review.panel.question.statement.letters)).handIn();
  assert.notEqual(second.seed, first.seed);
  assert.deepEqual([second.course.score, moodle.attempt["core.score.raw"], moodle.grade], [0, 0, 50]);
});

for (const [format, seed] of [
  ["v1", "week 3/s17"],
  ["v2", "week 3/s17/1k9x2ab"],
]) {
  test(`work stored in ${format} resumes with its own exercises, and keeps them and its score`, async () => {
    const moodle = new Moodle();
    Object.assign(moodle.attempt, {
      suspend_data: fixture(`${format}/course-progress.txt`),
      "core.lesson_status": "incomplete",
      "core.score.raw": 63,
    });
    for (const state of ["saved", "review"]) {
      const visit = await enter(moodle, fixture("v1/course-page.json"));
      assert.deepEqual(visit.panel.question.statement, run("exercise", "weak", seed));
      assert.deepEqual([visit.course.state, visit.attempt.answers], [state, ["é?"]]);
      visit.leave();
      assert.deepEqual([visit.course.score, moodle.grade, moodle.status], [63, 63, "completed"]);
    }
  });
}

/** A student has one answer saved, and then answers the other and hands in with the connection down. */
async function handInOffline() {
  const moodle = new Moodle();
  const visit = await (await enter(moodle)).check("order");
  moodle.isConnected = false;
  await (await (await visit.check("weak")).handIn()).wait();
  assert.deepEqual([moodle.grade, moodle.status], [50, "incomplete"]);
  return { moodle, visit };
}

function assertAllArrived(moodle, visit) {
  assert.deepEqual([moodle.grade, moodle.status, moodle.refusals], [100, "completed", []]);
  assert.equal(moodle.attempt.suspend_data, visit.course.report.progress);
  assert.deepEqual(moodle.interactions.weak, [visit.attempt.answers[0], "correct"]);
}

test("a hand-in with the connection down does not look saved, and arrives when it is back", async () => {
  const { moodle, visit } = await handInOffline();
  assert.deepEqual([visit.course.state, visit.course.score, visit.course.isComplete], ["offline", 50, false]);
  assert.equal(visit.attempt.toggleSolution, null, "the attempt could still be reopened");
  moodle.isConnected = true;
  await visit.wait();
  assert.deepEqual([visit.course.state, visit.course.score, visit.course.isComplete], ["saved", 100, true]);
  assert(visit.attempt.toggleSolution);
  assertAllArrived(moodle, visit);
});

test("leaving sends what was lost, before any retry", async () => {
  const { moodle, visit } = await handInOffline();
  moodle.isConnected = true;
  visit.leave();
  assertAllArrived(moodle, visit);
});

test("after leaving while still offline, the attempt resumes from what had arrived", async () => {
  const { moodle, visit } = await handInOffline();
  visit.leave();
  moodle.isConnected = true;
  const { course, seed } = await enter(moodle);
  assert.deepEqual([course.state, course.score, course.isHandedIn, seed], ["saved", 50, false, visit.seed]);
});

test("a loss that nothing noticed is made good by handing in, or by leaving", async () => {
  for (const end of ["handIn", "leave"]) {
    const moodle = new Moodle();
    const visit = await Visit.of({ isConnected: true }, moodle.enter());
    moodle.isConnected = false;
    await visit.check("order");
    moodle.isConnected = true;
    await visit[end]();
    assert.deepEqual([moodle.grade, moodle.attempt.suspend_data], [50, visit.course.report.progress], end);
  }
});

test("a closing page's requests may arrive backwards", async () => {
  const moodle = new Moodle();
  const visit = await (await (await enter(moodle)).check("order")).handIn();
  moodle.inFlight = [];
  visit.leave();
  for (const arrive of moodle.inFlight.toReversed()) arrive();
  assert.deepEqual([moodle.grade.toFixed(2), moodle.status], ["50.00", "completed"]);
  const { course, seed } = await enter(moodle);
  assert.deepEqual([course.score, course.exercises.right, seed], [50, 1, visit.seed]);
});

test("work that the server turns down is said to be, and is sent again", async () => {
  const moodle = new Moodle();
  const visit = await enter(moodle);
  moodle.isLoggedIn = false;
  await visit.check("order");
  assert.deepEqual([visit.course.state, visit.course.score], ["refused", null]);
  moodle.isLoggedIn = true;
  await (await visit.type("weak", "A")).wait();
  assert.deepEqual([visit.course.state, visit.course.score, moodle.grade], ["saved", 50, 50]);
});

test("an answer counts when it is checked or handed in, and the page shows the gradebook's score", async () => {
  const moodle = new Moodle();
  const visit = await enter(moodle);
  const scoresAfter = async (work) => [(await (await work).wait()).course.score, moodle.grade];
  assert.deepEqual(await scoresAfter(visit.type("order")), [null, null]);
  assert.deepEqual(await scoresAfter(visit.check("order", "5")), [null, null]);
  assert.deepEqual(await scoresAfter(visit.check("order")), [50, 50]);
  assert.deepEqual(await scoresAfter(visit.type("order", "5")), [50, 50]);
  assert(visit.attempt.isFinal && visit.attempt.mark.correct);
  assert.deepEqual(await scoresAfter(visit.type("weak")), [50, 50]);
  assert.deepEqual(await scoresAfter(visit.handIn()), [100, 100]);
});

test("handing in asks first if the lesson is unfinished, and later goals do not count", async () => {
  const moodle = new Moodle();
  const visit = await enter(moodle, WITH_LESSON);
  await (await visit.check("order")).check("weak");
  await visit.do(({ course }) => course.handIn());
  assert.deepEqual([visit.course.isAsking, visit.course.unfinished], [true, { goals: 8, exercises: 0 }]);
  assert.equal(moodle.status, "incomplete");
  await (await (await visit.handIn()).reachFirstGoal()).wait();
  assert.deepEqual([visit.panel.done, visit.course.score, moodle.grade], [["point"], 50, 50]);
});

test("no player and a player that cannot be read are told apart, and nothing is written", async () => {
  const moodle = new Moodle();
  assert.equal((await Visit.of(moodle, null)).course.state, "no-player");
  (await (await enter(moodle)).check("order")).leave();
  const before = structuredClone(moodle.attempts);
  const visit = await Visit.of(moodle, { ...moodle.enter(), LMSGetLastError: () => "101" });
  assert.equal((await visit.handIn()).course.state, "failed");
  assert.deepEqual(moodle.attempts, before);
});

test("the teacher's report has the seed, each answer and goal, and the time", async () => {
  const moodle = new Moodle();
  const visit = await enter(moodle, packageOf(true, ["complete", "order", "weak"]));
  await (await (await visit.reachFirstGoal()).check("order")).type("complete", "");
  const long = `a${"😀".repeat(49)}`;
  await visit.do(...[0, 1, 2].map((field) => () => visit.attempt.answer(field, long)));
  await visit.wait();
  assert.equal(moodle.interactions.complete[1], "neutral");
  (await visit.handIn()).leave();

  const { seed, complete, order, weak, ...goals } = moodle.interactions;
  assert.deepEqual(order, [String(run("exercise", "order", seed[0]).order), "correct"]);
  assert.deepEqual(complete, [`${long}; ${long}; a${"😀".repeat(25)}`, "wrong"]);
  assert.deepEqual(weak, ["", "wrong"]);
  assert.deepEqual(Object.values(goals), [["t", "correct"], ...Array(7).fill(["f", "wrong"])]);
  assert.match(moodle.attempt["core.total_time"], /^00:\d\d:\d\d$/);
  assert.deepEqual(moodle.refusals, []);
});

test("a player that has no interactions still keeps the marks", async () => {
  const moodle = new Moodle();
  const api = moodle.enter();
  const LMSSetValue = (name, text) => (name.includes("interactions") ? "false" : api.LMSSetValue(name, text));
  const visit = await (await Visit.of(moodle, { ...api, LMSSetValue })).check("order");
  assert.deepEqual([visit.course.state, moodle.grade], ["saved", 50]);
});
