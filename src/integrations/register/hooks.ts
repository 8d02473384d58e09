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

export const load: LoadHook = (url, context, next) => {
  const filename = url.startsWith('file:') && fileURLToPath(url);
  const compiled = filename && isOwnSource(filename) && compile(filename);
  return compiled ? { ...compiled, shortCircuit: true } : next(url, context);
};
