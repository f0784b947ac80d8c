# What the scripts that make a Debian root share. They set $root, and call these as the user root.

# usage: bootstrap RELEASE
bootstrap() {
  local mirror
  mirror=$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' | sed -n 1p)
  debootstrap --variant=minbase "$1" "$root" "${mirror:?apt has no source of Debian packages}"
  printf '%s\n' force-unsafe-io 'path-exclude=/usr/share/'{doc,man}'/*' \
    >"$root/etc/dpkg/dpkg.cfg.d/throwaway"
}

# usage: enter FOLDER [VARIABLE=VALUE...] COMMAND...
# The mounts and every process end with the command, and no variable of this system gets in.
enter() {
  unshare --mount --pid --fork --kill-child --mount-proc="$root/proc" bash -ec '
    mount -t tmpfs tmpfs "$0/dev/shm"
    exec chroot "$0" env -i -C "$1" HOME=/root LANG=C.UTF-8 PATH=/usr/local/bin:/usr/sbin:/usr/bin \
      bash -c "env \"\$@\"; exit" inside "${@:2}"' "$root" "$@"
}

# usage: apt_install [OPTION...] PACKAGE...
apt_install() {
  enter / DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$@"
}
