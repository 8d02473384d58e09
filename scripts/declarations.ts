// Declaration files that hold only what the entry points' exports reach.
import path from 'node:path';
import ts from 'typescript';

/** The names that a statement declares, imports or exports. */
function namesOf(node: ts.Node): string[] {
  if (ts.isExportAssignment(node)) return ['default'];
  if (ts.isVariableStatement(node)) return node.declarationList.declarations.flatMap(namesOf);
  const { name } = node as ts.NamedDeclaration;
  const isDefault = ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Default;
  return [...(name ? [name.getText()] : []), ...(isDefault ? ['default'] : [])];
}

/** One name that an `import` or `export` statement passes on, as a statement of its own. */
interface Link {
  readonly name: string;
  readonly from: string | null;
  readonly original: string;
  readonly text: string;
}

function linksOf(node: ts.ImportDeclaration | ts.ExportDeclaration): Link[] {
  const from = (node.moduleSpecifier as ts.StringLiteral | undefined)?.text ?? null;
  const [clause, list] = ts.isImportDeclaration(node)
    ? [node.importClause, node.importClause?.namedBindings]
    : [node, node.exportClause];
  if (!clause) return [];
  const start = `${clause === node ? 'export' : 'import'}${clause.isTypeOnly ? ' type' : ''}`;
  const link = (name: string, original: string, what: string): Link => ({
    name,
    from,
    original,
    text: `${start} ${what}${from === null ? '' : ` from '${from}'`};`,
  });
  const links = clause !== node && clause.name ? [link(clause.name.text, 'default', clause.name.text)] : [];
  if (list && 'elements' in list)
    return [
      ...links,
      ...list.elements.map((one) => link(one.name.text, (one.propertyName ?? one.name).text, `{ ${one.getText()} }`)),
    ];
  if (links.length > 0 && !list) return links;
  if (!list || from?.startsWith('.')) throw new Error(`Name what is passed on instead: ${node.getText()}`);
  return [...links, link(list.name.text, '*', list.getText())];
}

const rootOf = (name: ts.Node): string => /^[\w$]+/.exec(name.getText())?.[0] ?? '';

type Part = Link | ts.Statement;

export class Declarations {
  /** The other packages that the declarations import. */
  readonly packages = new Set<string>();
  readonly #program: ts.Program;
  readonly #files = new Map<string, { readonly parts: Part[]; readonly kept: Set<Part> }>();

  constructor(program: ts.Program) {
    this.#program = program;
  }

  /** By source file. */
  get texts(): Map<string, string> {
    const textOf = (part: Part): string => ('from' in part ? part.text : part.getFullText().trim());
    return new Map(
      [...this.#files].map(([file, { parts, kept }]) => {
        const lines = parts.filter((part) => kept.has(part)).map(textOf);
        // Without it, a declaration file exports all that it declares.
        return [file, `${lines.join('\n')}\nexport {};\n`];
      }),
    );
  }

  keepExports(file: string): void {
    for (const part of this.#load(file).parts) {
      if (('from' in part ? part.text : part.getText()).startsWith('export')) this.#keep(file, part);
    }
  }

  #load(file: string): { readonly parts: Part[]; readonly kept: Set<Part> } {
    let loaded = this.#files.get(file);
    if (loaded) return loaded;
    const source = this.#program.getSourceFile(file);
    let text = '';
    const result = source && this.#program.emit(source, (_, emitted) => (text = emitted), undefined, true);
    if (!text)
      throw new Error(
        `${file} has no declarations: ${ts.flattenDiagnosticMessageText(result?.diagnostics[0]?.messageText, '\n')}`,
      );
    const parts = ts
      .createSourceFile('types.d.ts', text, ts.ScriptTarget.Latest, true)
      .statements.flatMap((one): Part[] =>
        ts.isImportDeclaration(one) || ts.isExportDeclaration(one) ? linksOf(one) : [one],
      );
    this.#files.set(file, (loaded = { parts, kept: new Set() }));
    return loaded;
  }

  #keepName(file: string, from: string | null, name: string): void {
    if (from !== null && !from.startsWith('.')) return void this.packages.add(from);
    const home = from === null ? file : path.posix.join(path.posix.dirname(file), from.replace(/\.js$/, '.ts'));
    for (const part of this.#load(home).parts) {
      if ('from' in part ? part.name === name : namesOf(part).includes(name)) this.#keep(home, part);
    }
  }

  #keep(file: string, part: Part): void {
    const { kept } = this.#load(file);
    if (kept.has(part)) return;
    kept.add(part);
    if ('from' in part) return this.#keepName(file, part.from, part.original);
    const visit = (node: ts.Node): void => {
      if (ts.isTypeReferenceNode(node)) this.#keepName(file, null, rootOf(node.typeName));
      else if (ts.isTypeQueryNode(node)) this.#keepName(file, null, rootOf(node.exprName));
      else if (ts.isExpressionWithTypeArguments(node) || ts.isExportAssignment(node) || ts.isComputedPropertyName(node))
        this.#keepName(file, null, rootOf(node.expression));
      else if (ts.isImportTypeNode(node))
        this.#keepName(file, node.argument.getText().slice(1, -1), rootOf(node.qualifier ?? node));
      node.forEachChild(visit);
    };
    visit(part);
  }
}
