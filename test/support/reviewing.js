import { startFakeGitHub } from "./fake-github.js";
import { startFakeModels } from "./fake-models.js";
import { createBranched } from "./repo.js";

/** The numbered lines that a prompt shows under "Changes": { path, line, sign, text }. */
export function linesIn(prompt) {
  const files = prompt.matchAll(
    /^<(untrusted\S*) label="file">\n(.+) \((?:added|modified|renamed|copied|deleted).*\)\n([\s\S]*?)\n<\/\1>/gm,
  );
  return [...files].flatMap(([, , path, listing]) =>
    [...listing.matchAll(/^(\d+)([+-]?)\| (.*)$/gm)].map(([, line, sign, text]) => ({
      path,
      line: Number(line),
      sign,
      text,
    })),
  );
}

export function pathsIn(prompt) {
  return [...new Set(linesIn(prompt).map(({ path }) => path))];
}

/** The findings that a challenger's prompt lists, those to rule on first. */
function findingsIn(prompt) {
  return [...prompt.matchAll(/^\{"finding":.*$/gm)].map(([line]) => JSON.parse(line));
}

/** A valid finding on a line from `linesIn`. */
export function findingOn({ path, line, sign, text }, more = {}) {
  return {
    path,
    side: sign === "-" ? "old" : "new",
    start_line: line,
    end_line: line,
    quote: text,
    severity: "error",
    category: "correctness",
    title: "The loop reads past the end",
    body: "The last index is one less than the length, so this reads an undefined item.",
    suggestion: null,
    rule: null,
    confidence: 0.9,
    ...more,
  };
}

function rulingOn({ finding }, more = {}) {
  const ruling = {
    verdict: "confirmed",
    reason: "The code shows it.",
    evidence: null,
    rule: null,
    policy: "ok",
    worth: 8,
  };
  return { finding, ...ruling, duplicate_of: null, ...more };
}

export const reviewed = (...findings) => ({ answer: { overview: "Sums the cart with a loop.", findings } });

/** A reviewer that raises a finding on every added line that matches. */
export function flagging(pattern, more = {}) {
  return ({ prompt }) => {
    const lines = linesIn(prompt).filter(({ sign, text }) => sign === "+" && pattern.test(text));
    return reviewed(...lines.map((line) => findingOn(line, more)));
  };
}

/** A challenger that confirms every finding, but for what `decide(finding, request)` returns. */
export function ruling(decide = () => ({})) {
  return (request) => ({
    answer: { rulings: findingsIn(request.prompt).map((each) => rulingOn(each, decide(each, request))) },
  });
}

/** `models.roles` can be changed between runs; `models.take()` drains the requests. */
export async function startModels(roles = {}, options = {}) {
  const models = await startFakeModels((request) => models.roles[request.role](request), options);
  const summarizer = () => ({ answer: { summary: "Reworks the shop." } });
  models.roles = { reviewer: flagging(/<= items\.length/), challenger: ruling(), summarizer, ...roles };
  models.take = () => models.requests.splice(0);
  return models;
}

export const CART = `export function total(items: Item[]): number {
  return items.reduce((sum, item) => sum + item.price, 0);
}
`;

export const BUGGY_CART = `export function total(items: Item[]): number {
  let sum = 0;
  for (let i = 0; i <= items.length; i++) {
    sum += items[i].price;
  }
  return sum;
}
`;

export const FIXED_CART = BUGGY_CART.replace("<=", "<");

/** The shop with a branch named feature checked out. By default, its one commit plants an off-by-one. */
export function createShop({ base, change = { "src/cart.ts": BUGGY_CART } } = {}) {
  return createBranched({ "src/cart.ts": CART, ...base }, change, "Sum the cart with a loop");
}

/** The shop on a fake GitHub, with its pull request open. `push(files)` adds a commit to it. */
export async function openShop({ base, change, roles, pull: details } = {}) {
  const repo = createShop({ base, change });
  const [github, models] = await Promise.all([startFakeGitHub(repo), startModels(roles)]);
  const pull = github.openPull({ head: "feature", title: "Sum the cart with a loop", ...details });
  const push = (files) => {
    if (files) repo.commit(files);
    github.push("feature");
  };
  return { repo, github, models, pull, push };
}

/** The records of the state branch's files whose paths match. */
export function stateRecords(github, pattern, branch = "precedent-state") {
  const files = Object.entries(github.files(branch)).filter(([path]) => pattern.test(path));
  return files.flatMap(([, text]) =>
    text
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  );
}
