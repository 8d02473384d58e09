import { callOf, memberName, withWrappers } from '../../analysis/code/expressions.js';
import { knownText } from '../../analysis/code/known-text.js';
import { assignmentTo } from '../../analysis/code/value-uses.js';
import type { Node } from '../../syntax/nodes.js';
import { defineRule, type RuleFile } from '../rule.js';

const isGlobal = (file: RuleFile, node: Node): boolean =>
  node.type === 'Identifier' && (node.name === 'globalThis' || file.isGlobal(node.name)) && !file.scopes.resolve(node);

function isLocation(file: RuleFile, node: Node): boolean {
  if (node.type !== 'MemberExpression') return isGlobal(file, node);
  return (
    memberName(node) === 'location' &&
    /^(?:window|document|self|globalThis)$/.test(node.object.raw) &&
    isGlobal(file, node.object)
  );
}

function isRelative(file: RuleFile, url: Node | undefined): boolean {
  if (!url) return false;
  const { text, isWhole } = knownText(file, url);
  // Up to its first `/`, `?` or `#`, a URL may still turn out to start with a scheme.
  return (isWhole || /[/?#]/.test(text)) && !/^(?:\/\/|[a-z][a-z\d+.-]*:)/i.test(text);
}

export default defineRule({
  name: '@next/next/no-location-assign-relative-destination',
  summary: "Go to the application's own pages with the router instead of `location`.",
  details:
    'Setting `location` loads the whole application again, and loses its state.\n\nAs in ESLint, `location`, ' +
    '`window`, `document` and `self` count only where `globals` declares them. The presets that have this rule ' +
    'do.',
  messages: {
    noLocationAssign: {
      text: '`{{expression}}` reloads the whole application to show one of its own pages.',
      help: 'Call `router.push()` in an event handler, or `redirect()` while rendering.',
    },
  },
  examples: {
    wrong: [
      "/* global window, location */\nwindow.location.href = '/cart';",
      '/* global window, location */\nlocation.assign(`/orders/${id}`);',
    ],
    right: [
      "router.push('/cart');",
      "/* global window, location */\nwindow.location.href = 'https://example.com/pay';",
    ],
  },
  differences: [
    {
      note: 'A URL whose start is unknown may lead to another site.',
      example: '/* global window, location */\nlocation.href = `${provider}/login`;',
      findings: 0,
    },
  ],
  mentions: ['location'],
  create: () => ({
    Program(_, file) {
      for (const name of file.tree.spelled('location')) {
        const location = name.role === 'property' ? (name.parent as Node) : name;
        const member = withWrappers(location).parent;
        if (member?.type !== 'MemberExpression' || !isLocation(file, location)) continue;
        if (memberName(member) === 'href') {
          const assignment = assignmentTo(member);
          if (assignment?.operator === '=' && isRelative(file, assignment.right))
            file.report(assignment, 'noLocationAssign', { expression: member.raw });
        } else if (memberName(member) === 'assign') {
          const call = callOf(member);
          if (call && isRelative(file, call.arguments[0]))
            file.report(call, 'noLocationAssign', { expression: `${member.raw}()` });
        }
      }
    },
  }),
});
