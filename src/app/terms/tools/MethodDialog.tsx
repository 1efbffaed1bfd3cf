import { TERM_METHODS, type TermMethod } from '../../../engine/methods/presets';
import { editSection } from '../../project/history';
import { useProject } from '../../project/project';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Select } from '../../ui/Select';
import { MeasureSelect } from '../MeasureSelect';

export const METHODS: Record<TermMethod, { readonly label: string; readonly about: string }> = {
  default: {
    label: 'Recommended',
    about: 'Whole phrases, found by word links. It gives a confidence, and learns from what you accept and reject.',
  },
  'fung-mckeown': {
    label: 'Fung and McKeown',
    about: 'The single words that go best with each word of the term, from which you build the translation.',
  },
  'kitamura-matsumoto': {
    label: 'Kitamura and Matsumoto',
    about: 'Sequences of content words that choose each other, by log-weighted Dice.',
  },
  'gale-church': {
    label: 'Gale and Church',
    about: 'The words that φ² ties to the term’s words, linked inside each pair of sentences.',
  },
};

const OPTIONS = TERM_METHODS.map((value) => ({ value, label: METHODS[value].label }));

export function MethodDialog({ onClose }: { readonly onClose: () => void }) {
  const value = useProject((project) => project.terms.method);
  const done = (
    <Button variant="primary" onClick={onClose}>
      Done
    </Button>
  );
  return (
    <Dialog title="How translations are found" actions={done} onClose={onClose}>
      <Select
        label="Method"
        value={value}
        options={OPTIONS}
        onChange={(method) => editSection('terms', () => ({ method }))}
      />
      <p className="muted">{METHODS[value].about}</p>
      <MeasureSelect />
      <p className="muted">
        The measure ranks the word lexicon, the words under “Build from words”, and Fung and McKeown’s candidates. Your
        decisions stay as they are.
      </p>
    </Dialog>
  );
}
