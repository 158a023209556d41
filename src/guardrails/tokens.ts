import { type Report, runSecretlint } from "./secretlint.ts";
import type { Span } from "./spans.ts";

/** Everything that secretlint finds holds a long run of token characters, or a password in a URL. */
const CANDIDATE = /(?<![\w+/=-])[\w+/=-]{20}|:[^\s@]{1,256}@/;
/** No rule matches across this, so a line is judged the same in a hunk as in its file. */
const SEPARATOR = "\n\0\n";

/** Shapes that secretlint knows only in part. */
const MORE_SHAPES: [source: string, pattern: RegExp][] = [
  ["github", /(?<![\w-])ghs_[A-Za-z\d]+_eyJ[\w.-]{30,}[\w-]/g],
  ["github", /(?<=:\/\/)\w{20,255}(?=:x-oauth-basic@)/g],
  ["anthropic", /(?<![\w-])sk-ant-[a-z]+\d\d-[\w-]{80,}/g],
  ["openai", /(?<![\w-])sk-(?:proj|svcacct|admin)-[\w-]{80,}/g],
];

/** By message id or rule. Any other rule's secret is named after the rule. */
const NAMES: Record<string, string> = {
  AWSAccessKeyID: "AWS access key",
  AWSSecretAccessKey: "AWS secret key",
  IncomingWebhook: "Slack webhook",
  anthropic: "Anthropic API key",
  basicauth: "URL password",
  "database-connection-string": "database password",
  github: "GitHub token",
  gitlab: "GitLab token",
  "hashicorp-vault": "Vault token",
  huggingface: "Hugging Face token",
  npm: "npm token",
  openai: "OpenAI API key",
  sendgrid: "SendGrid API key",
  stripe: "Stripe API key",
  "1password": "1Password token",
};

const MADE_UP_TOKEN = /example|sample|dummy|placeholder|redacted|your[_-]|[_-](?:fake|mock)|x{6}|0{8}|abcdefg|1234567/i;
const MADE_UP_PASSWORD = /pass|pwd|secret|token|test|example|change|dummy|fake|your|xxx|[<>[\]{}*$]|%[sv]|\.\.\./i;
const MADE_UP_HOST = /^(?:[^.]*|127\..*|0\.0\.0\.0|(?:.*\.)?(?:example(?:\.\w+)?|test|invalid|local|localhost))$/i;

/** Tokens, API keys and passwords. One that is plainly made up has no `name`: it is hidden, but is not a leak. */
export async function findTokens(text: string): Promise<Span[]> {
  const lines: { offset: number; at: number }[] = [];
  let offset = 0;
  let content = "";
  for (const line of text.split("\n")) {
    if (CANDIDATE.test(line)) {
      content += SEPARATOR;
      lines.push({ offset, at: content.length });
      content += line;
    }
    offset += line.length + 1;
  }
  if (content === "") return [];

  const reports = [...(await runSecretlint(content)), ...findMoreShapes(content)];
  let index = 0;
  return reports
    .flatMap(toSpan)
    .sort((a, b) => a.start - b.start)
    .map((span) => {
      while ((lines[index + 1]?.at ?? Infinity) <= span.start) index++;
      const shift = (lines[index]?.offset ?? 0) - (lines[index]?.at ?? 0);
      return { ...span, start: span.start + shift, end: span.end + shift };
    });
}

function findMoreShapes(content: string): Report[] {
  return MORE_SHAPES.flatMap(([source, pattern]) =>
    Array.from(content.matchAll(pattern), ({ index, 0: value }) => ({ source, messageId: "", start: index, value })),
  );
}

function toSpan({ source, messageId, start, value }: Report): Span[] {
  const name = NAMES[messageId] ?? NAMES[source] ?? `${source.charAt(0).toUpperCase()}${source.slice(1)} token`;
  const span = (from: number, secret: string, isLeak: boolean): Span[] => {
    const rule = name.toLowerCase().replaceAll(" ", "-");
    return [{ start: from, end: from + secret.length, rule, name: isLeak ? name : undefined }];
  };

  if (name.endsWith("password")) {
    const [, prefix = "", password = "", host = ""] = /^(.*?\/\/[^:]*:)([^@]+)@([\w.-]*)/.exec(value) ?? [];
    const isLeak = !MADE_UP_HOST.test(host) && !MADE_UP_PASSWORD.test(password) && !/^[a-z_-]+$/.test(password);
    return span(start + prefix.length, password, isLeak);
  }
  // The scan for AWS key ids also reports ids of accounts, users and roles, which open nothing.
  if (messageId === "AWSAccountID" || (messageId === "AWSAccessKeyID" && !/^A[KS]IA/.test(value))) return [];
  if (messageId === "Npmrc_authToken") {
    // This rule takes whatever stands in the token's place, such as a variable and the rest of the line.
    const [, quote = "", token = ""] = /^(["']?)([\w+/=.-]{16,})/.exec(value) ?? [];
    return /\d/.test(token) ? span(start + quote.length, token, looksRandom(token)) : [];
  }
  return span(start, value, looksRandom(value));
}

function looksRandom(token: string): boolean {
  const body = token.replace(/^(?:[a-z]+[_-])+/, "");
  return body.length >= 16 && new Set(body).size >= 8 && !MADE_UP_TOKEN.test(token);
}
