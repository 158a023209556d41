import { writeFile } from "node:fs/promises";
import { homedir } from "node:os";
import { dirname, join, relative } from "node:path";
import { loadCases, selectCases, writeCases } from "../../commands/eval/case-files.ts";
import { evaluate } from "../../commands/eval/evaluate.ts";
import { parseVariants } from "../../commands/eval/variants.ts";
import type { Host } from "../../commands/host.ts";
import { scopeOf } from "../../commands/options.ts";
import { messageOf, UserError } from "../../common/errors.ts";
import { plural } from "../../common/text.ts";
import type { RepositoryCase } from "../../eval/cases.ts";
import { casesFromOutcomes } from "../../eval/outcome-cases.ts";
import type { Evaluation } from "../../eval/result.ts";
import { findRepository } from "../../git/repository.ts";
import { percent, renderEvaluation } from "../../render/evaluation.ts";
import { renderJson } from "../../render/json.ts";
import { EXIT, type ExitCode, type Invocation } from "../invocation.ts";
import { stateSources } from "../state-sources.ts";
import type { Terminal } from "../terminal.ts";

interface EvalFlags {
  variant?: string[];
  case?: string[];
  judgeModel?: string;
  repos?: string;
  cache?: string;
  concurrency: number;
  seed: number;
  failUnder?: number;
  fromOutcomes?: boolean;
  write?: string;
  output?: string;
  format: "text" | "json";
}

export async function run({ args: paths, flags, host, terminal }: Invocation<EvalFlags>): Promise<ExitCode> {
  const { fromOutcomes = false, write, output, case: ids = [] } = flags;
  if (fromOutcomes === paths.length > 0) throw new UserError("Either name files of cases, or use --from-outcomes.");
  if (write !== undefined) {
    if (!fromOutcomes) throw new UserError("--write saves the cases of --from-outcomes. For a result, use --output.");
    const cases = selectCases(await recordedCases(host, dirname(write)), ids);
    await writeCases(write, "drawn from recorded outcomes", cases);
    terminal.info(`Wrote ${plural(cases.length, "case")} to ${write}.`);
    return EXIT.done;
  }

  const variants = parseVariants(flags.variant ?? []);
  const source = { file: "outcomes", line: 1 };
  const all = fromOutcomes
    ? (await recordedCases(host, ".")).map((each) => ({ ...each, source }))
    : await loadCases(paths);
  if (all.length === 0)
    throw new UserError(`There are no cases in ${paths.join(", ")}. Name a YAML or JSON file of them.`);
  const cache = flags.cache ?? join(host.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "precedent");
  const evaluation = await evaluate(host, { ...flags, cache, variants, cases: selectCases(all, ids) });

  const json = renderJson(evaluation);
  if (flags.format === "json") terminal.print(json);
  else terminal.show(renderEvaluation(evaluation));
  if (output !== undefined) {
    await writeFile(output, json).catch((error) => {
      throw new UserError(`${output} cannot be written (${messageOf(error)}). Name another: the answers are cached.`);
    });
  }
  return conclude(evaluation, flags.failUnder, terminal);
}

/** Their repository is this one, as a path from `folder`. */
async function recordedCases(host: Host, folder: string): Promise<RepositoryCase[]> {
  const repository = await findRepository(process.cwd(), host.env);
  if (!repository) throw new UserError("--from-outcomes reads a repository's state. Run it in a clone.");
  const states = (await stateSources(host, repository)).map(({ tree }) => tree);
  const path = `./${relative(folder, repository.root ?? repository.gitDir)}`.replace(/^\.\/(?=\.\.)/, "");
  const { cases, notices } = await casesFromOutcomes(states, scopeOf(host.options), path);
  for (const notice of notices) host.log.warn(notice);
  if (cases.length > 0) return cases;
  throw new UserError(
    `No accepted, rejected or missed findings are recorded. Run "git fetch origin ${host.options["state-branch"]}", or "precedent learn".`,
  );
}

/** A failed case fails the run, so that the gate cannot be passed on the easy cases alone. */
function conclude({ variants }: Evaluation, failUnder: number | undefined, terminal: Terminal): ExitCode {
  if (variants.some(({ failed }) => failed > 0)) {
    terminal.error("Some cases failed, and are not in the scores. Another run asks only what is still unanswered.");
    return EXIT.failed;
  }
  const last = variants.at(-1);
  if (failUnder === undefined || !last?.scores.f1) return EXIT.done;
  const f1 = percent(last.scores.f1.value);
  if (Number(f1) >= failUnder) return EXIT.done;
  terminal.error(`The F1 of ${last.name} is ${f1}, which is under ${failUnder}.`);
  return EXIT.gate;
}
