export const LEARN_ANSWERS = {} as const;
