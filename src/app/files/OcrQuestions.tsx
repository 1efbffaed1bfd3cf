import { useState } from 'react';
import { languageName } from '../../engine/languages/language-name';
import type { DataQuestion, ScanQuestion } from '../../jobs/files';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { FileButton } from '../ui/FileButton';
import { Select } from '../ui/Select';
import { Notice } from '../ui/states';
import { type Asked, useOcrQuestions } from './ocr';

const optionsOf = (languages: readonly string[], note = '') =>
  languages
    .map((value) => ({ value, label: languageName(value) + note }))
    .sort((a, b) => a.label.localeCompare(b.label));

function LanguageDialog({ fileName, bundled, optional, likeliest, answer }: Asked<ScanQuestion, string>) {
  const [language, setLanguage] = useState(likeliest);
  const confirm = (
    <Button variant="primary" onClick={() => answer(language)}>
      Recognise the text
    </Button>
  );
  return (
    <Dialog title="Which language is the scan in?" actions={confirm} onClose={() => answer(undefined)}>
      <p>
        <bdi>{fileName}</bdi> will be read by text recognition (OCR), on this computer. That takes a few seconds a page.
      </p>
      <Select
        label="Language of the scan"
        value={language}
        options={[...optionsOf(bundled), ...optionsOf(optional, ' (extra data)')]}
        onChange={setLanguage}
      />
    </Dialog>
  );
}

function DataDialog({ language, model, answer }: Asked<DataQuestion, Uint8Array>) {
  const [problem, setProblem] = useState<string>();
  const wanted = `${model}.traineddata`;

  async function take([file]: File[]) {
    // Another language's data would load, and read nonsense from then on.
    if (!new RegExp(`^${model}\\b.*\\.traineddata`).test(file.name))
      return setProblem(`${file.name} is not ${wanted}.`);
    const buffer = await file.arrayBuffer().catch(() => setProblem(`${file.name} could not be opened.`));
    if (buffer) answer(new Uint8Array(buffer));
  }

  const choose = (
    <FileButton variant="primary" onFiles={take}>
      Choose {wanted}…
    </FileButton>
  );
  return (
    <Dialog title={`${languageName(language)} needs extra data`} actions={choose} onClose={() => answer(undefined)}>
      <p>
        Get the free file <strong>{wanted}</strong> from github.com/tesseract-ocr/tessdata_fast, or from the package
        tesseract-ocr-{model} on Linux. This browser keeps it, so you choose it only once.
      </p>
      {problem && <Notice tone="error">{problem}</Notice>}
    </Dialog>
  );
}

export function OcrQuestions() {
  const question = useOcrQuestions((open) => open.at(0));
  if (!question) return null;
  if ('model' in question) return <DataDialog key={question.id} {...question} />;
  return <LanguageDialog key={question.id} {...question} />;
}
