import { useEffect, useMemo, useState } from 'react';
import { entryFinder, headword } from '../../engine/glossary/entry';
import { decisionsOf } from '../../engine/review/decisions';
import { listTerms } from '../../engine/review/term-list';
import type { GlossaryContents, GlossaryFormatId, GlossaryPreview } from '../../jobs/files';
import type { GlossaryScope } from '../../jobs/session/terms/glossary-rows';
import { askFiles } from '../files/files-worker';
import { useProject } from '../project/project';
import { askSession, useAnalysis } from '../session/analysis';
import { failureOf } from '../session/worker-bridge';

/** The terms of one text, with their frequencies in it. */
export type TermsOfText = readonly { readonly term: string; readonly frequency: number }[];

async function listedTerms(): Promise<string[]> {
  const { terms, glossary } = useProject.getState();
  const extracted = await askSession((views) => views.terms.extracted());
  const decisions = glossary.verdicts.filter(({ isDismissed }) => !isDismissed);
  const listed = listTerms(extracted, { ...terms, decisions }).map(({ term }) => term);
  const counts = await askSession((views) => views.terms.counts(glossary.entries.map(headword)));
  const { get } = decisionsOf(glossary);
  // A term that the glossary spells otherwise is listed under its entry.
  const isVariant = new Set(
    extracted.filter(({ term, variants = [] }) => !get(term) && variants.some(get)).map(({ term }) => term),
  );
  return [...new Set([...listed.filter((term) => !isVariant.has(term)), ...counts.keys()])];
}

async function gatherContents(scope: GlossaryScope, only?: TermsOfText): Promise<GlossaryContents> {
  const { terms: ranking, glossary } = useProject.getState();
  const findEntries = entryFinder(glossary.entries);
  const entries = only ? [...new Set(only.flatMap(({ term }) => findEntries(term)))] : glossary.entries;
  if (useAnalysis.getState().available !== 'everything') return { entries, found: [] };
  const terms = only?.map(({ term }) => term) ?? (await listedTerms());
  const { method, measure } = ranking;
  const question = { entries: glossary.entries, verdicts: glossary.verdicts, method, measure, terms, scope };
  const found = await askSession((views) => views.terms.glossaryRows(question));
  const frequencies = new Map(only?.map(({ term, frequency }) => [term, frequency]));
  return { entries, found: found.map((row) => ({ ...row, frequency: frequencies.get(row.term) ?? row.frequency })) };
}

/** What an export of the glossary holds, and the first rows that it would write. Nothing can change while its dialog is open. */
export function useGlossaryExport(format: GlossaryFormatId, scope: GlossaryScope, only?: TermsOfText) {
  const [terms] = useState(only);
  const contents = useMemo(() => gatherContents(scope, terms), [scope, terms]);
  const [outcome, setOutcome] = useState<{ of: string; preview?: GlossaryPreview; error?: string }>();
  const of = `${format} ${scope}`;
  useEffect(() => {
    const job = new AbortController();
    contents
      .then((gathered) => askFiles((files) => files.previewGlossary(gathered, format, scope), job.signal))
      .then(
        (preview) => job.signal.aborted || setOutcome({ of, preview }),
        (error) => job.signal.aborted || setOutcome({ of, error: failureOf(error).message }),
      );
    return () => job.abort();
  }, [contents, format, scope, of]);
  return { contents, ...(outcome?.of === of && outcome) };
}
