import { useEffect, useEffectEvent } from 'react';

/** Keyed by `KeyboardEvent.key`, after any of `Mod+` (Ctrl or ⌘), `Alt+` and `Shift+`: `j`, `?`, `Mod+Shift+z`. */
export type KeyBindings = Readonly<Record<string, ((event: KeyboardEvent) => void) | undefined>>;

const TAKES_EVERY_KEY =
  'textarea, select, [contenteditable], dialog, [role=menu], input:not([type=checkbox], [type=radio], [type=range])';
const TAKES_ENTER_AND_SPACE = 'button, a[href], summary, input';
const TAKES_ARROWS = 'input[type=radio], input[type=range], [role=slider]';
/** Safari ends a composition before the key that ends it arrives, and marks that key only by this code. */
const IME_KEY_CODE = 229;

export const isComposing = (event: KeyboardEvent): boolean => event.isComposing || event.keyCode === IME_KEY_CODE;

function belongsToControl({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof Element)) return false;
  if (target.closest(TAKES_EVERY_KEY)) return true;
  if (key === 'Enter' || key === ' ') return target.matches(TAKES_ENTER_AND_SPACE);
  return /^(Arrow|Home|End)/.test(key) && target.matches(TAKES_ARROWS);
}

const SIGNS: Readonly<Record<string, string>> = {
  BracketLeft: '[',
  BracketRight: ']',
  Comma: ',',
  Period: '.',
  Slash: '/',
};

/** On a layout for another script, such as the Russian one, a key counts as the Latin one that is printed on it too. */
export function latinKey({ key, code }: Pick<KeyboardEvent, 'key' | 'code'>): string {
  if (!/^(?:(?!\p{sc=Latin})[\p{L}\p{M}])+$/u.test(key)) return key;
  return /^Key([A-Z])$/.exec(code)?.[1].toLowerCase() ?? SIGNS[code] ?? key;
}

function chordOf(event: KeyboardEvent): string {
  const { ctrlKey, metaKey, altKey, shiftKey } = event;
  const key = latinKey(event);
  // Many keyboards type brackets with Option or AltGr, and Windows reports the latter as Ctrl and Alt.
  if (altKey && !metaKey && /^[^a-z\d]$/i.test(key)) return key;
  // Which signs and digits need Shift depends on the keyboard, so it counts only with letters and named keys.
  const shifted = shiftKey && /^[a-z]/i.test(key);
  const modifiers = `${ctrlKey || metaKey ? 'Mod+' : ''}${altKey ? 'Alt+' : ''}${shifted ? 'Shift+' : ''}`;
  return modifiers + (key.length === 1 ? key.toLowerCase() : key);
}

/** Page-wide keys while the component is mounted. None fires in a field, a dialog or an IME composition. */
export function useKeys(bindings: KeyBindings): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || isComposing(event) || belongsToControl(event)) return;
    const action = bindings[chordOf(event)];
    if (!action) return;
    event.preventDefault();
    action(event);
  });
  useEffect(() => {
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  }, []);
}
