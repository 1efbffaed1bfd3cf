/** The worker answers one question at a time, so long work is done in turns of this many milliseconds. */
export const TURN = 20;

/** Maps a long list, and lets the questions that wait be answered between turns. */
export async function mapInTurns<Item, Result>(items: readonly Item[], map: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = [];
  let deadline = performance.now() + TURN;
  for (const item of items) {
    if (performance.now() > deadline) {
      await new Promise((resume) => setTimeout(resume));
      deadline = performance.now() + TURN;
    }
    results.push(map(item));
  }
  return results;
}
