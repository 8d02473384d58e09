// Runs a project's own babel-plugin-react-compiler on one text, and collects the errors that it logs.
import { createRequire } from 'node:module';
import path from 'node:path';
import type { InstalledPackage, Project } from '../../analysis/file/project.js';
import {
  REACT_COMPILER,
  type CompilerAnswer,
  type CompilerError,
  type CompilerOptions,
} from '../../analysis/react/react-compiler.js';
import { isRecord } from '../../config/check-value.js';

interface Babel {
  transformSync(text: string, options: object): unknown;
}

interface Plugin {
  readonly default: unknown;
  parsePluginOptions?(options: object): unknown;
}

interface Position {
  readonly index?: number;
}

/** Generated code has a symbol for its location. */
type Location = { readonly start: Position; readonly end: Position } | symbol | null;

interface LoggedEvent {
  readonly kind: string;
  readonly detail?: {
    readonly category?: string;
    readonly reason: string;
    readonly description?: string | null;
    primaryLocation?(): Location;
  };
}

/** These would stop the compiler before it looks at memoization. Other rules report what they find. */
const EARLIER_CHECKS = {
  validateHooksUsage: false,
  validateNoSetStateInRender: false,
  validateRefAccessDuringRender: false,
};

/** Under pnpm, a project that does not list Babel itself has it only beside the package that runs it. */
const BABEL_USERS = ['@vitejs/plugin-react', '@rolldown/plugin-babel', 'babel-loader', 'expo'];

const loadedVersions = new Map<string, string | null>();

/** Watch mode and editors outlive an upgrade, after which Node's copy of the module is the wrong one. */
function load({ folder, version }: InstalledPackage, specifier: string): unknown {
  const require = createRequire(path.join(folder, 'package.json'));
  if (loadedVersions.has(folder) && loadedVersions.get(folder) !== version) {
    for (const file of Object.keys(require.cache))
      if (file.startsWith(folder + path.sep)) Reflect.deleteProperty(require.cache, file);
  }
  loadedVersions.set(folder, version);
  return require(specifier);
}

function loadBabel(project: Project, filename: string): Babel {
  let babel = project.installedPackage(filename, '@babel/core');
  for (const name of BABEL_USERS) {
    const user = babel ? null : project.installedPackage(filename, name);
    if (user) babel = project.installedPackage(path.join(user.folder, 'package.json'), '@babel/core');
  }
  if (babel) return load(babel, '@babel/core') as Babel;
  // Next.js runs the compiler with a copy of its own.
  const next = project.installedPackage(filename, 'next');
  if (next && project.kindOf(`${next.folder}/dist/compiled/babel/core.js`)) {
    return load(next, './dist/compiled/babel/core.js') as Babel;
  }
  throw new Error('@babel/core is not installed');
}

function syntaxOf(filename: string): string[] {
  if (/\.[cm]?ts$/.test(filename)) return ['typescript'];
  return ['jsx', filename.endsWith('.tsx') ? 'typescript' : 'flow'];
}

function errorIn({ kind, detail }: LoggedEvent): CompilerError | null {
  const location = kind === 'CompileError' ? detail?.primaryLocation?.() : null;
  if (!detail?.category || typeof location !== 'object' || location?.start.index === undefined) return null;
  const place = { start: location.start.index, end: location.end.index ?? location.start.index };
  return { category: detail.category, description: detail.description ?? detail.reason, place };
}

/** One line with no absolute path, since findings are cached and shared between checkouts. */
function causeOf(error: unknown, filename: string): string {
  const text = (error instanceof Error ? error.message : String(error)).replaceAll(`${filename}: `, '');
  const lines = text.split('\n').filter((line) => line.trim() !== '' && !/^Found \d+ error/.test(line));
  return (lines[0] ?? '')
    .replace(/^Error: /, '')
    .replace(/(?<![\w.@-])(?:[A-Z]:)?(?:[\\/][^\s\\/'"]+)+[\\/]/g, '')
    .replace(/[.:\s]+$/, '');
}

/** Null where the compiler is not installed. The look-ups put its version, and Babel's, into the project's record. */
export function askReactCompiler(
  project: Project,
  filename: string,
  text: string,
  given: CompilerOptions,
): CompilerAnswer | null {
  const installed = project.installedPackage(filename, REACT_COMPILER);
  if (!installed) return null;
  const errors: CompilerError[] = [];
  const environment = given.environment ?? {};
  const options = {
    eslintSuppressionRules: [],
    flowSuppressions: false,
    ...given,
    environment: isRecord(environment) ? { ...EARLIER_CHECKS, ...environment } : environment,
    noEmit: true,
    panicThreshold: 'none',
    logger: { logEvent: (_: unknown, event: LoggedEvent) => errors.push(...[errorIn(event) ?? []].flat()) },
  };
  try {
    const plugin = load(installed, './') as Plugin;
    try {
      plugin.parsePluginOptions?.(options);
    } catch (error) {
      return { kind: 'refused', cause: causeOf(error, filename) };
    }
    if (text === '') return { kind: 'compiled', errors };
    loadBabel(project, filename).transformSync(text, {
      filename,
      babelrc: false,
      configFile: false,
      browserslistConfigFile: false,
      inputSourceMap: false,
      code: false,
      highlightCode: false,
      sourceType: 'unambiguous',
      parserOpts: { errorRecovery: true, plugins: [...syntaxOf(filename), 'decorators-legacy'] },
      plugins: [[plugin.default, options]],
    });
    return { kind: 'compiled', errors };
  } catch (error) {
    return { kind: 'failed', cause: causeOf(error, filename) };
  }
}
