import { useRef, useState, type ComponentProps, type KeyboardEvent } from 'react';
import { isComposing } from '../ui/use-keys';

interface TextFieldProps extends Omit<ComponentProps<'textarea'>, 'value' | 'onChange' | 'ref'> {
  readonly value: string;
  readonly onSave: (text: string) => void;
  /** After Enter or Escape. */
  readonly onDone?: () => void;
  /** Shift+Enter then starts a new line. */
  readonly multiline?: boolean;
}

/** Saved by Enter or on leaving it, so that a change is one step to undo. Escape drops what was typed. */
export function TextField({ value, onSave, onDone, multiline, className = '', onBlur, ...rest }: TextFieldProps) {
  const [typed, setTyped] = useState<string>();
  // The blur that Enter or Escape causes comes before the next render, and must not save again.
  const unsaved = useRef<string>(undefined);
  function type(text: string | undefined) {
    unsaved.current = text;
    setTyped(text);
  }
  function save() {
    const text = unsaved.current;
    type(undefined);
    if (text !== undefined && text !== value) onSave(text);
  }
  function onKeyDown(event: KeyboardEvent) {
    const isEnter = event.key === 'Enter' && !(multiline && event.shiftKey);
    if (isComposing(event.nativeEvent) || (!isEnter && event.key !== 'Escape')) return;
    event.preventDefault();
    if (isEnter) save();
    else type(undefined);
    onDone?.();
  }
  return (
    <textarea
      rows={1}
      dir="auto"
      {...rest}
      className={`text-field ${className}`}
      value={typed ?? value}
      onChange={({ target }) => type(target.value)}
      onKeyDown={onKeyDown}
      onBlur={(event) => {
        save();
        onBlur?.(event);
      }}
    />
  );
}
