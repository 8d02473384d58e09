import react from '@vitejs/plugin-react';
import fastreact from 'fastreact/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [fastreact(), react()],
});
