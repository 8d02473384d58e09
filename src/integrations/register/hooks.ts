// Node's module hooks, in both of their forms.
import fs from 'node:fs';
import type { LoadFnOutput, LoadHook, ResolveFnOutput, ResolveHook, ResolveHookContext } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { compile, isOwnSource, type Compiled } from './compile.js';
import { handingOver } from './patch-require.js';
import { resolveAsBundler } from './resolve.js';

/** Throws Node's own error again where a bundler would find nothing either. */
function urlForBundler(specifier: string, { parentURL }: ResolveHookContext, error: unknown): string {
  const found = parentURL?.startsWith('file:') && resolveAsBundler(specifier, fileURLToPath(parentURL));
  if (!found) throw error;
  return pathToFileURL(found).href;
}

function compileUrl(url: string, by: 'import' | 'require'): Compiled | null {
  const filename = url.startsWith('file:') && fileURLToPath(url);
  return filename && isOwnSource(filename) ? compile(filename, by) : null;
}

/**
 * The URL of a `.js` or `.ts` file of the project that is imported by its path. Node runs such a file as CommonJS in a
 * package of `"type": "module"` only if it was a hook that resolved it.
 */
function ownUrl(specifier: string, { parentURL }: ResolveHookContext): string | null {
  const isPath = specifier.startsWith('file:') || (/^\.\.?\//.test(specifier) && parentURL?.startsWith('file:'));
  if (!isPath || !/^[^?#]*\.[jt]s$/.test(specifier)) return null;
  const file = fileURLToPath(new URL(specifier, parentURL));
  const exists = isOwnSource(file) && fs.statSync(file, { throwIfNoEntry: false })?.isFile();
  return exists ? pathToFileURL(fs.realpathSync(file)).href : null;
}

/** For `registerHooks`. They run in the program's own thread, for `import` and `require` alike. */
export const syncHooks = {
  resolve(
    specifier: string,
    context: ResolveHookContext,
    next: (specifier: string) => ResolveFnOutput,
  ): ResolveFnOutput {
    const url = context.conditions.includes('require') ? null : ownUrl(specifier, context);
    if (url) return { url, shortCircuit: true };
    try {
      return next(specifier);
    } catch (error) {
      return { url: urlForBundler(specifier, context, error), shortCircuit: true };
    }
  },
  load(url: string, { conditions }: { conditions: string[] }, next: (url: string) => LoadFnOutput): LoadFnOutput {
    const compiled = compileUrl(url, conditions.includes('require') ? 'require' : 'import');
    return compiled ? { ...compiled, shortCircuit: true } : next(url);
  },
};

// These two are for `register`. They run in a thread of their own, and only for `import`.

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    return next(urlForBundler(specifier, context, error), context);
  }
};

export const load: LoadHook = (url, context, next) => {
  const compiled = compileUrl(url, 'import');
  if (!compiled) return next(url, context);
  const { format, source } = compiled;
  return { format, source: format === 'module' ? source : handingOver(source), shortCircuit: true };
};
