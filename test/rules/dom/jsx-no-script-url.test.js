import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-script-url');

const ID = 'noScriptURL';
const settings = { linkComponents: [{ name: 'Link', linkAttribute: 'to' }] };
const listed = [{ name: 'Ui.Go', props: ['url'] }];

reports(
  'reports however a browser would read it',
  '<p><a «href="javascript:go()"» /><a «href=" Java\tScript:"» /></p>;',
  ID,
);
reports(
  'reports in expressions',
  "const NONE = 'javascript:;'; <p><a «href={url || NONE}» /><a «href={`javascript:${code}`}» /></p>;",
  ID,
);
accepts(
  'accepts other URLs and props',
  '<p><a href="/javascript:" title="javascript:" /><a href /><a href={url} /></p>;',
);
accepts('leaves the settings aside by default', '<Link to="javascript:" />;', { settings });
reports('checks listed components', '<Ui.Go «url="javascript:"» href="javascript:" />;', ID, { options: [listed] });
reports('includeFromSettings may stand alone', '<Link «to="javascript:"» />;', ID, {
  options: [{ includeFromSettings: true }],
  settings,
});
reports(
  'includeFromSettings may follow the list',
  '<Link «to="javascript:"»><Ui.Go «url="javascript:"» /></Link>;',
  ID,
  {
    options: [listed, { includeFromSettings: true }],
    settings,
  },
);
reports('reads the start of a sum', "<a «href={'javascript:' + code + ';'}» />;", 'noScriptURL');
