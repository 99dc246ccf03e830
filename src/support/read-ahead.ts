const BATCH = 64;

/** Gives `read`'s results in order, with the next batch already under way. At most two batches are held at a time. */
export async function* readingAhead<Item, Result>(
  items: readonly Item[],
  read: (item: Item) => Promise<Result>,
): AsyncGenerator<Result> {
  const start = (from: number) => {
    const batch = items.slice(from, from + BATCH).map(read);
    // A failure is thrown when its turn comes, not when it happens.
    void Promise.allSettled(batch);
    return batch;
  };
  for (let from = 0, next = start(0); next.length > 0; from += BATCH) {
    const current = next;
    next = start(from + BATCH);
    for (const result of current) yield await result;
  }
}
