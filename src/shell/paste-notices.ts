export const PASTE_OPENING = "// Entering paste mode (ctrl-D to finish)";
export const PASTE_CLOSING = "// Exiting paste mode, now interpreting.";
