import { type SubmitEvent, useId, useState } from 'react';
import type { Cuts } from '../../../engine/corrections/cuts';
import type { Place } from '../../../engine/corrections/pair-table';
import { mapSides, SIDES, type Side, type Sides } from '../../../engine/model/sides';
import { useLanguage } from '../../project/project';
import { Button } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { formatCount } from '../../ui/format';
import { correct } from './corrections';

const LABELS = { source: 'Cut in the source', target: 'Cut in the translation' };

interface CutChoiceProps {
  readonly side: Side;
  readonly words: readonly string[];
  readonly cut: number;
  readonly onChange: (cut: number) => void;
}

function CutChoice({ side, words, cut, onChange }: CutChoiceProps) {
  const part = (start: number, end: number) =>
    words.slice(start, end).map((word, k) => (
      <span key={start + k} onClick={() => onChange(start + k)}>
        {word}
      </span>
    ));
  return (
    <div className="stack pair-cut">
      <input
        type="range"
        aria-label={LABELS[side]}
        aria-valuetext={`After ${formatCount(cut, 'word')}: ${words[cut - 1] ?? ''} | ${words[cut] ?? ''}`}
        data-autofocus
        max={words.length}
        value={cut}
        onChange={({ target }) => onChange(target.valueAsNumber)}
      />
      <div className="reading" lang={useLanguage(side)} dir="auto">
        <p>{part(0, cut)}</p>
        <p>{part(cut, words.length)}</p>
      </div>
    </div>
  );
}

interface SplitDialogProps {
  readonly place: Place;
  readonly cuts: Sides<Cuts>;
  readonly onClose: () => void;
}

export function SplitDialog({ place, cuts, onClose }: SplitDialogProps) {
  const [words, setWords] = useState(mapSides(cuts, ({ suggested }) => suggested));
  const formId = useId();
  const allAt = (end: (side: Side) => number) => SIDES.every((side) => words[side] === end(side));
  const cutsNothing = allAt(() => 0) || allAt((side) => cuts[side].words.length);

  function submit(event: SubmitEvent) {
    event.preventDefault();
    onClose();
    void correct({ kind: 'split', place, words });
  }

  const actions = (
    <>
      <Button onClick={onClose}>Cancel</Button>
      <Button variant="primary" type="submit" form={formId} disabled={cutsNothing}>
        Split
      </Button>
    </>
  );
  return (
    <Dialog title="Split the pair" wide actions={actions} onClose={onClose}>
      <p className="muted">
        On each side, click the word that starts the second pair, or move the cut with the arrow keys. A part with
        nothing opposite it is left without a counterpart.
      </p>
      <form id={formId} className="pair-cuts" onSubmit={submit}>
        {SIDES.map((side) => (
          <CutChoice
            key={side}
            side={side}
            words={cuts[side].words}
            cut={words[side]}
            onChange={(cut) => setWords({ ...words, [side]: cut })}
          />
        ))}
      </form>
    </Dialog>
  );
}
