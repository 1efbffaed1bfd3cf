import type { TokenRange } from '../model/span';
import type { TokenizedText } from '../model/text';
import type { Tags } from '../packs/tagger';
import { spreadSample } from '../stats/sorted';
import { findAcronyms } from '../text/acronyms';
import { findPhrase } from '../text/find-phrase';
import { writtenForm } from '../text/written';
import { type Candidate, type CandidateChoice, findCandidates } from './candidates';
import { companyReader } from './company';
import { type Layout, readLayout } from './layout';
import { listingReader } from './listing';
import { relateCandidates } from './relatives';
import type { MeasuredCandidates } from './termhood';
import { usageReader } from './usage';
import { type ProfiledText, profileWords } from './word-profiles';
import { wordingReader } from './wording';

type Measures<Reader extends (...inputs: never[]) => (...inputs: never[]) => object> = ReturnType<ReturnType<Reader>>;

export type Feature =
  | keyof Measures<typeof wordingReader>
  | keyof Measures<typeof usageReader>
  | keyof Measures<typeof companyReader>
  | keyof Measures<typeof listingReader>
  | 'isAbbreviated';

/** A text's candidates, and all that is measured of each. */
export interface Evidence extends MeasuredCandidates {
  readonly profiled: ProfiledText;
  readonly layout: Layout;
  readonly candidates: readonly Candidate[];
  /** The candidates that the text defines as short and long forms of each other, by index. */
  readonly acronyms: readonly { readonly acronym: number; readonly longForm: number }[];
  readonly features: readonly Feature[];
}

/** The occurrences of a candidate whose grammar is looked at. More are hardly more telling. */
const SAMPLE_SIZE = 12;

/** So many candidates are weighed however short the list is to be, so that its head does not depend on its length. */
export const CANDIDATES_WEIGHED = 18_000;

/** Some candidates merge or are no words, so a long list needs more of them than it has rows. */
export const candidatesFor = (terms = 0): number => Math.max(CANDIDATES_WEIGHED, 2 * terms);

/** Finds each defined acronym and its long form among the candidates, and adds those that are missing. */
function tieAcronyms(text: TokenizedText, candidates: Candidate[]): Evidence['acronyms'] {
  const definitions = findAcronyms(text);
  const keyOf = ({ start, end }: TokenRange) => `${start} ${end}`;
  const starts = new Set(definitions.flatMap(({ acronym, longForm }) => [acronym.start, longForm.start]));
  const indexAt = new Map<string, number>();
  candidates.forEach((places, index) => {
    for (const place of places) if (starts.has(place.start)) indexAt.set(keyOf(place), index);
  });
  function indexOf(range: TokenRange): number {
    const known = indexAt.get(keyOf(range));
    if (known !== undefined) return known;
    const found = findPhrase(text, writtenForm(text, range));
    for (const place of found) indexAt.set(keyOf(place), candidates.length);
    return candidates.push(found.length ? found : [range]) - 1;
  }
  const tied = new Set<number>();
  return definitions.flatMap((definition) => {
    const [acronym, longForm] = [indexOf(definition.acronym), indexOf(definition.longForm)];
    if (acronym === longForm || tied.has(acronym) || tied.has(longForm)) return [];
    tied.add(acronym).add(longForm);
    return [{ acronym, longForm }];
  });
}

/** Adds a share of each measure to the cells from `cell` on, and gives the cell after them. */
function addMeasures(rows: Float32Array, cell: number, measures: Record<string, number>, share = 1): number {
  for (const name in measures) rows[cell++] += share * measures[name];
  return cell;
}

/** `tags` stand in for the text's own. */
export function gatherTermEvidence(text: TokenizedText, choice: CandidateChoice, tags?: Tags): Evidence {
  const profiled = profileWords(text, tags);
  const layout = readLayout(profiled);
  const candidates = findCandidates(profiled, layout, choice);
  const acronyms = tieAcronyms(text, candidates);
  const abbreviated = new Set(acronyms.flatMap(({ acronym, longForm }) => [acronym, longForm]));
  const wordingOf = wordingReader(profiled);
  const listingOf = listingReader(profiled, candidates);
  const [usageOf, companyOf] = [usageReader(profiled, layout), companyReader(profiled, layout)];

  const features = candidates
    .slice(0, 1)
    .flatMap(([place]) => [
      { isAbbreviated: 0 },
      wordingOf(place, 1),
      usageOf([place], [place]),
      listingOf([place], [place]),
      companyOf(place),
    ])
    .flatMap(Object.keys) as Feature[];
  const rows = new Float32Array(candidates.length * features.length);
  candidates.forEach((places, index) => {
    const sample = places.length > SAMPLE_SIZE ? spreadSample(places, SAMPLE_SIZE) : places;
    let cell = addMeasures(rows, index * features.length, { isAbbreviated: Number(abbreviated.has(index)) });
    cell = addMeasures(rows, cell, wordingOf(places[0], places.length));
    cell = addMeasures(rows, cell, usageOf(places, sample));
    cell = addMeasures(rows, cell, listingOf(places, sample));
    for (const place of sample) addMeasures(rows, cell, companyOf(place), 1 / sample.length);
  });
  return { profiled, layout, candidates, acronyms, features, rows, relations: relateCandidates(profiled, candidates) };
}
