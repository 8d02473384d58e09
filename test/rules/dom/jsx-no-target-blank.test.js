import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-target-blank');

const ID = 'noTargetBlankWithoutNoreferrer';
const link = (rest) => `<a href="//example.org" target="_blank"${rest} />`;
const fixes = (title, before, after, setup) =>
  reports(title, `«${link(before)}»`, ID, { output: link(after), ...setup });

fixes('adds rel', '', ' rel="noreferrer"');
fixes('adds rel before a line comment', ' // why\n', ' rel="noreferrer" // why\n');
fixes('fills a bare rel', ' rel', ' rel="noreferrer"');
fixes('extends a string', " rel='noopener '", ' rel="noopener noreferrer"');
fixes('parts keywords that have run together', ' rel="noopenernoreferrer"', ' rel="noopener noreferrer"');
fixes('keeps another word whole', ' rel="x-noreferrer-y"', ' rel="x-noreferrer-y noreferrer"');
fixes('keeps quotes that the string needs', ` rel={'a"b'}`, ` rel={'a"b noreferrer'}`);
fixes('replaces a value that is no string', ' rel={null}', ' rel="noreferrer"');
fixes('leaves a computed rel', ' rel={relOf(a)}', ' rel={relOf(a)}');
fixes('leaves a tag whose spread may hold rel', ' {...rest}', ' {...rest}');

accepts('accepts noreferrer in any case and spacing', link(' rel="me\n NoReferrer"'));
accepts(
  'accepts a constant and a template',
  `const REL = 'noreferrer'; ${link(' rel={REL}')}; ${link(' rel={`${a} noreferrer`}')};`,
);
accepts(
  'accepts links within the site',
  '<p><a href="/a" target="_blank" /><a href={"b"} target="_blank" /><a href={`/c/${d}`} target="_blank" /></p>',
);
accepts('accepts other targets and tags', '<p><a href={a} target={b} /><Link href={a} target="_blank" /></p>');
reports('reports a template that may leave the site', '«<a href={`/${path}`} target={`_blank`} rel={r} />»', ID);
accepts(
  'pairs the branches of target and rel',
  '<a href={a} target={p.out && "_blank"} rel={!p.out ? undefined : "noreferrer"} />',
);
reports(
  'reports branches that do not pair',
  '«<a href={a} target={p.out ? "_blank" : 0} rel={p.safe ? "noreferrer" : ""} />»',
  ID,
);

accepts('allowReferrer accepts noopener', link(' rel="noopener"'), { options: [{ allowReferrer: true }] });
reports('allowReferrer adds noopener', `«${link('')}»`, 'noTargetBlankWithoutNoopener', {
  options: [{ allowReferrer: true }],
  output: link(' rel="noopener"'),
});
accepts('enforceDynamicLinks: never trusts a computed URL', '<a href={url} target="_blank" />', {
  options: [{ enforceDynamicLinks: 'never' }],
});
reports(
  'warnOnSpreadAttributes reports what a spread may override',
  '<p>«<a {...p} />»«<a rel="noreferrer" {...p} />»<a {...p} rel="noreferrer" /><a {...p} href="/a" /></p>',
  ID,
  { options: [{ warnOnSpreadAttributes: true }] },
);
accepts('leaves forms alone by default', '<form action={url} target="_blank" />');
reports(
  'links and forms pick what is checked',
  `<p>${link('')}«<form action={url} target="_blank" />»«<Form to={url} target="_blank" />»</p>`,
  ID,
  {
    options: [{ links: false, forms: true }],
    settings: { formComponents: { name: 'Form', formAttribute: 'to' } },
  },
);
reports(
  'checks the link components of the settings',
  '<p>«<Ui.Link to={a} target="_blank" rel={r} />»«<Out href={a} target="_blank" rel={r} />»</p>',
  ID,
  {
    settings: { linkComponents: ['Out', { name: 'Ui.Link', linkAttribute: ['to', 'href'] }] },
  },
);
