// The polyfills that Next.js ships, under the names that polyfill services give them.

const SERVICES =
  /^https:\/\/(?:cdn\.polyfill\.io\/v2|polyfill\.io\/v3|polyfill-fastly\.(?:io|net)|cdnjs\.cloudflare\.com\/polyfill)\//;

/** The members of each object; under the empty name, the globals and the bundles. */
const POLYFILLED: Readonly<Record<string, string>> = {
  '': 'es5 es6 es7 es2015 es2016 es2017 es2018 es2019 fetch Map Promise Reflect Set Symbol URL URLSearchParams WeakMap WeakSet',
  Array: 'from of',
  'Array.prototype': '@@iterator at copyWithin fill find findIndex flat flatMap includes',
  'Function.prototype': 'name',
  Number:
    'EPSILON Epsilon isFinite isInteger isNaN isSafeInteger MAX_SAFE_INTEGER MIN_SAFE_INTEGER parseFloat parseInt',
  Object: 'assign entries fromEntries getOwnPropertyDescriptor getOwnPropertyDescriptors hasOwn is keys values',
  'Promise.prototype': 'finally',
  String: 'fromCodePoint raw',
  'String.prototype': '@@iterator codePointAt endsWith includes padEnd padStart repeat startsWith trimEnd trimStart',
  Symbol: 'asyncIterator',
  'URL.prototype': 'toJSON',
};

export const isPolyfillService = (url: string): boolean => SERVICES.test(url);

export function isPolyfilled(feature: string): boolean {
  const dot = feature.lastIndexOf('.');
  const owner = feature.slice(0, Math.max(dot, 0));
  return Object.hasOwn(POLYFILLED, owner) && (POLYFILLED[owner] as string).split(' ').includes(feature.slice(dot + 1));
}
