// What git's own files say of ignoring, as git-config(1) and gitrepository-layout(5) lay them out. Starting git to ask
// it would slow every run, and git need not be installed.
import fs from 'node:fs';
import path from 'node:path';
import { realPath, relativePath } from '../../../config/folders.js';
import { PatternTree } from '../../../config/pattern-tree.js';
import { foldCase, gitGlobSteps } from './git-patterns.js';

export interface IgnoreSettings {
  /** The global excludes file and `info/exclude`. The later one wins. */
  readonly excludeFiles: readonly string[];
  readonly ignoreCase: boolean;
}

/** Empty where it is no regular file, or cannot be read. */
export function textOrNothing(file: string, flag: number = fs.constants.O_RDONLY): string {
  try {
    if (!fs.statSync(file, { throwIfNoEntry: false })?.isFile()) return '';
    const fd = fs.openSync(file, flag);
    try {
      return fs.readFileSync(fd, 'utf8');
    } finally {
      fs.closeSync(fd);
    }
  } catch {
    return '';
  }
}

/** A section's header, a variable with its value, or a comment. */
const ENTRY =
  /\[([\w.-]+)(?:[ \t]+"((?:\\.|[^"\\\n])*)")?\]|([a-z][a-z\d-]*)[ \t]*(?:=[ \t]*((?:\\\r?\n|\\.|"(?:\\[^]|[^"\\\n])*"|[^"\\#;\r\n])*))?|[#;].*/gi;

const ESCAPES: Readonly<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '\n': '', '\r\n': '' };
const MOST_INCLUDE_DEPTH = 10;

const unquoted = (value: string): string =>
  value.trimEnd().replace(/\\(\r\n|[^])|"/g, (_, next?: string) => (next === undefined ? '' : (ESCAPES[next] ?? next)));

const isTrue = (value: string | undefined): boolean => value !== undefined && !/^(?:false|no|off|0+|)$/i.test(value);

const home = (): string => process.env.HOME ?? process.env.USERPROFILE ?? path.sep;

const withHome = (name: string): string => name.replace(/^~(?=\/|$)/, () => home().replaceAll(path.sep, '/'));

const userFile = (name: string): string =>
  path.join(process.env.XDG_CONFIG_HOME || path.join(home(), '.config'), 'git', name);

function fits(glob: string, text: string, ignoreCase: boolean): boolean {
  const steps = gitGlobSteps(`./${glob.endsWith('/') ? `${glob}**` : glob}`, ignoreCase);
  const tree = new PatternTree<true>();
  if (steps) tree.root.add(steps, true);
  return tree.nodesAt(`./${ignoreCase ? foldCase(text) : text}`).some(({ values }) => values.length > 0);
}

/** Whether the condition of an `includeIf` in `file` holds. */
function holds(condition: string, file: string, gitFolder: string): boolean {
  const [, kind, pattern = ''] = /^(gitdir|gitdir\/i|onbranch):(.*)/.exec(condition) ?? [];
  if (kind === undefined) return false;
  if (kind === 'onbranch') {
    const branch = /^ref: refs\/heads\/(.*)/.exec(textOrNothing(path.join(gitFolder, 'HEAD')))?.[1];
    return branch !== undefined && fits(pattern, branch, false);
  }
  const fromRoot = (one: string): string => relativePath(path.parse(one).root, one);
  const named = withHome(pattern).replace(/^\.(?=\/)/, () => `/${fromRoot(path.dirname(realPath(file) ?? file))}`);
  const glob = path.isAbsolute(named) ? named.slice(path.parse(named).root.length) : `**/${named}`;
  return [gitFolder, realPath(gitFolder)].some((one) => one !== null && fits(glob, fromRoot(one), kind !== 'gitdir'));
}

/** Sets each variable of the file and of those that it includes, by its name in lower case. */
function readConfig(file: string, gitFolder: string, values: Map<string, string>, depth = 0): void {
  const text = textOrNothing(file);
  if (!/excludesfile|ignorecase|include|worktreeconfig/i.test(text) || depth > MOST_INCLUDE_DEPTH) return;
  let section = '';
  let subsection: string | undefined;
  for (const [, header, quoted, name, raw = 'true'] of text.matchAll(ENTRY)) {
    if (header) [section, subsection] = [header.toLowerCase(), quoted?.replace(/\\(.)/g, '$1')];
    if (!name) continue;
    const key = `${section}.${name.toLowerCase()}`;
    const value = unquoted(raw);
    if (subsection === undefined) values.set(key, value);
    const includes =
      subsection === undefined
        ? key === 'include.path'
        : key === 'includeif.path' && holds(subsection, file, gitFolder);
    if (includes) readConfig(path.resolve(path.dirname(file), withHome(value)), gitFolder, values, depth + 1);
  }
}

/** The system's and the user's. */
function outerConfigFiles(): string[] {
  const { GIT_CONFIG_NOSYSTEM, GIT_CONFIG_SYSTEM, GIT_CONFIG_GLOBAL, ProgramFiles } = process.env;
  const system = GIT_CONFIG_SYSTEM ?? (ProgramFiles ? path.join(ProgramFiles, 'Git/etc/gitconfig') : '/etc/gitconfig');
  const user =
    GIT_CONFIG_GLOBAL === undefined ? [userFile('config'), path.join(home(), '.gitconfig')] : [GIT_CONFIG_GLOBAL];
  return isTrue(GIT_CONFIG_NOSYSTEM) ? user : [system, ...user];
}

/** In a submodule or a linked work tree, `.git` is a file that names the folder. */
function gitFolderOf(top: string): string | null {
  const own = path.join(top, '.git');
  if (fs.existsSync(path.join(own, 'HEAD'))) return own;
  const named = /^gitdir: (.+)/.exec(textOrNothing(own))?.[1];
  return named === undefined ? null : path.resolve(top, named);
}

/** Null where the folder is not the top of a work tree. */
export function ignoreSettingsOf(top: string): IgnoreSettings | null {
  const gitFolder = gitFolderOf(top);
  if (gitFolder === null) return null;
  const common = path.resolve(gitFolder, textOrNothing(path.join(gitFolder, 'commondir')).trimEnd());
  const values = new Map<string, string>();
  for (const file of [...outerConfigFiles(), path.join(common, 'config')]) readConfig(file, gitFolder, values);
  if (isTrue(values.get('extensions.worktreeconfig')))
    readConfig(path.join(gitFolder, 'config.worktree'), gitFolder, values);
  const { env } = process;
  for (let i = 0; i < Number(env.GIT_CONFIG_COUNT) && env[`GIT_CONFIG_KEY_${i}`]; i++)
    values.set(String(env[`GIT_CONFIG_KEY_${i}`]).toLowerCase(), env[`GIT_CONFIG_VALUE_${i}`] ?? '');
  const global = values.get('core.excludesfile') ?? userFile('ignore');
  return {
    excludeFiles: [...(global ? [path.resolve(top, withHome(global))] : []), path.join(common, 'info', 'exclude')],
    ignoreCase: isTrue(values.get('core.ignorecase')),
  };
}
