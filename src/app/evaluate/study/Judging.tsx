import { type AnswerToJudge, answersToJudge, finishedSittings } from '../../../engine/evaluation/judging';
import { withMark } from '../../../engine/evaluation/matching';
import type { Study, Verdict } from '../../../engine/evaluation/study';
import { Button } from '../../ui/Button';
import { Empty } from '../../ui/states';
import { Block } from '../Block';
import { JudgedTerm } from '../JudgedTerm';
import { editStudy } from './edits';

function judge(id: string, answers: readonly Omit<AnswerToJudge, 'verdict'>[], verdict: Verdict | undefined): void {
  const judged = (study: Study) => ({
    ...study,
    verdicts: answers.reduce((marks, { term, text }) => withMark(marks, term.term, text, verdict), study.verdicts),
  });
  editStudy(id, judged, `Judge ${answers.length === 1 ? answers[0].text : `${answers.length} answers`}`);
}

export function Judging({ study }: { readonly study: Study }) {
  const answers = answersToJudge(study);
  if (answers.length === 0) {
    return (
      <Empty title="Nothing to judge">
        {finishedSittings(study).length > 0
          ? 'Every answer given matches a reference. The report is ready.'
          : 'Once an evaluator has finished, the answers that match no reference wait here.'}
      </Empty>
    );
  }
  const open = answers.filter(({ verdict }) => !verdict);
  const terms = [...new Set(answers.map(({ term }) => term))];
  const rest = (
    <Button disabled={open.length === 0} onClick={() => judge(study.id, open, 'wrong')}>
      Mark the rest wrong
    </Button>
  );
  return (
    <Block
      title={`${answers.length - open.length} of ${answers.length} judged`}
      note="These match no reference. Who gave them, and in which set, is hidden. One verdict serves all identical answers."
      tools={rest}
    >
      <div>
        {terms.map((term) => (
          <JudgedTerm
            key={term.term}
            {...term}
            candidates={answers.filter((answer) => answer.term === term)}
            languages={study}
            onJudge={(text, verdict) => judge(study.id, [{ term, text }], verdict)}
          />
        ))}
      </div>
    </Block>
  );
}
