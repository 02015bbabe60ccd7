module.exports = {
  roots: ["<rootDir>/test"],
  // Tests are transpiled and not type-checked, so they need no annotations.
  transform: {
    "\\.tsx?$": [
      "ts-jest",
      {
        tsconfig: {
          isolatedModules: true,
          module: "CommonJS",
          moduleResolution: "Node10",
          target: "ES2022",
          esModuleInterop: true,
        },
      },
    ],
  },
  testMatch: ["**/*.test.ts"],
  testTimeout: 60_000,
  maxWorkers: 2,
};
