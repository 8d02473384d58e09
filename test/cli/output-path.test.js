import test from 'ava';
import { project } from '../support/project.js';

const FILES = { 'src/App.tsx': '<label for="a" />;\n', 'package.json': '{}', 'lint.json': '{}', 'old.json': '[]' };

const REFUSED = [
  [['lint', '--fix', '--stats', 'src/App.tsx'], '--stats would overwrite src/App.tsx, which is a source file'],
  [['lint', '--fix', '--stats', 'src'], '--stats was given the folder src'],
  [['lint', '--stats', 'src/*.tsx'], '--stats was given the glob src/*.tsx'],
  [['lint', '-o', 'link.txt'], '--output-file would overwrite link.txt, which is a source file'],
  [
    ['lint', '-o', 'package.json'],
    '--output-file would overwrite package.json, which is a file that configures the project',
  ],
  [
    ['lint', '-c', 'lint.json', '-o', './lint.json'],
    '--output-file would overwrite ./lint.json, which is the configuration',
  ],
  [['merge', 'old.json', '-o', 'src/App.tsx'], '--output-file would overwrite src/App.tsx, which is a source file'],
];

for (const [args, problem] of REFUSED) {
  test(`${args.join(' ')} is refused, and changes nothing`, async (t) => {
    const folder = project(t, FILES);
    folder.link({ 'link.txt': 'src/App.tsx' });
    const { code, stderr } = await folder.run(args);
    t.deepEqual([code, stderr.split('. It takes')[0]], [2, `fastreact: ${problem}`]);
    for (const [name, text] of Object.entries(FILES)) t.is(folder.read(name), text);
  });
}

test('an earlier report is overwritten', async (t) => {
  const folder = project(t, FILES);
  await folder.run(['lint', '--stats', 'old.json']);
  t.is(JSON.parse(folder.read('old.json')).files, 1);
});
