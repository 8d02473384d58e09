import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/checked-requires-onchange-or-readonly');

const both = '«<input checked defaultChecked />»;';

reports(
  'reports checked alone',
  '«<input checked={a} {...rest}>»</input>; «React.createElement("input", { checked })»;',
  'missingProperty',
);
reports('reports both faults', `«${both.slice(0, -1)}»;`, ['exclusiveCheckedAttribute', 'missingProperty']);
accepts(
  'accepts a handler or readOnly',
  'const p = { onChange }; <p><input checked readOnly /><input checked {...p} /><Input checked /></p>;',
);
reports('ignoreMissingProperties', both, 'exclusiveCheckedAttribute', { options: [{ ignoreMissingProperties: true }] });
reports('ignoreExclusiveCheckedAttribute', both, 'missingProperty', {
  options: [{ ignoreExclusiveCheckedAttribute: true }],
});
