/** A shell cannot start, or cannot go on. The message is one line for the user. */
export class EngineError extends Error {}
