import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-filename-extension');
const asNeeded = { allow: 'as-needed' };

accepts('accepts JSX in a .jsx file', '<hr />;');
accepts('accepts a .jsx file without JSX', 'go();');
accepts('accepts text that is no file', '<hr />;', { filename: '<text>' });
reports('reports the first JSX of another file', 'f(«<><hr /></>», <br />);', 'noJSXWithExtension', {
  filename: 'a.js',
});
accepts('takes any ending', '<hr />;', { filename: 'a.view.js', options: [{ extensions: ['.view.js'] }] });
reports('as-needed', '«go();»', 'extensionOnlyForJSX', { options: [asNeeded] });
accepts('ignoreFilesWithoutCode', '// soon', { options: [{ ...asNeeded, ignoreFilesWithoutCode: true }] });
