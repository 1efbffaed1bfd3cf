/** Makes a clean translation into the noisy kind that Fung and McKeown wrote about. */
import { seededNumbers } from '../../engine/evaluation/shuffle.ts';
import type { Side } from '../../engine/model/sides.ts';

/** In shares of a text's paragraphs. */
interface Stretch {
  readonly from: number;
  readonly to: number;
}

/** Each side is made of these stretches, in this order. Both lack something, and the translation has its first section last. */
const STRETCHES: Record<Side, readonly Stretch[]> = {
  source: [
    { from: 0, to: 0.46 },
    { from: 0.5, to: 1 },
  ],
  target: [
    { from: 0.15, to: 0.7 },
    { from: 0.74, to: 1 },
    { from: 0, to: 0.15 },
  ],
};

/** What OCR takes each shape for. */
const MISREADINGS: Readonly<Record<string, string>> = {
  ...{ m: 'rn', l: '1', i: 'l', e: 'c', h: 'b', d: 'cl', o: '0', u: 'ii', '.': ',' },
  ...{ ー: '一', カ: '力', ロ: '口', タ: '夕', ト: '卜', ソ: 'ン', パ: 'バ', は: 'ば', 使: '便', 用: '甩', '。': 'o' },
};
/** The share of those shapes that is misread. */
const MISREAD_SHARE = 0.04;

const within = <Paragraph>(paragraphs: readonly Paragraph[], { from, to }: Stretch) =>
  paragraphs.slice(Math.ceil(from * paragraphs.length), Math.ceil(to * paragraphs.length));

export const cutOut = (paragraphs: readonly string[], { from, to }: Stretch): string[] => [
  ...within(paragraphs, { from: 0, to: from }),
  ...within(paragraphs, { from: to, to: 1 }),
];

export const rearrange = <Paragraph>(paragraphs: readonly Paragraph[], side: Side): Paragraph[] =>
  STRETCHES[side].flatMap((stretch) => within(paragraphs, stretch));

/** The same paragraphs always come out the same. */
export function damage(paragraphs: readonly string[], side: Side): string[] {
  const random = seededNumbers(side);
  const scan = (shape: string) => (shape in MISREADINGS && random() < MISREAD_SHARE ? MISREADINGS[shape] : shape);
  return rearrange(paragraphs, side).map((paragraph) => Array.from(paragraph, scan).join(''));
}
