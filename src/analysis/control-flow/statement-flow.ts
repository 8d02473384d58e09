// Adds statements to a control-flow graph.
import type { IfStatement, Node, NodesByType, SwitchStatement, TryStatement } from '../../syntax/nodes.js';
import type { Finalizer, Target } from './cursor.js';
import { ExpressionFlow } from './expression-flow.js';
import { Block, type Loop } from './graph.js';

type LoopStatement = NodesByType[`${'While' | 'DoWhile' | 'For' | 'ForIn' | 'ForOf'}Statement`];

const isEndless = (test: Node | null): boolean => test === null || (test.type === 'Literal' && Boolean(test.value));

/** No label is empty, so this stands for a jump without one. */
const UNLABELLED = '';

/** Runs `read` while the labels lead to the target. */
function within(targets: Map<string, Target | undefined>, labels: string[], target: Target, read: () => void): void {
  const outer = targets.get(UNLABELLED);
  for (const label of labels) targets.set(label, target);
  read();
  targets.set(UNLABELLED, outer);
}

function labelsOf(loop: Node): string[] {
  const labels = [UNLABELLED];
  for (let { parent } = loop; parent?.type === 'LabeledStatement'; parent = parent.parent) {
    labels.push(parent.label.name);
  }
  return labels;
}

export class StatementFlow {
  readonly expressions = new ExpressionFlow();
  readonly at = this.expressions.at;
  readonly exit = this.at.target();
  /** In source order. */
  readonly loops: Loop[] = [];
  readonly #breaks = new Map<string, Target | undefined>();
  readonly #continues = new Map<string, Target | undefined>();

  add(node: Node): void {
    const { at, expressions } = this;
    switch (node.type) {
      case 'Program':
      case 'BlockStatement':
      case 'StaticBlock':
      case 'TSModuleBlock':
        for (const statement of node.body) this.add(statement);
        return;
      case 'TSModuleDeclaration':
        if (node.body) this.add(node.body);
        return;
      case 'ExportNamedDeclaration':
        if (node.declaration) this.add(node.declaration);
        return;
      case 'WithStatement':
        expressions.add(node.object);
        return this.add(node.body);
      case 'IfStatement':
        return this.#addIf(node);
      case 'SwitchStatement':
        return this.#addSwitch(node);
      case 'TryStatement':
        return this.#addTry(node);
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
      case 'ForInStatement':
      case 'ForOfStatement':
        return this.#addLoop(node);
      case 'LabeledStatement': {
        const end = at.target();
        this.#breaks.set(node.label.name, end);
        this.add(node.body);
        return at.enter(end.block);
      }
      case 'BreakStatement':
        return at.jump(this.#breaks.get(node.label?.name ?? UNLABELLED));
      case 'ContinueStatement':
        return at.jump(this.#continues.get(node.label?.name ?? UNLABELLED));
      case 'ReturnStatement':
        expressions.add(node.argument);
        return at.jump(this.exit);
      case 'ThrowStatement':
        expressions.add(node.argument);
        return at.leaveTo(at.handler);
      default:
        expressions.add(node);
    }
  }

  #addIf(first: IfStatement): void {
    const ends: Block[] = [];
    let node: Node | null = first;
    // A chain of `else if` may be too long for recursion.
    for (; node?.type === 'IfStatement'; node = node.alternate) {
      const [otherwise, end] = [new Block(), new Block()];
      this.expressions.addTest(node.test, true, otherwise);
      this.add(node.consequent);
      this.at.leaveTo(end);
      this.at.enter(otherwise);
      ends.push(end);
    }
    if (node) this.add(node);
    for (const end of ends.reverse()) this.at.enter(end);
  }

  #addSwitch({ discriminant, cases }: SwitchStatement): void {
    const { at, expressions } = this;
    const end = at.target();
    const clauses = cases.map((clause) => ({ clause, start: new Block() }));
    expressions.add(discriminant);
    for (const { clause, start } of clauses) {
      expressions.add(clause.test);
      if (clause.test) at.branchTo(start);
    }
    at.leaveTo(clauses.find(({ clause }) => !clause.test)?.start ?? end.block);
    within(this.#breaks, [UNLABELLED], end, () => {
      for (const { clause, start } of clauses) {
        at.enter(start);
        for (const statement of clause.consequent) this.add(statement);
      }
    });
    at.enter(end.block);
  }

  #addLoop(node: LoopStatement): void {
    const { at, expressions } = this;
    const [end, nextRound] = [at.target(), at.target()];
    const loop = { head: new Block(), tail: new Block() };
    const addTest = (test: Node | null): void => {
      if (test && !isEndless(test)) expressions.addTest(test, true, end.block);
    };
    this.loops.push(loop);
    if (node.type === 'ForStatement') expressions.add(node.init);
    else if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') expressions.add(node.right);
    at.enter(loop.head);
    if (node.type === 'ForInStatement' || node.type === 'ForOfStatement') {
      at.branchTo(end.block);
      expressions.add(node.left);
    } else if (node.type !== 'DoWhileStatement') {
      addTest(node.test);
    }
    within(this.#breaks, [UNLABELLED], end, () => {
      within(this.#continues, labelsOf(node), nextRound, () => this.add(node.body));
    });
    at.enter(nextRound.block);
    if (node.type === 'ForStatement') expressions.add(node.update);
    else if (node.type === 'DoWhileStatement') addTest(node.test);
    at.enter(loop.tail);
    at.leaveTo(loop.head);
    at.enter(end.block);
  }

  #addTryAndCatch({ block, handler }: TryStatement): void {
    if (!handler) return this.add(block);
    const { at } = this;
    const [outer, caught, end] = [at.handler, new Block(), new Block()];
    at.handleWith(caught);
    this.add(block);
    // The author expects an error, even where nothing in the block is known to throw.
    at.branchTo(caught);
    at.leaveTo(end);
    at.handleWith(outer);
    at.enter(caught);
    this.expressions.add(handler.param);
    this.add(handler.body);
    at.enter(end);
  }

  #addTry(node: TryStatement): void {
    if (!node.finalizer) return this.#addTryAndCatch(node);
    const { at } = this;
    const [outer, thrown] = [at.handler, new Block()];
    const finalizer: Finalizer = { entry: new Block(), onward: new Set() };
    const end = at.target();
    at.finalizers.push(finalizer);
    at.handleWith(thrown);
    this.#addTryAndCatch(node);
    at.jump(end);
    at.finalizers.pop();
    at.handleWith(outer);
    // An error passes the clause by. Led through it, its path would merge with those that go on after the statement.
    if (!finalizer.entry.reachable) thrown.linkTo(finalizer.entry);
    at.enter(finalizer.entry);
    this.add(node.finalizer);
    if (!at.block.reachable) thrown.linkTo(finalizer.entry);
    else if (outer) thrown.linkTo(outer);
    for (const target of finalizer.onward) at.mayJump(target);
    at.leaveTo(null);
    at.enter(end.block);
  }
}
