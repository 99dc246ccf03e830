/** Computes the value for each key at most once. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/** Like `memoize`, but lets go of a value when its key is no longer used. */
export function memoizeWeakly<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => {
    if (!values.has(key)) values.set(key, compute(key));
    return values.get(key) as Value;
  };
}

/** Computes the value on first use. */
export function lazy<Value>(compute: () => Value): () => Value {
  let cell: { value: Value } | undefined;
  return () => (cell ??= { value: compute() }).value;
}
