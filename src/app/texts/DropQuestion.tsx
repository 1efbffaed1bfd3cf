import { create } from 'zustand';
import { languageName } from '../../engine/languages/language-name';
import type { ProjectDocument } from '../../engine/documents/project-documents';
import { SIDES } from '../../engine/model/sides';
import { primaryLanguage } from '../../engine/model/text';
import { documentName, type IncomingTexts, setsLanguage } from '../project/document-changes';
import { emptyProject, useProject } from '../project/project';
import { startProject } from '../storage/projects';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Notice } from '../ui/states';
import { openDocument, putTexts } from './change-documents';

type Answer = 'add' | 'replace' | 'start' | 'cancel';

interface Question {
  readonly name: string;
  /** The name of the text that it could replace. */
  readonly replaces: string | undefined;
  readonly doubt: string | undefined;
  readonly answer: (answer: Answer) => void;
}

const useQuestion = create<Question | null>(() => null);

const ask = (question: Omit<Question, 'answer'>) =>
  new Promise<Answer>((answer) => useQuestion.setState({ ...question, answer }, true)).finally(() =>
    useQuestion.setState(null, true),
  );

/** Says so if texts for this document are not in the languages that the other documents have. */
export function languageDoubt(texts: IncomingTexts, id?: string): string | undefined {
  const project = useProject.getState();
  for (const side of SIDES) {
    const [found = 'und', wanted = 'und'] = [texts[side]?.language, project.languages[side]];
    if (setsLanguage(project, id, side) || [found, wanted].includes('und')) continue;
    if (primaryLanguage(found) === primaryLanguage(wanted)) continue;
    const sides = side === 'source' ? 'sources' : 'translations';
    return `${documentName(texts)} seems to be in ${languageName(found)}, but this project’s ${sides} are in ${languageName(wanted)}.`;
  }
  return undefined;
}

async function place(texts: IncomingTexts): Promise<string | undefined> {
  const side = texts.source ? 'source' : 'target';
  const isOneSide = !texts.source || !texts.target;
  const open = isOneSide ? openDocument() : undefined;
  if (open && !open[side]) return putTexts(texts, open.id);

  const isNamesake = (document: ProjectDocument) => document[side]?.name === texts[side]?.name;
  const replaced = open && isNamesake(open) ? open : (useProject.getState().documents.findLast(isNamesake) ?? open);
  const doubt = languageDoubt(texts);
  const replaces = replaced && documentName({ source: replaced[side], givenPairs: replaced.givenPairs });
  const answer = replaced || doubt ? await ask({ name: documentName(texts), replaces, doubt }) : 'add';
  if (answer === 'cancel' || (answer === 'start' && !(await startProject(emptyProject())))) return undefined;
  return putTexts(texts, answer === 'replace' ? replaced?.id : undefined);
}

let placing: Promise<unknown> = Promise.resolve();

/**
 * Puts dropped texts into the project, and asks first wherever they might be meant to replace something. Returns the id
 * of their document, unless the user gave up. A translation waits for the answer about its source.
 */
export function placeTexts(texts: IncomingTexts): Promise<string | undefined> {
  const placed = placing.then(() => place(texts));
  placing = placed.catch(() => undefined);
  return placed;
}

export function DropQuestion() {
  const question = useQuestion();
  const projectName = useProject((project) => project.name);
  if (!question) return null;
  const { name, replaces, doubt, answer } = question;
  const likeliest: Answer = doubt ? 'start' : replaces === name ? 'replace' : 'add';
  const choices: { value: Answer; label: string; effect: string }[] = [
    {
      value: 'add',
      label: 'Add to this project',
      effect: `It joins the documents of “${projectName}” and shares their glossary.`,
    },
    {
      value: 'replace',
      label: 'Replace',
      effect: `It is a newer version of ${replaces}. Corrections are kept where their text is still there.`,
    },
    {
      value: 'start',
      label: 'Start a new project',
      effect: 'It is for another client or language. This one stays saved.',
    },
  ];
  return (
    <Dialog title={`Where does ${name} go?`} onClose={() => answer('cancel')}>
      {doubt && <Notice tone="warning">{doubt}</Notice>}
      <div className="drop-choices">
        {choices
          .filter(({ value }) => value !== 'replace' || replaces !== undefined)
          .map(({ value, label, effect }) => (
            <div key={value}>
              <Button
                variant={value === likeliest ? 'primary' : undefined}
                data-autofocus={value === likeliest || undefined}
                aria-describedby={`drop-${value}`}
                onClick={() => answer(value)}
              >
                {label}
              </Button>
              <span id={`drop-${value}`} className="muted">
                {effect}
              </span>
            </div>
          ))}
      </div>
    </Dialog>
  );
}
