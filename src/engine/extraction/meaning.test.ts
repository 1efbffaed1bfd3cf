import { expect, test } from 'vitest';
import { emptyVectors, storeVectors } from '../links/token-vectors';
import { tokenize } from '../text/tokenize';
import { weighByMeaning } from './meaning';

const WIDTH = 16;
const name = (k) => `x${[...String(k)].map((digit) => 'bcdfghjklm'[digit]).join('')}o`;

/** Each word points along the axis that `axes` gives it. The words of `unread` come last, and have no vectors. */
async function read(content, axes, unread = '') {
  const text = await tokenize({ name: 'text', content: `${content}\n${unread}`, language: 'en' });
  const words = content.match(/\p{L}+/gu);
  const passages = [{ start: 0, end: words.length }];
  const encoded = new Float32Array(words.length * WIDTH);
  words.forEach((word, token) => (encoded[token * WIDTH + axes[word]] = 1));
  const vectors = emptyVectors(text.tokens.word.length, passages, WIDTH);
  storeVectors(vectors, passages, [encoded]);
  return (termhoods) => {
    const terms = Object.entries(termhoods).map(([term, termhood]) => ({ term, termhood }));
    return Object.fromEntries(weighByMeaning(terms, text, vectors).map((revision, k) => [terms[k].term, revision]));
  };
}

const others = Array.from({ length: 300 }, (_, k) => name(k));
const isOnSubject = (k) => k % 5 === 0;
const axes = Object.fromEntries(others.map((word, k) => [word, isOnSubject(k) ? 0 : 1 + (k % 13)]));
const termhoods = Object.fromEntries(others.map((word, k) => [word, isOnSubject(k) ? 0.8 : 0.05]));
const list = others.join('. ');

test('of two doubtful phrases, the one that is near the likely terms rises and the other sinks', async () => {
  const weigh = await read(`${list}. rotor. picnic.`, { ...axes, rotor: 0, picnic: 1 });
  const { rotor, picnic } = weigh({ ...termhoods, rotor: 0.2, picnic: 0.2 });
  expect([rotor.sign, picnic.sign]).toEqual(['onSubject', undefined]);
  expect([rotor.logOdds, picnic.logOdds].map(Math.sign)).toEqual([1, -1]);
});

test('a phrase sinks if either end is off the subject, though most of it is on it', async () => {
  const words = { rotor: 0, blade: 0, large: 1, picnic: 2 };
  const weigh = await read(`${list}. rotor blade. large rotor blade. rotor blade picnic.`, { ...axes, ...words });
  const phrases = ['rotor blade', 'large rotor blade', 'rotor blade picnic'];
  const revisions = weigh({ ...termhoods, ...Object.fromEntries(phrases.map((phrase) => [phrase, 0.2])) });
  expect(phrases.map((phrase) => revisions[phrase].sign)).toEqual(['onSubject', undefined, undefined]);
});

test('a word sinks if it runs on into a like word, but not if punctuation parts them', async () => {
  const like = { pitch: 15, angle: 15, yaw: 15, hub: 15 };
  const weigh = await read(`${list}. pitch angle. yaw, hub.`, { ...axes, ...like });
  const { pitch, yaw } = weigh({ ...termhoods, pitch: 0.2, yaw: 0.2 });
  expect(yaw.logOdds - pitch.logOdds).toBeGreaterThan(0.1);
});

test('a term that the model has not read keeps its termhood', async () => {
  const weigh = await read(`${list}.`, axes, 'nacelle');
  expect(weigh({ nacelle: 0.5, ...termhoods }).nacelle).toEqual({ logOdds: 0 });
  expect(weigh({ nacelle: 0.5 })).toEqual({ nacelle: { logOdds: 0 } });
});

test('symbols do not pass for the subject, however many of them are likely terms', async () => {
  const symbols = Array.from({ length: 90 }, (_, k) => `q${name(10 + k).slice(1, -1)}`);
  const each = (value) => Object.fromEntries(symbols.map((symbol) => [symbol, value]));
  const weigh = await read(`${list}. ${symbols.join('. ')}. rotor. qz.`, { ...axes, ...each(14), rotor: 0, qz: 14 });
  const { rotor, qz } = weigh({ ...termhoods, ...each(0.8), rotor: 0.2, qz: 0.2 });
  expect(rotor.logOdds).toBeGreaterThan(qz.logOdds);
});
