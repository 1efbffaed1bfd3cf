import { distinctSeeds, type Seed, seedsFromEntries, seedsFromSharedStrings } from '../../engine/comparable/seeds';
import type { ComparableSettings } from '../../engine/comparable/settings';
import { hasBuiltInDictionary, loadBuiltInDictionary } from '../../engine/lexicon/dictionary';
import { chooseSeeds } from '../../engine/methods/word-relation/word-relation';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { Refusal } from '../../engine/model/refusal';
import { mapSides, type Sides, swapSides } from '../../engine/model/sides';
import type { TokenizedText } from '../../engine/model/text';

/** The seeds in use, by where they came from. The built-in dictionary must be credited if it gave any. */
export interface SeedCounts {
  readonly dictionary: number;
  readonly builtIn: number;
  readonly shared: number;
}

/** With fewer seeds the ranking is next to random, and with fewer than the second number it is poor. */
const MIN_SEEDS = 10;
const FEW_SEEDS = 100;

const counted = (count: number) => `${count} seed ${count === 1 ? 'pair' : 'pairs'}`;

function whatWouldHelp(
  texts: Sides<TokenizedText>,
  dictionary: readonly GlossaryEntry[],
  settings: ComparableSettings,
): string {
  const found = seedsFromEntries(texts, dictionary).length;
  if (seedsFromEntries(swapSides(texts), dictionary).length > 2 * found)
    return "The glossary's columns seem to be the wrong way round: swap them.";
  if (!settings.builtInSeeds && hasBuiltInDictionary(mapSides(texts, ({ language }) => language)))
    return 'The built-in dictionary would add more.';
  if (dictionary.length === 0)
    return 'A glossary or dictionary of a few hundred everyday words of the subject would help.';
  return `Both texts hold ${found} of the ${dictionary.length} given: longer texts would help, or a glossary with more everyday words of the subject.`;
}

/** The seeds from every source that is switched on. Refuses if they are too few to work with. */
export async function gatherSeeds(
  texts: Sides<TokenizedText>,
  dictionary: readonly GlossaryEntry[],
  settings: ComparableSettings,
): Promise<{ seeds: Seed[]; seedCounts: SeedCounts; warnings: string[] }> {
  const own = seedsFromEntries(texts, dictionary);
  const builtIn = settings.builtInSeeds ? seedsFromEntries(texts, await loadBuiltInDictionary(texts)) : [];
  const shared = settings.sharedSeeds ? seedsFromSharedStrings(texts) : [];
  const all = distinctSeeds([...own, ...builtIn, ...shared]);
  const seeds = settings.method === 'default' ? all : chooseSeeds(all);

  const inUse = new Set(seeds);
  const countUsed = (list: readonly Seed[]) => list.filter((seed) => inUse.has(seed)).length;
  const seedCounts = { dictionary: countUsed(own), builtIn: countUsed(builtIn), shared: countUsed(shared) };
  if (seeds.length >= FEW_SEEDS) return { seeds, seedCounts, warnings: [] };

  const have = `${texts.source.name} and ${texts.target.name} have ${seeds.length ? 'only ' : ''}${counted(seeds.length)} in common`;
  const help = whatWouldHelp(texts, dictionary, settings);
  if (seeds.length < MIN_SEEDS) throw new Refusal(`${have}, and at least ${MIN_SEEDS} are needed. ${help}`, 'usage');
  return { seeds, seedCounts, warnings: [`${have}, so the ranking is rough. ${help}`] };
}
