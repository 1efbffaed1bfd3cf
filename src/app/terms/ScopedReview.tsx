import './document-choice.css';
import { useMemo } from 'react';
import type { ListedTerm } from '../../engine/review/term-list';
import { setParams, useParam } from '../frame/route';
import { documentName, findDocument } from '../project/document-changes';
import { type Project, useProject } from '../project/project';
import { Answered } from '../session/Answered';
import { useView } from '../session/use-view';
import { Select } from '../ui/Select';
import { Switch } from '../ui/Switch';
import { useListedTerms } from './decisions';
import { Review } from './Review';

const canNarrow = ({ documents, pairing }: Project) =>
  !pairing.comparable && documents.filter(({ source }) => source).length > 1;

function DocumentChoice({ id = '', onlyNew = false }: { readonly id?: string; readonly onlyNew?: boolean }) {
  const documents = useProject((project) => project.documents);
  const options = documents
    .filter(({ source }) => source)
    .map((document) => ({ value: document.id, label: documentName(document) }))
    .reverse();
  return (
    <div className="document-choice row">
      <Select
        hideLabel
        label="Document"
        value={id}
        options={[{ value: '', label: 'All documents' }, ...options]}
        onChange={(document) => setParams({ document, term: undefined })}
      />
      {id && (
        <Switch checked={onlyNew} onChange={(on) => setParams({ new: on ? 'on' : '', term: undefined })}>
          <span title="Terms that no earlier document has">Only new terms</span>
        </Switch>
      )}
    </div>
  );
}

function DocumentReview({ id }: { readonly id: string }) {
  const onlyNew = useParam('new') !== undefined;
  const addedTerms = useProject((project) => project.terms.addedTerms);
  const view = useView((views) => views.documents.termsOf(id, addedTerms), [id, addedTerms]);
  const listed = useListedTerms(useMemo(() => view.data ?? [], [view.data]));
  // The terms that were decided on are listed whether the document has them or not, and those lack `isNew`.
  const terms = useMemo(() => listed.filter((term) => 'isNew' in term && (term.isNew || !onlyNew)), [listed, onlyNew]);
  const whenEmpty = onlyNew ? 'Earlier documents have every term of this one.' : undefined;
  return (
    <Answered view={view}>
      {() => <Review terms={terms} scope={<DocumentChoice id={id} onlyNew={onlyNew} />} whenEmpty={whenEmpty} />}
    </Answered>
  );
}

/** The review of the project's terms, or of those of the one document that the address names. */
export function ScopedReview({ terms }: { readonly terms: readonly ListedTerm[] }) {
  const asked = useParam('document');
  const hasChoice = useProject(canNarrow);
  const id = useProject((project) => findDocument(project, asked)?.id);
  if (hasChoice && id) return <DocumentReview id={id} />;
  return <Review terms={terms} scope={hasChoice && <DocumentChoice />} />;
}
