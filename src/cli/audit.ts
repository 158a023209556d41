import type { Command } from "commander";
import { UserError } from "../common/errors.ts";
import { findRepository } from "../git/repository.ts";
import type { SourceAudit } from "../render/audit.ts";
import { addFlags, type Cli, EXIT, formatFlag, hostOf } from "./flags.ts";
import { addPeriodFlags } from "./period.ts";
import { stateSources } from "./state-sources.ts";

interface AuditFlags {
  format: "text" | "json" | "csv";
  since?: string;
  until?: string;
}

export function addAudit({ program, terminal, exit }: Cli): void {
  const command = addPeriodFlags(program.command("audit"))
    .description("Verify the decision logs, and export them as JSON or CSV.")
    .addOption(formatFlag("text", "json", "csv"));

  addFlags(command, ["state-branch"]).action(async ({ format, since, until }: AuditFlags, invoked: Command) => {
    if (since && until && since > until) throw new UserError(`--since ${since} is after --until ${until}.`);
    if (format === "text" && (since || until)) {
      throw new UserError("A period selects what to export, so add --format json or --format csv.");
    }
    const { auditState } = await import("../explain/audit.ts");
    const { renderAuditCsv, renderAuditJson, renderAuditText } = await import("../render/audit.ts");
    const host = await hostOf(invoked, terminal);
    const repository = await findRepository(process.cwd(), host.env);
    if (!repository) throw new UserError("Run audit in a clone of the repository that Precedent reviews.");

    const isExported = ({ time }: { time: string }): boolean =>
      format !== "text" && (!since || time >= since) && (!until || time.slice(0, 10) <= until);
    const audits: SourceAudit[] = [];
    for (const { name, tree } of await stateSources(host, repository, { needsRemote: true })) {
      audits.push({ source: name, ...(await auditState(tree, isExported)) });
    }

    if (format === "text") terminal.show(renderAuditText(audits));
    else {
      terminal.print(format === "csv" ? renderAuditCsv(audits) : renderAuditJson(audits));
      terminal.info(renderAuditText(audits).trimEnd());
    }
    exit(audits.some(({ faults }) => faults.length > 0) ? EXIT.gate : EXIT.done);
  });
}
