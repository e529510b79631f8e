// These classes are only ever named, with `classOf`.
export {};
