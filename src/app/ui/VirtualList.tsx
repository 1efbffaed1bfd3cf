import { useVirtualizer } from '@tanstack/react-virtual';
import { useEffect, useEffectEvent, useRef, type ComponentProps, type ReactNode } from 'react';

interface VirtualListProps extends Omit<ComponentProps<'div'>, 'children' | 'ref'> {
  readonly label: string;
  readonly count: number;
  /** A guess in pixels; rows are measured once drawn, and may differ. */
  readonly rowHeight: number;
  /** The row to keep in view. */
  readonly activeIndex?: number;
  /** Pixels to keep in view below that row. */
  readonly lookAhead?: number;
  /** Told which rows are drawn (half-open), for lists that fetch a page at a time. */
  readonly onRange?: (start: number, end: number) => void;
  readonly children: (index: number) => ReactNode;
}

/** A scrolling list that draws only the rows in view. It fills the rest of a flex column. */
export function VirtualList({
  label,
  count,
  rowHeight,
  activeIndex,
  lookAhead,
  onRange,
  children,
  ...rest
}: VirtualListProps) {
  const scroller = useRef<HTMLDivElement>(null);
  // eslint-disable-next-line react-hooks/incompatible-library -- nothing from the virtualizer is memoised here
  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    overscan: 4,
    // Rows are then part of the first render, which React can slice, and not of a blocking second one.
    initialRect: { width: innerWidth, height: innerHeight / 2 },
    scrollPaddingEnd: lookAhead,
  });
  const rows = virtualizer.getVirtualItems();
  const start = rows.at(0)?.index ?? 0;
  const end = (rows.at(-1)?.index ?? -1) + 1;

  const reportRange = useEffectEvent(() => onRange?.(start, end));
  useEffect(() => {
    reportRange();
  }, [start, end]);
  useEffect(() => {
    if (activeIndex === undefined || activeIndex < 0) return;
    // A jump lands in the middle, so that the rows around it can be read.
    const isNear = virtualizer.getVirtualItems().some(({ index }) => index === activeIndex);
    virtualizer.scrollToIndex(activeIndex, { align: isNear ? 'auto' : 'center' });
  }, [virtualizer, activeIndex]);

  return (
    <div
      role="group"
      aria-label={label}
      tabIndex={0}
      {...rest}
      ref={scroller}
      className={`virtual-list ${rest.className ?? ''}`}
    >
      <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
        {rows.map(({ index, start }) => (
          <div
            key={index}
            ref={virtualizer.measureElement}
            data-index={index}
            className="virtual-row"
            style={{ translate: `0 ${start}px` }}
          >
            {children(index)}
          </div>
        ))}
      </div>
    </div>
  );
}
