import type { Preset } from '../../../engine/methods/presets';
import { mapSides } from '../../../engine/model/sides';
import { type AlignedTexts, alignTexts } from '../../analyse';
import type { ProjectRequest } from '../../project/request';
import type { Session } from '../session';

const aligned = new WeakMap<ProjectRequest, Partial<Record<Preset, Promise<AlignedTexts>>>>();

/** The session's texts as a preset aligns them unaided: without the user's pins or a bilingual file's pairs. */
export async function alignedUnder(session: Session, preset: Preset): Promise<AlignedTexts> {
  const { project, threads } = session;
  const isAided =
    project.documents.some(({ givenPairs }) => givenPairs) || project.pinnedPairs.length + session.pins.length > 0;
  if (!isAided && preset === project.settings.preset) return session.aligned;
  const known = aligned.get(project) ?? {};
  aligned.set(project, known);
  const texts = mapSides(session.aligned.bitext, ({ name, content, language }) => ({ name, content, language }));
  const unaided = { ...texts, glossary: project.glossary, settings: { ...project.settings, preset } };
  try {
    return await (known[preset] ??= alignTexts(unaided, { threads, report() {} }));
  } catch (error) {
    known[preset] = undefined;
    throw error;
  }
}
