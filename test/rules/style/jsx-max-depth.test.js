import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-max-depth');
const one = { options: [{ max: 1 }] };

accepts('accepts two levels', '<a><b><i>text</i></b></a>;');
reports('reports the leaves', '<a><><b><i>«<u />»</i>{«<s />»}</b></></a>;', 'wrongDepth', {
  messages: [4, 3].map((depth) => `This element is nested ${depth} levels deep, and the limit is 2.`),
});
accepts('counts anew in a prop or an expression', '<a><b icon={<i><u /></i>}>{on && <i><u /></i>}</b></a>;', one);
reports('follows variables', 'const x = <b>«<i />»</b>, y = x; <a>{y}</a>;', 'wrongDepth', one);
reports('takes the last value', 'let x = <b><u /></b>; x = <b>«<i />»</b>; <a>{x}</a>;', 'wrongDepth', one);
accepts('respects shadowing', 'const x = <b><i /></b>; const f = (x) => <a>{x}</a>;', one);
accepts('ends on a cycle', 'let x = y, y = x; <a>{x}</a>;', one);
