// A reporter for `node --test` that fails the run if no test ran, as when a filter matches nothing.

/** From Node 22, a file with no matching test is itself reported as a test that passed. */
const isFile = ({ name }) => name.endsWith(".test.js");

export default async function* requireATest(events) {
  let ran = 0;
  for await (const { type, data } of events) {
    const isResult = type === "test:pass" || type === "test:fail";
    if (isResult && !data.skip && !isFile(data)) ran++;
  }
  if (ran > 0) return;
  process.exitCode = 1;
  yield "No test ran.\n";
}
