module.exports = {
  roots: ["<rootDir>/test"],
  transform: { "\\.tsx?$": "<rootDir>/test/support/transform.js" },
  testMatch: ["**/*.test.ts"],
  testTimeout: 60_000,
  maxWorkers: 2,
};
