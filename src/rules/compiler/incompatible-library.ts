import { keyName } from '../../analysis/code/expressions.js';
import { accessOn, patternOf } from '../../analysis/code/value-uses.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { hookCalls } from '../../analysis/hooks/calls.js';
import { originOf } from '../../analysis/modules/imports.js';
import { renderFunctionAround } from '../../analysis/values/render-functions.js';
import { usesOf } from '../../analysis/values/uses.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';
import { compilerOptions } from './options.js';

/** The hooks whose result changes on the inside while it stays the same object, each with its package. */
const PACKAGES = new Map([
  ['useForm', 'react-hook-form'],
  ['useReactTable', '@tanstack/react-table'],
  ['useVirtualizer', '@tanstack/react-virtual'],
]);

/** The callees that are the `watch` of a form. */
function watchCallees(file: SourceFile, form: Node): Node[] {
  return usesOf(file, form).flatMap((use) => {
    const name = patternOf(use)?.properties.find((one) => one.type === 'Property' && keyName(one) === 'watch');
    const taken = name?.type === 'Property' && name.value.type === 'Identifier' && file.scopes.resolve(name.value);
    const watch = taken || accessOn(use, 'watch');
    return watch ? usesOf(file, watch).filter(({ role }) => role === 'callee') : [];
  });
}

export default defineRule({
  name: 'react-hooks/incompatible-library',
  summary: 'Point out library APIs that give stale values once they are memoized.',
  details:
    'These APIs return the same function on each render, and that function gives new results. Memoized code does not ' +
    'see the change, so the React Compiler skips the component. The rule knows `watch` of React Hook Form’s `useForm`, ' +
    'TanStack Table’s `useReactTable` and TanStack Virtual’s `useVirtualizer`. Each call of these hooks has at most one finding.',
  options: compilerOptions({}),
  messages: {
    watch: {
      text: '`watch` gives stale values once it is memoized, so the React Compiler skips this component.',
      help: 'Use `useWatch({ control, name })`.',
    },
    result: {
      text: 'What `{{name}}` returns gives stale values once it is memoized, so the React Compiler skips this component.',
      help: 'Read the values you need from it, and pass those to memoized components instead of the object.',
    },
  },
  examples: {
    wrong: [
      "import { useForm } from 'react-hook-form';\nfunction Greeting() {\n  const { watch } = useForm();\n  return <p>{watch('name')}</p>;\n}",
    ],
    right: [
      "import { useForm, useWatch } from 'react-hook-form';\nfunction Greeting() {\n  const { control } = useForm();\n  const name = useWatch({ control, name: 'name' });\n  return <p>{name}</p>;\n}",
    ],
  },
  differences: [
    {
      note: 'Each of these hooks in a component has its finding. The plugin stops at the first.',
      example:
        "import { useReactTable } from '@tanstack/react-table';\nimport { useVirtualizer } from '@tanstack/react-virtual';\nfunction Grid(props) {\n  const table = useReactTable(props.table);\n  const rows = useVirtualizer(props.rows);\n  return <Rows table={table} rows={rows} />;\n}",
      findings: 2,
    },
  ],
  mentions: [...PACKAGES.values()],
  create: () => ({
    Program(_, file) {
      for (const call of hookCalls(file)) {
        const origin = originOf(file, call.callee);
        const name = origin?.path.at(-1) ?? '';
        if (PACKAGES.get(name) !== origin?.module || !origin || !renderFunctionAround(file, call)) continue;
        if (name !== 'useForm') {
          file.report(call.callee, 'result', { name });
        } else {
          const [first] = watchCallees(file, call).sort((a, b) => a.index - b.index);
          if (first) file.report(first, 'watch');
        }
      }
    },
  }),
});
