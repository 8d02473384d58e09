// Node's synchronous module hooks, which serve both `import` and `require`.
import module from 'node:module';

/** Undefined before Node 22.15. */
export const { registerHooks } = module as { registerHooks?: (hooks: object) => void };

const [major = 0, minor = 0] = process.versions.node.split('.').map(Number);

/**
 * Before Node 24.18 and 26.2, the hooks miss `require.resolve`, or give an imported CommonJS module a `require` that has
 * no `cache` and ignores what they resolve.
 */
export const hooksServeRequire = major === 24 ? minor >= 18 : major === 26 ? minor >= 2 : major > 26;
