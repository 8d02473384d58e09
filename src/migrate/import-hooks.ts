// A module hook that hands `import`s of packages to `Packages`, where it replaces them or they are not installed.
import fs from 'node:fs';
import { fileURLToPath } from 'node:url';
import { isInPackage } from '../analysis/file/installed.js';

/** The key of `globalThis` that holds `Packages.substitute`. */
export const SUBSTITUTE = 'fastreact.substitute';

/** These go through `Packages` even where they are installed. */
export const isIntercepted = (name: string): boolean =>
  /^(?:eslint-plugin-react(?:-hooks)?|@eslint\/eslintrc|@rushstack\/eslint-patch(?:\/.*)?)$/.test(name);

/** Only the project's own files may do without a package. In a package, a failing import may be a test for it. */
export const mayBeMissing = (name: string, importer: string): boolean =>
  /^[@\w][^:]*$/.test(name) && !isInPackage(importer);

export interface ResolveContext {
  readonly parentURL?: string;
  /** A set in some versions of Node. */
  readonly conditions: Iterable<string>;
}

export const isRequired = ({ conditions }: ResolveContext): boolean => [...conditions].includes('require');

interface Resolved {
  readonly url: string;
  readonly shortCircuit: true;
}

/** A module must name its exports before it runs, so this one exports every word that the importer has. */
function substituted(name: string, importer: string): Resolved {
  const words = new Set(fs.readFileSync(importer, 'utf8').match(/[a-zA-Z_$][\w$]*/g));
  const exports = [...words].filter((word) => word !== 'default' && word !== 'then');
  const source = [
    `const all = globalThis[Symbol.for("${SUBSTITUTE}")](${JSON.stringify(name)}, ${JSON.stringify(importer)});`,
    'export default all;',
    ...exports.map((word, i) => `const _${i} = all.${word}; export { _${i} as ${word} };`),
  ];
  return { url: `data:text/javascript,${encodeURIComponent(source.join('\n'))}`, shortCircuit: true };
}

// `next` is synchronous under `registerHooks` and asynchronous under `register`.
export function resolve(name: string, context: ResolveContext, next: (name: string) => unknown): unknown {
  const { parentURL } = context;
  if (!parentURL?.startsWith('file:') || isRequired(context)) return next(name);
  const importer = fileURLToPath(parentURL);
  if (isIntercepted(name)) return substituted(name, importer);
  const recover = (error: unknown): Resolved => {
    const { code, message } = error as NodeJS.ErrnoException;
    const isMissing = code === 'ERR_MODULE_NOT_FOUND' && message.startsWith('Cannot find package');
    if (isMissing && mayBeMissing(name, importer)) return substituted(name, importer);
    throw error;
  };
  try {
    const resolved = next(name);
    return resolved instanceof Promise ? resolved.catch(recover) : resolved;
  } catch (error) {
    return recover(error);
  }
}
