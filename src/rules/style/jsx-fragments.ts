import { isReactFragmentTag } from '../../analysis/jsx/fragments.js';
import { importOf } from '../../analysis/modules/imports.js';
import { closingTag, openingTag } from '../../analysis/layout/tags.js';
import { reactApiName } from '../../analysis/react/react-api.js';
import type { Binding } from '../../analysis/scopes/binding.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXElement, JSXFragment } from '../../syntax/nodes.js';
import { replace } from '../edit.js';
import { option } from '../option.js';
import { defineRule, type Fix, type RuleFile } from '../rule.js';

/** Gives both tags a new name; the empty one makes `<>` and `</>`. */
function rename(node: JSXElement | JSXFragment, name: string): Fix {
  const opening = openingTag(node);
  const closing = closingTag(node);
  if (!closing) return replace(opening, `<${name}></${name}>`);
  return [replace(opening, `<${name}>`), replace(closing, `</${name}>`)];
}

function isValue({ declaration }: Binding): boolean {
  if (declaration.type === 'ImportSpecifier' && declaration.importKind !== 'value') return false;
  return declaration.parent?.type !== 'ImportDeclaration' || declaration.parent.importKind === 'value';
}

/** A name for the fragment that is defined at the node. The automatic runtime lets a module do without any. */
function nameInScope(file: RuleFile<string>, node: JSXFragment): string | null {
  const {
    pragma,
    scopes,
    tree,
    settings: { fragment },
  } = file;
  const namespace = scopes.lookUp(pragma, node);
  // A pragma that names a function, such as `h`, has no members.
  const isFactory = namespace?.declaration.type === 'ImportSpecifier' && importOf(namespace)?.path[0] !== 'default';
  if (namespace && isValue(namespace) && !isFactory) return `${pragma}.${fragment}`;
  const own = scopes.lookUp(fragment, node);
  if (own && isValue(own) && reactApiName(file, own.identifier) === fragment) return fragment;
  const isModule =
    tree.has('ImportDeclaration') || tree.has('ExportNamedDeclaration') || tree.has('ExportDefaultDeclaration');
  return !namespace && (!isModule || file.isGlobal(pragma)) ? `${pragma}.${fragment}` : null;
}

/** Compilers refuse `<>` under a `@jsx` comment that has no `@jsxFrag` beside it. */
const allowsShorthand = (file: SourceFile): boolean =>
  file.pragma === file.settings.pragma || file.text.includes('@jsxFrag');

export default defineRule({
  name: 'react/jsx-fragments',
  summary: 'Write fragments in one form: `<>` or `<React.Fragment>`.',
  details: 'A fragment with a `key` or another prop can only have the long form, and is never reported for it.',
  fixable: true,
  options: [option.oneOf('syntax', 'element').default('syntax').doc('`syntax` is `<>`, and `element` the long form.')],
  messages: {
    fragmentsNotSupported: {
      text: 'Fragments came with React 16.2, and this project has an older version.',
      help: 'Use an array or a wrapper element, or correct `settings.react.version`.',
    },
    preferPragma: { text: 'This fragment has the short form.', help: 'Write `<{{name}}>`.' },
    preferFragment: { text: '`<{{name}}>` has no props, so the short form does the same.', help: 'Write `<>`.' },
  },
  examples: {
    wrong: ['<React.Fragment><dt /><dd /></React.Fragment>;', { code: '<><dt /><dd /></>;', options: ['element'] }],
    right: ['<><dt /><dd /></>;', '<React.Fragment key={id}><dt /><dd /></React.Fragment>;'],
  },
  differences: [
    {
      note: 'Only `Fragment` is a fragment. The plugin takes any name that is destructured from React for one, and deletes it.',
      example: 'const { StrictMode } = React;\n<StrictMode><App /></StrictMode>;',
      findings: 0,
    },
    {
      note: "React's `Fragment` is known under any name that React is imported as.",
      example: "import * as R from 'react';\n<R.Fragment><dt /><dd /></R.Fragment>;",
      findings: 1,
    },
    {
      note: 'In a module that does not import `React`, the fix uses the imported `Fragment`, and without that there is none.',
      example: { code: "import { Fragment } from 'react';\n<><dt /></>;", options: ['element'] },
      findings: 1,
      output: "import { Fragment } from 'react';\n<Fragment><dt /></Fragment>;",
    },
    {
      note: 'The long form is accepted under a `@jsx` comment without `@jsxFrag`, where `<>` does not compile.',
      example: "/** @jsx jsx */\nimport { Fragment } from 'react';\n<Fragment><dt /><dd /></Fragment>;",
      findings: 0,
    },
  ],
  create: ([form], settings) => ({
    JSXFragment(node, file) {
      if (!settings.reactAtLeast(16, 2)) return file.report(node, 'fragmentsNotSupported');
      if (form !== 'element') return;
      const name = nameInScope(file, node);
      const fix = name === null ? null : rename(node, name);
      file.report(node, 'preferPragma', { name: name ?? `${file.pragma}.${settings.fragment}` }, { fix });
    },
    JSXOpeningElement(tag, file) {
      const isSupported = settings.reactAtLeast(16, 2);
      if (isSupported && (form !== 'syntax' || tag.attributes.length > 0)) return;
      if (!isReactFragmentTag(file, tag)) return;
      if (!isSupported) return file.report(tag.parent, 'fragmentsNotSupported');
      if (!allowsShorthand(file)) return;
      file.report(tag.parent, 'preferFragment', { name: tag.name.raw }, { fix: rename(tag.parent, '') });
    },
  }),
});
