import { create } from 'zustand';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'termwarp.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');

function chosenTheme(): Theme {
  try {
    const stored = localStorage.getItem(STORAGE_KEY);
    return stored === 'light' || stored === 'dark' ? stored : systemTheme();
  } catch {
    return systemTheme();
  }
}

export const useTheme = create<Theme>(chosenTheme);

function show(theme: Theme): void {
  document.documentElement.dataset.theme = theme;
  useTheme.setState(theme);
}

export function followSystemTheme(): void {
  show(chosenTheme());
  systemIsDark.addEventListener('change', () => show(chosenTheme()));
}

/** Switching back to the system's theme follows the system again. */
export function switchTheme(): void {
  const theme = useTheme.getState() === 'dark' ? 'light' : 'dark';
  show(theme);
  try {
    if (theme === systemTheme()) localStorage.removeItem(STORAGE_KEY);
    else localStorage.setItem(STORAGE_KEY, theme);
  } catch {
    // Without storage the choice lasts until the tab closes.
  }
}

/** The present value of a token such as `--accent`, for canvases and saved pictures. */
export const tokenValue = (name: `--${string}`): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name).trim();
