cmake_minimum_required(VERSION 3.21)
project(tipsy VERSION 0.1.0 LANGUAGES C
  DESCRIPTION "Exact answers for pursuit games and absorbing Markov chains")

option(TIPSY_TESTS "Build the tests (needs Criterion)" OFF)
option(TIPSY_FUZZ "Link the fuzz targets with libFuzzer (needs Clang)" OFF)
option(TIPSY_WERROR "Treat warnings as errors" OFF)
set(TIPSY_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_C_STANDARD 11)
set(CMAKE_C_EXTENSIONS OFF)
set(CMAKE_C_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

include(GNUInstallDirs)
include(scripts/cmake/dependencies.cmake)

add_compile_definitions(_XOPEN_SOURCE=700 _DEFAULT_SOURCE _DARWIN_C_SOURCE
  TIPSY_VERSION="${PROJECT_VERSION}")
add_compile_options(-Wall -Wextra -Wshadow -Wstrict-prototypes -Wmissing-prototypes
  $<$<BOOL:${TIPSY_WERROR}>:-Werror>)
if(CMAKE_C_COMPILER_ID STREQUAL GNU)
  # GCC takes an fmpq_t argument for its numerator alone, and reports reads past it.
  add_compile_options(-Wno-stringop-overread -Wno-stringop-overflow)
endif()
if(TIPSY_SANITIZE)
  add_compile_options(-g1 -fsanitize=${TIPSY_SANITIZE} -fno-sanitize-recover=all
    -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${TIPSY_SANITIZE})
endif()
if(TIPSY_FUZZ)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS src/*.c)
file(GLOB command_sources CONFIGURE_DEPENDS src/cli/*.c)
list(REMOVE_ITEM library_sources ${command_sources})

# The tests link the objects themselves, since the shared library exports the public API alone.
add_library(tipsy_objects OBJECT ${library_sources})
target_include_directories(tipsy_objects PUBLIC include src)
target_link_libraries(tipsy_objects PUBLIC tipsy_dependencies)

add_library(tipsy SHARED $<TARGET_OBJECTS:tipsy_objects>)
add_library(tipsy::tipsy ALIAS tipsy)
set_target_properties(tipsy PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION 0)
target_include_directories(tipsy PUBLIC
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_include_directories(tipsy SYSTEM PUBLIC ${FLINT_INCLUDE_DIR} ${GMP_INCLUDE_DIR})
target_link_libraries(tipsy PUBLIC ${FLINT_LIBRARY} ${GMP_LIBRARY} PRIVATE tipsy_dependencies)

# The command sees the public headers alone. It links the objects too, to start sooner.
add_library(tipsy_command_objects OBJECT ${command_sources})
target_include_directories(tipsy_command_objects PRIVATE include)
target_link_libraries(tipsy_command_objects PRIVATE tipsy_dependencies)
add_executable(tipsy_command $<TARGET_OBJECTS:tipsy_command_objects>)
set_target_properties(tipsy_command PROPERTIES OUTPUT_NAME tipsy)
target_link_libraries(tipsy_command PRIVATE tipsy_objects)

if(PROJECT_IS_TOP_LEVEL)
  include(scripts/cmake/install.cmake)
endif()

if(TIPSY_TESTS)
  add_executable(bench_peer scripts/benchmark/peer.c)
  target_link_libraries(bench_peer PRIVATE tipsy)
  # This fails to link if the command calls anything but the public API.
  add_executable(tipsy_on_shared_library $<TARGET_OBJECTS:tipsy_command_objects>)
  target_link_libraries(tipsy_on_shared_library PRIVATE tipsy)
  add_executable(first_release tests/install/first_release.c)
  target_link_libraries(first_release PRIVATE tipsy)
  foreach(example chase claim)
    add_executable(example_${example} docs/examples/${example}.c)
    target_link_libraries(example_${example} PRIVATE tipsy)
  endforeach()
  enable_testing()
  add_subdirectory(tests)
  add_dependencies(tipsy_tests tipsy_on_shared_library example_chase example_claim)
endif()
