import type { ReactNode } from 'react';
import type { Line } from '../../engine/concordance/line';
import { otherSide } from '../../engine/model/sides';
import { VirtualList } from '../ui/VirtualList';
import { formatCount } from '../ui/format';
import { GroupName } from './GroupName';
import { LineRow } from './LineRow';
import type { LinePage } from './use-lines';
import './lines.css';

const ROW_HEIGHT = 62;

interface LineListProps {
  readonly page: LinePage;
  readonly onRange: (start: number, end: number) => void;
  readonly centred?: boolean;
  readonly lineTool?: (line: Line) => ReactNode;
}

export function LineList({ page, onRange, centred = false, lineTool }: LineListProps) {
  const { list, side, start, lines, lineCount } = page;
  return (
    <VirtualList key={list} label="Lines" count={lineCount} rowHeight={ROW_HEIGHT} onRange={onRange}>
      {(index) => {
        const line = index < start ? undefined : lines.at(index - start);
        if (!line) return <div className="line" style={{ height: ROW_HEIGHT }} />;
        return (
          <>
            {line.opens && (
              <h3 className="line-group row">
                <GroupName group={line.opens} side={otherSide(side)} />{' '}
                <span className="muted small">{formatCount(line.opens.count, 'line')}</span>
              </h3>
            )}
            <LineRow key={line.at} line={line} side={side} centred={centred} tool={lineTool?.(line)} />
          </>
        );
      }}
    </VirtualList>
  );
}
