export const Map$ = {};
