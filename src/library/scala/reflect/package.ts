export const package$ = { classTag: <T>(tag: T): T => tag };
