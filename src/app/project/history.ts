import { create } from 'zustand';
import { navigate, type Route, useRoute } from '../frame/route';
import { toast } from '../ui/toast';
import { type Project, type Sections, sectionsSchema, useProject } from './project';

type Editable = Omit<Project, 'id'>;

/** New values for fields of a project, and in a section for only those of its fields that are named. */
export type Changes = {
  readonly [Name in keyof Editable]?: Name extends keyof Sections ? Partial<Editable[Name]> : Editable[Name];
};

/** Holds only the fields that were changed, so undoing it leaves the others alone. */
interface Edit {
  readonly label: string;
  readonly before: Changes;
  readonly after: Changes;
  /** Where the edit was made. Undo goes back there, so that its effect is seen. */
  readonly route: Route;
}

/** How many edits can be undone. */
const DEPTH = 500;

export const useHistory = create<{ done: readonly Edit[]; undone: readonly Edit[] }>(() => ({ done: [], undone: [] }));

export const clearHistory = (): void => useHistory.setState({ done: [], undone: [] });

type Fields = Readonly<Record<string, unknown>>;

const isSection = (name: string) => Object.hasOwn(sectionsSchema.entries, name);

function assign(changes: Changes): void {
  const project: Fields = { ...useProject.getState() };
  const merged = Object.entries(changes).map(([name, value]) => [
    name,
    isSection(name) ? { ...(project[name] as Fields), ...(value as Fields) } : value,
  ]);
  useProject.setState(Object.fromEntries(merged));
}

/** The fields that really change, as they are and as they will be. */
function differences(current: Fields, changes: Fields, holdsSections: boolean): [before: Fields, after: Fields] {
  const [before, after]: Record<string, unknown>[] = [{}, {}];
  for (const [name, value] of Object.entries(changes)) {
    if (holdsSections && isSection(name)) {
      const inside = differences(current[name] as Fields, value as Fields, false);
      if (Object.keys(inside[0]).length > 0) [before[name], after[name]] = inside;
    } else if (value !== current[name]) [before[name], after[name]] = [current[name], value];
  }
  return [before, after];
}

/** Changes any parts of the project at once. With a label, such as "Accept relief valve", the edit can be undone. */
export function editProject(change: (current: Project) => Changes, label?: string): void {
  const current = useProject.getState();
  const [before, after] = differences({ ...current }, change(current), true);
  if (Object.keys(after).length === 0) return;
  assign(after);
  if (label === undefined) return;
  const edit = { label, before, after, route: useRoute.getState() };
  useHistory.setState(({ done }) => ({ done: [...done.slice(1 - DEPTH), edit], undone: [] }));
}

/** The same for fields of one section. */
export const editSection = <Name extends keyof Sections>(
  section: Name,
  change: (current: Sections[Name]) => Partial<Sections[Name]>,
  label?: string,
): void => editProject((project) => ({ [section]: change(project[section]) }), label);

function revisit(edit: Edit, changes: Changes, verb: string): void {
  assign(changes);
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
