import { useEffect, useRef, useState, type KeyboardEvent, type MouseEvent } from 'react';
import { allowTerm, respellTerm, setDoNotTranslate, setText } from '../../engine/glossary/edit';
import { headword, type Entry } from '../../engine/glossary/entry';
import type { CountOf, EntryColumn } from '../../engine/glossary/table';
import { tidyPhrase } from '../../engine/text/find-phrase';
import { useLanguage } from '../project/project';
import { stepKeys } from '../terms/step-keys';
import { formatNumber } from '../ui/format';
import { useKeys } from '../ui/use-keys';
import { VirtualList } from '../ui/VirtualList';
import { changeEntries } from './store';
import { TermsCell } from './TermsCell';
import { TextField } from './TextField';
import type { EntryList } from './use-entry-list';

export const TABLE_ID = 'glossary-table';
const ROW_HEIGHT = 34;
/** Opening an entry moves the columns, so the first click waits this many milliseconds for a second one. */
const DOUBLE_CLICK_TIME = 300;

const HEADINGS: Record<EntryColumn, string> = {
  term: 'Term',
  translation: 'Translation',
  count: 'Count',
  definition: 'Definition',
  note: 'Note',
  origin: 'From',
};
const COLUMNS = Object.keys(HEADINGS) as EntryColumn[];
const EDITABLE = ['term', 'translation', 'definition', 'note'] as const;
type Editable = (typeof EDITABLE)[number];

const isEditable = (column: EntryColumn): column is Editable => EDITABLE.some((other) => other === column);
const sideOf = (column: Editable) => (column === 'term' ? 'source' : 'target');
const cellId = (index: number, column: EntryColumn) => `entry-${index}-${column}`;

export const focusTable = (): void => document.getElementById(TABLE_ID)?.focus();

/** `term` is the synonym that was double-clicked. Without one it is the first allowed one, or a new one. */
function CellEditor({
  entry,
  column,
  term,
  onClose,
}: {
  entry: Entry;
  column: Editable;
  term?: string;
  onClose: () => void;
}) {
  const side = sideOf(column);
  const language = useLanguage(side);
  const isText = column === 'definition' || column === 'note';
  const first = side === 'target' && entry.doNotTranslate ? undefined : entry[side].at(0);
  const value = (isText ? entry[column] : (term ?? (first?.usage === 'forbidden' ? '' : first?.text))) ?? '';
  function save(typed: string) {
    const text = tidyPhrase(typed);
    const add = (old: Entry) => (text ? setDoNotTranslate(false)(allowTerm(side, text)(old)) : old);
    const edit = isText ? setText(column, typed) : value ? respellTerm(side, value, text) : add;
    changeEntries([entry.id], edit, `Edit ${headword(entry)}`);
  }
  return (
    <TextField
      autoFocus
      aria-label={`${HEADINGS[column]} of ${headword(entry)}`}
      lang={isText ? undefined : language}
      multiline={isText}
      value={value}
      onSave={save}
      onDone={focusTable}
      onFocus={({ target }) => target.select()}
      onBlur={onClose}
    />
  );
}

function cellContent(entry: Entry, column: EntryColumn, countOf: CountOf) {
  if (column === 'term' || column === 'translation') return <TermsCell entry={entry} side={sideOf(column)} />;
  if (column === 'count') return countOf && `${formatNumber(countOf(entry))}×`;
  const text = entry[column] ?? (column === 'origin' ? 'you' : '');
  return <bdi title={text}>{text}</bdi>;
}

interface EntryTableProps {
  readonly list: EntryList;
  readonly onDelete: () => void;
}

export function EntryTable({ list, onDelete }: EntryTableProps) {
  const { shown, selected, ticked, sort, countOf } = list;
  const [column, setColumn] = useState<Editable>('term');
  const [editing, setEditing] = useState<{ id: string; term?: string }>();
  const opening = useRef<number>(undefined);
  useEffect(() => () => clearTimeout(opening.current), []);
  const current = selected < 0 ? undefined : shown[selected];
  const areAllTicked = ticked.length > 0 && ticked.length === shown.length;

  function select(index: number) {
    list.select(shown[index]);
    focusTable();
  }
  // A narrow table hides some columns.
  function stepColumn(step: number) {
    const visible = EDITABLE.filter((name) => document.getElementById(`heading-${name}`)?.offsetParent);
    setColumn(visible[visible.indexOf(column) + step] ?? column);
  }
  function onKeyDown(event: KeyboardEvent) {
    if (event.target !== event.currentTarget) return;
    const edit = () => current && setEditing({ id: current.id });
    const actions: Record<string, (() => void) | undefined> = {
      ArrowLeft: () => stepColumn(-1),
      ArrowRight: () => stepColumn(1),
      Enter: edit,
      F2: edit,
      ' ': () => current && list.tick(selected, event.shiftKey),
      Delete: onDelete,
      Escape: () => (ticked.length > 0 ? list.tickAll(false) : list.select(undefined)),
    };
    const isSelectAll = (event.ctrlKey || event.metaKey) && event.code === 'KeyA';
    const action = isSelectAll ? () => list.tickAll(true) : actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  }
  function onCellClick({ detail, target }: MouseEvent, index: number, clicked: EntryColumn) {
    if (target instanceof HTMLTextAreaElement) return;
    clearTimeout(opening.current);
    if (list.open) select(index);
    else if (detail === 1) opening.current = window.setTimeout(() => select(index), DOUBLE_CLICK_TIME);
    if (!isEditable(clicked)) return;
    setColumn(clicked);
    const term = (target as HTMLElement).closest<HTMLElement>('[data-term]')?.dataset.term;
    if (detail === 2) setEditing({ id: shown[index].id, term });
  }
  useKeys(stepKeys(selected, shown.length, select));

  return (
    <>
      <div className="entry-row entry-headings" role="group" aria-label="Sort the entries">
        <input
          type="checkbox"
          aria-label="Tick all that are shown"
          checked={areAllTicked}
          onChange={() => list.tickAll(!areAllTicked)}
        />
        {COLUMNS.map((name) => (
          <button
            key={name}
            type="button"
            id={`heading-${name}`}
            data-column={name}
            aria-pressed={sort.column === name}
            disabled={name === 'count' && !countOf}
            onClick={() => list.sortBy(name)}
          >
            {HEADINGS[name]}
            {sort.column === name && (sort.isReversed === (name === 'count') ? ' ↑' : ' ↓')}
          </button>
        ))}
      </div>
      <VirtualList
        id={TABLE_ID}
        label="Glossary entries"
        role="grid"
        aria-rowcount={shown.length}
        aria-activedescendant={current && cellId(selected, column)}
        className="entry-table option-list"
        count={shown.length}
        rowHeight={ROW_HEIGHT}
        activeIndex={selected}
        onKeyDown={onKeyDown}
      >
        {(index) => {
          const entry = shown[index];
          return (
            <div className="entry-row" role="row" aria-rowindex={index + 1} aria-selected={index === selected}>
              <span role="gridcell">
                <input
                  type="checkbox"
                  tabIndex={-1}
                  aria-label={`Tick ${headword(entry)}`}
                  checked={list.isTicked(entry)}
                  readOnly
                  onClick={({ shiftKey }) => {
                    list.tick(index, shiftKey);
                    focusTable();
                  }}
                />
              </span>
              {COLUMNS.map((name) => (
                <div
                  key={name}
                  role="gridcell"
                  id={cellId(index, name)}
                  aria-describedby={`heading-${name}`}
                  data-column={name}
                  data-current={index === selected && name === column}
                  onClick={(event) => onCellClick(event, index, name)}
                >
                  {editing?.id === entry.id && name === column ? (
                    <CellEditor
                      entry={entry}
                      column={column}
                      term={editing.term}
                      onClose={() => setEditing(undefined)}
                    />
                  ) : (
                    cellContent(entry, name, countOf)
                  )}
                </div>
              ))}
            </div>
          );
        }}
      </VirtualList>
    </>
  );
}
