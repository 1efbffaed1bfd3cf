import './comparable.css';
import { type Side, SIDES } from '../../engine/model/sides';
import { type OnSelect, reportSelection } from '../concordance/report-selection';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { formatCount } from '../ui/format';
import { Text } from '../ui/Text';

const HEADINGS = { source: 'In the source text', target: 'In the other text' };

function Contexts({ side, phrase }: { readonly side: Side; readonly phrase: string }) {
  const view = useView((views) => views.pairing.contexts(side, phrase), [side, phrase]);
  return (
    <section className="separate-context scroll" aria-label={HEADINGS[side]} tabIndex={0}>
      <Answered view={view}>
        {({ count, lines }) => (
          <>
            <h3 className="eyebrow">
              {HEADINGS[side]}
              {count > 0 &&
                ` · ${lines.length < count ? `${lines.length} of ` : ''}${formatCount(count, 'occurrence')}`}
            </h3>
            {count === 0 && (
              <p className="muted">
                {phrase ? 'This text does not have it.' : 'Pick or type a translation to see it in use.'}
              </p>
            )}
            {lines.map(({ text, mark, document }, k) => (
              <p key={k} className="reading">
                <Text side={side} marks={[mark]} className="passage" data-side={side}>
                  {text}
                </Text>
                {document !== undefined && <bdi className="muted small"> {document}</bdi>}
              </p>
            ))}
          </>
        )}
      </Answered>
    </section>
  );
}

interface SeparateContextsProps {
  readonly term: string;
  readonly translation?: string;
  readonly onSelect?: OnSelect;
}

/** A term and a candidate, each in its own text: no line on the left translates one on the right. */
export function SeparateContexts({ term, translation = '', onSelect }: SeparateContextsProps) {
  return (
    <div className="separate-contexts grow" onMouseUp={(event) => reportSelection(event, onSelect)}>
      {SIDES.map((side) => (
        <Contexts key={side} side={side} phrase={side === 'source' ? term : translation} />
      ))}
    </div>
  );
}
