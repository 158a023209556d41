/** Made-up state in the stored formats, for the tests, the benchmark and the picture in the docs. */
import { digest } from "../../src/common/digest.ts";
import { metricsPath, subjectFolder } from "../../src/state/layout.ts";

export const DAY = 86_400_000;
export const END = Date.parse("2026-12-20T18:00:00Z");

const NO_FAULTS = { syntax: 0, schema: 0, meaning: 0 };
const RULES = [
  "no-float-money",
  "await-in-transaction",
  "tenant-id-in-queries",
  "no-raw-sql",
  "3",
  "log-context",
  "prefer-early-return",
];
const TITLES = [
  "The retry loop never backs off",
  "The total is rounded before tax",
  "This query lacks the tenant id",
  "The handle leaks on error",
];

export const jsonl = (...records) => records.map((record) => `${JSON.stringify({ v: 1, ...record })}\n`).join("");
export const daysAgo = (days) => new Date(END - days * DAY).toISOString();

export function role({ model = "anthropic/large", questions = 1, valid = questions, ...more } = {}) {
  const passes = { questions, calls: 2 * questions - valid, first_try_passes: valid, passes: questions };
  const repairs = {
    repairs: questions - valid,
    escalations: 0,
    unwrapped: 0,
    invalid: { ...NO_FAULTS, meaning: questions - valid },
  };
  const usage = { input_tokens: 9000, cached_tokens: 2000, output_tokens: 800, cost_usd: 0.05, latency_ms: 9000 };
  return { model, ...passes, ...repairs, ...usage, ...more };
}

/** The path and text of a run's metrics. */
export function runFile(number, { contract = "a1b2c3d4e5f60718", entries = 50, posted = 1, ...more } = {}) {
  const pull = more.pull ?? number;
  const roles = ["reviewer", "challenger", "summarizer", "planner", "applier", "learner"];
  const byRole = (value) => Object.fromEntries(roles.map((name) => [name, value(name)]));
  const run = {
    run: digest(number, 12),
    time: daysAgo(0),
    scope: "default",
    command: "review",
    pull,
    commit: digest(number, 40),
    verdict: "APPROVE",
    complete: true,
    failures: [],
    duration_ms: 20_000,
    cost_usd: 0.1,
    versions: {
      precedent: "0.1.0",
      contract,
      kb: digest(entries),
      prompts: byRole(digest),
      schemas: byRole((name) => `${name}.v1`),
    },
    files: { reviewed: 4, skipped: 1, failed: 0 },
    units: { total: 4, reused: 0 },
    findings: {
      proposed: posted,
      invalid: NO_FAULTS,
      refuted: 0,
      suppressed: 0,
      duplicate: 0,
      posted,
      fixed: 0,
      dismissed: 0,
      open: posted,
    },
    escalations: { raised: 0, approved: 0, unlabelled: 0, lapsed: 0, open: 0 },
    guardrails: { redact: 0, block: 0, escalate: 0 },
    knowledge: { entries, local: entries - 50, shown: RULES, cited: [] },
    roles: { reviewer: role() },
    log: { folder: subjectFolder({ pull }, "default"), seq: 9, hash: digest(number, 64) },
    ...more,
  };
  return [metricsPath(run.time, run.run), jsonl(run)];
}

export function outcomesFile(pull, outcomes, scope = "default") {
  const url = `https://github.com/acme/shop/pull/${pull}#discussion_r1`;
  const place = { base: null, head: digest(pull, 40), path: "src/cart.ts", line: 3, quote: "sum += price" };
  const finding = {
    title: TITLES[pull % TITLES.length],
    severity: "warning",
    category: "correctness",
    rule: null,
    url,
    lesson: null,
  };
  const records = outcomes.map((more, index) => ({
    id: `f${index}`,
    pull,
    time: daysAgo(0),
    outcome: "fixed",
    ...place,
    ...finding,
    ...more,
  }));
  return [`${subjectFolder({ pull }, scope)}/outcomes.jsonl`, jsonl(...records)];
}

/** Twenty weeks of reviews, three to a pull request. The contract improves halfway, and the last week's model is worse. */
export function* syntheticState(runs) {
  const chance = (...seed) => Number.parseInt(digest(seed, 8), 16) / 2 ** 32;
  const promoted = [121, 104, 93, 70, 62, 41, 18];
  for (let number = 1; number <= runs; number++) {
    const age = 139 * (1 - number / runs);
    const [pull, time, isFirst] = [Math.ceil(number / 3), daysAgo(age), number % 3 === 1];
    const model = age < 6.5 ? "compatible/small-local" : "anthropic/large";
    const answers = [0, 1, 2].filter((each) => chance(number, each) < (age < 6.5 ? 0.82 : 0.97)).length;
    yield runFile(number, {
      pull,
      time,
      contract: digest(age > 70 ? "before" : "after"),
      entries: 50 + promoted.filter((day) => day >= age).length,
      posted: isFirst ? 2 : 0,
      duration_ms: Math.round(14_000 + 20_000 * chance(number, "time") + 50_000 * chance(number, "tail") ** 8),
      cost_usd: Number(((age < 6.5 ? 0.02 : 0.07) * (0.5 + chance(number, "cost"))).toFixed(5)),
      failures: age < 6.5 && chance(number, "fail") < 0.05 ? ["invalid"] : [],
      roles: { reviewer: role({ model, questions: 3, valid: answers }), challenger: role({ model }) },
    });
    if (!isFirst) continue;
    const lesson = `lessons/${String(Math.floor(pull / 1000)).padStart(3, "0")}/${pull}-default.md`;
    const outcomes = [0, 1].map((each) => {
      const rank = Math.floor(chance(pull, each, "rule") * RULES.length);
      const isRight = chance(pull, each, "right") < (age > 70 ? 0.8 : 0.97) - (rank > 4 ? 0.45 : 0.02 * rank);
      const outcome = chance(pull, each, "seen") < 0.12 ? "ignored" : isRight ? "fixed" : "rejected";
      return {
        time,
        head: digest(number, 40),
        outcome,
        rule: RULES[rank],
        lesson: outcome === "rejected" ? lesson : null,
      };
    });
    yield outcomesFile(pull, outcomes);
    if (outcomes.some((each) => each.lesson))
      yield [lesson, `# Lesson\n\n${age < 4 ? "Proposes `allow-nested-guards`." : ""}\n`];
  }
  const merged = promoted.map((day, index) => ({
    entry: `learned-${index + 1}`,
    time: daysAgo(day),
    status: "merged",
    pull: 900 + index,
  }));
  yield [
    "knowledge/default/promotions.jsonl",
    jsonl(...merged, { entry: "allow-nested-guards", time: daysAgo(2), status: "open", pull: 990 }),
  ];
  yield ["configurations/default.jsonl", jsonl({ scope: "default", owners: ["@acme/platform"] })];
}
