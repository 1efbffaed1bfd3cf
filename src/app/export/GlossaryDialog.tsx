import { useState } from 'react';
import type { GlossaryPreview } from '../../jobs/files';
import type { GlossaryScope } from '../../jobs/session/terms/glossary-rows';
import { askFiles } from '../files/files-worker';
import { countConflicts, countEntries, noteSent, useEntries } from '../glossary/store';
import { useProject } from '../project/project';
import { useAnalysis } from '../session/analysis';
import { fileNameOf } from '../ui/download';
import { formatCount, writesDecimalComma } from '../ui/format';
import { Select } from '../ui/Select';
import { Text } from '../ui/Text';
import { ExportDialog } from './ExportDialog';
import { useOutputLanguages } from './LanguageCodes';
import { useFormat } from './use-format';
import { useGlossaryExport, type TermsOfText } from './use-glossary-export';

const SCOPES = [
  { value: 'accepted', label: 'The glossary: accepted and imported' },
  { value: 'all', label: 'Every term, with all its candidates' },
] as const;

/** The page offers these as one format with a choice of separator. */
const SEPARATORS = [
  { value: 'csv', label: 'Commas (Excel in English, Japanese…)' },
  { value: 'csv-semicolon', label: 'Semicolons (Excel in German, French…)' },
] as const;

function Preview({ preview, error }: { readonly preview?: GlossaryPreview; readonly error?: string }) {
  const count = preview && (preview.unit === 'entry' ? countEntries(preview.count) : formatCount(preview.count, 'row'));
  return (
    <div className="export-preview">
      <p role="status">{error ?? (count ? `${count} will be written.` : 'Counting the rows…')}</p>
      {!!preview?.count && (
        <table className="table" aria-label="The first rows">
          <tbody>
            {preview.first.map(([term, translation, remark], k) => (
              <tr key={k}>
                <td className="truncate">
                  <Text side="source">{term}</Text>
                </td>
                <td className="truncate">
                  <Text side="target">{translation}</Text>
                </td>
                <td className="truncate muted" dir="auto">
                  {remark}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

interface GlossaryDialogProps {
  readonly title: string;
  readonly baseName: string;
  /** These terms in place of the whole glossary. */
  readonly terms?: TermsOfText;
  readonly onClose: () => void;
}

export function GlossaryDialog({ title, baseName, terms, onClose }: GlossaryDialogProps) {
  const hasEntries = useEntries().length > 0;
  const conflicts = useProject((project) => project.glossary.conflicts);
  const isAnalysed = useAnalysis((analysis) => analysis.available === 'everything');
  const [scope, setScope] = useState<GlossaryScope>(hasEntries || !isAnalysed ? 'accepted' : 'all');
  const { value, options: formats, onChange } = useFormat('glossary');
  const [csv, setCsv] = useState<(typeof SEPARATORS)[number]['value']>(writesDecimalComma() ? 'csv-semicolon' : 'csv');
  const format = value === 'csv' ? csv : value;
  const { contents, preview, error } = useGlossaryExport(format, scope, terms);
  const options = { ...useOutputLanguages(), scope, baseName: fileNameOf(baseName) };

  async function write(signal: AbortSignal) {
    const gathered = await contents;
    const written = await askFiles((files) => files.writeGlossary(gathered, format, options), signal);
    if (value === 'xlsx' || value === 'csv') noteSent(gathered.entries);
    return written;
  }

  return (
    <ExportDialog title={title} write={write} onClose={onClose} preview={<Preview preview={preview} error={error} />}>
      <Select
        label="Format"
        value={value}
        options={formats.filter((one) => one.value !== 'csv-semicolon')}
        onChange={onChange}
      />
      {value === 'csv' && <Select label="Separator" value={csv} options={SEPARATORS} onChange={setCsv} />}
      {value === 'xlsx' && <p className="muted small">If a client edits it, import it again to review the changes.</p>}
      {isAnalysed && <Select label="Terms" value={scope} options={SCOPES} onChange={setScope} />}
      {conflicts.length > 0 && (
        <p className="muted small">The glossary has {countConflicts(conflicts)}. Your own version is written.</p>
      )}
      {scope === 'all' && <p className="muted small">Candidates that you have not reviewed may be wrong.</p>}
    </ExportDialog>
  );
}
