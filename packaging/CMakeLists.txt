# What is installed, and the Debian package that holds it.

set(resources ${PROJECT_SOURCE_DIR}/resources)
set(data ${CMAKE_INSTALL_DATADIR})

install(TARGETS accltl accltl-workbench)
install(TARGETS accltl-layout accltl-render DESTINATION ${ACCLTL_HELPER_DIR})
install(DIRECTORY ${resources}/examples DESTINATION ${data}/accltl)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION ${data}/doc/accltl-workbench)
install(FILES linux/accltl-workbench.desktop DESTINATION ${data}/applications)
install(FILES linux/org.accltl.Workbench.metainfo.xml DESTINATION ${data}/metainfo)
install(FILES linux/accltl.xml DESTINATION ${data}/mime/packages)
install(FILES ${resources}/icons/accltl-workbench.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
install(FILES ${resources}/syntax/accltl.xml DESTINATION ${data}/org.kde.syntax-highlighting/syntax)
install(DIRECTORY ${resources}/man/ DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${resources}/completion/accltl.bash DESTINATION ${data}/bash-completion/completions RENAME accltl)
install(FILES ${resources}/completion/_accltl DESTINATION ${data}/zsh/vendor-completions)
install(FILES ${resources}/completion/accltl.fish DESTINATION ${data}/fish/vendor_completions.d)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME accltl-workbench)
set(CPACK_PACKAGE_CONTACT "The AccLTL Workbench developers")
set(CPACK_PACKAGE_DESCRIPTION
    "A workbench and a command line for schemas with access restrictions. They decide\n\
whether a query can be answered, whether an access is relevant to it, and what\n\
a restriction changes, and draw the path that shows why.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION science)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, and so is not found by looking at the programs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, fonts-dejavu-core")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-translations-l10n")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gringo, graphviz")
include(CPack)
