#!/usr/bin/env bash
# build.sh web|windows: builds Qt and the small libraries for one port, once, into the cache.
# Runs with Debian 13's tools. After an interruption it goes on where it stopped.
set -euo pipefail
source "$(dirname "${BASH_SOURCE[0]}")/../debian_13.sh"
source "$packaging/libraries/sources.sh"

port=$1
prefix=$cache/ports/$port
work=$cache/ports/$port-build

# What the window does not use. A class that is missing in a port is most likely named here.
unused_features=(
  calendarwidget colordialog columnview commandlinkbutton concatenatetablesproxymodel datawidgetmapper datetimeedit
  dial dockwidget errormessage fontcombobox fontdialog graphicseffect graphicsview hijricalendar
  islamiccivilcalendar jalalicalendar keysequenceedit lcdnumber mdiarea mimetype movie network printsupport raster-fp
  sessionmanager sharedmemory splashscreen sql systemsemaphore systemtrayicon textmarkdownreader textmarkdownwriter
  textodfwriter toolbox transposeproxymodel undogroup undoview vulkan wizard xml)
qt_options=(-release -static -optimize-size -unity-build -pch -nomake examples -nomake tests -qt-host-path /usr
            -no-dbus -no-libjpeg -no-gif -no-ico "${unused_features[@]/#/-no-feature-}")
cmake_options=(-DQT_HOST_PATH_CMAKE_DIR="/usr/lib/$(uname -m)-linux-gnu/cmake" -DQT_GENERATE_SBOM=OFF)

case $port in
  web)
    qt_minutes=8
    # Threads would need headers that a course's file server does not send.
    qt_options+=(-platform wasm-emscripten -feature-wasm-exceptions -feature-wasm-simd128 -no-feature-thread
                 -no-feature-testlib)
    # Qt looks for an emsdk, which Debian's Emscripten is not.
    export EMSDK=$cache/ports/emsdk
    mkdir -p "$EMSDK"
    ln -sfn /usr/share/emscripten "$EMSDK/emscripten"
    echo "EMSCRIPTEN_ROOT = emsdk_path + '/emscripten'" >"$EMSDK/.emscripten"
    ;;
  windows)
    qt_minutes=12
    # Debian's source lacks wintab, which tablet events need.
    qt_options+=(-xplatform win32-g++ -no-opengl -no-icu -no-pkg-config -no-feature-tabletevent -no-feature-direct2d1_1
                 -no-feature-style-windowsvista -no-feature-style-windows11
                 -qt-zlib -qt-pcre -qt-libpng -qt-freetype -qt-harfbuzz -qt-doubleconversion)
    # Qt remembers this file's path, so it must outlast the checkout.
    mkdir -p "$prefix"
    cp -u "$packaging/windows/toolchain.cmake" "$prefix"
    cmake_options+=(-DCMAKE_TOOLCHAIN_FILE="$prefix/toolchain.cmake")
    ;;
esac

# once STAMP RECIPE DOING COMMAND...: runs the command, with its output in a log, unless it has been run to this recipe.
once() {
  local stamp=$1 recipe=$2 doing=$3 log=$cache/ports/logs/$port-${1##*/}.log
  shift 3
  [[ ! -f $stamp.done || $(<"$stamp.done") != "$recipe" ]] || return 0
  say "$doing"
  mkdir -p "${log%/*}" "${stamp%/*}"
  rm -f "$stamp.done"
  # In the background, since a function called as a condition would carry on after an error.
  "$@" >"$log" 2>&1 &
  if ! wait $!; then
    tail -n 25 "$log" >&2
    fail "that failed. The whole log is $log."
  fi
  echo "$recipe" >"$stamp.done"
}

fetch() { once "$sources/$1" "$*" "fetching Debian's source of $1" fetch_source "$@"; }

build_and_install() {
  cmake --build "$1" --parallel "$jobs"
  cmake --install "$1"
}

configure_qt_base() {
  rm -rf "$work/qt6-base"
  mkdir -p "$work/qt6-base"
  cd "$work/qt6-base"
  cp "$packaging/libraries/tune_qt.cmake" .
  "$sources/qt6-base/configure" -prefix "$prefix" "${qt_options[@]}" -- "${cmake_options[@]}" \
    -DCMAKE_PROJECT_QtBase_INCLUDE="$PWD/tune_qt.cmake"
}

build_qt_svg() {
  rm -rf "$work/qt6-svg"
  "$prefix/bin/qt-cmake" -S "$sources/qt6-svg" -B "$work/qt6-svg" -G Ninja -DQT_GENERATE_SBOM=OFF -DQT_UNITY_BUILD=ON
  build_and_install "$work/qt6-svg"
}

build_small_libraries() {
  "$prefix/bin/qt-cmake" --fresh -S "$packaging/libraries" -B "$work/small" -G Ninja -DCMAKE_BUILD_TYPE=Release \
    -DCMAKE_INSTALL_PREFIX="$prefix" -DSOURCES="$sources"
  build_and_install "$work/small"
}

main() {
  # Qt's source must be of the same version as the machine's moc and rcc.
  fetch qt6-base trixie
  fetch qt6-svg trixie
  local qt="${qt_options[*]}"
  once "$prefix/qt6-base-configuration" "$qt" "configuring Qt for $port: 1 minute" configure_qt_base
  once "$prefix/qt6-base" "$qt" "building Qt for $port, once: about $qt_minutes minutes on two cores. It resumes if interrupted." \
    build_and_install "$work/qt6-base"
  once "$prefix/qt6-svg" "$qt" "building Qt SVG: 1 minute" build_qt_svg

  fetch qcustomplot trixie
  fetch giflib trixie bookworm
  once "$sources/qr-code-generator" upstream "fetching Debian's source of qr-code-generator" \
    fetch_upstream_source qr-code-generator trixie
  once "$prefix/small-libraries" "$qt $(sha256sum <"$packaging/libraries/CMakeLists.txt")" \
    "building QCustomPlot, giflib and the QR code generator: 1 minute" build_small_libraries
}

main
