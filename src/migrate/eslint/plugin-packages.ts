// Which package the plugin under a prefix comes from. A flat configuration holds only the plugin's object.
import { createRequire } from 'node:module';
import { isPlaceholder } from '../placeholder.js';
import { valuesOf, type Setup, type Values } from '../setup.js';
import { packageName } from './legacy-reader.js';

/** Only CommonJS tells which modules have been loaded. */
function packagesExporting(plugin: Values): string[] {
  return Object.entries(createRequire(import.meta.url).cache).flatMap(([file, module]) => {
    const name = /^.*node_modules\/((?:@[^/]+\/)?[^/]*eslint-plugin[^/]*)/.exec(file.replaceAll('\\', '/'))?.[1];
    const exported = name === undefined ? {} : valuesOf(module?.exports);
    return name !== undefined && (exported.rules ?? valuesOf(exported.default).rules) === plugin.rules ? name : [];
  });
}

/** `registrations` are the `plugins` of a flat configuration's objects. Without one, a prefix names its package. */
export const pluginPackages =
  (registrations: readonly Values[]): NonNullable<Setup['pluginPackages']> =>
  (prefix) => {
    const registered = registrations.findLast((one) => one[prefix])?.[prefix];
    const plugin = isPlaceholder(registered) ? {} : valuesOf(registered);
    const loadedFrom = plugin.rules ? packagesExporting(plugin) : [];
    const { name } = valuesOf(plugin.meta);
    const stated = typeof name === 'string' && name.includes('eslint-plugin') ? [name] : [];
    return [...new Set([...loadedFrom, ...stated, packageName(prefix, 'eslint-plugin')])];
  };
