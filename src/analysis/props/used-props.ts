// Which props a component reads.
import type { FunctionNode, Node } from '../../syntax/nodes.js';
import { isFunction } from '../code/ancestors.js';
import type { Component, StatefulComponent } from '../components/component.js';
import { instanceReferences } from '../components/instance.js';
import { RECEIVES_PROPS } from '../components/lifecycle.js';
import { membersOf, type Member } from '../components/members.js';
import { keyName, unwrap } from '../code/expressions.js';
import { remembered } from '../file/remembered.js';
import { parametersOf, propsParameter } from '../functions/parameters.js';
import type { SourceFile } from '../file/source-file.js';
import { accessOn, callOn, patternOf } from '../code/value-uses.js';
import { readsOf, type Holder, type Reads } from './reads.js';

/** The methods that React has called since 16.3 only. */
const NEWER_LIFECYCLE = /^(?:get|UNSAFE_)/;

function receiver(parameter: Node | null | undefined): Holder[] {
  if (parameter?.type === 'AssignmentPattern') return receiver(parameter.left);
  if (parameter?.type === 'TSParameterProperty') return receiver(parameter.parameter);
  return parameter ? [{ node: parameter, isPattern: true, certain: true }] : [];
}

function receivesProps(file: SourceFile, { kind, name }: Member): boolean {
  if (kind === 'constructor') return true;
  return (
    name !== null && RECEIVES_PROPS.has(name) && (!NEWER_LIFECYCLE.test(name) || file.settings.reactAtLeast(16, 3))
  );
}

/** `this.props`, `const { props } = this`, and the second parameter of an updater for `this.setState`. */
function holdersOn(instance: Node): Holder[] {
  const access = accessOn(instance, 'props');
  if (access) return [{ node: access, isPattern: false, certain: true }];
  const updater = callOn(instance, 'setState')?.arguments[0];
  const fn = updater && unwrap(updater);
  if (isFunction(fn)) return receiver(parametersOf(fn)[1]);
  const parts = patternOf(instance)?.properties ?? [];
  return parts.flatMap((part) => (part.type === 'Property' && keyName(part) === 'props' ? receiver(part.value) : []));
}

function statefulHolders(file: SourceFile, component: StatefulComponent): Holder[] {
  const methods = membersOf(component.node).filter((member) => member.fn && receivesProps(file, member));
  return [
    ...methods.flatMap(({ fn }) => receiver(propsParameter(fn as FunctionNode))),
    ...instanceReferences(file, component).flatMap(holdersOn),
  ];
}

/** The reads of the props object. For those of a prop's value, give the holder of its read to `readsOf`. */
export const usedProps = remembered((file, component: Component): Reads =>
  readsOf(
    file,
    component.kind === 'function' ? receiver(propsParameter(component.node)) : statefulHolders(file, component),
  ),
);
