import { Kind } from '../model/characters';
import type { Run, ScannedText } from './runs';

const isHyphenCode = (code: number) => code === 0x2d || code === 0x2010;
const HYPHEN_AT_LINE_END = /^[-‐] *\n *$/;

/**
 * Rejoins the words that a hyphen broke at a line's end, by how the text writes them elsewhere: `trans-⏎mission`
 * joins, and `high-⏎voltage` keeps its hyphen. With no other occurrence, it joins unless both halves are words.
 */
export function mendHyphenation(content: string, scanned: ScannedText): ScannedText {
  if (!/[-‐] *\n/.test(content)) return scanned;
  const { run, from, to } = scanned;
  const hyphenated = new Set<number>();
  const pairKey = (k: number) => run[k - 1] * run.length + run[k];
  const broken: number[] = [];
  for (let k = 1; k < run.length; k++) {
    if (!isHyphenCode(content.charCodeAt(to[k - 1])) || scanned.runs[run[k]].kind !== Kind.Letter) continue;
    const between = content.slice(to[k - 1], from[k]);
    if (between.length === 1) hyphenated.add(pairKey(k));
    else if (HYPHEN_AT_LINE_END.test(between) && /\p{L}\p{Ll}/u.test(content[to[k - 1] - 1] + content[from[k]])) {
      broken.push(k);
    }
  }

  if (broken.length === 0) return scanned;

  const runs: Run[] = scanned.runs.map(({ text, kind, count }) => ({ text, kind, count }));
  const idOf = new Map<string, number>();
  runs.forEach(({ text, kind }, id) => kind === Kind.Letter && idOf.set(text, id));
  const asHalf = new Uint32Array(runs.length);
  for (const k of broken) for (const id of [run[k - 1], run[k]]) asHalf[id]++;
  const isWord = (id: number) => scanned.runs[id].count > asHalf[id];
  const joins = broken.filter((k) => {
    const whole = runs[run[k - 1]].text + runs[run[k]].text;
    return !hyphenated.has(pairKey(k)) && (idOf.has(whole) || !isWord(run[k - 1]) || !isWord(run[k]));
  });

  const [mendedRun, mendedTo, isDropped] = [run.slice(), to.slice(), new Uint8Array(run.length)];
  for (const k of joins.reverse()) {
    const halves = [runs[mendedRun[k - 1]], runs[mendedRun[k]]];
    const text = halves[0].text + halves[1].text;
    const id = idOf.get(text) ?? runs.push({ text, kind: Kind.Letter, count: 0 }) - 1;
    idOf.set(text, id);
    for (const half of halves) half.count--;
    runs[id].count++;
    [mendedRun[k - 1], mendedTo[k - 1], isDropped[k]] = [id, mendedTo[k], 1];
  }
  const keep = (values: Uint32Array) => {
    let kept = 0;
    for (let k = 0; k < values.length; k++) if (!isDropped[k]) values[kept++] = values[k];
    return values.subarray(0, kept);
  };
  return { runs, run: keep(mendedRun), from: keep(from.slice()), to: keep(mendedTo) };
}
