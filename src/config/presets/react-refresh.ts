// The presets of eslint-plugin-react-refresh.
import type { Preset, Presets } from './preset.js';

/** The exports that Next.js reads from a route file. */
const ROUTE_EXPORTS = `experimental_ppr dynamic dynamicParams revalidate fetchCache runtime preferredRegion maxDuration
  metadata generateMetadata viewport generateViewport generateImageMetadata generateSitemaps generateStaticParams instant
  contentType size`;

const withOptions = (options: object): Preset => ({
  rules: { 'react-refresh/only-export-components': ['error', options] },
});

export const VITE_REFRESH_OPTIONS = { allowConstantExport: true, allowCompoundComponents: true };

export const REACT_REFRESH_PRESETS: Presets = {
  'react-refresh/recommended': () => withOptions({}),
  'react-refresh/vite': () => withOptions(VITE_REFRESH_OPTIONS),
  'react-refresh/next': () => withOptions({ allowExportNames: ROUTE_EXPORTS.split(/\s+/) }),
};
