import { useEffect, useRef, useState, type SubmitEvent } from 'react';
import { languageName } from '../../../engine/languages/language-name';
import { withWord } from '../../../engine/evaluation/sitting';
import { aidIndex, type Design, type SetName } from '../../../engine/evaluation/study';
import { Button } from '../../ui/Button';
import { Text } from '../../ui/Text';
import { isComposing } from '../../ui/use-keys';
import { useStopwatch } from './use-stopwatch';

interface TermInSet {
  readonly design: Design;
  readonly set: SetName;
  readonly term: Design['terms'][number];
}

type Edit = (text: string) => string;

function Suggestions({ design, set, term, onPick }: TermInSet & { readonly onPick: (edit: Edit) => void }) {
  const { kind } = design.aids[aidIndex(set)];
  const { candidates, context } = term.lists[aidIndex(set)];
  const advice = kind === 'words' ? 'Click words to put them together, or type.' : 'Pick a phrase, or type your own.';
  return (
    <div className="suggestions stack">
      <p className="muted">{candidates.length > 0 ? advice : 'There are no suggestions for this term.'}</p>
      <div className="row wrap" role="group" aria-label="Suggestions">
        {candidates.map((candidate, k) => (
          <Button key={k} onClick={() => onPick((text) => (kind === 'words' ? withWord(text, candidate) : candidate))}>
            <Text side="target" lang={design.targetLanguage}>
              {candidate}
            </Text>
          </Button>
        ))}
      </div>
      {context && (
        <blockquote className="stack reading">
          <Text side="source" lang={design.sourceLanguage}>
            {context.source}
          </Text>
          <Text side="target" lang={design.targetLanguage}>
            {context.target}
          </Text>
        </blockquote>
      )}
    </div>
  );
}

interface QuestionProps extends TermInSet {
  /** What the evaluator answered before, if they have come back to the term. */
  readonly earlier: string;
  /** Hides the question and stops its clock, but keeps what was typed. */
  readonly paused: boolean;
  /** Null is "don't know". */
  readonly onAnswer: (text: string | null, milliseconds: number) => void;
  readonly onBack?: () => void;
}

export function Question({ design, set, term, earlier, paused, onAnswer, onBack }: QuestionProps) {
  const [text, setText] = useState(earlier);
  const input = useRef<HTMLInputElement>(null);
  const elapsed = useStopwatch(paused);
  useEffect(() => input.current?.focus(), [paused]);
  if (paused) return null;

  function submit(event: SubmitEvent) {
    event.preventDefault();
    onAnswer(text, elapsed());
  }
  function pick(edit: Edit) {
    setText(edit);
    input.current?.focus();
  }

  return (
    <form className="sitting-card stack" onSubmit={submit}>
      <h2 id="asked-term" className="asked-term" lang={design.sourceLanguage} dir="auto">
        {term.term}
      </h2>
      {set !== 'A' && <Suggestions design={design} set={set} term={term} onPick={pick} />}
      <label className="stack">
        <span className="muted">Your translation into {languageName(design.targetLanguage)}</span>
        {/* The browser's own suggestions could be another evaluator's answers. */}
        <input
          ref={input}
          className="answer"
          aria-describedby="asked-term"
          lang={design.targetLanguage}
          dir="auto"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          value={text}
          onChange={({ target }) => setText(target.value)}
          onKeyDown={(event) => event.key === 'Enter' && isComposing(event.nativeEvent) && event.preventDefault()}
        />
      </label>
      <div className="row">
        <Button type="submit" variant="primary" disabled={text.trim() === ''}>
          Next
        </Button>
        <Button onClick={() => onAnswer(null, elapsed())}>Don’t know</Button>
        <span className="grow" />
        <Button variant="quiet" disabled={!onBack} onClick={onBack}>
          Previous term
        </Button>
      </div>
    </form>
  );
}
