import { arrangeTerms, newEntry } from '../../glossary/entry';
import { findKnownPairs } from '../../lexicon/known-pairs';
import { mapSides } from '../../model/sides';
import { tokenize } from '../../text/tokenize';
import { checkTranslation } from '../check';

/** `valve = Ventil, !Klappe`, where `!` forbids; or a term alone, which is not to be translated. */
export function entry(line: string) {
  const [term, translations] = line.split(' = ');
  if (!translations) return newEntry(term, [], { doNotTranslate: true });
  const terms = translations
    .split(', ')
    .map((text) => (text[0] === '!' ? { text: text.slice(1), usage: 'forbidden' } : { text }));
  return newEntry(term, [], { target: arrangeTerms(terms) });
}

/** Checks pairs that are written `source = target`, and gives each finding as its kind and what it marks. */
export async function checkLines(languages: string, lines: string[], glossary: string[] = [], rest = {}) {
  const [source, target] = await Promise.all(
    languages.split('>').map((language, k) => {
      const content = lines.map((line) => line.split(' = ')[k] ?? '').join('\n');
      return tokenize({ name: language, content, language }, { keepLines: true });
    }),
  );
  const [bitext, next] = [
    { source, target },
    { source: 0, target: 0 },
  ];
  const pairs = lines.map((_, row) => ({
    ...mapSides(bitext, ({ content }, side) => {
      const { length } = content.split('\n')[row];
      const from = (next[side] += length + 1) - length - 1;
      return length ? { from, to: from + length } : null;
    }),
    confidence: 1,
  }));
  const input = { bitext, pairs, known: findKnownPairs(bitext), entries: glossary.map(entry), ...rest };
  return (await checkTranslation(input)).findings.map(({ kind, marks }) => {
    const marked = mapSides(marks, (spans, side) => spans.map(({ from, to }) => bitext[side].content.slice(from, to)));
    return [kind, ...marked.source, ...marked.target].join(' ');
  });
}
