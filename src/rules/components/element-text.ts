// JSX that renders a component, for the suggestions that replace its call.
import { keyName } from '../../analysis/code/expressions.js';
import type { ElementType } from '../../analysis/modules/components.js';
import type { SourceFile } from '../../analysis/file/source-file.js';
import type { Node, ObjectExpression } from '../../syntax/nodes.js';
import { dialectOf } from '../../syntax/parser.js';

/** The tag for a name or a member; null where JSX cannot spell it, or the file can hold no JSX. */
export function tagFor(file: SourceFile, { raw }: Node): string | null {
  const dialect = dialectOf(file.filename);
  const takesJsx = dialect === 'js' || dialect === 'tsx';
  return takesJsx && /^[$\p{ID_Continue}.]+$/u.test(raw) ? raw : null;
}

function attributeFor(part: ObjectExpression['properties'][number]): string {
  if (part.type === 'SpreadElement') return `{${part.raw}}`;
  const name = part.kind === 'init' && !part.method ? keyName(part) : null;
  if (name === null || !/^[a-z_$][\w$-]*$/i.test(name)) return `{...{ ${part.raw} }}`;
  const { raw } = part.value;
  // A string in JSX has entities and no escapes.
  return /^(['"])[^'"\\&]*\1$/.test(raw) ? `${name}="${raw.slice(1, -1)}"` : `${name}={${raw}}`;
}

/** The element that passes the same props as a call with this argument. */
export function elementFor(tag: string, props: Node | undefined): string {
  if (!props) return `<${tag} />`;
  const attributes = props.type === 'ObjectExpression' ? props.properties.map(attributeFor) : [`{...${props.raw}}`];
  return `<${[tag, ...attributes].join(' ')} />`;
}

/** A function that renders the component with its first argument as the props. */
export function wrapperFor(tag: string, { takesProps }: ElementType, isItem: boolean): string {
  const spread = takesProps ? ' {...props}' : '';
  if (isItem) return `(${takesProps ? 'props' : '_'}, index) => <${tag} key={index}${spread} />`;
  return `(${takesProps ? 'props' : ''}) => <${tag}${spread} />`;
}
