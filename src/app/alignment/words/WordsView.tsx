import { setParams } from '../../frame/route';
import { MatchingWordList } from './MatchingWordList';
import { SignalPlots } from './SignalPlots';
import { useShownWords, useWordSignals } from './word-signals';

export function WordsView() {
  const words = useShownWords();
  const signals = useWordSignals(words ?? undefined);
  return (
    <div className="alignment-columns">
      <SignalPlots words={words} view={signals} subject="both" />
      <MatchingWordList chosen={words} onChoose={(words) => setParams({ ...words }, { replace: true })} />
    </div>
  );
}
