import type { ReactNode } from 'react';
import { picked, useDrop } from '../files/use-drop';
import { hrefOf } from '../frame/route';
import { ImportNotice } from '../glossary/ImportNotice';
import { importFiles } from '../glossary/import-files';
import { countEntries } from '../glossary/store';
import { useProject } from '../project/project';
import { FileButton } from '../ui/FileButton';
import { formatCount } from '../ui/format';
import { ColumnsButton } from './ColumnsButton';
import { LeftOut } from './LeftOut';
import { useOpenDocument } from './change-documents';
import { loadBilingual } from './loading';
import { EncodingSelect, ReadingNow, SlotMessages } from './slot-parts';
import { type Origin, useLoading, useOrigin } from './slots';

interface ExtraInputProps {
  readonly slot: 'bilingual' | 'glossary';
  readonly label: string;
  readonly title: string;
  readonly detail: ReactNode;
  readonly load: typeof loadBilingual;
  /** How the file was read, and the ways to read it otherwise. */
  readonly howRead: ReactNode;
  readonly children?: ReactNode;
}

function ExtraInput({ slot, label, title, detail, load, howRead, children }: ExtraInputProps) {
  const reading = useLoading((slots) => slots[slot].reading);
  return (
    <section className="extra-input drop-target stack" aria-label={label} {...useDrop(load)}>
      <div className="row wrap">
        <div className="extra-input-text">
          <h2>{title}</h2>
          <p className="muted small truncate">{detail}</p>
        </div>
        {children}
        {reading ? (
          <ReadingNow reading={reading} />
        ) : (
          <FileButton pick="files" onFiles={(files) => load(picked(files))}>
            Choose…
          </FileButton>
        )}
      </div>
      {howRead}
      <LeftOut slot={slot} />
      <SlotMessages slot={slot} />
    </section>
  );
}

function describeBilingual(pairCount: number | undefined, origin: Origin | undefined) {
  const format = origin?.format ?? 'A bilingual file';
  if (pairCount !== undefined)
    return {
      title: formatCount(pairCount, 'pair'),
      detail: `${format}, ${origin?.keys ? 'paired by key' : 'kept as paired'}`,
    };
  if (origin) return { title: 'Two languages in one file', detail: `${format}, to be aligned` };
  return { title: 'Or bilingual files', detail: 'TMX, XLIFF, Trados, PO, a table, or a document in two languages' };
}

function BilingualInput() {
  return (
    <ExtraInput
      slot="bilingual"
      label="Bilingual file"
      {...describeBilingual(useOpenDocument()?.givenPairs?.length, useOrigin('bilingual'))}
      load={loadBilingual}
      howRead={
        <div className="extra-input-reading row wrap">
          <EncodingSelect slot="bilingual" />
          <ColumnsButton slot="bilingual" />
        </div>
      }
    />
  );
}

function GlossaryInput() {
  const { entries, conflicts } = useProject((project) => project.glossary);
  return (
    <ExtraInput
      slot="glossary"
      label="Glossary"
      title={entries.length > 0 ? `Glossary of ${countEntries(entries.length)}` : 'A glossary, if you have one'}
      detail={
        entries.length > 0 ? 'Another file adds to it' : 'TBX, Excel or CSV: guides the alignment, marks known terms'
      }
      load={importFiles}
      howRead={<ImportNotice />}
    >
      {entries.length > 0 && (
        <a className="button quiet" href={hrefOf('glossary')}>
          {conflicts.length > 0 ? 'Settle the conflicts' : 'Open it'}
        </a>
      )}
    </ExtraInput>
  );
}

export function ExtraInputs() {
  return (
    <div className="extra-inputs">
      <BilingualInput />
      <GlossaryInput />
    </div>
  );
}
