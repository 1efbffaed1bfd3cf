import { useState } from 'react';
import { answersIn, termsToAsk, withAnswer, withSetLocked } from '../../../engine/evaluation/sitting';
import type { Design, SetName, Sitting } from '../../../engine/evaluation/study';
import { Button } from '../../ui/Button';
import { formatCount } from '../../ui/format';
import { Icon } from '../../ui/Icon';
import { Meter } from '../../ui/Meter';
import { Text } from '../../ui/Text';
import { editSitting, openSitting } from '../study/edits';
import { Card } from './Card';
import { Question } from './Question';

const INSTRUCTIONS: Record<SetName, { readonly title: string; readonly text: string }> = {
  A: { title: 'On your own', text: 'Translate each term as well as you can, without looking anything up.' },
  B: {
    title: 'With suggestions',
    text: 'Each term now comes with suggestions. They may be wrong: use your judgement.',
  },
  C: {
    title: 'With other suggestions',
    text: 'Each term now comes with a second kind of list, which may also be wrong.',
  },
};

interface SetProps {
  readonly design: Design;
  readonly sitting: Sitting;
  readonly set: SetName;
}

function Review({ design, sitting, set, onRevisit }: SetProps & { readonly onRevisit: (index: number) => void }) {
  const answers = answersIn(sitting, set);
  const lock = () => editSitting(design.id, sitting.id, (current) => withSetLocked(design, current, set));
  return (
    <Card title={`Your answers in SET ${set}`}>
      <div className="row">
        <p className="grow">Once they are locked, they cannot be changed.</p>
        <Button variant="primary" onClick={lock}>
          <Icon name="lock" /> Lock SET {set}
        </Button>
      </div>
      <table className="table" aria-label="Your answers">
        <tbody>
          {termsToAsk(design, sitting, set).map(({ term }, index) => {
            const text = answers.get(term)?.text;
            return (
              <tr key={term}>
                <td>
                  <Text side="source" lang={design.sourceLanguage}>
                    {term}
                  </Text>
                </td>
                <td>
                  {text ? (
                    <Text side="target" lang={design.targetLanguage}>
                      {text}
                    </Text>
                  ) : (
                    <span className="muted">Don’t know</span>
                  )}
                </td>
                <td className="number">
                  <Button small variant="quiet" aria-label={`Change ${term}`} onClick={() => onRevisit(index)}>
                    Change
                  </Button>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
    </Card>
  );
}

/** One set, from its instructions to its lock. It opens paused, also after a reload, so no clock runs unwatched. */
export function SetSitting({ design, sitting, set }: SetProps) {
  const [paused, setPaused] = useState(true);
  const [revisited, setRevisited] = useState<number>();
  const [terms, answers] = [termsToAsk(design, sitting, set), answersIn(sitting, set)];
  const index = revisited ?? terms.findIndex(({ term }) => !answers.has(term));
  const asked = index < 0 ? undefined : terms[index];

  function answer(term: string, text: string | null, milliseconds: number): void {
    editSitting(design.id, sitting.id, (current) => withAnswer(design, current, { term, set, text, milliseconds }));
    setRevisited(undefined);
  }

  return (
    <>
      <div className="sitting-progress row">
        <strong>SET {set}</strong>
        <Meter label="Answered" value={answers.size / terms.length} width={160} />
        <span className="muted grow">{asked ? `Term ${index + 1} of ${terms.length}` : 'All answered'}</span>
        {!paused && <Button onClick={() => setPaused(true)}>Pause</Button>}
      </div>
      {paused && (
        <Card title={INSTRUCTIONS[set].title}>
          <p className="reading">{INSTRUCTIONS[set].text}</p>
          <p className="muted">
            This set has {formatCount(terms.length, 'term')}. Enter moves on, and “Don’t know” is a fair answer. Your
            time for each term is recorded, except while you pause.
          </p>
          <div className="row">
            <Button variant="primary" onClick={() => setPaused(false)}>
              {answers.size > 0 ? 'Resume' : 'Begin'} SET {set}
            </Button>
            <Button onClick={() => openSitting(null)}>Finish later</Button>
          </div>
        </Card>
      )}
      {asked && (
        <Question
          key={asked.term}
          {...{ design, set, paused }}
          term={asked}
          earlier={answers.get(asked.term)?.text ?? ''}
          onAnswer={(text, milliseconds) => answer(asked.term, text, milliseconds)}
          onBack={index > 0 ? () => setRevisited(index - 1) : undefined}
        />
      )}
      {!asked && !paused && <Review {...{ design, sitting, set }} onRevisit={setRevisited} />}
    </>
  );
}
