import './comparable.css';
import { Bar, BarChart, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';
import type { RelationExplanation, SeedRelation } from '../../engine/methods/comparable-methods';
import { type Side, SIDES, type Sides } from '../../engine/model/sides';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { formatCount, formatNumber } from '../ui/format';
import { Text } from '../ui/Text';
import { WordAndTranslation } from '../ui/WordAndTranslation';

const SHARED_LISTED = 30;
const PLOT_HEIGHT = 110;
const TICK = { fill: 'var(--ink-muted)', fontSize: 11 };

const formatStrength = (strength: number) => String(Number(strength.toPrecision(2)));

/** One phrase's relation to each seed (the paper's figures 3 and 4). Both plots have the same seeds in the same places. */
function RelationPlot({ side, phrase, relations }: { side: Side; phrase: string; relations: readonly SeedRelation[] }) {
  return (
    <figure>
      <figcaption className="small">
        <Text side={side}>{phrase}</Text>
      </figcaption>
      <div role="img" aria-label={`How strongly ${phrase} goes with each seed`}>
        <ResponsiveContainer height={PLOT_HEIGHT}>
          <BarChart data={[...relations]} barCategoryGap={0} accessibilityLayer={false} syncId="seed-relations">
            <XAxis tick={false} height={2} stroke="var(--line-strong)" />
            <YAxis width={48} tick={TICK} tickCount={3} tickFormatter={formatStrength} stroke="var(--line-strong)" />
            <Tooltip
              isAnimationActive={false}
              cursor={{ fill: 'var(--line-strong)' }}
              content={({ active, activeIndex }) => {
                const relation = active ? relations.at(Number(activeIndex)) : undefined;
                return (
                  relation && (
                    <span className="badge">
                      <WordAndTranslation {...relation.seed} />: {formatStrength(relation.strength[side])}
                    </span>
                  )
                );
              }}
            />
            <Bar dataKey={`strength.${side}`} fill={`var(--${side})`} isAnimationActive={false} />
          </BarChart>
        </ResponsiveContainer>
      </div>
    </figure>
  );
}

function Relations({ phrases, explanation }: { phrases: Sides<string>; explanation: RelationExplanation }) {
  const { seedCount, relations, shared, cosine } = explanation;
  if (relations.length === 0)
    return <p className="muted">Neither stands near any seed word, so the texts say nothing about this pair.</p>;
  return (
    <div className="stack">
      <p>
        Each bar is a seed word, and its height is how strongly the phrase goes with it in its own text. Translations
        have their peaks in the same places. These two share {formatNumber(shared.length)} of{' '}
        {formatCount(seedCount, 'seed')}, with a cosine of {cosine.toFixed(2)}.
      </p>
      {SIDES.map((side) => (
        <RelationPlot key={side} side={side} phrase={phrases[side]} relations={relations} />
      ))}
      {shared.length > 0 && (
        <>
          <h3>Seeds that they share, the weightiest first</h3>
          <ol className="shared-seeds" aria-label="Shared seeds">
            {shared.slice(0, SHARED_LISTED).map((relation, k) => (
              <li key={k}>
                <WordAndTranslation {...relation.seed} />
                {relation.isLearned && <span className="muted small"> (guessed)</span>}
              </li>
            ))}
          </ol>
        </>
      )}
    </div>
  );
}

/** "Why?" for texts that only share a subject. */
export default function SeedRelations({ term, translation }: { readonly term: string; readonly translation: string }) {
  const view = useView(
    async (views) => {
      const phrases = { source: term, target: translation };
      return { phrases, explanation: await views.pairing.relations(phrases) };
    },
    [term, translation],
  );
  return <Answered view={view}>{(answer) => <Relations {...answer} />}</Answered>;
}
