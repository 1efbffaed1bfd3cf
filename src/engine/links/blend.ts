/** Word links from the language model's vectors and the text's own counts together. */
import { mapSides, type Sides } from '../model/sides';
import { rangeLength, type TokenRange } from '../model/span';
import { inferLinks } from './hmm';
import { type LinkModel, linkPair, type PairLinks, trustTeller } from './link-model';
import { areEncoded, cosinesOf, type TokenVectors } from './token-vectors';

export const BLEND = {
  /** The cosine at which a link is as likely as `unlinked` makes none. */
  neutralCosine: 0.2,
  /** A cosine this much higher makes a link e times as likely. Lower trusts the vectors more, and word order less. */
  temperature: 0.07,
  unlinked: 0.3,
  /** What a sure link by the counts adds to the cosine: between words seen once, and besides for familiar ones. */
  counted: 0.1,
  familiar: 0.12,
  /** Words seen this often are half familiar. */
  halfFamiliar: 4,
  /** What a known pair adds, for each unit of trust. */
  known: 0.22,
};

/** Links every token of a pair, function words too. `counted` are its links by the counts alone. */
export function blendLinks(
  model: LinkModel,
  ranges: Sides<TokenRange>,
  counted: PairLinks,
  cosines: Float32Array,
): PairLinks {
  const { source, target } = model.texts;
  const [rows, columns] = [rangeLength(ranges.source), rangeLength(ranges.target)];
  const likeness = cosines.slice();
  const trustIn = trustTeller(model);
  const { tokens, chances } = counted;
  tokens.source.forEach((own, i) =>
    tokens.target.forEach((other, j) => {
      const link = (chances.source[i * tokens.target.length + j] + chances.target[j * tokens.source.length + i]) / 2;
      const seen = Math.min(source.counts[source.stems[own]], target.counts[target.stems[other]]) - 1;
      const weight = BLEND.counted + (BLEND.familiar * seen) / (seen + BLEND.halfFamiliar);
      const cell = (own - ranges.source.start) * columns + other - ranges.target.start;
      likeness[cell] += weight * link + BLEND.known * trustIn(own, other);
    }),
  );

  const blended = { source: new Float32Array(likeness.length), target: new Float32Array(likeness.length) };
  likeness.forEach((value, cell) => {
    const emission = Math.exp((value - BLEND.neutralCosine) / BLEND.temperature);
    blended.source[cell] = blended.target[(cell % columns) * rows + Math.floor(cell / columns)] = emission;
  });
  inferLinks(blended.source, { unlinked: new Float32Array(rows).fill(BLEND.unlinked) }, columns);
  inferLinks(blended.target, { unlinked: new Float32Array(columns).fill(BLEND.unlinked) }, rows);
  const every = mapSides(ranges, (range) => Array.from({ length: rangeLength(range) }, (_, k) => range.start + k));
  return { tokens: every, chances: blended, encoded: { cosines, counted } };
}

/** The links of a pair by all that is known of it. */
export function bestLinks(model: LinkModel, ranges: Sides<TokenRange>, vectors?: Sides<TokenVectors>): PairLinks {
  const counted = linkPair(model, ranges);
  if (!vectors || counted.chances.source.length === 0 || !areEncoded(vectors, ranges)) return counted;
  return blendLinks(model, ranges, counted, cosinesOf(vectors, ranges));
}
