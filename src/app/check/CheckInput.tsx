import { useState } from 'react';
import { languageName } from '../../engine/languages/language-name';
import { type Side, SIDES } from '../../engine/model/sides';
import { picked } from '../files/use-drop';
import { useProject } from '../project/project';
import { PasteDialog } from '../texts/PasteDialog';
import { Button } from '../ui/Button';
import { FileButton } from '../ui/FileButton';
import { Menu } from '../ui/Menu';
import { loadFiles, loadPastedText, setTexts } from './loading';

const TITLES = { source: 'Source text', target: 'Translation' };

/** The sources that the project holds without a translation, and the text that was last prepared under New text. */
function AwaitedSources() {
  const { documents, terms, languages } = useProject();
  const sources = [
    ...documents.flatMap(({ source, target }) => (source && !target ? source : [])),
    terms.newText ?? [],
  ].flat();
  const actions = sources.map((text) => ({
    label: text.name,
    run: () => setTexts({ source: { ...text, language: languages.source } }),
  }));
  return actions.length > 0 && <Menu label="From the project" actions={actions} />;
}

function SideChoice({ side }: { readonly side: Side }) {
  const text = useProject((project) => project.check[side]);
  const [isPasting, setPasting] = useState(false);
  return (
    <section className="check-side stack" aria-label={`${TITLES[side]} to check`}>
      <h3 className="eyebrow">{TITLES[side]}</h3>
      <p className={text ? 'truncate' : 'muted'}>
        {text ? (
          <>
            <bdi>{text.name}</bdi> <span className="muted">· {languageName(text.language)}</span>
          </>
        ) : (
          'Not chosen yet'
        )}
      </p>
      <div className="row wrap">
        <FileButton pick="files" onFiles={(files) => loadFiles(picked(files), side)}>
          Choose…
        </FileButton>
        <Button onClick={() => setPasting(true)}>Paste…</Button>
        {side === 'source' && <AwaitedSources />}
      </div>
      {isPasting && (
        <PasteDialog
          title={`Paste the ${TITLES[side].toLowerCase()}`}
          onText={(pasted) => loadPastedText(side, pasted)}
          onClose={() => setPasting(false)}
        />
      )}
    </section>
  );
}

export function CheckInput() {
  return (
    <div className="check-input stack">
      <h2>Check a translation before it goes out</h2>
      <p className="muted">
        Drop a text together with its translation, or one bilingual file such as XLIFF. It is checked for passages that
        were left out or not translated, for numbers, against the glossary, and against the earlier documents.
      </p>
      <div>
        <FileButton variant="primary" pick="files" onFiles={(files) => loadFiles(picked(files))}>
          Choose files to check…
        </FileButton>
      </div>
      <div className="check-sides">
        {SIDES.map((side) => (
          <SideChoice key={side} side={side} />
        ))}
      </div>
    </div>
  );
}
