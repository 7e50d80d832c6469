# The programs. A folder uses the engine, and only those folders listed above it.

find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Svg Charts)

accltl_add_library(common USES accltl_support Qt6::Core)

accltl_add_library(session USES accltl_common accltl_design Qt6::Widgets)
set_target_properties(accltl_session PROPERTIES AUTOMOC ON)
accltl_precompile(accltl_session <QTimer> <QThreadPool> <QWidget>)
