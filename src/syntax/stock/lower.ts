import { KIND, ROLE } from '../codes.generated.js';
import { AFTER, END, HEAD, HEADER_COUNT, HEADER_WORDS, PARENT, RECORD_WORDS, START } from '../layout.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import { ParseError } from '../parser.js';
import { classes } from './classes.js';
import { Draft, type Child, type Lowerings } from './draft.js';
import { expressions } from './expressions.js';
import { flowTypes } from './flow-types.js';
import { flowDeclarations } from './flow-declarations.js';
import { functions } from './functions.js';
import { jsx } from './jsx.js';
import { restoreLeadingOperator } from './leading-operators.js';
import { modules } from './modules.js';
import { objects } from './objects.js';
import { patterns } from './patterns.js';
import { baseOf, Source } from './source.js';
import { statements } from './statements.js';
import type { SwcNode } from './swc-ast.js';
import { typeDeclarations } from './type-declarations.js';
import { types } from './types.js';

const standard: Lowerings = {
  ...classes,
  ...expressions,
  ...functions,
  ...jsx,
  ...modules,
  ...objects,
  ...patterns,
  ...statements,
  ...typeDeclarations,
  ...types,
};
const STANDARD = new Map(Object.entries(standard));
const FLOW = new Map(Object.entries({ ...standard, ...flowTypes, ...flowDeclarations }));

const LEVEL = 3;
const CHAIN_ROLES: readonly number[] = [ROLE.left, ROLE.object, ROLE.callee, ROLE.alternate];

/** What a node adds to the depth that `MAX_DEPTH` limits. */
function weightOf({ role, parentheses, children }: Draft): number {
  const own = children.length === 0 ? 0 : CHAIN_ROLES.includes(role) ? 1 : LEVEL;
  return own + parentheses * LEVEL;
}

function draftOf(child: Child, parent: Draft, source: Source): Draft {
  let current = child;
  let parentheses = 0;
  while (!(current instanceof Draft)) {
    if (typeof current === 'function') return current();
    if (current.type === 'ParenthesisExpression' || current.type === 'TsParenthesizedType') parentheses++;
    const lowering = (source.flow ? FLOW : STANDARD).get(current.type);
    if (!lowering) throw new ParseError(`Unsupported syntax: ${current.type}`, parent.start);
    current = (!source.flow && restoreLeadingOperator(current, parent, source)) || lowering(current as never, source);
  }
  current.parentheses += parentheses;
  return current;
}

/** Nodes that start together, such as the two halves of a shorthand, keep the order in which they were added. */
function childrenInOrder(parent: Draft, source: Source): Draft[] {
  let ordered = true;
  let lastStart = 0;
  const drafts = parent.children.map((child, index) => {
    const draft = draftOf(child, parent, source);
    draft.role = parent.roles[index] as number;
    if (draft.kind === KIND.Hole) draft.start = lastStart;
    ordered &&= draft.start >= lastStart;
    lastStart = draft.start;
    return draft;
  });
  return ordered ? drafts : drafts.sort((a, b) => a.start - b.start);
}

class Records {
  words = new Int32Array(1024);
  count = 0;

  /** Returns the index of the new record, whose subtree lasts until it is closed. */
  open(draft: Draft, parent: number): number {
    const at = HEADER_WORDS + this.count * RECORD_WORDS;
    if (at + RECORD_WORDS > this.words.length) {
      const larger = new Int32Array(this.words.length * 2);
      larger.set(this.words);
      this.words = larger;
    }
    const { words } = this;
    // A hole is empty, and stands where it keeps the starts of the records in order.
    if (draft.kind === KIND.Hole) draft.start = draft.end = words[at - RECORD_WORDS + START] as number;
    words[at + HEAD] = draft.kind | (draft.role << 8) | (draft.flags << 16);
    words[at + START] = draft.start;
    words[at + END] = draft.end;
    words[at + PARENT] = parent;
    return this.count++;
  }

  close(index: number): void {
    this.words[HEADER_WORDS + index * RECORD_WORDS + AFTER] = this.count;
  }

  finish(): Int32Array {
    this.words[HEADER_COUNT] = this.count;
    return this.words.slice(0, HEADER_WORDS + this.count * RECORD_WORDS);
  }
}

/** Turns the JSON tree that a stock SWC package made of `shown`, a masked `text`, into the words of the compact tree. */
export function lower(program: SwcNode, text: string, shown: string, flow: boolean): Int32Array {
  const file = new Draft(KIND.Program, 0, text.length);
  const source: Source = new Source(text, baseOf(program, shown), flow, (node) => draftOf(node, file, source));
  const records = new Records();
  const root = source.lower(program);
  const path = [{ index: records.open(root, -1), depth: LEVEL, rest: childrenInOrder(root, source).reverse() }];
  for (let top = path.at(-1); top; top = path.at(-1)) {
    const draft = top.rest.pop();
    if (draft) {
      const depth = top.depth + weightOf(draft);
      if (depth > MAX_DEPTH) throw tooDeep(draft.start);
      path.push({ index: records.open(draft, top.index), depth, rest: childrenInOrder(draft, source).reverse() });
    } else {
      records.close(top.index);
      path.pop();
    }
  }
  return records.finish();
}
