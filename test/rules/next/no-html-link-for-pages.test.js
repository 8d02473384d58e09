import fs from 'node:fs';
import test from 'ava';
import { project } from '../../support/project.js';
import { ruleTests } from '../../support/rule-tests.js';

const RULE = '@next/next/no-html-link-for-pages';
const { accepts, reports } = ruleTests(RULE);

const withFiles = (names, more) => ({
  files: { 'package.json': '{}', ...Object.fromEntries(names.map((name) => [name, ''])) },
  ...more,
});
const links = (urls, marked) =>
  urls.map((url) => (marked ? `«<a href="${url}">»</a>;` : `<a href="${url}"></a>;`)).join('\n');
const said = (path) => `\`${path}\` is a page of this application, and an \`<a>\` causes a full page reload.`;

function routes(title, setup, pages, others) {
  const ids = pages.map((url) => said(url.replace(/[?#].*/, '')));
  reports(title, `${links(pages, true)}\n${links(others)}`, ids, setup);
}

routes(
  'knows the routes of `pages/`',
  withFiles(
    ['index.tsx', 'about.js', 'blog/[slug].tsx', 'docs/[[...all]].tsx', 'api/me.ts', '_app.tsx'].map(
      (name) => `src/pages/${name}`,
    ),
  ),
  ['/', '/about/', '/about?a=1#b', '/blog/first', '/docs', '/docs/a/b'],
  ['/blog', '/blog/a/b', '/blog/feed.xml', '/api/me', '/_app', '//about', 'https://example.com/', '#top', ''],
);
routes(
  'knows the routes of `app/`',
  withFiles(
    [
      '(shop)/page.tsx',
      '(shop)/cart/page.tsx',
      '[user]/[list]/page.tsx',
      'out/csv/route.ts',
      'ui/row.tsx',
      '_old/page.tsx',
    ].map((name) => `app/${name}`),
  ),
  ['/', '/cart', '/ann/wishes'],
  ['/out/csv', '/ui', '/_old', '/ann'],
);
routes(
  'finds the applications that `rootDir` names, from a package of the monorepo',
  withFiles(['apps/shop/pages/cart.js', 'apps/blog/app/posts/page.js', 'old/pages/gone.js', 'ui/package.json'], {
    filename: 'ui/menu.jsx',
    settings: { next: { rootDir: 'apps/*/' } },
  }),
  ['/cart', '/posts'],
  ['/gone'],
);
routes(
  'takes the folder of pages as an option',
  withFiles(['site/cart.js', 'pages/gone.js'], { options: ['site'] }),
  ['/cart'],
  ['/gone'],
);

const CART = withFiles(['pages/cart.js']);
accepts('accepts downloads and new tabs', '<a href="/cart" download />;\n<a href="/cart" target={"_blank"} />;', CART);
accepts('accepts a URL that it cannot know', '<a href={url} />;\n<a href={`/cart${rest}`} />;', CART);
reports(
  'follows constants, and the items of a mapped list',
  "const to = '/ca';\n«<a href={to + 'rt'} />»;\n[{ url: '/' }, { url: '/cart' }].map((item) => «<a href={item.url} />»);",
  said('/cart'),
  CART,
);

test('a cached result follows the routes', async (t) => {
  const folder = project(t, {
    'package.json': {},
    'fastreact.config.json': { rules: { [RULE]: 'error' } },
    'app/menu.jsx': '<a href="/cart" />;',
  });
  t.deepEqual((await folder.lint()).findings, []);
  folder.write({ 'app/cart/page.jsx': '' });
  t.deepEqual((await folder.lint()).findings, [`app/menu.jsx:1 ${RULE}`]);
  fs.rmSync(folder.path('app/cart/page.jsx'));
  t.deepEqual((await folder.lint()).findings, []);
});
