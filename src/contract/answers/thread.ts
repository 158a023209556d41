export const THREAD_ANSWERS = {} as const;
