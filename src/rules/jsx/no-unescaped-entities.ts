import { writtenTexts } from '../../analysis/jsx/tag-scans.js';
import { replaceBetween } from '../edit.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const DEFAULTS = [
  { char: '>', alternatives: ['&gt;'] },
  { char: '"', alternatives: ['&quot;', '&ldquo;', '&#34;', '&rdquo;'] },
  { char: "'", alternatives: ['&apos;', '&lsquo;', '&#39;', '&rsquo;'] },
  { char: '}', alternatives: ['&#125;'] },
];

const ENTITY = String.raw`&#?\w+;`;

const escapeForRegex = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

export default defineRule({
  name: 'react/no-unescaped-entities',
  summary: 'Escape the characters in JSX text that may be left over from a mistyped tag.',
  details: 'A stray `>`, `"`, `\'` or `}` between tags often means that a tag or an expression was closed too early.',
  suggests: true,
  options: [
    option.group({
      forbid: option
        .list(
          option.either(
            option.string(),
            option
              .object({
                char: option.string().doc('The character.'),
                alternatives: option.list(option.string()).doc('What to suggest in its place.'),
              })
              .open(),
          ),
        )
        .doc('The characters to report, in place of `>`, `"`, `\'` and `}`.'),
    }),
  ],
  messages: {
    unescapedEntity: { text: '`{{char}}` is not escaped in JSX text.', help: 'Write it as an HTML entity.' },
    unescapedEntityAlts: { text: '`{{char}}` is not escaped in JSX text.', help: 'Write {{choices}}.' },
    replaceWithAlt: { text: 'Write `{{alternative}}`' },
  },
  examples: {
    wrong: ["<p>It's ready</p>;", { code: '<p>Salt & pepper</p>;', options: [{ forbid: ['&'] }] }],
    right: ['<p>It&rsquo;s ready</p>;', `<p>{"It's ready"}</p>;`],
  },
  differences: [
    {
      note: 'A character that is part of an entity is not reported, so a forbidden `&` can be escaped.',
      example: { code: '<p>Salt &amp; pepper</p>;', options: [{ forbid: ['&'] }] },
      findings: 0,
    },
    {
      note: 'Characters outside the Basic Multilingual Plane, and longer strings, can be forbidden too.',
      example: { code: '<p>Done 🎉</p>;', options: [{ forbid: ['🎉'] }] },
      findings: 1,
    },
  ],
  create([{ forbid = DEFAULTS }]) {
    const forbidden = new Map<string, readonly string[]>();
    for (const entry of forbid) {
      const { char, alternatives = [] } = typeof entry === 'string' ? { char: entry } : entry;
      if (char) forbidden.set(char, alternatives);
    }
    if (forbidden.size === 0) return {};
    const any = new RegExp([...forbidden.keys()].map(escapeForRegex).join('|'));
    const entityOrAny = new RegExp(`${ENTITY}|${any.source}`, 'g');
    const forbidsSpace = [...forbidden.keys()].some((char) => char.charCodeAt(0) <= 32);
    return onEach(forbidsSpace ? ({ tree }) => tree.all('JSXText') : writtenTexts, ({ raw, start }, file) => {
      if (!any.test(raw)) return;
      for (const { 0: char, index } of raw.matchAll(entityOrAny)) {
        const alternatives = forbidden.get(char);
        if (!alternatives) continue;
        const at = start + index;
        const choices = alternatives.map((one) => `\`${one}\``).join(' or ');
        const suggestions = alternatives.map((alternative) => ({
          messageId: 'replaceWithAlt' as const,
          data: { alternative },
          fix: replaceBetween(at, at + char.length, alternative),
        }));
        file.report(at, choices ? 'unescapedEntityAlts' : 'unescapedEntity', { char, choices }, { suggestions });
      }
    });
  },
});
