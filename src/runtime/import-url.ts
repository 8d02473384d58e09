// A script that runs from bytecode has no `import()`, so the build keeps this function in a module of its own.

export const importUrl = (url: string): Promise<unknown> => import(url);
