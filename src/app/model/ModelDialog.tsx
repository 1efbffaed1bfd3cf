import { hasTranslations, useProject } from '../project/project';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { formatPercent } from '../ui/format';
import { Notice } from '../ui/states';
import { OfferText } from './ModelNotice';
import { downloadModel, useOffer } from './offer';
import { refine, useRefinement } from './refinement';

function Explanation() {
  const { status, shareRead, failure } = useRefinement();
  const offer = useOffer((state) => state.offer);
  const isTranslated = useProject(hasTranslations);
  if (status === 'failed') return <Notice tone="error">{failure}</Notice>;
  if (status === 'reading') return <p>It is reading your texts, on this computer. You can go on working.</p>;
  if (shareRead === 1 && !isTranslated)
    return <p>It has read your terms in their sentences, on this computer, and put the likeliest first.</p>;
  if (shareRead === 1) return <p>It has read all your sentence pairs, on this computer.</p>;
  if (shareRead !== undefined) {
    return (
      <p>
        It has read the {formatPercent(shareRead)} of your sentence pairs that hold rare and doubtful terms. Frequent
        terms are right without it. Reading a whole book takes several minutes, and you can go on working.
      </p>
    );
  }
  if (!offer) {
    return (
      <p>
        A language model finds more of your terms, and better translations for rare ones, but this site has none.
        Termwarp offers it when you run it on your own computer, unless TERMWARP_MODEL is “off”.
      </p>
    );
  }
  if (offer.state === 'downloading')
    return <p>It is coming from {offer.host}. You can go on working: the list improves when it is here.</p>;
  return (
    <>
      <p>
        <OfferText offer={offer} />
      </p>
      <p className="muted small">
        It is {offer.name}, under the {offer.licence} licence. “termwarp model remove” deletes it again.
      </p>
    </>
  );
}

function useAction(): { readonly label: string; readonly run: () => unknown } | undefined {
  const { status, shareRead = 1 } = useRefinement();
  const isOffered = useOffer(({ offer }) => offer?.state === 'absent');
  if (status === 'failed') return { label: 'Retry', run: refine };
  if (status === 'no-model' && isOffered) return { label: 'Download the model', run: downloadModel };
  if (status === 'done' && shareRead < 1) return { label: 'Read everything', run: () => refine({ thorough: true }) };
  return undefined;
}

export function ModelDialog({ onClose }: { readonly onClose: () => void }) {
  const action = useAction();
  function act() {
    action?.run();
    onClose();
  }
  const button = action && (
    <Button variant="primary" onClick={act}>
      {action.label}
    </Button>
  );
  return (
    <Dialog title="The language model" onClose={onClose} actions={button}>
      <Explanation />
      <p className="muted small">It never changes what you have decided, nor a term while you have it open.</p>
    </Dialog>
  );
}
