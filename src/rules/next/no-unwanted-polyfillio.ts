import { tagsNamed } from '../../analysis/jsx/jsx.js';
import { attributeText, queryOf, tagsFrom } from '../../analysis/next/tags.js';
import { defineRule } from '../rule.js';
import { isPolyfilled, isPolyfillService } from './polyfills.js';

export default defineRule({
  name: '@next/next/no-unwanted-polyfillio',
  summary: 'Do not fetch polyfills that Next.js has already.',
  details:
    'Next.js sends old browsers its own polyfills, so asking a polyfill service for them loads the same code ' +
    'twice.',
  withoutMessageIds: true,
  messages: {
    found: {
      text: 'Next.js already has a polyfill for {{features}}.',
      help: 'Remove that from the `features` of the URL.',
    },
  },
  examples: {
    wrong: ['<script src="https://polyfill-fastly.io/v3/polyfill.min.js?features=WeakSet%2CPromise" />;'],
    right: ['<script src="https://polyfill-fastly.io/v3/polyfill.min.js?features=ResizeObserver" />;'],
  },
  mentions: ['script', 'next/script'],
  create: () => ({
    Program(_, file) {
      for (const tag of [...tagsNamed(file.tree, 'script'), ...tagsFrom(file, 'next/script')]) {
        const url = attributeText(tag, 'src');
        const features = isPolyfillService(url) ? queryOf(url).get('features')?.split(',').filter(isPolyfilled) : null;
        if (features?.length) file.report(tag, 'found', { features: features.join(', ') });
      }
    },
  }),
});
