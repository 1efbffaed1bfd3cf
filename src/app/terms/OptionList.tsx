import { useId, type ComponentProps, type ReactNode } from 'react';
import { VirtualList } from '../ui/VirtualList';

interface OptionListProps extends Omit<ComponentProps<typeof VirtualList>, 'children' | 'activeIndex' | 'onSelect'> {
  /** -1 if none is. */
  readonly selected: number;
  readonly onSelect: (index: number) => void;
  readonly children: (index: number) => ReactNode;
}

/** A long list of which one row is chosen. The focus stays on the list, and `stepKeys` move the choice. */
export function OptionList({ selected, onSelect, children, ...list }: OptionListProps) {
  const id = useId();
  return (
    <VirtualList
      role="listbox"
      className="option-list"
      aria-activedescendant={selected < 0 ? undefined : `${id}-${selected}`}
      activeIndex={selected}
      lookAhead={3 * list.rowHeight}
      {...list}
    >
      {(index) => (
        <div
          id={`${id}-${index}`}
          className="option"
          role="option"
          aria-selected={index === selected}
          aria-posinset={index + 1}
          aria-setsize={list.count}
          onClick={() => onSelect(index)}
        >
          {children(index)}
        </div>
      )}
    </VirtualList>
  );
}
