import { isFunction } from '../../analysis/code/ancestors.js';
import { unwrap, withWrappers } from '../../analysis/code/expressions.js';
import { originOf } from '../../analysis/modules/imports.js';
import { reactApiName, reactCalls } from '../../analysis/react/react-api.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { ArrayPattern, CallExpression, Identifier, Node } from '../../syntax/nodes.js';
import { insertAfter, insertBefore, replace, type Edit } from '../edit.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule, type Fix } from '../rule.js';

const isPattern = (node: Node | null | undefined): boolean =>
  node?.type === 'ArrayPattern' || node?.type === 'ObjectPattern';

/** `setUrl` and `setURL` for `url`: the first word is capitalised, or is an acronym. */
function setterNames(value: string): string[] {
  const word = /^\p{Ll}+/u.exec(value)?.[0];
  if (word === undefined) return [];
  const rest = value.slice(word.length);
  return [`set${word.charAt(0).toUpperCase()}${word.slice(1)}${rest}`, `set${word.toUpperCase()}${rest}`];
}

function completePair(file: SourceFile, pattern: ArrayPattern, value: Identifier): Fix {
  const [name] = setterNames(value.name);
  const [, setter, ...extra] = pattern.elements;
  if (name === undefined || extra.length > 0 || file.scopes.lookUp(name, pattern)) return null;
  if (!setter) return insertAfter(value, `, ${name}`);
  if (setter.type !== 'Identifier') return null;
  const uses = file.scopes.resolve(setter)?.references ?? [];
  if (uses.some((use) => use.role === 'local' || file.scopes.lookUp(name, use))) return null;
  const rename = (use: Node): Edit =>
    replace(use, use.parent?.type === 'Property' && use.parent.shorthand ? `${setter.name}: ${name}` : name);
  return [setter, ...uses].map(rename);
}

/** The edits that make the call one of `useMemo`, with its import where that is missing. */
function callUseMemo(file: SourceFile, { callee }: CallExpression): Edit[] | null {
  if (callee.type === 'MemberExpression') return callee.computed ? null : [replace(callee.property, 'useMemo')];
  const declaration = callee.type === 'Identifier' ? file.scopes.resolve(callee)?.declaration : null;
  if (declaration?.type !== 'ImportSpecifier') return null;
  const imported = declaration.parent.specifiers.find(({ local }) => reactApiName(file, local) === 'useMemo');
  if (imported) return [replace(callee, imported.local.name)];
  return file.scopes.lookUp('useMemo', callee)
    ? null
    : [insertAfter(declaration, ', useMemo'), replace(callee, 'useMemo')];
}

function memoise(file: SourceFile, call: CallExpression, pattern: ArrayPattern, value: Identifier): Fix {
  const [initial, another] = call.arguments;
  const edits = callUseMemo(file, call);
  if (!edits || !initial || another || initial.type === 'SpreadElement' || pattern.typeAnnotation) return null;
  const span = file.source.withParentheses(initial);
  // A function is a lazy initial value: it already computes the state.
  const opening = isFunction(unwrap(initial)) ? '' : file.text[span.start] === '{' ? '() => (' : '() => ';
  const closing = opening.endsWith('(') ? '), []' : ', []';
  return [...edits, replace(pattern, value.name), insertBefore(span, opening), insertAfter(span, closing)];
}

export default defineRule({
  name: 'react/hook-use-state',
  summary: 'Destructure the result of `useState` into a value and a setter that is named after it.',
  suggests: true,
  options: [
    option.group({
      allowDestructuredState: option.flag('Accept a pattern in place of the value, as in `[{ x, y }, setPoint]`.'),
    }),
  ],
  messages: {
    useStateErrorMessage: {
      text: 'The result of `useState` is not destructured into a value and a setter with a matching name.',
      help: 'Write `const [name, setName] = useState(…)`.',
    },
    useStateErrorMessageOrAddOption: {
      text: 'This state value is destructured in place, so it has no name for its setter to match.',
      help: 'Name the value and destructure it afterwards, or turn on `allowDestructuredState`.',
    },
    suggestPair: { text: 'Name the setter after the value.' },
    suggestMemo: { text: 'Compute the value with `useMemo`, since it is never set.' },
  },
  examples: {
    wrong: [
      "import { useState } from 'react';\nfunction useTab() {\n  const [tab, choose] = useState(0);\n  return { tab, choose };\n}",
    ],
    right: [
      "import { useState } from 'react';\nfunction useTab() {\n  const [tab, setTab] = useState(0);\n  return { tab, setTab };\n}",
    ],
  },
  differences: [
    {
      note: '`useState` is found however it is imported: through a namespace, `require` or another name.',
      example:
        "import * as React from 'react';\nconst useTab = () => {\n  const [tab, choose] = React.useState(0);\n};",
      findings: 1,
    },
    {
      note: 'An arrow function that returns the pair is accepted, like a `return` statement.',
      example: "import { useState } from 'react';\nconst useTab = () => useState(0);",
      findings: 0,
    },
  ],
  create: ([{ allowDestructuredState }]) =>
    onEach(
      (file) => reactCalls(file, 'useState'),
      (call, file) => {
        if (originOf(file, call.callee)?.module === null) return;
        const { parent } = withWrappers(call);
        if (parent?.type === 'ReturnStatement' || parent?.type === 'ArrowFunctionExpression') return;
        const pattern = parent?.type === 'VariableDeclarator' ? parent.id : null;
        if (pattern?.type !== 'ArrayPattern') return file.report(call, 'useStateErrorMessage');
        const { elements } = pattern;
        const [value, setter] = elements;
        if (isPattern(value) && !isPattern(setter)) {
          if (!allowDestructuredState) file.report(pattern, 'useStateErrorMessageOrAddOption');
          return;
        }
        if (value?.type !== 'Identifier') return file.report(pattern, 'useStateErrorMessage');
        if (elements.length === 2 && setter?.type === 'Identifier' && setterNames(value.name).includes(setter.name))
          return;
        file.report(pattern, 'useStateErrorMessage', null, {
          suggestions: [
            { messageId: 'suggestMemo', fix: elements.length === 1 ? memoise(file, call, pattern, value) : null },
            { messageId: 'suggestPair', fix: completePair(file, pattern, value) },
          ],
        });
      },
    ),
});
