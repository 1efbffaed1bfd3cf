import { documentsOf } from '../../engine/documents/documents';
import type { PairDecision } from '../../engine/documents/decisions';
import { inDocument, type ProjectDocument } from '../../engine/documents/project-documents';
import { mapSides, SIDES } from '../../engine/model/sides';
import { editProject } from '../project/history';
import { useProject } from '../project/project';
import { Button } from '../ui/Button';
import { formatCount } from '../ui/format';
import { Text } from '../ui/Text';

/** The decisions on a folder's files that name a file which it no longer has. */
function aboutMissingFiles<Decision extends PairDecision>(document: ProjectDocument, decisions: readonly Decision[]) {
  const names = mapSides(document, (text) => new Set(text ? documentsOf(text).map(({ name }) => name) : []));
  return decisions.filter(({ source, target }) => !names.source.has(source) || (target && !names.target.has(target)));
}

/** The corrections that a document's newer version has no place for. */
export function LostCorrections({ document }: { readonly document: ProjectDocument }) {
  const pins = inDocument(
    useProject((project) => project.alignment.lostPins),
    document.id,
  );
  const decisions = inDocument(
    useProject((project) => project.pairing.documentPairs),
    document.id,
  );
  const lost = [...pins, ...aboutMissingFiles(document, decisions)];
  if (lost.length === 0) return null;
  const forget = () =>
    editProject(
      ({ alignment, pairing }) => ({
        alignment: { lostPins: alignment.lostPins.filter((pin) => !lost.includes(pin)) },
        pairing: { documentPairs: pairing.documentPairs.filter((pair) => !lost.includes(pair)) },
      }),
      'Forget corrections',
    );
  return (
    <section className="stack" aria-label="Corrections not kept">
      <div className="row">
        <p className="grow">
          <strong>{formatCount(lost.length, 'correction')} not kept.</strong>{' '}
          <span className="muted">This version lacks the text. A later one that has it gets the correction back.</span>
        </p>
        <Button small onClick={forget}>
          Forget
        </Button>
      </div>
      <ul className="pane lost-corrections scroll" tabIndex={0}>
        {lost.map((pair, k) => (
          <li key={k}>
            {SIDES.map((side) =>
              pair[side] === null ? (
                <span key={side} className="muted">
                  No counterpart
                </span>
              ) : (
                <Text key={side} side={side}>
                  {pair[side]}
                </Text>
              ),
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
