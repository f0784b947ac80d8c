/** The command that starts a packed program. It finds the rest relative to itself. */
export function launcher(name: string, has: { node: boolean; libraries: boolean }): string {
  const libraries = `export NODE_EFL_LIBRARY_PATH_BEFORE="\${LD_LIBRARY_PATH-}"
export LD_LIBRARY_PATH="$home/lib\${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
`;
  const systemNode = `if ! command -v node >/dev/null; then
  echo "${name} needs Node 20.17 or later, but there is no command node." >&2
  exit 127
fi
exec node`;
  return `#!/bin/sh
self=$0
case $self in */*) ;; *) self=./$self ;; esac
[ ! -L "$self" ] || self=$(readlink -f -- "$self")
home=$(CDPATH= cd -P -- "\${self%/*}/../lib/${name}" && pwd) || exit
${has.libraries ? libraries : ""}${has.node ? 'exec "$home/bin/node"' : systemNode} "$home/start.js" "$@"
`;
}
