import type { ComparableSettings } from '../../engine/comparable/settings';
import { dictionaryCredit, hasBuiltInDictionary } from '../../engine/lexicon/dictionary';
import { editSection } from '../project/history';
import { useProject } from '../project/project';
import { useSavedProjects } from '../storage/projects';
import { Button } from '../ui/Button';
import { Folded } from '../ui/Folded';
import { Menu } from '../ui/Menu';
import { Select } from '../ui/Select';
import { Switch } from '../ui/Switch';
import { formatCount } from '../ui/format';
import { borrowTerms, hasSameLanguages, returnTerms } from './borrow-terms';

const METHODS = [
  { value: 'default', label: 'Recommended' },
  { value: 'word-relation', label: 'Word Relation Matrix, as published' },
] as const;
const SEGMENT_SIZES = [
  { value: 'paragraph', label: 'Paragraphs' },
  { value: 'sentence', label: 'Sentences' },
  { value: 'punctuation', label: 'Between punctuation marks' },
] as const;
const SIMILARITIES = [
  { value: 'cosine', label: 'Cosine' },
  { value: 'euclidean', label: 'Euclidean distance' },
] as const;
const CANDIDATE_KINDS = [
  { value: 'terms', label: 'Terms' },
  { value: 'words', label: 'Single words' },
] as const;

const change = (changes: Partial<ComparableSettings>) =>
  editSection('pairing', ({ comparableSettings }) => ({ comparableSettings: { ...comparableSettings, ...changes } }));

function MethodSettings() {
  const { method, segmentSize, similarity, candidatesFrom } = useProject(
    (project) => project.pairing.comparableSettings,
  );
  return (
    <Folded title={`How translations are ranked${method === 'default' ? '' : ': Word Relation Matrix'}`}>
      <div className="row wrap">
        <Select label="Method" value={method} options={METHODS} onChange={(method) => change({ method })} />
        {method === 'word-relation' && (
          <>
            <Select
              label="Segments"
              value={segmentSize}
              options={SEGMENT_SIZES}
              onChange={(segmentSize) => change({ segmentSize })}
            />
            <Select
              label="Match by"
              value={similarity}
              options={SIMILARITIES}
              onChange={(similarity) => change({ similarity })}
            />
            <Select
              label="Candidates"
              value={candidatesFrom}
              options={CANDIDATE_KINDS}
              onChange={(candidatesFrom) => change({ candidatesFrom })}
            />
          </>
        )}
      </div>
    </Folded>
  );
}

function OtherProjects() {
  const languages = useProject((project) => project.languages);
  const ownId = useProject((project) => project.id);
  const borrowed = useProject((project) => project.pairing.borrowedTerms);
  const others = useSavedProjects().filter((saved) => saved.id !== ownId && hasSameLanguages(saved, languages));
  return (
    <>
      {borrowed.map(({ id, name, entries }) => (
        <div key={id} className="row">
          <span>
            {formatCount(entries.length, 'accepted term')} from <bdi>{name}</bdi>
          </span>
          <Button small aria-label={`Remove the terms of ${name}`} onClick={() => returnTerms(id)}>
            Remove
          </Button>
        </div>
      ))}
      <div className="row">
        {others.length > 0 ? (
          <Menu
            label="Add another project's accepted terms"
            actions={others.map((saved) => ({
              label: saved.name || 'Untitled project',
              run: () => void borrowTerms(saved, languages),
            }))}
          />
        ) : (
          <span className="muted">
            Accepted terms of another project can serve too, once one is saved in these languages.
          </span>
        )}
      </div>
    </>
  );
}

/** Where the seeds for non-parallel texts come from. */
export function SeedSources() {
  const { source = '', target = '' } = useProject((project) => project.languages);
  const entries = useProject((project) => project.glossary.guide.length);
  const { builtInSeeds, sharedSeeds } = useProject((project) => project.pairing.comparableSettings);
  return (
    <section className="pane padded seed-sources" aria-label="Seed words">
      <h2>Seed words</h2>
      <p className="muted">
        With no sentences to compare, a term is matched by the known words that surround it in each text. The more of
        these seeds, the better: a few hundred are a good start.
      </p>
      <p>
        {entries
          ? `Your glossary gives ${formatCount(entries, 'pair')}.`
          : 'Load a glossary or dictionary above to use its pairs.'}
      </p>
      <Switch checked={sharedSeeds} onChange={(sharedSeeds) => change({ sharedSeeds })}>
        Names, numbers and codes that both texts share
      </Switch>
      {hasBuiltInDictionary({ source, target }) && (
        <Switch checked={builtInSeeds} onChange={(builtInSeeds) => change({ builtInSeeds })}>
          The built-in dictionary <span className="muted small">({dictionaryCredit({ source, target })})</span>
        </Switch>
      )}
      <OtherProjects />
      <MethodSettings />
    </section>
  );
}
