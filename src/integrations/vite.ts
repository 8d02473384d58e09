// `fastreact/vite`.
import type { Plugin } from 'vite';
import { checkValue } from '../config/check-value.js';
import { Option, option } from '../rules/option.js';
import { PLUGIN_OPTIONS, type PluginOptions } from './bundlers/options.js';
import { lintOnBuild, lintOnServe } from './vite/lint.js';
import { overlayModule } from './vite/overlay-module.js';
import { exposeMarkedPlugin, nameFunctionsPlugin } from './vite/transforms.js';

export interface ViteOptions extends PluginOptions {
  /** False leaves the findings out of the browser. */
  readonly overlay?: boolean;
  /** In development, gives the anonymous functions in components and hooks names such as `Cart[useEffect()]`. */
  readonly nameFunctions?: boolean;
  /** Exports the inline functions that a comment marks with `@t(name)`, or with another `marker`. */
  readonly exposeMarked?: boolean | { readonly marker?: RegExp | string };
}

const SCHEMA = option.object({
  ...PLUGIN_OPTIONS,
  overlay: option.boolean(),
  nameFunctions: option.boolean(),
  exposeMarked: option.either(option.boolean(), option.object({ marker: new Option({}) })),
}).schema;

/** Shows fastreact's findings in the terminal and the browser, and fails a build on errors. */
export default function fastreact(options: ViteOptions = {}): Plugin[] {
  checkValue(SCHEMA, options, 'fastreact options');
  const { exposeMarked, nameFunctions } = options;
  const hasOverlay = options.overlay !== false;
  return [
    lintOnServe(options, hasOverlay),
    lintOnBuild(options),
    overlayModule(hasOverlay),
    ...(exposeMarked ? [exposeMarkedPlugin(exposeMarked === true ? undefined : exposeMarked.marker)] : []),
    ...(nameFunctions ? [nameFunctionsPlugin()] : []),
  ];
}
