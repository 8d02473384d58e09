// A package of the workspace may give TypeScript its sources, and the bundler what is built from them.
import { isInPackage } from '../file/installed.js';
import type { SourceFile } from '../file/source-file.js';
import { segmentsOf } from '../file/places.js';
import { type Modules } from '../modules/modules.js';

const BUNDLER_CONDITION = /^(?:\..*|default|import|require|module|node|browser|react-server)$/;
const EXTENSION = /(?:\/index)?(?:\.d)?(?:\.[cm]?[jt]sx?)?$/;

/** The paths in a field of a `package.json`, below the keys that `takes` accepts. */
function targetsIn(field: unknown, takes: (key: string) => boolean): string[] {
  if (typeof field === 'string') return [field];
  if (Array.isArray(field)) return field.flatMap((one) => targetsIn(one, takes));
  return Object.entries(field ?? {}).flatMap(([key, one]) => (takes(key) ? targetsIn(one, takes) : []));
}

/** Whether a target, which may have a `*`, names the path in its package. Extensions do not count. */
function names(target: string, path: string): boolean {
  const stem = (name: string): string => `/${name.replace(/^\.(?:\/|$)/, '')}`.replace(EXTENSION, '');
  const [before = '', after] = stem(target).split('*');
  return after === undefined ? stem(path) === before : stem(path).startsWith(before) && stem(path).endsWith(after);
}

/** Whether an import leads us to a package's sources, and the bundler to its build, which may have other directives. */
export function isBuiltBeforeUse(modules: Modules, file: SourceFile, specifier: string): boolean {
  const name = /^(?:@[^/]+\/)?\w[^/]*/.exec(specifier)?.[0];
  const path = name === undefined ? null : modules.pathOf(file, specifier);
  const folder = path && modules.project.installedPackage(file.filename, name as string)?.folder;
  if (!path || !folder || isInPackage(path) || !path.startsWith(folder)) return false;
  const { exports, module, main, types, typings } = modules.project.manifestOf(`${folder}/package.json`)?.fields ?? {};
  const leadsThere = (target: string): boolean => names(target, segmentsOf(path.slice(folder.length + 1)).join('/'));
  const bundled = targetsIn(exports ?? [module, main], (key) => BUNDLER_CONDITION.test(key));
  return (
    bundled.length > 0 &&
    !bundled.some(leadsThere) &&
    targetsIn(exports ?? [types, typings], () => true).some(leadsThere)
  );
}
