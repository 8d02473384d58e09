import type { LintedFile } from '../engine/file/linted-file.js';
import { sourceTypeOf } from './estree/program.js';
import type { EsNode } from './estree/types.js';
import type { SourceCode } from './source-code/source-code.js';

/** What the `context` of each rule inherits, for one file. `currentNode` is the one that a listener has been given. */
export function fileContext(file: LintedFile, sourceCode: SourceCode, currentNode: () => EsNode): object {
  const { filename } = file;
  const sourceType = sourceTypeOf(filename);
  const parserOptions = { ecmaVersion: 2026, sourceType, ecmaFeatures: { jsx: !/\.[cm]?ts$/.test(filename) } };
  const globals = Object.fromEntries(Array.from(file.globals, (name) => [name, 'readonly']));
  const parser = { meta: { name: 'fastreact' } };
  return {
    filename,
    physicalFilename: filename,
    sourceCode,
    settings: file.settings.shared,
    languageOptions: { ecmaVersion: parserOptions.ecmaVersion, sourceType, globals, parser, parserOptions },
    // ESLint 10 has dropped the rest, but many rules are older.
    parserOptions,
    parserServices: sourceCode.parserServices,
    getFilename: () => filename,
    getPhysicalFilename: () => filename,
    getSourceCode: () => sourceCode,
    getScope: () => sourceCode.getScope(currentNode()),
    getAncestors: () => sourceCode.getAncestors(currentNode()),
    getDeclaredVariables: (node: EsNode) => sourceCode.getDeclaredVariables(node),
    markVariableAsUsed: (name: string) => sourceCode.markVariableAsUsed(name, currentNode()),
  };
}
