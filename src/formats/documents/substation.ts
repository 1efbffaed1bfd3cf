import type { OpenFile } from '../file';
import { subtitleReaders, type Cue } from './cues';

const USUAL_FIELDS = 'layer start end style name marginl marginr marginv effect text'.split(' ');
/** Between `{\p1}` and `{\p0}` stand the coordinates of a shape. */
const DRAWING = /\{[^{}]*\\p[1-9][^{}]*\}.*?(?:\{[^{}]*\\p0[^{}]*\}|$)/g;

const secondsOf = (time = '') => time.split(':').reduce((sum, part) => 60 * sum + (Number(part) || 0), 0);

/** SubStation Alpha (ASS and SSA), whose events may stand in any order, and again on other layers for a shadow. */
function readCues(file: OpenFile): Cue[] {
  let fields = USUAL_FIELDS;
  const events = new Map<string, { start: number; text: string }>();
  for (const [, kind, rest] of file.text.matchAll(/^(Format|Dialogue|Comment): *(.*)$/gm)) {
    const values = rest.split(',');
    if (kind === 'Comment') file.leaveOut('comment');
    else if (kind === 'Dialogue') {
      const start = secondsOf(values[fields.indexOf('start')]);
      const coded = values.slice(fields.length - 1).join(',');
      const text = coded
        .replace(DRAWING, '')
        .replace(/\{[^{}]*\}/g, '')
        .replaceAll('\\h', ' ');
      events.set(`${start} ${text}`, { start, text });
    } else if (/\btext\s*$/i.test(rest)) fields = values.map((name) => name.trim().toLowerCase());
  }
  return [...events.values()].sort((a, b) => a.start - b.start).map(({ text }) => text.split(/\\n/i));
}

export const { readParagraphs, readLanguageColumns } = subtitleReaders(readCues);
