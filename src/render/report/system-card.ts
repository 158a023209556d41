import { plural } from "../../common/text.ts";
import type { ReviewSettings } from "../../contract/settings.ts";
import type { Report } from "../../report/report.ts";
import type { RunMetrics } from "../../state/metrics.ts";
import { type Block, heading, paragraph, table } from "./blocks.ts";
import { ownersOf } from "./incidents.ts";
import { describeCoverage, dropAlerts, headline } from "./overview.ts";
import { UNKNOWN } from "./quantities.ts";

interface CardFacts {
  scope: string;
  /** The review contract on the default branch. */
  contract: { settings: ReviewSettings; digest: string };
  /** The configuration's latest runs, oldest first. */
  latest: RunMetrics[];
  /** The providers for which the workflow sets a base URL. The address may be private, so it is not shown. */
  gateways: string[];
  today: string;
}

const PURPOSE =
  "Precedent reviews this repository's pull requests under a contract that the team checks in, proposes " +
  "refactorings on request, and turns the team's reactions into knowledge-base pull requests. A model proposes " +
  "findings. Code checks each against the diff, and decides the verdict and every write. People decide what is merged.";

const SHARED =
  "Where the token may write there, pull requests that propose an entry, with the comments and links behind it.";

const LIMITS = [
  "It misses real faults and raises false ones. A clean review is no proof that a change is correct or secure.",
  "A review reads code and does not run it. Excluded, binary and generated files are not reviewed.",
  "Redaction and the detection of prompt injection go by patterns, and can miss what has an unusual form.",
  "Without a model key, as on a fork's pull request, only the pattern scanner runs.",
  "Acceptance measures how the team reacted, and a miss counts only when a person points it out.",
  "Costs are worked out from token counts and listed prices, and are not the provider's bill.",
];

/** `report` covers this configuration alone. */
export function systemCard(facts: CardFacts, report: Report): Block[] {
  const { owners, review_by, profile, knowledge: shared } = facts.contract.settings;
  const last = facts.latest.findLast(({ command }) => command === "review") ?? facts.latest.at(-1);
  const overdue: Block[] =
    review_by && review_by < facts.today
      ? [{ kind: "alert", text: `The owners' review of the contract was due on ${review_by}.` }]
      : [];
  const size = last && `${plural(last.knowledge.entries, "entry", "entries")}, ${last.knowledge.local} local`;
  const roles = rolesOf(facts.latest);
  return [
    { kind: "title", text: `System card: Precedent${facts.scope === "default" ? "" : ` (${facts.scope})`}` },
    ...overdue,
    ...dropAlerts(report),
    heading("Purpose"),
    paragraph(PURPOSE),
    heading("Owners and versions"),
    table(
      ["Item", "Value"],
      [
        ["Owners", ownersOf(owners)],
        ["Review by", review_by ?? "no date set"],
        ["Contract", `${facts.contract.digest} (profile: ${profile})`],
        ["Knowledge base, as last used", last ? `${last.versions.kb} (${size})` : UNKNOWN],
        ["Shared knowledge bases", shared.join(", ") || "none"],
        ["Precedent, as last run", last?.versions.precedent ?? UNKNOWN],
      ],
    ),
    heading("Models"),
    roles.length > 0
      ? table(["Role", "Model", "Prompt", "Answer schema", "Last seen"], roles)
      : paragraph("No run has asked a model yet."),
    heading("What data goes where"),
    table(["To", "What"], dataFlows(facts)),
    heading("Known limits"),
    { kind: "list", items: LIMITS },
    heading("Current figures"),
    paragraph(describeCoverage(report), "The", { text: "dashboard", target: "README.md" }, "has the rest."),
    ...(report.period ? [headline(report)] : []),
  ];
}

function rolesOf(latest: RunMetrics[]): string[][] {
  const rows = latest.flatMap(({ roles, versions: { prompts, schemas }, time }) =>
    Object.entries(roles).map(([role, { model }]) => [
      role,
      model,
      prompts[role] ?? UNKNOWN,
      schemas[role] ?? UNKNOWN,
      time.slice(0, 10),
    ]),
  );
  return [...new Map(rows.map((row) => [row[0], row])).values()];
}

function dataFlows({ contract, latest, gateways }: CardFacts): string[][] {
  const { exclude, redact_personal_data, knowledge: shared } = contract.settings;
  const providers = latest.flatMap(({ roles }) => Object.values(roles).map(({ model }) => model.split("/")[0] ?? ""));
  const recipients = [...new Set(providers)].map((provider) =>
    provider === "compatible" || gateways.includes(provider)
      ? `${provider}, at the base URL in the workflow`
      : provider,
  );
  const hidden = redact_personal_data ? "Secrets, e-mail addresses and card numbers" : "Secrets";
  const withheld = exclude.length > 0 ? ` Never sent: ${exclude.join(", ")}.` : "";
  return [
    [
      `The model provider (${recipients.join("; ") || "none so far"})`,
      "The diff, related code, the pull request's title and description, replies in review threads, the contract and " +
        `knowledge entries, and for a refactoring the output of its checks. ${hidden} are redacted first.${withheld}`,
    ],
    [
      "The pull request",
      "Comments, a summary, labels and suggested changes. Proposals come as pull requests of their own.",
    ],
    [
      "This branch",
      "Findings with the code that they quote, decision logs, lessons and metrics, with secrets redacted and no whole " +
        "prompts. Whoever can read the repository can read them.",
    ],
    ["The workflow run", "A log, a job summary and result files, which may quote findings and their code."],
    ...(shared.length > 0 ? [["The shared knowledge bases", SHARED]] : []),
    ["Anywhere else", "Nothing. Precedent has no server and no telemetry."],
  ];
}
