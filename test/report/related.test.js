import test from 'ava';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { pathFrom } from '#src/analysis/file/places.js';
import { Positions } from '#src/integrations/lsp/diagnostics.js';
import { encodeMessages } from '#src/results/message-json.js';
import { project } from '../support/project.js';

const RANGE = { line: 2, column: 3, endLine: 2, endColumn: 5 };
const FINDING = {
  ruleId: 'react/jsx-key',
  severity: 2,
  message: 'A fault.',
  line: 1,
  column: 1,
  related: [
    { ...RANGE, message: 'Here.' },
    { file: '../ui/a #1.tsx', ...RANGE, message: 'There.' },
  ],
};

test("another file is named from the finding's folder", (t) => {
  t.is(pathFrom({ filename: '/p/app/page.tsx' }, '/p/ui/a.tsx'), '../ui/a.tsx');
  t.is(pathFrom({ filename: '/p/page.tsx' }, '/p/ui/a.tsx'), 'ui/a.tsx');
  t.is(pathFrom({ filename: 'C:\\p\\app\\page.tsx' }, 'C:\\p\\a.tsx'), '../a.tsx');
  t.is(pathFrom({ filename: 'C:\\p\\page.tsx' }, 'D:\\a.tsx'), 'D:/a.tsx');
});

test('related locations stay in the JSON that threads and the cache pass on', (t) => {
  t.deepEqual(JSON.parse(encodeMessages([FINDING]).toString()), [FINDING]);
});

test('SARIF gives related locations from the top of the checkout', async (t) => {
  const folder = project(t, { '.git/HEAD': '', 'report.json': [{ filePath: 'app/page.tsx', messages: [FINDING] }] });
  const { stdout } = await folder.run(['merge', 'report.json', '--format', 'sarif']);
  const { relatedLocations } = JSON.parse(stdout).runs[0].results[0];
  t.deepEqual(
    relatedLocations.map(({ physicalLocation, message }) => [physicalLocation.artifactLocation.uri, message.text]),
    [
      ['app/page.tsx', 'Here.'],
      ['ui/a%20%231.tsx', 'There.'],
    ],
  );
});

test('a diagnostic has them as related information, as far as its document has a path', (t) => {
  const related = (uri) =>
    new Positions(TextDocument.create(uri, 'typescriptreact', 1, 'a;\nb, cd;')).diagnosticOf(FINDING)
      .relatedInformation;
  const range = { start: { line: 1, character: 2 }, end: { line: 1, character: 4 } };
  t.deepEqual(related('file:///p/app/page.tsx'), [
    { location: { uri: 'file:///p/app/page.tsx', range }, message: 'Here.' },
    { location: { uri: 'file:///p/ui/a%20%231.tsx', range }, message: 'There.' },
  ]);
  t.deepEqual(related('untitled:1'), [{ location: { uri: 'untitled:1', range }, message: 'Here.' }]);
});
