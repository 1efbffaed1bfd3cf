import { questionCount } from '../../../engine/evaluation/sitting';
import { formatCount, languageName } from '../../ui/format';
import { Block } from '../Block';
import type { ReceivedTask } from '../section';
import { NewSitting, SittingList } from './Sittings';

/** What an evaluator elsewhere sees before and after their sitting. */
export function TaskPage({ task }: { readonly task: ReceivedTask }) {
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
