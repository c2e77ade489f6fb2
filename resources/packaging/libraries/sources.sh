# shellcheck shell=bash
# Fetches the Debian sources of the libraries that the ports link. Runs with Debian 13's tools, and needs no root.

sources=$cache/ports/sources

# source_apt SUITE ARGUMENT...: apt-get with lists of its own, so that the machine's need not name any sources.
source_apt() {
  local state=$sources/apt/$1
  mkdir -p "$state/lists/partial"
  echo "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $(debian_mirror) $1 main" >"$state/sources.list"
  apt-get -qq -o Dir::Etc::SourceList="$state/sources.list" -o Dir::Etc::SourceParts=- -o Dir::State::Lists="$state/lists" \
    -o Dir::Cache="$state" -o APT::Sandbox::User="$(id -un)" "${@:2}"
}

# fetch_source PACKAGE SUITE...: unpacks it, with Debian's patches, from the first suite that serves it whole.
fetch_source() {
  local package=$1 download=$sources/download suite
  for suite in "${@:2}"; do
    rm -rf "$download" "${sources:?}/$package"
    mkdir -p "$download"
    source_apt "$suite" update
    if (cd "$download" && source_apt "$suite" source --download-only "$package"); then
      dpkg-source --no-copy --extract "$download"/*.dsc "$sources/$package"
      rm -rf "$download"
      return
    fi
  done
  return 1
}

# fetch_upstream_source PACKAGE SUITE: the authors' own archive, as Debian keeps it, for a package that needs no patch.
fetch_upstream_source() {
  local package=$1 suite=$2 download=$sources/download
  rm -rf "$download" "${sources:?}/$package"
  mkdir -p "$download" "$sources/$package"
  source_apt "$suite" update
  (cd "$download" && source_apt "$suite" source --tar-only "$package")
  tar --extract --file "$download/${package}"_*.orig.tar.* --directory "$sources/$package" --strip-components=1 --no-same-owner
  basename "$download/${package}"_*.orig.tar.* | sed 's/.*_//; s/\.orig\..*//' >"$sources/$package/version"
  rm -rf "$download"
}
