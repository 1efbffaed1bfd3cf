/** The trees that correct a term's termhood by how it is translated. */
import { extractTerms } from '../../../engine/extraction/extract-terms';
import { revised } from '../../../engine/extraction/revise';
import type { TermhoodModel } from '../../../engine/extraction/termhood';
import { measureTranslations, weighByTranslation } from '../../../engine/translation/termhood-evidence';
import { Linker } from '../../../engine/links/linker';
import { DEFAULT_ALIGN_SETTINGS } from '../../../engine/methods/presets';
import type { TokenRange } from '../../../engine/model/span';
import { logOddsOf, type StoredTrees } from '../../../engine/stats/boosted-trees';
import { findPhrase } from '../../../engine/text/find-phrase';
import { alignTexts, completeAnalysis } from '../../../jobs/analyse';
import { draftLength } from '../../../jobs/list-terms';
import { inlineThreads } from '../../../jobs/threads';
import { fitTrees, logistic } from '../fit-trees';
import { interceptOf } from './fit-termhood';
import type { GoldText } from './gold-texts';

const BOOSTING = { trees: 80, leaves: 8, learningRate: 0.08, minLeafHessian: 10, ridge: 20 };
const TRENDS = { votes: 1, steadiness: 1, naturalEdges: 1, strangers: -1 };
/** A set with this many terms has weight 1 for each. In a larger one they weigh less. */
const USUAL_TERMS = 500;

/** A text's list by a model that never saw its subject, with how each term is translated and whether it is gold. */
export async function translatedExamplesOf(gold: GoldText, model: TermhoodModel) {
  const { name, subject, text, translation, listLength } = gold;
  if (!translation) return [];
  const context = { threads: inlineThreads, report: () => undefined };
  const request = {
    source: { name, content: text.content, language: text.language },
    target: translation,
    settings: DEFAULT_ALIGN_SETTINGS,
    force: true,
  };
  const { bitext, alignment, linkModel } = await completeAnalysis(await alignTexts(request, context), context, {
    extract: false,
  });
  const terms = await extractTerms(text, draftLength(listLength), model);
  const placesOf = (term: string) => findPhrase(text, term).map(({ start, end }: TokenRange) => `${start} ${end}`);
  const goldAt = new Map(gold.gold.flatMap(([term], entry) => placesOf(term).map((place) => [place, entry] as const)));
  const entryOf = new Map(terms.map(({ term }) => [term, goldAt.get(placesOf(term)[0])]));
  const measured = measureTranslations(new Linker(bitext, alignment.segments, linkModel), [...entryOf.keys()]);
  return [{ name, subject, terms, measured, entryOf, listLength, goldCount: gold.gold.length }];
}

export type TranslatedExamples = Awaited<ReturnType<typeof translatedExamplesOf>>[number];

export function fitByTranslation(texts: readonly TranslatedExamples[]): StoredTrees {
  const examples = texts.flatMap(({ name, terms, measured, entryOf }) => {
    const labels = Uint8Array.from(terms, ({ term }) => Number(entryOf.get(term) !== undefined));
    const logOdds = Float32Array.from(terms, ({ termhood }) => logOddsOf(termhood));
    const intercept = interceptOf({ labels }, logOdds);
    const goldInSet = texts.reduce((sum, other) => sum + (other.name === name ? other.goldCount : 0), 0);
    const weight = Math.min(1.5, Math.sqrt(USUAL_TERMS / goldInSet));
    return measured.flatMap((measures, k) =>
      measures ? { measures, weight, label: labels[k], offset: logOdds[k] + intercept } : [],
    );
  });
  const column = (name: 'label' | 'weight' | 'offset') => examples.map((example) => example[name]);
  const rows = new Float32Array(examples.flatMap(({ measures }) => Object.values(measures)));
  const [features, objective] = [Object.keys(examples[0].measures), logistic(column('label'))];
  return fitTrees(
    { features, rows, objective, weights: column('weight'), offsets: column('offset'), trends: TRENDS },
    BOOSTING,
  );
}

/** The percentage of a set's gold entries that its lists' first rows hold. Without `trees`, by the source alone. */
export function formatListed(parts: readonly TranslatedExamples[], trees?: StoredTrees): string {
  let [listed, all] = [0, 0];
  for (const { terms, measured, entryOf, listLength, goldCount } of parts) {
    const ordered = trees ? revised(terms, weighByTranslation(measured, trees)) : terms;
    listed += new Set(ordered.slice(0, listLength ?? goldCount).flatMap(({ term }) => entryOf.get(term) ?? [])).size;
    all += goldCount;
  }
  return ((100 * listed) / all).toFixed(1);
}
