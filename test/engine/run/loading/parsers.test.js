import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import test from 'ava';
import { parsers, refusalOf } from '../../../support/parsers.js';

const FLOW = 'type A = ?B;\n';

const DEEP = {
  brackets: `${'['.repeat(200_000)}${']'.repeat(200_000)}`,
  elements: `${'<a>'.repeat(200_000)}${'</a>'.repeat(200_000)}`,
  negations: `${'!'.repeat(300_000)}a`,
  sums: `a${'+a'.repeat(100_000)}`,
  calls: `a${'.then()'.repeat(100_000)}`,
};

for (const [name, parser] of Object.entries(parsers)) {
  for (const [kind, text] of Object.entries(DEEP)) {
    test(`${name} refuses deep ${kind}, also behind Flow, and goes on`, (t) => {
      t.is(refusalOf(parser, text).failure, 'limit');
      const { failure, offset } = refusalOf(parser, FLOW + text);
      t.is(failure, 'limit');
      t.true(offset >= FLOW.length);
      t.true(parser.parse(FLOW, 'js').has('FlowNullableType'));
      t.true(parser.parse('a as b', 'ts').has('TSAsExpression'));
    });
  }

  test(`${name} survives deep nesting behind a syntax error`, (t) => {
    t.not(refusalOf(parser, `1 = 2; let let let; ${DEEP.brackets}`, 'ts'), null);
    t.true(parser.parse('a', 'ts').has('Identifier'));
  });
}

test('Flow is held to the same depth as JavaScript', (t) => {
  const longestChain = (head) => {
    let [taken, refused] = [1, 4096];
    while (refused - taken > 1) {
      const length = (taken + refused) >> 1;
      if (refusalOf(parsers.compact, `${head}a${'.b'.repeat(length)}`)) refused = length;
      else taken = length;
    }
    return taken;
  };
  t.is(longestChain(FLOW), longestChain(''));
});

/** Runs statements in a process of their own, to see all that it prints and that it ends by itself. */
function run(statements, env) {
  const support = JSON.stringify(new URL('../../../support/parsers.js', import.meta.url));
  const script = `import { parsers, refusalOf } from ${support};\n${statements}`;
  return promisify(execFile)(process.execPath, ['--input-type=module', '-e', script], {
    env: { ...process.env, ...env },
  });
}

test('a crash of core and a panic of wasm-web print nothing', async (t) => {
  // @swc/wasm-web panics when it draws an error beyond column 65,535.
  const output = await run(`
    console.log(refusalOf(parsers.core, 'let a: ?T = ' + '['.repeat(200000)).failure);
    console.log(refusalOf(parsers['wasm-web'], 'a;'.repeat(40000) + '=', 'ts').offset);
    console.log(refusalOf(parsers['wasm-web'], 'a', 'ts'));`);
  t.deepEqual({ ...output }, { stdout: 'limit\n80000\nnull\n', stderr: '' });
});

test('where core has no binary, wasm-web stands in, and Flow is refused for that reason', async (t) => {
  const { stdout } = await run(
    `console.log(parsers.core.parse('a as b', 'ts').has('TSAsExpression'));
    console.log(refusalOf(parsers.compact, '// @flow\\nlet a = 1;'));
    console.log(refusalOf(parsers.compact, '// @flow\\nlet a: ?T;').message);`,
    { SWC_BINARY_PATH: 'no-such-binary.node' },
  );
  t.is(stdout, 'true\nnull\nFlow is parsed by @swc/core, which cannot run on this system.\n');
});
