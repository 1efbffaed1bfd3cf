import { answersToJudge } from '../../../engine/evaluation/judging';
import { groupCount, smallestGroup } from '../../../engine/evaluation/sitting';
import type { Study } from '../../../engine/evaluation/study';
import { describeDesign } from '../../../engine/evaluation/study-summary';
import { listsTable } from '../../../engine/evaluation/study-tables';
import { hrefOf, setParams, useChoiceParam } from '../../frame/route';
import { Button } from '../../ui/Button';
import { confirmAction } from '../../ui/confirm';
import { FileButton } from '../../ui/FileButton';
import { Tabs } from '../../ui/Tabs';
import { FigureTable } from '../FigureTable';
import { Block } from '../Block';
import { removeStudy } from './edits';
import { exportStudy, exportTask, openStudyFiles } from './files';
import { Judging } from './Judging';
import { Report } from './Report';
import { NewSitting, SittingList } from './Sittings';

/** Shows no reference and no candidate, since an evaluator starts and pauses here. */
function Evaluators({ study }: { readonly study: Study }) {
  const groups = Array.from({ length: groupCount(study) }, (_, k) => k + 1);
  const shares = groups.length > 1 ? ' Give each group’s file to as many people as the others.' : '';
  return (
    <>
      {study.sittings.length > 0 && (
        <Block title="Sittings">
          <SittingList design={study} />
        </Block>
      )}
      <Block title="At this computer" note="The sitting takes over the page, and hides everything else.">
        <NewSitting design={study} group={smallestGroup(study, study.sittings)} />
      </Block>
      <Block
        title="Elsewhere"
        note={`Send a task file, which holds no references. Evaluators open it in Termwarp and send back their answers.${shares}`}
      >
        <div className="row wrap">
          {groups.map((group) => (
            <Button key={group} onClick={() => exportTask(study, group)}>
              Export the task{groups.length > 1 && ` for group ${group}`}
            </Button>
          ))}
          <FileButton pick="files" onFiles={(files) => openStudyFiles(files, study.id)}>
            Import answers…
          </FileButton>
        </div>
      </Block>
    </>
  );
}

async function remove(study: Study): Promise<void> {
  const message = 'Its lists, answers and verdicts go with it.';
  if (await confirmAction({ title: `Delete ${study.name}?`, message, action: 'Delete' })) removeStudy(study);
}

export function StudyPage({ study }: { readonly study: Study }) {
  const step = useChoiceParam('step', ['evaluators', 'judging', 'report', 'lists']);
  const unjudged = answersToJudge(study).filter(({ verdict }) => !verdict).length;
  const steps = [
    { value: 'evaluators', label: 'Evaluators' },
    { value: 'judging', label: unjudged > 0 ? `Judging (${unjudged})` : 'Judging' },
    { value: 'report', label: 'Report' },
    { value: 'lists', label: 'References and lists' },
  ];
  return (
    <>
      <div className="row">
        <h2 className="grow">
          <bdi>{study.name || 'Untitled study'}</bdi>
        </h2>
        <a className="button quiet" href={hrefOf('evaluate', { tab: 'study' })}>
          All studies
        </a>
        <Button onClick={() => exportStudy(study)}>Export the study</Button>
        <Button variant="danger" onClick={() => remove(study)}>
          Delete
        </Button>
      </div>
      <p className="muted">{describeDesign(study)}</p>
      <Tabs label="Steps of the study" tabs={steps} value={step} onChange={(step) => setParams({ step })}>
        <div className="study-step stack">
          {step === 'evaluators' && <Evaluators study={study} />}
          {step === 'judging' && <Judging study={study} />}
          {step === 'report' && <Report study={study} />}
          {step === 'lists' && <FigureTable table={listsTable(study)} languages={study} />}
        </div>
      </Tabs>
    </>
  );
}
