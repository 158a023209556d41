export const REFACTOR_ANSWERS = {} as const;
