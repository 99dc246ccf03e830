const BATCH = 64;

/** Gives `read`'s results in order. It starts at once, stays a batch ahead, and holds at most two batches at a time. */
export function readingAhead<Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  function start(from: number) {
    const batch = items.slice(from, from + BATCH).map(read);
    // A failure is thrown when its turn comes, not when it happens.
    void Promise.allSettled(batch);
    return batch;
  }

  async function* inOrder(next: Promise<Result>[]) {
    for (let from = BATCH; next.length > 0; from += BATCH) {
      const current = next;
      next = start(from);
      for (const result of current) yield await result;
    }
  }

  return inOrder(start(0));
}
