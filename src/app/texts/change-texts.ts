import { swapSides, type Side, type Sides } from '../../engine/sides';
import type { InputText } from '../../engine/text/input';
import { forgetPanelParams } from '../frame/route';
import { clearHistory } from '../project/history';
import { emptyProject, type Project } from '../project/project';
import { updateProject, useProject } from '../project/store';
import { discardAnalysis } from '../session/analysis';
import { confirmAction } from '../ui/confirm';

type Texts = Sides<InputText | null>;

const defaultName = ({ source, target }: Texts): string => (source ?? target)?.name.replace(/\.\w{1,8}$/, '') ?? '';

/** Sets the texts, and drops what pointed into the old ones. Decisions on terms are keyed by text, and stay. */
function setTexts(texts: Texts, others: Partial<Project> = {}): void {
  const project = useProject.getState();
  const { alignment, pairing } = emptyProject();
  updateProject({
    texts,
    name: project.name === '' || project.name === defaultName(project.texts) ? defaultName(texts) : project.name,
    givenPairs: undefined,
    alignment,
    pairing: { ...pairing, comparable: project.pairing.comparable },
    ...others,
  });
  discardAnalysis();
  clearHistory();
  forgetPanelParams();
}

/** False if the user would rather keep the corrections that belong to the present texts. */
export async function replaceTexts(changes: Partial<Texts>, givenPairs?: Project['givenPairs']): Promise<boolean> {
  const hasCorrections = useProject.getState().alignment.pinnedPairs.length > 0;
  const message =
    'Your corrections to the alignment belong to the present texts and will be lost. Decisions on terms are kept.';
  if (hasCorrections && !(await confirmAction({ title: 'Change the texts?', message, action: 'Change them' })))
    return false;
  setTexts({ ...useProject.getState().texts, ...changes }, { givenPairs });
  return true;
}

export function swapTexts(): void {
  const { name, texts, givenPairs, glossary, alignment } = useProject.getState();
  const swap = <Pair extends Sides<unknown>>(pair: Pair): Pair => ({ ...pair, ...swapSides(pair) });
  setTexts(swapSides(texts), {
    name,
    givenPairs: givenPairs?.map(swap),
    glossary: glossary.map(swap),
    alignment: { ...emptyProject().alignment, pinnedPairs: alignment.pinnedPairs.map(swap) },
  });
}

export function setLanguage(side: Side, language: string): void {
  const { texts } = useProject.getState();
  const text = texts[side];
  if (!text) return;
  updateProject({ texts: { ...texts, [side]: { ...text, language } } });
  discardAnalysis();
}
