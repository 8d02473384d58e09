export const isInPackage = (path: string): boolean => /[\\/]node_modules[\\/]/.test(path);
