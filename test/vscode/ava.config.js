// This test installs VS Code, about 1 GB, so only `npm run test:vscode` runs it.
export default { files: ['test/vscode/**/*.test.js'], timeout: '15m' };
