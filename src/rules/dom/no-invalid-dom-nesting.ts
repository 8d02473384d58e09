import type { SourceFile } from '../../analysis/file/source-file.js';
import { onlyChildrenOf, TEXT } from '../../analysis/markup/html-nesting.js';
import { nodeOf } from '../../analysis/markup/markup-scans.js';
import { misnestingsIn, type Misnesting, type Placed } from '../../analysis/markup/nesting.js';
import { contentRendererOf } from '../../analysis/markup/renderer.js';
import { describeWay } from '../markup-ways.js';
import { defineRule, type Related } from '../rule.js';

/** JSX for these becomes an image or an email, which React never hydrates. */
const OTHER_RENDERERS = ['next/og', '@vercel/og', 'satori', 'react-email', '@react-email/components'];

const nameOf = ({ type }: Placed): string => (type === TEXT ? 'text' : `\`<${type}>\``);

function explain(file: SourceFile, placed: Placed): ReturnType<typeof describeWay> {
  const { index, instance } = placed;
  return instance
    ? describeWay(file, contentRendererOf(file).wayTo(index, instance), `the ${nameOf(placed)}`)
    : { text: '', related: [] };
}

function remedyFor({ inner, outer, isDirect }: Misnesting): string {
  const allowed = isDirect ? onlyChildrenOf(outer.type) : null;
  if (outer.type === 'table' && inner.type === 'tr') return 'Put the rows in a `<tbody>`.';
  if (allowed && outer.type !== 'head') return `It takes only ${allowed.map((type) => `\`<${type}>\``).join(', ')}.`;
  if (outer.type === 'p') return 'Make the `<p>` a `<div>`, or put only inline elements such as `<span>` in it.';
  return `Move it out of the ${nameOf(outer)}, or use another element for one of them.`;
}

export default defineRule({
  name: 'fastreact/no-invalid-dom-nesting',
  summary: 'Avoid invalid HTML nesting, which causes hydration errors.',
  details: `A browser that parses HTML closes a \`<p>\` before a \`<div>\`, and puts a \`<tbody>\` round a \`<tr>\`. The page is then
not the tree that React rendered on the server, so hydration fails. React warns of the same nestings at run time.

The rule sees [through your components](../../across-files.md#invalid-nesting), and reports the inner tag.`,
  messages: {
    invalidChild: {
      text: '{{inner}} cannot be a child of {{outer}}. React logs an error for it, and hydration can fail.',
      help: '{{remedy}}',
    },
    invalidDescendant: {
      text: '{{inner}} cannot be inside {{outer}}. React logs an error for it, and hydration can fail.',
      help: '{{remedy}}',
    },
  },
  examples: {
    wrong: [
      '<p>Total: <div>{sum}</div></p>;',
      '<table><tr><td>{sum}</td></tr></table>;',
      {
        code: "import { Card } from './card';\n<p><Card>Half price</Card></p>;",
        files: { 'card.jsx': 'export const Card = ({ children }) => <div>{children}</div>;' },
      },
    ],
    right: ['<p>Total: <span>{sum}</span></p>;', '<table><tbody><tr><td>{sum}</td></tr></tbody></table>;'],
  },
  create: () => ({
    Program(_, file) {
      if (OTHER_RENDERERS.some((name) => file.tree.spells(name))) return;
      for (const misnesting of misnestingsIn(file)) {
        const { node, inner, outer, isDirect } = misnesting;
        const [innerWay, outerWay] = [explain(file, inner), explain(file, outer)];
        const related: Related[] = [...innerWay.related, ...outerWay.related];
        if (!outer.instance)
          related.push({ place: nodeOf(file, outer.index), label: `The ${nameOf(outer)} opens here.` });
        const data = {
          inner: inner.type !== TEXT ? nameOf(inner) : /^['"`]?\s+['"`]?$/.test(node.raw) ? 'White space' : 'Text',
          outer: nameOf(outer),
          remedy: remedyFor(misnesting),
        };
        file.report(node, isDirect ? 'invalidChild' : 'invalidDescendant', data, {
          related,
          detail: `${innerWay.text} ${outerWay.text}`.trim(),
        });
      }
    },
  }),
});
