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

/** `marks` has no references: the user judges the candidates. */
export type ReferenceSource = 'file' | 'accepted' | 'glossary' | 'marks';

/** The places that right translations can come from, and the terms of the one that the route names. */
export function useReferences({ withMarks = false } = {}) {
  const reference = useProject((project) => project.evaluate.reference);
  const glossary = useEntries();
  const entries = useMemo(() => {
    const accepted = allowedPairs(glossary.filter(({ origin }) => !origin));
    const isImported = glossary.some(({ origin }) => origin);
    return { file: reference?.entries ?? [], accepted, glossary: isImported ? allowedPairs(glossary) : [], marks: [] };
  }, [reference, glossary]);

  const everyOption: Option<ReferenceSource>[] = [
    { value: 'file', label: reference?.name ?? '' },
    { value: 'accepted', label: 'Accepted terms' },
    { value: 'glossary', label: 'The project’s glossary' },
    { value: 'marks', label: 'My own marks' },
  ];
  const options = everyOption.filter(({ value }) => (value === 'marks' ? withMarks : entries[value].length > 0));
  const source: ReferenceSource | undefined = useChoiceParam(
    'against',
    options.map(({ value }) => value),
  );
  const terms = useMemo(() => groupByTerm(source ? entries[source] : []), [entries, source]);
  return { options, source, terms };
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

export function ReferenceChoice({ options, source }: Omit<ReturnType<typeof useReferences>, 'terms'>) {
  return (
    <>
      {source && (
        <Select
          label="Right translations"
          value={source}
          options={options}
          onChange={(against) => setParams({ against }, { replace: true })}
        />
      )}
      <FileButton onFiles={loadReference}>Load a reference glossary…</FileButton>
    </>
  );
}
