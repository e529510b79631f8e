export const { exp, log, log10, pow, sin, cos, tan, hypot } = Math;
