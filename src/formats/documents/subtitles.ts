import type { OpenFile } from '../file';
import { htmlParagraphs } from './html';

const TIMING = /^\s*[\d:.,]{5,15}\s*-->/;
/** Positioning codes such as {\an8}, and the timestamps of karaoke cues. */
const CODES = /\{\\[^{}]*\}|<[\d:.]+>/g;
const ENDS_SENTENCE = /[.!?。！？♪]["'”’»」)\]]*$/u;
const ENDS_OPEN = /[,、，]$/u;

function cuesOf(text: string): string[] {
  const lines = text.split('\n');
  const cues: string[][] = [];
  let isInCue = false;
  lines.forEach((line, k) => {
    const isCounter = /^\s*\d+\s*$/.test(line) && TIMING.test(lines[k + 1] ?? '');
    if (TIMING.test(line)) {
      cues.push([]);
      isInCue = true;
    } else if (!line.trim()) isInCue &&= cues[cues.length - 1].length === 0;
    else if (isInCue && !isCounter) cues[cues.length - 1].push(line);
  });
  return cues.map((cue) => cue.join('\n'));
}

/** SRT and WebVTT. Each cue is a paragraph, but a sentence that runs over several cues is one. */
export function readParagraphs(file: OpenFile): string[] {
  const paragraphs: string[] = [];
  let ending = '.';
  for (const cue of cuesOf(file.text)) {
    const text = htmlParagraphs(file, cue.replace(CODES, '')).join(' ').trim();
    if (!text) continue;
    const goesOn = ENDS_OPEN.test(ending) || (!ENDS_SENTENCE.test(ending) && /^\p{Ll}/u.test(text));
    if (goesOn) paragraphs[paragraphs.length - 1] += `\n${text}`;
    else paragraphs.push(text);
    ending = text.slice(-4);
  }
  return paragraphs;
}
