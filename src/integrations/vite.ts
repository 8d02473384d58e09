// `fastreact/vite`.
import type { Plugin } from 'vite';
import { checkValue } from '../config/check-value.js';
import { option } from '../rules/option.js';
import { PLUGIN_OPTIONS, type PluginOptions } from './bundlers/options.js';
import { lintOnBuild, lintOnServe } from './vite/lint.js';
import { overlayModule } from './vite/overlay-module.js';

export interface ViteOptions extends PluginOptions {
  /** False leaves the findings out of the browser. */
  readonly overlay?: boolean;
}

const SCHEMA = option.object({ ...PLUGIN_OPTIONS, overlay: option.boolean() }).schema;

/** Shows fastreact's findings in the terminal and the browser, and fails a build on errors. */
export default function fastreact(options: ViteOptions = {}): Plugin[] {
  checkValue(SCHEMA, options, 'fastreact options');
  const hasOverlay = options.overlay !== false;
  return [lintOnServe(options, hasOverlay), lintOnBuild(options), overlayModule(hasOverlay)];
}
