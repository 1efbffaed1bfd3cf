import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dataKeeper } from './kept-data';

const texts = [...'abcdefg'].map((content) => ({ content, occurrences: {} }));

test('a text crosses once, and is the same object in each later task', () => {
  const [leader, worker] = [dataKeeper(), dataKeeper()];
  const first = worker.receive(structuredClone(leader.send({ text: texts[0] })));
  const sent = leader.send({ texts: { bitext: { source: texts[0] } }, terms: ['pump'] });
  expect(JSON.stringify(sent)).not.toContain('content');
  const second = worker.receive(structuredClone(sent));
  expect(second.texts.bitext.source).toBe(first.text);
  expect(second.terms).toEqual(['pump']);
});

test('messages arrive whole in either direction, also with more texts than are kept', () => {
  const message = fc.record({ source: fc.constantFrom(...texts), target: fc.constantFrom(...texts) });
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), message), { size: 'medium' }), (messages) => {
    const ends = [dataKeeper(), dataKeeper()];
    for (const [isReply, bitext] of messages) {
      const [from, to] = isReply ? ends.toReversed() : ends;
      expect(to.receive(structuredClone(from.send({ bitext })))).toEqual({ bitext });
    }
  });
  fc.assert(property, { seed: 1 });
});
