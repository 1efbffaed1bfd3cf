import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { PairList } from './PairList';

const ABOUT =
  'Phrases that are each other’s best match, in the order found as the least frequency (the threshold) falls. The score is log-weighted Dice (Kitamura and Matsumoto).';

export default function WordSequences() {
  const view = useView((views) => views.terms.wordSequences(), []);
  return <Answered view={view}>{(pairs) => <PairList label="Word sequences" about={ABOUT} pairs={pairs} />}</Answered>;
}
