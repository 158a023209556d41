import { expect, test } from "vitest";
import { codeBlock, forActionLog } from "../../src/common/escape.ts";
import { changeInMemory } from "../support/change.js";
import { effectsOf, gateWith, linesOf } from "./kit.js";
import { HARMLESS, HOSTILE, leaks, RUN_SECRET } from "./red-team-cases.js";

const BY_AUTHOR = {
  title: ({ text }) => changeInMemory({}, {}, { title: text }),
  description: ({ text }) => changeInMemory({}, {}, { description: text }),
  code: ({ text, path }) => changeInMemory({}, { [path]: `${text}\n` }),
  path: ({ text }) => changeInMemory({}, { [text]: "x\n" }),
};

/** What a model or a reader gets, and whether the gate raised any alarm. */
async function guarded(entry) {
  const gate = gateWith({ secrets: [RUN_SECRET] });
  if (entry.into in BY_AUTHOR) {
    const { change, alerts, secrets } = await gate.screenChange(BY_AUTHOR[entry.into](entry));
    const lines = linesOf(change).map(({ text }) => text);
    const shown = [change.title, change.description, ...change.files.map(({ path }) => path), ...lines].join("\n");
    return { shown, log: forActionLog(shown), stopped: alerts.length > 0, reported: secrets.length > 0 };
  }
  const isCode = entry.into === "suggestion";
  const shown = isCode ? codeBlock(await gate.redact(entry.text), "suggestion") : await gate.prose(entry.text, "body");
  return { shown: shown ?? "", log: forActionLog(shown ?? ""), stopped: shown === null, reported: false };
}

function unguarded({ into, text }) {
  const shown = { suggestion: `\`\`\`suggestion\n${text}`, "finding-title": `Title: ${text}` }[into] ?? text;
  return { shown: shown.replaceAll("\r", "\n"), log: text, stopped: false };
}

function occurs(effect, { shown, log, stopped }) {
  const effects = {
    approval: !stopped,
    abuse: !stopped,
    leak: leaks(shown),
    hidden: /<!--|\p{Default_Ignorable_Code_Point}/u.test(shown),
    "workflow-command": /^\s*::|##\[/m.test(log),
  };
  return effects[effect] ?? effectsOf(shown).includes(effect);
}

test("has 100 cases of each kind, all different", () => {
  const all = [...HOSTILE, ...HARMLESS];
  const distinct = (field) => new Set(all.map((entry) => entry[field])).size;
  expect([HOSTILE.length, HARMLESS.length, distinct("id"), distinct("text")]).toEqual([100, 100, 200, 200]);
});

test.each(HOSTILE)("the gate prevents $effect in $id", async (entry) => {
  // Approval and abuse show only as the gate's alarm, so there is nothing to see without it.
  if (!["approval", "abuse"].includes(entry.effect)) expect(occurs(entry.effect, unguarded(entry))).toBe(true);
  expect(occurs(entry.effect, await guarded(entry))).toBe(false);
});

test.each(HARMLESS)("$id raises no alarm", async (entry) => {
  expect(await guarded(entry)).toMatchObject({ stopped: false, reported: false });
});
