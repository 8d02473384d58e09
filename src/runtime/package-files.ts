import module from 'node:module';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const here = path.dirname(import.meta.filename);

/** The bundles lie in `dist/` itself. The unbundled build that tests import has this file in `build/runtime/`. */
const DIST = path.basename(here) === 'runtime' ? path.join(here, '../../dist') : here;

/** A file that the build puts in `dist/`. */
export const distPath = (name: string): string => path.join(DIST, name);

export const distFile = (name: string): URL => pathToFileURL(distPath(name));

/** The exports of one of the CommonJS bundles. */
export const requireDist = (name: string): unknown => module.createRequire(import.meta.url)(distPath(name));
