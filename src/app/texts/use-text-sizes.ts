import { useEffect, useReducer } from 'react';
import type { InputText } from '../../engine/model/text';
import type { TextSize } from '../../jobs/session/text-size';
import { askFiles } from '../files/files-worker';
import { formatCount } from '../ui/format';

const sizes = new WeakMap<InputText, TextSize>();
const countings = new WeakMap<InputText, Promise<void>>();

/** A book takes long even to hand to a worker, so each text is counted once, whoever asks. */
function count(texts: readonly InputText[]): Promise<unknown> {
  const fresh = texts.filter((text) => !countings.has(text));
  if (fresh.length > 0) {
    const counting = askFiles((files) => files.measureTexts(fresh.map(({ content }) => content))).then(
      (counted) => counted.forEach((size, k) => sizes.set(fresh[k], size)),
      () => fresh.forEach((text) => countings.delete(text)),
    );
    for (const text of fresh) countings.set(text, counting);
  }
  return Promise.all(texts.flatMap((text) => countings.get(text) ?? []));
}

/** Gives "1,200 words" for each of the texts, once a worker has counted them. */
export function useTextSizes(texts: readonly InputText[]): (text: InputText) => string | undefined {
  const [, redraw] = useReducer((draws: number) => draws + 1, 0);
  useEffect(() => {
    if (texts.some((text) => !sizes.has(text))) void count(texts).then(redraw);
  }, [texts]);
  return (text) => {
    const size = sizes.get(text);
    return size && formatCount(size.count, size.unit);
  };
}
