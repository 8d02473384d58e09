import { ruleTests } from '../../support/rule-tests.js';

const { reports } = ruleTests('react/jsx-props-no-spreading');
const spreads = (title, code, options) => reports(title, code, 'noSpreading', { options: [options] });

spreads('reports every spread', '<a «{...p}»><B «{...{ on }}» /></a>;', {});
spreads('html', '[<a {...p} />, <svg:g {...p} />, <B «{...p}» />];', { html: 'ignore' });
spreads('custom', '[<a «{...p}» />, <B {...p} />, <kit.b {...p} />];', { custom: 'ignore' });
spreads('explicitSpread', '<a {...{ on, up: 1 }} «{...{ on, ...p }}» />;', { explicitSpread: 'ignore' });
spreads('exceptions reverse the setting', '[<a «{...p}» />, <b {...p} />, <A.B.C {...p} />, <D «{...p}» />];', {
  html: 'ignore',
  exceptions: ['a', 'A.B.C'],
});
