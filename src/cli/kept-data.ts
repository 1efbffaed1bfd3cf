/**
 * Both ends of a thread keep the last few large things that passed between them, and send their places in that list
 * instead. That spares the copy, and what a thread has worked out for a text, such as its tags, serves its next task too.
 */
import { isPlain } from '../jobs/plain-data';

/** Two texts, their alignment and their link model. */
const KEPT = 4;
/** As deep as a text lies in a task's input: `texts.bitext.source`. */
const DEPTH = 3;

type Data = Record<string, unknown>;

const isLarge = (data: Data) => 'occurrences' in data || 'confidences' in data || 'partners' in data;

/** What is sent for a large thing: its place among those kept, or -1 and the thing itself. */
interface Parcel extends Data {
  readonly keptAt: number;
  readonly large?: Data;
}

const isParcel = (data: Data) => 'keptAt' in data;

/** The data with some of its parts replaced. Both ends meet them in the same order. */
function replaced(
  data: unknown,
  isPart: (part: Data) => boolean,
  replace: (part: Data) => Data,
  depth = DEPTH,
): unknown {
  if (!isPlain(data)) return data;
  if (isPart(data)) return replace(data);
  if (depth === 0) return data;
  const entries = Object.entries(data).map(([key, part]) => [key, replaced(part, isPart, replace, depth - 1)]);
  return Object.fromEntries(entries);
}

/** One end. Every message that one end sends, the other must receive, in the same order. */
export function dataKeeper() {
  const kept: Data[] = [];
  /** The one that has gone unused the longest makes room. */
  function keep({ keptAt, large }: Parcel): Data {
    const used = large ?? kept.splice(keptAt, 1)[0];
    if (kept.push(used) > KEPT) kept.shift();
    return used;
  }
  function pack(large: Data): Parcel {
    const keptAt = kept.indexOf(large);
    const parcel = keptAt < 0 ? { keptAt, large } : { keptAt };
    keep(parcel);
    return parcel;
  }
  return {
    send: (data: unknown) => replaced(data, isLarge, pack),
    receive: (data: unknown) => replaced(data, isParcel, (parcel) => keep(parcel as Parcel)),
  };
}
