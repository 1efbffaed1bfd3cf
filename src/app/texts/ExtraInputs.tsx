import type { ReactNode } from 'react';
import { picked, useDrop } from '../files/use-drop';
import { useProject } from '../project/project';
import { Button } from '../ui/Button';
import { FileButton } from '../ui/FileButton';
import { Text } from '../ui/Text';
import { formatCount } from '../ui/format';
import { ColumnsButton } from './ColumnsButton';
import { useOpenDocument } from './change-documents';
import { loadBilingual, loadGlossary, removeGlossary } from './loading';
import { EncodingSelect, ReadingNow, SlotMessages } from './slot-parts';
import { useLoading, useOrigin } from './slots';

interface ExtraInputProps {
  readonly slot: 'bilingual' | 'glossary';
  readonly label: string;
  readonly title: string;
  readonly detail: ReactNode;
  readonly load: typeof loadGlossary;
  readonly children?: ReactNode;
}

function ExtraInput({ slot, label, title, detail, load, children }: ExtraInputProps) {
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
          <FileButton pick={slot === 'bilingual' ? 'files' : 'file'} onFiles={(files) => load(picked(files))}>
            Choose…
          </FileButton>
        )}
      </div>
      <div className="extra-input-reading row wrap">
        <EncodingSelect slot={slot} />
        <ColumnsButton slot={slot} />
      </div>
      <SlotMessages slot={slot} />
    </section>
  );
}

function BilingualInput() {
  const pairs = useOpenDocument()?.givenPairs;
  const format = useOrigin('bilingual')?.format ?? 'A bilingual file';
  return (
    <ExtraInput
      slot="bilingual"
      label="Bilingual file"
      title={pairs ? formatCount(pairs.length, 'pair') : 'Or bilingual files'}
      detail={pairs ? `${format}, kept as paired` : 'TMX, XLIFF, SDLXLIFF, PO or a two-column table'}
      load={loadBilingual}
    />
  );
}

function GlossaryInput() {
  const glossary = useProject((project) => project.glossary);
  const first = glossary.at(0);
  const example = first && (
    <>
      such as <Text side="source">{first.source}</Text> → <Text side="target">{first.target}</Text>
    </>
  );
  return (
    <ExtraInput
      slot="glossary"
      label="Glossary"
      title={first ? `Glossary of ${formatCount(glossary.length, 'entry', 'entries')}` : 'A glossary, if you have one'}
      detail={example ?? 'TBX, Excel or CSV: guides the alignment, marks known terms'}
      load={loadGlossary}
    >
      {first && (
        <Button variant="quiet" onClick={removeGlossary}>
          Remove
        </Button>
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
