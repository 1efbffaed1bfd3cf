import { packSegments } from '../../model/bitext';
import { tokenize } from '../../text/tokenize';
import { tokensInSpan } from '../../text/written';

async function side(lines: string[], language: string) {
  const text = await tokenize({ name: language, content: lines.join('\n'), language }, { keepLines: true });
  let from = 0;
  const ranges = lines.map((line) => tokensInSpan(text, { from, to: (from += line.length + 1) - 1 }));
  return { text, ranges };
}

/** An English and a French text whose segments are the given lines, each written `source = target`. */
export async function lineBitext(lines: string[]) {
  const [source, target] = await Promise.all(
    ['en', 'fr'].map((language, k) =>
      side(
        lines.map((line) => line.split(' = ')[k]),
        language,
      ),
    ),
  );
  const segments = packSegments(lines.map((_, k) => ({ source: source.ranges[k], target: target.ranges[k] })));
  return { bitext: { source: source.text, target: target.text }, segments };
}

export const times = (count: number, line: string) => Array<string>(count).fill(line);
