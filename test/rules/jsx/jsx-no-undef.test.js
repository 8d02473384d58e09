import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-undef');

const ID = 'undefined';

reports('reports an unknown tag once', '<«Banner»>hi</Banner>;', ID);
reports('reports the root of a member, whatever its case', '<«ui».form.Field />;', ID);
reports('reports names that start with no letter', '<«_Row» />;', ID);
reports("reports another scope's variable", 'function f(Icon) { { let Row; } return <«Row» />; } <«Icon» />;', ID);
reports('reports a type', 'interface Card {} <«Card» />;', ID, { filename: 'a.tsx' });
accepts('accepts host tags and this', '<div><My-Widget /><svg:rect /><this.Row /></div>;');
accepts(
  'accepts every kind of declaration',
  "import * as ui from 'ui'; function f({ Icon }) { { var Row; } return <ui.Box><Icon /><Row /><Late /></ui.Box>; } class Late {}",
);
accepts(
  'accepts namespaces and ambient values',
  'namespace Kit { export const A = 1; } declare const B: any; <Kit.A><B /></Kit.A>;',
  {
    filename: 'a.tsx',
  },
);
reports('reports a global by default', '<«Chart» />;', ID, { globals: { Chart: 'readonly' } });
reports('allowGlobals accepts declared globals alone', '<Chart><globalThis.Axis /><«Legend» /></Chart>;', ID, {
  globals: { Chart: 'readonly' },
  options: [{ allowGlobals: true }],
});
accepts('accepts a global in CommonJS', '<Chart />;', { globals: { Chart: true }, filename: 'a.cjs' });
