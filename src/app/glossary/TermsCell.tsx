import type { Entry, Term } from '../../engine/glossary/entry';
import type { Side } from '../../engine/model/sides';
import { Text } from '../ui/Text';

const MARKS = { preferred: '★', admitted: '', forbidden: '⊘' };

/** One side of an entry on a line. The star shows only where there is a choice. */
export function TermsCell({ entry, side }: { readonly entry: Entry; readonly side: Side }) {
  const isKept = side === 'target' && entry.doNotTranslate;
  const terms = entry[side].filter(({ usage }) => !isKept || usage === 'forbidden');
  const markOf = ({ usage }: Term) => (usage === 'preferred' && terms.length === 1 ? '' : MARKS[usage]);
  return (
    <>
      {isKept && <span className="badge">do not translate</span>}
      {terms.map((term) => (
        <span
          key={term.text}
          className="entry-term"
          data-usage={term.usage}
          data-term={term.text}
          title={`${term.text} (${term.usage})`}
        >
          <Text side={side}>{term.text}</Text>
          {markOf(term) && (
            <span className="usage-mark" role="img" aria-label={term.usage}>
              {markOf(term)}
            </span>
          )}{' '}
        </span>
      ))}
    </>
  );
}
