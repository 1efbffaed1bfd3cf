import { join } from 'node:path';
import { readTexts } from '../../cli/read-texts';
import { Linker } from '../../engine/links/linker';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { mapSides, type Side, type Sides } from '../../engine/model/sides';
import type { TokenizedText } from '../../engine/model/text';
import { spreadSample } from '../../engine/stats/sorted';
import { findPhrase } from '../../engine/text/find-phrase';
import { waysToWrite } from '../../engine/translation/cite-translation';
import { gatherEvidence } from '../../engine/translation/evidence';
import { namesOf, rowsOf } from '../../engine/translation/features/rows';
import { describePhrases } from '../../engine/translation/rank-phrases';
import { alignTexts, type Analysis, completeAnalysis } from '../../jobs/analyse';
import { refineAnalysis } from '../../jobs/refine';
import type { JobContext } from '../../jobs/threads';
import { type GoldTerm, isSamePhrase, readGold } from '../evaluate/gold';
import { readSetFile } from '../evaluate/set-folder';
import { cutIntoJobs, type Job } from './stretches';

/** One term: the features of each of its phrases, row after row, and which of them are right. None may be. */
export interface Choice {
  readonly term: string;
  readonly rows: Float32Array;
  /** What is taken off each one's score, and is no part of the fit. */
  readonly costs: readonly number[];
  readonly isRight: readonly boolean[];
  readonly usedModel: boolean;
}

/** A folder's terms in one direction, by the counts alone and with the language model. */
export interface Examples {
  readonly features: readonly string[];
  readonly counted: readonly Choice[];
  readonly encoded: readonly Choice[];
}

function describeTerm(linker: Linker, side: Side, { term, translations }: GoldTerm) {
  const evidence = gatherEvidence(linker, side, findPhrase(linker.bitext[side], term), term);
  const phrases = describePhrases(evidence);
  const isRight = phrases.map((phrase) =>
    waysToWrite(evidence, phrase).some(({ text }) =>
      translations.some((translation) => isSamePhrase(text, translation)),
    ),
  );
  const width = namesOf(phrases.at(0)?.features ?? {}).length;
  const rows = rowsOf(
    phrases.map(({ features }) => features),
    width,
  );
  const usedModel = evidence.occurrences.some(({ counted }) => counted);
  const costs = phrases.map(({ cost }) => cost);
  return { choice: { term, rows, costs, isRight, usedModel }, features: phrases.at(0)?.features };
}

/** A translation is a gold term in its turn if this share of its occurrences can be opposite the gold terms that it has. */
const MIN_REVERSE_SHARE = 0.6;
/** More terms of one text teach little more, and take longer. The reverse gold is looser, so less of it is taken. */
const MOST_TERMS = { source: 500, target: 120 };

function reversed(gold: readonly GoldTerm[], target: TokenizedText): GoldTerm[] {
  const byTranslation = new Map<string, GoldTerm>();
  for (const {
    term,
    translations: [translation, other],
    frequency,
  } of gold) {
    if (other !== undefined) continue;
    const before = byTranslation.get(translation);
    const translations = [...(before?.translations ?? []), term];
    byTranslation.set(translation, {
      term: translation,
      translations,
      frequency: frequency + (before?.frequency ?? 0),
    });
  }
  return [...byTranslation.values()].filter(({ term, frequency }) => {
    const count = findPhrase(target, term).length;
    return count > 0 && frequency >= MIN_REVERSE_SHARE * count;
  });
}

/** Examples in both directions, by the side of their terms. */
function examplesOf(analysis: Analysis, gold: readonly GoldTerm[]): Sides<Examples> {
  const { bitext, alignment, linkModel, vectors } = analysis;
  const linkers = [undefined, vectors].map((some) => new Linker(bitext, alignment.segments, linkModel, some));
  return mapSides({ source: gold, target: reversed(gold, bitext.target) }, (all, side) => {
    const terms = spreadSample(all, MOST_TERMS[side]);
    const [counted, encoded] = linkers.map((linker) => terms.map((term) => describeTerm(linker, side, term)));
    return {
      features: namesOf(counted.find(({ features }) => features)?.features ?? {}),
      counted: counted.map(({ choice }) => choice),
      encoded: encoded.map(({ choice }) => choice),
    };
  });
}

async function analyseJob({ texts, gold }: Job, context: JobContext): Promise<Analysis> {
  const aligned = await alignTexts({ ...texts, settings: DEFAULT_ALIGN_SETTINGS, force: true }, context);
  const analysis = await completeAnalysis(aligned, context, { extract: false });
  return refineAnalysis(analysis, context, { terms: gold.map(({ term }) => term) });
}

/** A folder holds set.json, source.txt, target.txt and gold-terms.tsv. These are its examples, then those of jobs cut from it. */
export async function readExamples(folder: string, context: JobContext) {
  const { source: sourceLang, target: targetLang } = await readSetFile(folder);
  const texts = await readTexts(join(folder, 'source.txt'), join(folder, 'target.txt'), { sourceLang, targetLang });
  const gold = await readGold(folder);
  const analysis = await analyseJob({ texts, gold }, context);
  const ofJobs: Sides<Examples>[] = [];
  for (const job of cutIntoJobs(analysis, gold)) ofJobs.push(examplesOf(await analyseJob(job, context), job.gold));
  return { whole: examplesOf(analysis, gold), ofJobs };
}
