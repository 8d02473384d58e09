import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-duplicate-props');

const ID = 'noDuplicateProps';

reports('reports each repetition', '<Tab open {...rest} «open={false}» id="a" «open» />;', ID);
reports('reports names with a namespace', '<use xlink:href="#a" href="#a" «xlink:href="#b"» />;', ID);
reports('treats __proto__ as any name', '<Tab constructor __proto__ «__proto__» />;', ID);
accepts('tells case apart by default', '<Tab size Size />;');
reports('ignoreCase does not', '<Tab size «Size» />;', ID, { options: [{ ignoreCase: true }] });
