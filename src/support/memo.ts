/** Computes the value for each key at most once. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/** A subclass puts its private fields on the object that is given here. */
const Host = function (host: object) {
  return host;
} as unknown as new (host: object) => object;

/**
 * Like `memoize`, but keeps each value on its key, out of sight, so that the two are freed together. A `WeakMap` would
 * hold a whole syntax tree through every minor collection, because its values point back to their keys.
 */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  class Slot extends Host {
    #value!: Value;

    static of = (key: Key): Value => {
      if (#value in key) return key.#value;
      const value = compute(key);
      return ((#value in key ? key : new Slot(key)).#value = value);
    };
  }
  return Slot.of;
}

/** Computes the value on first use. */
export function lazy<Value>(compute: () => Value): () => Value {
  let cell: { value: Value } | undefined;
  return () => (cell ??= { value: compute() }).value;
}
