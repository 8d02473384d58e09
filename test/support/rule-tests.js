import fs from 'node:fs';
import test from 'ava';
import { lintText } from '#src/index.js';
import { project } from './project.js';

/** Takes the marks out of `code`: «…» is a finding's range, and ‸ a finding that has only a start. */
function unmark(marked) {
  const ranges = [];
  const open = [];
  let code = '';
  for (const character of marked) {
    if (character === '«') open.push(ranges.push({ start: code.length }) - 1);
    else if (character === '»') ranges[open.pop()].end = code.length;
    else if (character === '‸') ranges.push({ start: code.length });
    else code += character;
  }
  return { code, ranges };
}

function position(code, offset) {
  const lines = code.slice(0, offset).split(/\r\n|[\r\n]/);
  return `${lines.length}:${lines.at(-1).length + 1}`;
}

const describe = (m, identify = () => m.messageId ?? m.message) =>
  `${m.line}:${m.column}${m.endLine ? `-${m.endLine}:${m.endColumn}` : ''} ${identify(m)}`;

const applied = (code, { range, text }) => code.slice(0, range[0]) + text + code.slice(range[1]);

/** Lints `code` with one rule. With `files`, it stands in a temporary folder beside them. */
export async function lintWith(
  rule,
  code,
  { options = [], settings, globals, filename = 'case.jsx', fix, files } = {},
) {
  const config = {
    rules: { [rule]: ['error', ...options] },
    settings: { react: { version: '19.0.0' }, ...settings },
    globals,
  };
  if (!files) return lintText(code, { filename, config, fix });
  const { root } = project({ teardown() {} }, { ...files, [filename]: code });
  try {
    return await lintText(code, { cwd: root, filename, config, fix });
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

/**
 * Test makers for one rule. Their last argument takes `options`, `settings`, `globals`, `filename` and `files`, and:
 * - `output`: the code after all fixes; without it, fixing must change nothing;
 * - `suggestions`: the code after each suggestion, in order; without it, there must be none;
 * - `identify`: gives a finding's id, for a rule whose findings carry none;
 * - `messages`: the text of each finding.
 */
export function ruleTests(rule) {
  /** `ids` is the message id of every marked range, or a list with one for each, in the order they open. */
  function reports(title, marked, ids, setup = {}) {
    test(title, async (t) => {
      const { code, ranges } = unmark(marked);
      const expected = ranges.map(({ start, end }, i) => {
        const to = end === undefined ? '' : `-${position(code, end)}`;
        return `${position(code, start)}${to} ${typeof ids === 'string' ? ids : ids[i]}`;
      });
      t.is(ranges.length > 0, ids.length > 0, 'ranges are marked just where findings are expected');
      const { messages } = await lintWith(rule, code, setup);
      t.deepEqual(messages.map((m) => describe(m, setup.identify)).sort(), expected.sort());
      if (setup.messages)
        t.deepEqual(
          messages.map((m) => m.message),
          setup.messages,
        );
      for (const m of messages) t.notRegex(`${m.message} ${m.help}`, /\{\{\w+\}\}/);
      const suggested = messages.flatMap((m) => m.suggestions ?? []).map(({ fix }) => applied(code, fix));
      t.deepEqual(suggested, setup.suggestions ?? []);
      const fixed = await lintWith(rule, code, { ...setup, fix: true });
      t.is(fixed.output ?? code, setup.output ?? code);
      t.deepEqual(
        fixed.messages.filter((m) => m.fatal),
        [],
      );
    });
  }
  return { reports, accepts: (title, code, setup) => reports(title, code, [], setup) };
}
