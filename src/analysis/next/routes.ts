// Which page a URL leads to. Only the folders along that URL are read, so a new route elsewhere changes no result.
import type { Project } from '../file/project.js';

export interface RouteFolders {
  readonly pages: readonly string[];
  readonly app: readonly string[];
}

/** A handler answers a request itself, so the router cannot navigate to it. */
type Match = 'page' | 'handler' | null;

const ENDING = /\.[jt]sx?$/;
/** A link to a folder may lead in a circle. */
const DEEPEST = 32;

/** Route groups and slots add nothing to the URL. */
const isInvisible = (name: string): boolean => /^(?:\([^.].*\)|@.*)$/.test(name);

/** How many of the segments a file or folder of that name stands for; null where it does not fit. */
function segmentsTaken(name: string, segments: readonly string[]): number | null {
  const [first] = segments;
  if (!name.startsWith('[')) return name === first && !name.startsWith('_') ? 1 : null;
  // With a dot, it is more likely a file in `public/`.
  if (segments.some((segment) => segment.includes('.'))) return null;
  if (name.startsWith('[[...')) return segments.length;
  return first === undefined ? null : name.startsWith('[...') ? segments.length : 1;
}

/** Next.js tries plain names first, then `[id]`, then `[...all]`. */
const rank = (name: string): number => Number(name.startsWith('[')) + Number(name.includes('[...'));

/** `names` are the entries that may stand for segments. */
function firstMatch(
  names: readonly string[],
  segments: readonly string[],
  into: (name: string, rest: readonly string[]) => Match,
): Match {
  for (const name of names.toSorted((a, b) => rank(a) - rank(b))) {
    const taken = isInvisible(name) ? 0 : segmentsTaken(name, segments);
    const match = taken === null ? null : into(name, segments.slice(taken));
    if (match) return match;
  }
  return null;
}

function contentsOf(project: Project, folder: string): { files: string[]; folders: string[] } {
  const entries = project.entriesOf(folder);
  return {
    files: entries
      .filter(({ name, isFolder }) => !isFolder && ENDING.test(name))
      .map(({ name }) => name.replace(ENDING, '')),
    folders: entries.filter(({ isFolder }) => isFolder).map(({ name }) => name),
  };
}

function matchInPages(project: Project, folder: string, segments: readonly string[], depth = 0): Match {
  const { files, folders } = contentsOf(project, folder);
  if (segments.length === 0 && files.includes('index')) return 'page';
  return firstMatch([...files, ...folders], segments, (name, rest) => {
    if (rest.length === 0 && files.includes(name)) return 'page';
    return folders.includes(name) && depth < DEEPEST
      ? matchInPages(project, `${folder}/${name}`, rest, depth + 1)
      : null;
  });
}

function matchInApp(project: Project, folder: string, segments: readonly string[], depth = 0): Match {
  const { files, folders } = contentsOf(project, folder);
  if (segments.length === 0 && files.includes('route')) return 'handler';
  if (segments.length === 0 && files.includes('page')) return 'page';
  if (depth >= DEEPEST) return null;
  return firstMatch(folders, segments, (name, rest) => matchInApp(project, `${folder}/${name}`, rest, depth + 1));
}

/** Whether a path such as `/shop/1` is that of a page. */
export function isPagePath(project: Project, { pages, app }: RouteFolders, path: string): boolean {
  const segments = path.split('/').filter(Boolean);
  const inPages = pages.some((folder) => matchInPages(project, folder, segments) !== null);
  const inApp = app.map((folder) => matchInApp(project, folder, segments));
  if (inApp.includes('handler') || (inPages && segments[0] === 'api')) return false;
  return inPages || inApp.includes('page');
}
