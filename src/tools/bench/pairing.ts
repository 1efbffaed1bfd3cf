import { pairsInUse } from '../../engine/documents/decisions';
import { mapSides, type Side, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { joinWithSpans } from '../../jobs/files/report';
import { proposePairs } from '../../jobs/documents/propose-pairs';
import { inlineThreads } from '../../jobs/threads';

const VOCABULARY = 30_000;
/** A topic's documents draw this share of their words from its own few, which makes them hard to tell apart. */
const TOPIC = { documents: 25, words: 60, share: 0.3 };
const NUMBER_SHARE = 0.01;
/** The share of words that the translation leaves out or renders by another. */
const FREEDOM = 0.15;
const SYLLABLES = { source: ['bdfgklmnprstv', 'aeiou'], target: ['бвгдклмнпрстф', 'аеиоу'] };

function spell(word: number, side: Side): string {
  if (word >= VOCABULARY) return String(word - VOCABULARY);
  const [consonants, vowels] = SYLLABLES[side];
  const digits = [...(word + 13).toString(13)].map((digit) => parseInt(digit, 13));
  return digits.map((digit, k) => consonants[digit] + vowels[(word + k) % vowels.length]).join('');
}

export interface GeneratedArchive extends Sides<InputText> {
  /** By side and document: which original it is, the same number for a document and its translation. */
  readonly originals: Sides<readonly number[]>;
}

/** `count` documents a side of about 300 words, in two made-up languages that share only numbers. One in ten has no counterpart. */
export function generateArchive(count: number, seed = 1): GeneratedArchive {
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const upTo = (most: number) => Math.floor(random() * most);
  const repeat = <T>(least: number, most: number, make: () => T) =>
    Array.from({ length: least + upTo(most - least + 1) }, make);
  const commonWord = () => Math.floor(VOCABULARY ** random());

  const orphans = Math.floor(count / 10);
  const drafts = Array.from({ length: count + orphans }, (_, original) => {
    const topic = (Math.floor(original / TOPIC.documents) * TOPIC.words) % (VOCABULARY - TOPIC.words);
    const word = () =>
      random() < NUMBER_SHARE
        ? VOCABULARY + upTo(2000)
        : random() < TOPIC.share
          ? topic + upTo(TOPIC.words)
          : commonWord();
    return [[repeat(3, 8, word)], ...repeat(2, 14, () => repeat(1, 4, () => repeat(4, 26, word)))];
  });
  const render = (sentence: number[], side: Side) => {
    const words = sentence.flatMap((word, k) =>
      side === 'target' && k > 0 && random() < FREEDOM ? repeat(0, 1, commonWord) : [word],
    );
    return `${words.map((word) => spell(word, side)).join(' ')}.`.replace(/^./, (letter) => letter.toUpperCase());
  };
  const shuffled = [...drafts.keys()]
    .map((original) => ({ original, key: random() }))
    .sort((a, b) => a.key - b.key)
    .map(({ original }) => original);
  const originals = { source: shuffled.slice(0, count).sort((a, b) => a - b), target: shuffled.slice(orphans) };
  const texts = mapSides(originals, (list, side): InputText => {
    const { content, spans } = joinWithSpans(
      list.map((original) =>
        drafts[original].map((paragraph) => paragraph.map((sentence) => render(sentence, side)).join(' ')).join('\n'),
      ),
    );
    return {
      name: side,
      language: 'und',
      content,
      documents: spans.map((span, k) => ({ ...span, name: `${side}-${k}.txt` })),
    };
  });
  return { ...texts, originals };
}

export interface PairingMeasurement {
  readonly documents: number;
  readonly seconds: number;
  /** The whole process's, so measure in a process of its own. */
  readonly peakMegabytes: number;
  readonly precision: number;
  readonly recall: number;
}

/** Pairs a generated archive on one thread, tokenizing included. */
export async function benchmarkPairing(documents = 5000): Promise<PairingMeasurement> {
  const { originals, ...texts } = generateArchive(documents);
  const started = performance.now();
  const { proposals } = await proposePairs(texts, {}, { threads: inlineThreads, report: () => {} });
  const seconds = (performance.now() - started) / 1000;
  const pairs = pairsInUse(proposals);
  const right = pairs.filter(({ source, target }) => originals.source[source] === originals.target[target]).length;
  const translated = new Set(originals.target);
  return {
    documents,
    seconds,
    peakMegabytes: process.resourceUsage().maxRSS / 1024,
    precision: right / pairs.length,
    recall: right / originals.source.filter((original) => translated.has(original)).length,
  };
}
