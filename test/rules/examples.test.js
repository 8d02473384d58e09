import test from 'ava';
import { rules } from '#src/rules/index.generated.js';
import { lintWith } from '../support/rule-tests.js';

async function lintExample(rule, example, fix) {
  const { code, ...setup } = typeof example === 'string' ? { code: example } : example;
  const result = await lintWith(rule.name, code, { filename: 'example.jsx', ...setup, fix });
  return { ...result, code };
}

for (const rule of rules) {
  test(`${rule.name}: its examples hold`, async (t) => {
    t.is(rule.examples.wrong.length > 0, Object.keys(rule.messages).length > 0, 'a rule that reports shows how');
    const seen = [];
    for (const example of rule.examples.wrong) {
      const { messages, code } = await lintExample(rule, example);
      t.true(messages.length > 0 && messages.every((m) => m.ruleId === rule.name && !m.fatal), code);
      seen.push(...messages);
    }
    t.is(
      seen.some((m) => m.fix),
      rule.fixable === true,
      'a rule is fixable just where an example has a fix',
    );
    t.is(
      seen.some((m) => m.suggestions),
      rule.suggests === true,
      'a rule suggests just where an example shows it',
    );
    for (const example of rule.examples.right) {
      const { messages, code } = await lintExample(rule, example);
      t.deepEqual(messages, [], code);
    }
    for (const { example, findings, output, note } of rule.differences ?? []) {
      const { messages, code } = await lintExample(rule, example);
      t.is(messages.filter((m) => !m.fatal).length, findings, note);
      t.false(
        messages.some((m) => m.fatal),
        note,
      );
      if (output !== undefined) t.is((await lintExample(rule, example, true)).output ?? code, output, note);
    }
  });
}
