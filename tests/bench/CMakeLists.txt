# The peers are linked here and nowhere else.
find_package(PkgConfig REQUIRED)
pkg_check_modules(Peers REQUIRED IMPORTED_TARGET ipopt nlopt)

add_executable(dwindle-bench
  main.cpp
  figures.cpp
  ipopt_contender.cpp
  kkt_error.cpp
  peer_comparison.cpp
  slice_speed.cpp
  slsqp_contender.cpp
  solver_speed.cpp
  window_speed.cpp
)
target_link_libraries(dwindle-bench PRIVATE dwindle_ui PkgConfig::Peers)
target_compile_definitions(dwindle-bench PRIVATE DWINDLE_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                 DWINDLE_PROGRAM="$<TARGET_FILE:dwindle>")
add_dependencies(dwindle-bench dwindle)
dwindle_strict_warnings(dwindle-bench)
