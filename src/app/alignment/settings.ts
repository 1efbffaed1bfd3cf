import { create } from 'zustand';
import type { AlignSettings, Preset } from '../../engine/methods/presets';
import { updateProject, useProject } from '../project/project';
import { analyse, useAnalysis } from '../session/analysis';

export const PRESET_NAMES: Record<Preset, string> = { default: 'Recommended', 'fung-mckeown': 'Fung and McKeown' };

interface Draft {
  /** The project's settings that the draft started from. It lapses when they change. */
  readonly base: AlignSettings;
  readonly settings: AlignSettings;
  /** These were applied, aligned nothing, and were taken back. */
  readonly wasRefused?: boolean;
}

const useDraftStore = create<Draft | null>(() => null);

/** Settings that are being tried on the plot. They outlast the panel, but are not saved. */
export function useDraft(): Draft {
  const base = useProject((project) => project.settings);
  const draft = useDraftStore();
  return draft?.base === base ? draft : { base, settings: base };
}

export function trySettings(settings: AlignSettings): void {
  useDraftStore.setState({ base: useProject.getState().settings, settings }, true);
}

/** Analyses the texts anew. Settings under which nothing lines up are taken back, or the panel could not be reached. */
export async function applySettings(settings: AlignSettings): Promise<void> {
  const base = useProject.getState().settings;
  updateProject({ settings });
  await analyse();
  if (useAnalysis.getState().failure?.reason !== 'unrelated' || useProject.getState().settings !== settings) return;
  updateProject({ settings: base });
  useDraftStore.setState({ base, settings: { ...settings, preset: base.preset }, wasRefused: true }, true);
  await analyse();
}
