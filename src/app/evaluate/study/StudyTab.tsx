import { languageName } from '../../../engine/languages/language-name';
import { finishedSittings } from '../../../engine/evaluation/judging';
import { questionCount } from '../../../engine/evaluation/sitting';
import type { Study } from '../../../engine/evaluation/study';
import { useDrop } from '../../files/use-drop';
import { hrefOf, useParam } from '../../frame/route';
import { useProject } from '../../project/project';
import { SAMPLES } from '../../texts/sample-projects';
import { Button } from '../../ui/Button';
import { FileButton } from '../../ui/FileButton';
import { formatCount } from '../../ui/format';
import { Analysed } from '../Analysed';
import { Block } from '../Block';
import { useIsBusy } from '../activity';
import { StudyDesign } from '../design/StudyDesign';
import type { ReceivedTask } from '../section';
import { NewSitting, SittingList } from './Sittings';
import { StudyPage } from './StudyPage';
import { openStudyFiles } from './files';
import { startSampleStudy } from './sample';

/** What an evaluator elsewhere sees before and after their sitting. */
function TaskPage({ task }: { readonly task: ReceivedTask }) {
  const languages = `from ${languageName(task.sourceLanguage)} into ${languageName(task.targetLanguage)}`;
  return (
    <Block title={task.name || 'Your task'} note={`${formatCount(questionCount(task), 'question')}, ${languages}.`}>
      <p>
        You translate terms on your own first, and then with a list of suggestions. You can pause at any time. At the
        end, download your answers and send the file back.
      </p>
      <SittingList design={task} />
      <NewSitting design={task} group={task.group} />
    </Block>
  );
}

const hrefOfStudy = (study: string) => hrefOf('evaluate', { tab: 'study', study });

function StudyLink({ study }: { readonly study: Study }) {
  return (
    <div className="row">
      <a className="grow" dir="auto" href={hrefOfStudy(study.id)}>
        {study.name || 'Untitled study'}
      </a>
      <span className="muted">
        {formatCount(study.terms.length, 'term')} · {formatCount(finishedSittings(study).length, 'finished sitting')}
      </span>
    </div>
  );
}

function Overview({ studies }: { readonly studies: readonly Study[] }) {
  const isBusy = useIsBusy();
  const design = (
    <a className="button primary" href={hrefOfStudy('new')}>
      Design a study
    </a>
  );
  return (
    <>
      <Block
        title="Do the lists help people translate?"
        note="Evaluators translate terms on their own (SET A), and then with the candidates (SET B)."
        tools={design}
      >
        {studies.map((study) => (
          <StudyLink key={study.id} study={study} />
        ))}
      </Block>
      <Block title="Take the sample study" note="Ten software terms, from English. It opens as a project of its own.">
        <div className="row wrap">
          {SAMPLES.map((sample) => (
            <Button key={sample.language} disabled={isBusy} onClick={() => startSampleStudy(sample)}>
              Into {languageName(sample.language.slice(0, 2))}
            </Button>
          ))}
        </div>
      </Block>
    </>
  );
}

export function StudyTab() {
  const { studies, task } = useProject((project) => project.evaluate);
  const id = useParam('study');
  const study = studies.find((study) => study.id === id);
  const drop = useDrop(async (dropped) => {
    const files = (await dropped).map(({ file }) => file);
    await openStudyFiles(files, study?.id);
  });

  if (id === 'new') {
    return (
      <Analysed>
        <StudyDesign />
      </Analysed>
    );
  }
  return (
    <div className="study-drop stack grow" {...drop}>
      {study ? (
        <StudyPage key={study.id} study={study} />
      ) : (
        <>
          {task && <TaskPage task={task} />}
          {(!task || studies.length > 0) && <Overview studies={studies} />}
          <Block title="Were you sent a file?" note="Open or drop a task, a study or answers. None needs the texts.">
            <div className="row">
              <FileButton pick="files" onFiles={openStudyFiles}>
                Open a file…
              </FileButton>
            </div>
          </Block>
        </>
      )}
    </div>
  );
}
