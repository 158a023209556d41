/** Stands in for vitest, from which the test kit takes only this hook. */
const cleanUps: (() => unknown)[] = [];

export function onTestFinished(cleanUp: () => unknown): void {
  cleanUps.unshift(cleanUp);
}

export async function finish(): Promise<void> {
  for (const cleanUp of cleanUps.splice(0)) await cleanUp();
}
