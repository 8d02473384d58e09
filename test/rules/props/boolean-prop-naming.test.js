import test from 'ava';
import { lintWith, ruleTests } from '../../support/rule-tests.js';

const RULE = 'react/boolean-prop-naming';
const { accepts, reports: reportsIds } = ruleTests(RULE);
const reports = (title, code, options, filename) =>
  reportsIds(title, code, 'patternMismatch', { options: [options], filename });
const lamp = (types) => `const Lamp = () => <i />;\nLamp.propTypes = { ${types} };`;

accepts('does nothing without options', lamp('lit: PropTypes.bool'));
reports(
  'has a default pattern',
  lamp('«lit: PropTypes.bool», «on: bool.isRequired», isDim: bool, hasShade: bool, watts: number'),
  {},
);
reports('takes a pattern', lamp('«isLit: bool», canDim: bool'), { rule: '^can' });
reports('takes other validators', lamp('lit: bool, «on: Kit.toggle»'), { propTypeNames: ['toggle'] });
reports('leaves fields alone by default', lamp('«lit: bool», bulb: shape({ warm: bool })'), {});
reports(
  'checks fields, by option',
  lamp('bulb: shape({ «warm: bool» }).isRequired, spares: arrayOf(shape({ «used: bool» })), made: custom()'),
  { validateNested: true },
);
reports(
  'checks each member of unions, bases and intersections with imported types',
  `import type { Spacing } from './kit';
  interface Base { «lit?: boolean | undefined» }
  interface Own extends Base { label: boolean | string }
  const Lamp = (props: Own & Spacing & ({ «on: boolean» } | { «on: boolean» })) => <i />;`,
  {},
  'case.tsx',
);
reports('checks Flow types', '// @flow\nconst Lamp = (props: { «+lit: ?boolean», isDim: boolean }) => <i />;', {});

test('fills in a custom message', async (t) => {
  const options = [{ rule: '^is', message: '{{ propName }} breaks {{pattern}}' }];
  const { messages } = await lintWith(RULE, lamp('lit: bool'), { options });
  t.deepEqual(
    messages.map((m) => [m.message, m.messageId]),
    [['lit breaks ^is', undefined]],
  );
});
