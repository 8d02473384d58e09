import type { AssignmentExpression, Property } from '../../syntax/nodes.js';
import type { Component } from '../components/component.js';
import { remembered } from '../file/remembered.js';
import { objectEntries } from './object-entries.js';
import { staticsOf } from './statics.js';

export interface DefaultProps {
  /** The assignment is one such as `Card.defaultProps.title = ''`. */
  readonly byName: ReadonlyMap<string, Property | AssignmentExpression>;
  /** Whether there may be more defaults than the file shows. */
  readonly open: boolean;
}

/** The `defaultProps` of a component, or what its `getDefaultProps` returns. Null where it has neither. */
export const defaultProps = remembered((file, component: Component): DefaultProps | null => {
  const statics = staticsOf(file, component, 'defaultProps');
  if (!statics) return null;

  const written = objectEntries(
    file,
    statics.values.map(({ value }) => value),
  );
  const byName = new Map<string, Property | AssignmentExpression>(written.byName);
  let { open } = written;
  for (const { assignment, path } of statics.entries) {
    const [name] = path;
    if (typeof name !== 'string') open = true;
    else if (path.length === 1) byName.set(name, assignment);
  }
  return { byName, open };
});
