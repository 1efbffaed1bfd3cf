/** How a project is cut into stored records, so that a change rewrites little. */
import type { Project } from '../project/project';

export type Field = keyof Project;

/** A field of a project, or a page of one of the glossary's lists. */
export interface StoredRecord {
  readonly field: Field;
  readonly list?: string;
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

/** The records to write for a field. `stored` is the glossary as storage has it, where that is known. */
export function recordsOf(project: Project, field: Field, stored?: Project['glossary']): [RecordKey, StoredRecord][] {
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
  for (const { field, list, value } of records) {
    if (list === undefined) fields[field] = value;
    else ((fields[field] as Record<string, unknown[]>)[list] ??= []).push(...(value as unknown[]));
  }
  return fields;
}
