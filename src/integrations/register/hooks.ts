// Node's hooks for ES modules. They run in a thread of their own.
import type { LoadHook, ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile, isOwnSource } from './compile.js';
import { resolveAsBundler } from './resolve.js';

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    const { parentURL } = context;
    const found = parentURL?.startsWith('file:') && resolveAsBundler(specifier, fileURLToPath(parentURL));
    if (!found) throw error;
    return next(pathToFileURL(found).href, context);
  }
};

/**
 * CommonJS that comes from a hook gets a lesser `require`, so it hands over to the real loader at once. Its text still
 * follows, because Node reads the names of its exports there.
 */
const HAND_OVER = `return require('node:module')._extensions['.js'](module, __filename);\n`;

export const load: LoadHook = (url, context, next) => {
  const filename = url.startsWith('file:') && fileURLToPath(url);
  const compiled = filename && isOwnSource(filename) && compile(filename, 'import');
  if (!compiled) return next(url, context);
  const { format, source } = compiled;
  return { format, source: format === 'module' ? source : HAND_OVER + source.replace(/^#!/, '//'), shortCircuit: true };
};
