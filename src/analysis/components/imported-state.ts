// Whether a component from another file has something to lose when React mounts it anew.
import type { FunctionNode } from '../../syntax/nodes.js';
import type { SourceFile } from '../file/source-file.js';
import { isHostTag } from '../jsx/jsx.js';
import { componentIn } from '../modules/components.js';
import { modulesOf } from '../modules/modules.js';
import { summaryOf, type Question } from '../modules/summaries.js';
import { losesStateOnRemount } from './remounting.js';

/** It reads one file only: deep enough, nearly every component reaches a tooltip or an avatar with state. */
const HOLDS_STATE: Question<boolean> = {
  unknown: false,
  answer(modules, value) {
    const found = componentIn(modules, value);
    if (!found?.component) return false;
    return found.component.kind !== 'function' || losesStateOnRemount(found.file, found.component.node);
  },
};

export const rendersImportedState = (linted: SourceFile, fn: FunctionNode): boolean =>
  linted.tree
    .within(fn, 'JSXOpeningElement')
    .some((tag) => !isHostTag(tag) && summaryOf(HOLDS_STATE, modulesOf(linted), linted, tag.name));
