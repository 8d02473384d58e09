import { instanceHost } from '../../analysis/components/instance.js';
import { branchesOf } from '../../analysis/code/expressions.js';
import { attributesNamed } from '../../analysis/jsx/attribute-scans.js';
import { attributeValue, isHostTag } from '../../analysis/jsx/jsx.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { accessOn } from '../../analysis/code/value-uses.js';
import type { Expression, JSXOpeningElement } from '../../syntax/nodes.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

/** A string ref has only ever worked inside a class. Elsewhere, a function component may give it a meaning of its own. */
function takesRefAsProp(file: SourceFile, tag: JSXOpeningElement): boolean {
  if (isHostTag(tag)) return false;
  const { components } = file;
  return !components.statefulAround(tag) && (components.referredToBy(tag.name)?.kind ?? 'function') === 'function';
}

export default defineRule({
  name: 'react/no-string-refs',
  summary: 'Give `ref` an object or a function, not a string.',
  details: '`this.refs` is reported only before React 18.3. From then on a callback ref may store nodes in it.',
  options: [
    option.group({
      allowRefAsProp: option.flag(
        'From React 19, accept a string as the `ref` of a function component, outside of classes.',
      ),
      noTemplateLiterals: option.flag('Also report a template literal as a ref.'),
    }),
  ],
  messages: {
    stringInRefDeprecated: {
      text: 'This ref is a string, which React 19 rejects.',
      help: 'Pass the result of `createRef` or `useRef`, or a callback.',
    },
    thisRefsDeprecated: {
      text: '`this.refs` holds string refs, which React 19 no longer has.',
      help: 'Keep the result of `createRef` in a field, and read its `current`.',
    },
  },
  examples: {
    wrong: [
      'const field = <input ref="email" />;',
      { code: 'const row = <tr ref={`row-${id}`} />;', options: [{ noTemplateLiterals: true }] },
    ],
    right: ['const field = <input ref={emailRef} />;'],
  },
  differences: [
    {
      note: 'A string in any branch of the value is a string ref.',
      example: "const row = <tr ref={selected ? 'selected' : null} />;",
      findings: 1,
    },
  ],
  create([{ allowRefAsProp, noTemplateLiterals }], settings) {
    const allowsProp = allowRefAsProp && settings.reactAtLeast(19);
    const checksRefs = !settings.reactAtLeast(18, 3);
    const isString = (value: Expression): boolean =>
      value.type === 'Literal' ? value.kind === 'string' : noTemplateLiterals && value.type === 'TemplateLiteral';
    const onAttributes = onEach(
      ({ tree }) => attributesNamed(tree, 'ref'),
      (attribute, file) => {
        const value = attributeValue(attribute);
        if (!value || !branchesOf(value).some(isString)) return;
        if (!allowsProp || !takesRefAsProp(file, attribute.parent)) file.report(attribute, 'stringInRefDeprecated');
      },
    );
    if (!checksRefs) return onAttributes;
    return {
      ...onAttributes,
      ThisExpression(self, file) {
        const refs = accessOn(self, 'refs');
        if (refs && instanceHost(file, self)) file.report(refs, 'thisRefsDeprecated');
      },
    };
  },
});
