# Finds the libraries by file, since FLINT 2.9 and SuiteSparse 5 ship no package description.

function(tipsy_locate name header)
  find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES suitesparse)
  find_library(${name}_LIBRARY NAMES ${ARGN})
  if(NOT ${name}_INCLUDE_DIR OR NOT ${name}_LIBRARY)
    message(FATAL_ERROR "${name} is missing (${header}); scripts/setup installs it")
  endif()
  target_include_directories(tipsy_dependencies SYSTEM INTERFACE ${${name}_INCLUDE_DIR})
endfunction()

function(tipsy_find name)
  tipsy_locate(${name} ${ARGN})
  target_link_libraries(tipsy_dependencies INTERFACE ${${name}_LIBRARY})
endfunction()

add_library(tipsy_dependencies INTERFACE)
tipsy_find(FLINT flint/flint.h flint)
if(NOT EXISTS ${FLINT_INCLUDE_DIR}/flint/arb.h)
  tipsy_find(ARB arb.h flint-arb arb)
endif()
tipsy_find(MPFR mpfr.h mpfr)
tipsy_find(GMP gmp.h gmp)
tipsy_find(AMD amd.h amd)
tipsy_find(EXPAT expat.h expat)

# libzip is not linked, but loaded when a workbook is met, by the name of its major version:
# libzip.so.4 or libzip.5.dylib.
tipsy_locate(ZIP zip.h zip)
get_filename_component(zip_folder ${ZIP_LIBRARY} DIRECTORY)
get_filename_component(zip_file ${ZIP_LIBRARY} REALPATH)
get_filename_component(zip_file ${zip_file} NAME)
string(REGEX REPLACE "(\\.[0-9]+)(\\.[0-9]+)+" "\\1" zip_file ${zip_file})
set_source_files_properties(src/text/workbook/archive.c PROPERTIES
  COMPILE_DEFINITIONS "LIBZIP_FOLDER=\"${zip_folder}\";LIBZIP_FILE=\"${zip_file}\"")

find_package(Threads REQUIRED)
find_package(Iconv REQUIRED)
target_link_libraries(tipsy_dependencies INTERFACE Threads::Threads Iconv::Iconv ${CMAKE_DL_LIBS} m)
