import { create } from 'zustand';
import { navigate, type Route, useRoute } from '../frame/route';
import { toast } from '../ui/toast';
import { type Sections, useProject } from './project';

/** Holds only the fields that were changed, so undoing it leaves the section's other fields alone. */
interface Edit {
  readonly label: string;
  readonly section: keyof Sections;
  readonly before: object;
  readonly after: object;
  /** Where the edit was made. Undo goes back there, so that its effect is seen. */
  readonly route: Route;
}

/** How many edits can be undone. */
const DEPTH = 500;

export const useHistory = create<{ done: readonly Edit[]; undone: readonly Edit[] }>(() => ({ done: [], undone: [] }));

export const clearHistory = (): void => useHistory.setState({ done: [], undone: [] });

function assign(section: keyof Sections, fields: object): void {
  useProject.setState((project) => ({ [section]: { ...project[section], ...fields } }));
}

/** Changes fields of a section. With a label, such as "Accept relief valve", the edit can be undone. */
export function editSection<Name extends keyof Sections>(
  section: Name,
  change: (current: Sections[Name]) => Partial<Sections[Name]>,
  label?: string,
): void {
  const current: Sections[Name] = useProject.getState()[section];
  const fields = change(current);
  const changed = (Object.keys(fields) as (keyof Sections[Name])[]).filter((key) => fields[key] !== current[key]);
  if (changed.length === 0) return;
  const pick = (from: Partial<Sections[Name]>) => Object.fromEntries(changed.map((key) => [key, from[key]]));
  assign(section, fields);
  if (label === undefined) return;
  const edit = { label, section, before: pick(current), after: pick(fields), route: useRoute.getState() };
  useHistory.setState(({ done }) => ({ done: [...done.slice(1 - DEPTH), edit], undone: [] }));
}

function revisit(edit: Edit, fields: object, verb: string): void {
  assign(edit.section, fields);
  navigate(edit.route.panel, edit.route.params, { replace: edit.route.panel === useRoute.getState().panel });
  toast(`${verb}: ${edit.label}`);
}

export function undo(): void {
  const { done, undone } = useHistory.getState();
  const edit = done.at(-1);
  if (!edit) return;
  useHistory.setState({ done: done.slice(0, -1), undone: [...undone, edit] });
  revisit(edit, edit.before, 'Undone');
}

export function redo(): void {
  const { done, undone } = useHistory.getState();
  const edit = undone.at(-1);
  if (!edit) return;
  useHistory.setState({ done: [...done, edit], undone: undone.slice(0, -1) });
  revisit(edit, edit.after, 'Redone');
}
