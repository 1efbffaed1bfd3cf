import { describeUnpaired, pairByKey } from '../../engine/documents/string-keys';
import { editProject } from '../project/history';
import { openDocument } from './change-documents';
import { originIn, setOrigin } from './slots';

/** Once both sides of the open document are files of a program's strings, their keys pair them. */
export function pairOpenStrings(): void {
  const document = openDocument();
  const [source, target] = [originIn(document, 'source'), originIn(document, 'target')];
  if (!source?.keys || !target?.keys) return;
  const strings = { source: source.keys, target: target.keys };
  const givenPairs = pairByKey(strings);
  const warnings = describeUnpaired(strings, givenPairs.length);
  if (givenPairs.length === 0) return setOrigin('target', { ...target, warnings: [...warnings, ...target.warnings] });
  editProject(
    ({ documents }) => ({ documents: documents.map((one) => (one === document ? { ...one, givenPairs } : one)) }),
    'Pair the strings by key',
  );
  setOrigin('bilingual', { files: [], format: source.format, encoding: null, warnings, keys: source.keys });
}
