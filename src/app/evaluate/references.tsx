import { useMemo } from 'react';
import { groupByTerm } from '../../engine/evaluation/references';
import { allowedPairs } from '../../engine/glossary/entry';
import { askFiles } from '../files/files-worker';
import { setParams, useChoiceParam } from '../frame/route';
import { useEntries } from '../glossary/store';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { FileButton } from '../ui/FileButton';
import { type Option, Select } from '../ui/Select';
import { attempt, tell } from './activity';

/** With `marks` the user judges the candidates, and with `candidates` the first ones are taken as right. */
type Fallback = 'marks' | 'candidates';
export type ReferenceSource = 'file' | 'accepted' | 'glossary' | Fallback;

/** The places that right translations can come from, and the terms of the one that the route names. */
export function useReferences(fallback: Fallback) {
  const reference = useProject((project) => project.evaluate.reference);
  const glossary = useEntries();
  const entries = useMemo(() => {
    const accepted = allowedPairs(glossary.filter(({ origin }) => !origin));
    const isImported = glossary.some(({ origin }) => origin);
    return {
      file: reference?.entries ?? [],
      accepted,
      glossary: isImported ? allowedPairs(glossary) : [],
      marks: [],
      candidates: [],
    };
  }, [reference, glossary]);

  const everyOption: Option<ReferenceSource>[] = [
    { value: 'file', label: reference?.name ?? '' },
    { value: 'accepted', label: 'Accepted terms' },
    { value: 'glossary', label: 'The project’s glossary' },
    { value: 'marks', label: 'My own marks' },
    { value: 'candidates', label: 'Termwarp’s first candidates' },
  ];
  const options = everyOption.filter(({ value }) => value === fallback || entries[value].length > 0);
  const source = useChoiceParam(
    'against',
    options.map(({ value }) => value),
  );
  const terms = useMemo(() => groupByTerm(entries[source]), [entries, source]);
  // What was accepted in the review was chosen with the candidates in sight.
  const accepted = source === 'file' ? [] : entries.accepted;
  return { options, source, terms, accepted };
}

const loadReference = ([file]: File[]) =>
  attempt(`Reading ${file.name}`, async () => {
    const {
      id,
      languages: { source, target },
    } = useProject.getState();
    const languages = { sourceLanguage: source, targetLanguage: target };
    const { entries, warnings } = await askFiles((files) => files.readGlossary(file, languages));
    if (useProject.getState().id !== id) return;
    editSection('evaluate', () => ({ reference: { name: file.name, entries } }), `Load ${file.name}`);
    setParams({ against: 'file' }, { replace: true });
    for (const warning of warnings) tell('warning', warning);
  });

export function ReferenceChoice({ options, source }: Pick<ReturnType<typeof useReferences>, 'options' | 'source'>) {
  return (
    <>
      <Select
        label="Right translations"
        value={source}
        options={options}
        onChange={(against) => setParams({ against }, { replace: true })}
      />
      <FileButton onFiles={loadReference}>Load a reference glossary…</FileButton>
    </>
  );
}
