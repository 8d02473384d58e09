export default { files: ['test/browser/*.test.js'], timeout: '5m', concurrency: 1 };
