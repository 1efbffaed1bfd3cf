import { useMemo, useState } from 'react';
import { dismissalOf, dismissalTest, withoutDismissalsOf } from '../../engine/checks/dismissal';
import { FINDING_KINDS, KIND_NAMES } from '../../engine/checks/finding';
import type { Sides } from '../../engine/model/sides';
import type { InputText } from '../../engine/model/text';
import type { QuotedFinding } from '../../jobs/check-translation';
import type { CheckReport } from '../../jobs/session/check-views';
import { setParams, useChoiceParam } from '../frame/route';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { askSession } from '../session/analysis';
import { OptionList } from '../terms/OptionList';
import { ReportMenu } from '../terms/ReportMenu';
import { stepKeys } from '../terms/step-keys';
import { Button } from '../ui/Button';
import { formatCount, formatNumber } from '../ui/format';
import { Select } from '../ui/Select';
import { Empty } from '../ui/states';
import { Text } from '../ui/Text';
import { toast } from '../ui/toast';
import { useKeys } from '../ui/use-keys';

const FILTERS = ['all', ...FINDING_KINDS, 'dismissed'] as const;
const FILTER_NAMES = { all: 'All findings', ...KIND_NAMES, dismissed: 'Dismissed' };

/** A chapter that was left out is known by its start. The report has all of it. */
const MOST_CHARACTERS = 1500;
const shortened = (text: string) => (text.length > MOST_CHARACTERS ? `${text.slice(0, MOST_CHARACTERS)}…` : text);

function FindingRow({ finding, texts }: { readonly finding: QuotedFinding; readonly texts: Sides<InputText> }) {
  const { kind, explanation, source, target, surroundings, document } = finding;
  return (
    <div className="check-finding" data-kind={kind}>
      <p className="check-verdict">
        <span className="badge">{KIND_NAMES[kind]}</span> {shortened(explanation)}{' '}
        {document && <bdi className="muted small">{document}</bdi>}
      </p>
      <Text side="source" lang={texts.source.language} className="reading" marks={source.marks}>
        {source.marks.length > 0 ? source.text : shortened(source.text)}
      </Text>
      {target ? (
        <Text side="target" lang={texts.target.language} className="reading" marks={target.marks}>
          {target.text}
        </Text>
      ) : (
        surroundings && (
          <p className="muted">
            <span className="small">Around this place: </span>
            <Text side="target" lang={texts.target.language}>
              {shortened(surroundings)}
            </Text>
          </p>
        )
      )}
    </div>
  );
}

function whatWasChecked({ pairCount, termCount, memoryCount }: CheckReport): string {
  const terms = termCount > 0 ? `against ${formatCount(termCount, 'glossary term')}` : 'and none has a glossary term';
  const memory = memoryCount > 0 ? ` They were compared with ${formatCount(memoryCount, 'earlier pair')}.` : '';
  return `${formatCount(pairCount, 'pair')} checked for omissions, untranslated text, numbers and consistency, ${terms}.${memory}`;
}

const likeOf = ({ kind, term }: QuotedFinding) =>
  term === undefined ? (kind === 'number' ? 'these numbers' : 'this sentence') : `“${term}”`;

interface FindingsProps {
  readonly report: CheckReport;
  readonly texts: Sides<InputText>;
  /** A newer answer is on its way. */
  readonly isBusy: boolean;
}

export function Findings({ report, texts, isBusy }: FindingsProps) {
  const dismissals = useProject((project) => project.check.dismissed);
  const filter = useChoiceParam('show', FILTERS);
  const lists = useMemo(() => {
    const isDismissed = dismissalTest(dismissals);
    const dismissed = new Set(report.findings.filter(isDismissed));
    const open = report.findings.filter((finding) => !dismissed.has(finding));
    const listOf = (name: typeof filter) =>
      name === 'dismissed' ? [...dismissed] : open.filter(({ kind }) => name === 'all' || kind === name);
    return { open, byFilter: new Map(FILTERS.map((name) => [name, listOf(name)])) };
  }, [report, dismissals]);
  const shown = lists.byFilter.get(filter) ?? [];
  const [wanted, select] = useState(0);
  const selected = Math.min(wanted, shown.length - 1);
  const finding = shown.at(selected);
  const isRestoring = filter === 'dismissed';

  function dismiss(reach: 'once' | 'always') {
    if (!finding || isRestoring) return;
    editSection(
      'check',
      ({ dismissed }) => ({ dismissed: [...dismissed, dismissalOf(finding, reach)] }),
      'Dismiss a finding',
    );
    toast(
      reach === 'once'
        ? 'Dismissed.'
        : `“${KIND_NAMES[finding.kind]}” is dismissed for ${likeOf(finding)}, in later checks too.`,
    );
  }
  function restore() {
    if (finding)
      editSection(
        'check',
        ({ dismissed }) => ({ dismissed: withoutDismissalsOf(finding, dismissed) }),
        'Restore a finding',
      );
  }
  function chooseFilter(show: typeof filter) {
    setParams({ show: show === 'all' ? undefined : show }, { replace: true });
    select(0);
  }
  useKeys({
    ...stepKeys(selected, shown.length, select),
    d: isRestoring ? restore : () => dismiss('once'),
    a: () => dismiss('always'),
  });

  const options = [...lists.byFilter]
    .filter(([name, { length }]) => length > 0 || name === 'all' || name === filter)
    .map(([value, { length }]) => ({ value, label: `${FILTER_NAMES[value]} (${formatNumber(length)})` }));
  return (
    <>
      <div className="toolbar">
        <Select label="Show" hideLabel value={filter} options={options} onChange={chooseFilter} />
        <Button disabled={!finding} aria-keyshortcuts="d" onClick={isRestoring ? restore : () => dismiss('once')}>
          {isRestoring ? 'Restore' : 'Dismiss'} <kbd aria-hidden>d</kbd>
        </Button>
        {!isRestoring && (
          <Button
            disabled={!finding}
            aria-keyshortcuts="a"
            title={finding && `Never report this for ${likeOf(finding)} again`}
            onClick={() => dismiss('always')}
          >
            Always dismiss <kbd aria-hidden>a</kbd>
          </Button>
        )}
        <span className="grow" />
        {isBusy && <span className="spinner" role="status" aria-label="Checking again" />}
        <ReportMenu
          label="Save the report"
          name="findings"
          loadSheet={() => askSession((views) => views.check.sheet(lists.open))}
          disabled={lists.open.length === 0}
        />
      </div>
      {shown.length === 0 ? (
        <Empty
          title={
            lists.open.length > 0 ? 'Nothing here' : report.findings.length > 0 ? 'No findings are left' : 'No findings'
          }
        >
          {whatWasChecked(report)}
        </Empty>
      ) : (
        <>
          <OptionList
            key={filter}
            label="Findings"
            count={shown.length}
            rowHeight={84}
            selected={selected}
            onSelect={select}
          >
            {(index) => <FindingRow finding={shown[index]} texts={texts} />}
          </OptionList>
          <p className="list-footer muted small">{whatWasChecked(report)}</p>
        </>
      )}
    </>
  );
}
