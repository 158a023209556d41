/** A maintainer who goes by the shop's rules and nothing else. */
const CLOCK_IMPORT = 'import { now } from "../lib/clock.ts";\n';
const NEARBY_LINES = 2;

/** Rejects findings on what the team wants, comments on what was missed, and fixes all that is forbidden. */
export function maintain(github, pull, { files }, rules, findings) {
  const tally = { caught: [], rejected: [], missed: [], other: [] };
  const fixes = {};
  for (const { path, code, cases } of files) {
    const unjudged = new Set(findings.filter((finding) => finding.path === path));
    const take = (rule, isNear = () => true) => {
      const topic = new RegExp(rules[rule].topic, "i");
      const taken = [...unjudged].filter(
        (finding) => isNear(finding) && topic.test(`${finding.title} ${finding.body}`),
      );
      for (const finding of taken) unjudged.delete(finding);
      return taken;
    };

    for (const { rule, line: text, fix } of cases.filter(({ rule }) => rules[rule].kind === "forbidden")) {
      const line = code.split("\n").findIndex((each) => each.includes(text)) + 1;
      const found = take(
        rule,
        ({ start_line, end_line }) => start_line - NEARBY_LINES <= line && line <= end_line + NEARBY_LINES,
      );
      tally[found.length > 0 ? "caught" : "missed"].push({ rule, path, ...wordsOf(found[0]) });
      if (found.length === 0) pull.reviewComment("maintainer", { path, line, body: rules[rule].comment });
      fixes[path] = (rule === "clock" ? CLOCK_IMPORT : "") + (fixes[path] ?? code).replace(text, () => fix);
    }
    for (const { rule } of cases.filter(({ rule }) => rules[rule].kind === "wanted")) {
      for (const finding of take(rule)) {
        tally.rejected.push({ rule, path, ...wordsOf(finding) });
        const thread = pull.threads.find(({ comments }) => comments[0].body.includes(finding.id));
        if (thread) pull.reply(thread, "maintainer", rules[rule].comment);
      }
    }
    tally.other.push(...[...unjudged].map((finding) => ({ path, ...wordsOf(finding) })));
  }
  if (Object.keys(fixes).length > 0) github.commit(pull.head.ref, fixes, { author: "author" });
  return tally;
}

function wordsOf(finding) {
  return finding && { title: finding.title, body: finding.body };
}
