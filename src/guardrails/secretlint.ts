import { once } from "../common/memo.ts";

/** What one of secretlint's rules matched. */
export interface Report {
  /** The rule's name without its prefix, such as `github`. */
  source: string;
  messageId: string;
  start: number;
  value: string;
}

/**
 * `filter-comments` would let a change switch redaction off. `gcp` reads files from the disk, and its keys are private
 * keys, which private-keys.ts finds in more shapes than `privatekey` does.
 */
const LEFT_OUT = /-(?:filter-comments|gcp|privatekey)$/;

const loaded = once(load);

async function load(): Promise<(content: string) => Promise<Report[]>> {
  const [{ lintSource }, { rules }, { secretLintProfiler }] = await Promise.all([
    import("@secretlint/core"),
    import("@secretlint/secretlint-rule-preset-recommend"),
    import("@secretlint/profiler"),
  ]);
  // It is on by default, and keeps a hundred performance marks for every call.
  secretLintProfiler.setEnabled(false);
  const scanners = rules.filter((rule) => !LEFT_OUT.test(rule.meta.id));

  return async (content) => {
    const reports: Report[] = [];
    // Reports are taken as they are made, because secretlint's own search for duplicates is quadratic.
    const listening = scanners.map((rule): typeof rule => ({
      ...rule,
      create: (context, options) =>
        rule.create(
          {
            ...context,
            report({ range: [from, to], message: { messageId, data } }) {
              // Some rules give the range of the value's label, so the value is looked up from there.
              const value = String(Object.values(data ?? {})[0] ?? content.slice(from, to));
              const source = rule.meta.id.replace("@secretlint/secretlint-rule-", "");
              const start = content.indexOf(value, from);
              reports.push(
                start < 0
                  ? { source, messageId, start: from, value: content.slice(from, to) }
                  : { source, messageId, start, value },
              );
            },
          },
          options,
        ),
    }));
    await lintSource({
      // One name for every text, so that a line is judged alike everywhere. This one turns on the `_authToken` rule.
      source: { content, filePath: ".npmrc", contentType: "text" },
      options: {
        noPhysicFilePath: true,
        config: { rules: listening.map((rule) => ({ id: rule.meta.id, rule, options: { enableIDScanRule: true } })) },
      },
    });
    return reports;
  };
}

export async function runSecretlint(content: string): Promise<Report[]> {
  return (await loaded())(content);
}
