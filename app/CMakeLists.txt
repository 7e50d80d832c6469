# The programs. A folder uses the engine, and only those folders listed above it.

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Charts)
find_package(KF6SyntaxHighlighting QUIET)

# The way from the programs to their helpers, for layout/location.h.
file(RELATIVE_PATH helpers_from_bin ${CMAKE_INSTALL_FULL_BINDIR} ${CMAKE_INSTALL_FULL_LIBEXECDIR}/accltl)
add_library(accltl_helper_location INTERFACE)
target_compile_definitions(accltl_helper_location INTERFACE ACCLTL_HELPERS_FROM_BIN="${helpers_from_bin}")

# The only program that links Graphviz.
find_path(GRAPHVIZ_INCLUDE_DIR gvc.h PATH_SUFFIXES graphviz REQUIRED)
find_library(GVC_LIBRARY gvc REQUIRED)
find_library(CGRAPH_LIBRARY cgraph REQUIRED)
add_executable(accltl-layout)
accltl_add_sources(accltl-layout ${CMAKE_CURRENT_SOURCE_DIR}/layout)
target_include_directories(accltl-layout PRIVATE ${CMAKE_CURRENT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/engine)
target_include_directories(accltl-layout SYSTEM PRIVATE ${GRAPHVIZ_INCLUDE_DIR})
target_link_libraries(accltl-layout PRIVATE ${GVC_LIBRARY} ${CGRAPH_LIBRARY})

accltl_add_library(common USES accltl_support Qt6::Core)

accltl_add_library(theme USES Qt6::Widgets PRIVATELY Qt6::Svg)
accltl_embed(accltl_theme icons resources/icons *.svg)

accltl_add_library(session USES accltl_common accltl_design Qt6::Widgets)
accltl_precompile(accltl_session <QTimer> <QThreadPool> <QWidget>)

accltl_add_library(canvas USES accltl_common accltl_diagram Qt6::Widgets
                   PRIVATELY Qt6::Svg accltl_helper_location accltl_theme)
accltl_precompile(accltl_canvas <QWidget> <QPainter>)
add_dependencies(accltl_canvas accltl-layout)

add_executable(accltl-render render/main.cpp)
target_link_libraries(accltl-render PRIVATE accltl_canvas)

# Loading shared libraries would take longer than most checks do. Sanitizers cannot link statically.
include(CheckLinkerFlag)
check_linker_flag(CXX -static-pie ACCLTL_CAN_LINK_STATICALLY)
find_package(CLI11 2.1 REQUIRED)
add_executable(accltl)
accltl_add_sources(accltl ${CMAKE_CURRENT_SOURCE_DIR}/cli)
set_source_files_properties(cli/arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_DEFINITIONS ACCLTL_VERSION="${PROJECT_VERSION}")
target_include_directories(accltl PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(accltl PRIVATE accltl_diagram accltl_helper_location accltl_import accltl_report CLI11::CLI11)
set(shared_only ${UTF8PROC_LIBRARY} ${YAML_CPP_LIBRARY} ${PUGIXML_LIBRARY})
list(FILTER shared_only EXCLUDE REGEX "\\.a$")
if(ACCLTL_CAN_LINK_STATICALLY AND NOT shared_only AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  target_link_options(accltl PRIVATE -static-pie)
endif()

accltl_add_library(editor USES accltl_common accltl_language accltl_theme Qt6::Widgets)
if(KF6SyntaxHighlighting_FOUND)
  target_link_libraries(accltl_editor PRIVATE KF6::SyntaxHighlighting)
  target_compile_definitions(accltl_editor PUBLIC ACCLTL_WITH_KSYNTAXHIGHLIGHTING)
  accltl_embed(accltl_editor org.kde.syntax-highlighting/syntax-addons resources/syntax *.xml)
endif()

accltl_add_library(views USES accltl_session accltl_canvas accltl_theme accltl_explore
                   PRIVATELY accltl_report Qt6::Charts)
accltl_precompile(accltl_views <QAbstractItemModel> <QAction> <QBoxLayout> <QComboBox> <QCoreApplication> <QHeaderView>
                  <QLabel> <QPushButton> <QTableView> <QThreadPool> <QTimer>)

# All of the workbench but its main function is a library, so that tests drive the real window.
accltl_add_library(workbench USES accltl_editor accltl_views accltl_import accltl_report)
get_target_property(workbench_sources accltl_workbench SOURCES)
list(FILTER workbench_sources EXCLUDE REGEX "/main\\.cpp$")
set_target_properties(accltl_workbench PROPERTIES SOURCES "${workbench_sources}")
target_compile_definitions(accltl_workbench PUBLIC ACCLTL_VERSION="${PROJECT_VERSION}")
target_link_libraries(accltl_workbench PRIVATE accltl_translations)
accltl_embed(accltl_workbench examples resources/examples *.accltl)
accltl_embed(accltl_workbench docs docs *.md *.png *.svg)

set_target_properties(accltl_session accltl_canvas accltl_editor accltl_views accltl_workbench PROPERTIES AUTOMOC ON)
# Their many small files all include the same Qt headers, so they are one unit each in every build.
set_target_properties(accltl_theme accltl_editor accltl_workbench PROPERTIES UNITY_BUILD ON)
set_source_files_properties(workbench/views.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

add_executable(accltl-workbench workbench/main.cpp)
target_link_libraries(accltl-workbench PRIVATE accltl_workbench)

add_custom_target(programs DEPENDS accltl accltl-workbench accltl-layout accltl-render)
