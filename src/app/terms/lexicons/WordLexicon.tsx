import { useProject } from '../../project/project';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { MeasureSelect } from '../MeasureSelect';
import { PairList } from './PairList';

const ABOUT = 'Each word with the word that most often stands opposite it (Fung and McKeown’s secondary lexicon).';

export default function WordLexicon() {
  const measure = useProject((project) => project.terms.measure);
  const view = useView((views) => views.terms.wordLexicon(measure), [measure]);
  return (
    <Answered view={view}>
      {(pairs) => <PairList label="Word lexicon" about={ABOUT} pairs={pairs} tools={<MeasureSelect />} />}
    </Answered>
  );
}
