import type { Side } from '../../engine/model/sides';
import { useOcrProgress } from '../files/ocr';
import { Button } from '../ui/Button';
import { Folded } from '../ui/Folded';
import { Select } from '../ui/Select';
import { Notice } from '../ui/states';
import { readAgain, readByOcr } from './loading';
import { type Slot, useLoading, useOrigin } from './slots';

export function ReadingNow({ reading }: { readonly reading: AbortController }) {
  const ocr = useOcrProgress((all) => all.get(reading.signal));
  return (
    <div className="row" role="status">
      <span className="spinner" /> {ocr ? `Recognising page ${ocr.done + 1} of ${ocr.total}…` : 'Reading…'}
      <Button small onClick={() => reading.abort()}>
        Cancel
      </Button>
    </div>
  );
}

export function SlotMessages({ slot }: { readonly slot: Slot }) {
  const error = useLoading((slots) => slots[slot].error);
  const origin = useOrigin(slot);
  if (error) return <Notice tone="error">{error}</Notice>;
  const [first, ...rest] = origin?.warnings ?? [];
  if (!first) return null;
  return (
    <Notice tone="warning">
      {first}
      {rest.length > 0 && (
        <Folded title={`${rest.length} more`}>
          {rest.map((warning, index) => (
            <p key={index}>{warning}</p>
          ))}
        </Folded>
      )}
    </Notice>
  );
}

/** For a PDF whose fonts hide its letters, or a scan that was read in the wrong language. */
export function OcrButton({ side }: { readonly side: Side }) {
  const origin = useOrigin(side);
  if (!origin || !/PDF|Picture/.test(origin.format)) return null;
  return (
    <Button small variant="quiet" title="If letters are missing or wrong" onClick={() => readByOcr(side, origin)}>
      Read by OCR…
    </Button>
  );
}

export function EncodingSelect({ slot }: { readonly slot: Slot }) {
  const origin = useOrigin(slot);
  if (!origin?.encoding || !origin.encodings) return null;
  const options = origin.encodings.map(({ id, label }) => ({ value: id, label }));
  return (
    <Select<string>
      label="Encoding"
      value={origin.encoding}
      options={options}
      onChange={(encoding) => readAgain(slot, origin, { encoding })}
    />
  );
}
