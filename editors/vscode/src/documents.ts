import { workspace, type TextDocument, type WorkspaceFolder } from 'vscode';

const LANGUAGES = ['javascript', 'javascriptreact', 'typescript', 'typescriptreact'];
const SCHEMES = ['file', 'untitled'];

export const SELECTOR = SCHEMES.flatMap((scheme) => LANGUAGES.map((language) => ({ scheme, language })));

export const isLintable = ({ uri, languageId }: TextDocument): boolean =>
  SCHEMES.includes(uri.scheme) && LANGUAGES.includes(languageId);

/** The one folder that lints a document: the innermost around it, or the first for one that has never been saved. */
export const folderOf = ({ uri }: TextDocument): WorkspaceFolder | undefined =>
  uri.scheme === 'untitled' ? workspace.workspaceFolders?.[0] : workspace.getWorkspaceFolder(uri);
