// Model-labelled inputs for faults that users have reported of React linters, and for telling components from helpers.
// A case gives the `lines` that have a finding, or the results of fixing that are right, in `fixedOneOf`.
// With `preset`, its rule runs as that preset sets it. `files` are the other files of its project.
import { readFileSync } from 'node:fs';
import test from 'ava';
import { lintText } from '#src/index.js';
import { project } from '../support/project.js';

for (const set of ['reported', 'components', 'found', 'effects']) {
  const cases = JSON.parse(readFileSync(new URL(`../fixtures/cases/${set}.json`, import.meta.url), 'utf8'));
  for (const { id, rule, code, options, preset, settings, filename, files, lines, fixedOneOf, why } of cases) {
    test(`${set}: ${id}`, async (t) => {
      const rules = preset ? { extends: [preset] } : { rules: { [rule]: ['error', ...(options ?? [])] } };
      const config = { ...rules, settings: { react: { version: '19.0.0' }, ...settings } };
      const cwd = files && project(t, files).root;
      const { messages } = await lintText(code, { filename, cwd, config });
      t.false(messages.some((message) => message.fatal));
      const own = messages.filter(({ ruleId }) => ruleId === rule);
      if (lines) t.deepEqual([...new Set(own.map((message) => message.line))], lines, why);
      if (!fixedOneOf) return;
      const { output = code } = await lintText(code, { filename, cwd, config, fix: true });
      t.true(fixedOneOf.includes(output), `${why}\n${output}`);
    });
  }
}
