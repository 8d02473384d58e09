// Scaffolds a rule and its test: `npm run new-rule -- <subject> <name>`.
import fs from 'node:fs';
import path from 'node:path';
import { hasKnownPrefix, RULE_PREFIXES } from '../src/config/rule-names.js';

const [subject = '', name = ''] = process.argv.slice(2);
const shortName = hasKnownPrefix(name) && /\/([a-z][a-z\d-]*)$/.exec(name)?.[1];
const files = { source: `src/rules/${subject}/${shortName}.ts`, test: `test/rules/${subject}/${shortName}.test.js` };

function refuse(reason: string): never {
  console.error(
    `${reason}\nUsage: npm run new-rule -- <subject> <name>, as in: npm run new-rule -- dom fastreact/no-marquee`,
  );
  process.exit(2);
}

if (!/^[a-z-]+$/.test(subject)) refuse('The subject is a folder of src/rules/.');
if (!shortName) refuse(`The name is in kebab case, after one of ${RULE_PREFIXES.join('/, ')}/.`);
for (const file of Object.values(files)) if (fs.existsSync(file)) refuse(`${file} exists already.`);

function write(file: string, content: string): void {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  console.log(`Wrote ${file}`);
}

write(
  files.source,
  `import { tagName } from '../../analysis/jsx/jsx.js';
import { defineRule } from '../rule.js';

export default defineRule({
  name: '${name}',
  summary: 'Keep text still instead of using \`<marquee>\`.',
  messages: {
    found: { text: '\`<{{name}}>\` is obsolete.', help: 'Animate the text with CSS.' },
  },
  examples: {
    wrong: ['<marquee>Sale</marquee>;'],
    right: ['<p>Sale</p>;'],
  },
  create: () => ({
    JSXOpeningElement(tag, file) {
      const name = tagName(tag);
      if (name === 'marquee') file.report(tag.name, 'found', { name });
    },
  }),
});
`,
);
write(
  files.test,
  `import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('${name}');

reports('reports the tag', '<«marquee» />;', 'found');
accepts('accepts other tags', '<p />;');
`,
);
console.log('It is a working rule: make it yours, then run `npm run docs`.');
