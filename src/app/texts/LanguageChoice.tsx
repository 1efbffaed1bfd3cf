import { create } from 'zustand';
import type { Sides } from '../../engine/model/sides';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Select } from '../ui/Select';
import { languageOptions } from './LanguageSelect';

interface Question extends Sides<string> {
  readonly fileName: string;
  readonly languages: readonly string[];
  /** Why the file could not be read without asking, if that is more than its number of languages. */
  readonly reason?: string;
  readonly answer: (choice: Sides<string> | undefined) => void;
}

const useQuestion = create<Question | null>(() => null);

/** Asks which two of a file's languages to read. Undefined if the user gives up. */
export function chooseLanguages(
  fileName: string,
  languages: readonly string[],
  reason?: string,
): Promise<Sides<string> | undefined> {
  return new Promise((resolve) => {
    const answer: Question['answer'] = (choice) => {
      useQuestion.setState(null, true);
      resolve(choice);
    };
    useQuestion.setState({ fileName, languages, reason, source: languages[0], target: languages[1], answer }, true);
  });
}

export function LanguageChoice() {
  const question = useQuestion();
  if (!question) return null;
  const { fileName, languages, reason, source, target, answer } = question;
  const options = languageOptions(languages);
  const confirm = (
    <Button variant="primary" disabled={source === target} onClick={() => answer({ source, target })}>
      Use these languages
    </Button>
  );
  return (
    <Dialog title="Choose two languages" actions={confirm} onClose={() => answer(undefined)}>
      <p>
        <bdi>{fileName}</bdi> holds {languages.length} languages. {reason}
      </p>
      <div className="row wrap">
        <Select label="From" value={source} options={options} onChange={(source) => useQuestion.setState({ source })} />
        <Select label="Into" value={target} options={options} onChange={(target) => useQuestion.setState({ target })} />
      </div>
    </Dialog>
  );
}
