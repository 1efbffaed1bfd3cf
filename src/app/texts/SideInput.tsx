import { useState, type ClipboardEvent } from 'react';
import type { Side } from '../../engine/model/sides';
import { picked, useDrop } from '../files/use-drop';
import { useProject } from '../project/project';
import { Button } from '../ui/Button';
import { FileButton } from '../ui/FileButton';
import { Icon } from '../ui/Icon';
import { replaceTexts } from './change-texts';
import { loadPastedText, loadSide } from './loading';
import { PasteDialog } from './PasteDialog';
import { Preview } from './Preview';
import { ReadingNow, SlotMessages } from './slot-parts';
import { useLoading } from './slots';

const WORDING = {
  source: { title: 'Source text', invitation: 'Drop the original here', paste: 'Paste the source text' },
  target: { title: 'Translation', invitation: 'Drop its translation here', paste: 'Paste the translation' },
};

export function SideInput({ side }: { readonly side: Side }) {
  const { title, invitation, paste } = WORDING[side];
  const text = useProject((project) => project.texts[side]);
  const reading = useLoading((slots) => slots[side].reading);
  const [pasting, setPasting] = useState(false);
  const drop = useDrop((files) => loadSide(side, files));

  const load = (files: File[]) => loadSide(side, picked(files));
  const remove = async () =>
    (await replaceTexts({ [side]: null })) && useLoading.setState({ [side]: {}, bilingual: {} });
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
            <FileButton small variant="quiet" pick="files" onFiles={load}>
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
              <span className="muted small">Word, PDF, text, HTML, Markdown, PowerPoint, EPUB, subtitles or a ZIP</span>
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
