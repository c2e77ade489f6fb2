# Links the program as WebAssembly. assemble.mjs makes the pages of it.
include(../own_fonts.cmake)
# Qt brings the regular weight.
dwindle_carry_fonts(DejaVuSans-Bold.ttf)

qt_import_plugins(dwindle EXCLUDE_BY_TYPE iconengines imageformats)
# The readers recurse. Linked so, it comes after Qt's own, smaller size.
target_link_libraries(dwindle PRIVATE -sSTACK_SIZE=8MB)
target_link_options(dwindle PRIVATE -sENVIRONMENT=web)
qt_finalize_target(dwindle)
