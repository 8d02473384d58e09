import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-boolean-value');

accepts('accepts bare props and other values', '<a on off={false} text="true" count={1} />;');
reports('removes ={true}', '<a «on={true}» «x:y = { true }» />;', 'omitBoolean', { output: '<a on x:y />;' });
reports('keeps two names apart', '<a «on={true}»off />;', 'omitBoolean', { output: '<a on off />;' });
reports('keeps a comment', '<a «on={true /* for now */}» />;', 'omitBoolean');
reports('always, with exceptions', '<a «on» «x:y={true}» up={true} />;', ['setBoolean', 'omitBoolean'], {
  options: ['always', { never: ['x:y'] }],
  output: '<a on={true} x:y up={true} />;',
});
reports('never, with exceptions', '<a «on» up />;', 'setBoolean', {
  options: ['never', { always: ['on'] }],
  output: '<a on={true} up />;',
});
reports('removes a false prop unless it overrides', '<a «on={false}» {...rest} up={false} />;', 'omitPropAndBoolean', {
  options: ['never', { assumeUndefinedIsFalse: true }],
  output: '<a  {...rest} up={false} />;',
});
