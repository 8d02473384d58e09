// Under Yarn's Plug'n'Play there is no `node_modules`. Its API says where each package lies.
import module from 'node:module';
import path from 'node:path';

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null;
}

const INSTALLED = 'node_modules/';
const IS_IN_USE = process.versions.pnp !== undefined;

const apiFor = (folder: string): PnpApi | null =>
  (module as { findPnpApi?: (path: string) => PnpApi | null }).findPnpApi?.(folder + path.sep) ?? null;

/**
 * The folder that a path such as `node_modules/react` stands for, seen from a folder; null where that package is out of
 * reach. Undefined for any other path, and where Plug'n'Play is not in use.
 */
export function packageInPnp(folder: string, name: string): string | null | undefined {
  const api = IS_IN_USE && name.startsWith(INSTALLED) ? apiFor(folder) : null;
  if (!api) return undefined;
  try {
    const manifest = api.resolveToUnqualified(`${name.slice(INSTALLED.length)}/package.json`, folder + path.sep);
    return manifest && path.dirname(manifest);
  } catch {
    return null;
  }
}
