// React's naming conventions.

/** Whether the name, after any leading underscores, starts with something other than a lower-case letter. */
export function isComponentName(name: string | null): boolean {
  if (!name) return false;
  let at = 0;
  while (name.charCodeAt(at) === 95 || name.charCodeAt(at) === 35) at++;
  const code = name.charCodeAt(at);
  if (code < 128) return code < 97 || code > 122;
  const first = name.charAt(at);
  return first === first.toUpperCase();
}

export const isHookName = (name: string | null): boolean => name !== null && /^use(?:[A-Z0-9]|$)/.test(name);

export const isHandlerName = (name: string | null): boolean => name !== null && /^on[A-Z]/.test(name);

export const isReactWrapper = (name: string | null): boolean => name === 'memo' || name === 'forwardRef';

/** Whether the name is that of a render prop, or of a helper that its owner calls while it renders. */
export const isRenderName = (name: string | null): boolean =>
  name !== null && /^(?:_?render(?![a-z])|children$)/.test(name);

/** Whether a prop of that name takes a component, by the convention of routers and component libraries. */
export const isComponentProp = (name: string | null): boolean =>
  name !== null && (name === 'as' || name === 'component' || (name.endsWith('Component') && !isRenderName(name)));

/** A name such as `Cart` or `QRCode`. One in capitals, such as `DEFAULT_ROW` or `NONE`, is a constant's. */
export const isPascalCase = (name: string | null): boolean =>
  name !== null && isComponentName(name) && !/^[$_]/.test(name) && (name.length <= 3 || name !== name.toUpperCase());

export const isStoryFile = (filename: string): boolean => /\.stor(?:y|ies)\.\w+$/.test(filename);
