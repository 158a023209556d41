import { mkdir, readdir, readFile, stat, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { stringify } from "yaml";
import { configError } from "../../common/config-file.ts";
import { decodeText } from "../../common/encoding.ts";
import { messageOf, type Problem, UserError } from "../../common/errors.ts";
import { closest } from "../../common/suggest.ts";
import { type Case, type Filed, parseCases } from "../../eval/cases.ts";

/** The cases in these files and folders. Throws one ConfigError that holds every problem. */
export async function loadCases(paths: string[]): Promise<Filed[]> {
  const problems: Problem[] = [];
  const cases = new Map<string, Filed>();
  for (const file of new Set((await Promise.all(paths.map(filesAt))).flat())) {
    for (const found of parseCases(file, decodeText(await readFile(file))?.text ?? "", problems)) {
      const first = cases.get(found.id)?.source;
      const message = `The id "${found.id}" is already used at ${first?.file}:${first?.line}. Rename or remove one.`;
      if (first) problems.push({ ...found.source, message });
      else cases.set(found.id, found);
    }
  }
  if (problems.length > 0) throw configError(problems);
  return [...cases.values()];
}

async function filesAt(path: string): Promise<string[]> {
  const stats = await stat(path).catch((error) => {
    throw new UserError(`${path} cannot be read (${messageOf(error)}). Name a file of cases, or a folder of them.`);
  });
  if (!stats.isDirectory()) return [join(path)];
  const names = (await readdir(path)).filter((name) => /^[^.].*\.(ya?ml|json)$/i.test(name));
  return names.sort().map((name) => join(path, name));
}

/** The cases with these ids. With no ids, all of them. */
export function selectCases<Each extends Case>(cases: Each[], ids: string[]): Each[] {
  const known = cases.map(({ id }) => id);
  for (const id of ids.filter((each) => !known.includes(each))) {
    const meant = closest(id, known);
    throw new UserError(`No case has the id "${id}". ${meant ? `Did you mean "${meant}"?` : "Check the spelling."}`);
  }
  return ids.length === 0 ? cases : cases.filter(({ id }) => ids.includes(id));
}

/** Never replaces a file: its labels may have been corrected since. */
export async function writeCases(file: string, labels: string, cases: Case[]): Promise<void> {
  const content = { version: 1, labels, cases };
  const text = /\.json$/i.test(file) ? `${JSON.stringify(content, null, 2)}\n` : stringify(content);
  try {
    await mkdir(dirname(file), { recursive: true });
    await writeFile(file, text, { flag: "wx" });
  } catch (error) {
    throw new UserError(`${file} cannot be written (${messageOf(error)}). Name a new file.`);
  }
}
