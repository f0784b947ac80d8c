/**
 * The environment for a script of node-efl's own. The user's NODE_OPTIONS could make it wait for a
 * debugger, but under Yarn's Plug'n'Play it needs the option that lets Node find packages.
 */
export function scriptEnvironment(): NodeJS.ProcessEnv {
  const resolver = /--require (?:"[^"]*\.pnp\.cjs"|\S*\.pnp\.cjs)/;
  return { ...process.env, NODE_OPTIONS: resolver.exec(process.env.NODE_OPTIONS ?? "")?.[0] ?? "" };
}
