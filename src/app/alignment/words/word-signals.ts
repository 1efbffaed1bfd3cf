import type { Sides } from '../../../engine/model/sides';
import type { WordSignals } from '../../../jobs/session/alignment/word-signals';
import { useView } from '../../session/use-view';
import type { MapOptions } from '../map/map-picture';
import { useChosenWords } from '../params';

/** The chosen words, or else a clear example from the primary lexicon. Null if that is empty; undefined until known. */
export function useShownWords(): Sides<string> | null | undefined {
  const chosen = useChosenWords();
  const example = useView((views) => views.alignment.exampleWords(), []).data;
  return chosen ?? example;
}

export const useWordSignals = (words: Sides<string> | undefined) =>
  useView((views) => words && views.alignment.wordSignals(words), [words?.source, words?.target]);

export const pairName = ({ source, target }: Sides<string>): string => `${source} – ${target}`;

/** The occurrences that end the two gaps of a step. */
export function positionsAt({ positions, path }: WordSignals, step: number): Sides<number> {
  const [source, target] = path[step];
  return { source: positions.source[source + 1], target: positions.target[target + 1] };
}

export function pathOnMap(signals: WordSignals): MapOptions['ringed'] {
  const steps = signals.path.map((_, step) => positionsAt(signals, step));
  return {
    label: pairName(signals.words),
    positions: {
      source: Uint32Array.from(steps, ({ source }) => source),
      target: Uint32Array.from(steps, ({ target }) => target),
    },
  };
}
