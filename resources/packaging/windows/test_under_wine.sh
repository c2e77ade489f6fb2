#!/usr/bin/env bash
# Runs the solver's and the commands' tests, and then tries the zip, under Wine on a virtual display.
# Runs with Debian 13's tools. Arguments go to ctest.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../debian_13.sh"

[[ -n ${DWINDLE_OWN_DISPLAY:-} ]] ||
  DWINDLE_OWN_DISPLAY=1 exec xvfb-run --auto-servernum --server-args="-screen 0 1600x900x24" "$0" "$@"

# Without Mono and Gecko, which Wine would offer to download.
export WINEPREFIX=$cache/ports/wine WINEDEBUG=-all WINEDLLOVERRIDES="mscoree,mshtml=" LANG=C.UTF-8
mkdir -p "$WINEPREFIX"
trap 'wineserver --kill' EXIT
# Kept running, so that no test waits for Wine to start, or for its services to let go of the test's output.
wineserver --persistent
wineboot >/dev/null 2>&1

ctest --test-dir "$root/build-windows/cmake" --output-on-failure --no-tests=error --parallel "$jobs" "$@"
node "$root/tests/ports/windows.test.mjs"
