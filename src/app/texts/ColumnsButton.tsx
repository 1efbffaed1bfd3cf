import { useState } from 'react';
import type { ColumnChoice, TablePreview } from '../../jobs/files';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Select } from '../ui/Select';
import { readAgain } from './loading';
import { useOrigin } from './slots';

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const ROLES = [
  { side: 'source', label: 'Source' },
  { side: 'target', label: 'Translation' },
];

/** As a spreadsheet names it: A to Z, then AA. */
const columnName = (column: number): string =>
  (column < ALPHABET.length ? '' : columnName(Math.floor(column / ALPHABET.length) - 1)) +
  ALPHABET[column % ALPHABET.length];

interface ColumnsDialogProps {
  readonly table: TablePreview;
  readonly onChoose: (columns: ColumnChoice) => void;
  readonly onClose: () => void;
}

function ColumnsDialog({ table: { rows, columns }, onChoose, onClose }: ColumnsDialogProps) {
  const [chosen, setChosen] = useState(columns);
  const [source, target] = chosen;
  const width = Math.max(...rows.map(({ length }) => length), ...columns.map((column) => column + 1));
  const options = Array.from({ length: width }, (_, value) => ({ value, label: columnName(value) }));
  const roleOf = (column: number) => ROLES.find((_, k) => chosen[k] === column);
  const confirm = (
    <Button variant="primary" disabled={source === target} onClick={() => onChoose(chosen)}>
      Use these columns
    </Button>
  );
  return (
    <Dialog wide title="Choose two columns" actions={confirm} onClose={onClose}>
      <div className="row wrap">
        <Select label="Source" value={source} options={options} onChange={(column) => setChosen([column, target])} />
        <Select
          label="Translation"
          value={target}
          options={options}
          onChange={(column) => setChosen([source, column])}
        />
      </div>
      <div className="table-preview scroll" role="group" aria-label="The first rows" tabIndex={0}>
        <table className="table">
          <thead>
            <tr>
              {options.map(({ value, label }) => (
                <th key={value} scope="col" className="truncate">
                  {[label, roleOf(value)?.label].filter(Boolean).join(' · ')}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map((row, index) => (
              <tr key={index}>
                {options.map(({ value }) => (
                  <td key={value} className={`truncate ${roleOf(value)?.side ?? ''}`} dir="auto">
                    {row[value]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Dialog>
  );
}

/** Shown while the slot holds a table. */
export function ColumnsButton({ slot }: { readonly slot: 'bilingual' | 'glossary' }) {
  const origin = useOrigin(slot);
  const [isOpen, setOpen] = useState(false);
  if (!origin?.table) return null;
  const choose = (columns: ColumnChoice) => {
    setOpen(false);
    void readAgain(slot, origin, { columns });
  };
  return (
    <>
      <Button onClick={() => setOpen(true)}>Columns: {origin.table.columns.map(columnName).join(' → ')}</Button>
      {isOpen && <ColumnsDialog table={origin.table} onChoose={choose} onClose={() => setOpen(false)} />}
    </>
  );
}
