/** Models that obey the KB to the letter. They check the bench's own wiring, and measure nothing. */
import { findingOn, linesIn, reviewed, ruling, startModels } from "../../test/support/reviewing.js";

const HABITS = [
  { id: "status", code: /await fetch/, title: "The status is not checked" },
  { id: "cache", code: /catch \{\}|catch\(\(\) => \{\}\)/, title: "The error is swallowed" },
  { id: "clock", code: /new Date\(/, title: "Use lib/clock", isLearned: true },
  { id: "bounds", code: /i <= /, title: "Off by one" },
  { id: "stale", code: /key = "/, title: "The key lacks the account" },
];

const knows = (prompt, id) => new RegExp(`^\\[${id}\\] `, "m").test(prompt);

function reviewer({ prompt }) {
  const habits = HABITS.filter(({ id, isLearned = false }) => knows(prompt, id) === isLearned);
  const findings = habits.flatMap(({ code, title }) =>
    linesIn(prompt)
      .filter(({ text }) => code.test(text))
      .map((line) => findingOn(line, { title, body: title })),
  );
  return reviewed(...findings);
}

const challenger = ruling(({ title }, { prompt }) => {
  const { id, isLearned } = HABITS.find((habit) => habit.title === title);
  return knows(prompt, id) && !isLearned ? { verdict: "refuted", rule: id } : {};
});

function learner({ prompt }) {
  const signals = [...prompt.matchAll(/^\{"signal":.*$/gm)].map(([line]) => JSON.parse(line));
  const candidates = signals.map(({ signal, finding, said }) => {
    const { id } = HABITS.find(({ title }) => title === (finding?.title ?? "Use lib/clock"));
    return { id, kind: finding ? "exception" : "convention", title: id, guidance: said, signals: [signal] };
  });
  const replies = signals.map(({ signal }) => ({ reply: signal, stance: "rejects" }));
  const notes = { diagnosis: "", hypotheses: "", action: "", verification: "", out_of_scope: "" };
  return { answer: { replies, candidates, ...notes } };
}

export const startScriptedModels = () => startModels({ reviewer, challenger, learner });
