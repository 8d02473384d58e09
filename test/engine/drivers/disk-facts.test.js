// Watch mode and `--changed` honour each fact that a rule can ask of the disk.
import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { anyObservation } from '#src/disk/dependency.js';
import { Changes } from '#src/engine/drivers/changed/changes.js';
import { DiskChanges } from '#src/engine/drivers/changed/disk-changes.js';
import { Inputs } from '#src/engine/drivers/session/inputs.js';
import { ImportedFiles } from '#src/engine/run/imported-files.js';
import { RecordingProject } from '#src/engine/run/recording-project.js';
import { repository } from '../../support/repository.js';

const FILES = {
  'package.json': { dependencies: { kit: '1' } },
  'pages/blog/a.mdx': '',
  'src/a.js': '',
  '.babelrc': '',
};

/** How the fact is asked for, and the file whose new content, or removal, changes it. */
const FACTS = {
  'a new entry of a folder': [(project, root) => project.entriesOf(`${root}/pages`), 'pages/b.mdx', ''],
  'a lost entry of a folder': [(project, root) => project.entriesOf(`${root}/pages/blog`), 'pages/blog/a.mdx', null],
  'a path': [(project, root) => project.kindOf(`${root}/pages/next`), 'pages/next', ''],
  'the specifiers of a module': [
    (project, root) => project.glanceAt(`${root}/b.js`, 'imports').specifiers,
    'b.js',
    "import 'kit';",
  ],
  'a nearer file': [(project, root) => project.nearest(`${root}/src`, '.babelrc'), 'src/.babelrc', ''],
  'a range': [(project, root) => project.declaredRange(`${root}/src/a.js`, 'kit'), 'package.json', {}],
  'a manifest': [(project, root) => project.manifestOf(`${root}/src/a.js`), 'src/package.json', {}],
  'a package that is no longer listed': [
    (project, root) => project.installedPackage(`${root}/src/a.js`, 'kit'),
    'package.json',
    {},
  ],
};

for (const [title, [ask, name, content]] of Object.entries(FACTS)) {
  test(`a change to ${title} is noticed, and another is not`, (t) => {
    const folder = repository(t, FILES);
    const record = () => {
      const project = new RecordingProject(new ImportedFiles(null), null);
      ask(project, folder.root);
      return project.dependencies;
    };
    const isAffected = () => {
      const changes = new DiskChanges(new Changes('HEAD', folder.root));
      return anyObservation((observation) => changes.mayHaveDiffered(observation))(record());
    };
    const inputs = new Inputs(folder.root);
    inputs.addDependenciesOf(new Map([['', { outcome: { dependencies: record() } }]]));
    const isWatched = (file) =>
      inputs.folders.has(path.dirname(folder.path(file))) && inputs.matters(folder.path(file));
    t.deepEqual([isWatched(name), isWatched('src/notes.txt')], [true, false]);
    folder.write({ 'src/notes.txt': '' });
    t.false(isAffected());
    if (content === null) fs.rmSync(folder.path(name));
    else folder.write({ [name]: content });
    t.true(isAffected());
  });
}
