import { findProperty } from '../../analysis/code/expressions.js';
import { Element } from '../../analysis/jsx/elements.js';
import { tagsNamed } from '../../analysis/jsx/jsx.js';
import { attributeText } from '../../analysis/next/tags.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import { defineRule } from '../rule.js';

function componentFor(text: string, tagManagerPath: string): string | null {
  if (text.includes('www.google-analytics.com/analytics.js')) return 'GoogleAnalytics';
  return text.includes(`www.googletagmanager.com/${tagManagerPath}`) ? 'GoogleTagManager' : null;
}

/** The start of the template that is the script's code. */
function inlineCode(file: SourceFile, tag: JSXOpeningElement): string {
  const html = new Element(file, tag).ownProp('dangerouslySetInnerHTML')?.value;
  const code = html?.type === 'ObjectExpression' ? findProperty(html, '__html')?.value : null;
  return code?.type === 'TemplateLiteral' ? (code.quasis[0]?.value.raw ?? '') : '';
}

export default defineRule({
  name: '@next/next/next-script-for-ga',
  summary: 'Load Google Analytics and Tag Manager with `@next/third-parties`.',
  details: 'Its components load these scripts after the page has hydrated, so they do not delay it.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'This `<script>` loads a Google tag by hand, which can delay the page.',
      help: 'Render `<{{component}}>` from `@next/third-parties/google` instead.',
    },
  },
  examples: {
    wrong: [
      '<script async src="https://www.googletagmanager.com/gtag/js?id=G-1" />;',
      "<script dangerouslySetInnerHTML={{ __html: `load('https://www.google-analytics.com/analytics.js')` }} />;",
    ],
    right: ['import { GoogleAnalytics } from \'@next/third-parties/google\';\n<GoogleAnalytics gaId="G-1" />;'],
  },
  mentions: ['script'],
  create: () => ({
    Program(_, file) {
      for (const tag of tagsNamed(file.tree, 'script')) {
        const component =
          componentFor(attributeText(tag, 'src'), 'gtag/js') ?? componentFor(inlineCode(file, tag), 'gtm.js');
        if (component) file.report(tag, 'found', { component });
      }
    },
  }),
});
