// What the examples of the smaller rules leave out: ranges, and the edges of each.
import test from 'ava';
import { lintWith } from '../../support/rule-tests.js';

/** `found` is the text of each finding's range. */
function finds(rule, title, code, found, setup) {
  test(`${rule} ${title}`, async (t) => {
    const { messages } = await lintWith(`@next/next/${rule}`, code, setup);
    const lines = code.split('\n');
    t.deepEqual(
      messages.map((m) => (m.fatal ? m.message : lines[m.line - 1].slice(m.column - 1, m.endColumn - 1))),
      found,
    );
  });
}

const FONT = 'https://fonts.googleapis.com/css2?family=Lora';
const SCRIPT = "import Tag from 'next/script';\n";
const DOCUMENT = { filename: 'src/pages/_document.tsx' };

finds(
  'google-font-display',
  'reads the query only',
  `<link href="${FONT}&display=auto"></link>;\n<link href="${FONT}&display=swap#a" />;`,
  [`<link href="${FONT}&display=auto">`],
);
finds('google-font-preconnect', 'wants that very `rel`', '<link rel="preload" href="https://fonts.gstatic.com" />;', [
  '<link rel="preload" href="https://fonts.gstatic.com" />',
]);
finds(
  'inline-script-id',
  'sees into spread literals only',
  `${SCRIPT}<Tag {...{ id }}>a</Tag>;\n<Tag {...rest}>a</Tag>;\n<Tag {...{ b }}>a</Tag>;`,
  ['<Tag {...{ b }}>a</Tag>'],
);
finds('inline-script-id', 'passes over a local of the same name', `${SCRIPT}(Tag) => <Tag>a</Tag>;`, []);
finds(
  'next-script-for-ga',
  'takes any inline value',
  '<script dangerouslySetInnerHTML={html} />;\n<script dangerouslySetInnerHTML={{ ...html }} />;',
  [],
);
finds(
  'no-assign-module-variable',
  'reports the declaration',
  'let a, module;\nmodule.exports = { module };\n({ module }) => 1;',
  ['let a, module;'],
);
finds(
  'no-async-client-component',
  'reports the declaration behind the export',
  "'use client';\nconst A = async () => {};\nexport default A;",
  ['const A = async () => {};'],
);
finds(
  'no-async-client-component',
  'needs the directive at the top',
  "run();\n'use client';\nexport default async function A() {}",
  [],
);
finds('no-css-tags', 'accepts a computed URL', '<link rel="stylesheet" href={url} />;\n<link rel href />;', []);
finds(
  'no-document-import-in-page',
  'knows the document by its folder',
  "import 'next/document';",
  ["import 'next/document';"],
  { filename: 'ui/_document.jsx' },
);
finds(
  'no-duplicate-head',
  'reports all but the first',
  "import D from 'next/document';\nclass A extends D { render() { return <><Head a /><Head b /><Head c /></>; } }",
  ['<Head b />', '<Head c />'],
  DOCUMENT,
);
finds('no-head-element', 'looks at the path inside the package', '<head />;', ['<head />'], {
  filename: 'app/pages/a.jsx',
  files: { 'app/package.json': '{}' },
});
finds('no-img-element', 'accepts the routes that draw images', '<img src={a} />;', [], {
  filename: 'src/app/blog/opengraph-image.tsx',
});
finds(
  'no-page-custom-font',
  'follows the default export of the document',
  `const Fonts = () => <link a href="${FONT}" />;\nconst Doc = () => <link href="${FONT}" />;\nexport default Doc;`,
  [`<link a href="${FONT}" />`],
  DOCUMENT,
);
finds(
  'no-sync-scripts',
  'accepts inline and async scripts',
  '<script>a</script>;\n<script src={a} async />;\n<script src={a}></script>;',
  ['<script src={a}>'],
);
finds(
  'no-title-in-document-head',
  'knows `Head` under any name',
  "import { Head as Top } from 'next/document';\n<Top><title>a</title></Top>;",
  ['<title>a</title>'],
  DOCUMENT,
);
finds(
  'no-unwanted-polyfillio',
  'checks `<Script>` too',
  `${SCRIPT}<Tag src="https://polyfill.io/v3/a.js?features=Array.of" />;\n<Tag src="https://polyfill.io/v3/a.js?features=constructor.a" />;`,
  ['<Tag src="https://polyfill.io/v3/a.js?features=Array.of" />'],
);

const TYPOS = 'export const getstaticProps = 1;\nexport const getStaticPathss = 1;\nexport const getStaticParams = 1;';
finds('no-typos', 'allows one edit', TYPOS, TYPOS.split('\n').slice(0, 2), { filename: 'pages/a.jsx' });
finds('no-typos', 'passes over API routes', TYPOS, [], { filename: 'pages/api/a.js' });

const LOCATION = 'no-location-assign-relative-destination';
const BROWSER = { globals: { window: 'readonly', location: 'readonly' } };
finds(
  LOCATION,
  'follows variables',
  "let to = 'https://a.b';\nlocation.href = to;\nto = '/a' + id;\nwindow['location'].assign(to);",
  ["window['location'].assign(to)"],
  BROWSER,
);
finds(
  LOCATION,
  'accepts what may be another site',
  "location.href = 'mailto:a';\nlocation.href = '//a.b';\nlocation.href = 'http' + rest;\nlocation.href = url;",
  [],
  BROWSER,
);
finds(
  LOCATION,
  'passes over other objects',
  "(location) => location.assign('/a');\nframe.location.href = '/a';",
  [],
  BROWSER,
);
finds(LOCATION, 'needs the global declared', "window.location.href = 'a';\nglobalThis.location.href = 'a';", [
  "globalThis.location.href = 'a'",
]);
