// What a configuration gets in place of a package that is not installed, so that the rest of it can run.

/** A placeholder's one key. With it, `{ ignores, ...placeholder }` is not taken for global ignores. */
export const PLACEHOLDER_KEY = 'fastreact:placeholder';

const placeholders = new WeakSet<object>();

export const isPlaceholder = (value: unknown): boolean => placeholders.has(value as object);

/** Each property, call and instance of it is a placeholder again, and as a list it holds one. */
export function placeholder(known: object = {}): object {
  // Unlike an arrow function a bound one can be constructed, and unlike a plain one it has no fixed properties.
  const target = Object.assign(function () {}.bind(null), { [PLACEHOLDER_KEY]: true });
  const proxy: object = new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(known, key)) return Reflect.get(known, key);
      if (key === Symbol.iterator) return () => [proxy].values();
      if (key === Symbol.toPrimitive) return () => PLACEHOLDER_KEY;
      if (key === 'default') return proxy;
      return key === 'then' || typeof key === 'symbol' ? undefined : placeholder();
    },
    apply: () => placeholder(),
    construct: () => placeholder(),
  });
  placeholders.add(proxy);
  return proxy;
}
