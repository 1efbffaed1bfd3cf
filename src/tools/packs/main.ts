/** Makes language packs, and prints their accuracy on sentences that they did not learn from. See docs/languages.md. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { lemmaIn } from '../../engine/packs/inflection';
import { setDataReader } from '../../engine/packs/loading';
import { encodePack, type Pack } from '../../engine/packs/pack';
import { Tag, TAG_COUNT, tagText } from '../../engine/packs/tagger';
import { learnInflection } from './learn-inflection';
import { type Reading, readLexicon, treebankReadings } from './lexicon';
import { Paradigms } from './paradigms';
import { RECIPES } from './recipes';
import { tagByTreebank, type TaggedText, trainTagger } from './train-tagger';
import { readTreebanks } from './treebanks';
import { buildWordList, commonLemmas } from './word-list';

/** One sentence in this many is kept from the learning. */
const HELD_OUT = 10;
const PACK_NAMES = Object.keys(RECIPES);
const LEMMA_KINDS = { NOUN: 'noun', ADJ: 'adjective', VERB: 'verb' } as const;

const percent = (hits: readonly boolean[]) =>
  hits.length ? ((100 * hits.filter(Boolean).length) / hits.length).toFixed(1) : '';

/** All tags, and then with nouns and names as one, which is what matters most to a term's shape. */
function tagAccuracy(pack: Pack, { text, tags }: TaggedText): string[] {
  const { best } = tagText(text, pack);
  const merged = (tag: number) => (tag === Tag.Name ? Tag.Noun : tag);
  return [(tag: number) => tag, merged].map((view) =>
    percent(Array.from(tags, (tag, token) => view(best(token)) === view(tag))),
  );
}

const lemmaAccuracy = (pack: Pack, readings: readonly Reading[]): string[] =>
  Object.entries(LEMMA_KINDS).map(([part, kind]) =>
    percent(
      readings
        .filter((one) => one.part === part && pack.endings[kind])
        .map(({ form, lemma }) => lemmaIn(pack, form, kind) === lemma),
    ),
  );

async function makePack(language: string, sources: string, out: string): Promise<(string | number)[]> {
  const recipe = RECIPES[language];
  const sentences = readTreebanks(join(sources, 'treebanks'), recipe.treebanks);
  const [learned, heldOut] = [false, true].map((isHeld) => sentences.filter((_, k) => (k % HELD_OUT === 0) === isHeld));
  const lexicon = readLexicon(join(sources, 'lexicons'), language);
  const readings = treebankReadings(learned, recipe.hasWeakAdjectives);
  const paradigms = new Paradigms(lexicon, readings);
  // Rare forms teach inflection. They would only blur what the tagger is told of a frequent word.
  const whole = recipe.learnsRareWords
    ? readLexicon(join(sources, 'lexicons'), language, { isWhole: true })
    : undefined;
  const words = buildWordList(lexicon, paradigms, whole ? commonLemmas(whole) : []);
  const endings = learnInflection(
    whole ?? lexicon,
    readings,
    whole ? new Paradigms(whole, readings) : paradigms,
    recipe,
  );

  // The tagger learns on Termwarp's own tokens, and cutting those takes the rest of the pack.
  setDataReader(async () => encodePack({ words, endings, tagger: { weights: new Int8Array(TAG_COUNT) } }));
  const examples = await tagByTreebank(learned, language, recipe);
  const pack = { words, endings, tagger: { weights: trainTagger(examples, words) } };
  const file = gzipSync(encodePack(pack), { level: 9 });
  writeFileSync(join(out, `${language}.pack`), file);
  const tags = tagAccuracy(pack, await tagByTreebank(heldOut, language, recipe));
  return [
    language,
    examples.tags.length,
    ...tags,
    ...lemmaAccuracy(pack, treebankReadings(heldOut)),
    (file.length / 1e6).toFixed(2),
  ];
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: 'public/packs' } },
});
const [sources, ...asked] = positionals;
if (!sources || asked.some((language) => !PACK_NAMES.includes(language))) {
  console.error(`Usage: npm run packs -- SOURCES [--out FOLDER] [LANGUAGE...]\nLanguages: ${PACK_NAMES.join(' ')}`);
  process.exit(2);
}
mkdirSync(values.out, { recursive: true });
const printRow = (cells: readonly (string | number)[]) => console.log(`| ${cells.join(' | ')} |`);
const COLUMNS = [
  'Pack',
  'Tokens learned',
  'Tags',
  'Names as nouns',
  'Noun lemmas',
  'Adjective lemmas',
  'Verb lemmas',
  'MB',
];
printRow(COLUMNS);
printRow(COLUMNS.map(() => '---'));
for (const language of asked.length ? asked : PACK_NAMES) printRow(await makePack(language, sources, values.out));
