/** Word links from the language model's vectors and the text's own counts together. */
import { mapSides, type Sides } from '../model/sides';
import { rangeLength, type TokenRange, tokensOf } from '../model/span';
import { inferLinks } from './hmm';
import { type LinkModel, linkPair, type PairLinks, trustTeller } from './link-model';
import { areEncoded, cosinesOf, type TokenVectors } from './token-vectors';

const BLEND = {
  /** The cosine at which a link is as likely as `unlinked` makes none. */
  neutralCosine: 0.15,
  /** A cosine this much higher makes a link e times as likely. Lower trusts the vectors more, and word order less. */
  temperature: 0.07,
  unlinked: 0.3,
  /** What a sure link by the counts adds to the cosine: between words seen once, and besides for familiar ones. */
  counted: 0.1,
  familiar: 0.12,
  /** Words seen this often are half familiar. */
  halfFamiliar: 4,
  /** What a known pair adds, for each unit of trust. */
  known: 0.3,
  /** A link loses this share of what it lies behind its two words' best links. */
  behindBest: 0.3,
  /** The share of a link's chance that takes no notice of word order. Higher finds more words that have moved far. */
  inAnyOrder: 0.3,
};

/** Some words are a little like all others, and would collect their links (Conneau and others 2018). In place. */
function favourMutualBest(likeness: Float32Array, rows: number, columns: number): void {
  const [rowBests, columnBests] = [rows, columns].map((length) => new Float32Array(length).fill(-1));
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      rowBests[i] = Math.max(rowBests[i], likeness[cell]);
      columnBests[j] = Math.max(columnBests[j], likeness[cell]);
    }
  }
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++)
      likeness[cell] -= BLEND.behindBest * ((rowBests[i] + columnBests[j]) / 2 - likeness[cell]);
  }
}

/** `emissions` has a row for each word, with a value for each of the `size` words that it may translate. */
function chancesOf(emissions: Float32Array, size: number): Float32Array {
  const chances = emissions.slice();
  inferLinks(chances, { unlinked: new Float32Array(emissions.length / size).fill(BLEND.unlinked) }, size);
  for (let first = 0; first < chances.length; first += size) {
    let total = 1;
    for (let cell = first; cell < first + size; cell++) total += emissions[cell];
    for (let cell = first; cell < first + size; cell++)
      chances[cell] += BLEND.inAnyOrder * (emissions[cell] / total - chances[cell]);
  }
  return chances;
}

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
  favourMutualBest(likeness, rows, columns);

  const emissions = { source: new Float32Array(likeness.length), target: new Float32Array(likeness.length) };
  likeness.forEach((value, cell) => {
    const emission = Math.exp((value - BLEND.neutralCosine) / BLEND.temperature);
    emissions.source[cell] = emissions.target[(cell % columns) * rows + Math.floor(cell / columns)] = emission;
  });
  const blended = { source: chancesOf(emissions.source, columns), target: chancesOf(emissions.target, rows) };
  const every = mapSides(ranges, tokensOf);
  return { tokens: every, chances: blended, encoded: { cosines, counted } };
}

/** The links of a pair by all that is known of it. */
export function bestLinks(model: LinkModel, ranges: Sides<TokenRange>, vectors?: Sides<TokenVectors>): PairLinks {
  const counted = linkPair(model, ranges);
  if (!vectors || counted.chances.source.length === 0 || !areEncoded(vectors, ranges)) return counted;
  return blendLinks(model, ranges, counted, cosinesOf(vectors, ranges));
}
