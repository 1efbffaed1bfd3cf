import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';

interface PasteDialogProps {
  readonly title: string;
  readonly onText: (text: string) => void;
  readonly onClose: () => void;
}

export function PasteDialog({ title, onText, onClose }: PasteDialogProps) {
  const submit = (form: FormData) => {
    onText(String(form.get('text')));
    onClose();
  };
  return (
    <Dialog wide title={title} onClose={onClose}>
      <form className="stack" action={submit}>
        <textarea
          className="pasted-text"
          name="text"
          aria-label="Text"
          dir="auto"
          spellCheck={false}
          required
          data-autofocus
        />
        <div className="dialog-actions row">
          <Button type="submit" variant="primary">
            Use this text
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
