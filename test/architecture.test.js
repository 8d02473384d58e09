import fs from 'node:fs';
import path from 'node:path';
import test from 'ava';
import { ESLint } from 'eslint';
import { ROOT } from './support/project.js';

/**
 * The type of an expression depends on declarations, whose types depend on expressions.
 * An element's children may be components, which render elements.
 */
const RECURSIVE_ANALYSES = ['analysis/accessibility', 'analysis/types'];

/** What each module imports as it loads. The build has dropped the imports of types. */
function importGraph() {
  const build = path.join(ROOT, 'build');
  const files = fs.readdirSync(build, { recursive: true }).filter((file) => file.endsWith('.js'));
  const importsOf = (file) =>
    [...fs.readFileSync(path.join(build, file), 'utf8').matchAll(/^(?:import|export|\}) (?:.*from )?"(\..*)";$/gm)].map(
      ([, specifier]) => path.join(path.dirname(file), specifier),
    );
  return new Map(files.map((file) => [file, importsOf(file)]));
}

/** Each largest set of modules that all reach each other. */
function circlesIn(graph) {
  const reach = new Map();
  for (const [file, imports] of graph) {
    const reached = new Set(imports);
    for (const one of reached) for (const next of graph.get(one) ?? []) reached.add(next);
    reach.set(file, reached);
  }
  const circleOf = (file) => [...reach.get(file)].filter((other) => reach.get(other)?.has(file)).sort();
  return [...graph.keys()].flatMap((file) => (circleOf(file)[0] === file ? [circleOf(file)] : []));
}

test('modules import each other in a circle only inside a recursive analysis', (t) => {
  const circles = circlesIn(importGraph());
  const liesIn = (circle, folder) => circle.every((file) => file.startsWith(path.normalize(`${folder}/`)));
  t.deepEqual(
    circles.filter((circle) => !RECURSIVE_ANALYSES.some((folder) => liesIn(circle, folder))),
    [],
  );
  for (const folder of RECURSIVE_ANALYSES)
    t.true(
      circles.some((circle) => liesIn(circle, folder)),
      folder,
    );
});

test('the lint rules hold the order of the layers, and keep records to the scans', async (t) => {
  const eslint = new ESLint({ cwd: ROOT });
  const broken = async (filePath, code) =>
    (await eslint.lintText(code, { filePath }))[0].messages.map(({ ruleId }) => ruleId);
  t.deepEqual(await broken('src/engine/run/a.ts', "import '../file/b.js';"), []);
  t.deepEqual(await broken('src/engine/file/a.ts', "import '../run/b.js';"), ['local/layers']);
  t.deepEqual(await broken('src/engine/run/a.ts', "await import('../drivers/b.js');"), ['local/layers']);
  t.deepEqual(await broken('src/cache/a.ts', "export type A = import('../cli/b.js').B;"), ['local/layers']);
  t.deepEqual(await broken('src/new/a.ts', ''), ['local/layers']);
  t.deepEqual(await broken('src/rules/a.ts', 'file.tree.kindAt(1);'), ['no-restricted-syntax']);
  t.deepEqual(await broken('src/analysis/jsx/a-scans.ts', 'file.tree.kindAt(1);'), []);
});
