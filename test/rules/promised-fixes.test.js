import test from 'ava';
import { rulePage } from '#src/report/rule-page.js';
import { ruleTable } from '#src/report/rule-list.js';
import { rules } from '#src/rules/index.generated.js';
import { lintWith } from '../support/rule-tests.js';

const examplesOf = (rule) => rule.examples.wrong.map((one) => (typeof one === 'string' ? { code: one } : one));
const lint = (rule, { code, ...setup }, more) =>
  lintWith(rule.name, code, { filename: 'example.jsx', ...setup, ...more });

async function fixesAny(rule, examples, more) {
  for (const example of examples) if ((await lint(rule, example, { fix: true, ...more })).output) return true;
  return false;
}

test('a page and the list of rules promise a fix just where --fix makes one with the default options', async (t) => {
  for (const rule of rules) {
    const fixes = rule.fixable === true && (await fixesAny(rule, examplesOf(rule), { options: [] }));
    t.is(rulePage(rule).includes('`--fix` fixes'), fixes, rule.name);
    t.is(/^\S+ +..F/.test(ruleTable([rule])), fixes, rule.name);
  }
});

test('a rule that fixes only with an option names that option on its page', async (t) => {
  for (const rule of rules.filter(({ fixOnlyWith }) => fixOnlyWith)) {
    const examples = examplesOf(rule).filter(({ options }) => options?.some((one) => one[rule.fixOnlyWith]));
    t.true(await fixesAny(rule, examples), rule.name);
    t.true(rulePage(rule).includes(`unless you set the option \`${rule.fixOnlyWith}\``), rule.name);
  }
});

test('--fix leaves no finding that says "Run with --fix"', async (t) => {
  for (const rule of rules.filter(({ fixable }) => fixable)) {
    for (const example of examplesOf(rule)) {
      const { messages } = await lint(rule, example, { fix: true });
      t.false(
        messages.some(({ fix, fatal }) => fix || fatal),
        `${rule.name}: ${example.code}`,
      );
    }
  }
});

test('no message speaks of --fix by itself, and no page of a rule without fixes speaks of one', (t) => {
  for (const rule of rules) {
    t.notRegex(JSON.stringify(rule.messages), /--fix|auto-?fix/i, rule.name);
    if (!rule.fixable) t.notRegex(`${rule.summary} ${rule.details}`, /--fix|\bthe fix\b/i, rule.name);
  }
});
