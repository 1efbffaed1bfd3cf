import { useMemo } from 'react';
import type { ProjectDocument } from '../../engine/documents/project-documents';
import { dictionaryCredit } from '../../engine/lexicon/dictionary';
import { mapSides, type Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { SeedSources } from '../comparable/SeedSources';
import { useProject } from '../project/project';
import { useView } from '../session/use-view';
import { Busy, Failed, Notice } from '../ui/states';
import { PairTable } from './PairTable';
import { PairingSettings } from './PairingSettings';
import './pairing.css';

function ProposedPairs({ folderId, source, target }: Sides<InputText> & { readonly folderId: string }) {
  const languages = useProject((project) => project.languages);
  const texts = useMemo(
    () => mapSides({ source, target }, (text, side) => ({ ...text, language: languages[side] })),
    [source, target, languages],
  );
  const glossary = useProject((project) => project.glossary.guide);
  const pairingSettings = useProject((project) => project.pairing.pairingSettings);
  const question = useMemo(() => ({ ...texts, glossary, pairingSettings }), [texts, glossary, pairingSettings]);
  const view = useView(async (views) => ({ question, ...(await views.pairing.proposals(question)) }), [question]);
  const pairing = view.data?.question === question ? view.data : undefined;
  return (
    <section className="stack" aria-label="Document pairs">
      <h2>Which document translates which</h2>
      {pairing?.warnings.map((warning) => (
        <Notice key={warning} tone="warning">
          {warning}
        </Notice>
      ))}
      {pairing ? (
        <PairTable folderId={folderId} texts={texts} proposals={pairing.proposals} />
      ) : (
        <div className="pane">
          {view.error === undefined ? (
            <Busy>Comparing the documents…</Busy>
          ) : (
            <Failed message={view.error} onRetry={view.retry} />
          )}
        </div>
      )}
      <PairingSettings />
      {pairing?.usedBuiltInDictionary && (
        <p className="muted small">Dictionary: {dictionaryCredit(pairing.languages)}.</p>
      )}
    </section>
  );
}

/** What the Texts screen adds when the texts are no tidy pair. */
export default function DocumentPairs({ document }: { readonly document: ProjectDocument | undefined }) {
  const comparable = useProject((project) => project.pairing.comparable);
  if (comparable) return <SeedSources />;
  if (!document?.source || !document.target) return null;
  return <ProposedPairs key={document.id} folderId={document.id} source={document.source} target={document.target} />;
}
