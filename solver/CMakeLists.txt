find_package(Eigen3 3.4 REQUIRED NO_MODULE)

add_library(dwindle_solver STATIC)
add_library(Dwindle::solver ALIAS dwindle_solver)
target_include_directories(dwindle_solver PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>)
target_link_libraries(dwindle_solver PUBLIC Eigen3::Eigen)
target_compile_features(dwindle_solver PUBLIC cxx_std_20)
set_target_properties(dwindle_solver PROPERTIES EXPORT_NAME solver POSITION_INDEPENDENT_CODE ON)
dwindle_strict_warnings(dwindle_solver)
# Nothing reads errno, and without it a root is one instruction.
target_compile_options(dwindle_solver PRIVATE $<$<CXX_COMPILER_ID:GNU,Clang>:-fno-math-errno>)
# In position-independent code GCC would otherwise inline no public function.
target_compile_options(dwindle_solver PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fno-semantic-interposition>)

add_subdirectory(method)
add_subdirectory(diagnosis)
add_subdirectory(driver)
add_subdirectory(study)
add_subdirectory(model)
add_subdirectory(log)
add_subdirectory(released)
# A reader runs once for a problem. These run at every iteration, in loops too short to repay what -O3 sets up for
# them.
dwindle_optimise_only(dwindle_solver "^solver/(method|diagnosis|driver|study|model/(expression|compiled_|value_batch))"
                      -O2)
dwindle_precompile(dwindle_solver <Eigen/Core> <algorithm> <functional> <map> <memory> <optional> <set> <span> <string>
                   <unordered_map> <variant> <vector>)

# The CMake package: find_package(Dwindle) gives Dwindle::solver.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Dwindle)
set(header_folder ${CMAKE_INSTALL_INCLUDEDIR}/dwindle)
install(TARGETS dwindle_solver EXPORT DwindleTargets ARCHIVE COMPONENT development
        INCLUDES DESTINATION ${header_folder})
include(InstalledHeaders.cmake)
dwindle_install_headers(${header_folder})
install(EXPORT DwindleTargets NAMESPACE Dwindle:: DESTINATION ${package_folder} COMPONENT development)
write_basic_package_version_file(DwindleConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES DwindleConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/DwindleConfigVersion.cmake
        DESTINATION ${package_folder} COMPONENT development)
