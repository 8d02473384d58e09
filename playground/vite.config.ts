import { defineConfig } from 'vite';

export default defineConfig({
  // The page works from any folder of any static host.
  base: './',
  worker: { format: 'es' },
  build: { target: 'es2022', chunkSizeWarningLimit: 1000 },
});
