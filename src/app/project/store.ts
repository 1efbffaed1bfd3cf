import { create } from 'zustand';
import type { Side } from '../../engine/sides';
import { emptyProject, type Project } from './project';

/** The open project. Every change to it is saved. */
export const useProject = create<Project>(emptyProject);

export const useLanguage = (side: Side): string | undefined => useProject((project) => project.texts[side]?.language);

/** Changes fields outside the undo history. */
export const updateProject = (changes: Partial<Omit<Project, 'id'>>): void => useProject.setState(changes);
