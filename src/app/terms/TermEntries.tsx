import type { Entry } from '../../engine/glossary/entry';
import { hrefOf } from '../frame/route';
import { useProject } from '../project/project';

interface TermEntriesProps {
  readonly entries: readonly Entry[];
  /** The heading has it already. */
  readonly shownDefinition?: string;
}

/** Leads from a term to its entries in the glossary, and warns of an import that disagrees with one. */
export function TermEntries({ entries, shownDefinition }: TermEntriesProps) {
  const conflicts = useProject((project) => project.glossary.conflicts);
  return entries.map(({ id, origin, definition }) => {
    const conflict = conflicts.find(({ entryId }) => entryId === id);
    const facts = [origin && `from ${origin}`, definition !== shownDefinition && definition];
    return (
      <div key={id} className="sheet-row">
        <a href={hrefOf('glossary', { entry: id })}>Glossary entry</a>
        {conflict ? (
          <bdi className="unsettled truncate">{conflict.origin} says otherwise: settle it in the glossary.</bdi>
        ) : (
          <bdi className="muted truncate">{facts.filter(Boolean).join(' · ')}</bdi>
        )}
      </div>
    );
  });
}
