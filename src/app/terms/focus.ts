/** The parts of the panel that keys lead to. Each is on the page once. */
export const PART_IDS = { list: 'term-list', filter: 'term-filter', draft: 'term-draft', note: 'term-note' } as const;

export function focusPart(part: keyof typeof PART_IDS): void {
  const element = document.getElementById(PART_IDS[part]);
  element?.focus({ preventScroll: true });
  if (element instanceof HTMLInputElement) element.select();
}

/** A dialog hands the focus back to its button as it closes, where Enter would open it again. */
export const focusListAfterDialog = (): void => void setTimeout(() => focusPart('list'));
