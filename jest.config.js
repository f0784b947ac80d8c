module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.{ts,tsx,js}"],
  transform: {
    "\\.tsx?$": [
      "@swc/jest",
      {
        jsc: {
          target: "es2022",
          transform: { react: { runtime: "automatic" } },
        },
      },
    ],
  },
  testEnvironment: "<rootDir>/test/support/environment.js",
  globalSetup: "<rootDir>/test/support/global-setup.js",
  globalTeardown: "<rootDir>/test/support/global-teardown.js",
  setupFiles: ["<rootDir>/test/support/expose-gc.js"],
  maxWorkers: "100%",
  // A new process for each file. EFL's state would outlive a file, and after some files a worker
  // has stopped running finalizers.
  workerIdleMemoryLimit: "1KB",
  testTimeout: 60_000,
};
