import { useProject } from '../project/project';
import { Text } from '../ui/Text';
import { ColumnsButton } from '../texts/ColumnsButton';
import { EncodingSelect } from '../texts/slot-parts';
import { useLastImport } from './import-files';

/** What came of the last import, and the ways to read its file otherwise, for as long as nothing was changed since. */
export function ImportNotice() {
  const last = useLastImport();
  const isLatest = useProject((project) => project.glossary.entries === last?.after.entries);
  if (!last || !isLatest) return null;
  const { summary, example } = last;
  return (
    <div className="row wrap">
      <p role="status">
        <bdi>{summary}</bdi>
        {example && (
          <span className="muted">
            {' '}
            The file begins with <Text side="source">{example.source}</Text> →{' '}
            <Text side="target">{example.target}</Text>
          </span>
        )}
      </p>
      <EncodingSelect slot="glossary" />
      <ColumnsButton slot="glossary" />
    </div>
  );
}
