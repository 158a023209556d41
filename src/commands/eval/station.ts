import { posix } from "node:path";
import { ConfigError, UserError } from "../../common/errors.ts";
import type { Change } from "../../diff/change.ts";
import type { AnswerCache, Wait } from "../../eval/answer-cache.ts";
import type { Station } from "../../eval/trial.ts";
import { folderTree } from "../../git/folder-tree.ts";
import { memoryTree } from "../../git/memory-tree.ts";
import { isWithin } from "../../git/paths.ts";
import type { Tree } from "../../git/tree.ts";
import { Runner } from "../../roles/runner.ts";
import type { Host } from "../host.ts";
import { openWorkbench } from "../workbench.ts";
import type { Variant } from "./variants.ts";

/** Where a variant's folder appears among a case's files. */
const MOUNT = ".github/precedent";

/** The workbench of a real review, with the variant's rules and the cache before its models. */
export async function openStation(host: Host, cache: AnswerCache, variant: Variant, change?: Change): Promise<Station> {
  const { config = host.options["config-dir"], model = host.options.model, profile } = variant;
  const options = { ...host.options, model, "config-dir": MOUNT };
  const rules = mount(folderTree(config), change?.before ?? memoryTree({}));
  const paths = change?.files.map(({ path }) => path) ?? [];
  const bench = await openWorkbench({ ...host, options }, rules, paths, null).catch((error) => {
    if (!(error instanceof ConfigError)) throw error;
    const onDisk = (file: string): string => (isWithin(file, MOUNT) ? posix.join(config, unmount(file)) : file);
    throw new ConfigError(error.problems.map((problem) => ({ ...problem, file: onDisk(problem.file) })));
  });
  if (!bench.runner) throw new UserError("An evaluation needs a model. Set ANTHROPIC_API_KEY or OPENAI_API_KEY.");

  const { review } = bench.contract;
  const settings = { ...review.settings, profile: profile ?? review.settings.profile };
  const contract = { ...bench.contract, review: { ...review, settings } };
  const waits: Wait[] = [];
  const { main, small, escalation } = bench.runner.models;
  const models = {
    main: cache.wrap(main, waits),
    small: cache.wrap(small, waits),
    escalation: escalation && !variant.isPlain ? cache.wrap(escalation, waits) : null,
  };
  return { bench: { ...bench, contract, runner: new Runner(models, contract, bench.gate) }, waits };
}

/** The base, whose instruction files count as in a real review, with the folder in place of its own configuration. */
function mount(folder: Tree, base: Tree): Tree {
  return {
    ...base,
    read: (path) => (isWithin(path, MOUNT) ? folder.read(unmount(path)) : base.read(path)),
    async list(below = "") {
      if (!isWithin(below, MOUNT)) return base.list(below);
      return (await folder.list(unmount(below))).map((entry) => ({ ...entry, path: `${MOUNT}/${entry.path}` }));
    },
  };
}

function unmount(path: string): string {
  return path.slice(MOUNT.length + 1);
}
