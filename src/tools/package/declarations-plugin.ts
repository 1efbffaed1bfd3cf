import { readFile } from 'node:fs/promises';
import ts from 'typescript';
import type { Plugin } from 'vite';

/** Writes the type declarations of one module, which must stand without any other. */
export function declarations(module: string, fileName: string): Plugin {
  return {
    name: 'declarations',
    async generateBundle() {
      const { outputText, diagnostics = [] } = ts.transpileDeclaration(await readFile(module, 'utf8'), {
        fileName: module,
        reportDiagnostics: true,
      });
      for (const { messageText } of diagnostics) this.error(ts.flattenDiagnosticMessageText(messageText, '\n'));
      if (/^import /m.test(outputText)) this.error(`An export of ${module} names a type from another module.`);
      this.emitFile({ type: 'asset', fileName, source: outputText });
    },
  };
}
