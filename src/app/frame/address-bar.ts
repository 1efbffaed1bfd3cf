/** Browsers ignore or refuse changes to the address beyond about a hundred in this time. A held key makes more. */
const WINDOW_MILLISECONDS = 30_000;
const IMMEDIATE_WRITES = 40;
const DELAY_MILLISECONDS = 600;

let recentWrites = 0;
let waiting: string | undefined;

function write(method: 'pushState' | 'replaceState', href: string): void {
  recentWrites++;
  setTimeout(() => recentWrites--, WINDOW_MILLISECONDS);
  history[method](null, '', href);
}

function catchUp(): void {
  if (waiting !== undefined) write('replaceState', waiting);
  waiting = undefined;
}

// A link is about to leave the present entry, or the user has left it already.
window.addEventListener('click', catchUp, true);
window.addEventListener('popstate', () => (waiting = undefined));

export function pushAddress(href: string): void {
  catchUp();
  write('pushState', href);
}

export function replaceAddress(href: string): void {
  const isScheduled = waiting !== undefined;
  waiting = href;
  if (recentWrites < IMMEDIATE_WRITES) catchUp();
  else if (!isScheduled) setTimeout(catchUp, DELAY_MILLISECONDS);
}
