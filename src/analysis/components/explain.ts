// What the registry made of a file, as plain data for `fastreact explain`.
import type { ClassNode, FunctionNode, Node } from '../../syntax/nodes.js';
import { isClass } from '../code/ancestors.js';
import { hasRender } from './classes.js';
import type { Component } from './component.js';
import { evidenceOfClass, evidenceOfFunction, evidenceOfUse, MOUNT_POINTS, OBJECTIONS } from './evidence.js';
import { whyNotComponent } from './functions.js';
import { labelOf } from './labels.js';
import { isComponentName } from './names.js';
import { ELEMENT, MARKUP, outputOf } from './output.js';
import { placeOf } from './place.js';
import { inferredName, nameHint } from '../functions/function-names.js';
import { declaredProps } from '../props/declared-props.js';
import { usedProps } from '../props/used-props.js';
import type { SourceFile } from '../file/source-file.js';

export interface ExplainedProps {
  /** Null where the component has neither `propTypes` nor a type for its props. */
  readonly declared: readonly { readonly name: string; readonly required: boolean }[] | null;
  /** Whether it may declare more than those, through a type or validators that this file does not show. */
  readonly unknown: boolean;
  readonly used: readonly string[];
  /** Whether it may use more than those: the props are spread, or passed on whole. */
  readonly passedOn: boolean;
}

/** A function, class or `createReactClass` object that is a component or might be taken for one. */
export interface Candidate {
  /** Lines and columns count from 1, as in findings. */
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly verdict: 'component' | 'not a component';
  /** Why it is no component; null for a component. */
  readonly reason: string | null;
  readonly kind: Component['kind'];
  readonly name: string | null;
  /** Where it is, such as `Cart[items.map()]`; null where it has a name. */
  readonly hint: string | null;
  readonly evidence: readonly string[];
  /** Innermost first. */
  readonly wrappers: readonly string[];
  /** The name or hint of the component that it is defined in. */
  readonly parent: string | null;
  /** Null for what is no component. */
  readonly props: ExplainedProps | null;
}

type Position = Pick<Candidate, 'line' | 'column' | 'endLine' | 'endColumn'>;

const positionOf = ({ source }: SourceFile, { start, end }: Node): Position => ({
  line: source.line(start),
  column: source.column(start) + 1,
  endLine: source.line(end),
  endColumn: source.column(end) + 1,
});

function propsOf(file: SourceFile, component: Component): ExplainedProps {
  const declared = declaredProps(file, component);
  const reads = usedProps(file, component);
  const byName = new Map(declared?.all.map(({ name, required }) => [name, { name, required }]));
  return {
    declared: declared && [...byName.values()],
    unknown: declared?.open ?? false,
    used: [...new Set(reads.list.toSorted((a, b) => a.node.start - b.node.start).flatMap(({ name }) => name ?? []))],
    passedOn: reads.spread || reads.escapes,
  };
}

function evidenceOfDefinition(file: SourceFile, component: Component): string[] {
  if (component.kind === 'function') return evidenceOfFunction(file, component.node, component.place);
  return component.kind === 'class'
    ? evidenceOfClass(file, component.node)
    : [`passed to ${file.settings.createClass}`];
}

function explainComponent(file: SourceFile, component: Component): Candidate {
  const { kind, name, parent } = component;
  const wrappers = component.wrappers.map((wrapper) => wrapper.name);
  return {
    ...positionOf(file, component.node),
    verdict: 'component',
    reason: null,
    kind,
    name,
    hint: name === null ? labelOf(component) : null,
    evidence: [
      ...evidenceOfDefinition(file, component),
      ...wrappers.map((wrapper) => `wrapped in ${wrapper}`),
      ...(component.mountPoint ? [MOUNT_POINTS[component.mountPoint]] : []),
      ...evidenceOfUse(file, component.place),
    ],
    wrappers,
    parent: parent && labelOf(parent),
    props: propsOf(file, component),
  };
}

function rejected(file: SourceFile, node: FunctionNode | ClassNode, reason: string, evidence: string[]): Candidate {
  const name = inferredName(node);
  const parent = file.components.around(node);
  return {
    ...positionOf(file, node),
    verdict: 'not a component',
    reason,
    kind: isClass(node) ? 'class' : 'function',
    name,
    hint: name === null ? nameHint(node) : null,
    evidence: [...evidence, ...evidenceOfUse(file, placeOf(node))],
    wrappers: [],
    parent: parent && labelOf(parent),
    props: null,
  };
}

/** A function is a candidate where it returns elements or has a component's name. A `render` method is not. */
function explainFunction(file: SourceFile, fn: FunctionNode): Candidate[] {
  const place = placeOf(fn);
  if (place.name === 'render' && fn.parent.parent && isBodyOfComponent(file, fn.parent.parent)) return [];
  const isCapitalised = place.kind !== 'prop' && isComponentName(fn.id?.name ?? place.name);
  if (!isCapitalised && !(outputOf(file, fn) & (ELEMENT | MARKUP))) return [];
  const objection = whyNotComponent(file, fn, place);
  return objection ? [rejected(file, fn, OBJECTIONS[objection], evidenceOfFunction(file, fn, place))] : [];
}

const isBodyOfComponent = (file: SourceFile, body: Node): boolean =>
  body.type === 'ClassBody' || file.components.definedBy(body) !== null;

/** Each component of the file, and each function or class that looks like one and is not, in source order. */
export function explain(file: SourceFile): Candidate[] {
  const { tree, components } = file;
  const isOther = (node: Node): boolean => components.definedBy(node) === null;
  const functions = [
    ...tree.all('FunctionDeclaration'),
    ...tree.all('FunctionExpression'),
    ...tree.all('ArrowFunctionExpression'),
  ];
  const classes = [...tree.all('ClassDeclaration'), ...tree.all('ClassExpression')];
  return [
    ...components.all.map((component) => explainComponent(file, component)),
    ...functions.filter(isOther).flatMap((fn) => explainFunction(file, fn)),
    ...classes
      .filter((node) => isOther(node) && hasRender(node))
      .map((node) =>
        rejected(file, node, "it does not extend one of React's base classes", evidenceOfClass(file, node)),
      ),
  ].sort((a, b) => a.line - b.line || a.column - b.column);
}
