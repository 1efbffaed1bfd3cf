import { readTexts } from '../../cli/read-texts';
import { withThreads } from '../../cli/threads';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import type { Progress, Stage } from '../../engine/model/progress';
import { SIDES, type Sides } from '../../engine/model/sides';
import type { TokenizedText } from '../../engine/model/text';
import { DEFAULT_MEASURE } from '../../engine/stats/measures';
import { buildGlossary } from '../../jobs/build-glossary';
import { Session } from '../../jobs/session/session';

const TERMS_TRANSLATED = 500;

/** Seconds that one thread needs merely to cut both texts into words, which makes machines comparable. */
export function timeBaseline(texts: Sides<TokenizedText>): number {
  const start = performance.now();
  for (const { content, language } of SIDES.map((side) => texts[side])) {
    const segmenter = new Intl.Segmenter(language, { granularity: 'word' });
    for (const line of content.split('\n')) for (const word of segmenter.segment(line)) void word;
  }
  return (performance.now() - start) / 1000;
}

/** Times the main job on two files, from reading them to the translations of the first terms. */
export function benchNode(files: Sides<string>) {
  const stages: Partial<Record<'reading' | Stage, number>> = {};
  let [current, since]: [keyof typeof stages, number] = ['reading', performance.now()];
  function report({ stage }: Pick<Progress, 'stage'>): void {
    const now = performance.now();
    stages[current] = (stages[current] ?? 0) + (now - since) / 1000;
    [current, since] = [stage, now];
  }

  return withThreads(undefined, async (threads) => {
    const session = new Session(threads);
    const texts = await readTexts(files.source, files.target, {});
    await session.align({ ...texts, settings: DEFAULT_ALIGN_SETTINGS }, report);
    const analysis = await session.complete(report);
    const terms = analysis.terms.slice(0, TERMS_TRANSLATED).map(({ term }) => term);
    await buildGlossary(analysis, { terms, method: 'default', measure: DEFAULT_MEASURE }, { threads, report });
    report({ stage: 'terms' });
    return { session, stages, threads: threads.count, peakMegabytes: process.resourceUsage().maxRSS / 1024 };
  });
}
