// The installations that the tests share.
import { installed } from '../support/installed.js';

export const legacyPackages = () =>
  installed({
    eslint: '8.57.1',
    'eslint-config-airbnb': '19.0.4',
    'eslint-config-next': '14.2.33',
    'eslint-plugin-import': '2.32.0',
    'eslint-plugin-jsx-a11y': '6.10.2',
    'eslint-plugin-react': '7.37.5',
    'eslint-plugin-react-hooks': '4.6.2',
    typescript: '5.9.3',
  });

export const flatPackages = () =>
  installed({
    '@eslint/compat': '1.4.1',
    eslint: '9.39.5',
    'eslint-config-airbnb': '19.0.4',
    'eslint-config-next': '16.5.3',
    'eslint-plugin-react': '7.37.5',
    'eslint-plugin-react-hooks': '7.1.1',
    'eslint-plugin-react-refresh': '0.5.8',
    jiti: '2.6.1',
    typescript: '5.9.3',
  });

export const newestPackages = () =>
  installed({ eslint: '10.17.0', 'typescript-eslint': '8.76.0', typescript: '5.9.3' });

export const reactAppPackages = () =>
  installed({
    '@babel/plugin-syntax-flow': '7.27.1',
    '@babel/plugin-transform-react-jsx': '7.27.1',
    eslint: '8.57.1',
    'eslint-config-react-app': '7.0.1',
    typescript: '4.9.5',
  });

export const otherLinters = () => installed({ '@biomejs/biome': '2.6.11', 'create-vite': '9.4.1', oxlint: '1.98.0' });
