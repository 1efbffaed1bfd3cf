import { groupOf } from '../stats/groups';
import { spreadSample } from '../stats/sorted';
import { citationForm } from '../terms/citation-form';
import type { TokenizedText } from '../text/tokenized-text';

const SAMPLE = 12;

/** A stem as the text writes it, capitals and all, so that it can go into a glossary. */
export function writtenStem(text: TokenizedText, stem: number): string {
  const places = spreadSample(groupOf(text.occurrences, stem), SAMPLE).map((start) => ({ start, end: start + 1 }));
  return citationForm(text, places);
}
