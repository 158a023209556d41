import { refactorPull } from "../../src/commands/refactor/pull.ts";
import { getPull } from "../../src/github/pulls.ts";
import { runOn } from "../support/pipeline.js";
import { createShop, openShop, startModels } from "../support/reviewing.js";

export const refactorContract = (settings) => ({
  ".github/precedent/contracts/refactor.md": `---\n${JSON.stringify({ version: 1, ...settings })}\n---\n`,
});

export const PRICES = `export function total(items) {
  let sum = 0;
  for (const item of items) sum = sum + item.price;
  return sum;
}

export function isFree(items) {
  return total(items) === 0 ? true : false;
}
`;

const TEST = `import { isFree, total } from "./prices.mjs";
if (total([{ price: 2 }, { price: 3 }]) !== 5 || !isFree([])) throw new Error("The total is wrong");
`;

export const edit = (find, replace, path = "prices.mjs") => ({ path, find, replace });
export const ADD_IN_PLACE = edit("sum = sum + item.price", "sum += item.price");
export const DROP_TERNARY = edit(" ? true : false", "");
export const BREAK_TOTAL = edit("let sum = 0", "let sum = 1");

/** Models for `{ title: edits }`. Edits may be a function of the request, and `paths` names each step's files. */
export function script(steps, paths = {}) {
  const plan = Object.keys(steps).map((title) => ({
    title,
    rationale: "It says the same in less.",
    paths: paths[title] ?? ["prices.mjs"],
  }));
  return {
    planner: () => ({ answer: { steps: plan } }),
    async applier(request) {
      const given = steps[titleIn(request)];
      const edits = typeof given === "function" ? await given(request) : given;
      return Array.isArray(edits) ? { answer: { edits } } : edits;
    },
  };
}

const titleIn = ({ prompt }) => /label="step">\n(.*)/.exec(prompt)?.[1];
export const asked = (models) => models.take().map((request) => titleIn(request) ?? request.role);
export const TWO_STEPS = { "Add in place": [ADD_IN_PLACE], "Drop the ternary": [DROP_TERNARY] };
export const REFACTORED = PRICES.replace("= sum +", "+=").replace(" ? true : false", "");
export const WITH_TESTS = { verify: ["node test.mjs"] };

const filesOf = ({ settings = {}, base, change }) => ({
  base: { ...refactorContract(settings), "test.mjs": TEST, ...base },
  change: { "prices.mjs": PRICES, ...change },
});

export function onGitHub({ steps = TWO_STEPS, paths, pull, ...shop } = {}) {
  return openShop({ ...filesOf(shop), roles: script(steps, paths), pull });
}

/** Refactors the pull request in this process, as the Action does. */
export async function refactor(shop, goal = "") {
  const { host, remote } = runOn(shop);
  return refactorPull(host, remote, await getPull(remote.github, shop.pull.number), goal);
}

export async function onDisk({ steps = TWO_STEPS, paths, ...shop } = {}) {
  const repo = createShop(filesOf(shop));
  const models = await startModels(script(steps, paths));
  return { repo, models, cwd: repo.dir };
}
