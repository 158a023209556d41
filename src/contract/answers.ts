import type { z } from "zod";
import { EVAL_ANSWERS } from "./answers/eval.ts";
import { LEARN_ANSWERS } from "./answers/learn.ts";
import { REFACTOR_ANSWERS } from "./answers/refactor.ts";
import { REVIEW_ANSWERS } from "./answers/review.ts";
import { THREAD_ANSWERS } from "./answers/thread.ts";

/** Every model role, by the name of its file in `contracts/roles/`. A changed shape needs a new version. */
export const ANSWERS = { ...REVIEW_ANSWERS, ...THREAD_ANSWERS, ...REFACTOR_ANSWERS, ...LEARN_ANSWERS, ...EVAL_ANSWERS };

export type RoleName = keyof typeof ANSWERS;
export type Answer<Name extends RoleName> = z.infer<(typeof ANSWERS)[Name]["schema"]>;

export const ROLE_NAMES = Object.keys(ANSWERS) as RoleName[];
