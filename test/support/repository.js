import { execFileSync } from 'node:child_process';
import os from 'node:os';
import { project } from './project.js';

// Neither the user's settings nor a hook that runs the tests may reach these repositories.
for (const name of Object.keys(process.env)) if (name.startsWith('GIT_')) Reflect.deleteProperty(process.env, name);
Object.assign(process.env, {
  GIT_CONFIG_GLOBAL: os.devNull,
  GIT_CONFIG_NOSYSTEM: '1',
  GIT_AUTHOR_NAME: 'test',
  GIT_AUTHOR_EMAIL: 'test@example.invalid',
  GIT_COMMITTER_NAME: 'test',
  GIT_COMMITTER_EMAIL: 'test@example.invalid',
});

/** A `project` that is a git repository. Its files, if there are any, are the first commit of `main`. */
export function repository(t, files) {
  const folder = project(t, files);
  const git = (...args) => execFileSync('git', args, { cwd: folder.root, encoding: 'utf8', stdio: 'pipe' });
  const stage = (more) => {
    folder.write(more);
    git('--literal-pathspecs', 'add', '--', ...Object.keys(more));
  };
  const commit = (more = {}) => {
    folder.write(more);
    git('add', '--all');
    git('commit', '--allow-empty', '--message', 'Change');
  };
  git('init', '--initial-branch', 'main');
  folder.write({ '.git/info/exclude': 'node_modules\n' });
  if (files) commit();
  return { ...folder, git, stage, commit };
}
