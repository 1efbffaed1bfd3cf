import './concordance.css';
import { useRef } from 'react';
import { languageName } from '../../engine/languages/language-name';
import { tidyPhrase } from '../../engine/text/find-phrase';
import { otherSide, SIDES, type Side, type Sides } from '../../engine/model/sides';
import { hrefOf, setParams, useChoiceParam, useParam } from '../frame/route';
import { hasTranslations, useLanguage, useProject } from '../project/project';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { useFeedback } from '../terms/decisions';
import { Button } from '../ui/Button';
import { formatNumber } from '../ui/format';
import { Select } from '../ui/Select';
import { Empty } from '../ui/states';
import { Switch } from '../ui/Switch';
import { useKeys } from '../ui/use-keys';
import { Hits } from './Hits';

const ORDERS = [
  { value: 'position', label: 'Place in the text' },
  { value: 'left', label: 'Words before' },
  { value: 'right', label: 'Words after' },
] as const;

const change = (params: Parameters<typeof setParams>[0]) => setParams(params, { replace: true });

/** The side that the user chose, if it has hits; otherwise the one with more. */
function sideToShow(counts: Sides<number>, chosen: string | undefined): Side {
  const side = SIDES.find((name) => name === chosen) ?? (counts.target > counts.source ? 'target' : 'source');
  return counts[side] > 0 ? side : otherSide(side);
}

function SideButton({ side, count, shown }: { side: Side; count: number; shown: boolean }) {
  return (
    <Button aria-pressed={shown} disabled={count === 0} onClick={() => change({ side, group: undefined })}>
      {languageName(useLanguage(side))} <span className="number">{formatNumber(count)}</span>
    </Button>
  );
}

export default function ConcordancePanel() {
  const field = useRef<HTMLInputElement>(null);
  const [typed = '', chosenSide, group] = [useParam('q'), useParam('side'), useParam('group')];
  const hasWildcards = useParam('wildcard') !== undefined;
  const order = useChoiceParam(
    'order',
    ORDERS.map(({ value }) => value),
  );
  const feedback = useFeedback();
  const isTranslated = useProject(hasTranslations);
  const query = tidyPhrase(typed);
  const matching = hasWildcards && query.includes('*') ? ('wildcard' as const) : ('text' as const);
  const found = useView(
    async (views) => ({ query, matching, counts: await views.concordance.hitCounts(query, matching) }),
    [query, matching],
  );
  const counts = found.data?.query ? found.data.counts : undefined;
  useKeys({ '/': () => field.current?.select() });

  return (
    <div className="pane grow">
      <div className="toolbar concordance-search" role="search">
        <input
          ref={field}
          type="search"
          aria-label="Word or phrase"
          placeholder={isTranslated ? 'A word or phrase, in either language' : 'A word or phrase'}
          dir="auto"
          autoFocus
          spellCheck={false}
          value={typed}
          onChange={({ target }) => change({ q: target.value, side: undefined, group: undefined })}
        />
        {counts && !isTranslated && counts.source > 0 && (
          <a href={hrefOf('terms', { term: query })}>Review as a term</a>
        )}
        {counts && isTranslated && (
          <div className="row" role="group" aria-label="Language to search">
            {SIDES.map((side) => (
              <SideButton
                key={side}
                side={side}
                count={counts[side]}
                shown={counts[side] > 0 && side === sideToShow(counts, chosenSide)}
              />
            ))}
          </div>
        )}
        <span className="grow" />
        <Switch checked={hasWildcards} onChange={(on) => change({ wildcard: on ? 'on' : undefined })}>
          * is a wildcard
        </Switch>
        <Select label="Sort by" value={order} options={ORDERS} onChange={(value) => change({ order: value })} />
      </div>
      <Answered view={found}>
        {({ counts, ...asked }) => {
          if (!asked.query && !isTranslated)
            return <Empty title="How is it used?">Type a word or a phrase. Every line that has it is shown.</Empty>;
          if (!asked.query) {
            return (
              <Empty title="How was it translated?">
                Type a word or a phrase in either language. Every line that has it is shown, grouped by its translation.
              </Empty>
            );
          }
          if (counts.source + counts.target > 0)
            return <Hits search={{ ...asked, side: sideToShow(counts, chosenSide), order, group, feedback }} />;
          return (
            <Empty title={isTranslated ? 'Neither text has this' : 'The text does not have this'}>
              {asked.matching === 'wildcard'
                ? 'A * stands for letters within one word. Try fewer words.'
                : 'Whole words are found, in any inflection. Try fewer words, or switch on the wildcard and put * for the rest of a word.'}
            </Empty>
          );
        }}
      </Answered>
    </div>
  );
}
