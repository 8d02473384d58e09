// The versions that the lock files of npm, pnpm, Yarn and Bun hold. Patterns read them, since parsing takes far longer.

export const LOCK_FILE_NAMES: readonly string[] = [
  'package-lock.json',
  'npm-shrinkwrap.json',
  'pnpm-lock.yaml',
  'yarn.lock',
  'bun.lock',
];

const literal = (text: string): string => text.replace(/[^\w@/]/g, '\\$&');

const VERSION = String.raw`(\d+\.\d+\.\d+[\w.+-]*)`;

/** Yarn lists the ranges that lead to a version in one line, and the version in the next. */
const yarnEntry = (range: string): string =>
  String.raw`^(?:\S.*, )?"?${range}"?(?:, .*)?:\r?\n  version:? "?${VERSION}`;

/** Every version of a package in a lock file's text. */
export function lockedVersions(text: string, name: string): Set<string> {
  const quoted = literal(name);
  const forms = [
    String.raw`(?:"|node_modules/)${quoted}": \{\s*"version": "${VERSION}`,
    String.raw`(?:^  '?/?|\[")${quoted}[@/]${VERSION}`,
    yarnEntry(`${quoted}@[^,\\n]*`),
  ];
  const found = [...text.matchAll(new RegExp(forms.join('|'), 'gm'))];
  return new Set(found.map(([, ...versions]) => versions.join('')));
}

/** The version that a `yarn.lock` gives to one range of a package. */
export const yarnVersion = (text: string, name: string, range: string): string | null =>
  new RegExp(yarnEntry(`${literal(name)}@(?:npm:)?${literal(range)}`), 'm').exec(text)?.[1] ?? null;
