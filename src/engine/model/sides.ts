export type Side = 'source' | 'target';

/** One of something for the text and one for its translation. */
export interface Sides<T> {
  readonly source: T;
  readonly target: T;
}

export const SIDES: readonly Side[] = ['source', 'target'];

export const otherSide = (side: Side): Side => (side === 'source' ? 'target' : 'source');

export function mapSides<T, U>(sides: Sides<T>, map: (value: T, side: Side) => U): Sides<U> {
  return { source: map(sides.source, 'source'), target: map(sides.target, 'target') };
}

export async function awaitSides<T>(sides: Sides<Promise<T>>): Promise<Sides<T>> {
  const [source, target] = await Promise.all([sides.source, sides.target]);
  return { source, target };
}

export const swapSides = <T>({ source, target }: Sides<T>): Sides<T> => ({ source: target, target: source });
