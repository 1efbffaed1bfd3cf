import { useMemo } from 'react';
import { matchKey, type ReferencedTerm } from '../../../engine/evaluation/matching';
import { type CountedTerm, selectTerms } from '../../../engine/evaluation/references';
import { describeOwnReferences } from '../../../engine/evaluation/study-summary';
import { aidBy, type System } from '../../../engine/evaluation/systems';
import { hrefOf } from '../../frame/route';
import { useProject } from '../../project/project';
import { Answered } from '../../session/Answered';
import { useView } from '../../session/use-view';
import { Button } from '../../ui/Button';
import { Field } from '../../ui/Field';
import { formatCount } from '../../ui/format';
import { Notice } from '../../ui/states';
import { attempt, useIsBusy } from '../activity';
import { ReferenceChoice, useReferences } from '../references';
import { Block } from '../Block';
import { createStudy } from '../study/edits';
import { AidChoice } from './AidChoice';
import { changeDraft, discardDraft, useDraft, withTyped } from './draft';
import { TermChoice } from './TermChoice';

const ORDERS = [
  { value: 'paper', label: 'The paper’s order', detail: 'Every term unaided, then every term again with its list.' },
  {
    value: 'counterbalanced',
    label: 'Counterbalanced',
    detail: 'Each evaluator meets each term once. Groups of evaluators swap which terms get a list.',
  },
] as const;

function OrderChoice() {
  const order = useDraft((draft) => draft.order);
  return ORDERS.map(({ value, label, detail }) => (
    <label key={value} className="row">
      <input type="radio" name="order" checked={order === value} onChange={() => changeDraft({ order: value })} />
      <span>
        {label}. <span className="muted">{detail}</span>
      </span>
    </label>
  ));
}

type References = ReturnType<typeof useReferences>;

/** So many of the best terms are offered when there is no glossary to take references from. */
const OFFERED_TERMS = 100;

/** A reference that was typed in the form is the researcher's own. */
function countOwnReferences(
  terms: readonly ReferencedTerm[],
  { source, accepted }: References,
  typed: readonly ReferencedTerm[],
): number {
  const acceptedKeys = new Set(accepted.map((entry) => matchKey(entry.source)));
  const typedKeys = new Set(typed.map(({ term }) => matchKey(term)));
  return terms
    .map(({ term }) => matchKey(term))
    .filter((key) => !typedKeys.has(key) && (source === 'candidates' || acceptedKeys.has(key))).length;
}

interface DesignFormProps {
  readonly references: References;
  readonly pool: readonly CountedTerm[];
  readonly systems: readonly System[];
}

function DesignForm({ references, pool, systems }: DesignFormProps) {
  const draft = useDraft();
  const isBusy = useIsBusy();
  const comparable = useProject((project) => project.pairing.comparable);
  const defaultName = `Study ${useProject((project) => project.evaluate.studies.length) + 1}`;
  const terms = selectTerms(pool, draft);
  const aids = [...(draft.aids ?? [aidBy(systems[0])])];
  const fewestTerms = draft.order === 'paper' ? 1 : aids.length + 1;

  const ownReferences = countOwnReferences(terms, references, draft.typed);

  const create = () =>
    attempt('Making the lists', async () => {
      await createStudy({
        name: draft.name.trim() || defaultName,
        order: draft.order,
        seed: draft.seed,
        aids,
        terms,
        ownReferences,
      });
      discardDraft();
    });

  return (
    <>
      <Block title="1. Terms" tools={<ReferenceChoice {...references} />}>
        <TermChoice pool={pool} chosen={terms} />
        {ownReferences > 0 && <Notice tone="warning">{describeOwnReferences(ownReferences, terms.length)}</Notice>}
      </Block>
      <Block title="2. Lists" note="SET A is always unaided. The lists are frozen with the study.">
        <AidChoice aids={aids} systems={systems} hasContext={!comparable} />
      </Block>
      <Block title="3. Order">
        <OrderChoice />
      </Block>
      <div className="row wrap">
        <Field label="Name of the study">
          <input
            dir="auto"
            placeholder={defaultName}
            value={draft.name}
            onChange={({ target }) => changeDraft({ name: target.value })}
          />
        </Field>
        <Button variant="primary" disabled={isBusy || terms.length < fewestTerms} onClick={create}>
          Create the study
        </Button>
        <a className="button" href={hrefOf('evaluate', { tab: 'study' })}>
          Cancel
        </a>
        {isBusy && <span className="spinner" />}
        {terms.length < fewestTerms && (
          <span className="muted">Choose at least {formatCount(fewestTerms, 'term')}.</span>
        )}
      </div>
    </>
  );
}

export function StudyDesign() {
  const references = useReferences('candidates');
  const takesCandidates = references.source === 'candidates';
  const candidates = useView(
    ({ evaluation }) => (takesCandidates ? evaluation.termsWithCandidates(OFFERED_TERMS) : []),
    [takesCandidates],
  );
  return (
    <Answered view={candidates}>
      {(terms) => <CountedDesign references={references} offered={takesCandidates ? terms : references.terms} />}
    </Answered>
  );
}

function CountedDesign({
  references,
  offered,
}: {
  readonly references: References;
  readonly offered: readonly ReferencedTerm[];
}) {
  const typed = useDraft((draft) => draft.typed);
  const terms = useMemo(() => withTyped(offered, typed), [offered, typed]);
  const view = useView(({ evaluation }) => Promise.all([evaluation.countTerms(terms), evaluation.systems()]), [terms]);
  // The counts come from the worker, but a reference that was typed a moment ago must not wait for them.
  const withCounts = (counted: readonly CountedTerm[]) => {
    const frequencies = new Map(counted.map(({ term, frequency }) => [term, frequency]));
    return terms.map((entry) => ({ ...entry, frequency: frequencies.get(entry.term) ?? 0 }));
  };
  return (
    <Answered view={view}>
      {([counted, systems]) => <DesignForm references={references} pool={withCounts(counted)} systems={systems} />}
    </Answered>
  );
}
