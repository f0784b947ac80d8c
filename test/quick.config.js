// The everyday tests: all but those that install, compile or run for long.
module.exports = {
  ...require("../jest.config"),
  rootDir: "..",
  testPathIgnorePatterns: [
    "<rootDir>/test/(install|released|generator/build)/",
    "\\.slow\\.test\\.",
  ],
};
