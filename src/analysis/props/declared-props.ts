import type { Component } from '../components/component.js';
import type { SourceFile } from '../file/source-file.js';
import { overlay, UNKNOWN_PROPS, type PropSet } from './prop-set.js';
import { staticsOf } from './statics.js';
import { TypeProps } from './type-props.js';
import { propsOfTypes } from './typed-props.js';
import { propsOfPropTypes } from './validators.js';

const known = (): Map<Component, PropSet | null> => new Map();

/** How many components may take their props from one another in a row. */
const MOST_BORROWERS = 16;

function declare(file: SourceFile, component: Component, depth: number): PropSet | null {
  const typed = propsOfTypes(
    new TypeProps(file, (other) => (depth < MOST_BORROWERS ? lookUp(file, other, depth + 1) : null)),
    component,
  );
  const statics = staticsOf(file, component, 'propTypes');
  const validated = statics && propsOfPropTypes(file, statics);
  return typed && validated ? overlay([typed, validated]) : (typed ?? validated);
}

function lookUp(file: SourceFile, component: Component, depth: number): PropSet | null {
  const results = file.fact(known);
  let props = results.get(component);
  if (props === undefined) {
    // A type may lead back here, through `ComponentProps<typeof Self>`.
    results.set(component, UNKNOWN_PROPS);
    results.set(component, (props = declare(file, component, depth)));
  }
  return props;
}

/** The props that a component declares, by `propTypes` or by a type. Null where it declares none. */
export const declaredProps = (file: SourceFile, component: Component): PropSet | null => lookUp(file, component, 0);
