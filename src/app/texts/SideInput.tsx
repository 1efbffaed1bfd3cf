import { type ClipboardEvent, useState } from 'react';
import type { Side } from '../../engine/model/sides';
import { picked, useDrop } from '../files/use-drop';
import { Button } from '../ui/Button';
import { FileButton } from '../ui/FileButton';
import { Icon } from '../ui/Icon';
import { PasteDialog } from './PasteDialog';
import { Preview } from './Preview';
import { putTexts, useOpenDocument } from './change-documents';
import { loadPastedText, loadSide } from './loading';
import { ReadingNow, SlotMessages } from './slot-parts';
import { useLoading } from './slots';

const WORDING = {
  source: { title: 'Source text', invitation: 'Drop the original here', paste: 'Paste the source text' },
  target: { title: 'Translation', invitation: 'Drop its translation here', paste: 'Paste the translation' },
};

export function SideInput({ side }: { readonly side: Side }) {
  const { title, invitation, paste } = WORDING[side];
  const document = useOpenDocument();
  const text = document?.[side];
  const reading = useLoading((slots) => slots[side].reading);
  const [pasting, setPasting] = useState(false);
  const drop = useDrop((files) => loadSide(side, files));

  const load = (files: File[]) => loadSide(side, picked(files));
  const replace = (files: File[]) => loadSide(side, picked(files), document?.id);
  const remove = () => putTexts({ [side]: null }, document?.id);
  const onPaste = ({ clipboardData }: ClipboardEvent) => {
    if (text || pasting) return;
    if (clipboardData.files.length > 0) void load([...clipboardData.files]);
    else void loadPastedText(side, clipboardData.getData('text'));
  };

  return (
    <section
      className={`pane side drop-target ${side} ${text ? '' : 'empty'}`}
      aria-label={title}
      onPaste={onPaste}
      {...drop}
    >
      <div className="side-bar row">
        <h2 className="side-heading eyebrow grow">{title}</h2>
        {text && reading && <ReadingNow reading={reading} />}
        {text && !reading && (
          <>
            <FileButton small variant="quiet" pick="files" onFiles={replace}>
              Replace…
            </FileButton>
            <Button small variant="quiet" aria-label="Remove" title="Remove" onClick={remove}>
              <Icon name="close" />
            </Button>
          </>
        )}
      </div>
      <SlotMessages slot={side} />
      {text ? (
        <Preview side={side} text={text} />
      ) : (
        <div className="state">
          {reading ? (
            <ReadingNow reading={reading} />
          ) : (
            <>
              <strong className="reading">{invitation}</strong>
              <span className="muted small">
                Word, PDF, scans, text, HTML, Markdown, PowerPoint, EPUB, subtitles or a ZIP
              </span>
              <div className="row">
                <FileButton pick="files" onFiles={load}>
                  Choose files…
                </FileButton>
                <FileButton pick="folder" onFiles={load}>
                  Folder…
                </FileButton>
                <Button onClick={() => setPasting(true)}>Paste…</Button>
              </div>
            </>
          )}
        </div>
      )}
      {pasting && (
        <PasteDialog
          title={paste}
          onText={(pasted) => loadPastedText(side, pasted)}
          onClose={() => setPasting(false)}
        />
      )}
    </section>
  );
}
