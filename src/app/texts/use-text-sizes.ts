import { useEffect, useReducer } from 'react';
import type { InputText } from '../../engine/model/text';
import type { TextSize } from '../../jobs/session/text-size';
import { askFiles } from '../files/files-worker';
import { formatCount } from '../ui/format';

const sizes = new WeakMap<InputText, TextSize>();

/** Gives "1,200 words" for each of the texts, once a worker has counted them. */
export function useTextSizes(texts: readonly InputText[]): (text: InputText) => string | undefined {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const uncounted = texts.filter((text) => !sizes.has(text));
    if (uncounted.length === 0) return;
    const counting = new AbortController();
    askFiles((files) => files.measureTexts(uncounted.map(({ content }) => content)), counting.signal).then(
      (counted) => {
        counted.forEach((size, k) => sizes.set(uncounted[k], size));
        redraw();
      },
      () => undefined,
    );
    return () => counting.abort();
  }, [texts]);
  return (text) => {
    const size = sizes.get(text);
    return size && formatCount(size.count, size.unit);
  };
}
