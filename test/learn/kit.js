/** A team whose clients leave retries to the service mesh, and scripted models that read Precedent's real prompts. */

import { learn } from "../../src/commands/learn/run.ts";
import { getPull } from "../../src/github/pulls.ts";
import { startFakeGitHub } from "../support/fake-github.js";
import { post, runOn, sourceIn } from "../support/pipeline.js";
import { createRepo } from "../support/repo.js";
import { findingOn, linesIn, reviewed, ruling, startModels } from "../support/reviewing.js";

export const KB = ".github/precedent/kb";
export const REASON = "The service mesh retries failed calls, so clients must not.";
export const RETRY = { title: "The call is never retried", body: "One failure loses it.", severity: "warning" };
export const EXCEPTION = {
  id: "mesh-retries",
  kind: "exception",
  title: "Clients do not retry",
  guidance: "The service mesh retries failed calls. Do not ask for a retry loop.",
  paths: ["src/clients/**"],
};
export const CONVENTION = {
  id: "use-the-clock",
  kind: "convention",
  title: "Use the clock",
  guidance: "Tests move it.",
};

export const client = (name, more = "") => ({
  [`src/clients/${name}.ts`]: `export async function ${name}(items: string[]) {\n  await send("${name}");\n${more}}\n`,
});
export const BUG = "  for (let i = 0; i <= items.length; i++) use(items[i]);\n";

export const signalsIn = (prompt) => [...prompt.matchAll(/^\{"signal":.*$/gm)].map(([line]) => JSON.parse(line));

/** A learner that takes "Good catch" for agreement and any other reply for a rejection. */
export function learning(candidates = [EXCEPTION]) {
  return (request) => {
    const signals = signalsIn(request.prompt);
    const stance = (said) => (/^Good catch/.test(said) ? "accepts" : said.endsWith("?") ? "neutral" : "rejects");
    const replies = signals.filter(({ kind }) => kind === "reply" || kind === "refactor");
    return {
      answer: {
        replies: replies.map(({ signal, said }) => ({ reply: signal, stance: stance(said) })),
        diagnosis: "The reviewer asked for a retry.",
        hypotheses: "Nothing in the code shows the mesh.",
        action: "Record the rule.",
        verification: "The next client passes.",
        candidates: typeof candidates === "function" ? candidates(signals, request) : candidates,
        out_of_scope: "Other callers.",
      },
    };
  };
}

/** It never heeds the KB, so only the challenger can keep an excepted finding from the author. */
function reviewer({ prompt }) {
  const added = linesIn(prompt).filter(({ sign }) => sign === "+");
  const on = (pattern, claim) => added.filter(({ text }) => pattern.test(text)).map((line) => findingOn(line, claim));
  return reviewed(...on(/await send/, RETRY), ...on(/<= items/));
}

export const excepting = (covers) =>
  ruling((finding, { prompt }) => {
    const rule = /^\[(mesh-\S+)\] exception/m.exec(prompt)?.[1];
    return rule && covers(finding) ? { verdict: "refuted", rule } : {};
  });

export async function startTeam({ base = {}, learner = learning() } = {}) {
  const repo = createRepo({ "src/clients/index.ts": "export {};\n", "src/jobs/index.ts": "export {};\n", ...base });
  const challenger = excepting(({ title }) => title === RETRY.title);
  const [github, models] = await Promise.all([startFakeGitHub(repo), startModels({ reviewer, challenger, learner })]);
  const withSource = sourceIn(github);

  function open(files, details = {}) {
    const { head = `change-${github.pulls.length + 1}` } = details;
    github.setBranch(head, github.sha("main"));
    github.commit(head, files);
    return github.addPull({ head, ...details });
  }

  const team = {
    repo,
    github,
    models,
    open,
    async review(files) {
      const pull = open(files);
      await post({ github, models, pull, withSource });
      models.take();
      return pull;
    },
    /** A merged pull request whose one finding was rejected with a reason. */
    async reject(name, reason = REASON) {
      const pull = await team.review(client(name));
      pull.reply(pull.threads[0], "maintainer", reason);
      pull.merge();
      return pull;
    },
    async learn({ pull, history, ...inputs } = {}) {
      const { host, remote } = runOn(team, inputs);
      const request = { history, pull: pull && (await getPull(remote.github, pull.number)) };
      return (await learn(host, remote, request)).result;
    },
    proposals: () => github.pulls.filter(({ head }) => head.ref.startsWith("precedent/kb/")),
    lesson: (pull) => github.files("precedent-state")[`lessons/000/${pull}-default.md`],
    roles: () => models.take().map(({ role }) => role),
    forget: () => github.git("update-ref", "-d", "refs/heads/precedent-state"),
  };
  return team;
}

export const statuses = ({ proposals }) => proposals.map(({ id, status }) => `${id} ${status}`);
