import type { SourceFile } from '../../analysis/file/source-file.js';
import { exportedValues, localComponents } from '../../analysis/refresh/exported-values.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const TEST_OR_STORY = /\.(?:test|spec|cy|stories)\.[^/\\]*$/;

const importsReact = ({ tree }: SourceFile): boolean =>
  tree.all('ImportDeclaration').some(({ source }) => source.value === 'react');

function isChecked(file: SourceFile, checkJS: boolean): boolean {
  const { filename } = file;
  if (TEST_OR_STORY.test(filename)) return false;
  return checkJS ? /\.(?:jsx?|tsx)$/.test(filename) && importsReact(file) : /\.[jt]sx$/.test(filename);
}

const CART = 'export const Cart = () => <ul />;';

export default defineRule({
  name: 'react-refresh/only-export-components',
  summary: 'Export only components from a file that has components, so that Fast Refresh keeps their state.',
  details:
    'Fast Refresh swaps a module in place only where all its exports are components. After an edit to any other ' +
    'module, it runs the importers again too, or reloads the page.\n\n' +
    'The rule checks `.jsx` and `.tsx` files, except tests and stories. As Fast Refresh does, it takes a function ' +
    'with a capitalised name for a component.',
  options: [
    option.group({
      extraHOCs: option
        .list(option.string())
        .default([])
        .doc('Functions that give a component, as `memo`, `forwardRef` and `lazy` do.'),
      allowExportNames: option
        .list(option.string())
        .default([])
        .doc('Exports that the framework updates by itself, such as `loader`.'),
      allowConstantExport: option.flag('Accept strings, numbers and booleans next to components, as Vite does.'),
      allowCompoundComponents: option.flag('Accept an object that holds only components, as Vite does.'),
      checkJS: option.flag('Check `.js` files too. Then, of all files, only those that import `react` are checked.'),
    }),
  ],
  messages: {
    exportAll: {
      text: '`export *` may re-export values that are not components, which turns Fast Refresh off for this file.',
      help: 'Name the exports, or move the line to a `.js` or `.ts` file.',
    },
    namedExport: {
      text: 'This export is not a component, so Fast Refresh cannot hot-reload the components in this file.',
      help: 'Move it to another file. If a higher-order component makes it, add that function to `extraHOCs`.',
    },
    anonymousExport: {
      text: 'This component has no name, so Fast Refresh resets its state on each edit.',
      help: 'Give it a capitalised name.',
    },
    localComponents: {
      text: 'Fast Refresh cannot hot-reload `{{name}}`, because the exports of this file are not components.',
      help: 'Move it to a file of its own. If a higher-order component makes the exports, add that function to `extraHOCs`.',
    },
    noExport: {
      text: 'Fast Refresh cannot hot-reload `{{name}}`, because this file exports nothing.',
      help: 'Move it to a file that exports it.',
    },
    reactContext: {
      text: 'This context is created again on each edit to the components of this file, so its consumers lose their value.',
      help: 'Move it to another file.',
    },
  },
  examples: {
    wrong: [
      `export const total = (items) => items.length;\n${CART}`,
      'export default () => <ul />;',
      'const App = () => <main />;\ncreateRoot(node).render(<App />);',
    ],
    right: [CART, { code: `export const MOST_ITEMS = 20;\n${CART}`, options: [{ allowConstantExport: true }] }],
  },
  differences: [
    {
      note: 'With `checkJS`, a file that does not import `react` is not checked at all.',
      example: { code: "export * from './prices';", filename: 'index.js', options: [{ checkJS: true }] },
      findings: 0,
    },
    {
      note: 'A type is not exported at run time, even in an `export { … }` list.',
      example: { code: `type size = 1 | 2;\nexport { type size };\n${CART}`, filename: 'example.tsx' },
      findings: 0,
    },
    {
      note: 'The setting `componentWrapperFunctions` counts as `extraHOCs` does, and `memo` is known under any name.',
      example: {
        code: `export const Total = observer(() => <b />);\n${CART}`,
        settings: { componentWrapperFunctions: ['observer'] },
      },
      findings: 0,
    },
    {
      note: 'A class is a component also where it inherits `render`, or has it as a field.',
      example: `export class Total extends React.Component {\n  render = () => <b />;\n}\n${CART}`,
      findings: 0,
    },
  ],
  create: ([options]) => ({
    Program(_, file) {
      if (!isChecked(file, options.checkJS)) return;
      const all = exportedValues(file, options);
      const values = all.filter(
        ({ node }) => node.type !== 'Identifier' || !options.allowExportNames.includes(node.name),
      );
      const exportsComponent = values.some(({ kind }) => kind === 'component');
      for (const { kind, node } of values) {
        if (kind === 'star') file.report(node, 'exportAll');
        else if (kind === 'unnamed') file.report(node, 'anonymousExport');
        else if (!exportsComponent || kind === 'component') continue;
        else if (kind === 'context') file.report(node, 'reactContext');
        else if (kind === 'other' || !options.allowConstantExport) file.report(node, 'namedExport');
      }
      if (exportsComponent) return;
      for (const node of localComponents(file, options))
        file.report(node, all.length > 0 ? 'localComponents' : 'noExport', {
          name: node.type === 'Identifier' ? node.name : node.raw,
        });
    },
  }),
});
