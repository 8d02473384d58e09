import type { Component } from '../../analysis/components/component.js';
import { resolveAlias } from '../../analysis/modules/imports.js';
import {
  exactPropWrapperNames,
  isExactPropWrapperCall,
  isPropWrapperCall,
} from '../../analysis/props/prop-wrappers.js';
import { staticsOf } from '../../analysis/props/statics.js';
import { isFlowFile } from '../../analysis/props/type-props.js';
import { statedPropsType } from '../../analysis/props/typed-props.js';
import { asWritten, TypeResolver } from '../../analysis/props/types.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Expression, Node } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

function allowsExtraProps(file: SourceFile, expression: Expression): boolean {
  const seen = new Set<Node>();
  for (let value = resolveAlias(file, expression); !seen.has(value);) {
    seen.add(value);
    if (value.type !== 'CallExpression') {
      return seen.size > 1 || (value.type === 'ObjectExpression' && value.properties.length > 0);
    }
    if (isExactPropWrapperCall(file.settings, value)) return false;
    const [inner] = value.arguments;
    if (!inner || inner.type === 'SpreadElement' || !isPropWrapperCall(file.settings, value)) return true;
    value = resolveAlias(file, inner);
  }
  return false;
}

/** The parameter, field or type argument that gives the props an inexact object type. */
function inexactFlowProps(file: SourceFile, component: Component): Node | null {
  const stated = statedPropsType(file, component);
  if (!stated) return null;
  const resolver = new TypeResolver(file);
  let meaning = resolver.meaningOf(asWritten(stated));
  while (meaning.kind === 'foreign' && meaning.name === '$ReadOnly' && meaning.args[0]) {
    meaning = resolver.meaningOf(meaning.args[0]);
  }
  const type = meaning.kind === 'written' ? meaning.node : null;
  if (type?.type !== 'TSTypeLiteral' || type.exact || type.members.length === 0) return null;
  return stated.parent?.type === 'TSTypeAnnotation' ? stated.parent.parent : stated;
}

export default defineRule({
  name: 'react/prefer-exact-props',
  summary: 'Declare props so that a component refuses any others.',
  details:
    '`propTypes` are checked only where `settings.propWrapperFunctions` has an entry with `exact: true`. TypeScript has no exact types, so its types are left alone.',
  messages: {
    propTypes: {
      text: 'These `propTypes` accept props that they do not declare.',
      help: 'Wrap them in {{exactPropWrappers}}.',
    },
    flow: {
      text: 'This Flow type accepts props that it does not declare.',
      help: 'Write it as `{| … |}`.',
    },
  },
  examples: {
    wrong: [
      {
        code: 'const Price = () => <b />;\nPrice.propTypes = { unit: PropTypes.string };',
        settings: { propWrapperFunctions: [{ property: 'exact', exact: true }] },
      },
      '// @flow\nconst Price = (props: { unit: string }) => <b />;',
    ],
    right: [
      {
        code: 'const Price = () => <b />;\nPrice.propTypes = exact({ unit: PropTypes.string });',
        settings: { propWrapperFunctions: [{ property: 'exact', exact: true }] },
      },
      '// @flow\nconst Price = (props: {| unit: string |}) => <b />;',
    ],
  },
  differences: [
    {
      note: 'The type argument of a class, a destructured parameter and `$ReadOnly` are checked too.',
      example: '// @flow\nclass Price extends React.Component<{ unit: string }> {}',
      findings: 1,
    },
  ],
  create(_, settings) {
    const exactPropWrappers = exactPropWrapperNames(settings)
      .map((name) => `\`${name}\``)
      .join(' or ');
    return {
      Program(_, file) {
        const hasFlowTypes = file.tree.has('TSTypeLiteral') && isFlowFile(file);
        if (!hasFlowTypes && !exactPropWrappers) return;
        for (const component of file.components.explicit) {
          const typed = hasFlowTypes && inexactFlowProps(file, component);
          if (typed) file.report(typed, 'flow');
          const statics = exactPropWrappers ? staticsOf(file, component, 'propTypes') : null;
          for (const { site, value } of statics?.values ?? []) {
            if (value && allowsExtraProps(file, value)) file.report(site, 'propTypes', { exactPropWrappers });
          }
        }
      },
    };
  },
});
