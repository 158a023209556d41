import type { ReviewSettings } from "../contract/settings.ts";
import type { ReviewContext } from "./context.ts";

export interface Profile {
  /** The challenger's score, out of 10, below which the author is spared a finding. */
  leastWorth: number;
  /** Characters of related code for a change of 2,500. It grows with the square root of the change's size. */
  relatedCharacters: number;
  /** Each turn sends the whole prompt again. With none, the role has no tools. */
  toolTurns: { reviewer: number; challenger: number };
}

/** All that a profile decides in code: the trade between noise, recall and cost. */
const PROFILES: Record<ReviewSettings["profile"], Profile> = {
  quiet: { leastWorth: 6, relatedCharacters: 4000, toolTurns: { reviewer: 0, challenger: 1 } },
  balanced: { leastWorth: 4, relatedCharacters: 5000, toolTurns: { reviewer: 0, challenger: 1 } },
  thorough: { leastWorth: 0, relatedCharacters: 12_000, toolTurns: { reviewer: 3, challenger: 3 } },
};

export function profileOf({ contract }: ReviewContext): Profile {
  return PROFILES[contract.review.settings.profile];
}
