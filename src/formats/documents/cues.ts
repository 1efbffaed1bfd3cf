import type { OpenFile } from '../file';
import { sortByLanguage } from '../two-languages/alternation';

/** The lines that a subtitle shows at one time. */
export type Cue = readonly string[];

const ENDS_SENTENCE = /[.!?。！？♪]["'”’»」)\]]*$/u;
const ENDS_OPEN = /[,、，]$/u;
/** Captions roll if this share of their cues begins with what the one before showed. In others, a repeat is meant. */
const MIN_ROLLING_SHARE = 0.3;

/** What a cue adds to the one before, whose last lines it may repeat, and whose very last it may lengthen. */
function newLines(cue: Cue, before: Cue = []): Cue {
  for (let kept = Math.min(cue.length, before.length); kept > 0; kept--) {
    const [shown, again] = [before.slice(-kept).join('\n'), cue.slice(0, kept).join('\n')];
    if (again === shown || again.startsWith(`${shown} `))
      return [again.slice(shown.length).trim(), ...cue.slice(kept)].filter(Boolean);
  }
  return cue;
}

function unrolled(cues: readonly Cue[]): readonly Cue[] {
  const added = cues.map((cue, k) => newLines(cue, cues[k - 1]));
  const repeats = added.filter((lines, k) => lines !== cues[k]).length;
  return repeats > 1 && repeats >= MIN_ROLLING_SHARE * cues.length ? added : cues;
}

/** Each cue is a paragraph, but a sentence that runs over several cues is one. */
function paragraphsOf(cues: readonly string[]): string[] {
  const paragraphs: string[] = [];
  let ending = '.';
  for (const text of cues.filter(Boolean)) {
    const goesOn = ENDS_OPEN.test(ending) || (!ENDS_SENTENCE.test(ending) && /^\p{Ll}/u.test(text));
    if (goesOn) paragraphs[paragraphs.length - 1] += `\n${text}`;
    else paragraphs.push(text);
    ending = text.slice(-4);
  }
  return paragraphs;
}

/** The readers of a subtitle format, from what reads its cues. */
export function subtitleReaders(readCues: (file: OpenFile) => Cue[]) {
  const textsOf = (file: OpenFile) => {
    const cues = readCues(file).map((cue) => cue.map((line) => line.trim()).filter(Boolean));
    return unrolled(cues.filter(({ length }) => length > 0)).map((cue) => cue.join('\n'));
  };
  return {
    readParagraphs: (file: OpenFile): string[] => paragraphsOf(textsOf(file)),
    async readLanguageColumns(file: OpenFile): Promise<[string[], string[]] | undefined> {
      if (!(await sortByLanguage(textsOf({ ...file, leaveOut: () => undefined })))) return undefined;
      const halves = await sortByLanguage(textsOf(file));
      return halves && [paragraphsOf(halves[0]), paragraphsOf(halves[1])];
    },
  };
}
