import { randomUUID } from "node:crypto";
import { digest } from "../common/digest.ts";
import { messageOf } from "../common/errors.ts";
import { VERSION } from "../common/version.ts";
import { spendingOf } from "../roles/meter.ts";
import type { Workbench } from "../roles/workbench.ts";
import { chain, DECISIONS, type Decision } from "../state/decision-log.ts";
import { Journal, serializeRecords } from "../state/journal.ts";
import { metricsPath, type Subject, subjectFolder } from "../state/layout.ts";
import { METRICS, type RunMetrics } from "../state/metrics.ts";
import type { Store, Update } from "../state/store.ts";
import type { Host } from "./host.ts";
import { scopeOf } from "./options.ts";

export interface RunRecord {
  command: string;
  /** Null for a run about no one pull request. It has metrics, but no decision log. */
  subject: Subject | null;
  commit: string | null;
  decisions: Decision[];
  /** The run's other writes, which go into the same commit. */
  updates: Update[];
  /** What only this command knows. */
  metrics: Partial<RunMetrics>;
}

/** Stands in until a report replaces it with the dashboard, which needs the history that a review must not read. */
const FIRST_README = `# Precedent's state

This branch holds Precedent's findings, decision logs, lessons and metrics. It shares no history with the code:
do not merge it.

This page becomes a dashboard when the workflow next runs on its schedule. To fill it now, start the workflow
from the Actions tab with no pull request number. In a clone, \`precedent report\` prints the same figures.
`;

/** Saves a run as one commit. Returns a notice when it could not, since no run should fail for that alone. */
export async function saveRun(host: Host, store: Store, bench: Workbench, record: RunRecord): Promise<string | null> {
  if (host.options["dry-run"]) return null;
  const { command, subject, commit } = record;
  const metrics = { ...measure(host, bench, record), ...record.metrics };
  const { run, time, scope, versions, roles } = metrics;

  const models = Object.fromEntries(Object.entries(roles).map(([role, { model }]) => [role, model]));
  const guardrails = bench.gate.decisions.map((decision) => ({ type: "guardrail", ...decision }));
  const all = [{ type: "run", command, commit, versions, models }, ...record.decisions, ...guardrails];
  const decisions: Decision[] = JSON.parse(await bench.gate.redact(JSON.stringify(all)));

  const appendRecords: Update = async (latest) => {
    const folder = subject && subjectFolder(subject, scope);
    const journal = folder === null ? null : new Journal(DECISIONS, folder);
    const entries = journal ? chain(await journal.last(latest), decisions, run, time) : [];
    const last = entries.at(-1);
    const log = last && folder ? { folder, seq: last.seq, hash: last.hash } : null;
    const writes = (await journal?.append(latest, entries)) ?? new Map<string, string>();
    const isLocal = subject !== null && "branch" in subject;
    if (!isLocal && !(await latest.list("")).some(({ name }) => name === "README.md"))
      writes.set("README.md", FIRST_README);
    return writes.set(metricsPath(time, run), serializeRecords(METRICS, [{ ...metrics, log }]));
  };

  const about = subject === null ? "" : ` of ${"pull" in subject ? `pull request ${subject.pull}` : subject.branch}`;
  try {
    await store.commit(`Record ${command} run ${run}${about}`, [...record.updates, appendRecords]);
    return null;
  } catch (error) {
    return `State could not be saved, so the next run will repeat this work. ${messageOf(error)}`;
  }
}

export function knowledgeMetrics({ knowledge }: Workbench, shown: string[], cited: string[]): RunMetrics["knowledge"] {
  const local = knowledge.filter(({ source }) => source.layer === "local").length;
  return { entries: knowledge.length, local, shown, cited };
}

function measure({ options }: Host, bench: Workbench, { command, subject, commit }: RunRecord): RunMetrics {
  const { contract, knowledge, gate, runner } = bench;
  const roles = Object.values(contract.roles);
  const decided = (action: string): number => gate.decisions.filter((decision) => decision.action === action).length;
  return {
    run: randomUUID().replaceAll("-", "").slice(0, 12),
    time: new Date().toISOString(),
    scope: scopeOf(options),
    command,
    pull: subject && "pull" in subject ? subject.pull : null,
    commit,
    verdict: null,
    complete: true,
    failures: [...(runner?.meter.failures ?? [])],
    duration_ms: Math.round(performance.now()),
    cost_usd: spendingOf(runner?.meter).cost_usd,
    versions: {
      precedent: VERSION,
      contract: command === "refactor" ? contract.refactor.digest : contract.review.digest,
      kb: digest(knowledge.map(({ source: _, ...fields }) => fields)),
      prompts: Object.fromEntries(roles.map((role) => [role.name, role.digest])),
      schemas: Object.fromEntries(roles.map((role) => [role.name, role.answer.name])),
    },
    files: null,
    units: null,
    findings: null,
    escalations: null,
    steps: null,
    guardrails: { redact: decided("redact"), block: decided("block"), escalate: decided("escalate") },
    knowledge: knowledgeMetrics(bench, [], []),
    roles: runner?.meter.roles ?? {},
    log: null,
  };
}
