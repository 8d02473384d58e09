import path from 'node:path';
import { checkoutRoot } from '../../../config/folders.js';
import { caseOnDisk, realSpelling } from '../../../config/path-spelling.js';
import { UsageError } from '../../../config/usage-error.js';

interface Answer {
  readonly status: number | null;
  readonly stdout: Buffer;
  readonly stderr: Buffer;
}

function spawnGit(cwd: string, args: readonly string[], input?: Uint8Array | string): Answer {
  // Each run with a baseline loads this file, and few of them start git.
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { error, ...answer } = spawnSync('git', args, { cwd, input, maxBuffer: Infinity, windowsHide: true });
  // A git that fails before it has read its input says why itself.
  if (error && answer.status === null) throw new UsageError(`git cannot be run: ${error.message}.`);
  return answer;
}

const complaintOf = ({ stderr }: Answer): string =>
  stderr
    .toString()
    .trim()
    .replace(/^(?:fatal|error): /, '');

/** One entry of a diff. */
export interface Difference {
  /** Absolute. */
  readonly file: string;
  /** As git spells it: from the top, and perhaps in another case than the disk has. */
  readonly name: string;
  /** `A` is added, `D` deleted and `U` unmerged. A rename is a deletion and an addition. */
  readonly status: string;
  /** The mode and the object of the newer side. */
  readonly mode: string;
  readonly object: string;
}

export interface IndexEntry {
  readonly mode: string;
  readonly object: string;
  readonly 'assume-unchanged': boolean;
  readonly 'skip-worktree': boolean;
}

/** Runs git, without a shell, in the top folder of a work tree. Callers pass no user's text that may start with `-`. */
export class Repository {
  readonly root: string;

  /** `flag` is what needs the repository, for the error where there is none. */
  constructor(cwd: string, flag: string) {
    // In a hook of a linked work tree `GIT_DIR` is set, and git then takes the folder that it runs in for the top.
    const answer = spawnGit(checkoutRoot(cwd), ['rev-parse', '--show-toplevel']);
    if (answer.status !== 0) throw new UsageError(`${flag} needs a git repository. git says: ${complaintOf(answer)}`);
    this.root = realSpelling(path.resolve(answer.stdout.toString().replace(/\n$/, '')));
  }

  /** The absolute path for a name that git gives, as a search of the work tree spells it. */
  fileOf(name: string): string {
    return caseOnDisk(path.resolve(this.root, name));
  }

  run(args: readonly string[], input?: Uint8Array | string): Buffer {
    const answer = spawnGit(this.root, args, input);
    if (answer.status !== 0) throw new UsageError(`git ${args[0]} failed: ${complaintOf(answer)}`);
    return answer.stdout;
  }

  /** Null where git fails. */
  attempt(args: readonly string[]): Buffer | null {
    const { status, stdout } = spawnGit(this.root, args);
    return status === 0 ? stdout : null;
  }

  /** The one line that git answers; null where it fails. */
  ask(args: readonly string[]): string | null {
    return this.attempt(args)?.toString().trim() ?? null;
  }

  /** The fields of an answer to `-z`. */
  fields(args: readonly string[]): string[] {
    return this.run(args).toString().split('\0').slice(0, -1);
  }

  /** `against` is `--cached`, or the id of a commit to compare the work tree with. */
  diff(against: string): Difference[] {
    const fields = this.fields(['diff', '--raw', '-z', '--no-abbrev', '--no-renames', '--no-color', against, '--']);
    return Array.from({ length: fields.length / 2 }, (_, i) => {
      const [, mode = '', , object = '', status = ''] = (fields[2 * i] as string).split(' ');
      const name = fields[2 * i + 1] as string;
      return { file: this.fileOf(name), name, status, mode, object };
    });
  }

  /** By name. */
  indexEntries(): Map<string, IndexEntry> {
    // Each is `<tag> <mode> <object> <stage>`, a tab and the name.
    const entries = this.fields(['ls-files', '-z', '-v', '--stage']).map((line): [string, IndexEntry] => {
      const [tag = '', mode = '', object = ''] = line.split(' ', 3);
      const flags = { 'assume-unchanged': tag !== tag.toUpperCase(), 'skip-worktree': tag.toUpperCase() === 'S' };
      return [line.slice(line.indexOf('\t') + 1), { mode, object, ...flags }];
    });
    return new Map(entries);
  }
}
