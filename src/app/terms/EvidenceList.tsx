import { useState, type ReactNode } from 'react';
import { groupIdOf } from '../../engine/concordance/group-hits';
import { ContextLines } from '../concordance/ContextLines';
import { hrefOf } from '../frame/route';
import { Text } from '../ui/Text';
import { useKeys } from '../ui/use-keys';
import { useFeedback } from './decisions';
import { OptionList } from './OptionList';
import { stepKeys } from './step-keys';

/** What the lines beside a list are to show for its chosen row. */
export interface ShownLines {
  readonly term: string;
  readonly about: ReactNode;
  /** The translation whose lines are shown first. */
  readonly translation?: string;
  /** Only the occurrences that start at these offsets. */
  readonly only?: readonly number[];
}

interface EvidenceListProps<Row> {
  readonly label: string;
  readonly rows: readonly Row[];
  readonly rowHeight: number;
  /** Stands above the list. */
  readonly header: ReactNode;
  readonly footer: ReactNode;
  /** Stands in place of the lines when there are no rows. */
  readonly empty: ReactNode;
  readonly evidenceOf: (row: Row) => ShownLines;
  readonly children: (row: Row) => ReactNode;
}

function EvidencePane({ term, about, translation, only }: ShownLines) {
  const feedback = useFeedback();
  const [chosen, setChosen] = useState<{ about: string; group?: string }>();
  const subject = `${term}\n${translation}`;
  const group = chosen?.about === subject ? chosen.group : translation && groupIdOf(translation);
  return (
    <>
      <div className="term-heading evidence-heading">
        <div className="grow">
          <h2>
            <Text side="source">{term}</Text>
          </h2>
          <p className="muted">{about}</p>
        </div>
        <a className="button" href={hrefOf('terms', { term })}>
          Review this term
        </a>
      </div>
      <ContextLines
        term={term}
        feedback={feedback}
        preferred={translation === undefined ? [] : [translation]}
        only={only}
        group={group}
        onGroup={(id) => setChosen({ about: subject, group: id })}
      />
    </>
  );
}

/** A list of findings, and beside it the lines that bear out the chosen one. */
export function EvidenceList<Row>(props: EvidenceListProps<Row>) {
  const { label, rows, rowHeight, header, footer, empty, evidenceOf, children } = props;
  const [wanted, select] = useState(0);
  const selected = Math.min(wanted, rows.length - 1);
  useKeys(stepKeys(selected, rows.length, select));
  return (
    <div className="list-and-detail findings">
      <div className="pane">
        {header}
        {rows.length > 0 ? (
          <OptionList label={label} count={rows.length} rowHeight={rowHeight} selected={selected} onSelect={select}>
            {(index) => children(rows[index])}
          </OptionList>
        ) : (
          <div className="grow" />
        )}
        <div className="list-footer row">{footer}</div>
      </div>
      <div className="pane">{selected < 0 ? empty : <EvidencePane {...evidenceOf(rows[selected])} />}</div>
    </div>
  );
}
