import { attributeName, findAttribute, tagName } from '../../analysis/jsx/jsx.js';
import type { Settings } from '../../analysis/file/settings.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import { allTags, lowerCaseTags } from '../../analysis/jsx/tag-scans.js';
import type { JSXAttribute, JSXOpeningElement } from '../../syntax/nodes.js';
import { replace } from '../edit.js';
import { onEach } from '../element-listeners.js';
import { option } from '../option.js';
import { defineRule, type RuleFile } from '../rule.js';
import * as props from './dom-props.js';
import { DOM_TAGS } from './dom-tags.js';

const DATA_ATTRIBUTE = /^data-(?![xX][mM][lL])[^:]*$/;
/** React passes such a name on as it is. It drops one that starts with `on`, and checks those of ARIA. */
const CUSTOM_ATTRIBUTE = /^(?!on|aria-)[a-z][a-z\d]*(?:-[a-z\d]+)+$/;

function knownProps(settings: Settings): Set<string> {
  return new Set([
    ...props.REACT_PROPS,
    ...props.HTML_PROPS,
    ...props.SVG_PROPS,
    ...props.MATHML_PROPS,
    ...props.ARIA_PROPS,
    ...props.EVENT_PROPS,
    ...props.ANY_CASE_PROPS,
    ...props.HYPHENATED_PROPS,
    ...(settings.reactAtLeast(16, 1) ? [] : ['allowTransparency']),
    ...(settings.reactAtLeast(16, 4) ? props.POINTER_PROPS : []),
    // Until it knew `fetchPriority`, React warned of that spelling and passed on the other.
    settings.reactAtLeast(19) ? 'precedence' : 'fetchpriority',
  ]);
}

const lowerCased = (names: Iterable<string>): [string, string][] =>
  [...names].map((name) => [name.toLowerCase(), name]);

/** The modules that a file imports, and its JSX pragmas, as one text. */
function toolsOf({ tree, source }: SourceFile): string {
  const pragmas = source.comments.map(({ value }) => value).filter((value) => value.includes('@jsx'));
  return [...tree.all('ImportDeclaration').map((one) => one.source.value), ...pragmas].join('\n');
}

/** React passes even `load` and media events up its tree, so an element can listen for those of its descendants. */
const mayHoldElements = ({ parent }: JSXOpeningElement): boolean =>
  parent.children.some(({ type }) => type !== 'JSXText');

/** Whether a tool takes the prop before React DOM sees it, or the prop is valid through another one. */
function isExcused(file: SourceFile, tag: JSXOpeningElement, name: string): boolean {
  if (tagName(tag) === 'line' && props.THREE_RENDERER.test(file.fact(toolsOf))) return true;
  if (name.startsWith('on') && props.TAGS_BY_PROP.has(name)) return mayHoldElements(tag);
  if (name.includes('-')) return props.IMAGE_RENDERER.test(file.fact(toolsOf));
  if (name === 'jsx' || name === 'global') return tagName(tag) === 'style' && !!findAttribute(tag, 'jsx');
  if (name === 'charSet') return tagName(tag) === 'script' && !!findAttribute(tag, 'src');
  return props.STYLING_PROPS.get(name)?.test(file.fact(toolsOf)) ?? false;
}

export default defineRule({
  name: 'react/no-unknown-property',
  summary: 'Give DOM elements only the props that they have, spelled as React spells them.',
  details: `The rule checks the elements of HTML, SVG and MathML. It leaves out custom elements, elements with \`is\`, and the tags of
other renderers. List in \`ignore\` the props that your build adds, such as \`css\`.`,
  fixable: true,
  options: [
    option.group({
      allowCustomAttributes: option.flag(
        'Accept a lower-case name with a hyphen and a value, such as `hx-get="/"`, which React passes on.',
      ),
      ignore: option.list(option.string()).default([]).doc('Names to accept on any element.'),
      requireDataLowercase: option.flag('Report capital letters in `data-*` names, on components too.'),
    }),
  ],
  messages: {
    unknownProp: {
      text: '`{{name}}` is not a prop of any DOM element.',
      help: 'Check its spelling. Data of your own goes in a `data-*` attribute.',
    },
    unknownPropWithStandardName: {
      text: 'In React, `{{name}}` is spelled `{{standard}}`.',
      help: 'Write `{{standard}}`.',
    },
    invalidPropOnTag: { text: '`{{name}}` is not a prop of `<{{tag}}>`.', help: 'It belongs on: {{tags}}.' },
    dataLowercaseRequired: {
      text: '`{{name}}` has capital letters, which causes a React warning on a DOM element.',
      help: 'Write `{{standard}}`.',
    },
  },
  examples: {
    wrong: [
      '<label class="field" for="city" />;',
      '<circle stroke-width="2" />;',
      '<span active />;',
      '<p poster="a.png" />;',
    ],
    right: ['<label className="field" htmlFor="city" />;', '<circle strokeWidth="2" />;', '<span data-active />;'],
  },
  differences: [
    {
      note: 'The current attributes and events of HTML, SVG, MathML, RDFa and React 19 are known, on all their elements.',
      example: '<dialog onTransitionStart={dim}><input dirName="d" /><svg><image onLoad={show} /></svg></dialog>;',
      findings: 0,
    },
    {
      note: 'An element with children may listen for their `load`, `error` and media events, which React passes up.',
      example: '<ul onLoad={measure}>{photos}</ul>;',
      findings: 0,
    },
    {
      note: 'A tag that is no DOM element, such as one of React Three Fiber, is not checked against DOM props.',
      example: '<mesh position={origin} castShadow />;',
      findings: 0,
    },
    {
      note: '`<style jsx>` is accepted, and so are `css`, `sx` and `tw` in a file that names a library which compiles them.',
      example: '/** @jsxImportSource @emotion/react */\n<p css={lead} />;',
      findings: 0,
    },
    {
      note: 'In a file that imports their renderer, the `<line>` of three.js and the hyphenated names of Satori are accepted.',
      example: 'import { ImageResponse } from \'next/og\';\nnew ImageResponse(<path fill-rule="evenodd" />);',
      findings: 0,
    },
    {
      note: 'There is no fix where the element has the right name too, since one of the two values would be lost.',
      example: '<p class="lead" className="wide" />;',
      findings: 1,
      output: '<p class="lead" className="wide" />;',
    },
  ],
  create([{ allowCustomAttributes, ignore, requireDataLowercase }], settings) {
    const ignored = new Set(ignore);
    const known = knownProps(settings);
    const anyCase = new Map(lowerCased(props.ANY_CASE_PROPS));
    const byLowerCase = new Map([...lowerCased(known), ...props.RENAMED]);
    const svgByLetters = new Map(lowerCased(props.SVG_PROPS));

    function standardName(name: string): string | undefined {
      const lower = name.toLowerCase();
      return known.has(name) ? name : (byLowerCase.get(lower) ?? svgByLetters.get(lower.replace(/[-:]/g, '')));
    }

    const spelling = (written: string): string =>
      known.has(written) ? written : (anyCase.get(written.toLowerCase()) ?? written);

    function fits(written: string, tag: string): boolean {
      const name = spelling(written);
      return props.TAGS_BY_PROP.get(name)?.includes(tag) ?? known.has(name);
    }

    function reportMisfits(opening: JSXOpeningElement, misfits: readonly JSXAttribute[], file: RuleFile): void {
      const tag = tagName(opening);
      const uses = new Map<string | undefined, number>();
      for (const attribute of opening.attributes) {
        const standard = attribute.type === 'JSXAttribute' ? standardName(attributeName(attribute)) : undefined;
        uses.set(standard, (uses.get(standard) ?? 0) + 1);
      }
      for (const attribute of misfits) {
        const name = attributeName(attribute);
        if (isExcused(file, opening, spelling(name))) continue;
        const tags = props.TAGS_BY_PROP.get(spelling(name));
        const standard = standardName(name);
        if (tags) {
          file.report(attribute, 'invalidPropOnTag', { name, tag, tags: tags.join(', ') });
        } else if (standard) {
          const fix = uses.get(standard) === 1 ? replace(attribute.name, standard) : null;
          file.report(attribute, 'unknownPropWithStandardName', { name, standard }, { fix });
        } else if (!allowCustomAttributes || !attribute.value || !CUSTOM_ATTRIBUTE.test(name)) {
          file.report(attribute, 'unknownProp', { name });
        }
      }
    }

    return onEach(requireDataLowercase ? allTags : lowerCaseTags, (opening, file) => {
      if (opening.name.type === 'JSXMemberExpression') return;
      const tag = tagName(opening);
      const isDom = DOM_TAGS.has(tag);
      if (!isDom && !requireDataLowercase) return;
      let misfits: JSXAttribute[] | undefined;
      for (const attribute of opening.attributes) {
        if (attribute.type !== 'JSXAttribute') continue;
        const name = attributeName(attribute);
        if ((isDom && fits(name, tag)) || ignored.has(name)) continue;
        if (!DATA_ATTRIBUTE.test(name)) {
          if (isDom) (misfits ??= []).push(attribute);
        } else if (requireDataLowercase && name !== name.toLowerCase()) {
          file.report(attribute, 'dataLowercaseRequired', { name, standard: name.toLowerCase() });
        }
      }
      if (misfits && !findAttribute(opening, 'is')) reportMisfits(opening, misfits, file);
    });
  },
});
