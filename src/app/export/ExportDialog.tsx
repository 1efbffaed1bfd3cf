import './export.css';
import { useEffect, useId, useState, type ReactNode, type SubmitEvent } from 'react';
import type { Export } from '../../jobs/files';
import { downloadExport } from '../files/files-worker';
import { failureOf } from '../session/worker-bridge';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Notice } from '../ui/states';
import { toast } from '../ui/toast';
import { LanguageCodes } from './LanguageCodes';

interface ExportDialogProps {
  readonly title: string;
  readonly write: (signal: AbortSignal) => Promise<Export>;
  readonly onClose: () => void;
  /** What will be written. */
  readonly preview?: ReactNode;
  /** The fields that come before the language codes. */
  readonly children: ReactNode;
}

interface Outcome {
  readonly tone: 'warning' | 'error';
  readonly message: string;
}

/** Closes after the download, unless there is something to say about it. */
export function ExportDialog({ title, write, onClose, preview, children }: ExportDialogProps) {
  const formId = useId();
  const [writing, setWriting] = useState<AbortController>();
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => () => writing?.abort(), [writing]);

  async function submit(event: SubmitEvent) {
    event.preventDefault();
    if (writing) return;
    const job = new AbortController();
    setWriting(job);
    setOutcome(undefined);
    try {
      const written = await write(job.signal);
      downloadExport(written);
      const done = `Downloaded ${written.files.map(({ name }) => name).join(' and ')}.`;
      if (written.warnings.length > 0) setOutcome({ tone: 'warning', message: [done, ...written.warnings].join(' ') });
      else {
        toast(done);
        onClose();
      }
    } catch (error) {
      setOutcome({ tone: 'error', message: failureOf(error).message });
    }
    setWriting(undefined);
  }

  const actions = (
    <>
      {writing && <span className="spinner" role="status" aria-label="Writing the file" />}
      <Button variant="primary" type="submit" form={formId} data-autofocus>
        Download
      </Button>
    </>
  );
  return (
    <Dialog title={title} actions={actions} onClose={onClose}>
      <form id={formId} className="export-fields" onSubmit={submit} onChange={() => setOutcome(undefined)}>
        {children}
        <LanguageCodes />
      </form>
      {preview}
      {outcome && <Notice tone={outcome.tone}>{outcome.message}</Notice>}
    </Dialog>
  );
}
