/** Up to this many cells the matrix is complete. Beyond, a row keeps the columns that share most symbols with it. */
const MAX_CELLS = 100_000;
const MIN_CELLS_IN_ROW = 20;

/** `wordSymbols` holds, for each word of a title, every symbol of its translations. */
type Shortlist = (wordSymbols: readonly string[], group: number, minMatchedWords: number) => number[];

/** Finds the columns that pass the threshold of matched words (Li, section 5.1) through an index of their symbols. */
export function shortlistColumns(columns: readonly string[], groups: Uint32Array, rowCount: number): Shortlist {
  const cellsInRow = Math.max(MIN_CELLS_IN_ROW, Math.floor(MAX_CELLS / rowCount));
  const columnsWith = new Map<string, number[]>();
  columns.forEach((title, column) => {
    for (const symbol of new Set(title.split(''))) {
      const list = columnsWith.get(symbol);
      if (list) list.push(column);
      else columnsWith.set(symbol, [column]);
    }
  });

  return (wordSymbols, group, minMatchedWords) => {
    const [matchedWords, lastWord, sharedSymbols] = [0, 1, 2].map(() => new Uint16Array(columns.length));
    const seen = new Set<string>();
    wordSymbols.forEach((symbols, word) => {
      for (const symbol of new Set(symbols.split(''))) {
        const novelty = seen.has(symbol) ? 0 : 1;
        seen.add(symbol);
        for (const column of columnsWith.get(symbol) ?? []) {
          if (lastWord[column] !== word + 1) matchedWords[column]++;
          lastWord[column] = word + 1;
          sharedSymbols[column] += novelty;
        }
      }
    });
    return [...columns.keys()]
      .filter((column) => groups[column] === group && matchedWords[column] >= Math.max(1, minMatchedWords))
      .sort((a, b) => sharedSymbols[b] - sharedSymbols[a] || a - b)
      .slice(0, cellsInRow);
  };
}
