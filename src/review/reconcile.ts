import { digest } from "../common/digest.ts";
import { isAtLeast } from "../common/vocabulary.ts";
import type { FindingRecord } from "../state/review-memory.ts";
import { isChanged, overlaps } from "./anchor.ts";
import { locate, type Place } from "./carry-over.ts";
import type { ReviewContext } from "./context.ts";
import type { Draft } from "./draft.ts";
import { identityOf } from "./draft.ts";

const WITHHELD = "(Withheld for its wording.)";

export interface Reconciled {
  /** Every finding of the pull request, old and new, where its code stands now. */
  findings: FindingRecord[];
  /** The id of the finding that each draft is. */
  ids: Map<Draft, string>;
}

export interface History {
  findings: FindingRecord[];
  /** Raised by units whose review is reused, and so counted as raised again. */
  recalled: Set<string>;
  dismissed: Set<string>;
}

/** Joins this run's drafts with the earlier findings. The reviewer's silence ends none of those. */
export async function reconcile(drafts: Draft[], history: History, context: ReviewContext): Promise<Reconciled> {
  // The scanner raises an excepted match on every run, and its ruling should be paid for once.
  const known = history.findings.filter(
    ({ id, status, source, duplicate_of }) =>
      status !== "dropped" || source === "pattern" || (duplicate_of && history.recalled.has(id)),
  );
  const places = await locate(known, context);
  const findings = known.map((finding) => moveTo(finding, places.get(finding.id)));
  const matches = matchDrafts(
    drafts,
    findings.filter(({ id }) => places.has(id)),
  );

  const raised = new Set([...history.recalled, ...[...matches.values()].map(({ id }) => id)]);
  for (const finding of findings) {
    const { id, status, source, path } = finding;
    if (finding.duplicate_of) {
      // One fix was to settle both. If it left this one's file as it was, the challenger looks again.
      const isLeftOver = !places.has(finding.duplicate_of) && places.has(id);
      if (!isLeftOver) continue;
      finding.rulings = [];
      delete finding.duplicate_of;
    }
    const mustBeRaised = status === "fixed" || source === "check" || (source !== "reviewer" && context.files.has(path));
    const stands = places.has(id) && (raised.has(id) || !mustBeRaised);
    // A dismissal outlives its code, so that an edit does not bring the same comment back.
    if (history.dismissed.has(id) && (stands || status === "dismissed")) finding.status = "dismissed";
    else if (stands) finding.status = "open";
    else if (status !== "dropped") finding.status = "fixed";
  }

  const taken = new Set(findings.map(({ id }) => id));
  const ids = new Map<Draft, string>();
  for (const draft of drafts) {
    const twin = matches.get(draft) ?? findings.find((finding) => repeats(draft, finding));
    const finding = twin ?? (await admit(draft, freeId(draft, taken), context));
    if (!twin) findings.push(finding);
    else if (setsSeverity(draft, twin, findings)) twin.severity = draft.severity;
    taken.add(finding.id);
    ids.set(draft, finding.id);
  }
  return { findings, ids };
}

/** A suggestion was checked against the code as it was laid out then. */
function moveTo(finding: FindingRecord, place: Place | undefined): FindingRecord {
  return { ...finding, ...place, ...(place && place.quote !== finding.quote && { suggestion: null }) };
}

/** Each finding stands for one draft, since a line can have two problems. */
function matchDrafts(drafts: Draft[], located: FindingRecord[]): Map<Draft, FindingRecord> {
  const matches = new Map<Draft, FindingRecord>();
  const free = new Set(located.toSorted((a, b) => Number(a.status === "fixed") - Number(b.status === "fixed")));
  const isSameTitle = (draft: Draft, finding: FindingRecord): boolean => draft.title === finding.title;
  // A graver claim on the same code may be another problem, which is the challenger's to say.
  const isSameKind = (draft: Draft, finding: FindingRecord): boolean =>
    draft.source === "reviewer"
      ? draft.severity !== "error" || finding.severity === "error"
      : draft.source !== "check" && draft.rule === finding.rule;

  for (const isAlike of [isSameTitle, isSameKind]) {
    for (const draft of drafts.filter((each) => !matches.has(each))) {
      const match = [...free].find(
        (finding) => sharesCode(draft, finding) && identityOf(draft) === identityOf(finding) && isAlike(draft, finding),
      );
      if (match && free.delete(match)) matches.set(draft, match);
    }
  }
  return matches;
}

/** A model's second word can only raise it. A pattern follows its entry, unless a model's finding was merged into it. */
function setsSeverity(draft: Draft, twin: FindingRecord, findings: FindingRecord[]): boolean {
  if (draft.source !== twin.source) return false;
  if (isAtLeast(draft.severity, twin.severity)) return true;
  return draft.source === "pattern" && !findings.some(({ duplicate_of }) => duplicate_of === twin.id);
}

/** The repeats that need no judgement. */
function repeats(draft: Draft, finding: FindingRecord): boolean {
  if (finding.status === "fixed" || finding.status === "dropped" || !sharesCode(draft, finding)) return false;
  if (draft.title === finding.title) return true;
  if (draft.source !== "reviewer") return draft.rule !== null && draft.rule === finding.rule;
  return finding.source === "secret"
    ? draft.category === "security"
    : finding.source === "pattern" && draft.rule === finding.rule;
}

export function sharesCode(a: Draft | FindingRecord, b: FindingRecord): boolean {
  return a.path === b.path && a.side === b.side && overlaps(a, b);
}

function freeId(draft: Draft, taken: Set<string>): string {
  for (let ordinal = 0; ; ordinal++) {
    const id = digest([identityOf(draft), ordinal], 10);
    if (!taken.has(id)) return id;
  }
}

async function admit(
  { unit: _, origin, ...claim }: Draft,
  id: string,
  { gate, files, record }: ReviewContext,
): Promise<FindingRecord> {
  const [title, body] = [await gate.line(claim.title, `finding ${id}`), await gate.prose(claim.body, `finding ${id}`)];
  const worded = { ...claim, title: title ?? WITHHELD, body: body ?? WITHHELD };
  record({ type: "proposed", finding: id, ...worded, ...origin });
  const file = files.get(claim.path);
  const isOnContext = file && !isChanged(file, claim.side, claim);
  return {
    id,
    status: "open",
    posted: false,
    ...worded,
    ...(isOnContext && { on_context: true }),
    worth: null,
    rulings: [],
  };
}
