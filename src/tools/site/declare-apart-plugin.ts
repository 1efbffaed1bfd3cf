import { type ESTree, parseSync, type Plugin, Visitor } from 'vite';

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

function editOf(code: string, { id, init, start, end }: ESTree.VariableDeclarator): Edit | undefined {
  if (id.type !== 'ArrayPattern' || init?.type !== 'ArrayExpression') return undefined;
  if (id.elements.length !== init.elements.length || id.elements.length === 0) return undefined;
  const parts: string[] = [];
  for (const [k, name] of id.elements.entries()) {
    const value = init.elements[k];
    if (name?.type !== 'Identifier' || !value || value.type === 'SpreadElement') return undefined;
    parts.push(`${name.name} = ${code.slice(value.start, value.end)}`);
  }
  return { start, end, text: parts.join(', ') };
}

/** Rewrites `const [a, b] = [x, y]` as `const a = x, b = y`. */
export function withDeclarationsApart(code: string): string {
  const edits: Edit[] = [];
  new Visitor({
    VariableDeclarator(node) {
      const edit = editOf(code, node);
      if (edit && edit.start >= (edits.at(-1)?.end ?? 0)) edits.push(edit);
    },
  }).visit(parseSync('module.js', code).program);
  return edits.reduceRight((rest, { start, end, text }) => rest.slice(0, start) + text + rest.slice(end), code);
}

/** V8 runs an iterator for each such declaration, and takes long to optimise it away, on every thread anew. */
export const declareApart = (): Plugin => ({
  name: 'declare-apart',
  enforce: 'post',
  transform: {
    filter: { id: /\/src\/(?:engine|formats)\/.*\.ts$/, code: '] = [' },
    handler: (code) => ({ code: withDeclarationsApart(code), map: null }),
  },
});
