export const isSourceFile = (name: string): boolean => /\.(?:[jt]sx?|[cm][jt]s)$/i.test(name);

export const isNeverEntered = (name: string): boolean => name === 'node_modules' || name === '.git';

export const SUPPRESSIONS_NAME = 'fastreact-suppressions.json';
