/** The segmenter slows down badly on long strings, and costs most per call on short ones. */
const BATCH_LENGTH = 600;

/** Cuts runs of a script without spaces into words, with the platform's dictionary. */
export function segmentRuns(texts: readonly string[]): string[][] {
  const segmenter = new Intl.Segmenter('zh', { granularity: 'word' });
  const parts = texts.map((): string[] => []);
  for (let first = 0, last = 0; first < texts.length; first = last) {
    let batch = '';
    while (last < texts.length && batch.length < BATCH_LENGTH) batch += texts[last++] + '\n';
    let current = first;
    for (const { segment } of segmenter.segment(batch)) {
      if (segment === '\n') current++;
      else parts[current].push(segment);
    }
  }
  return parts;
}
