import { useEffect, useState } from 'react';
import type { AlignmentFormatId, GlossaryFormatId } from '../../jobs/files';
import { askFiles } from '../files/files-worker';
import { recall, remember } from '../ui/preferences';
import type { Option } from '../ui/Select';

interface FormatIds {
  readonly glossary: GlossaryFormatId;
  readonly alignment: AlignmentFormatId;
}

const USUAL: FormatIds = { glossary: 'tbx', alignment: 'tmx' };

/** Props for a choice of format. The choice is kept across projects, since a translator's tool stays the same. */
export function useFormat<Subject extends keyof FormatIds>(subject: Subject) {
  type Id = FormatIds[Subject];
  const key = `termwarp.${subject}-format`;
  const [value, setValue] = useState(() => (recall('localStorage', key) ?? USUAL[subject]) as Id);
  const [options, setOptions] = useState<readonly Option<Id>[]>([]);
  useEffect(() => {
    // The table of formats stands beside their writers. A worker that cannot list them will say so on Download.
    askFiles((files) => files.listFormats(subject)).then(
      (formats) => setOptions(formats.map(({ id, label }) => ({ value: id as Id, label }))),
      () => undefined,
    );
  }, [subject]);
  const onChange = (id: Id) => {
    setValue(id);
    remember('localStorage', key, id);
  };
  return { value, options, onChange };
}
