import type { Sides } from '../model/sides';
import { groupCount, positionsByKey } from '../stats/groups';
import type { LinkModel } from './link-model';

/** Of both models' pairs, numbered from the old one's first to the new one's last. */
function pairStems(old: LinkModel, stemNow: Sides<Uint32Array>, added: LinkModel): Sides<Uint32Array> {
  const oldCount = old.partners.items.length;
  const source = new Uint32Array(oldCount + added.partners.items.length);
  const target = new Uint32Array(source.length);
  const [oldStarts, addedStarts] = [old.partners.starts, added.partners.starts];
  stemNow.source.forEach((stem, was) => source.fill(stem, oldStarts[was], oldStarts[was + 1]));
  for (let pair = 0; pair < oldCount; pair++) target[pair] = stemNow.target[old.partners.items[pair]];
  for (let stem = 0; stem < groupCount(added.partners); stem++)
    source.fill(stem, oldCount + addedStarts[stem], oldCount + addedStarts[stem + 1]);
  target.set(added.partners.items, oldCount);
  return { source, target };
}

/**
 * One model from that of the old documents and one that was learned for an added job, in whose stem ids it counts.
 * `stemNow` has those ids by old id. The added model decides the pairs with a stem that `isUnsettled`, since it saw all
 * their occurrences; of the other pairs it gives only those that the old model lacks.
 */
export function mergeModels(
  old: LinkModel,
  stemNow: Sides<Uint32Array>,
  added: LinkModel,
  isUnsettled: Sides<Uint8Array>,
): LinkModel {
  const oldCount = old.partners.items.length;
  const { source, target } = pairStems(old, stemNow, added);
  const byTarget = positionsByKey(target, isUnsettled.target.length).items;
  const bySource = positionsByKey(
    byTarget.map((pair) => source[pair]),
    isUnsettled.source.length,
  );
  const sorted = bySource.items.map((place) => byTarget[place]);

  // Both sorts are stable, so of two rivals the old pair stands first.
  const kept: number[] = [];
  const starts = new Uint32Array(bySource.starts.length);
  for (let stem = 0; stem < groupCount(bySource); stem++) {
    for (let place = bySource.starts[stem]; place < bySource.starts[stem + 1]; place++) {
      const pair = sorted[place];
      const hasRival = kept.length > starts[stem] && target[kept[kept.length - 1]] === target[pair];
      if (!hasRival) kept.push(pair);
      else if (pair >= oldCount && (isUnsettled.source[stem] || isUnsettled.target[target[pair]]))
        kept[kept.length - 1] = pair;
    }
    starts[stem + 1] = kept.length;
  }

  /** A column that has `width` numbers for each pair. */
  function gather(name: 'probabilities' | 'trust', width: number): Float32Array {
    const values = new Float32Array(width * kept.length);
    kept.forEach((pair, k) => {
      const [column, row] = pair < oldCount ? [old[name], pair] : [added[name], pair - oldCount];
      for (let part = 0; part < width; part++) values[width * k + part] = column[width * row + part];
    });
    return values;
  }
  return {
    texts: added.texts,
    partners: { starts, items: Uint32Array.from(kept, (pair) => target[pair]) },
    probabilities: gather('probabilities', 2),
    trust: gather('trust', 1),
  };
}
