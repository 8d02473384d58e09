import { attributeName, isHostTag, tagName } from '../../analysis/jsx/jsx.js';
import type { JSXOpeningElement } from '../../syntax/nodes.js';
import { nameMatcher } from '../name-pattern.js';
import { option } from '../option.js';
import { defineRule } from '../rule.js';

const names = option.list(option.string());

const entry = option.object({
  propName: option.string().doc('The prop.'),
  propNamePattern: option.string().doc('A glob of props. An entry with the exact name comes first.'),
  allowedFor: names.doc('Components that may have it.'),
  allowedForPatterns: names.doc('Globs of components that may have it.'),
  disallowedFor: names.doc('The only components that may not have it.'),
  disallowedForPatterns: names.doc('Globs of the only components that may not have it.'),
  message: option.string().doc('The text of the finding, in which `{{prop}}` is replaced by its name.'),
});

interface Ban {
  readonly appliesTo: (component: string) => boolean;
  readonly message: string | undefined;
}

function banOf(given: (typeof entry)['value']): Ban {
  const { allowedFor = [], allowedForPatterns = [], disallowedFor = [], disallowedForPatterns = [], message } = given;
  const listsBanned = disallowedFor.length + disallowedForPatterns.length > 0;
  const listed = new Set(listsBanned ? disallowedFor : allowedFor);
  const fits = nameMatcher(listsBanned ? disallowedForPatterns : allowedForPatterns);
  return { appliesTo: (component) => (listed.has(component) || fits(component)) === listsBanned, message };
}

/** A member in lower case, such as `motion.div`, stands in for a DOM element. */
function isComponent(tag: JSXOpeningElement): boolean {
  if (tag.name.type !== 'JSXMemberExpression') return !isHostTag(tag);
  return !/^\p{Ll}/u.test(tag.name.property.name);
}

export default defineRule({
  name: 'react/forbid-component-props',
  summary: 'Keep chosen props, by default `className` and `style`, off components.',
  details: 'A component that is styled from outside cannot change its markup without breaking those styles.',
  options: [
    option.group({
      forbid: option
        .list(option.either(option.string(), entry))
        .default(['className', 'style'])
        .doc('The props to report.'),
    }),
  ],
  messages: {
    propIsForbidden: {
      text: 'The configuration does not let `<{{component}}>` take `{{prop}}`.',
      help: 'Give the component a prop that says what you mean, or wrap it in an element.',
    },
  },
  examples: {
    wrong: [
      '<Avatar className="round" />;',
      { code: '<Avatar data-id="1" />;', options: [{ forbid: [{ propNamePattern: 'data-*' }] }] },
    ],
    right: [
      '<Avatar shape="round" />;',
      {
        code: '<IconHome style={dim} />;',
        options: [{ forbid: [{ propName: 'style', allowedForPatterns: ['Icon*'] }] }],
      },
    ],
  },
  differences: [
    {
      note: 'A tag of three or more parts is known by its whole name, and a tag with a namespace is no component.',
      example: {
        code: '<Ui.Menu.Item style={dim} />;',
        options: [{ forbid: [{ propName: 'style', allowedFor: ['Ui.Menu.Item'] }] }],
      },
      findings: 0,
    },
  ],
  create([{ forbid }]) {
    const byName = new Map<string, Ban>();
    const byGlob: [fits: (prop: string) => boolean, Ban][] = [];
    for (const one of forbid) {
      const given = typeof one === 'string' ? { propName: one } : one;
      if (given.propName) byName.set(given.propName, banOf(given));
      else if (given.propNamePattern) byGlob.push([nameMatcher([given.propNamePattern]), banOf(given)]);
    }
    return {
      JSXAttribute(attribute, file) {
        const prop = attributeName(attribute);
        const ban = byName.get(prop) ?? byGlob.find(([fits]) => fits(prop))?.[1];
        if (!ban || !isComponent(attribute.parent)) return;
        const component = tagName(attribute.parent);
        if (!ban.appliesTo(component)) return;
        if (ban.message) file.reportCustom(attribute, ban.message, { prop });
        else file.report(attribute, 'propIsForbidden', { prop, component });
      },
    };
  },
});
