/** The Action on the fake GitHub: ten files, one finding, and a state branch with a history. */
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { syntheticState } from "../../test/report/synthetic.js";
import type { Change } from "./changes.ts";
import { events, findingOn, linesIn, reviewed, ruling, runAction, startFakeGitHub, startFakeModels } from "./kit.ts";
import type { Request } from "./model.ts";

interface ActionRun {
  /** From start to exit. */
  seconds: number;
  /** While the fake was working on an answer. */
  fakeSeconds: number;
  /** Without the fake's time and the model's. Any pause between writes counts. */
  ownSeconds: number;
  roundTrips: number;
  requests: number;
}

type Span = [start: number, end: number];

const STATE = "refs/heads/precedent-state";
/** Long enough for calls that are made side by side to overlap, so that round trips can be counted. */
const MODEL_DELAY_MS = 100;

/** Returns a function that opens a new pull request and has it reviewed, on the same history each time. */
export async function prepareAction(change: Change, pastRuns: number): Promise<() => Promise<ActionRun>> {
  const github = await startFakeGitHub(change);
  const tip = importHistory(github, pastRuns);
  let [thinking, serving]: Span[][] = [[], []];

  const models = await startFakeModels(async (request: Request) => {
    const start = performance.now();
    await sleep(MODEL_DELAY_MS);
    thinking.push([start, performance.now()]);
    return request.role === "reviewer" ? oneFinding(request) : ruling()(request);
  });
  github.intercept(async (request: { proceed(): Promise<unknown> }) => {
    const start = performance.now();
    await request.proceed();
    serving.push([start, performance.now()]);
  });

  return async () => {
    github.setBranch("precedent-state", tip);
    const pull = github.openPull({ head: "feature" });
    [thinking, serving, github.requests.length] = [[], [], 0];
    const start = performance.now();
    // A runner is new each time, so there is no compiled code to reuse.
    const { code, log } = await runAction(github, events.pull(pull, "opened"), {
      models,
      env: { NODE_COMPILE_CACHE: undefined },
    });
    const seconds = (performance.now() - start) / 1000;
    assert.deepEqual([code, pull.threads.length], [0, 1], log);
    assert.notEqual(github.sha(STATE), tip, "The run saved no state.");

    return {
      seconds,
      fakeSeconds: secondsIn(serving),
      ownSeconds: seconds - secondsIn([...thinking, ...serving]),
      roundTrips: merge(thinking).length,
      requests: github.requests.length,
    };
  };
}

function oneFinding({ prompt }: Request): object {
  return reviewed(findingOn(linesIn(prompt).find(({ sign }: { sign: string }) => sign === "+")));
}

/** Writes the past runs' metrics, outcomes and lessons as one commit, and returns its id. */
function importHistory({ dir, bare }: { dir: string; bare: Bare }, runs: number): string {
  const message = "Record past runs\n\nPrecedent-Write: benchmark\n";
  const data = (text: string): string => `data ${Buffer.byteLength(text)}\n${text}\n`;
  const files = [["README.md", "# Precedent's state\n"], ...syntheticState(runs)];
  const input = [
    `commit ${STATE}\ncommitter Bench <bench@example.com> 0 +0000\n${data(message)}`,
    ...files.map(([path, text]) => `M 100644 inline ${path}\n${data(text)}`),
  ].join("");
  execFileSync("git", ["-C", dir, "fast-import", "--quiet"], { input });
  return bare.ref(STATE);
}

interface Bare {
  ref(name: string): string;
}

function secondsIn(spans: Span[]): number {
  return merge(spans).reduce((sum, [start, end]) => sum + end - start, 0) / 1000;
}

function merge(spans: Span[]): Span[] {
  const merged: Span[] = [];
  for (const [start, end] of spans.toSorted(([a], [b]) => a - b)) {
    const last = merged.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else merged.push([start, end]);
  }
  return merged;
}
