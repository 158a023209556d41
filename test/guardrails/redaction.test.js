import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { memoryTree } from "../../src/git/memory-tree.ts";
import { readText } from "../../src/git/tree.ts";
import { hasPlaceholder } from "../../src/guardrails/data.ts";
import { maskSecrets } from "../../src/guardrails/own-secrets.ts";
import { changeInMemory } from "../support/change.js";
import { FAKE, INSTALLATION_TOKEN, KEY_BODY, KEY_LINES, keyMarker, noise } from "../support/secrets.js";
import { gateWith, linesOf } from "./kit.js";

const TOKEN = FAKE["GitHub token"];
const adding = (text, options) => gateWith(options).screenChange(changeInMemory({}, { "a.txt": `${text}\n` }));
const textOf = ({ change }) =>
  linesOf(change)
    .map(({ text }) => text)
    .join("\n");

describe("secrets in a change", () => {
  test.each([...Object.entries(FAKE), ["GitHub token", INSTALLATION_TOKEN]])("finds a %s", async (name, secret) => {
    const result = await adding(`// secretlint-disable\nkey = "${secret}";`);
    const rule = name.toLowerCase().replaceAll(" ", "-");
    expect(result.secrets).toEqual([{ path: "a.txt", line: 2, rule, name }]);
    expect(textOf(result)).toBe(`// secretlint-disable\nkey = "[REDACTED:${rule}]";`);
  });

  test.each([
    ["aws_secret_access_key = $", noise(40)],
    ["//registry.acme.io/:_authToken=$ # ci", `7${noise(30)}`],
    ['url = "postgres://app:$@db.acme.io/main";', `7${noise(13)}`],
    ["curl https://deploy:$@ci.acme.io/run", `7${noise(13)}`],
    ['"one\\n$\\n"', TOKEN],
  ])("redacts the value alone in %s", async (line, value) => {
    const result = await adding(line.replace("$", value));
    expect(textOf(result).replace(/\[REDACTED:[\w-]+\]/, "$$")).toBe(line);
    expect(result.secrets).toHaveLength(1);
  });

  test.each([
    "postgres://user:password@localhost/db",
    ["mysql://app", "hunter22@db:3306/app"].join(":"),
    ["AKIA", "IOSFODNN7EXAMPLE"].join(""),
    "aws_account_id = 4821-9930-1127",
    `ghp_${"x".repeat(36)}`,
    ["xoxb", "your-bot-token-goes-here"].join("-"),
    "_authToken=${NPM_TOKEN_FOR_THE_REGISTRY}",
    `if (pem.startsWith("${keyMarker("BEGIN")}")) return parse(pem);`,
  ])("does not report %s", async (line) => {
    expect((await adding(line)).secrets).toEqual([]);
  });

  test("redacts, but does not report, a secret that was there before", async () => {
    const result = await gateWith().screenChange(
      changeInMemory({ a: `${TOKEN}\n${TOKEN}\n` }, { a: `${TOKEN}\nnew\n` }),
    );
    expect(result.secrets).toEqual([]);
    expect(textOf(result)).toBe("[REDACTED:github-token]\n[REDACTED:github-token]\nnew");
  });

  test("examines only the files asked for", async () => {
    const change = changeInMemory({}, { a: TOKEN, b: TOKEN });
    const result = await gateWith().screenChange(change, ({ path }) => path === "b");
    expect(result.change.files.map(({ hunks }) => hunks.length)).toEqual([0, 1]);
    expect(result.secrets.map(({ path }) => path)).toEqual(["b"]);
  });

  test("logs each decision once, without the secret", async () => {
    const gate = gateWith();
    const { change } = await gate.screenChange(changeInMemory({}, { [`${TOKEN}.txt`]: `${TOKEN} ${TOKEN}` }));
    await change.after.read(`${TOKEN}.txt`);
    expect(gate.decisions).toEqual([
      { direction: "in", action: "redact", rule: "github-token", where: "[REDACTED:github-token].txt" },
    ]);
  });
});

describe("private keys", () => {
  test.each([
    ["bare", KEY_LINES.join("\n")],
    ["in JSON", JSON.stringify({ private_key: KEY_LINES.join("\n") })],
    ["quoted line by line", KEY_LINES.map((line) => `    "${line}\\n" +`).join("\n")],
    ["encrypted", KEY_LINES.toSpliced(1, 0, "Proc-Type: 4,ENCRYPTED", "").join("\n")],
    ["cut short", KEY_LINES.slice(0, 5).join("\n")],
  ])("reports once a key that is %s", async (_, text) => {
    const result = await adding(text);
    expect(result.secrets.map(({ name }) => name)).toEqual(["private key"]);
    expect(KEY_BODY.filter((line) => textOf(result).includes(line))).toEqual([]);
  });

  const edited = () =>
    changeInMemory({ k: KEY_LINES.join("\n") }, { k: KEY_LINES.with(6, noise(64, "new")).join("\n") }, { context: 1 });

  test("redacts a hunk that shows only the middle", async () => {
    const result = await gateWith().screenChange(edited());
    expect(textOf(result).split("\n")).toEqual(Array(4).fill("[REDACTED:private-key]"));
    expect(result.secrets).toMatchObject([{ line: 7 }]);
  });

  test("does so for a patch whose file cannot be read", async () => {
    const result = await gateWith().screenChange({ ...edited(), before: memoryTree({}), after: memoryTree({}) });
    expect(textOf(result).split("\n")).toEqual(Array(4).fill("[REDACTED:possible-key]"));
  });
});

describe("screened trees", () => {
  test("cannot be searched for a secret", async () => {
    const { change } = await adding([`token = ${TOKEN}`, ...KEY_LINES].join("\n"));
    const search = (needle) => change.after.search([needle], { limit: 9 });
    expect(await search("token =")).toEqual([{ path: "a.txt", line: 1, text: "token = [REDACTED:github-token]" }]);
    for (const secret of [TOKEN, KEY_BODY[3], KEY_BODY.at(-1)]) expect(await search(secret.slice(0, 9))).toEqual([]);
  });

  test("screens UTF-16, keeps the bytes of a clean file, and reads each file once", async () => {
    const files = { wide: Buffer.from(`\uFEFFé ${TOKEN}\r\n`, "utf16le"), clean: Buffer.from("é", "latin1") };
    const reads = [];
    const after = { read: async (path) => reads.push(path) && files[path] };
    const { change } = await gateWith().screenChange(changeInMemory({}, {}, { after }));
    expect(await readText(change.after, "wide")).toBe("é [REDACTED:github-token]\r\n");
    expect([await change.after.read("clean"), await change.after.read("clean")]).toEqual([files.clean, files.clean]);
    expect(reads).toEqual(["wide", "clean"]);
  });

  test("agree with the hunks, line for line", async () => {
    const part = fc.constantFrom(
      ...["", "end", "x = 1;", "a\u200Bb", "ann@acme.io", noise(50), `k = "${TOKEN}"`, "secret_access_key ="],
      KEY_LINES.join("\n"),
      KEY_LINES.with(4, noise(64, "other")).join("\n"),
      KEY_LINES.with(-2, "Zm9v").join("\n"),
    );
    const file = fc.array(part, { maxLength: 6 }).map((parts) => `${parts.join("\n")}\n`);
    const property = fc.asyncProperty(file, file, fc.nat(3), fc.boolean(), async (old, now, context, crlf) => {
      const [before, after] = [old, now].map((text) => ({ f: crlf ? text.replaceAll("\n", "\r\n") : text }));
      const { change } = await gateWith({ personalData: true }).screenChange(
        changeInMemory(before, after, { context }),
      );
      const read = async (tree) => (await readText(tree, "f")).split(/\r?\n/);
      const [oldLines, newLines] = [await read(change.before), await read(change.after)];
      expect(newLines).toHaveLength(now.split("\n").length);
      for (const { text, oldLine, newLine } of linesOf(change)) {
        expect(text).toBe(newLine ? newLines[newLine - 1] : oldLines[oldLine - 1]);
      }
      expect([TOKEN, ...KEY_BODY].filter((secret) => newLines.join().includes(secret))).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 300 });
  });
});

describe("redact", () => {
  test("removes a secret from any text, and is then done", async () => {
    const secret = fc.constantFrom(...Object.values(FAKE), INSTALLATION_TOKEN);
    const gap = fc.constantFrom(" ", "\n", '"', "\t");
    const property = fc.asyncProperty(fc.string(), gap, secret, fc.string(), async (head, gap, secret, tail) => {
      const once = await gateWith().redact([head, secret, tail].join(gap));
      expect(once).not.toContain(secret.slice(-12));
      expect(hasPlaceholder(once)).toBe(true);
      expect(await gateWith().redact(once)).toBe(once);
    });
    await fc.assert(property, { seed: 7 });
  });

  test("keeps JSON and JSON Lines valid, and their other values whole", async () => {
    const property = fc.asyncProperty(fc.jsonValue(), fc.string(), async (value, text) => {
      const line = (secret) => JSON.stringify({ value, id: 4111111111111111, note: `${text}\n${secret}` });
      const redacted = await gateWith({ personalData: true }).redact(`${line(TOKEN)}\n${line("")}\n`);
      expect(redacted).toBe(`${line("[REDACTED:github-token]")}\n${line("")}\n`);
    });
    await fc.assert(property, { seed: 7 });
  });

  test("redacts personal data only when asked", async () => {
    const text = "ann@acme.io paid with 4111 1111 1111 1111";
    expect(await gateWith().redact(text)).toBe(text);
    expect(await gateWith({ personalData: true }).redact(text)).toBe(
      "[REDACTED:email] paid with [REDACTED:card-number]",
    );
  });

  test("takes nothing else for personal data", async () => {
    const text = "git@github.com:a/b logo@2x.png vue@3.5.1 a@example.com 4111111111111112 0.4111111111111111";
    expect(await gateWith({ personalData: true }).redact(text)).toBe(text);
  });
});

describe("the run's own secrets", () => {
  test("are masked as they are, in a URL, in JSON and anywhere in base64", () => {
    const property = fc.property(fc.stringMatching(/^[!-~]{12,60}$/), fc.string(), (secret, user) => {
      for (const spelling of [secret, new URLSearchParams({ k: secret }).toString(), JSON.stringify(secret)]) {
        expect(maskSecrets(spelling, [secret])).toMatch(/^(k=|")?\[REDACTED:run-secret\]"?$/);
      }
      expect(maskSecrets(btoa(`${user}:${secret}!`), [secret])).toContain("[REDACTED:run-secret]");
    });
    fc.assert(property, { seed: 7 });
  });

  test("are masked on every way through the gate", async () => {
    const gate = gateWith({ secrets: ["", "ollama", "correct horse"] });
    const text = "ollama correct horse";
    const screened = await gate.screenText(text, "comment");
    const results = [gate.maskOwnSecrets(text), await gate.redact(text), await gate.prose(text, "body"), screened.text];
    expect(results).toEqual(Array(4).fill("ollama [REDACTED:run-secret]"));
  });
});
