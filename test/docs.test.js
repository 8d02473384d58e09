import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { LINT_FLAGS } from '#src/cli/lint-flags.js';
import { flagUsage } from '#src/cli/flags.js';
import { execute, ROOT } from './support/project.js';

const read = (file) => fs.readFileSync(path.join(ROOT, file), 'utf8');
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  'SECURITY.md',
  ...fs.readdirSync(path.join(ROOT, 'docs'), { recursive: true }).map((file) => `docs/${file}`),
].filter((file) => file.endsWith('.md'));

test('the pages that come from the rule definitions are current', async (t) => {
  const { code, stderr } = await execute(process.execPath, ['--import', 'tsx', 'scripts/docs.ts', '--check'], {
    cwd: ROOT,
  });
  t.is(code, 0, stderr);
});

test("the command's page has every flag of lint", (t) => {
  const flags = Object.entries(LINT_FLAGS).map(([name, flag]) => flagUsage(name, flag));
  t.deepEqual(
    flags.filter((flag) => !read('docs/command.md').includes(`\`${flag}\``)),
    [],
  );
});

test('every link between pages leads to a file and a heading', (t) => {
  const anchors = (file) =>
    read(file)
      .match(/^#+ .*/gm)
      .map((line) =>
        line
          .replace(/^#+ /, '')
          .toLowerCase()
          .replace(/[^\w -]/g, '')
          .replaceAll(' ', '-'),
      );
  const broken = pages.flatMap((page) =>
    [
      ...read(page)
        .replace(/```.*?```|`[^`\n]*`/gs, 'x')
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g),
    ].flatMap(([link, target, anchor]) => {
      const file = target ? path.join(path.dirname(page), target) : page;
      return fs.existsSync(path.join(ROOT, file)) && (!anchor || anchors(file).includes(anchor))
        ? []
        : `${page}: ${link}`;
    }),
  );
  t.deepEqual(broken, []);
});
