export const EVAL_ANSWERS = {} as const;
