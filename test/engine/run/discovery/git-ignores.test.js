import test from 'ava';
import ignore from 'ignore';
import { isGitIgnored, withGitIgnoreOf } from '#src/engine/run/discovery/git-ignores.js';
import { project } from '../../../support/project.js';

const PATTERNS = String.raw`*
a.js
*.js
/a/b
a/**/b
**/b/*.js
a?js
[ab].js
x[.]js
\#a
\!a
a\ b
a b  
é*
b/
a/**
*a*b*c`.split('\n');

const PATHS = ['a', 'a.js', 'axjs', 'b.js', 'x.js', 'a/b', 'a/x/b', 'a/b/a.js', '#a', '!a', 'a b', 'éa', 'abc', 'c'];

test('the gate before the patterns changes no verdict', async (t) => {
  const folder = project(t);
  for (const text of PATTERNS.flatMap((one) => [one, `# c\r\n${one}\r\n`, `*.js\n!${one}`, `\ufeff${one}`])) {
    folder.write({ '.gitignore': text });
    const ignores = await withGitIgnoreOf(folder.root, null);
    const plain = ignore({ ignorecase: false }).add(text.replace('\ufeff', ''));
    for (const path of PATHS) {
      const verdicts = [false, true].map((isFolder) => isGitIgnored(ignores, folder.path(path), isFolder));
      t.deepEqual(verdicts, [plain.ignores(path), plain.ignores(`${path}/`)], `${text} on ${path}`);
    }
  }
});
