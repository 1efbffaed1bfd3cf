import { PRESETS } from '../../engine/methods/presets';
import { setParams, useChoiceParam } from '../frame/route';
import { useAnalysis } from '../session/analysis';
import { Select } from '../ui/Select';
import { Tabs } from '../ui/Tabs';
import { Notice } from '../ui/states';
import { Comparison } from './Comparison';
import { Overview } from './Overview';
import { PairList } from './pairs/PairList';
import { useRealignWhenFreed } from './pairs/corrections';
import { PresentButton } from './PresentButton';
import { applySettings, PRESET_NAMES, useDraft } from './settings';
import { GuidedWalk } from './walk/GuidedWalk';
import { MatchingWordList } from './words/MatchingWordList';
import { SignalPlots } from './words/SignalPlots';
import { useShownWords, useWordSignals } from './words/word-signals';
import './alignment.css';

function WordsView() {
  const words = useShownWords();
  const signals = useWordSignals(words ?? undefined);
  return (
    <div className="alignment-columns">
      <SignalPlots words={words} view={signals} subject="both" />
      <MatchingWordList chosen={words} onChoose={(words) => setParams({ ...words }, { replace: true })} />
    </div>
  );
}

const VIEWS = {
  overview: { label: 'Overview', content: <Overview withPairs /> },
  plot: { label: 'Plot', content: <Overview withPairs={false} /> },
  pairs: { label: 'Pairs', content: <PairList /> },
  words: { label: 'Word signals', content: <WordsView /> },
  compare: { label: 'Compare methods', content: <Comparison /> },
  walk: { label: 'Guided walk', content: <GuidedWalk /> },
};
const VIEW_NAMES = Object.keys(VIEWS) as (keyof typeof VIEWS)[];
const TABS = VIEW_NAMES.map((value) => ({ value, label: VIEWS[value].label }));
const PRESET_OPTIONS = PRESETS.map((value) => ({ value, label: PRESET_NAMES[value] }));

export default function AlignmentPanel() {
  const view = useChoiceParam('view', VIEW_NAMES);
  const { base, wasRefused } = useDraft();
  const isRunning = useAnalysis((analysis) => analysis.status === 'running');
  useRealignWhenFreed();

  const tools = (
    <>
      <span className="row muted small" role="status">
        {isRunning && <span className="spinner" />}
        {isRunning && 'Analysing…'}
      </span>
      <Select
        label="Method"
        value={base.preset}
        options={PRESET_OPTIONS}
        onChange={(preset) => void applySettings({ ...base, preset })}
      />
      <PresentButton />
    </>
  );
  return (
    <div className="alignment">
      <Tabs
        label="Views of the alignment"
        tabs={TABS}
        value={view}
        onChange={(view) => setParams({ view: view === 'overview' ? undefined : view })}
        tools={tools}
      >
        {wasRefused && (
          <Notice tone="warning">Those settings paired almost nothing, so the earlier ones were kept.</Notice>
        )}
        {VIEWS[view].content}
      </Tabs>
    </div>
  );
}
