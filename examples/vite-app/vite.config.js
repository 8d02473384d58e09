import react from '@vitejs/plugin-react';
import fastreact from 'fastreact/vite';
import { defineConfig } from 'vite';

export default defineConfig(({ mode }) => ({
  // Fast Refresh wants a module to export components only, so the marked functions are exported just for tests.
  plugins: [fastreact({ nameFunctions: true, exposeMarked: mode === 'test' }), react()],
}));
