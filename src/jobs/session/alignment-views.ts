import { applyCorrection, type Correction } from '../../engine/corrections/correction';
import { cutsIn } from '../../engine/corrections/cuts';
import { pairIn, type PairTable, type Place, rowAt, tabulatePairs } from '../../engine/corrections/pair-table';
import type { AlignSettings, Preset } from '../../engine/methods/presets';
import { isTwoSided } from '../../engine/model/bitext';
import { locatePins } from '../../engine/documents/project-documents';
import { mapSides, type Side, type Sides } from '../../engine/model/sides';
import { sliceSpan } from '../../engine/model/span';
import type { InputText } from '../../engine/model/text';
import { listPairs } from '../../engine/sentences/passages';
import type { MeasureName } from '../../engine/stats/measures';
import { unwrap, writtenForm } from '../../engine/text/written';
import type { AlignmentRow } from '../../formats/writers/output';
import type { AlignedTexts } from '../analyse';
import { exampleWords } from './alignment/example-words';
import { exercisesFor } from './alignment/exercises';
import { mapOf } from './alignment/map';
import { alignedUnder } from './alignment/presets';
import { matchingWords, wordSignals } from './alignment/word-signals';
import { wordLists, wordVectors } from './alignment/word-vectors';
import type { Session } from './session';

export interface PairListing {
  readonly table: PairTable;
  /** The texts in which the table's offsets count. A folder's documents are in paired order here. */
  readonly texts: Sides<Pick<InputText, 'content' | 'documents'>>;
}

const tables = new WeakMap<AlignedTexts, PairTable>();

export function alignmentViews(session: Session) {
  function allPairs() {
    const { bitext, alignment, settings } = session.aligned;
    const areMemories = session.project.documents.every(({ givenPairs }) => givenPairs);
    return listPairs(bitext, alignment, settings.segments === 'lines' || areMemories);
  }

  function pairTable(): PairTable {
    const { aligned, pins } = session;
    const table = tables.get(aligned) ?? tabulatePairs(aligned.bitext, allPairs(), pins);
    tables.set(aligned, table);
    return table;
  }

  return {
    map: (settings: AlignSettings) => mapOf(session.aligned, settings),

    mapUnder: async (preset: Preset) => mapOf(await alignedUnder(session, preset)),

    wordsAt: (tokens: Sides<number>) =>
      mapSides(session.aligned.bitext, (text, side) =>
        writtenForm(text, { start: tokens[side], end: tokens[side] + 1 }),
      ),

    placeOfToken: (side: Side, token: number): Place => ({ side, at: session.aligned.bitext[side].tokens.from[token] }),

    matchingWords: () => matchingWords(session.aligned),

    exampleWords: () => exampleWords(session.aligned),

    wordSignals: (words: Sides<string>) => wordSignals(session.aligned, words),

    exercises: () => exercisesFor(session.aligned),

    wordVectors: (words: Sides<string>) => wordVectors(session.aligned, words),

    wordLists: (term: string, measure: MeasureName) => wordLists(session.aligned, term, measure),

    pairListing: (): PairListing => ({
      table: pairTable(),
      texts: mapSides(session.aligned.bitext, ({ content, documents }) => ({ content, documents })),
    }),

    /** The first words of the pair that holds a place; -1 on a side that it lacks. */
    startOfPair(place: Place): Sides<number> {
      const row = rowAt(pairTable(), place);
      return mapSides(pairTable(), ({ firstToken }) => firstToken[row]);
    },

    /** Null for a passage without a counterpart. */
    cutsAt(place: Place) {
      const pair = pairIn(pairTable(), rowAt(pairTable(), place));
      return isTwoSided(pair) ? cutsIn(session.aligned.bitext, pair) : null;
    },

    /** The pins that a correction leads to. The page stores them, and so tells the session. */
    pinsAfter: (correction: Correction) =>
      locatePins(
        session.aligned.parts,
        applyCorrection({ bitext: session.aligned.bitext, table: pairTable(), pins: session.pins }, correction),
      ),

    /** Every passage of both texts, as corrected. */
    exportPairs(): AlignmentRow[] {
      const { bitext } = session.aligned;
      return allPairs().map((pair) => ({
        ...mapSides(pair, (span, side) => span && unwrap(sliceSpan(bitext[side].content, span))),
        confidence: pair.confidence,
      }));
    },
  };
}
