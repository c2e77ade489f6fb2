# The two programs of the zip. They are the same code: a shell waits for the one, and the other opens no console.
include(../own_fonts.cmake)
dwindle_carry_fonts(DejaVuSans.ttf DejaVuSans-Bold.ttf)
target_link_libraries(dwindle_ui PUBLIC Qt6::QOffscreenIntegrationPlugin)

set(icon ${PROJECT_SOURCE_DIR}/resources/icons/dwindle.svg)
foreach(size 16 24 32 48 256)
  list(APPEND draw_icons COMMAND rsvg-convert --width ${size} --height ${size} --output ${size}.png ${icon})
  list(APPEND icon_pictures ${size}.png)
endforeach()
add_custom_command(OUTPUT dwindle.ico ${draw_icons} COMMAND icotool --create --output dwindle.ico ${icon_pictures}
                   DEPENDS ${icon})
configure_file(dwindle.rc.in dwindle.rc)
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/dwindle.rc PROPERTIES
                            OBJECT_DEPENDS "${CMAKE_CURRENT_BINARY_DIR}/dwindle.ico;${CMAKE_CURRENT_SOURCE_DIR}/dwindle.manifest")
add_library(dwindle_icon OBJECT ${CMAKE_CURRENT_BINARY_DIR}/dwindle.rc)
set_target_properties(dwindle_icon PROPERTIES COMPILE_OPTIONS "")
target_link_libraries(dwindle PRIVATE dwindle_icon)

add_executable(dwindle_window WIN32 $<TARGET_OBJECTS:dwindle>)
add_dependencies(dwindle_window dwindle)
set_target_properties(dwindle_window PROPERTIES OUTPUT_NAME "Dwindle Window" LINKER_LANGUAGE CXX qt_no_entrypoint ON)
target_link_libraries(dwindle_window PRIVATE dwindle_ui dwindle_fonts dwindle_icon)

install(TARGETS dwindle dwindle_window DESTINATION . COMPONENT windows)
install(FILES "Read me.txt" DESTINATION . COMPONENT windows)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION . COMPONENT windows)
