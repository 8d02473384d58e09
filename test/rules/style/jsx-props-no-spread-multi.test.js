import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-props-no-spread-multi');

accepts('accepts different values and elements', '<A {...a} {...b} {...f()} {...f()}><B {...a} /></A>;');
reports('reports each repeat', '<A id="x" {...a} {...b} «{...a}» on «{...a}» />;', 'noMultiSpreading');
reports('sees through casts', '<A {...a} «{...(a as P)}» />;', 'noMultiSpreading', { filename: 'case.tsx' });
