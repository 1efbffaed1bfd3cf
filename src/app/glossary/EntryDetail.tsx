import { useState } from 'react';
import { languageName } from '../../engine/languages/language-name';
import type { Line } from '../../engine/concordance/line';
import {
  allowTerm,
  removeTerm,
  respellTerm,
  setDoNotTranslate,
  setExample,
  setText,
  setUsage,
  type EntryEdit,
} from '../../engine/glossary/edit';
import { allowed, headword, USAGES, type Entry, type Field } from '../../engine/glossary/entry';
import { SIDES, type Side } from '../../engine/model/sides';
import { tidyPhrase } from '../../engine/text/find-phrase';
import { ContextLines } from '../concordance/ContextLines';
import { hrefOf } from '../frame/route';
import { useLanguage } from '../project/project';
import { useFeedback } from '../terms/decisions';
import { Button } from '../ui/Button';
import { Folded } from '../ui/Folded';
import { Icon } from '../ui/Icon';
import { Select } from '../ui/Select';
import { Switch } from '../ui/Switch';
import { Text } from '../ui/Text';
import { changeEntries } from './store';
import { TextField } from './TextField';

const USAGE_OPTIONS = USAGES.map((value) => ({ value, label: value }));
const NOUNS = { source: 'term', target: 'translation' };

const change = (entry: Entry, edit: EntryEdit) => void changeEntries([entry.id], edit, `Edit ${headword(entry)}`);

function Synonyms({ entry, side }: { readonly entry: Entry; readonly side: Side }) {
  const language = useLanguage(side);
  const noun = NOUNS[side];
  return (
    <div className="synonyms" role="group" aria-label={side === 'source' ? 'Terms' : 'Translations'}>
      {entry[side].map(({ text, usage }) => (
        <div key={text} className="row" data-usage={usage}>
          <TextField
            className="grow"
            aria-label={`Spelling of ${text}`}
            lang={language}
            value={text}
            onSave={(typed) => change(entry, respellTerm(side, text, tidyPhrase(typed)))}
          />
          <Select
            hideLabel
            label={`Usage of ${text}`}
            value={usage}
            options={USAGE_OPTIONS}
            onChange={(chosen) => change(entry, setUsage(side, text, chosen))}
          />
          <Button
            small
            variant="quiet"
            aria-label={`Remove ${text}`}
            disabled={side === 'source' && entry.source.length === 1}
            onClick={() => change(entry, removeTerm(side, text))}
          >
            <Icon name="close" size={14} />
          </Button>
        </div>
      ))}
      <TextField
        aria-label={`Add a ${noun}`}
        placeholder={`Add a ${entry[side].length > 0 ? 'synonym' : noun}`}
        lang={language}
        value=""
        onSave={(typed) => tidyPhrase(typed) && change(entry, allowTerm(side, tidyPhrase(typed)))}
      />
    </div>
  );
}

function Example({ entry }: { readonly entry: Entry }) {
  const languages = { source: useLanguage('source'), target: useLanguage('target') };
  function save(side: Side, text: string) {
    const example = { source: '', target: '', ...entry.example, [side]: text.trim() };
    change(entry, setExample(example.source || example.target ? example : undefined));
  }
  return (
    <div className="synonyms">
      {SIDES.map((side) => (
        <TextField
          key={side}
          aria-label={side === 'source' ? 'Example' : 'Translation of the example'}
          placeholder={side === 'source' ? 'Type one, or press Example beside a line' : 'Its translation'}
          lang={languages[side]}
          value={entry.example?.[side] ?? ''}
          onSave={(text) => save(side, text)}
        />
      ))}
    </div>
  );
}

const describe = ({ name, element, value, fields = [] }: Field): string =>
  [`${name || element}: ${value}`, ...fields.map(describe)].join(' · ');

function OtherFields({ entry }: { readonly entry: Entry }) {
  const about = (subject: string, fields: readonly Field[] = []) => fields.map((field) => subject + describe(field));
  const lines = [
    ...about('', entry.fields),
    ...SIDES.flatMap((side) => [
      ...about(`${side} · `, entry.languageFields?.[side]),
      ...entry[side].flatMap(({ text, fields }) => about(`${text} · `, fields)),
    ]),
    ...(entry.otherLanguages ?? []).map(
      ({ language, terms }) => `${languageName(language)}: ${allowed(terms).join(', ')}`,
    ),
  ];
  if (lines.length === 0) return null;
  return (
    <Folded title={`Other fields (${lines.length}), kept for export`}>
      <ul className="other-fields muted small">
        {lines.map((line, k) => (
          <li key={k}>{line}</li>
        ))}
      </ul>
    </Folded>
  );
}

function Lines({ entry, terms }: { readonly entry: Entry; readonly terms: readonly string[] }) {
  const [chosen, setChosen] = useState<{ term?: string; group?: string }>({});
  const term = terms.find((text) => text === chosen.term) ?? terms[0];
  const feedback = useFeedback(term);
  function exampleButton({ own, opposite }: Line) {
    const example = { source: tidyPhrase(own.text), target: tidyPhrase(opposite?.text ?? '') };
    const isChosen = SIDES.every((side) => entry.example?.[side] === example[side]);
    return (
      <Button
        small
        variant="quiet"
        className="example-choice"
        title="Use this line as the entry’s example"
        aria-pressed={isChosen}
        onClick={() => change(entry, setExample(isChosen ? undefined : example))}
      >
        Example
      </Button>
    );
  }
  return (
    <ContextLines
      term={term}
      feedback={feedback}
      preferred={entry.target.map(({ text }) => text)}
      group={chosen.group}
      onGroup={(group) => setChosen({ term, group })}
      lineTool={exampleButton}
    >
      {terms.length > 1 && (
        <div className="toolbar">
          <Select
            label="Lines of"
            value={term}
            options={terms.map((text) => ({ value: text, label: text }))}
            onChange={(text) => setChosen({ term: text })}
          />
        </div>
      )}
    </ContextLines>
  );
}

interface EntryDetailProps {
  readonly entry: Entry;
  /** Those of its terms that the source text has. Absent while no text is analysed. */
  readonly usedTerms?: readonly string[];
  readonly onClose: () => void;
}

export function EntryDetail({ entry, usedTerms, onClose }: EntryDetailProps) {
  const textField = (part: 'definition' | 'note', label: string) => (
    <TextField
      multiline
      aria-label={label}
      value={entry[part] ?? ''}
      onSave={(text) => change(entry, setText(part, text))}
    />
  );
  return (
    <section className="pane entry-detail" aria-label="Chosen entry">
      <div className="entry-form scroll">
        <div className="row entry-title">
          <h2 className="truncate">
            <Text side="source">{headword(entry)}</Text>
          </h2>
          <span className="grow muted small truncate">{entry.origin ? `from ${entry.origin}` : 'added by you'}</span>
          {!!usedTerms?.length && <a href={hrefOf('terms', { term: usedTerms[0] })}>Candidates</a>}
          <Button variant="quiet" aria-label="Close the entry" onClick={onClose}>
            <Icon name="close" />
          </Button>
        </div>
        <span className="muted">Term</span>
        <Synonyms entry={entry} side="source" />
        <span className="muted">Translation</span>
        <div className="synonyms">
          {(!entry.doNotTranslate || entry.target.length > 0) && <Synonyms entry={entry} side="target" />}
          <Switch checked={!!entry.doNotTranslate} onChange={(isSet) => change(entry, setDoNotTranslate(isSet))}>
            Do not translate
          </Switch>
        </div>
        <span className="muted">Definition</span>
        {textField('definition', 'Definition')}
        <span className="muted">Note</span>
        {textField('note', 'Note')}
        <span className="muted">Example</span>
        <Example entry={entry} />
        <OtherFields entry={entry} />
      </div>
      {usedTerms?.length ? (
        <Lines entry={entry} terms={usedTerms} />
      ) : (
        <p className="padded muted">
          {usedTerms
            ? 'The texts do not have this term.'
            : 'Its lines show here once the project’s texts are analysed.'}
        </p>
      )}
    </section>
  );
}
