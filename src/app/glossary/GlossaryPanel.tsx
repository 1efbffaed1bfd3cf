import { type SubmitEvent, useEffect, useId, useMemo, useState } from 'react';
import { type Entry, entryFinder, headword, newEntry } from '../../engine/glossary/entry';
import type { EntryKind } from '../../engine/glossary/table';
import { accept, leaveUntranslated } from '../../engine/review/decisions';
import { tidyPhrase } from '../../engine/text/find-phrase';
import { picked, useDrop } from '../files/use-drop';
import { navigate, setParams, useParam } from '../frame/route';
import { useLanguage, useProject } from '../project/project';
import { analyse, useAnalysis } from '../session/analysis';
import { changeTerms } from '../terms/decisions';
import { LanguageChoice } from '../texts/LanguageChoice';
import { ReadingNow, SlotMessages } from '../texts/slot-parts';
import { useLoading } from '../texts/slots';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Field } from '../ui/Field';
import { FileButton } from '../ui/FileButton';
import { Select } from '../ui/Select';
import { Switch } from '../ui/Switch';
import { formatNumber } from '../ui/format';
import { Empty } from '../ui/states';
import { toast } from '../ui/toast';
import { isComposing, useKeys } from '../ui/use-keys';
import { useWhenReady } from '../ui/use-when-ready';
import { BulkChanges } from './BulkChanges';
import { Conflicts } from './Conflicts';
import { EntryDetail } from './EntryDetail';
import { EntryTable, focusTable } from './EntryTable';
import { ImportNotice } from './ImportNotice';
import { ProjectImport } from './ProjectImport';
import { importFiles } from './import-files';
import { addEntry, countConflicts, countEntries, deleteEntries } from './store';
import { type EntryList, useEntryList } from './use-entry-list';
import './glossary.css';

const SEARCH_ID = 'glossary-search';

const KIND_LABELS: Record<EntryKind, string> = {
  all: 'All entries',
  own: 'Added by you',
  forbidding: 'With a forbidden term',
  'do-not-translate': 'Do not translate',
  untranslated: 'Without a translation',
  used: 'In the texts',
  unused: 'Not in the texts',
};

/** A term that the glossary has gets the translation as a further one. */
function AddDialog({ onClose }: { readonly onClose: () => void }) {
  const formId = useId();
  const languages = { term: useLanguage('source'), translation: useLanguage('target') };
  const [typed, setTyped] = useState({ term: useParam('q') ?? '', translation: '' });
  const [isKept, setKept] = useState(false);
  const [term, translation] = [typed.term, typed.translation].map(tidyPhrase);
  const find = () => entryFinder(useProject.getState().glossary.entries)(term).at(0);
  function submit(event: SubmitEvent) {
    event.preventDefault();
    if (isKept || translation) changeTerms([[term, isKept ? leaveUntranslated : accept(translation)]], `Add ${term}`);
    else if (!find()) addEntry(newEntry(term), `Add ${term}`);
    navigate('glossary', { entry: find()?.id }, { replace: true });
    onClose();
  }
  const field = (name: keyof typeof typed, label: string) => (
    <Field label={label}>
      <input
        dir="auto"
        lang={languages[name]}
        data-autofocus={name === 'term' || undefined}
        disabled={name === 'translation' && isKept}
        value={typed[name]}
        onChange={({ target }) => setTyped({ ...typed, [name]: target.value })}
      />
    </Field>
  );
  const actions = (
    <Button variant="primary" type="submit" form={formId} disabled={!term}>
      Add the entry
    </Button>
  );
  return (
    <Dialog title="New entry" actions={actions} onClose={onClose}>
      <form id={formId} className="glossary-fields" onSubmit={submit}>
        {field('term', 'Term')}
        {field('translation', 'Translation')}
        <Switch checked={isKept} onChange={setKept}>
          Do not translate
        </Switch>
      </form>
    </Dialog>
  );
}

function Filters({ list: { entries, filter, countOf, shown, isSearched, select } }: { readonly list: EntryList }) {
  const openFirstMatch = useWhenReady(isSearched, () => {
    select(shown.at(0));
    focusTable();
  });
  const origins = useMemo(
    () => [...new Set(entries.map(({ origin }) => origin))].filter((name) => name !== undefined),
    [entries],
  );
  const kinds = Object.entries(KIND_LABELS).filter(
    ([kind]) => countOf || !kind.endsWith('used') || kind === filter.kind,
  );
  const options = [
    ...kinds.map(([value, label]) => ({ value, label })),
    ...origins.map((origin) => ({ value: `from ${origin}`, label: `From ${origin}` })),
  ];
  function show(value: string) {
    const from = value.startsWith('from ') ? value.slice('from '.length) : undefined;
    setParams({ from, kind: from || value === 'all' ? undefined : value }, { replace: true });
  }
  return (
    <>
      <input
        id={SEARCH_ID}
        className="glossary-search"
        type="search"
        dir="auto"
        aria-label="Search the glossary"
        placeholder="Search (/)"
        value={useParam('q') ?? ''}
        onChange={({ target }) => setParams({ q: target.value }, { replace: true })}
        onKeyDown={(event) => {
          if (isComposing(event.nativeEvent) || !['Enter', 'ArrowDown'].includes(event.key)) return;
          event.preventDefault();
          openFirstMatch();
        }}
      />
      <Select
        hideLabel
        label="Show"
        value={filter.origin ? `from ${filter.origin}` : filter.kind}
        options={options}
        onChange={show}
      />
    </>
  );
}

export default function GlossaryPanel() {
  const list = useEntryList();
  const { entries, shown, open, selected, ticked, counts } = list;
  const conflicts = useProject((project) => project.glossary.conflicts);
  const reading = useLoading((slots) => slots.glossary.reading);
  const [dialog, setDialog] = useState<'add' | 'project'>();
  const [areConflictsHidden, hideConflicts] = useState(false);
  const close = () => setDialog(undefined);
  // The table needs no analysis. The counts and the lines come when it is done.
  const awaitsAnalysis = useAnalysis(({ status }) => status === 'idle');
  useEffect(() => {
    if (awaitsAnalysis) void analyse();
  }, [awaitsAnalysis]);
  useKeys({ '/': () => document.getElementById(SEARCH_ID)?.focus(), n: () => setDialog('add') });

  function remove() {
    const doomed: readonly Entry[] = ticked.length > 0 ? ticked : shown.slice(selected, selected + 1);
    if (doomed.length === 0) return;
    const what = doomed.length > 1 ? countEntries(doomed.length) : headword(doomed[0]);
    deleteEntries(
      doomed.map(({ id }) => id),
      `Delete ${what}`,
    );
    toast(`Deleted ${what}. Ctrl+Z brings ${doomed.length > 1 ? 'them' : 'it'} back.`);
    list.select(ticked.length > 0 ? undefined : (shown.at(selected + 1) ?? shown[selected - 1]));
    list.tickAll(false);
    focusTable();
  }

  return (
    <div className="glossary-panel grow drop-target" {...useDrop(importFiles)}>
      <div className="row wrap">
        <Filters list={list} />
        <span className="muted number" role="status">
          {shown.length < entries.length && `${formatNumber(shown.length)} of `}
          {countEntries(entries.length)}
        </span>
        {conflicts.length > 0 && (
          <Button
            className="conflict-count"
            aria-expanded={!areConflictsHidden}
            onClick={() => hideConflicts(!areConflictsHidden)}
          >
            {countConflicts(conflicts)}
          </Button>
        )}
        <div className="row glossary-tools">
          {reading ? (
            <ReadingNow reading={reading} />
          ) : (
            <FileButton
              pick="files"
              title="TBX, MultiTerm, Excel, CSV or a project file"
              onFiles={(files) => importFiles(picked(files))}
            >
              Import…
            </FileButton>
          )}
          <Button onClick={() => setDialog('project')}>From a project…</Button>
          <Button title="A new entry (N)" onClick={() => setDialog('add')}>
            Add
          </Button>
        </div>
      </div>
      <ImportNotice />
      <SlotMessages slot="glossary" />
      {conflicts.length > 0 && !areConflictsHidden && <Conflicts conflicts={conflicts} />}
      <div className="entries-and-detail">
        <section className="pane entries" aria-label="Entries">
          {shown.length > 0 ? (
            <EntryTable list={list} onDelete={remove} />
          ) : entries.length > 0 ? (
            <Empty
              title="No entry matches"
              actions={<Button onClick={() => navigate('glossary', {})}>Show all entries</Button>}
            />
          ) : (
            <Empty title="The glossary is empty">
              What you accept under Terms comes here. You can also drop a client’s glossary on this page: TBX,
              MultiTerm, Excel or CSV.
            </Empty>
          )}
          {ticked.length > 0 ? (
            <BulkChanges list={list} onDelete={remove} />
          ) : (
            shown.length > 0 && (
              <p className="entry-footer muted small truncate">
                Double-click or <kbd>Enter</kbd> edits · <kbd>Space</kbd> ticks, to change or merge several · ★
                preferred · ⊘ forbidden
              </p>
            )
          )}
        </section>
        {open && (
          <EntryDetail
            key={open.id}
            entry={open}
            usedTerms={counts && open.source.map(({ text }) => text).filter((text) => counts.has(text))}
            onClose={() => {
              list.select(undefined);
              focusTable();
            }}
          />
        )}
      </div>
      <LanguageChoice />
      {dialog === 'add' && <AddDialog onClose={close} />}
      {dialog === 'project' && <ProjectImport onClose={close} />}
    </div>
  );
}
