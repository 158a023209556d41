import type { Side } from "../common/vocabulary.ts";

export interface PullRequest {
  number: number;
  title: string;
  body: string;
  url: string;
  author: string;
  state: "open" | "closed" | "merged";
  draft: boolean;
  labels: string[];
  base: { ref: string; sha: string };
  head: { ref: string; sha: string };
  fromFork: boolean;
  updatedAt: string;
}

/** A bot's login ends in `[bot]`, whichever API named it. */
export interface Author {
  login: string;
  isBot: boolean;
}

export interface Comment {
  id: string;
  url: string;
  body: string;
  author: Author;
  /** Written by the identity that this run's token has. */
  isOwn: boolean;
  createdAt: string;
  thumbsUp: string[];
  thumbsDown: string[];
}

export interface Thread {
  id: string;
  path: string;
  /** Null once the thread is outdated. */
  line: number | null;
  isOutdated: boolean;
  /** Null while the thread is open. */
  resolvedBy: (Author & { isSelf: boolean }) | null;
  /** The commit, line and hunk that the first comment was written on. */
  original: { commit: string | null; line: number | null; diffHunk: string };
  comments: Comment[];
}

export interface SubmittedReview {
  author: Author;
  state: "APPROVED" | "CHANGES_REQUESTED" | "COMMENTED" | "DISMISSED";
  commit: string | null;
  submittedAt: string;
  /** What it says apart from its inline comments, if anything. */
  comment: Comment | null;
}

export interface LabelEvent {
  label: string;
  action: "added" | "removed";
  actor: Author;
  at: string;
}

/** Everything that has been said on a pull request, each list oldest first. */
export interface Discussion {
  comments: Comment[];
  threads: Thread[];
  reviews: SubmittedReview[];
  labelEvents: LabelEvent[];
}

export interface InlineComment {
  path: string;
  side: Side;
  startLine: number;
  endLine: number;
  body: string;
}
