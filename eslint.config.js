const js = require("@eslint/js");
const { defineConfig, globalIgnores } = require("eslint/config");
const imports = require("eslint-plugin-import-x");
const globals = require("globals");
const typescript = require("typescript-eslint");

/** What each layer must not import. docs/architecture.md describes the layers. */
const LAYERS = [
  {
    target: "generator",
    from: ["lib", "bindings"],
    except: ["load"],
    message: "The generator shares only lib/load with the run-time code.",
  },
  {
    target: ["lib", "bindings"],
    from: "generator",
    except: ["model/headers/rules.ts"],
    message: "The generator does not run in a program.",
  },
  {
    target: ["generator", "lib", "bindings"],
    from: "cli",
    message: "The command node-efl is built on all the rest.",
  },
  {
    target: ["lib/load", "lib/load.ts"],
    from: ".",
    except: ["lib/load", "node_modules", "generated", "scripts"],
    message: "The loader runs before everything else.",
  },
  {
    target: "lib/runtime",
    from: ".",
    except: ["lib/runtime", "lib/load", "lib/load.ts", "node_modules"],
    message: "The runtime knows nothing of what is built on it.",
  },
  {
    target: ["bindings", "lib/!(runtime)/**", "lib/*.ts"],
    from: "lib/runtime",
    except: ["extend.ts"],
    message: "Hand-written code reaches the runtime through extend.ts.",
  },
  {
    target: "lib/runtime/*/**",
    from: ["lib/runtime/index.ts", "lib/runtime/extend.ts"],
    message: "The runtime's modules import each other directly.",
  },
  {
    target: "bindings",
    from: ["lib/index.ts", "lib/desktop", "lib/inspect", "lib/react", "lib/testing", "lib/widgets"],
    message: "The entry points are built on the bindings.",
  },
];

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
  {
    files: ["{cli,generator,lib,bindings}/**/*.ts"],
    plugins: { "import-x": imports },
    settings: {
      "import-x/extensions": [".ts"],
      "import-x/resolver-next": [imports.createNodeResolver({ extensions: [".ts", ".js"] })],
    },
    rules: {
      // Imports of types do not count, since they are gone at run time.
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": ["error", { basePath: __dirname, zones: LAYERS }],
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
