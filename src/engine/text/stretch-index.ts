import { extendHash, mixHash } from '../packs/word-table';

/** Numbers the distinct stretches of one text as they come. Unlike a `Map`, it needs no string cut out for each. */
export class StretchIndex {
  /** By hash, open-addressed: a stretch's number plus one. */
  private slots = new Int32Array(16);
  private readonly starts: number[] = [];
  private readonly lengths: number[] = [];

  constructor(private readonly content: string) {}

  numberOf(start: number, end: number): number {
    const slot = this.slotOf(start, end - start);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    this.lengths.push(end - start);
    const count = (this.slots[slot] = this.starts.push(start));
    if (2 * count > this.slots.length) this.grow();
    return count - 1;
  }

  private slotOf(start: number, length: number): number {
    const { content, slots, starts, lengths } = this;
    let hash = length;
    for (let k = 0; k < length; k++) hash = extendHash(hash, content.charCodeAt(start + k));
    for (let slot = mixHash(hash) & (slots.length - 1); ; slot = (slot + 1) & (slots.length - 1)) {
      const held = slots[slot] - 1;
      if (held < 0) return slot;
      if (lengths[held] !== length) continue;
      let same = 0;
      while (same < length && content.charCodeAt(starts[held] + same) === content.charCodeAt(start + same)) same++;
      if (same === length) return slot;
    }
  }

  private grow(): void {
    this.slots = new Int32Array(4 * this.slots.length);
    this.starts.forEach((start, held) => (this.slots[this.slotOf(start, this.lengths[held])] = held + 1));
  }
}
