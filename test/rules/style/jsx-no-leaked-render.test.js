import test from 'ava';
import { lintWith, ruleTests } from '../../support/rule-tests.js';

const RULE = 'react/jsx-no-leaked-render';
const ID = 'noPotentialLeakedRender';
const { accepts, reports } = ruleTests(RULE);
const using = (...validStrategies) => ({ options: [{ validStrategies }] });

const fixes = (title, before, after, setup) =>
  reports(title, `<p>{«${before}»}</p>;`, ID, { ...setup, output: `<p>{${after}}</p>;` });

accepts(
  'accepts booleans and ternaries',
  '<p>{!n && a}{n > 0 && f(n) && a}{(!n || !m) && a}{n ? a : null}{n || a}</p>;',
);
accepts('accepts a variable that starts as a boolean', 'let on = false; <p>{on && a}</p>;');
accepts('accepts an empty string from React 18', '<p>{"" && a}</p>;');
fixes('reports an empty string before that', '"" && a', '"" ? a : null', {
  settings: { react: { version: '17.0.0' } },
});

fixes('fixes with a ternary by default', 'list.length && <List />', 'list.length ? <List /> : null');
fixes('reports arithmetic', 'n % 2 && a', 'n % 2 ? a : null');
fixes('keeps brackets and comments', 'n && (\n  // why\n  <b />\n)', 'n ? (\n  // why\n  <b />\n) : null');
fixes('drops a double negation', '!!(n && m) && a', 'n && m ? a : null', using('ternary'));
fixes('keeps the brackets that a test needs', '!!(n ? m : k) && a', '(n ? m : k) ? a : null', using('ternary'));
fixes('drops no other operator', '!-n && a', '!-n ? a : null', using('ternary'));

fixes(
  'takes the first strategy',
  'n && m > 0 && (k || l) && (a || b)',
  '!!n && m > 0 && !!(k || l) && (a || b)',
  using('coerce', 'ternary'),
);
fixes('takes cast for coerce', 'n - m && "new"', '!!(n - m) && "new"', using('cast'));
fixes('brackets a cast', 'n as number && a', '!!(n as number) && a', { ...using('coerce'), filename: 'case.tsx' });
fixes('turns a ternary round', 'n || m ? a ?? b : undefined', '!!(n || m) && (a ?? b)', using('coerce'));
fixes('brackets a boolean test', '!n || !m ? (a) : (null)', '(!n || !m) && (a)', using('coerce'));
fixes('negates for an empty first branch', 'n > 1 ? false : form.dirty', '!(n > 1) && form.dirty', using('coerce'));
reports('loses no comment', '<p>{«n ? a : /* none */ null»}</p>;', ID, using('coerce'));
accepts(
  'accepts two real branches',
  '<p>{n ? a : b}{n ? a : f()}{n ? a : <></>}{n ? a : void f()}</p>;',
  using('coerce'),
);
reports('has no fix without a strategy', '<p>{«n && a»}</p>;', ID, using());

reports('gives null to no prop but children', '<A on={«n && m»} children={«n && a»} />;', ID, {
  output: '<A on={n && m} children={n ? a : null} />;',
});
reports('takes null from no prop', '<A title={«n ? a : null»} on={«n ? a : false»} up={«n && a»} />;', ID, {
  ...using('coerce'),
  output: '<A title={n ? a : null} on={!!n && a} up={!!n && a} />;',
});
reports('ignoreAttributes', '<A on={n && m} icon={<i>{«n && a»}</i>} />;', ID, {
  options: [{ ignoreAttributes: true }],
  output: '<A on={n && m} icon={<i>{n ? a : null}</i>} />;',
});

ruleTests('react/jsx-no-leaked-zero').reports('answers to its earlier names', '<p>{«n && a»}</p>;', ID, {
  options: [{ validFixStrategies: ['cast', 'ternary'] }],
  output: '<p>{!!n && a}</p>;',
});

test('a fix renders what was rendered before, but for a leaked number', async (t) => {
  const tests = [
    'n',
    '!!n',
    '!n',
    'n - m',
    'n > m',
    'n && m',
    'n || m',
    '!n || !m',
    '(n ?? m)',
    '!!(n ? m : 1)',
    '(n, m)',
  ];
  const values = ['a', 'm || a', 'm && a', 'm ? a : "b"', '(m ?? a)'];
  const forms = (x, y) => [`${x} && ${y}`, `${x} ? ${y} : null`, `${x} ? false : ${y}`];
  const before = tests.flatMap((x) => values.flatMap((y) => forms(x, y)));
  for (const strategy of ['ternary', 'coerce']) {
    const code = before.map((one) => `<p>{${one}}</p>;`).join('\n');
    const { output, messages } = await lintWith(RULE, code, { ...using(strategy), fix: true });
    t.deepEqual(messages, []);
    output.split('\n').forEach((line, i) => {
      const [old, fixed] = [before[i], line.slice(4, -6)].map(
        (one) => new Function('n', 'm', 'a', `return (${one}) || ''`),
      );
      for (const n of [0, 1, 2, null]) for (const m of [0, 1, null]) t.is(fixed(n, m, 'a'), old(n, m, 'a'), line);
    });
  }
});
reports(
  'reports the branches of a rendered ternary',
  '<p>{busy ? «size && <b />» : done ? null : («rest && <i />»)}</p>;',
  'noPotentialLeakedRender',
  { output: '<p>{busy ? size ? <b /> : null : done ? null : (rest ? <i /> : null)}</p>;' },
);
accepts(
  'the test of a ternary, and its branches in a prop, are not rendered',
  '<p hidden={busy ? a && b : c}>{a && b ? <b /> : null}</p>;',
);
