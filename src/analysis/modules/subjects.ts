// What a summary is about, where it is kept, and how its code is found.
import type { Node } from '../../syntax/nodes.js';
import { memberName, unwrap } from '../code/expressions.js';
import { settingsKey } from '../file/project.js';
import type { SourceFile } from '../file/source-file.js';
import { importOf, type Origin } from './imports.js';
import type { Modules } from './modules.js';
import { SummaryTable, type Summary } from './summary-table.js';
import { ValueFinder, type Value } from './values.js';

/** A name, a dotted name or any other expression; or a specifier, which stands for the whole module. */
export type Target = Node | string;

export interface Subject {
  readonly table: SummaryTable;
  readonly key: string;
  /** False for the linted file's own code, whose summaries go straight into that file's record. */
  readonly isShared: boolean;
  /** The code of the subject. Where that is not read, its origin; null where it cannot be told. */
  find(modules: Modules): Value | Origin | null;
}

const newTable = (): SummaryTable => new SummaryTable();

const sharedTable = ({ project, reading }: Modules): SummaryTable =>
  project.once(settingsKey(reading.settings), newTable);

/** The origin of an imported name, or of a member of one. */
function importedAs(file: SourceFile, expression: Node): Origin | null {
  const names: string[] = [];
  let node = unwrap(expression);
  while (node.type === 'MemberExpression' || node.type === 'JSXMemberExpression') {
    const name = node.type === 'MemberExpression' ? memberName(node) : node.property.name;
    if (name === null) return null;
    names.unshift(name);
    node = unwrap(node.object);
  }
  const binding = node.type === 'Identifier' || node.type === 'JSXIdentifier' ? file.scopes.resolve(node) : null;
  const origin = binding?.kind === 'import' ? importOf(binding) : null;
  return origin && { module: origin.module, path: [...origin.path, ...names] };
}

/** With no `names`, the whole module. */
function exported(modules: Modules, path: string, names: readonly string[] | null): Subject {
  return {
    table: sharedTable(modules),
    isShared: true,
    key: names ? `${path}\0.${names.join('\0')}` : path,
    find(own) {
      const file = own.load(path);
      if (!file || !names) return file && { file, node: file.tree.program, holders: [] };
      const finder = new ValueFinder(own);
      return finder.exported(file, names) ?? finder.foreign;
    },
  };
}

function inFile(modules: Modules, file: SourceFile, node: Node): Subject {
  // The linted text may not be the saved one, so what is learnt of it is not shared.
  const isLinted = file === modules.linted;
  const binding = node.type === 'Identifier' || node.type === 'JSXIdentifier' ? file.scopes.resolve(node) : null;
  return {
    table: isLinted ? file.fact(newTable) : sharedTable(modules),
    isShared: !isLinted,
    key: `${file.filename}\0${(binding?.identifier ?? node).index}`,
    find(own) {
      if (!isLinted) own.load(file.filename);
      const finder = new ValueFinder(own);
      return finder.find(file, node) ?? finder.foreign;
    },
  };
}

/** An origin stands for something of a module that is not read. */
export function subjectOf(modules: Modules, file: SourceFile, target: Target): Subject | Origin {
  const isModule = typeof target === 'string';
  const origin = isModule ? { module: target, path: [] } : importedAs(file, target);
  if (!origin) return inFile(modules, file, target as Node);
  const path = modules.pathOf(file, origin.module as string);
  return path === null ? origin : exported(modules, path, isModule ? null : origin.path);
}

/** The modules as the work for a summary sees them: with that summary's record. */
export const modulesFor = (asker: Modules, { isShared }: Subject, { project }: Pick<Summary, 'project'>): Modules =>
  isShared ? asker.recordingIn(project) : asker;
