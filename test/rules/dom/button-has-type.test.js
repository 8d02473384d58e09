import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/button-has-type');

reports(
  'reports a missing type',
  '«<button {...rest}>Go</button>»; «React.createElement("button", null)»;',
  'missingType',
);
reports(
  'reports other values',
  '«<button type="link" />»; «<button type />»; «<button type={a ? "toString" : "reset"} />»;',
  'invalidValue',
);
reports(
  'reports the computed part',
  '<button type={a ? `reset` : «kind»} />; React.createElement("button", { type: «`${a}`» });',
  'complexType',
);
reports(
  'reports the types that are turned off',
  '«<button type="reset" />»; «<button type="submit" />»; <button type="button" />;',
  'forbiddenValue',
  {
    options: [{ reset: false, submit: false }],
  },
);
accepts(
  'accepts a cast, a quoted key and a known spread',
  `const p = { 'type': 'button' as const }; <button {...p} />; React.createElement('button', p);`,
  {
    filename: 'a.tsx',
  },
);
accepts('leaves other elements alone', '<Button />; <ui.button />; document.createElement("button");');
