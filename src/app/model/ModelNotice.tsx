import type { ModelOffer } from '../../jobs/model-offer';
import { Button } from '../ui/Button';
import { formatNumber } from '../ui/format';
import { Notice } from '../ui/states';
import { downloadModel, setDeclined, useOffer } from './offer';
import { useRefinement } from './refinement';

export function OfferText({ offer: { host, downloadBytes } }: { readonly offer: ModelOffer }) {
  return (
    <>
      A language model puts more real terms at the top of the list, and finds the right translation for more of the rare
      ones. It is a download of {formatNumber(Math.round(downloadBytes / 1e6))} MB from {host}, and runs on this
      computer: your texts stay here.
    </>
  );
}

/** Offers the model until the user has answered, and says so if the download fails. */
export function ModelNotice() {
  const { offer, isDeclined } = useOffer();
  const isMissed = useRefinement((refinement) => refinement.status === 'no-model');
  if (!isMissed || isDeclined || offer?.state !== 'absent') return null;
  return (
    <Notice
      tone={offer.failure ? 'warning' : 'info'}
      actions={
        <>
          <Button small variant="primary" onClick={downloadModel}>
            {offer.failure ? 'Retry' : 'Download the model'}
          </Button>
          <Button small onClick={() => setDeclined(true)}>
            No thanks
          </Button>
        </>
      }
    >
      {offer.failure ? `The language model was not installed. ${offer.failure}` : <OfferText offer={offer} />}
    </Notice>
  );
}
