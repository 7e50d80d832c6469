cmake_minimum_required(VERSION 3.25)
project(AccLTLWorkbench VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "Decide what can be learnt through forms, APIs and indexes")

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()

option(BUILD_TESTING "Build the test suites" ON)
option(ACCLTL_FUZZ "Build only the libFuzzer targets, and the libraries that they need" OFF)

include(GNUInstallDirs)
# Helper programs are installed out of the way, and found by their path from the programs that run them.
set(ACCLTL_HELPER_DIR ${CMAKE_INSTALL_LIBEXECDIR}/accltl)
include(packaging/cmake/Targets.cmake)

if(ACCLTL_FUZZ)
  add_subdirectory(engine EXCLUDE_FROM_ALL)
  add_subdirectory(tests/fuzz)
  return()
endif()

add_subdirectory(engine)
add_subdirectory(translations)
add_subdirectory(app)
add_subdirectory(packaging)
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(tests)
endif()
