find_path(CRITERION_INCLUDE_DIR criterion/criterion.h REQUIRED)
find_library(CRITERION_LIBRARY criterion REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS test_*.c support/*.c)
add_executable(tipsy_tests ${test_sources})
target_include_directories(tipsy_tests PRIVATE .)
target_include_directories(tipsy_tests SYSTEM PRIVATE ${CRITERION_INCLUDE_DIR})
target_compile_definitions(tipsy_tests PRIVATE
  BUILD_DIR="${PROJECT_BINARY_DIR}" SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Criterion's Test macro defines functions with no prototype.
target_compile_options(tipsy_tests PRIVATE -Wno-missing-prototypes -Wno-strict-prototypes)
# The work is done in the library, and optimising the assertions would double the build.
target_compile_options(tipsy_tests PRIVATE -O0)
target_link_libraries(tipsy_tests PRIVATE tipsy_objects ${CRITERION_LIBRARY} ${ZIP_LIBRARY})
add_dependencies(tipsy_tests tipsy_command)
add_test(NAME tipsy_tests COMMAND tipsy_tests)

# Without libFuzzer the targets are still compiled, so that they keep up with the code.
file(GLOB fuzz_sources CONFIGURE_DEPENDS fuzz/fuzz_*.c)
foreach(source ${fuzz_sources})
  get_filename_component(target ${source} NAME_WE)
  if(TIPSY_FUZZ)
    add_executable(${target} ${source})
    target_link_options(${target} PRIVATE -fsanitize=fuzzer)
  else()
    add_library(${target} OBJECT ${source})
  endif()
  target_include_directories(${target} PRIVATE .)
  target_compile_options(${target} PRIVATE -Wno-missing-prototypes)
  target_link_libraries(${target} PRIVATE tipsy_objects ${ZIP_LIBRARY})
endforeach()
