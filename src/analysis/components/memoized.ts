// The components that `memo` keeps from rendering again while their props stay the same.
import type { Node } from '../../syntax/nodes.js';
import { placeIn, type FilePlace } from '../file/places.js';
import type { SourceFile } from '../file/source-file.js';
import { ownModulesOf } from '../modules/modules.js';
import { summaryOf, type Question } from '../modules/summaries.js';
import { assignedObjects } from '../modules/values.js';
import { isReactCall } from '../react/react-api.js';

const MEMO: Question<FilePlace | null> = {
  unknown: null,
  answer(modules, { file, node }) {
    const [base] = assignedObjects(node);
    if (base) return summaryOf(MEMO, modules, file, base);
    // A comparison function may look into the props, or leave some out.
    const isPlain = node.type === 'CallExpression' && node.arguments.length === 1 && isReactCall(file, node, 'memo');
    return isPlain ? placeIn(file, node.callee) : null;
  },
};

/** Where the component of that name is wrapped in a `memo` that compares each prop by identity; null for any other. */
export const memoBehind = (linted: SourceFile, name: Node): FilePlace | null =>
  summaryOf(MEMO, ownModulesOf(linted), linted, name);
