import { lazy, Suspense, useState } from 'react';
import type { NewTextReading, NewTextTerm } from '../../jobs/session/terms/new-text';
import { hrefOf, navigate } from '../frame/route';
import { editSection } from '../project/history';
import { hasPairs, useProject } from '../project/project';
import { OptionList } from '../terms/OptionList';
import { stepKeys } from '../terms/step-keys';
import { usePreviews } from '../terms/use-summaries';
import { Button } from '../ui/Button';
import { Switch } from '../ui/Switch';
import { Tabs } from '../ui/Tabs';
import { Text } from '../ui/Text';
import { formatNumber } from '../ui/format';
import { useKeys } from '../ui/use-keys';
import { glossOf, openTerms, Paragraphs } from './Paragraphs';

const GlossaryDialog = lazy(async () => ({ default: (await import('../export/GlossaryDialog')).GlossaryDialog }));

type Kind = NewTextTerm['kind'];

const KINDS: Record<Kind, { readonly label: string; readonly about: string }> = {
  agreed: { label: 'Agreed', about: 'Accepted by you, or in your glossary.' },
  open: { label: 'Suggested', about: 'The old texts have these, but you have not reviewed them.' },
  unknown: { label: 'Unknown', about: 'The old texts never had these.' },
};

interface FoundTermsProps {
  readonly kind: Kind;
  readonly terms: readonly NewTextTerm[];
  readonly chosen?: NewTextTerm;
  readonly onChoose: (term: NewTextTerm) => void;
}

function FoundTerms({ kind, terms, chosen, onChoose }: FoundTermsProps) {
  const [[start, end], setRange] = useState([0, 0]);
  const previews = usePreviews(openTerms(terms.slice(start, end)));
  const selected = chosen ? terms.indexOf(chosen) : -1;
  const select = (index: number) => onChoose(terms[index]);
  useKeys({
    ...stepKeys(selected, terms.length, select),
    Enter: () => chosen && navigate('terms', { term: chosen.term }),
  });
  if (terms.length === 0) return <p className="state muted">{KINDS[kind].about} This text has none.</p>;
  return (
    <>
      <p className="muted small found-about">{KINDS[kind].about}</p>
      <OptionList
        label={`${KINDS[kind].label} terms`}
        count={terms.length}
        rowHeight={32}
        selected={selected}
        onSelect={select}
        onRange={(from, to) => setRange([from, to])}
      >
        {(index) => (
          <div className="term-row found-term" data-status={kind === 'agreed' ? 'accepted' : 'open'}>
            <Text side="source" className="truncate">
              {terms[index].term}
            </Text>
            <Text side="target" className="term-row-translation truncate">
              {glossOf(terms[index], previews)}
            </Text>
            <span className="muted small number">{formatNumber(terms[index].frequency)}</span>
          </div>
        )}
      </OptionList>
    </>
  );
}

export function MarkedText({ name, reading }: { readonly name: string; readonly reading: NewTextReading }) {
  const { terms } = reading;
  const [kind, setKind] = useState<Kind>(terms.at(0)?.kind ?? 'agreed');
  const [chosenTerm, setChosenTerm] = useState<string>();
  const [showsSuggestions, setShowsSuggestions] = useState(true);
  const [showsMatches, setShowsMatches] = useState(true);
  const hasMemory = useProject(hasPairs);
  const [isExporting, setExporting] = useState(false);
  const chosen = terms.find(({ term }) => term === chosenTerm);
  const ofKind = (wanted: string) => terms.filter((term) => term.kind === wanted);
  const tabs = Object.entries(KINDS).map(([value, { label }]) => ({
    value: value as Kind,
    label: `${label} ${formatNumber(ofKind(value).length)}`,
  }));

  function choose(term: NewTextTerm) {
    setKind(term.kind);
    setChosenTerm(term.term);
  }

  return (
    <div className="new-text">
      <div className="pane">
        <div className="toolbar">
          <h2 className="grow truncate">
            <bdi>{name}</bdi>
          </h2>
          <Switch checked={showsSuggestions} onChange={setShowsSuggestions}>
            Suggestions
          </Switch>
          {hasMemory && (
            <Switch checked={showsMatches} onChange={setShowsMatches}>
              Earlier sentences
            </Switch>
          )}
          <Button onClick={() => editSection('terms', () => ({ newText: undefined }), `Close ${name}`)}>
            Another text
          </Button>
          <Button variant="primary" disabled={terms.length === 0} onClick={() => setExporting(true)}>
            Export its glossary…
          </Button>
        </div>
        <Paragraphs
          reading={reading}
          showsSuggestions={showsSuggestions}
          showsMatches={hasMemory && showsMatches}
          chosen={chosen}
          onChoose={choose}
        />
      </div>
      <div className="pane">
        <Tabs label="Terms of the new text" tabs={tabs} value={kind} onChange={setKind}>
          <FoundTerms kind={kind} terms={ofKind(kind)} chosen={chosen} onChoose={choose} />
        </Tabs>
        <div className="list-footer row">
          <a className="button quiet" href={hrefOf('terms')}>
            Back to the terms
          </a>
          <span className="grow" />
          {chosen && (
            <a className="button" href={hrefOf('terms', { term: chosen.term })}>
              Review this term
            </a>
          )}
        </div>
      </div>
      {isExporting && (
        <Suspense>
          <GlossaryDialog
            title="Export the glossary for this text"
            baseName={`${name.replace(/\.\w{1,5}$/, '')} glossary`}
            terms={terms}
            onClose={() => setExporting(false)}
          />
        </Suspense>
      )}
    </div>
  );
}
