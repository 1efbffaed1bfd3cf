import { useState } from 'react';
import { languageName } from '../../engine/languages/language-name';
import type { PickedFile } from '../../../workers/files';
import { askFiles } from '../files/files-worker';
import { picked, useDrop } from '../files/use-drop';
import { hrefOf } from '../frame/route';
import { editSection } from '../project/history';
import { useLanguage } from '../project/project';
import { failureOf } from '../session/worker-bridge';
import { Button } from '../ui/Button';
import { FileButton } from '../ui/FileButton';
import { Notice } from '../ui/states';
import { toast } from '../ui/toast';

const setText = (name: string, content: string) =>
  editSection('terms', () => ({ newText: { name, content } }), `Open ${name}`);

export function TextInput() {
  const language = useLanguage('source');
  const [typed, setTyped] = useState('');
  const [error, setError] = useState<string>();
  const [isReading, setReading] = useState(false);

  async function load(files: PickedFile[] | Promise<PickedFile[]>) {
    setReading(true);
    setError(undefined);
    try {
      const chosen = await files;
      const { text, warnings } = await askFiles((worker) => worker.readSide(chosen));
      setText(text.name, text.content);
      if (warnings.length > 0) toast(warnings.join(' '));
    } catch (thrown) {
      setError(failureOf(thrown).message);
    }
    setReading(false);
  }

  return (
    <section className="pane padded stack new-text-input drop-target" aria-label="New text" {...useDrop(load)}>
      <h2>The text that you are about to translate</h2>
      <p className="muted">
        Paste it or drop its files here, in {languageName(language)}. Known terms light up with their translations, and
        the ones that the old texts never had are listed.
      </p>
      <textarea
        className="grow reading"
        aria-label="Text to translate"
        lang={language}
        dir="auto"
        autoFocus
        spellCheck={false}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {error && <Notice tone="error">{error}</Notice>}
      <div className="row">
        <a className="button quiet" href={hrefOf('terms')}>
          Back to the terms
        </a>
        <span className="grow" />
        <FileButton pick="files" disabled={isReading} onFiles={(files) => load(picked(files))}>
          {isReading ? 'Reading…' : 'Choose files…'}
        </FileButton>
        <Button
          variant="primary"
          disabled={!/[\p{L}\p{N}]/u.test(typed)}
          onClick={() => setText('New text', typed.normalize('NFC'))}
        >
          Show its terms
        </Button>
      </div>
    </section>
  );
}
