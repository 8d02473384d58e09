import { memberName, unwrap } from '../../analysis/code/expressions.js';
import { attributeName, attributeValue, tagName } from '../../analysis/jsx/jsx.js';
import type { Node } from '../../syntax/nodes.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

/** `props.onSave` for `this.props?.onSave`. What is no chain of names keeps its text. */
function pathOf(expression: Node): string {
  const node = unwrap(expression);
  const name = node.type === 'MemberExpression' && !node.computed && memberName(node);
  if (!name) return node.raw.replace(/\s+/g, '').replace(/^this\./, '');
  const last = name.replace('#', '');
  return unwrap(node.object).type === 'ThisExpression' ? last : `${pathOf(node.object)}.${last}`;
}

/** The function that an arrow does nothing but call. */
function calleeIn(body: Node): Node | null {
  if (body.type === 'BlockStatement') return body.body.length === 1 ? calleeIn(body.body[0] as Node) : null;
  if (body.type === 'ExpressionStatement') return calleeIn(body.expression);
  if (body.type === 'ReturnStatement') return body.argument && calleeIn(body.argument);
  const call = unwrap(body);
  return call.type === 'CallExpression' ? unwrap(call.callee) : null;
}

const prefix = option.either(option.regex(), option.oneOf(false));

export default defineRule({
  name: 'react/jsx-handler-names',
  summary: 'Name event handlers and the props that take them by one convention, as in `onSave={this.handleSave}`.',
  options: [
    option
      .group({
        eventHandlerPrefix: prefix
          .default('handle')
          .doc("A pattern for the start of a handler's name. `false` turns the rule off."),
        eventHandlerPropPrefix: prefix
          .default('on')
          .doc("A pattern for the start of the prop's name. `false` turns the rule off."),
        checkLocalVariables: option.flag('Checks plain variables too, and not only members such as `this.handleSave`.'),
        checkInlineFunction: option.flag('Checks the function that an arrow calls, as in `() => this.handleSave()`.'),
        ignoreComponentNames: option
          .list(option.string())
          .default([])
          .doc('Globs for the tags whose props are skipped.'),
      })
      .open(),
  ],
  messages: {
    badHandlerName: {
      text: '`{{prop}}` takes an event handler, but `{{handler}}` is not named like one.',
      help: 'Start its name with `{{prefix}}` and then a capital letter.',
    },
    badPropKey: {
      text: '`{{handler}}` is an event handler, but `{{prop}}` is not named like an event prop.',
      help: "Start the prop's name with `{{prefix}}` and then a capital letter.",
    },
  },
  examples: {
    wrong: ['<Editor onSave={this.save} />;', '<Editor save={this.handleSave} />;'],
    right: ['<Editor onSave={this.handleSave} />;', '<Editor onSave={props.onSave} />;'],
  },
  differences: [
    {
      note: 'A property of something that is named as a handler need not be one, so any prop may take it.',
      example: '<Thumb style={handleProps.style} />;',
      findings: 0,
    },
    {
      note: 'A handler is judged by its name behind `?.`, `!` and casts, and without the `#` of a private member.',
      example: { code: '<Editor onSave={props?.onSave} onQuit={menu?.quit} />;' },
      findings: 1,
    },
    {
      note: 'An inline function that is more than one call has no name to check. The plugin checks the text of the whole file in its place.',
      example: {
        code: '<Editor onSave={() => { saved = true; }} />;',
        options: [{ checkInlineFunction: true, checkLocalVariables: true }],
      },
      findings: 0,
    },
  ],
  create([options]) {
    const handlerPrefix = options.eventHandlerPrefix === '' ? 'handle' : options.eventHandlerPrefix;
    const propPrefix = options.eventHandlerPropPrefix === '' ? 'on' : options.eventHandlerPropPrefix;
    // Each name is checked against the other, so with one convention there is nothing to hold it to.
    if (handlerPrefix === false || propPrefix === false) return {};
    const handlerPattern = new RegExp(`(?:^props\\.(?:${propPrefix})|(?:^|\\.)(?:${handlerPrefix}))\\d*[A-Z]`);
    const endsInHandler = new RegExp(`${handlerPattern.source}[^.]*$`);
    const propPattern = new RegExp(`^(?:${propPrefix})[A-Z]`);
    const isIgnored = nameMatcher(options.ignoreComponentNames);
    return {
      JSXAttribute(attribute, file) {
        const value = attribute.value?.type === 'JSXExpressionContainer' ? attributeValue(attribute) : null;
        let named: Node | null = value && unwrap(value);
        if (named?.type === 'ArrowFunctionExpression')
          named = options.checkInlineFunction ? calleeIn(named.body) : null;
        if (!named || (named.type !== 'MemberExpression' && !options.checkLocalVariables)) return;
        const prop = attributeName(attribute);
        const handler = pathOf(named);
        const takesHandler = propPattern.test(prop);
        if (takesHandler === handlerPattern.test(handler) || prop === 'ref' || isIgnored(tagName(attribute.parent)))
          return;
        if (takesHandler) file.report(attribute, 'badHandlerName', { prop, handler, prefix: handlerPrefix });
        else if (endsInHandler.test(handler))
          file.report(attribute, 'badPropKey', { prop, handler, prefix: propPrefix });
      },
    };
  },
});
