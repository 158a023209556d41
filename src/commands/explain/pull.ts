import { codeSpan } from "../../common/escape.ts";
import { truncate } from "../../common/text.ts";
import { type Case, casesIn, rulesOf } from "../../explain/cases.ts";
import { tellRule } from "../../explain/rule.ts";
import { tellStory } from "../../explain/story.ts";
import type { GitHub } from "../../github/client.ts";
import { readDiscussion } from "../../github/discussion.ts";
import { getPull } from "../../github/pulls.ts";
import { renderCaseList, renderStoryMarkdown } from "../../render/story.ts";
import { branchStore } from "../../state/branch-store.ts";
import { DECISIONS } from "../../state/decision-log.ts";
import { Journal } from "../../state/journal.ts";
import { knowledgeFolder, subjectFolder } from "../../state/layout.ts";
import { PROMOTIONS } from "../../state/outcomes.ts";
import type { Snapshot } from "../../state/store.ts";
import type { Host } from "../host.ts";
import { scopeOf } from "../options.ts";
import { withCommits } from "../pull-source.ts";
import { isAnswered } from "../review/replies.ts";
import { ownThreads } from "../review/threads.ts";
import { openWorkbench } from "../workbench.ts";
import { githubHistory } from "./history.ts";

export interface ExplainRequest {
  pull: number;
  /** The id of the comment that asks. */
  comment: string;
  /** What follows the command. */
  argument: string;
}

/** The reply to `/precedent explain`, safe to post. Null when the comment has had its reply. */
export async function explainOnPull(host: Host, github: GitHub, request: ExplainRequest): Promise<string | null> {
  const { pull, comment, argument } = request;
  const scope = scopeOf(host.options);
  const [discussion, state] = await Promise.all([
    readDiscussion(github, pull),
    branchStore(github, host.options["state-branch"]).snapshot(),
  ]);
  const said = [...discussion.comments, ...discussion.threads.flatMap(({ comments }) => comments)];
  if (isAnswered(said, scope, comment)) return null;

  const { records, damage } = await new Journal(DECISIONS, subjectFolder({ pull }, scope)).read(state);
  for (const message of damage) host.log.warn(message);
  const cases = casesIn(records);
  const threads = [...ownThreads(discussion, scope).values()];
  const here = threads.find(({ thread }) => thread.comments.some(({ id }) => id === comment))?.finding.id;
  // Words after the command, as in "/precedent explain this please", are no id.
  const prefix = /^`?([\da-f]+)`?(?:\s|$)/.exec(argument.toLowerCase())?.[1] ?? here;
  const [match, ...more] = prefix ? cases.filter(({ id }) => id.startsWith(prefix)) : [];
  if (match && more.length === 0) return explainCase(host, github, pull, match, state);

  const complaint =
    prefix && `${match ? "Several findings" : "No findings"} in the log match ${codeSpan(truncate(prefix, 20))}.`;
  const listed = match ? [match, ...more] : cases;
  const list = listed.length > 0 ? renderCaseList(listed) : "The decision log holds no finding for this pull request.";
  return [complaint, list].filter(Boolean).join("\n\n");
}

async function explainCase(host: Host, github: GitHub, number: number, found: Case, state: Snapshot): Promise<string> {
  const { base } = await getPull(github, number);
  const { records: promotions } = await new Journal(PROMOTIONS, knowledgeFolder(scopeOf(host.options))).read(state);
  return withCommits(host, github, [base.sha], async (repository) => {
    const tree = repository.tree(base.sha);
    const bench = await openWorkbench(host, tree, [found.claim.path], github);
    const book = { ...bench, tree, promotions, history: githubHistory(github, base.sha) };
    const rules = await Promise.all(rulesOf(found).map((rule) => tellRule(rule, book)));
    const story = tellStory(found, `pull request ${number}`, rules);
    return bench.gate.redact(await renderStoryMarkdown(story, bench.gate));
  });
}
