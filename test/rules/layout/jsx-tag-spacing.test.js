import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-tag-spacing');

const given = (option, output) => ({ options: [option], output });

reports('closes up slashes by default', '<b><i «/ >»«< /»b>;', ['selfCloseSlashNoSpace', 'closeSlashNoSpace'], {
  output: '<b><i /></b>;',
});
reports(
  'opens up slashes on request',
  '<b><i «/>»«</»b>;',
  ['selfCloseSlashNeedSpace', 'closeSlashNeedSpace'],
  given({ closingSlash: 'always' }, '<b><i / >< /b>;'),
);
reports('requires a space before `/>` by default', '<i a‸/>;', 'beforeSelfCloseNeedSpace', { output: '<i a />;' });
reports(
  'forbids it on request',
  '<i a ‸/>;',
  'beforeSelfCloseNoSpace',
  given({ beforeSelfClosing: 'never' }, '<i a/>;'),
);
reports(
  'requires a space or a line break before `/>` in proportion',
  '[<i‸/>, <i\n  a‸/>];',
  ['beforeSelfCloseNeedSpace', 'beforeSelfCloseNeedNewline'],
  given({ beforeSelfClosing: 'proportional-always' }, '[<i />, <i\n  a\n/>];'),
);
reports('forbids space before the name by default', '«<\n»b><«/ »b>;', 'afterOpenNoSpace', { output: '<b></b>;' });
reports(
  'requires it on request',
  '«<»b><«/»b>;',
  'afterOpenNeedSpace',
  given({ afterOpening: 'always' }, '< b></ b>;'),
);
accepts('allows a line break there on request', '<\nb />;', given({ afterOpening: 'allow-multiline' }));
reports(
  'forbids a space before `>` on request',
  '<b a« »></b« »>;',
  'beforeCloseNoSpace',
  given({ beforeClosing: 'never' }, '<b a></b>;'),
);
reports(
  'requires one on request',
  '<b«»></b«»>;',
  'beforeCloseNeedSpace',
  given({ beforeClosing: 'always' }, '<b ></b >;'),
);
reports(
  'requires a line break before `>` in proportion',
  '<b\n  a‸></b>;',
  'beforeCloseNeedNewline',
  given({ beforeClosing: 'proportional-always' }, '<b\n  a\n></b>;'),
);
accepts(
  'allows anything on request',
  '< b >< i/ >< / b >;',
  given({ closingSlash: 'allow', beforeSelfClosing: 'allow', afterOpening: 'allow' }),
);
reports('keeps a comment', '«< /* x */ »b />;', 'afterOpenNoSpace');
