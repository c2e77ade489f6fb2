#!/usr/bin/env bash
# licences.sh web|windows: prints what that port links, under which licences, and where the source is.
# Runs with Debian 13's tools, so that the versions and texts are those of what was really built.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/debian_13.sh"

names=() notices=()

# part NAME LICENCE PACKAGE VERSION NOTICE
part() {
  printf '%s\n    Licence: %s\n    Source:  %s %s\n' "$1" "$2" "$3" "$4"
  names+=("$1") notices+=("$5")
}

built_part() {
  local debian=$cache/ports/sources/$3/debian
  part "$@" "$(dpkg-parsechangelog --file "$debian/changelog" --show-field Version)" "$debian/copyright"
}

installed_part() {
  part "$1" "$2" "$(dpkg-query -W -f '${source:Package}' "$3")" "$(dpkg-query -W -f '${source:Version}' "$3")" \
    "/usr/share/doc/$3/copyright"
}

heading() { printf '\n\n======== %s ========\n\n' "$1"; }

cat <<'END'
Dwindle is free software, under the GNU General Public License: version 3, or
at your choice any later one. It comes with no warranty. Its source is the file
dwindle-source.tar.gz, which comes with it. Hand that on with the program.

It contains the parts below. The source of each is the Debian source package
named, which "apt-get source" fetches, and whose older versions Debian keeps in
its snapshot archive. resources/packaging in Dwindle's source has the scripts
that fetch and build them all.

END
built_part "Qt Base, with its copies of FreeType, HarfBuzz, libpng, PCRE2, zlib and others" \
  "LGPL 3 or GPL 3, and those in its notice" qt6-base
built_part "Qt SVG" "LGPL 3 or GPL 3" qt6-svg
built_part QCustomPlot "GPL 3 or later" qcustomplot
built_part giflib MIT giflib
qr_code=$cache/ports/sources/qr-code-generator
sed -n '/^License$/,$p' "$qr_code/Readme.markdown" >"$qr_code/notice"
part "QR Code generator" MIT qr-code-generator "$(<"$qr_code/version")" "$qr_code/notice"
installed_part Eigen "MPL 2.0" libeigen3-dev
installed_part "DejaVu fonts" "Bitstream Vera" fonts-dejavu-core
if [[ $1 == web ]]; then
  installed_part "Emscripten's runtime, with musl and libc++" "MIT, and Apache 2.0 with LLVM's exception" emscripten
else
  installed_part "MinGW-w64's runtime" "ZPL 2.1, MIT, and those in its notice" mingw-w64-common
  installed_part "GCC's runtime" "GPL 3 with the runtime library exception" gcc-mingw-w64-base
fi

for i in "${!names[@]}"; do
  heading "Notice of ${names[i]}"
  cat "${notices[i]}"
done

# The notices refer to these by their place on a Debian system.
for licence in /usr/share/common-licenses/*; do
  if [[ ! -L $licence ]] && grep -qF "$licence" "${notices[@]}" "$root/resources/copyright"; then
    heading "$licence"
    cat "$licence"
  fi
done
