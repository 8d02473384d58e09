import test from 'ava';
import { lintText } from '#src/engine/drivers/api.js';
import { encodeMessages } from '#src/results/message-json.js';
import { fatalMessage } from '#src/results/results.js';

const same = (t, messages) => t.is(encodeMessages(messages).toString(), JSON.stringify(messages));

test('the findings of all rules come out as JSON.stringify gives them', async (t) => {
  const code = 'const A = ({ n }) => <p z="é😀" for="\\" a={ n }>\n\t\'{n && <b onClick={() => 1}></b>}</p>;';
  const { messages } = await lintText(code, { config: { extends: ['react/all'] } });
  t.true(['fix', 'suggestions', 'help', 'endLine'].every((key) => messages.some((one) => key in one)));
  same(t, [...messages, fatalMessage('Parsing error')]);
});

test('so do odd texts, long ones, and numbers of every length', (t) => {
  const texts = ['', '"\\\n\t\r\0\x7f', 'é😀\u2028', '\ud800', '\x01'.repeat(400_000), 'a\n'.repeat(700_000)];
  const messages = [0, 9, 10, 99, 100, 33_554_432].map((line, i) => ({
    ruleId: 'a/é',
    severity: 1 + (i % 2),
    message: texts[i],
    line,
    column: 1,
    help: texts.at(-i),
    fix: { range: [0, line], text: texts[i] },
  }));
  same(t, messages);
  same(t, messages.slice(0, 1));
});
