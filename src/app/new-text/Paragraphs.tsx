import { useState } from 'react';
import type { NewTextReading, NewTextTerm } from '../../jobs/session/terms/new-text';
import { useLanguage } from '../project/project';
import { type Summaries, usePreviews } from '../terms/use-summaries';
import { Text } from '../ui/Text';
import { VirtualList } from '../ui/VirtualList';
import { Matches } from './Matches';

/** A less likely suggestion would mislead more than it helps. */
const MIN_CONFIDENCE = 0.5;

/** The agreed translations, or else a suggestion that is likely enough. */
export function glossOf({ term, kind, translations }: NewTextTerm, previews: Summaries): string {
  if (kind !== 'open') return translations.join('; ');
  const best = previews.get(term)?.best;
  return best && (best.confidence ?? 1) >= MIN_CONFIDENCE ? best.text : '';
}

export const openTerms = (terms: readonly NewTextTerm[]): string[] => [
  ...new Set(terms.filter(({ kind }) => kind === 'open').map(({ term }) => term)),
];

interface ParagraphsProps {
  readonly reading: NewTextReading;
  readonly showsSuggestions: boolean;
  readonly showsMatches: boolean;
  readonly chosen?: NewTextTerm;
  readonly onChoose: (term: NewTextTerm) => void;
}

export function Paragraphs({
  reading: { terms, paragraphs },
  showsSuggestions,
  showsMatches,
  chosen,
  onChoose,
}: ParagraphsProps) {
  const language = useLanguage('source');
  const [[start, end], setRange] = useState([0, 0]);
  const inView = paragraphs
    .slice(start, end)
    .flatMap(({ pieces }) => pieces.flatMap(({ term }) => terms[term ?? -1] ?? []));
  const previews = usePreviews(showsSuggestions ? openTerms(inView) : []);
  const chosenIndex = chosen ? terms.indexOf(chosen) : -1;
  const holdsChosen = (index: number) => paragraphs[index]?.terms.includes(chosenIndex);
  // A term that was clicked in the text is in view already.
  const [clicked, setClicked] = useState<NewTextTerm>();
  const first = clicked === chosen ? -1 : paragraphs.findIndex((_, index) => holdsChosen(index));

  function drawTerm(text: string, term: NewTextTerm, key: number) {
    if (term.kind === 'open' && !showsSuggestions && term !== chosen) return text;
    const gloss = glossOf(term, previews);
    const choose = () => {
      setClicked(term);
      onChoose(term);
    };
    return (
      <span key={key} className="new-term" data-kind={term.kind} data-chosen={term === chosen} onClick={choose}>
        {term.kind === 'agreed' ? (
          <mark className="source">{text}</mark>
        ) : (
          <span className="new-term-text">{text}</span>
        )}
        {gloss && (
          <Text side="target" className="gloss">
            {gloss}
          </Text>
        )}
        {!!term.forbidden?.length && (
          <span className="gloss forbidden">
            not <Text side="target">{term.forbidden.join(', ')}</Text>
          </span>
        )}
      </span>
    );
  }

  return (
    <VirtualList
      label="Text"
      count={paragraphs.length}
      rowHeight={72}
      activeIndex={first}
      onRange={(from, to) => setRange([from, to])}
    >
      {(index) => (
        <>
          <p className="new-paragraph reading" lang={language} dir="auto">
            {paragraphs[index].pieces.map(({ text, term }, k) =>
              term === undefined ? text : drawTerm(text, terms[term], k),
            )}
          </p>
          {showsMatches && <Matches sentences={paragraphs[index].sentences} />}
        </>
      )}
    </VirtualList>
  );
}
