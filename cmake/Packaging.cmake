# The program has its parts, stand-ins and templates compiled in, so it runs from anywhere. The installed copies are
# there to be read, and to start one's own from.
include(CMakePackageConfigHelpers)
set(package_folder "${CMAKE_INSTALL_LIBDIR}/cmake/panelsim")
set(data_folder "${CMAKE_INSTALL_DATADIR}/panelsim")

install(TARGETS panelsim_program panelsim panelsim_systemc EXPORT panelsimTargets FILE_SET HEADERS)
install(EXPORT panelsimTargets NAMESPACE panelsim:: DESTINATION "${package_folder}")
write_basic_package_version_file(panelsimConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/panelsimConfig.cmake cmake/PanelsimBench.cmake "${PROJECT_BINARY_DIR}/panelsimConfigVersion.cmake"
        DESTINATION "${package_folder}")
install(DIRECTORY models/parts sim/stand_ins rtl DESTINATION "${data_folder}")
install(FILES packaging/panelsim.1 DESTINATION "${CMAKE_INSTALL_MANDIR}/man1")
install(FILES packaging/panelsim.bash DESTINATION "${CMAKE_INSTALL_DATADIR}/bash-completion/completions" RENAME panelsim)
install(FILES README.md LICENSE DESTINATION "${CMAKE_INSTALL_DOCDIR}")
install(DIRECTORY docs DESTINATION "${CMAKE_INSTALL_DOCDIR}")

if(PROJECT_IS_TOP_LEVEL)
  set(CPACK_GENERATOR DEB)
  set(CPACK_PACKAGE_CONTACT "The panelsim authors")
  set(CPACK_STRIP_FILES ON)
  set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
  set(CPACK_DEBIAN_PACKAGE_SECTION electronics)
  set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
  set(CPACK_DEBIAN_PACKAGE_DEPENDS "verilator (>= 5), g++, gtkwave")
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS "ghdl, libsystemc-dev, libgmock-dev, slurm-client")
  include(CPack)
endif()
