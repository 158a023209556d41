import { groupBy } from "../common/collections.ts";
import { DAY, dateOf } from "../common/time.ts";
import { safeName } from "../state/layout.ts";
import { CAUSES, type Cause, INCIDENT_SEVERITIES } from "./causes.ts";
import type { History } from "./history.ts";
import type { Outcome } from "./outcome.ts";
import type { Run } from "./run.ts";
import type { Selection } from "./selection.ts";
import type { Undecided } from "./waiting.ts";

export interface Incident extends Cause {
  scope: string;
  status: "open" | "closed";
  /** The contract's owners. Empty when it names none. */
  owners: string[];
  opened: string;
  last_seen: string;
  /** How many runs met it. Null for a false finding or a miss. */
  runs: number | null;
  /** The latest pull requests that it touched. */
  pulls: number[];
  /** The thread. */
  url: string | null;
  /** A path on the state branch. */
  lesson: string | null;
}

type Unowned = Omit<Incident, "owners">;

/** Runs with the same trouble are one incident until it has stayed away this long. */
export const QUIET_DAYS = 7;
const MAX_PULLS = 5;

/** Open ones first, then by severity, then the newest. */
export function findIncidents({ runs, outcomes }: Selection, history: History, now: number): Incident[] {
  const owners = new Map(history.configurations.map(({ scope, owners }) => [scope, owners]));
  const ofRuns = [...groupBy(runs, ({ scope }) => scope)].flatMap(([scope, its]) => fromRuns(scope, its, history, now));
  const rank = ({ status, severity }: Unowned): number =>
    (status === "open" ? 0 : INCIDENT_SEVERITIES.length) + INCIDENT_SEVERITIES.indexOf(severity);
  return [...ofRuns, ...outcomes.flatMap((outcome) => fromOutcome(outcome, history))]
    .sort((a, b) => rank(a) - rank(b) || Number(b.opened > a.opened) - Number(b.opened < a.opened))
    .map((incident) => ({ ...incident, owners: owners.get(incident.scope) ?? [] }));
}

function fromOutcome(
  { outcome, scope, pull, recorded, incident }: Outcome,
  { waiting, promotions }: History,
): Unowned[] {
  if (!incident) return [];
  const { title, severity, url, lesson } = incident;
  // Once an entry has been merged for it, a later proposal to edit that entry does not reopen it.
  const isMergedSince = (id: string): boolean =>
    promotions.some(
      (each) =>
        each.entry === id && each.scope === scope && each.status === "merged" && Date.parse(each.time) > recorded,
    );
  const entries = (waiting.get(lesson ?? "") ?? []).filter(({ entry }) => !isMergedSince(entry));
  const date = dateOf(recorded);
  return [
    {
      class: outcome === "missed" ? "miss" : "false finding",
      severity: ({ error: "high", warning: "medium", suggestion: "low" } as const)[severity ?? "warning"],
      title,
      remedy: lesson === null ? "Run learn with a model key, to write its lesson." : remedyFor(entries),
      scope,
      status: lesson === null || entries.length > 0 ? "open" : "closed",
      opened: date,
      last_seen: date,
      runs: null,
      pulls: [pull],
      url,
      lesson,
    },
  ];
}

function remedyFor(entries: Undecided[]): string {
  const remedies = [...groupBy(entries, ({ isProposed }) => isProposed)].map(([isProposed, its]) => {
    const ids = its.map(({ entry }) => entry).join(", ");
    return isProposed ? `Merge or close the proposal for ${ids}.` : `The lesson says what ${ids} waits for.`;
  });
  return remedies.join(" ");
}

function fromRuns(scope: string, runs: Run[], history: History, now: number): Unowned[] {
  const troubled = runs.filter(({ troubles }) => troubles.length > 0);
  // A filter must not hide the run that ended an outage.
  const lastAnswered = history.runs.findLast((run) => run.scope === scope && run.time <= now && isServed(run));
  return [...CAUSES].flatMap(([name, cause]) => {
    const episodes = splitEpisodes(troubled.filter(({ troubles }) => troubles.includes(name)));
    return episodes.map((episode): Unowned => {
      const [first, last] = [episode[0]?.time ?? 0, episode.at(-1)?.time ?? 0];
      const isOver = cause.class === "outage" ? (lastAnswered?.time ?? 0) > last : now - last > QUIET_DAYS * DAY;
      return {
        ...cause,
        scope,
        status: isOver || episode !== episodes.at(-1) ? "closed" : "open",
        opened: dateOf(first),
        last_seen: dateOf(last),
        runs: episode.length,
        pulls: [...new Set(episode.flatMap(({ pull }) => pull ?? []))].slice(-MAX_PULLS),
        url: null,
        lesson: `incidents/${safeName(scope)}/${name}.md`,
      };
    });
  });
}

function isServed({ answers, troubles }: Run): boolean {
  return answers > 0 && !troubles.some((name) => CAUSES.get(name)?.class === "outage");
}

function splitEpisodes(runs: Run[]): Run[][] {
  const episodes: Run[][] = [];
  for (const [index, run] of runs.entries()) {
    const previous = runs[index - 1];
    if (previous && run.time - previous.time <= QUIET_DAYS * DAY) episodes.at(-1)?.push(run);
    else episodes.push([run]);
  }
  return episodes;
}
