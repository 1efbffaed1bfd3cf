import type { ListedWord } from '../../../engine/methods/fung-mckeown/word-list';
import { MEASURE_NAMES, MEASURES } from '../../../engine/stats/measures';
import { setParams, useChoiceParam, useParam } from '../../frame/route';
import { useLanguage } from '../../project/project';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { Button } from '../../ui/Button';
import { formatScore } from '../../ui/format';
import { Select } from '../../ui/Select';
import { Empty } from '../../ui/states';
import { Text } from '../../ui/Text';

const MEASURE_OPTIONS = MEASURE_NAMES.map((value) => ({ value, label: MEASURES[value].label }));

function PartnerTable({ list }: { readonly list: readonly ListedWord[] }) {
  return (
    <table className="table">
      <caption>
        Partners of <Text side="source">{list[0].sourceWord}</Text>
      </caption>
      <tbody>
        {list.map(({ text, score }) => (
          <tr key={text}>
            <th scope="row">
              <Text side="target">{text}</Text>
            </th>
            <td className="number">{formatScore(score)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** From each word's list to the term's: Fung and McKeown's figures 12 and 13. */
export function WordListStage({ example = '' }: { readonly example?: string }) {
  const term = useParam('term') ?? example;
  const measure = useChoiceParam('measure', MEASURE_NAMES);
  const view = useView((views) => views.alignment.wordLists(term, measure), [term, measure]);
  return (
    <>
      <div className="row wrap">
        <form className="row" action={(form) => setParams({ term: String(form.get('term')).trim() })}>
          <input
            key={term}
            name="term"
            aria-label="Term"
            defaultValue={term}
            lang={useLanguage('source')}
            dir="auto"
            autoComplete="off"
            required
          />
          <Button type="submit">List its words</Button>
        </form>
        <Select
          label="Measure"
          value={measure}
          options={MEASURE_OPTIONS}
          onChange={(measure) => setParams({ measure }, { replace: true })}
        />
      </div>
      <Answered view={view}>
        {({ ofWords, merged }) =>
          merged.length === 0 ? (
            <Empty title="No list for this term">
              Type one whose words stand in the source. Words such as “of” get no list.
            </Empty>
          ) : (
            <section className="pane walk-figure scroll" aria-label="Word list" tabIndex={0}>
              <div className="walk-partners">
                {ofWords.map((list) => (
                  <PartnerTable key={list[0].sourceWord} list={list} />
                ))}
              </div>
              <h2>Merged by score</h2>
              <ol className="walk-words reading" aria-label="Merged by score">
                {merged.map(({ text }) => (
                  <li key={text}>
                    <Text side="target">{text}</Text>
                  </li>
                ))}
              </ol>
            </section>
          )
        }
      </Answered>
    </>
  );
}
