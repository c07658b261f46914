# What `cmake --install` and CPack deliver.
include(CMakePackageConfigHelpers)
set(packaging ${PROJECT_SOURCE_DIR}/scripts/packaging)
set(package_dir ${CMAKE_INSTALL_LIBDIR}/cmake/tipsy)

install(TARGETS tipsy_command)
install(TARGETS tipsy EXPORT tipsy_targets)
install(DIRECTORY include/tipsy TYPE INCLUDE)
install(DIRECTORY docs tables TYPE DOC)
install(FILES README.md TYPE DOC)
install(FILES ${packaging}/tipsy.bash RENAME tipsy
  DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)

add_custom_command(OUTPUT tipsy.1 COMMAND tipsy_command --manual > tipsy.1 DEPENDS tipsy_command)
add_custom_target(tipsy_manual ALL DEPENDS tipsy.1)
install(FILES ${PROJECT_BINARY_DIR}/tipsy.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)

install(EXPORT tipsy_targets NAMESPACE tipsy:: FILE tipsyConfig.cmake DESTINATION ${package_dir})
write_basic_package_version_file(tipsyConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/tipsyConfigVersion.cmake DESTINATION ${package_dir})

# Relative paths keep the file true under whatever --prefix it is installed.
file(RELATIVE_PATH headers_from_pc
  ${CMAKE_INSTALL_FULL_LIBDIR}/pkgconfig ${CMAKE_INSTALL_FULL_INCLUDEDIR})
get_filename_component(flint_library_dir ${FLINT_LIBRARY} DIRECTORY)
configure_file(${packaging}/tipsy.pc.in tipsy.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/tipsy.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The tipsy maintainers")
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
  "Exact game lengths and chances for the tipsy cop and robber game on graphs;\nchecks printed tables and proves closed forms.")
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# dpkg-shlibdeps sees only what is linked.
string(REPLACE .so. "" CPACK_DEBIAN_PACKAGE_DEPENDS ${zip_file})
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS libflint-dev)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS pari-gp)
file(WRITE ${PROJECT_BINARY_DIR}/triggers "activate-noawait ldconfig\n")
set(CPACK_DEBIAN_PACKAGE_CONTROL_EXTRA ${PROJECT_BINARY_DIR}/triggers)
include(CPack)
