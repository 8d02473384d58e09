import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/iframe-missing-sandbox');

reports(
  'reports a missing sandbox',
  '«<iframe {...rest}>»</iframe>; «React.createElement("iframe")»;',
  'attributeMissing',
);
reports('reports each unknown permission', '««<iframe sandbox="scripts allow-forms allow-all" />»»;', 'invalidValue');
reports('reports in a branch', '«<iframe sandbox={a ? `allow-script` : b} />»;', 'invalidValue');
reports(
  'reports the pair that undoes it',
  '«React.createElement("iframe", { sandbox: "allow-same-origin allow-scripts" })»;',
  'invalidCombination',
);
accepts(
  'accepts empty and computed values',
  '<p><iframe sandbox /><iframe sandbox="" /><iframe sandbox={a} /><Iframe /></p>;',
);
accepts('accepts any case and spacing', '<iframe sandbox=" Allow-Forms\n\tallow-modals " />;');
accepts('judges branches apart', '<iframe sandbox={a ? "allow-scripts" : "allow-same-origin"} />;');
accepts('accepts a known spread', 'const safe = { sandbox: "" }; <iframe {...safe} />;');
