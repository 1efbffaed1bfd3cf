import { useMemo } from 'react';
import type { Study } from '../../../engine/evaluation/study';
import { reportStudy } from '../../../engine/evaluation/study-report';
import { describeResult, reportCaveats } from '../../../engine/evaluation/study-summary';
import { figureTables, movedTables } from '../../../engine/evaluation/study-tables';
import type { Table } from '../../../engine/evaluation/table';
import { Folded } from '../../ui/Folded';
import { Menu } from '../../ui/Menu';
import { Empty, Notice } from '../../ui/states';
import { FigureTable } from '../FigureTable';
import { exportReport } from './files';
import { ReportChart } from './ReportChart';

export function Report({ study }: { readonly study: Study }) {
  const report = useMemo(() => reportStudy(study), [study]);
  if (report.evaluators.length === 0) {
    return <Empty title="No results yet">Under Evaluators, finish a sitting or import an answers file.</Empty>;
  }
  const draw = (table: Table) => <FigureTable key={table.title} table={table} languages={study} />;
  const [scores, ...figures] = figureTables(report).map(draw);
  const moved = movedTables(report).map(draw);
  const exports = [
    { label: 'Printable page', run: () => exportReport(report, 'html') },
    { label: 'Excel', run: () => exportReport(report, 'xlsx') },
    { label: 'CSV', run: () => exportReport(report, 'csv') },
  ];
  return (
    <>
      <div className="row">
        <p className="reading grow">{describeResult(report)}</p>
        <Menu label="Export the report" actions={exports} />
      </div>
      {reportCaveats(report).map((caveat) => (
        <Notice key={caveat} tone="warning">
          {caveat}
        </Notice>
      ))}
      {scores}
      <ReportChart report={report} />
      {figures}
      {report.unjudged > 0 && moved.length > 0 ? (
        <Folded title="Term by term (judge first: this tells which set an answer came from)">{moved}</Folded>
      ) : (
        moved
      )}
    </>
  );
}
