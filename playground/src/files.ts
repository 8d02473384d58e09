// The files of the page's project. A name is a path from the project's root, such as `app/page.tsx`.
import { isSourceFile } from '../../src/disk/source-names.js';

export interface ProjectFile {
  readonly name: string;
  readonly code: string;
}

export const isManifest = (name: string): boolean => /(?:^|\/)package\.json$/.test(name);

/** Why a file cannot have this name beside those of the others, or null where it can. */
export function whyNotName(name: string, others: readonly string[]): string | null {
  if (name.includes('\\') || name.split('/').some((part) => /^\.{0,2}$/.test(part)))
    return 'Give a path from the root of the project, such as app/page.tsx.';
  if (!isSourceFile(name) && !isManifest(name)) return 'Name a JavaScript or TypeScript file, or a package.json.';
  const taken = others.find((other) => `${other}/`.startsWith(`${name}/`) || name.startsWith(`${other}/`));
  return taken === undefined ? null : `There is already a file ${taken}.`;
}

/** An absolute path without `.`, `..` and doubled slashes. */
export function normalized(path: string): string {
  const parts: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return `/${parts.join('/')}`;
}
