import type { Match } from '../../engine/memory/closest';
import { useMemoryEdits } from '../alignment/pairs/memory';
import { useLanguage } from '../project/project';
import { useView } from '../session/use-view';
import { formatPercent } from '../ui/format';
import { Text } from '../ui/Text';

const TAGS = { kept: 'span', new: 'ins', old: 'del' } as const;

function MatchRow({ match: { similarity, changes, target } }: { readonly match: Match }) {
  return (
    <li className="match">
      <span className="badge number">{formatPercent(Math.floor(similarity * 100) / 100)}</span>
      <span lang={useLanguage('source')} dir="auto">
        {changes.map(({ text, kind }, k) => {
          const Tag = TAGS[kind];
          return <Tag key={k}>{text}</Tag>;
        })}
      </span>
      <Text side="target">{target}</Text>
    </li>
  );
}

/** The closest earlier sentences for each sentence of a paragraph, as tracked changes, with their translations. */
export function Matches({ sentences }: { readonly sentences: readonly string[] }) {
  const edits = useMemoryEdits();
  const { data, error } = useView((views) => views.check.closest(sentences, edits), [sentences, edits]);
  const matches = data?.flat() ?? [];
  if (error !== undefined) return <p className="matches muted small">{error}</p>;
  return (
    matches.length > 0 && (
      <ul className="matches" aria-label="Earlier sentences">
        {matches.map((match, k) => (
          <MatchRow key={k} match={match} />
        ))}
      </ul>
    )
  );
}
