import type { Sign } from '../../engine/extraction/describe-term';
import { isLikely, type ListedTerm } from '../../engine/review/term-list';
import { formatCount } from '../ui/format';

type Wordings = Partial<Record<Sign, string>>;

const speakingFor = (frequency: number): Wordings => ({
  defined: 'The text defines it.',
  abbreviated: 'The text gives both its short and its long form.',
  heading: 'It stands alone as a heading or a label.',
  quoted: 'The text puts it in quotation marks.',
  rare: 'Its wording is rare in everyday language.',
  key: 'This text uses its wording far more often than everyday language does.',
  fixedPhrase: 'Its words keep together as a fixed phrase.',
  setPhrase: 'Dictionaries list it as a phrase.',
  nounPhrase: 'It stands as a whole noun or noun phrase.',
  recurring: `It occurs ${formatCount(frequency, 'time')}, in different sentences.`,
  onSubject: 'Its meaning is close to the subject of the text.',
  steadyTranslation: 'It is translated the same way from place to place.',
});

const SPEAKING_AGAINST: Wordings = {
  everyday: 'It is an everyday word.',
  once: 'It occurs only once.',
  fragment: 'It is mostly part of a longer phrase.',
  notNoun: 'It is not used as a noun.',
  unsteadyTranslation: 'Its translation changes from place to place.',
  leftAsItIs: 'The translation leaves it as it is.',
};

function Signs({ title, signs, wordings }: { title: string; signs: readonly Sign[]; wordings: Wordings }) {
  const lines = signs.flatMap((sign) => wordings[sign] ?? []);
  if (lines.length === 0) return null;
  return (
    <div>
      <h4 className="eyebrow">{title}</h4>
      <ul>
        {lines.map((line) => (
          <li key={line}>{line}</li>
        ))}
      </ul>
    </div>
  );
}

/** Why a term is in the list, in plain words. */
export function WhyListed({ listed }: { readonly listed: ListedTerm }) {
  const { signs, frequency = 0 } = listed;
  if (!signs) return <p>Termwarp did not propose this term: it comes from you or from your glossary.</p>;
  return (
    <>
      {!isLikely(listed) && <p>It stands below the line, where most rows are no terms.</p>}
      <div className="why-listed">
        <Signs title="For it" signs={signs} wordings={speakingFor(frequency)} />
        <Signs title="Against it" signs={signs} wordings={SPEAKING_AGAINST} />
      </div>
      {signs.length === 0 && <p>Nothing stands out: its words only have the shape of a term.</p>}
    </>
  );
}
