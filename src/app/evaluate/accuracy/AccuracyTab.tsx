import { useState } from 'react';
import type { SystemAccuracy } from '../../../engine/evaluation/accuracy';
import { type Depth, DEPTH_NAMES, DEPTHS, overallTable, splitTables } from '../../../engine/evaluation/accuracy-tables';
import type { Assessment } from '../../../jobs/evaluation/assess';
import type { SheetFormat } from '../../../jobs/evaluation/write-report';
import { downloadExport } from '../../files/files-worker';
import { setParams, useChoiceParam } from '../../frame/route';
import { useProject } from '../../project/project';
import { askSession, type Views } from '../../session/analysis';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { fileNameOf } from '../../ui/download';
import { formatCount } from '../../ui/format';
import { Menu } from '../../ui/Menu';
import { Select } from '../../ui/Select';
import { Empty, Notice } from '../../ui/states';
import { Switch } from '../../ui/Switch';
import { attempt } from '../activity';
import { FigureTable } from '../FigureTable';
import { ReferenceChoice, type ReferenceSource, useReferences } from '../references';
import { Marking } from './Marking';
import { PrecisionCharts } from './PrecisionCharts';

const TERM_COUNTS = ['25', '50', '100', '200', '500'];

const ADVICE: Partial<Record<ReferenceSource, string>> = {
  file: 'A candidate is right if it matches the glossary but for case, width and spacing, or you mark it right.',
  accepted: 'You chose these translations from one method’s lists, so the figures favour that method.',
  glossary: 'This glossary also guides the alignment, so the figures are higher than they would be without it.',
  marks: 'Mark the candidates for the best terms, or load a glossary with the right translations.',
};

const exportAccuracy = (systems: readonly SystemAccuracy[], format: SheetFormat) =>
  attempt('Exporting', async () => {
    const name = `${fileNameOf(useProject.getState().name)} accuracy`;
    downloadExport(await askSession((views) => views.evaluation.writeAccuracy(systems, format, name)));
  });

function Figures({ terms, absent, systems }: Assessment) {
  const [depth, setDepth] = useState<Depth>('top1');
  const exports = [
    { label: 'Excel', run: () => exportAccuracy(systems, 'xlsx') },
    { label: 'CSV', run: () => exportAccuracy(systems, 'csv') },
  ];
  return (
    <>
      <div className="row">
        <p className="grow">
          Measured on {formatCount(terms, 'term')}.
          {absent.length > 0 && ` Left out, as the source text lacks them: ${formatCount(absent.length, 'term')}.`}
        </p>
        <Menu label="Export the figures" actions={exports} />
      </div>
      <FigureTable table={overallTable(systems)} />
      <PrecisionCharts systems={systems} />
      <Select
        label="Break down"
        value={depth}
        options={DEPTH_NAMES.map((value) => ({ value, label: DEPTHS[value] }))}
        onChange={setDepth}
      />
      {splitTables(systems, depth).map((table) => (
        <FigureTable key={table.title} table={table} />
      ))}
    </>
  );
}

export function AccuracyTab() {
  const { terms: referenced, options, source = 'marks' } = useReferences('marks');
  const marks = useProject((project) => project.evaluate.marks);
  const count = useChoiceParam('terms', TERM_COUNTS);
  const [wantsMarking, setWantsMarking] = useState(false);
  const byMarks = source === 'marks';

  async function measure(views: Views) {
    const terms = byMarks ? await views.evaluation.extractedTerms(Number(count)) : referenced;
    return { asked: terms, assessment: await views.evaluation.assess(terms, marks) };
  }
  const view = useView(measure, [byMarks, count, referenced, marks]);

  return (
    <>
      <div className="row wrap">
        <ReferenceChoice options={options} source={source} />
        {byMarks ? (
          <Select
            label="Terms"
            value={count}
            options={TERM_COUNTS.map((value) => ({ value, label: `The best ${value}` }))}
            onChange={(terms) => setParams({ terms }, { replace: true })}
          />
        ) : (
          <Switch checked={wantsMarking} onChange={setWantsMarking}>
            Mark the other candidates
          </Switch>
        )}
        {view.busy && (
          <span className="row muted">
            <span className="spinner" /> Running every method…
          </span>
        )}
      </div>
      <Notice>{ADVICE[source]}</Notice>
      <Answered view={view}>
        {({ asked, assessment }) =>
          assessment.terms === 0 ? (
            <Empty title="No term to measure">
              The source text has none of these terms. Load a glossary whose first column is in its language.
            </Empty>
          ) : (
            <>
              {(byMarks || wantsMarking) && <Marking terms={asked} />}
              {(!byMarks || marks.length > 0) && <Figures {...assessment} />}
            </>
          )
        }
      </Answered>
    </>
  );
}
