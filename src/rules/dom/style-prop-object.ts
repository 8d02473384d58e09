import type { Element } from '../../analysis/jsx/elements.js';
import { branchesOf, isConcatenation, isLiteralValue, staticString, unwrap } from '../../analysis/code/expressions.js';
import { originOf, resolveAlias } from '../../analysis/modules/imports.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Expression } from '../../syntax/nodes.js';
import { onElementsWith } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const CSS_DECLARATION = /^\s*[\w-]+\s*:(?!\/\/)/;

function isWrongValue(file: SourceFile, element: Element, written: Expression): boolean {
  const value = resolveAlias(file, written);
  if (element.hostName !== null) return branchesOf(value).some((one) => isLiteralValue(one) || isConcatenation(one));
  if (!isLiteralValue(value)) return false;
  // A component from elsewhere may mean something else by `style`, as `<FormattedNumber style="percent">` does.
  if (!element.type || !originOf(file, element.type)?.module) return true;
  const text = value.type === 'TemplateLiteral' ? value.quasis[0]?.value.cooked : staticString(value);
  return CSS_DECLARATION.test(text ?? '');
}

export default defineRule({
  name: 'react/style-prop-object',
  summary: 'Give `style` an object.',
  options: [
    option.group({ allow: option.list(option.string()).default([]).doc('Tags and components not to check.') }).open(),
  ],
  messages: {
    stylePropNotObject: {
      text: 'This `style` is not an object, and React DOM throws on any other value.',
      help: "Write the declarations as properties: `{ color: 'teal' }`.",
    },
  },
  examples: {
    wrong: ['<p style="color: teal" />;', "const lead = 'font-size: 2em';\n<p style={lead} />;"],
    right: ["<p style={{ color: 'teal' }} />;", { code: '<Badge style="flat" />;', options: [{ allow: ['Badge'] }] }],
  },
  differences: [
    {
      note: 'An imported component may take any `style` that does not read as CSS.',
      example: 'import { StatusBar } from \'expo-status-bar\';\n<StatusBar style="auto" />;',
      findings: 0,
    },
    {
      note: 'A variable that is assigned again is not judged by its first value.',
      example: "let look = '';\nlook = theme.lead;\n<p style={look} />;",
      findings: 0,
    },
    {
      note: 'Templates and casts are checked too, and on a DOM element so are each branch and a sum of strings.',
      example: '<p style={`width: ${share}%`} />;',
      findings: 1,
    },
  ],
  create([{ allow }]) {
    const allowed = new Set(allow);
    return onElementsWith('style', (element, file) => {
      const style = element.ownProp('style');
      if (!style?.value || !isWrongValue(file, element, style.value) || allowed.has(element.name ?? '')) return;
      const marksValue = element.isCall || unwrap(style.value).type === 'Identifier';
      file.report(marksValue ? style.value : style.node, 'stylePropNotObject');
    });
  },
});
