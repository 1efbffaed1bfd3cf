import './pairing.css';
import { useMemo } from 'react';
import { BUILT_IN_CREDIT } from '../../engine/lexicon/dictionary';
import type { Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import { useProject } from '../project/project';
import { useView } from '../session/use-view';
import { Busy, Failed, Notice } from '../ui/states';
import { followProposals } from './decide';
import { PairingSettings } from './PairingSettings';
import { PairTable } from './PairTable';
import { SeedSources } from '../comparable/SeedSources';

function ProposedPairs({ texts }: { readonly texts: Sides<InputText> }) {
  const glossary = useProject((project) => project.glossary);
  const pairingSettings = useProject((project) => project.pairing.pairingSettings);
  const question = useMemo(() => ({ ...texts, glossary, pairingSettings }), [texts, glossary, pairingSettings]);
  const view = useView(
    async (views) => {
      const answer = await views.pairing.proposals(question);
      followProposals(question, answer.proposals);
      return { question, ...answer };
    },
    [question],
  );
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
        <PairTable texts={texts} proposals={pairing.proposals} />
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
      {pairing?.usedBuiltInDictionary && <p className="muted small">Dictionary: {BUILT_IN_CREDIT}.</p>}
    </section>
  );
}

/** What the Texts screen adds when the texts are no tidy pair. */
export default function DocumentPairs() {
  const { source, target } = useProject((project) => project.texts);
  const comparable = useProject((project) => project.pairing.comparable);
  const texts = useMemo(() => source && target && { source, target }, [source, target]);
  if (!texts) return null;
  return comparable ? <SeedSources texts={texts} /> : <ProposedPairs texts={texts} />;
}
