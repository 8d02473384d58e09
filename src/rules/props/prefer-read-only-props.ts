import { declarationSpan } from '../../analysis/props/declarations.js';
import { declaredProps } from '../../analysis/props/declared-props.js';
import { mayBeInheritedTwice } from '../../analysis/props/shared-members.js';
import { isFlowFile } from '../../analysis/props/type-props.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node } from '../../syntax/nodes.js';
import { insertBefore, replaceBetween, type Edit } from '../edit.js';
import { defineRule } from '../rule.js';

function makeReadOnly(file: SourceFile, member: Node): Edit {
  if (!isFlowFile(file)) return insertBefore(member, 'readonly ');
  const isWriteOnly = file.text.startsWith('-', member.start);
  return replaceBetween(member.start, member.start + (isWriteOnly ? 1 : 0), '+');
}

export default defineRule({
  name: 'react/prefer-read-only-props',
  summary: 'Mark each prop in a type as read-only.',
  fixable: true,
  messages: {
    readOnlyProp: {
      text: 'The type lets the component assign to `{{name}}`, but props must not change.',
      help: 'Put `{{mark}}` before the name.',
    },
  },
  examples: {
    wrong: [
      { code: 'const Price = (props: { unit: string }) => <b>{props.unit}</b>;', filename: 'example.tsx' },
      '// @flow\nconst Price = (props: { unit: string }) => <b>{props.unit}</b>;',
    ],
    right: [
      { code: 'const Price = (props: { readonly unit: string }) => <b>{props.unit}</b>;', filename: 'example.tsx' },
      { code: 'const Price = (props: Readonly<{ unit: string }>) => <b>{props.unit}</b>;', filename: 'example.tsx' },
      '// @flow\nconst Price = (props: { +unit: string }) => <b>{props.unit}</b>;',
    ],
  },
  differences: [
    {
      note: 'Props are found wherever their type is stated: on a parameter of any name, on `React.FC` without an import, on `memo`, and through aliases, unions, `Pick`, `Omit` and `Partial`.',
      example: {
        code: 'const Price: React.FC<{ unit: string }> = ({ unit }) => <b>{unit}</b>;',
        filename: 'example.tsx',
      },
      findings: 1,
    },
    {
      note: 'There is no fix where an interface may inherit the member from two bases, which TypeScript wants to be identical.',
      example: {
        code: 'interface Named { title?: string }\ninterface Props extends Named, LinkProps {}\nconst Sign = (props: Props) => <a />;',
        filename: 'example.tsx',
      },
      findings: 1,
      output:
        'interface Named { title?: string }\ninterface Props extends Named, LinkProps {}\nconst Sign = (props: Props) => <a />;',
    },
    {
      note: 'A member that several components share is one finding.',
      example: {
        code: 'type Props = { unit: string };\nconst Net = (props: Props) => <b />;\nconst Gross = (props: Props) => <i />;',
        filename: 'example.tsx',
      },
      findings: 1,
    },
  ],
  create: () => ({
    Program(_, file) {
      if (!file.tree.has('TSPropertySignature')) return;
      const mark = isFlowFile(file) ? '+' : 'readonly';
      const reported = new Set<Node>();
      for (const component of file.components.explicit) {
        for (const { name, node, readonly } of declaredProps(file, component)?.all ?? []) {
          if (readonly || node?.type !== 'TSPropertySignature' || reported.has(node)) continue;
          reported.add(node);
          const fix = mayBeInheritedTwice(file, node, name) ? null : makeReadOnly(file, node);
          file.report(declarationSpan(file, node), 'readOnlyProp', { name, mark }, { fix });
        }
      }
    },
  }),
});
