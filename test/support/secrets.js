/** Made-up secrets in the shapes of real ones, built from pieces so that no scanner finds one here. */

import { createHash } from "node:crypto";
import { times } from "./times.js";

/** Letters and digits that look random and are the same on every run. */
export function noise(length, seed = "") {
  const bytes = createHash("shake256", { outputLength: length * 2 }).update(`${seed}:${length}`);
  return bytes
    .digest("base64")
    .replace(/[^A-Za-z\d]/g, "")
    .slice(0, length);
}

export const FAKE = {
  "GitHub token": ["ghp", noise(36)].join("_"),
  "AWS access key": ["AK", "IA", noise(16).toUpperCase()].join(""),
  "Anthropic API key": ["sk", "ant", "api03", `${noise(93)}AA`].join("-"),
  "OpenAI API key": ["sk", "proj", noise(120)].join("-"),
  "Slack token": ["xoxb", "2749183650", noise(24)].join("-"),
  "Stripe API key": ["sk", "live", noise(30)].join("_"),
  "npm token": ["npm", noise(36, "npm")].join("_"),
  "GitLab token": ["glpat", noise(20)].join("-"),
};
export const INSTALLATION_TOKEN = ["ghs", "15368", `eyJ${noise(33)}.${noise(380)}.${noise(86)}`].join("_");

export const KEY_BODY = [...times(12, (line) => noise(64, line)), `${noise(10)}==`];
export const keyMarker = (word) => `-----${word} RSA ${"PRIVATE"} KEY-----`;
export const KEY_LINES = [keyMarker("BEGIN"), ...KEY_BODY, keyMarker("END")];
