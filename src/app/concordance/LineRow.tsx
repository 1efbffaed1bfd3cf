import { memo, type ReactNode, useState } from 'react';
import type { Line } from '../../engine/concordance/line';
import type { Surroundings } from '../../engine/concordance/surroundings';
import { otherSide, type Side } from '../../engine/model/sides';
import { type Span, spansOverlap } from '../../engine/model/span';
import { hrefOf } from '../frame/route';
import { hasPairs, useProject } from '../project/project';
import { askSession } from '../session/analysis';
import { failureOf } from '../session/worker-bridge';
import { Button } from '../ui/Button';
import { Icon } from '../ui/Icon';
import { toast } from '../ui/toast';
import { Passage } from './Passage';

type Half = 'own' | 'opposite';

interface LineRowProps {
  readonly line: Line;
  /** The side that was searched. */
  readonly side: Side;
  /** Lines up on the keyword, with the translation below it. Otherwise whole passages stand side by side. */
  readonly centred: boolean;
  readonly tool?: ReactNode;
}

export const LineRow = memo(function LineRow({ line, side, centred, tool }: LineRowProps) {
  const isAligned = useProject(hasPairs);
  const [hovered, setHovered] = useState<{ half: Half; word: Span }>();
  const [surroundings, setSurroundings] = useState<Surroundings>();
  const lit = hovered ? line.links.filter((link) => spansOverlap(link[hovered.half], hovered.word)) : [];
  const isCentred = centred && !surroundings;

  function toggleSurroundings() {
    if (surroundings) return setSurroundings(undefined);
    askSession((views) => views.concordance.surroundings(side, line.at)).then(setSurroundings, (error) =>
      toast(failureOf(error).message),
    );
  }

  function passageOf(half: Half) {
    const passage = line[half];
    if (!passage) return isAligned && !centred && <p className="muted no-counterpart">No counterpart was found.</p>;
    return (
      <Passage
        side={half === 'own' ? side : otherSide(side)}
        passage={passage}
        linked={line.links.map((link) => link[half])}
        lit={lit.map((link) => link[half])}
        onHover={(word) => setHovered(word && { half, word })}
        centred={isCentred}
        neighbours={surroundings?.[half]}
      />
    );
  }

  return (
    <div className="line">
      <div className={isCentred ? 'line-passages' : 'line-passages side-by-side'}>
        {passageOf('own')}
        {passageOf('opposite')}
      </div>
      <div className="line-tools">
        <Button
          small
          variant="quiet"
          aria-label="Surroundings"
          title="Show the surroundings"
          aria-expanded={!!surroundings}
          onClick={toggleSurroundings}
        >
          <Icon name="down" />
        </Button>
        {isAligned && (
          <a
            className="button quiet small"
            aria-label="Open in the alignment"
            title="Open in the alignment"
            href={hrefOf('alignment', { side, at: line.at })}
          >
            <Icon name="open" />
          </a>
        )}
        {tool}
        {line.document !== undefined && (
          <bdi className="line-document muted small truncate" title={line.document}>
            {line.document.split('/').at(-1)}
          </bdi>
        )}
      </div>
    </div>
  );
});
