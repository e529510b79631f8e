export const universe$ = { typeTag: <T>(tag: T): T => tag };
