const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const globals = require("globals");
const typescript = require("typescript-eslint");

module.exports = defineConfig(
  globalIgnores(["dist/", "build/", "**/generated/", "examples/own-library/{tally/,main.js}"]),
  // What a release left to its users is never edited.
  globalIgnores(["test/released/0.1.0/"]),
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    linterOptions: { reportUnusedDisableDirectives: "error" },
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", varsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["**/*.js", "test/**"], rules: { "@typescript-eslint/no-require-imports": "off" } },
  {
    files: ["test/**"],
    languageOptions: { globals: globals.jest },
    // Tests pass wrong values on purpose, and read properties only to see them throw.
    rules: {
      "@typescript-eslint/no-explicit-any": "off",
      "@typescript-eslint/no-unused-expressions": "off",
    },
  },
);
