import { refuse, type KeyedString, type OpenFile } from '../file';
import { checkDepth } from '../limits';
import { languageCoded } from '../records/language-names';

/** Browser extensions and FormatJS wrap each string in an object, beside a note for its translator. */
const MESSAGE_FIELDS = ['message', 'defaultMessage'];
const NOTE_FIELDS = ['description', 'placeholders', 'id'];

/** Flutter's notes, and the address of a schema. */
const NOTE_KEY = /^(@|\$schema$)/;

type Tree = Record<string, unknown>;

const isTree = (value: unknown): value is Tree => typeof value === 'object' && value !== null;

function parse(file: OpenFile): unknown {
  try {
    return JSON.parse(file.text);
  } catch {
    throw refuse(file, 'is damaged or cut off: it is not valid JSON');
  }
}

/** Some files put everything under the code of their language. */
function withoutLanguageKey(root: unknown): unknown {
  const branches = isTree(root) ? Object.entries(root) : [];
  return branches.length === 1 && languageCoded(branches[0][0]) && isTree(branches[0][1]) ? branches[0][1] : root;
}

/** An item of a list goes by its id, if it has one. */
function branchesOf(tree: Tree): [string, unknown][] {
  if (!Array.isArray(tree)) return Object.entries(tree);
  return tree.map((item: unknown, k) => {
    const idField = isTree(item) ? ['id', 'key'].find((field) => field in item) : undefined;
    if (!isTree(item) || !idField) return [String(k), item];
    const { [idField]: id, ...rest } = item;
    return [String(id), rest];
  });
}

/** Flat or nested. `{ "a": { "b": … } }` and `{ "a.b": … }` have the same key. */
export function readStrings(file: OpenFile): KeyedString[] {
  const strings: KeyedString[] = [];
  function visit(value: unknown, path: readonly string[]): void {
    checkDepth(file.name, path.length);
    if (typeof value === 'string') strings.push({ key: path.join('.'), text: value });
    if (!isTree(value)) return;
    const message = MESSAGE_FIELDS.find((field) => typeof value[field] === 'string');
    const isWrapped = message && Object.keys(value).every((field) => field === message || NOTE_FIELDS.includes(field));
    if (isWrapped && path.length > 0) {
      file.leaveOut('comment', Number('description' in value));
      return visit(value[message], path);
    }
    for (const [key, branch] of branchesOf(value))
      if (NOTE_KEY.test(key)) file.leaveOut('comment');
      else visit(branch, [...path, key]);
  }
  visit(withoutLanguageKey(parse(file)), []);
  return strings;
}
