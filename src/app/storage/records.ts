/** How a project is cut into stored records, so that a change rewrites little. */
import { type Side, type Sides, SIDES } from '../../engine/model/sides';
import type { Project } from '../project/project';

export type Field = keyof Project;

/** A field of a project, a page of one of the glossary's lists, or a further page of a long text. */
export interface StoredRecord {
  readonly field: Field;
  readonly list?: string;
  readonly text?: readonly [document: number, side: Side];
  readonly value: unknown;
}

/** Pages sort after their field, and in their order. */
export type RecordKey = [id: string, field: string] | [id: string, field: string, list: string, page: number];

type Lists = Readonly<Record<string, readonly unknown[] | undefined>>;

/** Copying a glossary of 50,000 entries into storage would stall the page after every edit. */
const PAGE_LENGTH = 500;

function changedPages(items: readonly unknown[], stored: readonly unknown[] = []): [number, unknown[]][] {
  const count = items === stored ? 0 : Math.ceil(Math.max(items.length, stored.length) / PAGE_LENGTH);
  return [...Array(count).keys()].flatMap((page): [number, unknown[]][] => {
    const [now, then] = [items, stored].map((list) => list.slice(page * PAGE_LENGTH, (page + 1) * PAGE_LENGTH));
    return now.length === then.length && now.every((item, k) => item === then[k]) ? [] : [[page, now]];
  });
}

/** In characters. Storage copies and compresses a record in one go, which for a whole book would stall the page. */
const TEXT_PAGE_LENGTH = 500_000;

function documentRecords({ id, documents }: Project): [RecordKey, StoredRecord][] {
  const field = 'documents';
  const pageOf = (content: string, page: number) =>
    content.slice(page * TEXT_PAGE_LENGTH, (page + 1) * TEXT_PAGE_LENGTH);
  const further: [RecordKey, StoredRecord][] = [];
  const opened = documents.map((document, index) => {
    const shortened = { ...document };
    for (const side of SIDES) {
      const text = document[side];
      if (!text) continue;
      shortened[side] = { ...text, content: pageOf(text.content, 0) };
      for (let page = 1; page * TEXT_PAGE_LENGTH < text.content.length; page++)
        further.push([
          [id, field, `${index} ${side}`, page],
          { field, text: [index, side], value: pageOf(text.content, page) },
        ]);
    }
    return shortened;
  });
  return [[[id, field], { field, value: opened }], ...further];
}

/** The records to write for a field. `stored` is the glossary as storage has it, where that is known. */
export function recordsOf(project: Project, field: Field, stored?: Project['glossary']): [RecordKey, StoredRecord][] {
  if (field === 'documents') return documentRecords(project);
  if (field !== 'glossary') return [[[project.id, field], { field, value: project[field] }]];
  const pages = Object.entries(project.glossary).flatMap(([list, items]) =>
    changedPages(items, (stored as Lists | undefined)?.[list]).map(([page, value]): [RecordKey, StoredRecord] => [
      [project.id, field, list, page],
      { field, list, value },
    ]),
  );
  return [[[project.id, field], { field, value: {} }], ...pages];
}

/** The fields of a project, from its records in the order of their keys. */
export function joinRecords(records: readonly StoredRecord[]): Record<string, unknown> {
  const fields: Record<string, unknown> = {};
  for (const { field, list, text, value } of records) {
    if (text) (fields[field] as Sides<{ content: string }>[])[text[0]][text[1]].content += value as string;
    else if (list === undefined) fields[field] = value;
    else ((fields[field] as Record<string, unknown[]>)[list] ??= []).push(...(value as unknown[]));
  }
  return fields;
}
