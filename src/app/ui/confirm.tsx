import { create } from 'zustand';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface Question {
  readonly title: string;
  readonly message: string;
  /** The label of the button that goes ahead. */
  readonly action: string;
}

const useQuestion = create<(Question & { readonly answer: (yes: boolean) => void }) | null>(() => null);

/** Asks before something that cannot be undone. */
export function confirmAction(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    const answer = (yes: boolean) => {
      useQuestion.setState(null, true);
      resolve(yes);
    };
    useQuestion.setState({ ...question, answer }, true);
  });
}

export function Confirmation() {
  const question = useQuestion();
  if (!question) return null;
  const { title, message, action, answer } = question;
  const actions = (
    <>
      <Button data-autofocus onClick={() => answer(false)}>
        Cancel
      </Button>
      <Button variant="danger" onClick={() => answer(true)}>
        {action}
      </Button>
    </>
  );
  return (
    <Dialog title={title} actions={actions} onClose={() => answer(false)}>
      <p>{message}</p>
    </Dialog>
  );
}
