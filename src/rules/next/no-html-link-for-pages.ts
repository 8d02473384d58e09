import { memberName, unwrap, withWrappers } from '../../analysis/code/expressions.js';
import { isFunction } from '../../analysis/code/ancestors.js';
import { knownText, literalMember } from '../../analysis/code/known-text.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { attributeValue, findAttribute, tagsNamed } from '../../analysis/jsx/jsx.js';
import { resolveAlias } from '../../analysis/modules/imports.js';
import { isPagePath } from '../../analysis/next/routes.js';
import type { Expression, JSXOpeningElement, Node } from '../../syntax/nodes.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';
import { routeFoldersOf } from './route-folders.js';

/** For `item` in `[a, b].map((item) => …)`, the values `a` and `b`. */
function itemsBehind(file: SourceFile, name: Node): Expression[] | null {
  const binding = name.type === 'Identifier' ? file.scopes.resolve(name) : null;
  const callback = binding?.declaration;
  if (!binding?.isConstant || !isFunction(callback) || callback.params[0] !== binding.identifier) return null;
  const call = withWrappers(callback).parent;
  const method = call?.type === 'CallExpression' ? unwrap(call.callee) : null;
  const list =
    method?.type === 'MemberExpression' && memberName(method) === 'map' ? resolveAlias(file, method.object) : null;
  return list?.type === 'ArrayExpression'
    ? list.elements.flatMap((item) => (item && item.type !== 'SpreadElement' ? item : []))
    : null;
}

/** The strings that the file shows the attribute to have. */
function textsOf(file: SourceFile, tag: JSXOpeningElement, name: string): string[] {
  const attribute = findAttribute(tag, name);
  const value = attribute && attributeValue(attribute);
  if (!value) return [];
  const values =
    value.type === 'MemberExpression'
      ? itemsBehind(file, value.object)?.flatMap((item) => literalMember(file, item, memberName(value)) ?? [])
      : itemsBehind(file, value);
  return (values ?? [value]).map((one) => knownText(file, one)).flatMap(({ text, isWhole }) => (isWhole ? text : []));
}

const FILES = { 'package.json': '{}', 'app/cart/page.jsx': 'export default () => <ul />;' };

export default defineRule({
  name: '@next/next/no-html-link-for-pages',
  summary: "Link to the application's own pages with `<Link>` instead of `<a>`.",
  details:
    '`<Link>` fetches the page ahead of time, and shows it without loading the application again. A link with ' +
    '`download` or `target="_blank"` is accepted.\n\n' +
    "The rule reads the routes in `pages/` and `app/`, or in `src/`, of the file's own package. For a package that " +
    'other applications use, name those in the setting `next.rootDir`.',
  options: [
    option.either(option.string(), option.list(option.string())).doc('The `pages` folders, where they are elsewhere.'),
  ],
  withoutMessageIds: true,
  messages: {
    found: {
      text: '`{{path}}` is a page of this application, and an `<a>` causes a full page reload.',
      help: 'Use `<Link>` from `next/link`.',
    },
  },
  examples: {
    wrong: [{ files: FILES, code: '<a href="/cart">Cart</a>;' }],
    right: [{ files: FILES, code: '<Link href="/cart">Cart</Link>;\n<a href="/terms.pdf">Terms</a>;' }],
  },
  differences: [
    {
      note: 'All pages under `app/` count. The plugin misses those with a fixed path, except `/`.',
      example: { files: FILES, code: '<a href="/cart">Cart</a>;' },
      findings: 1,
    },
    {
      note: 'An API route is not a page, and `<Link>` cannot navigate to it.',
      example: {
        files: { 'package.json': '{}', 'pages/api/login.js': 'export default signIn;' },
        code: '<a href="/api/login">Log in</a>;',
      },
      findings: 0,
    },
  ],
  mentions: ['href'],
  create: ([pagesFolders = []]) => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'a')) {
        if (findAttribute(tag, 'download') || textsOf(file, tag, 'target').includes('_blank')) continue;
        const path = textsOf(file, tag, 'href')
          .filter((url) => /^\/(?!\/)/.test(url))
          .map((url) => url.replace(/[?#].*/s, '').replace(/\/index\.html$/, '/'))
          .find((one) => isPagePath(file.project, routeFoldersOf(file, [pagesFolders].flat()), one));
        if (path !== undefined) file.report(tag, 'found', { path });
      }
    },
  }),
});
