// V8 takes about 40 ms to read each megabyte of code, used or not, so the command loads its code in parts. esbuild splits
// only ES modules, whose loader is slow to start and cannot be called in the middle of a file. So its parts become CommonJS.
import fs from 'node:fs';
import path from 'node:path';
import { build, transform, type BuildOptions, type Metafile, type Plugin } from 'esbuild';

/**
 * esbuild makes a part for each set of entry points that share code. Here each module that is imported on demand also
 * imports the main one, so all that the main one needs stays in one part.
 */
export const mainInOnePart = (main: string): Plugin => ({
  name: 'main-in-one-part',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^\..*\.js$/ }, ({ path: specifier, kind, resolveDir }) =>
      kind === 'dynamic-import'
        ? { path: path.relative('.', path.join(resolveDir, specifier)).replaceAll(path.sep, '/'), namespace: 'later' }
        : null,
    );
    onLoad({ filter: /./, namespace: 'later' }, ({ path: file }) => {
      const hasDefault = /^export default /m.test(fs.readFileSync(file.replace(/js$/, 'ts'), 'utf8'));
      const exports = `export * from './${file}'; ${hasDefault ? `export { default } from './${file}';` : ''}`;
      return { contents: `import './${main}'; ${exports}`, resolveDir: '.' };
    });
  },
});

/**
 * esbuild would call a getter at each use of an import. No part imports one that imports it, and no module exports a
 * variable, so the values can be taken once.
 */
const withPlainImports = (code: string): string =>
  code.replace(
    /^import \{([^}]*)\} from ("\.\/[^"]+");$/gm,
    (_, names: string, file: string) => `var {${names.replaceAll(' as ', ': ')}} = require(${file});`,
  );

/** Any other `import()`, such as that of a configuration, stays as it is. */
const withLaterParts = (code: string): string =>
  code.replace(/\bimport\(("\.\/[^"]+\.cjs")\)/g, 'Promise.resolve().then(() => require($1))');

function checkExports({ inputs }: Metafile): void {
  const file = Object.keys(inputs).find(
    (input) => input.startsWith('src/') && /^export (let|var) /m.test(fs.readFileSync(input, 'utf8')),
  );
  if (file) throw new Error(`${file} exports a variable, whose changes the command's other parts would not see.`);
}

/** ASCII is quicker to read. esbuild escapes all else but in regular expressions and comments. */
const escapeToAscii = (code: string): string =>
  code.replace(/[\x80-\uffff]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

/** Writes a `.cjs` file for each entry point, and parts whose names start with `prefix`. */
export async function buildInParts(prefix: string, options: BuildOptions): Promise<{ metafile: Metafile }> {
  const { outputFiles, metafile } = await build({
    ...options,
    format: 'esm',
    splitting: true,
    chunkNames: `${prefix}-[name]-[hash]`,
    outExtension: { '.js': '.cjs' },
    metafile: true,
    write: false,
  });
  checkExports(metafile);
  for (const { path: file, text } of outputFiles) {
    const { code } = await transform(withLaterParts(withPlainImports(text)), {
      format: 'cjs',
      platform: 'node',
      target: options.target,
      banner: '"use strict";',
    });
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, escapeToAscii(code));
  }
  return { metafile };
}
