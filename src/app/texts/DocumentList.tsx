import { useMemo } from 'react';
import { inDocument, type ProjectDocument } from '../../engine/documents/project-documents';
import { hrefOf } from '../frame/route';
import { documentName } from '../project/document-changes';
import { useProject } from '../project/project';
import { useAnalysis } from '../session/analysis';
import { useView } from '../session/use-view';
import { Button } from '../ui/Button';
import { formatCount, formatPercent } from '../ui/format';
import { formatDate, ListingHead } from '../ui/listing';
import { removeDocument, showDocument, useOpenDocument } from './change-documents';
import { useTextSizes } from './use-text-sizes';

function translationOf({ source, target, givenPairs }: ProjectDocument): string {
  if (givenPairs) return `Memory of ${formatCount(givenPairs.length, 'pair')}`;
  if (!source) return 'Has no source yet';
  return target?.name ?? 'Not translated yet';
}

/** By document id: the share of its source that is paired, as far as the last analysis knows. */
function usePairedShares(): ReadonlyMap<string, number> | undefined {
  const isAligned = useAnalysis(({ available, order }) => available !== 'nothing' && !order?.comparable);
  const { data } = useView((views) => views.documents.pairedShares(), [], isAligned);
  return isAligned ? data : undefined;
}

export function DocumentList() {
  const documents = useProject((project) => project.documents);
  const lostPins = useProject((project) => project.alignment.lostPins);
  const open = useOpenDocument();
  const sizeOf = useTextSizes(useMemo(() => documents.flatMap(({ source }) => source ?? []), [documents]));
  const shares = usePairedShares();
  if (documents.length === 0) return null;
  return (
    <section className="stack" aria-labelledby="documents">
      <div className="row">
        <h2 id="documents" className="eyebrow grow">
          Documents
        </h2>
        <Button small aria-pressed={!open} onClick={() => showDocument(null)}>
          Add a document
        </Button>
      </div>
      <div className="pane listing scroll">
        <table className="table">
          <ListingHead texts={['Source', 'Translation']} numbers={['Size', 'Paired', 'Added']} />
          <tbody>
            {documents.toReversed().map((document) => {
              const { id, source, addedAt } = document;
              const [name, share, lost] = [documentName(document), shares?.get(id), inDocument(lostPins, id).length];
              return (
                <tr key={id} aria-current={document === open || undefined}>
                  <th scope="row" className="listing-name">
                    <div className="row">
                      <button className="truncate" dir="auto" title={name} onClick={() => showDocument(id)}>
                        {name}
                      </button>
                      {lost > 0 && <span className="badge">{formatCount(lost, 'correction')} not kept</span>}
                    </div>
                  </th>
                  <td className="listing-name truncate muted">
                    <bdi>{translationOf(document)}</bdi>
                  </td>
                  <td className="number muted">{source && sizeOf(source)}</td>
                  <td className="number muted">{share === undefined ? '–' : formatPercent(share)}</td>
                  <td className="number muted">{addedAt === undefined ? '–' : formatDate(addedAt)}</td>
                  <td className="number">
                    {source && documents.length > 1 && (
                      <a
                        className="button quiet small"
                        aria-label={`Terms of ${name}`}
                        href={hrefOf('terms', { document: id })}
                      >
                        Terms
                      </a>
                    )}
                    <Button
                      small
                      variant="quiet"
                      aria-label={`Remove ${name}`}
                      onClick={() => removeDocument(document)}
                    >
                      Remove
                    </Button>
                  </td>
                </tr>
              );
            })}
          </tbody>
        </table>
      </div>
    </section>
  );
}
