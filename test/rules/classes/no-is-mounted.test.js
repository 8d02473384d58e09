import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/no-is-mounted');

const component = (members) => `class Box extends React.Component { ${members} }`;

reports(
  'reports a method and a field',
  component('m() { «this.isMounted»(); } n = () => «this.isMounted»();'),
  'noIsMounted',
);
reports('reports a mixin', 'const Polling = { poll() { later(() => «this.isMounted»()); } };', 'noIsMounted');
accepts('accepts a method of its own', 'class Disk { isMounted() {} read() { this.isMounted(); } }');
accepts('accepts a flag, and another receiver', component('m() { if (this.isMounted) disk.isMounted(); }'));
