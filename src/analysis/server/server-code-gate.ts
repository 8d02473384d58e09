// A shortcut for the search for server code. Client files lead to most modules of an application, and next to none of
// those leads on to server code, which their text shows without a parse.
import type { Project, Reading } from '../file/project.js';
import { SummaryTable, type Kind, type Summary } from '../modules/summary-table.js';
import { bundledImports } from './bundled-imports.js';

export const isServerModule = (specifier: string): boolean =>
  specifier === 'server-only' || specifier === 'next/headers';

const GATE: Kind<boolean> = { unknown: false };

const newTable = (): SummaryTable => new SummaryTable();

/** The members of a cycle all reach each other. */
function settle(members: readonly Summary<boolean>[]): void {
  if (members.some(({ answer }) => answer)) for (const member of members) member.answer = true;
}

function mayLeadThere(table: SummaryTable, asker: Project, path: string, reading: Reading): boolean {
  return table.get(GATE, path, asker, (summary) => {
    summary.settle = settle;
    const { project } = summary;
    const { specifiers } = project.glanceAt(path, 'imports');
    const isSuspect = (specifier: string): boolean => {
      const next = specifier === 'react' ? null : project.resolveOwn(path, specifier);
      return next !== null && mayLeadThere(table, project, next, reading);
    };
    // Types are often imported from the server's modules without `type`, and only the tree tells those imports apart.
    const isBundled = (specifier: string): boolean => {
      const file = project.load(path, reading);
      return file !== null && bundledImports(file, (one) => one === specifier).length > 0;
    };
    return specifiers.some(isServerModule) || specifiers.some((one) => isSuspect(one) && isBundled(one));
  }).answer;
}

/** False only where no import leads from the module to server code without a directive on the way. */
export const mayReachServerCode = (project: Project, path: string, reading: Reading): boolean =>
  mayLeadThere(project.once('server code gate', newTable), project, path, reading);
