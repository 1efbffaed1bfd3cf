import type { KeyBindings } from '../ui/use-keys';

const PAGE = 15;

/** The keys that move through a list. In any other list on the page, all but `j` and `k` scroll as they always do. */
export function stepKeys(selected: number, count: number, select: (index: number) => void): KeyBindings {
  const goTo = (index: number) => count > 0 && select(Math.max(0, Math.min(count - 1, index)));
  const stepOrScroll = (index: number, pixels: number) => (event: KeyboardEvent) => {
    const other = event.target instanceof Element && event.target.closest('.virtual-list:not(.option-list), .scroll');
    if (other && other === event.target) other.scrollBy({ top: pixels });
    else goTo(index);
  };
  return {
    j: () => goTo(selected + 1),
    k: () => goTo(selected - 1),
    ArrowDown: stepOrScroll(selected + 1, 60),
    ArrowUp: stepOrScroll(selected - 1, -60),
    PageDown: stepOrScroll(selected + PAGE, 300),
    PageUp: stepOrScroll(selected - PAGE, -300),
    Home: stepOrScroll(0, -1e9),
    End: stepOrScroll(count - 1, 1e9),
  };
}
