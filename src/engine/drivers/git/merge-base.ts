import fs from 'node:fs';
import path from 'node:path';
import { UsageError } from '../../../config/usage-error.js';
import type { Repository } from './repository.js';

const SHALLOW =
  'This is a shallow clone: fetch the history of both branches (`fetch-depth: 0` in GitHub Actions, `GIT_DEPTH: 0` in GitLab CI).';

/** In two steps, because a suffix would become part of a name such as `:/text`. */
function commitOf(repository: Repository, ref: string): string | null {
  const object = ref.startsWith('-') ? null : repository.ask(['rev-parse', '--verify', '--quiet', ref]);
  if (!object || !/^[\da-f]+$/.test(object)) return null;
  return repository.ask(['rev-parse', '--verify', '--quiet', `${object}^{commit}`]);
}

function defaultBranch(repository: Repository): string | undefined {
  const names = ['main', 'master', repository.ask(['config', 'init.defaultBranch']) ?? []].flat();
  const refs = [
    ...['HEAD', ...names].map((name) => `refs/remotes/origin/${name}`),
    ...names.map((name) => `refs/heads/${name}`),
  ];
  return refs.find((ref) => commitOf(repository, ref));
}

/** The commit at which the current branch left `ref`, or the default branch where `ref` is empty. */
export function mergeBase(repository: Repository, ref: string, cwd: string): string {
  const fail = (problem: string, remedy: string): never => {
    const isShallow = repository.ask(['rev-parse', '--is-shallow-repository']) === 'true';
    throw new UsageError(`--changed: ${problem} ${isShallow ? SHALLOW : remedy}`);
  };
  const head =
    commitOf(repository, 'HEAD') ?? fail('This branch has no commit yet.', 'Lint all files, or use --staged.');
  const name = ref || (defaultBranch(repository) ?? fail('No default branch was found.', 'Name one: --changed <ref>.'));
  const other = commitOf(repository, name);
  if (other === null && fs.existsSync(path.resolve(cwd, name))) {
    throw new UsageError(
      `--changed takes a git ref, and "${name}" is a path. Write \`fastreact lint ${name} --changed\`.`,
    );
  }
  if (other === null) return fail(`"${name}" is not a branch, tag or commit.`, 'Check the name, or fetch it.');
  return (
    repository.ask(['merge-base', head, other]) ??
    fail(`HEAD and "${name}" have no commit in common.`, 'Name another ref.')
  );
}
