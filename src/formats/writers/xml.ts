import { version } from '../../../package.json';
import { legalText } from './output';

export const TOOL = { name: 'Termwarp', version };

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const escape = (text: string) => legalText(text).replace(/[&<>"]/g, (character) => ENTITIES[character]);

/** Finished lines of XML. Text can only get into them through `element`, which escapes it. */
export interface Xml {
  readonly lines: readonly string[];
}

/** Holds text or other elements. Children that are undefined are left out. */
export function element(
  name: string,
  attributes: Record<string, string>,
  content: string | readonly (Xml | undefined)[],
): Xml {
  const start = [name, ...Object.entries(attributes).map(([key, value]) => `${key}="${escape(value)}"`)].join(' ');
  if (content.length === 0) return { lines: [`<${start}/>`] };
  if (typeof content === 'string') return { lines: [`<${start}>${escape(content)}</${name}>`] };
  const inner = content.flatMap((child) => child?.lines.map((line) => `  ${line}`) ?? []);
  return { lines: [`<${start}>`, ...inner, `</${name}>`] };
}

export const xmlDocument = (root: Xml): string => `<?xml version="1.0" encoding="UTF-8"?>\n${root.lines.join('\n')}\n`;
