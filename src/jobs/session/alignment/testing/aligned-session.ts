import { DEFAULT_ALIGN_SETTINGS } from '../../../../engine/methods/presets';
import { alignmentViews } from '../../alignment-views';
import { Session } from '../../session';

const PARTS = [
  ['safety valve', '安全 弁'],
  ['water pump', '給水 ポンプ'],
  ['steel shaft', '鋼鉄 軸'],
  ['power cable', '電源 ケーブル'],
];

const WORDINGS = [
  ['Check the A (“B”), then set it to N.', 'A（「B」）を点検し、Nに設定します。'],
  ['Replace the A after N hours.', 'N時間後にAを交換します。'],
  [
    'If the A is hot, wait until it has cooled and call your dealer about error N.',
    'Aが熱い場合は、冷えるまで待ってから、エラーNについて販売店に連絡してください。',
  ],
];

let state = 5;
const anyOf = (choices) => choices[(state = (state * 48271) % 2147483647) % choices.length];

/** Each sentence has a number of its own, from 100 up. */
const STEPS = Array.from({ length: 80 }, (_, k) => {
  const part = anyOf(PARTS);
  return anyOf(WORDINGS).map((wording, side) => wording.replace('A', part[side]).replace('N', 100 + k));
});

/** The source lacks the sentences 120 to 125, and the translation 150 to 155. */
export const requestWith = (settings = {}) => ({
  source: {
    name: 'en',
    language: 'en',
    content: STEPS.toSpliced(20, 6)
      .map(([english]) => english)
      .join(' '),
  },
  target: {
    name: 'ja',
    language: 'ja',
    content: STEPS.toSpliced(50, 6)
      .map(([, japanese]) => japanese)
      .join('\n\n'),
  },
  settings: { ...DEFAULT_ALIGN_SETTINGS, ...settings },
});

export async function alignedSession(settings = {}) {
  const session = new Session();
  await session.align(requestWith(settings));
  return { session, views: alignmentViews(session) };
}
