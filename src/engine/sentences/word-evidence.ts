import { type Address, fieldsOf, inKernel, putObject, viewOf } from '../kernels/kernel';
import type { WordOdds } from '../lexicon/word-odds';
import type { Groups } from '../stats/groups';
import type { Band } from './bands';
import type { Units } from './units';

/** One side, as the search for pairs sees it. */
export interface SearchText {
  readonly units: Units;
  /** By unit: 1 where the pair is pinned or beyond doubt, so that the search steps over it. */
  readonly isSettled: Uint8Array;
  /** By token. */
  readonly stems: Uint32Array;
  /** By stem: the open units that hold it, once for each occurrence, ascending. */
  readonly unitsOfStem: Groups;
}

export interface SearchSide extends SearchText {
  readonly odds: WordOdds;
}

export const putSide = ({ units, isSettled, stems, unitsOfStem, odds }: SearchSide): Address =>
  putObject(
    units.starts,
    isSettled,
    stems,
    unitsOfStem.starts,
    unitsOfStem.items,
    odds.starts,
    odds.partners,
    odds.oddsOfFinding,
    odds.logOddsOfMissing,
  );

export const putBand = ({ first, low, high }: Band): Address => putObject(first, low, high);

/** The log-odds that a unit holds the translation of a row's unit: for row k and unit j, at `origins[k] + j`. */
export interface BandLogOdds {
  readonly logOdds: Float32Array;
  readonly origins: Int32Array;
}

/** What the words say of each cell of a band. The sides are in the kernel already. */
export const weighCells = (band: Band, own: Address, other: Address): BandLogOdds =>
  inKernel((kernel) => {
    const [logOdds, origins] = fieldsOf(kernel.weighWords(putBand(band), own, other, 1));
    return { logOdds: viewOf(Float32Array, logOdds).slice(), origins: viewOf(Int32Array, origins).slice() };
  });
