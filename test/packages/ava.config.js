// These tests install packages from the registry, so `npm test` leaves them to `npm run test:packages`.
export default { files: ['test/packages/**/*.test.js'], timeout: '15m' };
