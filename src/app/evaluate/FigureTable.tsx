import type { Design } from '../../engine/evaluation/study';
import { type Column, formatCell, isNumeric, type Table } from '../../engine/evaluation/table';
import { Block } from './Block';

export type Languages = Pick<Design, 'sourceLanguage' | 'targetLanguage'>;

const classOf = (column: Column) => (isNumeric(column) ? 'number' : undefined);

/** `languages` is for tables that quote terms or translations. */
export function FigureTable({ table, languages }: { readonly table: Table; readonly languages?: Languages }) {
  const { title, note, columns, rows } = table;
  const languageOf = ({ kind }: Column) =>
    kind === 'source' || kind === 'target' ? languages?.[`${kind}Language`] : undefined;
  return (
    <Block title={title} note={note}>
      <table className="table" aria-label={title}>
        <thead>
          <tr>
            {columns.map((column, k) => (
              <th key={k} scope="col" className={classOf(column)}>
                {column.label}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row, index) => (
            <tr key={index}>
              {columns.map((column, k) => (
                <td key={k} className={classOf(column)}>
                  <bdi lang={languageOf(column)}>{formatCell(row[k], column)}</bdi>
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Block>
  );
}
