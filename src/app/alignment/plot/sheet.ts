import type { Colour, Picture, Size } from './picture';

/** A saved plot has this size whatever the window's, so that several of them go together on a page. */
const SAVED_SIZE: Size = { width: 900, height: 680 };

/** A saved plot is for paper and slides, so it is dark on white in either theme. */
export const PRINT_COLOURS: Record<Colour, string> = {
  surface: '#ffffff',
  ink: '#111111',
  'ink-muted': '#44464d',
  'line-strong': '#999999',
  accent: '#263c9c',
  source: '#855200',
  target: '#08654e',
};

export const TITLE = { x: 12, y: 22, fontSize: 15, fontWeight: 600, height: 32 };

/** What a saved file shows: a title, and under it pictures one below the other. */
export interface Sheet extends Size {
  readonly title: string;
  readonly parts: readonly { readonly top: number; readonly picture: Picture }[];
}

export function sheetOf(title: string, plots: readonly ((size: Size) => Picture)[]): Sheet {
  const { width, height } = SAVED_SIZE;
  const share = Math.floor(height / plots.length);
  const parts = plots.map((draw, k) => ({ top: TITLE.height + k * share, picture: draw({ width, height: share }) }));
  return { title, width, height: TITLE.height + height, parts };
}
