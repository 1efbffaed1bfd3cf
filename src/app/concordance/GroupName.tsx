import type { Side } from '../../engine/model/sides';
import type { GroupSummary } from '../../jobs/session/terms/search';
import { Text } from '../ui/Text';

const NAMES = { other: 'Other wording', copied: 'Left untranslated', unpaired: 'No counterpart' };

export function GroupName({ group, side }: { readonly group: GroupSummary; readonly side: Side }) {
  return group.kind === 'translation' ? <Text side={side}>{group.text}</Text> : <span>{NAMES[group.kind]}</span>;
}
