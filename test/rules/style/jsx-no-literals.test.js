import { ruleTests } from '../../support/rule-tests.js';

const { accepts, reports } = ruleTests('react/jsx-no-literals');
const given = (options) => ({ options: [options] });
const BARE = 'literalNotInJSXExpression';

accepts('accepts strings in braces and props', '<p title="Hi" open>\n  {"Hi"} {`Hi`}&nbsp;\n</p>;');
reports('reports bare text', '<p>«Hi »<>«you»</></p>;', BARE);
accepts('allowedStrings', '<p>\n  &middot;\n<b>&amp;</b></p>;', given({ allowedStrings: [' &middot; ', '&'] }));

reports(
  'noStrings',
  '<p «id="a"» title={«"b"»}>«c»{«`d${e}`»}{" "}{f("g")}{1}</p>;',
  ['invalidPropValue', ...Array(3).fill('noStringsInJSX')],
  given({ noStrings: true }),
);
reports(
  'follows branches and sums, but no comparisons',
  '<p>{a === "b" ? «"c"» : ""}{a && «"d"» + e + «"f"»}{a === "g"}</p>;',
  'noStringsInJSX',
  given({ noStrings: true }),
);
reports(
  'ignoreProps',
  '<p id="a" title={`b${c}`} alt={"d"}><>{«`e`»}</></p>;',
  'noStringsInJSX',
  given({ noStrings: true, ignoreProps: true }),
);
accepts(
  'allows strings and templates alike',
  '<p id="a">{"a"}{`a`}</p>;',
  given({ noStrings: true, allowedStrings: ['a'] }),
);
reports(
  'noAttributeStrings',
  '<p id=«"a"» title={"b"}><>«c»</></p>;',
  ['noStringsInAttributes', BARE],
  given({ noAttributeStrings: true }),
);
reports(
  'noAttributeStrings with noStrings',
  '<p title={«"a"»}>{«"b"»}</p>;',
  ['noStringsInAttributes', 'noStringsInJSX'],
  given({ noStrings: true, noAttributeStrings: true }),
);
reports('restrictedAttributes', '<img «alt="Cat"» title="-" src="cat.png" />;', 'restrictedAttributeString', {
  ...given({ restrictedAttributes: ['alt', 'title'], allowedStrings: ['-'] }),
  messages: ['`alt` may not have the hard-coded string `"Cat"`.'],
});

const allowing = (name, more) => given({ elementOverrides: { [name]: { allowElement: true, ...more } } });

reports('allowElement', '<p>«a»<Trans>b<i>c</i></Trans></p>;', BARE, allowing('Trans'));
reports(
  'applyToNestedElements',
  '<Trans>a<>b</><i>«c»</i></Trans>;',
  BARE,
  allowing('Trans', { applyToNestedElements: false }),
);
reports('overrides no HTML tag', '<p>«a»</p>;', BARE, allowing('p'));
reports('finds no override on the prototype', '<A.constructor>«a»</A.constructor>;', BARE, allowing('Trans'));
accepts('matches the last part of a member', '<Kit.Trans>a</Kit.Trans>;', allowing('Trans'));
reports(
  'matches a whole member under a renamed import',
  "import { Dialog as D } from 'kit'; [<D.Title>a</D.Title>, <Card.Title>«b»</Card.Title>];",
  BARE,
  allowing('Dialog.Title'),
);
reports(
  'follows a renamed require through scopes',
  "let x; const { Trans: T } = require('kit').parts; [<T>a</T>, (T) => <T>«b»</T>];",
  BARE,
  allowing('Trans'),
);
reports(
  'lets an override replace the options',
  '<p>a<Button «id="a"» «alt="b"»>«a»</Button><Label id="c">«d»</Label></p>;',
  ['invalidPropValueInElement', 'restrictedAttributeStringInElement', 'noStringsInJSXInElement', `${BARE}InElement`],
  given({
    allowedStrings: ['a'],
    elementOverrides: {
      Button: { noStrings: true, restrictedAttributes: ['alt'] },
      Label: { noAttributeStrings: true, ignoreProps: true },
    },
  }),
);
