import type { TestFile } from './workbench';

const term = (text: string, status = 'preferred') =>
  `<tig><term>${text}</term><termNote type="administrativeStatus">${status}Term-admn-sts</termNote></tig>`;

/** A client's TBX file. Each English term has its Japanese translation, and then those that are forbidden. */
export function termbase(name: string, entries: Record<string, string[]>): TestFile {
  const body = Object.entries(entries).map(([english, [preferred, ...forbidden]]) => {
    const japanese = term(preferred) + forbidden.map((text) => term(text, 'deprecated')).join('');
    return `<termEntry><langSet xml:lang="en">${term(english)}</langSet><langSet xml:lang="ja">${japanese}</langSet></termEntry>`;
  });
  return { name, content: `<martif type="TBX" xml:lang="en"><text><body>${body.join('')}</body></text></martif>` };
}
