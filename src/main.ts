/** The bundle's two entry points. Each loads only its own half. */

export async function runAction(): Promise<void> {
  await (await import("./action/main.ts")).main();
}

export async function runCli(): Promise<void> {
  process.exitCode = await (await import("./cli/main.ts")).main(process.argv.slice(2));
}
