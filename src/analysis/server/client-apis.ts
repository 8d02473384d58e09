// The exports that React and Next.js leave out of their builds for server components, or that throw there.
import type { Origin } from '../modules/imports.js';

const CLIENT_APIS: Readonly<Record<string, RegExp>> = {
  react:
    /^(?:createContext|(?:Pure)?Component|use(?:ActionState|Context|DeferredValue|(?:Insertion|Layout)?Effect|EffectEvent|ImperativeHandle|Optimistic|Reducer|Ref|State|SyncExternalStore|Transition))$/,
  'react-dom': /^(?:createPortal|flushSync|useForm(?:State|Status))$/,
  'next/navigation': /^use(?:Params|Pathname|Router|SearchParams|SelectedLayoutSegments?|ServerInsertedHTML)$/,
  'next/router': /^useRouter$/,
  'next/link': /^useLinkStatus$/,
};

/** The name of the export, where it works only on the client. */
export function clientApiName({ module, path }: Origin): string | null {
  const [name = '', member] = path[0] === 'default' ? path.slice(1) : path;
  return module !== null &&
    member === undefined &&
    Object.hasOwn(CLIENT_APIS, module) &&
    CLIENT_APIS[module]?.test(name)
    ? name
    : null;
}
