import test from 'ava';
import { nameFunctions } from '#src/transform.js';
import { CART, reactCompiler, refreshFacts } from '../support/react-tools.js';

const named = nameFunctions(CART).code;
const allNamed = nameFunctions(CART, { all: true }).code;

test('Fast Refresh writes the same signatures and registrations', (t) => {
  const facts = refreshFacts(CART);
  t.is(facts.length, 6);
  t.regex(named, /"Row\[useEffect\(\)\]"/);
  t.deepEqual(refreshFacts(named), facts);
  t.notDeepEqual(refreshFacts(allNamed), facts);
});

test('the React Compiler compiles the same components and hooks', (t) => {
  const { events } = reactCompiler(CART);
  t.true(events.includes('2 CompileSuccess') && events.includes('13 CompileSuccess'));
  t.deepEqual(reactCompiler(named).events, events);
  t.notDeepEqual(reactCompiler(allNamed).events, events);
});
