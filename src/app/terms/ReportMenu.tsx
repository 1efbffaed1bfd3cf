import { useState } from 'react';
import type { Sheet } from '../../jobs/files';
import { askFiles, downloadExport } from '../files/files-worker';
import { useProject } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { Menu } from '../ui/Menu';
import { fileNameOf } from '../ui/download';
import { writesDecimalComma } from '../ui/format';
import { toast } from '../ui/toast';

const FORMATS = [
  { format: 'xlsx', label: 'Excel' },
  { format: 'csv', label: 'CSV' },
] as const;

interface ReportMenuProps {
  readonly label: string;
  /** Follows the project's name in the file's. */
  readonly name: string;
  readonly loadSheet: () => Sheet | Promise<Sheet>;
  readonly disabled: boolean;
}

export function ReportMenu({ label, name, loadSheet, disabled }: ReportMenuProps) {
  const [isWriting, setWriting] = useState(false);
  async function write(format: (typeof FORMATS)[number]['format']) {
    setWriting(true);
    try {
      const [sheet, baseName] = [await loadSheet(), fileNameOf(`${useProject.getState().name} ${name}`)];
      const local = format === 'csv' && writesDecimalComma() ? 'csv-semicolon' : format;
      const written = await askFiles((files) => files.writeTable([sheet], local, baseName));
      downloadExport(written);
      if (written.warnings.length > 0) toast(written.warnings.join(' '));
    } catch (error) {
      toast(failureOf(error).message);
    }
    setWriting(false);
  }
  const actions = FORMATS.map(({ format, label }) => ({
    label,
    run: () => write(format),
    disabled: disabled || isWriting,
  }));
  return <Menu label={isWriting ? 'Writing…' : label} actions={actions} />;
}
