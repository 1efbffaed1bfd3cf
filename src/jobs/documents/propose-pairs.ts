import { documentsOf } from '../../engine/documents/documents';
import { groupDocuments } from '../../engine/documents/grouping';
import { pairByBodies } from '../../engine/documents/pair-bodies';
import { DEFAULT_PAIRING_SETTINGS, type PairingSettings, type ProposedPair } from '../../engine/documents/proposal';
import { loadBuiltInDictionary, stemPairsOf } from '../../engine/lexicon/dictionary';
import { pairByTitles } from '../../engine/methods/li/pair-titles';
import type { GlossaryEntry } from '../../engine/model/glossary';
import { Refusal } from '../../engine/model/refusal';
import { awaitSides, mapSides, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { checkInput } from '../check-texts';
import type { JobContext } from '../threads';

export interface PairingOptions extends Partial<PairingSettings> {
  /** The user's dictionary. Li's method uses it in place of the built-in one. */
  readonly dictionary?: readonly GlossaryEntry[];
}

export interface Pairing {
  /** In source order. */
  readonly proposals: readonly ProposedPair[];
  readonly languages: Sides<string>;
  /** If so, it must be credited. */
  readonly usedBuiltInDictionary: boolean;
  readonly warnings: readonly string[];
}

/** Fewer documents a side than this teach the default too few words, so it takes the built-in dictionary if there is one. */
const FEW_DOCUMENTS = 40;

function groupingWarnings(
  texts: Sides<InputText>,
  groups: Sides<Uint32Array>,
  { grouping }: PairingSettings,
): string[] {
  const targetGroups = new Set(groups.target);
  const alone = groups.source.filter((group) => !targetGroups.has(group)).length;
  if (alone <= groups.source.length / 2) return [];
  const what = grouping === 'date' ? 'their date' : 'a sub-folder of the same name';
  return [
    `Most documents of ${texts.source.name} do not share ${what} with any of ${texts.target.name}. Try without grouping.`,
  ];
}

/** Which document of one side translates which of the other. */
export async function proposePairs(
  input: Sides<InputText>,
  options: PairingOptions,
  { threads, report }: JobContext,
): Promise<Pairing> {
  const settings = { ...DEFAULT_PAIRING_SETTINGS, ...options };
  const { method, minMatchedWords, dictionary: own = [] } = settings;
  checkInput(input);
  report({ stage: 'tokens', done: 0 });
  const texts = await awaitSides(mapSides(input, (text) => threads.run('tokenizeSide', { text })));
  const groups = groupDocuments(texts, settings.grouping);

  const isSmall = Math.min(documentsOf(input.source).length, documentsOf(input.target).length) < FEW_DOCUMENTS;
  const builtIn = (method === 'li' ? own.length === 0 : isSmall) ? await loadBuiltInDictionary(texts) : [];
  const dictionary = [...own, ...builtIn];
  if (method === 'li' && dictionary.length === 0) {
    throw new Refusal(
      `Li's method needs a dictionary to pair ${input.source.name} and ${input.target.name}, and none is built in for their languages. Give a glossary, or use the default method.`,
      'usage',
    );
  }
  const proposals =
    method === 'li'
      ? pairByTitles(texts, { dictionary, groups, minMatchedWords })
      : pairByBodies(texts, { dictionary: stemPairsOf(texts, dictionary), groups });
  return {
    proposals: proposals.sort((a, b) => a.source - b.source),
    languages: mapSides(texts, ({ language }) => language),
    usedBuiltInDictionary: builtIn.length > 0,
    warnings: groupingWarnings(input, groups, settings),
  };
}
