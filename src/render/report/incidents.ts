import { groupBy } from "../../common/collections.ts";
import { plural, truncate } from "../../common/text.ts";
import { INCIDENT_CLASSES } from "../../report/causes.ts";
import { type Incident, QUIET_DAYS } from "../../report/incidents.ts";
import type { Report } from "../../report/report.ts";
import { type Block, heading, type Phrase, paragraph, scopeColumn, table } from "./blocks.ts";
import { count } from "./quantities.ts";

const MAX_LISTED = 20;

export function incidentBlocks({ incidents, scopes }: Report): Block[] {
  const open = incidents.filter(({ status }) => status === "open");
  const rows = open.slice(0, MAX_LISTED).map((incident): Phrase[] => {
    const { severity, opened, scope, owners, url, lesson, runs, pulls } = incident;
    const extent = runs === null ? `PR ${pulls[0]}` : plural(runs, "run");
    const text = `${truncate(incident.title, 120)} (${extent})`;
    const what = url === null ? text : { text, target: url };
    const lessonCell = lesson === null ? "not yet written" : { text: lesson.split("/").at(-1) ?? "", target: lesson };
    return [severity, incident.class, opened, scope, what, ownersOf(owners), lessonCell];
  });
  const tally = INCIDENT_CLASSES.map((name) => {
    const its = incidents.filter((incident) => incident.class === name);
    return [name, ...["open", "closed"].map((state) => count(its.filter(({ status }) => status === state).length))];
  });
  const head = ["Severity", "Class", "Opened", scopeColumn(scopes), "What happened", "Owner", "Lesson"];
  return [
    heading("Open incidents"),
    rows.length > 0 ? table(head, rows) : paragraph("None."),
    ...(open.length > rows.length
      ? [paragraph(`The ${rows.length} most severe of ${count(open.length)}. The JSON report lists them all.`)]
      : []),
    ...(incidents.length > 0 ? [table(["Class", "Open", "Closed"], tally, "All incidents by class")] : []),
  ];
}

/** By path, a lesson for each kind of trouble that runs met. Those of false findings and misses are the learner's. */
export function incidentLessons({ incidents }: Report): [path: string, page: Block[]][] {
  const ofRuns = incidents.filter(({ runs }) => runs !== null);
  return [...groupBy(ofRuns, ({ lesson }) => lesson ?? "")].map(([path, episodes]) => [path, lessonOf(episodes)]);
}

export function ownersOf(owners: string[]): string {
  return owners.join(", ") || "none named";
}

function lessonOf(episodes: [Incident, ...Incident[]]): Block[] {
  const [{ title, severity, owners, remedy, class: kind }] = episodes;
  const rows = episodes
    .slice(0, MAX_LISTED)
    .map(({ status, opened, last_seen, runs, pulls }) => [
      status,
      opened,
      last_seen,
      count(runs ?? 0),
      pulls.join(", "),
    ]);
  const closes =
    kind === "outage" ? "a later run gets its answers from the model" : `${QUIET_DAYS} days pass without it`;
  return [
    { kind: "title", text: title },
    paragraph(`Class: ${kind}. Severity: ${severity}. Owner: ${ownersOf(owners)}`),
    heading("What happened"),
    table(["Status", "Opened", "Last seen", "Runs", "Latest pull requests"], rows),
    heading("What to do"),
    paragraph(remedy),
    paragraph(
      `The incident closes when ${closes}. This page is generated from the metrics, and edits to it are replaced.`,
    ),
  ];
}
