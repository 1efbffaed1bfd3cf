import type { GlossaryRow } from '../../formats/writers/output';
import type { GlossaryQuestion, GlossaryScope } from '../../jobs/session/terms/glossary-rows';
import { useProject } from '../project/project';
import { askSession } from '../session/analysis';

/** The open project's glossary, for export. */
export function askGlossaryRows(scope: GlossaryScope, changes?: Partial<GlossaryQuestion>): Promise<GlossaryRow[]> {
  const { decisions, addedTerms, stopList, method, measure } = useProject.getState().terms;
  const question = { decisions, addedTerms, stopList, method, measure, scope, ...changes };
  return askSession((views) => views.terms.glossaryRows(question));
}
