# A sanitized library links only into a sanitized program, which the documented example is not.
if(NOT DWINDLE_SANITIZE)
  add_test(NAME package
           COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DCONFIG=$<CONFIG>
                   -DDOCUMENT=${PROJECT_SOURCE_DIR}/docs/library.md -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/scratch
                   -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DEIGEN=${Eigen3_DIR}
                   -P ${CMAKE_CURRENT_SOURCE_DIR}/build_example.cmake)
  add_test(NAME package_released
           COMMAND ${CMAKE_COMMAND} -DBUILD=${PROJECT_BINARY_DIR} -DCONFIG=$<CONFIG>
                   -DPINS=${PROJECT_SOURCE_DIR}/tests/data/released
                   -DINCLUDES=${CMAKE_INSTALL_INCLUDEDIR} -DSCRATCH=${CMAKE_CURRENT_BINARY_DIR}/scratch-released
                   -DGENERATOR=${CMAKE_GENERATOR} -DCOMPILER=${CMAKE_CXX_COMPILER} -DEIGEN=${Eigen3_DIR}
                   -P ${CMAKE_CURRENT_SOURCE_DIR}/check_released.cmake)
  set_tests_properties(package package_released PROPERTIES LABELS package TIMEOUT 600)
endif()
