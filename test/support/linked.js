import path from 'node:path';
import { linkPackages } from './installed.js';
import { project, ROOT } from './project.js';

/** A temporary project that has this package, and the named ones of its `node_modules`, installed as links. */
export function linkedProject(t, packages, files) {
  const folder = project(t, files);
  linkPackages(folder, path.join(ROOT, 'node_modules'), packages);
  return folder;
}
