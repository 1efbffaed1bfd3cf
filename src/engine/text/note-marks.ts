import { Gap, type Tokens } from '../model/text';

const STOP = `[.!?]["'”’»]?`;
const RAISED_OR_BRACKETED = String.raw`(?<=[\p{L}\p{Pe}]${STOP}|[。！？])(?:\[\d{1,3}\]|[⁰¹²³⁴-⁹]{1,3})`;
const BARE = String.raw`(?<=\p{Ll}{4}${STOP})\d{1,3}(?= )`;
/** A note's number between a stop and the next sentence: `.² `, `.[2] ` or `.2 `. */
const NOTE_MARK = new RegExp(String.raw`(?:${RAISED_OR_BRACKETED}|${BARE})(?= ?[\p{Lu}\p{Lo}])`, 'uy');
const LONGEST_MARK = 3;

/** Moves a sentence's end behind the note's number that is typed after its stop. */
export function endSentencesAfterNotes(content: string, { from, to, gap }: Pick<Tokens, 'from' | 'to' | 'gap'>): void {
  for (let k = 1; k + 1 < gap.length; k++) {
    const mayBeMark = gap[k] >= Gap.Mark && gap[k] < Gap.Paragraph && to[k] - from[k] <= LONGEST_MARK;
    if (!mayBeMark || gap[k + 1] >= Gap.Sentence) continue;
    NOTE_MARK.lastIndex = from[k] - Number(content[from[k] - 1] === '[');
    if (NOTE_MARK.test(content)) gap.set([Gap.Mark, Gap.Sentence], k);
  }
}
