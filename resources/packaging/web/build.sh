#!/usr/bin/env bash
# ./run.sh web [test|bench]: builds the program for browsers, as build-web/site/ and build-web/dwindle.html.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../debian_13.sh"
output=$root/build-web

# The desktop program draws the loading picture and the recorded page.
record() {
  [[ $output/recorded.html -nt $DWINDLE ]] && return
  say "recording the lessons for browsers that cannot run the program: about 1 minute"
  "$DWINDLE" render ellipse --view path --iteration 4 --size 640x480 --output "$output/cmake/loading.png"
  "$DWINDLE" render --course --output "$output/recorded.html"
}

build() {
  install_tools "${shared_tools[@]}" emscripten
  build_port web dwindle -DDWINDLE_TESTS=OFF
  build_desktop_program
  record
  with_tools "$packaging/licences.sh" web >"$output/cmake/licences.txt"
  with_tools node "$packaging/web/assemble.mjs" "$output"
  pack_source "$output/dwindle-source.tar.gz"
  cp "$output"/{recorded.html,dwindle-source.tar.gz} "$output/site"
  say "made $output/site/ for a file server, and $output/dwindle.html, which opens from disk"
}

install_browsers() {
  local packages=("$@")
  command -v "${CHROMIUM:-chromium}" >/dev/null || packages+=(chromium)
  command -v "${FIREFOX:-firefox-esr}" >/dev/null || packages+=(firefox-esr)
  command -v node >/dev/null || packages+=(nodejs)
  install_missing "${packages[@]}"
}

run_tests() {
  install_browsers node-ws
  record_desktop_runs "$output/desktop-runs"
  exec node "$@" "$root/tests/ports/web.test.mjs"
}

case ${1:-} in
  "") build ;;
  test)
    build
    run_tests "${@:2}"
    ;;
  bench)
    build
    install_browsers xvfb xauth xdotool
    exec xvfb-run --auto-servernum --server-args="-screen 0 1600x900x24" node "$root/tests/ports/web_speed.mjs"
    ;;
  *) fail "there is no 'web $1'. Use './run.sh web', with 'test' or 'bench' or alone." ;;
esac
