import type { OpenFile } from '../file';
import { paragraphsIn } from './blocks';
import { subtitleReaders, type Cue } from './cues';
import { htmlBlocks } from './html';

const TIMING = /^\s*[\d:.,]{5,15}\s*-->/;
/** Positioning codes such as {\an8}, and the timestamps of karaoke cues. */
const CODES = /\{\\[^{}]*\}|<[\d:.]+>/g;

/** SRT and WebVTT. */
function readCues(file: OpenFile): Cue[] {
  const lines = file.text.split('\n');
  const cues: string[][] = [];
  let isInCue = false;
  lines.forEach((line, k) => {
    const isCounter = /^\s*\d+\s*$/.test(line) && TIMING.test(lines[k + 1] ?? '');
    if (TIMING.test(line)) {
      cues.push([]);
      isInCue = true;
    } else if (!line.trim()) isInCue &&= cues[cues.length - 1].length === 0;
    else if (isInCue && !isCounter) cues[cues.length - 1].push(line);
    else if (/^NOTE\b/.test(line)) file.leaveOut('comment');
  });
  return cues.map((cue) =>
    paragraphsIn(htmlBlocks(file, cue.join('\n').replace(CODES, '')))
      .join('\n')
      .split('\n'),
  );
}

export const { readParagraphs, readLanguageColumns } = subtitleReaders(readCues);
