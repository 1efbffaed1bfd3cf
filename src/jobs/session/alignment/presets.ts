import type { Preset } from '../../../engine/methods/presets';
import { mapSides } from '../../../engine/model/sides';
import { type AlignedTexts, alignTexts } from '../../analyse';
import type { AnalysisRequest } from '../../request';
import type { Session } from '../session';

const aligned = new WeakMap<AnalysisRequest, Partial<Record<Preset, Promise<AlignedTexts>>>>();

/** The session's texts as a preset aligns them unaided: without the user's pins or a bilingual file's pairs. */
export async function alignedUnder(session: Session, preset: Preset): Promise<AlignedTexts> {
  const { request, threads } = session;
  const isUnaided = !request.givenPairs && !request.pinnedPairs?.length && session.pins.length === 0;
  if (isUnaided && preset === request.settings.preset) return session.aligned;
  const known = aligned.get(request) ?? {};
  aligned.set(request, known);
  // The analysed texts, since the request's may have their documents in another order.
  const texts = mapSides(session.aligned.bitext, ({ name, content, language }) => ({ name, content, language }));
  const unaided = {
    ...request,
    ...texts,
    settings: { ...request.settings, preset },
    givenPairs: undefined,
    pinnedPairs: [],
  };
  try {
    return await (known[preset] ??= alignTexts(unaided, { threads, report() {} }));
  } catch (error) {
    known[preset] = undefined;
    throw error;
  }
}
