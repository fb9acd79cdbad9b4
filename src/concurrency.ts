import { availableParallelism } from "node:os";

// Unlike `Promise.all`, these leave nothing running behind a failure, when the scratch folder is removed.

export async function both<A, B>(a: A | Promise<A>, b: B | Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([a, b]);
  return [await a, await b];
}

export async function allOf<T>(work: readonly (T | Promise<T>)[]): Promise<T[]> {
  await Promise.allSettled(work);
  return Promise.all(work);
}

/** Maps items in order, with as many under way at once as there are cores for git to use. */
export async function mapConcurrently<Item, Result>(
  items: readonly Item[],
  map: (item: Item) => Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  const queue = [...items.entries()];
  const work = async (): Promise<void> => {
    for (let next = queue.shift(); next; next = queue.shift()) results[next[0]] = await map(next[1]);
  };
  const workers = Array.from({ length: Math.min(availableParallelism(), 4) + 1 }, work);
  await allOf(workers);
  return results;
}
