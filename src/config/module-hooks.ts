// Module hooks for configuration files. They touch only URLs that carry `MARK`, and pass it on to the
// project's own files that those import.
import fs from 'node:fs';
import { isBuiltin } from 'node:module';
import { fileURLToPath } from 'node:url';
import { isInPackage } from '../analysis/file/installed.js';
import { loadSwcCore } from '../runtime/swc-core.js';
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
export function candidatesFor({ href }: URL): URL[] {
  const stem = href.replace(/\.m?js$/, '');
  return [href, `${stem}.ts`, `${stem}.mts`, `${stem}.js`, `${stem}/index.ts`].map((one) => new URL(one));
}

/** Whether an import of a package may lead to the project's own code: a workspace's package, or a `#name`. */
export const mayBeOwn = (specifier: string): boolean => !isBuiltin(specifier) && !/^fastreact(\/|$)/.test(specifier);

export const hasExport = (text: string): boolean => /^\s*export[\s{]|[;}]\s*export\s+default\b/m.test(text);

// `next` is synchronous under `registerHooks` and asynchronous under `register`.
export function resolve(
  specifier: string,
  context: { readonly parentURL?: string },
  next: (specifier: string) => Resolved | Promise<Resolved>,
): Resolved | Promise<Resolved> {
  const { parentURL = '' } = context;
  if (!parentURL.includes(MARK) || !mayBeOwn(specifier)) return next(specifier);
  const { search } = new URL(parentURL);
  const candidates = specifier.startsWith('.') ? candidatesFor(new URL(specifier, parentURL)) : [];
  const found = candidates.find((candidate) => fs.statSync(candidate, { throwIfNoEntry: false })?.isFile());
  if (found) return { url: found.href + search, shortCircuit: true };
  const marked = (resolved: Resolved): Resolved =>
    /^file:[^?#]*$/.test(resolved.url) && !isInPackage(resolved.url)
      ? { ...resolved, url: resolved.url + search }
      : resolved;
  const resolved = next(specifier);
  return 'then' in resolved ? resolved.then(marked) : marked(resolved);
}

function stripTypes(text: string, filename: string): string {
  const jsc = {
    parser: { syntax: 'typescript' },
    target: 'es2022',
    experimental: { keepImportAttributes: true },
  } as const;
  return loadSwcCore().transformSync(text, { filename, swcrc: false, configFile: false, jsc }).code;
}

export function load<Next>(url: string, _context: unknown, next: (url: string) => Next): Next | Loaded {
  if (!url.includes(MARK)) return next(url);
  const file = fileURLToPath(url);
  if (!/\.m?[jt]s$/i.test(file)) return next(url);
  const { text, charset } = decodeText(fs.readFileSync(file));
  const typed = /ts$/i.test(file);
  const isModule = hasExport(text) || /^\s*import\s/m.test(text);
  if (!typed && !isModule && charset === 'utf-8') return next(url);
  const code = typed ? stripTypes(text, file) : text;
  return { format: isModule ? 'module' : 'commonjs', source: code, shortCircuit: true };
}
