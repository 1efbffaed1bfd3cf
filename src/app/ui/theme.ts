import { create } from 'zustand';
import { recall, remember } from './preferences';

export type Theme = 'light' | 'dark';

const STORAGE_KEY = 'termwarp.theme';
const systemIsDark = matchMedia('(prefers-color-scheme: dark)');
const systemTheme = (): Theme => (systemIsDark.matches ? 'dark' : 'light');

function chosenTheme(): Theme {
  const stored = recall('localStorage', STORAGE_KEY);
  return stored === 'light' || stored === 'dark' ? stored : systemTheme();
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
  remember('localStorage', STORAGE_KEY, theme === systemTheme() ? 'system' : theme);
}

/** The present value of a token such as `--accent`, for canvases and saved pictures. */
export const tokenValue = (name: `--${string}`): string =>
  getComputedStyle(document.documentElement).getPropertyValue(name).trim();
