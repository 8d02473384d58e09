// Fixes generated JSX with the layout, brace, fragment and self-closing rules, and has two other compilers judge the
// result. `FIX_SAFETY_ROUNDS=100 npx ava test/rules/fix-safety.test.js` searches a hundred times as many programs.
import test from 'ava';
import { tsImport } from 'tsx/esm/api';
import { lintText } from '#src/index.js';
import { RandomJsx } from '../support/random-jsx.js';
import { sourceFile } from '../support/source-file.js';

const { intendedBy, JSX_RULES, Original, withEsbuild, withSwc } = await tsImport(
  '../../scripts/fix-faults.ts',
  import.meta.url,
);

const ROUNDS = Number(process.env.FIX_SAFETY_ROUNDS ?? 1);
const NAMES = Object.keys(JSX_RULES);

function faultOf(code, filename, fixed, names) {
  const original = new Original(sourceFile, code, filename);
  const compiledFault = (compiler) => original.compiledFault(fixed, compiler, intendedBy(names));
  // `closingSlash: 'always'` asks for this, although SWC refuses it.
  const swcReads = !/< \/(?![/*])/.test(fixed);
  return original.textFault(fixed) ?? compiledFault(withEsbuild) ?? (swcReads ? compiledFault(withSwc) : null);
}

/** Tries `count` programs, each with the rules that `choose` picks and random options. */
async function holds(t, firstSeed, count, choose) {
  let changed = 0;
  for (let seed = firstSeed; seed < firstSeed + count * ROUNDS; seed++) {
    const random = new RandomJsx(seed, seed % 2 === 1);
    const filename = random.typed ? 'case.tsx' : 'case.jsx';
    const code = random.program();
    const names = choose(random);
    const rules = Object.fromEntries(names.map((name) => [name, ['error', ...random.pick(JSX_RULES[name])]]));
    const { messages, output } = await lintText(code, { filename, config: { rules }, fix: true });
    const fault = messages.find((m) => m.fatal)?.message ?? (output && faultOf(code, filename, output, names));
    if (fault) t.fail(`seed ${seed}, ${JSON.stringify(rules)}: ${fault}\n${code}\n--- fixed:\n${output}`);
    if (output) changed++;
  }
  t.true(changed > 0, 'the programs give the rules something to fix');
}

NAMES.forEach((name, i) => {
  test.serial(`${name} alone keeps the comments and the compiled code`, (t) => holds(t, i * 1e6, 16, () => [name]));
});

test.serial('a few rules together keep them', (t) =>
  holds(t, 100e6, 100, (random) => NAMES.filter(() => random.chance(0.3))),
);

test.serial('all the rules together keep them', (t) => holds(t, 200e6, 50, () => NAMES));

test('the check tells harmful fixes from intended ones', (t) => {
  const judge = (code, fixed, ...names) => faultOf(code, 'case.jsx', fixed, names);
  t.regex(judge('<a /* c */ />;', '<a />;'), /comment "c" is lost/);
  t.regex(judge('<a b={c // d\n} />;', '<a b={c // d} />;'), /does not parse/);
  t.regex(judge('<a>b </a>;', '<a>b \n</a>;', ...NAMES), /compiled code differs/);
  t.regex(judge('<a b={`\n`} />;', '<a b={`\n  `} />;', ...NAMES), /compiled code differs/);
  t.regex(judge('<a><Fragment key="k">b</Fragment></a>;', '<a>b</a>;', ...NAMES), /compiled code differs/);
  t.regex(judge('<a>b <>c</></a>;', "<a>b{' '}c</a>;", 'react/jsx-indent'), /compiled code differs/);
  t.is(judge('<a>b <>c</></a>;', "<a>b{' '}c</a>;", ...NAMES), null);
});
