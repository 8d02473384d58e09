// A rule's page is a read-only document, which the project's own fastreact writes. So it fits the installed version.
import { Uri, type Diagnostic, type WorkspaceFolder } from 'vscode';
import { runCommand, type Installation } from './installation.js';

/** package.json has VS Code show the documents of this scheme as rendered Markdown. */
export const PAGE_SCHEME = 'fastreact-rule';

/** The workspace folder whose fastreact has the page, by its index. */
export const folderIndexOf = (page: Uri): number => Number(page.query);

export class RulePages {
  readonly #installation: Installation;
  readonly #folder: WorkspaceFolder;
  readonly #rules: ReadonlySet<string>;

  private constructor(installation: Installation, folder: WorkspaceFolder, rules: ReadonlySet<string>) {
    this.#installation = installation;
    this.#folder = folder;
    this.#rules = rules;
  }

  static async of(installation: Installation, folder: WorkspaceFolder): Promise<RulePages> {
    const rules = JSON.parse(await runCommand(installation, 'rules', '--format', 'json')) as { name: string }[];
    return new RulePages(installation, folder, new Set(rules.map(({ name }) => name)));
  }

  /** A syntax error and the rule of an ESLint plugin have no page, and get no link. */
  link(diagnostic: Diagnostic): void {
    const { code } = diagnostic;
    if (typeof code !== 'string' || !this.#rules.has(code)) return;
    const target = Uri.from({ scheme: PAGE_SCHEME, path: `/${code}.md`, query: String(this.#folder.index) });
    diagnostic.code = { value: code, target };
  }

  async textOf(page: Uri): Promise<string> {
    const rule = page.path.slice(1, -'.md'.length);
    if (!this.#rules.has(rule)) return `fastreact ${this.#installation.version} has no such rule.`;
    return runCommand(this.#installation, 'explain', rule);
  }
}
