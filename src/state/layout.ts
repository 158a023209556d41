import { digest } from "../common/digest.ts";

/** What a run is about: a pull request, or for the CLI a local branch. */
export type Subject = { pull: number } | { branch: string };

export function subjectFolder(subject: Subject, scope: string): string {
  if ("branch" in subject) return `pulls/local/${safeName(subject.branch)}/${scope}`;
  return `pulls/${shardOf(subject.pull)}/${subject.pull}/${scope}`;
}

export function knowledgeFolder(scope: string): string {
  return `knowledge/${scope}`;
}

export function lessonPath(pull: number, scope: string): string {
  return `lessons/${shardOf(pull)}/${pull}-${scope}.md`;
}

/** A thousand pull requests share a folder, so that no folder grows without bound. */
function shardOf(pull: number): string {
  return String(Math.floor(pull / 1000)).padStart(3, "0");
}

/** Each run has a file of its own, so writing metrics reads nothing and meets no other writer. */
export function metricsPath(time: string, run: string): string {
  return `metrics/${time.slice(0, 10).replaceAll("-", "/")}/${time.slice(11, 19).replaceAll(":", "")}-${run}.jsonl`;
}

/** A readable file name that no other text shares. */
export function safeName(text: string): string {
  const readable = text
    .toLowerCase()
    .match(/[a-z\d]+/g)
    ?.join("-")
    .slice(0, 40);
  return readable === text ? text : `${readable ?? "root"}-${digest(text, 6)}`;
}
