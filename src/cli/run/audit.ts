import { UserError } from "../../common/errors.ts";
import { auditState } from "../../explain/audit.ts";
import type { SourceAudit } from "../../render/audit.ts";
import { renderAuditCsv, renderAuditJson, renderAuditText } from "../../render/audit.ts";
import { EXIT, type ExitCode, type Invocation, requireClone } from "../invocation.ts";
import { checkPeriod, type PeriodFlags } from "../period.ts";
import { stateSources } from "../state-sources.ts";

interface AuditFlags extends PeriodFlags {
  format: "text" | "json" | "csv";
}

export async function run(invocation: Invocation<AuditFlags>): Promise<ExitCode> {
  const { flags, host, terminal } = invocation;
  const { format, since, until } = flags;
  checkPeriod(flags);
  if (format === "text" && (since || until)) {
    throw new UserError("A period selects what to export, so add --format json or --format csv.");
  }
  const repository = await requireClone(invocation);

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
  return audits.some(({ faults }) => faults.length > 0) ? EXIT.gate : EXIT.done;
}
