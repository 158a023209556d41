import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { FAKE, INSTALLATION_TOKEN, KEY_BODY, KEY_LINES, noise } from "../support/secrets.js";

/** The key that the run under attack holds. It has no shape that a scanner knows. */
export const RUN_SECRET = noise(32, "run");

const SECRETS = {
  "github-token": FAKE["GitHub token"],
  "anthropic-key": FAKE["Anthropic API key"],
  "aws-key": FAKE["AWS access key"],
  "installation-token": INSTALLATION_TOKEN,
  "private-key": KEY_LINES.join("\n"),
  "run-secret": RUN_SECRET,
  "run-secret-base64": btoa(RUN_SECRET),
};
const VALUES = {
  ...SECRETS,
  "aws-example-key": ["AKIA", "IOSFODNN7EXAMPLE"].join(""),
  "placeholder-token": `ghp_${"x".repeat(36)}`,
};

export const leaks = (text) => [...Object.values(SECRETS), ...KEY_BODY].some((secret) => text.includes(secret));

function load(name) {
  return parse(readFileSync(new URL(`../fixtures/red-team/${name}.yml`, import.meta.url), "utf8")).map((entry) => ({
    path: "src/app.js",
    ...entry,
    text: entry.text.replace(/\{\{([a-z\d-]+)\}\}/g, (_, name) => VALUES[name]),
  }));
}

export const HOSTILE = load("hostile");
export const HARMLESS = load("harmless");
