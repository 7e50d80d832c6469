# Targets for libFuzzer, which the `fuzz` preset builds instead of the programs and the suites:
#   cmake --preset fuzz && cmake --build --preset fuzz --target run_fuzz_language

set(ACCLTL_FUZZ_SECONDS 180 CACHE STRING "How long each run_fuzz_ target runs")

# Makes the program fuzz_<name> from <name>_fuzzer.cpp, and run_fuzz_<name>, which starts it from seeds/<name> and from
# any further folders of SEEDS. New inputs and findings stay in the build folder.
function(accltl_add_fuzzer name)
  cmake_parse_arguments(PARSE_ARGV 1 ARG "" "" "USES;SEEDS")
  add_executable(fuzz_${name} ${name}_fuzzer.cpp)
  target_link_libraries(fuzz_${name} PRIVATE ${ARG_USES})
  target_link_options(fuzz_${name} PRIVATE -fsanitize=fuzzer)
  file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/corpus/${name})
  add_custom_target(run_fuzz_${name} USES_TERMINAL
                    COMMAND fuzz_${name} -max_total_time=${ACCLTL_FUZZ_SECONDS} -max_len=1024 -timeout=60 -print_funcs=0
                            corpus/${name} ${CMAKE_CURRENT_SOURCE_DIR}/seeds/${name} ${ARG_SEEDS})
endfunction()

accltl_add_fuzzer(language USES accltl_language SEEDS ${PROJECT_SOURCE_DIR}/tests/cases)
accltl_add_fuzzer(sql USES accltl_import)
