const ObjectClass = {
  // Scala code runs on one thread at a time, so there is nothing to lock.
  synchronized: <T>(_self: unknown, value: T): T => value,
};
export { ObjectClass as Object };
