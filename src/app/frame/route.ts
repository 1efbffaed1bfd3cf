import { create } from 'zustand';
import { pushAddress, replaceAddress } from './address-bar';

export const PANEL_NAMES = {
  texts: 'Texts',
  alignment: 'Alignment',
  terms: 'Terms',
  glossary: 'Glossary',
  check: 'Check',
  concordance: 'Concordance',
  'new-text': 'New text',
  evaluate: 'Evaluate',
} as const;
export type Panel = keyof typeof PANEL_NAMES;

export interface Route {
  readonly panel: Panel;
  readonly params: Readonly<Record<string, string | undefined>>;
}

/** Null, undefined and the empty string leave a parameter out. */
type Params = Readonly<Record<string, string | number | null | undefined>>;

interface Navigation {
  /** Takes the place of the present history entry: for typing, and for stepping through a list. */
  readonly replace?: boolean;
}

const isPanel = (name: string): name is Panel => Object.hasOwn(PANEL_NAMES, name);

function parseRoute(hash: string): Route {
  const [, name = '', query] = /^#\/([^?]*)\??(.*)$/.exec(hash) ?? [];
  return { panel: isPanel(name) ? name : 'texts', params: Object.fromEntries(new URLSearchParams(query)) };
}

export const useRoute = create<Route>(() => parseRoute(location.hash));

const lastParams = new Map<Panel, Params>();

function show(href: string): void {
  const left = useRoute.getState();
  lastParams.set(left.panel, left.params);
  useRoute.setState(parseRoute(href));
}
window.addEventListener('hashchange', () => show(location.hash));

export const forgetPanelParams = (): void => lastParams.clear();

/** Without parameters, the link leads to the panel as it was left. */
export function hrefOf(panel: Panel, params: Params = lastParams.get(panel) ?? {}): string {
  const query = new URLSearchParams();
  for (const [name, value] of Object.entries(params)) if ((value ?? '') !== '') query.set(name, String(value));
  return query.size > 0 ? `#/${panel}?${query}` : `#/${panel}`;
}

export function navigate(panel: Panel, params?: Params, { replace }: Navigation = {}): void {
  const href = hrefOf(panel, params);
  const shown = useRoute.getState();
  if (href === hrefOf(shown.panel, shown.params)) return;
  if (replace) replaceAddress(href);
  else pushAddress(href);
  show(href);
}

/** Changes some parameters of the open panel and keeps the rest. */
export function setParams(changes: Params, navigation?: Navigation): void {
  const { panel, params } = useRoute.getState();
  navigate(panel, { ...params, ...changes }, navigation);
}

export const useParam = (name: string): string | undefined => useRoute((route) => route.params[name]);

/** A parameter with a fixed set of values. The first is the default. */
export function useChoiceParam<Choice extends string>(name: string, choices: readonly Choice[]): Choice {
  const value = useParam(name);
  return choices.find((choice) => choice === value) ?? choices[0];
}
