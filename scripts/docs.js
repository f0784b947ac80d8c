// `npm run docs`: builds the API reference for the installed EFL into build/reference.
// A warning, such as for a dead link or for a type that is used but not exported, fails it.
const { join, resolve } = require("node:path");
const { root, setUp } = require("./setup");

setUp([]);
// TypeDoc takes entry points for patterns, so they must not contain the checkout's own path.
process.chdir(root);

const { Application, Converter, ReflectionKind, TSConfigReader } = require("typedoc");
const manifest = require("../package.json");
const { linkInheritedMembers } = require("./docs-inherited");

const OUTPUT = join("build", "reference");

const entryPoints = Object.entries(manifest.exports)
  .filter(([path]) => path !== "./runtime" && !path.endsWith(".json"))
  .map(([path, target]) => ({
    name: join(manifest.name, path),
    file: target.types ?? target.replace(/js$/, "d.ts"),
  }));

/** Names a module as a program imports it. */
function nameModule(context, reflection) {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const { fileName } = context.getSymbolFromReflection(reflection).declarations[0];
  reflection.name = entryPoints.find(({ file }) => resolve(file) === resolve(fileName)).name;
}

/** For `type Row = Desktop.Row`, which only exports a type again, shows the type itself. */
function replaceAliases(context) {
  const { converter, project } = context;
  const scopeOf = (holder) => (holder.parent ? scopeOf(holder.parent).withScope(holder) : context);
  context.setActiveProgram(context.programs[0]);
  for (const alias of project.getReflectionsByKind(ReflectionKind.TypeAlias)) {
    const { typeName } = context.getSymbolFromReflection(alias).declarations[0].type;
    if (typeName?.right?.text !== alias.name) continue;
    const target = context.resolveAliasedSymbol(context.checker.getSymbolAtLocation(typeName));
    const scope = scopeOf(alias.parent);
    project.removeReflection(alias);
    converter.convertSymbol(scope, target);
  }
}

/** `node-efl/widgets` exports the classes of the namespace Desktop by their own names. */
function renameLinks({ project }) {
  for (const { comment } of Object.values(project.reflections)) {
    if (!comment) continue;
    for (const part of [...comment.summary, ...comment.blockTags.flatMap((tag) => tag.content)]) {
      if (part.tag === "@link") part.text = part.text.replace(/^Desktop\./, "");
    }
  }
}

async function main() {
  const options = {
    name: manifest.name,
    entryPoints: entryPoints.map(({ file }) => file),
    tsconfig: join("scripts", "docs.tsconfig.json"),
    readme: "none",
    disableSources: true,
    skipErrorChecking: true,
    // These only compute React's props and the kit's queries from other types.
    intentionallyNotExported: [
      "PropertyProps",
      "EventProps",
      "PartProps",
      "TreeProps",
      "Results",
      "OptionsOf",
    ],
  };
  const app = await Application.bootstrap(options, [new TSConfigReader()]);
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, nameModule);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, replaceAliases, 2000);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, linkInheritedMembers, 1000);
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, renameLinks, 1000);
  console.error("Building the reference, which takes about a minute");
  const project = await app.convert();
  if (project) {
    app.validate(project);
    await app.generateDocs(project, OUTPUT);
    console.log(`Open ${resolve(OUTPUT, "index.html")}`);
  }
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings()) process.exitCode = 1;
}

main();
