// Module hooks for configuration files. They touch only URLs that carry `MARK`, and pass it on to relative imports.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { decodeText } from '../syntax/encoding.js';

export const MARK = '?fastreact-config=';

interface Resolved {
  readonly url: string;
  readonly shortCircuit?: boolean;
}

interface Loaded {
  readonly format?: string | null;
  readonly source?: unknown;
  readonly shortCircuit?: boolean;
}

/** TypeScript lets `./a` and `./a.js` stand for `./a.ts`. */
function typeScriptFile(url: URL): URL | undefined {
  const stem = url.href.replace(/\.m?js$/, '');
  const candidates = [url.href, `${stem}.ts`, `${stem}.mts`, `${stem}.js`, `${stem}/index.ts`].map(
    (href) => new URL(href),
  );
  return candidates.find((candidate) => fs.statSync(candidate, { throwIfNoEntry: false })?.isFile());
}

// `next` is synchronous under `registerHooks` and asynchronous under `register`, so its result is only passed on.
export function resolve<Next>(
  specifier: string,
  context: { readonly parentURL?: string },
  next: (specifier: string) => Next,
): Next | Resolved {
  const { parentURL = '' } = context;
  if (!parentURL.includes(MARK) || !specifier.startsWith('.')) return next(specifier);
  const found = typeScriptFile(new URL(specifier, parentURL));
  return found ? { url: found.href + new URL(parentURL).search, shortCircuit: true } : next(specifier);
}

function stripTypes(text: string, filename: string): string {
  const swc = createRequire(import.meta.url)('@swc/core') as typeof import('@swc/core');
  const jsc = {
    parser: { syntax: 'typescript' },
    target: 'es2022',
    experimental: { keepImportAttributes: true },
  } as const;
  return swc.transformSync(text, { filename, swcrc: false, configFile: false, jsc }).code;
}

export function load<Next>(url: string, _context: unknown, next: (url: string) => Next): Next | Loaded {
  if (!url.includes(MARK)) return next(url);
  const file = fileURLToPath(url);
  if (!/\.m?[jt]s$/i.test(file)) return next(url);
  const { text, charset } = decodeText(fs.readFileSync(file));
  const typed = /ts$/i.test(file);
  const isModule = /^\s*(?:export\s|import\s)/m.test(text);
  if (!typed && !isModule && charset === 'utf-8') return next(url);
  const code = typed ? stripTypes(text, file) : text;
  return { format: isModule ? 'module' : 'commonjs', source: code, shortCircuit: true };
}
