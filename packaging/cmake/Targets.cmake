# How every folder of the project becomes a target.

option(ACCLTL_WARNINGS_AS_ERRORS "Stop the build at a warning" OFF)
option(ACCLTL_QUICK_REBUILDS "Precompile headers and optimise the engine only" OFF)

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
  set(CMAKE_CXX_COMPILER_LAUNCHER ${CCACHE_PROGRAM})
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                    $<$<BOOL:${ACCLTL_WARNINGS_AS_ERRORS}>:-Werror>
                    # GCC 12 reports these inside std::string and std::vector, where they do not hold.
                    "$<$<CXX_COMPILER_ID:GNU>:-Wno-restrict;-Wno-maybe-uninitialized;-Wno-array-bounds;-Wno-stringop-overflow>")

# The moc of Qt 6.4 cannot parse <concepts>, and has no need to.
set(CMAKE_AUTOMOC_MOC_OPTIONS -D_GLIBCXX_CONCEPTS)

# Adds the C++ files of a folder, and of the folders below it, to a target.
function(accltl_add_sources target folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp ${folder}/*.h)
  target_sources(${target} PRIVATE ${sources})
  set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE 0)
endfunction()

# Makes the static library accltl_<folder>, which may include the headers of what it USES.
function(accltl_add_library folder)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "USES;PRIVATELY")
  add_library(accltl_${folder} STATIC)
  accltl_add_sources(accltl_${folder} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  target_include_directories(accltl_${folder} PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(accltl_${folder} PUBLIC ${ARG_USES} PRIVATE ${ARG_PRIVATELY})
endfunction()

# Precompiles the given headers for a target, in a build for quick rebuilds.
function(accltl_precompile target)
  if(ACCLTL_QUICK_REBUILDS)
    target_precompile_headers(${target} PRIVATE ${ARGN})
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-fpch-preprocess>)
  endif()
endfunction()

# Builds the files of a folder of the checkout that match the patterns into a target, under :/<prefix>.
function(accltl_embed target prefix folder)
  list(TRANSFORM ARGN PREPEND ${PROJECT_SOURCE_DIR}/${folder}/)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${ARGN})
  string(MAKE_C_IDENTIFIER ${folder} name)
  qt_add_resources(${target} ${name} PREFIX /${prefix} BASE ${PROJECT_SOURCE_DIR}/${folder} FILES ${files})
endfunction()
