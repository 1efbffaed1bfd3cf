import { type AnswerToJudge, answersToJudge, finishedSittings } from '../../../engine/evaluation/judging';
import { withMark } from '../../../engine/evaluation/matching';
import type { Study, Verdict } from '../../../engine/evaluation/study';
import { Button } from '../../ui/Button';
import { Empty } from '../../ui/states';
import { Text } from '../../ui/Text';
import { Block } from '../Block';
import { VerdictButtons } from '../VerdictButtons';
import { editStudy } from './edits';

function judge(id: string, answers: readonly AnswerToJudge[], verdict: Verdict | undefined): void {
  const judged = (study: Study) => ({
    ...study,
    verdicts: answers.reduce((marks, { term, text }) => withMark(marks, term.term, text, verdict), study.verdicts),
  });
  editStudy(id, judged, `Judge ${answers.length === 1 ? answers[0].text : `${answers.length} answers`}`);
}

function TermAnswers({ study, answers }: { readonly study: Study; readonly answers: readonly AnswerToJudge[] }) {
  const { term, references } = answers[0].term;
  return (
    <div className="judged-term">
      <div>
        <Text side="source" lang={study.sourceLanguage} className="term">
          {term}
        </Text>
        <Text side="target" lang={study.targetLanguage} className="muted">
          {references.join(' | ')}
        </Text>
      </div>
      <div>
        {answers.map((answer) => (
          <div key={answer.text} className="row">
            <Text side="target" lang={study.targetLanguage} className="reading grow">
              {answer.text}
            </Text>
            <VerdictButtons
              label={`${term}: ${answer.text}`}
              verdict={answer.verdict}
              onChange={(verdict) => judge(study.id, [answer], verdict)}
            />
          </div>
        ))}
      </div>
    </div>
  );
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
  const byTerm = study.terms.map((term) => answers.filter((answer) => answer.term === term));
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
        {byTerm.map((ofTerm, k) => ofTerm.length > 0 && <TermAnswers key={k} study={study} answers={ofTerm} />)}
      </div>
    </Block>
  );
}
