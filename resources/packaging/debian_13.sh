# shellcheck shell=bash
# The ports are built with Debian 13's tools: the machine's own, or else those of a Debian 13 root in the cache.
# Sourcing this sets root (the checkout), packaging, cache and jobs.

packaging=$(cd "$(dirname "${BASH_SOURCE[0]}")" && pwd)
root=$(cd "$packaging/../.." && pwd)
cache=$(realpath -m "${DWINDLE_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/dwindle}")
jobs=$(getconf _NPROCESSORS_ONLN)
debian_root=$cache/debian-13
source "$packaging/packages.sh"

fail() {
  say "$@"
  exit 1
}

on_debian_13() { grep -qx 'VERSION_CODENAME=trixie' /etc/os-release; }

# The Debian archive that apt uses here. Empty on another distribution, or where apt is given a list of mirrors.
debian_mirror() {
  # shellcheck disable=SC2016
  apt-get indextargets --format '$(REPO_URI)' 'Origin: Debian' 'Label: Debian' | grep -m1 -E '^(https?|file):' || true
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi
}

make_debian_root() {
  [[ ! -f $debian_root/.complete ]] || return 0
  command -v apt-get >/dev/null || fail "this needs Debian 13, or a system with apt on which to make a Debian 13 root."
  ((EUID == 0)) || command -v sudo >/dev/null || fail "making a Debian 13 root needs root, and there is no sudo."
  say "this system is not Debian 13, so a Debian 13 root is made in $debian_root."
  say "that needs root, as does each later use of it, and takes about 2 minutes."
  install_missing debootstrap debian-archive-keyring
  local mirror
  mirror=$(debian_mirror)
  mkdir -p "$cache/logs"
  as_root rm -rf --one-file-system "$debian_root"
  as_root unshare --mount debootstrap --variant=minbase --include=ca-certificates \
    --keyring=/usr/share/keyrings/debian-archive-keyring.gpg trixie "$debian_root" ${mirror:+"$mirror"} \
    >"$cache/logs/debootstrap.log" 2>&1 || fail "the root could not be made. See $cache/logs/debootstrap.log."
  as_root touch "$debian_root/.complete"
}

# in_debian_root USER:GROUP COMMAND...
# The checkout and the cache keep their paths there. The mounts are private to the command, and end with it.
in_debian_root() {
  local user=$1
  shift
  mkdir -p "$cache/ports/home"
  # shellcheck disable=SC2016
  as_root unshare --mount bash -ec '
    new_root=$1 checkout=$2 ports=$3 user=$4
    shift 4
    for folder in /dev /proc "$checkout" "$ports"; do
      mkdir -p "$new_root$folder"
      mount --rbind "$folder" "$new_root$folder"
    done
    cp --dereference /etc/resolv.conf /etc/hosts "$new_root/etc"
    exec chroot --userspec="$user" "$new_root" env --chdir="$checkout" "$@"' \
    - "$debian_root" "$root" "$cache/ports" "$user" \
    --ignore-environment PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 HOME="$cache/ports/home" DWINDLE_CACHE="$cache" \
    ${http_proxy:+http_proxy="$http_proxy"} ${https_proxy:+https_proxy="$https_proxy"} "$@"
}

# install_tools PACKAGE...
install_tools() {
  if on_debian_13; then
    install_missing "$@"
  else
    make_debian_root
    # shellcheck disable=SC2016
    in_debian_root 0:0 bash -ec 'source "$0"; dpkg --configure --pending; install_missing "$@"' \
      "$packaging/packages.sh" "$@"
  fi
}

# with_tools COMMAND...
with_tools() {
  if on_debian_13; then "$@"; else in_debian_root "$EUID:$(id -g)" "$@"; fi
}

shared_tools=(cmake ninja-build dpkg-dev xz-utils libeigen3-dev fonts-dejavu-core
              qt6-base-dev qt6-base-dev-tools qt6-base-private-dev qt6-svg-dev)

# build_port PORT TARGET CMAKE_OPTION...: the libraries if they are missing, and then TARGET in build-PORT/cmake.
build_port() {
  local port=$1 target=$2 folder=$root/build-$1/cmake
  shift 2
  with_tools "$packaging/libraries/build.sh" "$port"
  say "building for $port: about 4 minutes the first time"
  with_tools env EMSDK="$cache/ports/emsdk" "$cache/ports/$port/bin/qt-cmake" -S "$root" -B "$folder" -G Ninja \
    -DCMAKE_BUILD_TYPE=Release -DEigen3_DIR=/usr/share/eigen3/cmake -DQT_SKIP_AUTO_PLUGIN_INCLUSION=OFF \
    -DDWINDLE_PORT="$port" --log-level=ERROR "$@" >/dev/null
  with_tools cmake --build "$folder" --parallel "$jobs" --target "$target" >&2
}

# Sets DWINDLE to this machine's own program, unless it names one.
build_desktop_program() {
  [[ -n ${DWINDLE:-} ]] || "$root/run.sh" --version >/dev/null
  export DWINDLE=${DWINDLE:-$root/build/bin/dwindle}
}

# record_desktop_runs FOLDER: what a port's runs of the built-in problems are compared with.
record_desktop_runs() {
  local name
  rm -rf "$1"
  mkdir -p "$1"
  for name in $("$DWINDLE" list | awk '$2 == "n" && $3 == "=" { print $1 }'); do
    # A run that does not converge exits with 1.
    "$DWINDLE" solve "$name" --json >"$1/$name" || (($? == 1))
  done
}

# pack_source FILE: the source that the licence has us hand out with the program.
pack_source() {
  tar --create --gzip --file "$1" --directory "$root" --transform 's,^,dwindle/,' --owner=0 --group=0 --sort=name \
    .ci .clang-format .clang-tidy CMakeLists.txt CMakePresets.json LICENSE README.md app docs resources run.sh solver tests ui
}
