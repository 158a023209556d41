import { z } from "zod";
import { configPath } from "../common/config-file.ts";
import { digest } from "../common/digest.ts";
import { UserError } from "../common/errors.ts";
import { safeName } from "../state/layout.ts";

const text = z.string().optional();
const lowerCase = z.string().toLowerCase();
const choice = <const Values extends [string, ...string[]]>(...values: Values) =>
  lowerCase.pipe(z.enum(values, `one of ${values.join(", ")}`));
const number = (pattern: RegExp, expected: string) => z.string().regex(pattern, expected).transform(Number).optional();

/** The one definition of the Action's inputs, which are the CLI's flags too. `action.yml` and the docs come from it. */
export const OPTIONS = {
  "github-token": text.describe("The token that reads and comments on pull requests."),
  "anthropic-api-key": text.describe("An Anthropic API key. With no key at all, only the scanner runs."),
  "anthropic-base-url": text.describe("The address of an Anthropic gateway, without /v1."),
  "openai-api-key": text.describe("An API key for OpenAI or a compatible server."),
  "openai-base-url": text.describe("The address of an OpenAI gateway or a compatible server, with /v1."),
  model: text.describe("anthropic/<id>, openai/<id> or compatible/<id>. By default, chosen from the key."),
  "small-model": text.describe("The model for light work, such as the summary."),
  "escalation-model": text.describe("The model that takes over when an answer is refused or stays invalid."),
  prices: text.describe("Prices to add or correct, as id=input/cache-read/output in USD per million tokens."),
  command: choice("auto", "review", "refactor", "learn", "report")
    .prefault("auto")
    .describe("auto, review, refactor, learn or report. auto goes by the event."),
  "pr-number": number(/^[1-9]\d{0,9}$/, "a pull request's number").describe(
    "The pull request, when the event names none.",
  ),
  "config-dir": z.string().default(".github/precedent").describe("The folder that holds contracts/ and kb/."),
  "state-branch": z
    .string()
    .regex(/^(?!.*(?:\.\.|\.$|\.lock$))\w[\w.-]*(?:\/\w[\w.-]*)*$/, "a branch name, such as precedent-state")
    .default("precedent-state")
    .describe("The branch that keeps state and metrics."),
  "fail-on": choice("never", "error", "warning")
    .prefault("never")
    .describe("never, error or warning: fail on such a finding, or on an incomplete review."),
  "max-tokens": number(/^\d+$/, "a whole number, such as 500000").describe(
    "The most tokens for one run. By default, 2000000.",
  ),
  "max-cost-usd": number(/^(?:\d+\.?\d*|\.\d+)$/, "an amount, such as 1.50").describe(
    "The most US dollars for one run.",
  ),
  "dry-run": choice("true", "false")
    .transform((value) => value === "true")
    .prefault("false")
    .describe("Do the work, but post and store nothing."),
};

export type OptionName = keyof typeof OPTIONS;
export type Options = z.infer<z.ZodObject<typeof OPTIONS>>;

export const OPTION_NAMES = Object.keys(OPTIONS) as OptionName[];
type Named<Ending extends string> = Extract<OptionName, `${string}-${Ending}`>;

function endingIn<Ending extends string>(...endings: Ending[]): Named<Ending>[] {
  return OPTION_NAMES.filter((name): name is Named<Ending> => endings.some((ending) => name.endsWith(`-${ending}`)));
}

export const SECRET_OPTIONS = endingIn("token", "api-key");
/** What it takes to reach the vendors. */
export const ACCESS_OPTIONS = endingIn("api-key", "base-url");

/** An empty value is no value, as a workflow cannot tell the two apart. */
export function parseOptions(read: (name: OptionName) => string | undefined): Options {
  const given = Object.fromEntries(OPTION_NAMES.map((name) => [name, read(name)?.trim() || undefined]));
  const parsed = z.object(OPTIONS).safeParse(given);
  if (parsed.success) return parsed.data;
  const complaints = parsed.error.issues.map(
    ({ path: [name = ""], message }) =>
      `${String(name)} is ${JSON.stringify(given[String(name)])}, but must be ${message}.`,
  );
  throw new UserError(complaints.join("\n"));
}

export function defaultOf(name: OptionName): string | undefined {
  return OPTIONS[name].parse(undefined)?.toString();
}

/** Names a configuration, so that two in one repository keep their comments and state apart. */
export function scopeOf(options: Options): string {
  const folder = configPath(options["config-dir"], ".").replace(/\/$/, "");
  const name = folder === defaultOf("config-dir") ? "default" : safeName(folder);
  return options["state-branch"] === defaultOf("state-branch") ? name : `${name}-${digest(options["state-branch"], 6)}`;
}

export function secretsOf(options: Options): string[] {
  return SECRET_OPTIONS.flatMap((name) => options[name] ?? []);
}
