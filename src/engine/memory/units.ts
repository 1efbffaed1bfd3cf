/** The pairs of a translation memory: what the user changed in them, and which are not worth importing. */
import { passageKey } from '../checks/finding';
import { hasLetters } from '../model/characters';
import type { Sides } from '../model/sides';

/** A passage and its translation as text. A side is null where there is no counterpart. */
export type Unit = Sides<string | null>;

/** It names a pair by its text, so it outlasts any analysis, and holds for every repeat of the pair. */
export interface UnitEdit {
  readonly unit: Unit;
  readonly text?: Sides<string>;
  readonly isLeftOut?: boolean;
}

export const unitKey = ({ source, target }: Unit): string => JSON.stringify([source, target]);

export function editFinder(edits: readonly UnitEdit[]): (unit: Unit) => UnitEdit | undefined {
  const byKey = new Map(edits.map((edit) => [unitKey(edit.unit), edit]));
  return (unit) => (byKey.size > 0 ? byKey.get(unitKey(unit)) : undefined);
}

/** The edits after one more. An edit that no longer changes anything is dropped. */
export function withEdit(edits: readonly UnitEdit[], unit: Unit, change: Omit<UnitEdit, 'unit'>): UnitEdit[] {
  const earlier = editFinder(edits)(unit);
  const { text, isLeftOut } = { ...earlier, ...change };
  const isRewritten =
    text !== undefined && unitKey(text) !== unitKey({ source: unit.source ?? '', target: unit.target ?? '' });
  const edit = { unit, ...(isRewritten && { text }), ...(isLeftOut && { isLeftOut }) };
  return [...edits.filter((other) => other !== earlier), ...(isRewritten || isLeftOut ? [edit] : [])];
}

/** A pair that the user wrote out is certain. */
export function applyEdits<Row extends Unit>(rows: readonly Row[], edits: readonly UnitEdit[]): Row[] {
  const editOf = editFinder(edits);
  return rows.flatMap((row) => {
    const edit = editOf(row);
    if (edit?.isLeftOut) return [];
    return edit?.text ? { ...row, ...edit.text, confidence: 1 } : row;
  });
}

export const CLUTTER_KINDS = ['copy', 'repeat', 'letterless'] as const;
export type Clutter = (typeof CLUTTER_KINDS)[number];

/** Each kind's name for one and for many. */
export const CLUTTER_NAMES: Record<Clutter, readonly [string, string]> = {
  copy: ['copy of its source', 'copies of their source'],
  repeat: ['repeat', 'repeats'],
  letterless: ['pair without letters', 'pairs without letters'],
};

/**
 * By unit: the one reason why a memory is better without it, if there is any. The first of some repeats has none.
 * Units below `minConfidence` are passed over, so that the repeat which stays is one that will be exported.
 */
export function findClutter(
  units: readonly (Unit & { readonly confidence?: number })[],
  minConfidence = 0,
): (Clutter | undefined)[] {
  const seen = new Set<string>();
  return units.map((unit) => {
    const { source, target, confidence = 1 } = unit;
    if (!source || !target || confidence < minConfidence) return undefined;
    if (!hasLetters(source) || !hasLetters(target)) return 'letterless';
    // `2.5 bar` is no copy of `2,5 bar`, though their letters and digits agree.
    if (passageKey(source) === passageKey(target) && decimalsIn(source) === decimalsIn(target)) return 'copy';
    return seen.size === seen.add(unitKey(unit)).size ? 'repeat' : undefined;
  });
}

const decimalsIn = (text: string) => text.match(/\d[.,]\d/g)?.join();

export const countClutter = (clutter: readonly (Clutter | undefined)[], kind: Clutter): number =>
  clutter.filter((other) => other === kind).length;
