import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-fragments');

const options = ['element'];

for (const [how, head, name] of [
  ['a member of React', '', 'React.Fragment'],
  ['a renamed import', "import { Fragment as Group } from 'react';", 'Group'],
  ['a destructured name', "const { Fragment } = require('react');", 'Fragment'],
  ['an alias', 'const Group = React.Fragment;', 'Group'],
]) {
  reports(`shortens ${how}`, `${head}«<${name}>a</${name}>»;`, 'preferFragment', { output: `${head}<>a</>;` });
}
reports('shortens a self-closing one', '«<React.Fragment />»;', 'preferFragment', { output: '<></>;' });
reports('keeps a comment in a tag', '«<React.Fragment /* x */ />»;', 'preferFragment');
accepts('accepts one with props', '<React.Fragment key="a" />;');
accepts('accepts other things of that name', "import { Fragment } from './dna';<Fragment />;");
accepts('accepts other parts of React', "const { Suspense } = require('react');<Suspense><Fragment /></Suspense>;");
reports('lengthens on request', "import React from 'react';«<>a</>»;", 'preferPragma', {
  options,
  output: "import React from 'react';<React.Fragment>a</React.Fragment>;",
});
reports('follows the settings', '«<></>»;', 'preferPragma', {
  options,
  settings: { react: { pragma: 'Ui', fragment: 'Group' } },
  output: '<Ui.Group></Ui.Group>;',
});
reports('has no fix where React is not in scope', 'export default «<></>»;', 'preferPragma', { options });
reports('has no fix where React is only a type', "import type React from 'react';«<></>»;", 'preferPragma', {
  options,
  filename: 'case.tsx',
});
reports('uses a global React', 'export default «<></>»;', 'preferPragma', {
  options,
  globals: { React: 'readonly' },
  output: 'export default <React.Fragment></React.Fragment>;',
});
reports('reports both forms before React 16.2', '«<></>»;«<React.Fragment key="a" />»;', 'fragmentsNotSupported', {
  settings: { react: { version: '16.1.0' } },
});
