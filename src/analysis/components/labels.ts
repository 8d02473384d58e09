import { nameHint } from '../functions/function-names.js';
import type { Component } from './component.js';

/** What a message calls a component: its name or, where it has none, the hint that says where it is. */
export const labelOf = (component: Component): string =>
  component.name ?? (component.kind === 'createClass' ? 'createReactClass()' : nameHint(component.node));
