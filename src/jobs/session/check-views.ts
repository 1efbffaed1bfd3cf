import type { CheckResult } from '../../engine/checks/check';
import { allowedPairs, type Entry } from '../../engine/glossary/entry';
import { type Match, matchFinder } from '../../engine/memory/closest';
import { applyEdits, findClutter, type UnitEdit } from '../../engine/memory/units';
import { DEFAULT_ALIGN_SETTINGS } from '../../engine/methods/presets';
import { isTwoSided } from '../../engine/model/bitext';
import type { ReportProgress } from '../../engine/model/progress';
import { SIDES, type Sides } from '../../engine/model/sides';
import { type Span, spansOverlap } from '../../engine/model/span';
import { listPairs } from '../../engine/sentences/passages';
import { toAlignmentRow } from '../alignment-row';
import { type AlignedTexts, alignTexts } from '../analyse';
import { checkAligned, findingsSheet, type QuotedFinding, quoteFindings } from '../check-translation';
import { pairAndArrange } from '../documents/arrange-documents';
import type { AnalysisRequest } from '../request';
import type { Session } from './session';

export type CheckedTexts = Pick<AnalysisRequest, 'source' | 'target' | 'givenPairs'>;

interface CheckQuestion {
  readonly texts: CheckedTexts;
  readonly entries: readonly Entry[];
  /** Present if the project's own pairs are ready to be compared with. */
  readonly edits?: readonly UnitEdit[];
}

export interface CheckReport extends Omit<CheckResult, 'findings'> {
  readonly findings: readonly QuotedFinding[];
  /** How many of the project's pairs the translation was compared with. */
  readonly memoryCount: number;
}

/** A pair that is less sure is no precedent. */
const MIN_CONFIDENCE = 0.8;

/** The project's sure pairs as the user left them, without clutter, and without those in one stretch of the source. */
function memoryOf(
  { bitext, alignment }: AlignedTexts,
  edits: readonly UnitEdit[],
  except?: Span | null,
): Sides<string>[] {
  const pairs = listPairs(bitext, alignment).filter(
    (pair) => isTwoSided(pair) && !(except && spansOverlap(pair.source, except)),
  );
  const rows = applyEdits(
    pairs.map((pair) => toAlignmentRow(bitext, pair)),
    edits,
  ).filter(({ confidence }) => confidence >= MIN_CONFIDENCE);
  const clutter = findClutter(rows);
  return rows.flatMap(({ source, target }, k) => (source && target && !clutter[k] ? { source, target } : []));
}

export function checkViews(session: Session) {
  let latest: { readonly texts: CheckedTexts; readonly aligned: Promise<AlignedTexts> } | undefined;
  const finders = new WeakMap<AlignedTexts, { readonly key: string; readonly find: (sentence: string) => Match[] }>();

  /** The last alignment is kept, so that a change to the glossary costs only the checks. */
  function align({ texts, entries }: CheckQuestion, report: ReportProgress): Promise<AlignedTexts> {
    const known = latest;
    const isSame = (side: keyof Sides<unknown>) =>
      known?.texts[side].content === texts[side].content && known.texts[side].language === texts[side].language;
    if (known && SIDES.every(isSame)) return known.aligned;
    const [context, glossary] = [{ threads: session.threads, report }, allowedPairs(entries)];
    const arranging = texts.givenPairs ? Promise.resolve({}) : pairAndArrange(texts, { dictionary: glossary }, context);
    const aligned = arranging.then((arranged) =>
      alignTexts({ ...texts, ...arranged, glossary, settings: DEFAULT_ALIGN_SETTINGS }, context),
    );
    latest = { texts, aligned };
    aligned.catch(() => (latest = undefined));
    return aligned;
  }

  /** An older translation of the very same source is what is being corrected, and sets no standard. */
  function earlierPairs({ texts, edits }: CheckQuestion): Sides<string>[] {
    if (!edits) return [];
    const same = session.project.documents.find(({ source }) => source?.content === texts.source.content);
    return memoryOf(session.aligned, edits, session.aligned.parts.find(({ id }) => id === same?.id)?.source);
  }

  return {
    async findings(question: CheckQuestion, report: ReportProgress = () => {}): Promise<CheckReport> {
      const { texts, entries } = question;
      const memory = earlierPairs(question);
      const aligned = await align(question, report);
      const { findings, ...counts } = await checkAligned(aligned, { entries, memory, isExact: !!texts.givenPairs });
      return { ...counts, findings: quoteFindings(aligned.bitext, findings), memoryCount: memory.length };
    },

    sheet: findingsSheet,

    /** By sentence: the closest ones that the project has translated. */
    closest(sentences: readonly string[], edits: readonly UnitEdit[]): Match[][] {
      const [{ aligned }, key] = [session, JSON.stringify(edits)];
      const known = finders.get(aligned);
      const find = known?.key === key ? known.find : matchFinder(memoryOf(aligned, edits));
      finders.set(aligned, { key, find });
      return sentences.map((sentence) => find(sentence));
    },
  };
}
