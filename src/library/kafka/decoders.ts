// The signatures beside this file have nothing to implement.
export {};
