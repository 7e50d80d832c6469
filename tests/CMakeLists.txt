find_package(Qt6 6.4 REQUIRED COMPONENTS Charts Test)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests/bin)
# Test code gains nothing from being optimised, and takes far longer to compile.
add_compile_options(-O0)

accltl_add_library(harness USES Qt6::Test)
set_target_properties(accltl_harness PROPERTIES UNITY_BUILD OFF) # main.cpp has to stay replaceable
target_compile_definitions(accltl_harness PRIVATE ACCLTL_SOURCE_DIR="${PROJECT_SOURCE_DIR}"
                                                 ACCLTL_PROGRAM_DIR="${PROJECT_BINARY_DIR}/bin")

accltl_add_library(kit USES accltl_language)
target_compile_definitions(accltl_kit PRIVATE ACCLTL_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# A test program looks for the layout helper beside itself, as the real programs do.
file(MAKE_DIRECTORY ${CMAKE_RUNTIME_OUTPUT_DIRECTORY})
file(CREATE_LINK ../../bin/accltl-layout ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/accltl-layout SYMBOLIC)

# Makes the program test_<folder>. Each file some_thing_test.cpp there holds the suite SomeThingTest.
# With WIDGETS, it runs them in a QApplication.
function(accltl_add_tests folder)
  cmake_parse_arguments(PARSE_ARGV 1 ARG WIDGETS "" "USES;NEEDS")
  add_executable(test_${folder})
  accltl_add_sources(test_${folder} ${CMAKE_CURRENT_SOURCE_DIR}/${folder})
  set_target_properties(test_${folder} PROPERTIES AUTOMOC ON)
  target_link_libraries(test_${folder} PRIVATE accltl_harness ${ARG_USES})
  accltl_precompile(test_${folder} <QTest>)
  if(ARG_WIDGETS)
    target_sources(test_${folder} PRIVATE widgets/main.cpp)
  endif()
  if(ARG_NEEDS)
    add_dependencies(test_${folder} ${ARG_NEEDS})
  endif()
  file(GLOB suites RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/${folder} ${folder}/*_test.cpp)
  list(TRANSFORM suites REPLACE "_test\\.cpp$" "")
  foreach(suite IN LISTS suites)
    add_test(NAME ${folder}.${suite} COMMAND test_${folder} ${suite})
    set_tests_properties(${folder}.${suite} PROPERTIES ENVIRONMENT QT_QPA_PLATFORM=offscreen TIMEOUT 600)
  endforeach()
endfunction()

accltl_add_tests(model USES accltl_model)
accltl_add_tests(ltlf USES accltl_ltlf)
foreach(folder language replay stages grounding answer decide design explore report diagram)
  accltl_add_tests(${folder} USES accltl_${folder} accltl_kit)
endforeach()
accltl_add_tests(import USES accltl_import accltl_answer accltl_kit)
accltl_add_tests(cli USES accltl_kit NEEDS accltl accltl-render)

accltl_add_tests(canvas WIDGETS USES accltl_canvas accltl_kit)
accltl_add_tests(editor WIDGETS USES accltl_editor)
accltl_add_tests(workbench WIDGETS USES accltl_workbench accltl_kit Qt6::Charts NEEDS accltl-workbench)
accltl_precompile(test_workbench <QAction> <QApplication> <QFileSystemWatcher> <QListView> <QMainWindow> <QMessageBox>
                  <QPlainTextEdit> <QSettings> <QTextBlock> <QThreadPool> <QTimer>)

add_executable(bench_window EXCLUDE_FROM_ALL bench/window_bench.cpp workbench/fixture.cpp)
target_link_libraries(bench_window PRIVATE accltl_harness accltl_workbench)
