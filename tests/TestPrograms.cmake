# dwindle_test(NAME [ALONE] [LIBRARIES ...]) makes a CTest test of the Qt Test program folder/NAME.cpp, labelled by its
# folder. Parsing Qt and Eigen is most of what a test costs to compile and to lint. So in a batched build, tests that
# are not ALONE share programs, each in a namespace of its own. A shared program's first argument names the test.
set(tests_in_a_program 8)

function(dwindle_test_program name)
  add_executable(${name} ${ARGN})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
  target_link_libraries(${name} PRIVATE Dwindle::solver Qt6::Test)
  target_compile_options(${name} PRIVATE $<$<AND:$<CONFIG:Release>,$<CXX_COMPILER_ID:GNU,Clang>>:-O1>)
  target_compile_definitions(${name} PRIVATE DWINDLE_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
endfunction()

# Sets `result` to the shared program that has room, among those with or without the window.
function(dwindle_shared_program kind result)
  get_property(count GLOBAL PROPERTY ${kind}_test_count)
  math(EXPR number "0${count} / ${tests_in_a_program}")
  math(EXPR count "0${count} + 1")
  set_property(GLOBAL PROPERTY ${kind}_test_count ${count})
  set(${result} ${kind}_tests_${number} PARENT_SCOPE)
endfunction()

function(dwindle_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg ALONE "" LIBRARIES)
  if(arg_ALONE OR NOT CMAKE_UNITY_BUILD)
    dwindle_test_program(${name} ${name}.cpp)
    dwindle_use_moc(${name})
    target_link_libraries(${name} PRIVATE ${arg_LIBRARIES})
    set(command ${name})
  else()
    if(dwindle_ui IN_LIST arg_LIBRARIES)
      dwindle_shared_program(window program)
    else()
      dwindle_shared_program(solver program)
    endif()
    set_property(GLOBAL APPEND PROPERTY shared_test_programs ${program})
    set_property(GLOBAL APPEND PROPERTY ${program}_sources ${CMAKE_CURRENT_SOURCE_DIR}/${name}.cpp)
    set_property(GLOBAL APPEND PROPERTY ${program}_libraries ${arg_LIBRARIES})
    set(command ${program} ${name})
  endif()
  add_test(NAME ${name} COMMAND ${command})
  get_filename_component(folder ${CMAKE_CURRENT_SOURCE_DIR} NAME)
  set_tests_properties(${name} PROPERTIES LABELS ${folder} ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
  # Whatever drives the window runs again without threads, as in a browser.
  file(STRINGS ${name}.cpp drives_window REGEX "window_(test|driver)\\.h|dialog_test\\.h")
  if(drives_window)
    add_test(NAME ${name}_in_slices COMMAND ${command})
    set_tests_properties(${name}_in_slices PROPERTIES LABELS ${folder} TIMEOUT 600
                                                      ENVIRONMENT "QT_QPA_PLATFORM=offscreen;DWINDLE_SLICES=1")
  endif()
endfunction()

function(dwindle_write_shared_program program)
  get_property(sources GLOBAL PROPERTY ${program}_sources)
  get_property(libraries GLOBAL PROPERTY ${program}_libraries)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/Unity)
  # The headers come first, outside the namespaces. So must those of moc's output, which differ between versions of Qt.
  set(headers "#include <string_view>")
  foreach(header memory QtCore/qbytearray.h QtCore/qmetatype.h QtCore/qtmochelpers.h QtCore/qxptype_traits.h)
    list(APPEND headers "#if __has_include(<${header}>)\n#include <${header}>\n#endif")
  endforeach()
  foreach(source IN LISTS sources)
    get_filename_component(name ${source} NAME_WE)
    file(STRINGS ${source} includes REGEX "^#include ")
    list(FILTER includes EXCLUDE REGEX "\\.moc")
    list(APPEND headers ${includes})
    qt_generate_moc(${source} ${folder}/${name}.moc)
    list(APPEND mocs ${folder}/${name}.moc)
    string(APPEND bodies "namespace ${name} {\n#include \"${source}\"\n}\n")
    string(APPEND choices "    if (test == \"${name}\") {\n        return ${name}::main(argc - 1, argv + 1);\n    }\n")
  endforeach()
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${sources})
  list(JOIN headers "\n" headers)
  file(CONFIGURE OUTPUT ${folder}/${program}.cxx @ONLY CONTENT [[
@headers@
@bodies@
int main(int argc, char** argv) {
    const std::string_view test = argc > 1 ? argv[1] : "";
@choices@
    qWarning("The first argument must name one of this program's tests.");
    return 2;
}
]])
  dwindle_test_program(${program} ${folder}/${program}.cxx ${mocs})
  set_target_properties(${program} PROPERTIES UNITY_BUILD OFF)
  # GCC takes an included source for a header, whose file-local types could clash with another copy. There is none.
  target_compile_options(${program} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  target_include_directories(${program} PRIVATE ${folder})
  target_link_libraries(${program} PRIVATE ${libraries})
endfunction()

# Call it after the last dwindle_test().
function(dwindle_write_shared_programs)
  get_property(programs GLOBAL PROPERTY shared_test_programs)
  list(REMOVE_DUPLICATES programs)
  foreach(program IN LISTS programs)
    dwindle_write_shared_program(${program})
  endforeach()
endfunction()
