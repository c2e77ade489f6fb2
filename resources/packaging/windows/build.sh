#!/usr/bin/env bash
# ./run.sh windows [test]: cross-builds the zip for Windows in build-windows/, and tests it under Wine.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../debian_13.sh"
output=$root/build-windows
folder=$output/Dwindle

build() {
  install_tools "${shared_tools[@]}" g++-mingw-w64-x86-64-posix icoutils librsvg2-bin zip
  build_port windows dwindle_window
  rm -rf "$folder" "$output"/dwindle-*.zip
  with_tools cmake --install "$output/cmake" --component windows --prefix "$folder" --strip >/dev/null
  with_tools "$packaging/licences.sh" windows >"$folder/Licences.txt"
  pack_source "$folder/dwindle-source.tar.gz"
  local zip
  zip=dwindle-$(sed -n 's/^CMAKE_PROJECT_VERSION:STATIC=//p' "$output/cmake/CMakeCache.txt")-windows-x64.zip
  with_tools env --chdir="$output" zip -qr9 "$zip" Dwindle
  say "made $output/$zip"
}

run_tests() {
  install_tools wine wine64 xvfb xauth xdotool nodejs unzip
  build_port windows all
  build_desktop_program
  record_desktop_runs "$output/desktop-runs"
  with_tools "$packaging/windows/test_under_wine.sh" "$@"
}

case ${1:-} in
  "") build ;;
  test)
    build
    run_tests "${@:2}"
    ;;
  *) fail "there is no 'windows $1'. Use './run.sh windows' or './run.sh windows test'." ;;
esac
