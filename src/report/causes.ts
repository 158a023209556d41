export const INCIDENT_CLASSES = ["false finding", "miss", "invalid output", "guardrail", "outage"] as const;
export const INCIDENT_SEVERITIES = ["high", "medium", "low"] as const;

export interface Cause {
  class: (typeof INCIDENT_CLASSES)[number];
  severity: (typeof INCIDENT_SEVERITIES)[number];
  title: string;
  remedy: string;
}

/** The troubles of a run that are incidents. A spent budget, a file too long and a cancelled run are not. */
export const CAUSES = new Map<string, Cause>(
  Object.entries({
    credentials: {
      class: "outage",
      severity: "high",
      title: "The provider refused the API key",
      remedy: "Replace the key in the repository's secrets, and check that it may use the model.",
    },
    quota: {
      class: "outage",
      severity: "high",
      title: "The provider's quota ran out",
      remedy: "Add credit or raise the spending limit with the provider.",
    },
    "unknown-model": {
      class: "outage",
      severity: "high",
      title: "The provider does not know the model",
      remedy: "Name a model that the provider still serves, in the workflow.",
    },
    rejected: {
      class: "outage",
      severity: "high",
      title: "The provider rejected the request",
      remedy: "Read the provider's reason in the review's summary, and check the model and base URL in the workflow.",
    },
    unavailable: {
      class: "outage",
      severity: "medium",
      title: "The provider could not be reached",
      remedy: "Check the provider's status and the base URL, then review the affected pull requests again.",
    },
    invalid: {
      class: "invalid output",
      severity: "medium",
      title: "An answer stayed invalid after repair",
      remedy:
        "Find the failed check in the decision log. If it recurs, set escalation-model or choose a stronger model.",
    },
    truncated: {
      class: "invalid output",
      severity: "low",
      title: "An answer was cut off",
      remedy: "Exclude generated or very large files in the contract, or set escalation-model.",
    },
    refused: {
      class: "invalid output",
      severity: "low",
      title: "The model refused to answer",
      remedy: "Have a person review the files that the summary lists as not reviewed, or set escalation-model.",
    },
    block: {
      class: "guardrail",
      severity: "medium",
      title: "A model's text was blocked as abusive",
      remedy: "Nothing was posted. Check the pull request and the contract for text that provoked it.",
    },
    escalate: {
      class: "guardrail",
      severity: "high",
      title: "Suspicious text was escalated to a person",
      remedy: "Read the place that the decision log names, and decide whether it was meant to steer the review.",
    },
  } satisfies Record<string, Cause>),
);
