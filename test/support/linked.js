import fs from 'node:fs';
import path from 'node:path';
import { project, ROOT } from './project.js';

/** A temporary project that has this package, and the named ones of its `node_modules`, installed as links. */
export function linkedProject(t, packages, files) {
  const folder = project(t, files);
  for (const name of ['fastreact', ...packages]) {
    const link = folder.path(`node_modules/${name}`);
    fs.mkdirSync(path.dirname(link), { recursive: true });
    fs.symlinkSync(name === 'fastreact' ? ROOT : path.join(ROOT, 'node_modules', name), link, 'junction');
  }
  return folder;
}
