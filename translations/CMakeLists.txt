find_package(Qt6 6.4 REQUIRED COMPONENTS Core LinguistTools)

file(GLOB sources CONFIGURE_DEPENDS *.ts)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  add_custom_command(OUTPUT ${name}.qm DEPENDS ${source} COMMAND Qt6::lrelease -silent ${source} -qm ${name}.qm VERBATIM)
  list(APPEND compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
endforeach()

# Whatever links this has the translations under :/i18n.
add_library(accltl_translations STATIC ${compiled})
target_link_libraries(accltl_translations PRIVATE Qt6::Core)
qt_add_resources(accltl_translations translations PREFIX /i18n BASE ${CMAKE_CURRENT_BINARY_DIR} FILES ${compiled})
set_target_properties(accltl_translations PROPERTIES LINKER_LANGUAGE CXX)
