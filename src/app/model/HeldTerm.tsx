import { askSession } from '../session/analysis';
import { useView } from '../session/use-view';
import { useRankingOptions } from '../terms/decisions';
import { Button } from '../ui/Button';
import { Notice } from '../ui/states';
import { Text } from '../ui/Text';
import { useRefinement } from './refinement';

async function catchUp(): Promise<void> {
  await askSession((views) => views.terms.catchUp());
  useRefinement.setState(({ count }) => ({ count: count + 1, heldTerm: undefined }));
}

/** The open term keeps its candidates when the model has read the texts. This says so if the model prefers another. */
export function HeldTerm({ term, chosen }: { readonly term: string; readonly chosen?: string }) {
  const isHeld = useRefinement(({ heldTerm }) => heldTerm === term);
  const ranking = useRankingOptions(term);
  const { data: newer } = useView((views) => views.terms.newerTranslation(term, ranking), [term, ranking], isHeld);
  if (!isHeld || newer?.term !== term || newer.text === chosen) return null;
  return (
    <Notice
      actions={
        <Button small onClick={catchUp}>
          Show its candidates
        </Button>
      }
    >
      The language model prefers “<Text side="target">{newer.text}</Text>”.
    </Notice>
  );
}
