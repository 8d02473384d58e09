import test from 'ava';
import { frequencyOf } from '#src/analysis/control-flow/control-flow.js';
import { generateBody, observe } from '../../support/generated-flow.js';
import { sourceFile } from '../../support/source-file.js';

function frequencyIn(code) {
  const file = sourceFile(code);
  const probe = file.tree.all('CallExpression').find(({ callee }) => callee.raw === 'useProbe');
  return frequencyOf(file, probe);
}

const BODIES = {
  once: [
    'if (a) throw e; @;',
    'if (@) a();',
    '@ && a;',
    'if (a || @) throw e;',
    '@?.a.b;',
    '(a?.b).c(@);',
    'for (const a of @) b();',
    'for (const a of b) { if (a) c(); else d(); } @;',
    'for (;;) { @; break; }',
    'done: { if (a) break done; b(); } @;',
    'switch (a) { case 1: b(); default: @; }',
    'try { const a: A = @; } catch {}',
    'try { a(); } catch {} @;',
    'try { a(); @; } catch (e) { throw e; }',
    'try { a(); @; } finally { b(); }',
    'try { if (a) return; } finally { @; }',
    'const f = () => { return; }; @;',
    '@; throw e;',
  ],
  sometimes: [
    'if (a) return; @;',
    'if (a) { @; throw e; }',
    'a ? @ : b;',
    'a ?? @;',
    'a ||= @;',
    'a?.b!.c(@);',
    'a?.[@];',
    'const { a = @ } = b;',
    'done: { if (a) break done; @; }',
    'switch (a) { case 1: @; }',
    'switch (a) { case 1: break; case @: }',
    'while (a) { @; return; }',
    'for (const a of b) if (a) return; @;',
    'try { a(); @; } catch {}',
    'try { a(); } catch { @; }',
    'try { a(); } catch { return; } @;',
    'try { a(); @; } finally { return; }',
    'try { if (a) return; } finally { b(); } @;',
    'try { try { a(); @; } finally { b(); } } catch {}',
  ],
  repeatedly: [
    'while (@) a();',
    'for (;; @) a();',
    'for (const a in b) @;',
    'do @; while (a);',
    'outer: while (a) { while (b) { @; continue outer; } return; }',
    'while (a) { try { @; continue; } finally { b(); } }',
  ],
  never: ['return; @;', 'throw e; @;', 'while (true) a(); @;', 'try { return a; } finally { b(); } @;'],
};

for (const [frequency, bodies] of Object.entries(BODIES)) {
  test(`finds the calls that run ${frequency}`, (t) => {
    for (const body of bodies)
      t.is(frequencyIn(`function f() { ${body.replace('@', 'useProbe()')} }`), frequency, body);
  });
}

test('gives the same answers after a branch, where the shortcut for the opening does not apply', (t) => {
  for (const [frequency, bodies] of Object.entries(BODIES)) {
    for (const body of bodies)
      t.is(frequencyIn(`function f() { if (z); ${body.replace('@', 'useProbe()')} }`), frequency, body);
  }
});

test('reads parameters, class fields, static blocks and the program as code of their own', (t) => {
  t.is(frequencyIn('function f(a = useProbe()) {}'), 'sometimes');
  t.is(frequencyIn('if (a) b(class { c = useProbe(); });'), 'once');
  t.is(frequencyIn('class A { static { while (a) useProbe(); } }'), 'repeatedly');
  t.is(frequencyIn('namespace A { if (a) useProbe(); }'), 'sometimes');
});

test('copes with more paths than could be counted', (t) => {
  t.is(frequencyIn(`function f() { ${'if (a) b(); else c();'.repeat(20_000)} useProbe(); }`), 'once');
});

test('agrees with running generated code', (t) => {
  let state = 7;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  for (let i = 0; i < 200; i++) {
    const body = generateBody(random);
    const { normal, most } = observe(body, random, 2000);
    const frequency = frequencyIn(`function f() { ${body} }`);
    const varies = most > 1 || (most > 0 && normal.has(0));
    t.is(frequency === 'sometimes' || frequency === 'repeatedly', varies, body);
    t.is(frequency === 'never', most === 0, body);
  }
});
