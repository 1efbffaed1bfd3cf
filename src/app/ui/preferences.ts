type Place = 'localStorage' | 'sessionStorage';

/** Null also when the browser blocks storage, which makes even naming it throw. */
export function recall(place: Place, key: string): string | null {
  try {
    return window[place].getItem(key);
  } catch {
    return null;
  }
}

export function remember(place: Place, key: string, value: string): void {
  try {
    window[place].setItem(key, value);
  } catch {
    // The choice then lasts until the page is left.
  }
}
