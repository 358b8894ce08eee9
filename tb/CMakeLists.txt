find_package(GTest REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(rapidcheck REQUIRED)
include(GoogleTest)

# The tests' own code gains nothing from the optimiser, and builds in half the time without it.
add_compile_options(-O0)

file(GLOB sources CONFIGURE_DEPENDS support/*.cpp)
add_library(panelsim_test_support STATIC ${sources})
target_include_directories(panelsim_test_support PUBLIC .)
target_link_libraries(panelsim_test_support PUBLIC panelsim::panelsim panelsim_report GTest::gmock)
target_compile_definitions(
  panelsim_test_support PUBLIC PANELSIM_PROGRAM="$<TARGET_FILE:panelsim_program>"
                               PANELSIM_SOURCE="${PROJECT_SOURCE_DIR}" PANELSIM_BUILD="${PROJECT_BINARY_DIR}"
                               PANELSIM_SANITIZE="${PANELSIM_SANITIZE}")
add_dependencies(panelsim_test_support panelsim_program)

# One program for the *_test.cpp files of each folder.
file(GLOB tests CONFIGURE_DEPENDS RELATIVE "${CMAKE_CURRENT_SOURCE_DIR}" */*_test.cpp)
list(TRANSFORM tests REPLACE "/.*" "" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  file(GLOB sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE panelsim_test_support panelsim_range panelsim_init rapidcheck
                                                GTest::gmock_main)
  set_target_properties(${folder}_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY "${CMAKE_CURRENT_BINARY_DIR}")
  gtest_discover_tests(${folder}_tests TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES
                       PROPERTIES TIMEOUT 600)
endforeach()

target_link_libraries(live_tests PRIVATE panelsim_live)

add_test(NAME mutation.referee COMMAND python3 -B -m unittest referee_test WORKING_DIRECTORY "${CMAKE_CURRENT_SOURCE_DIR}/mutation")

add_subdirectory(benchmarks)
add_subdirectory(systemc)

add_executable(fuzzer EXCLUDE_FROM_ALL fuzz/fuzzer.cpp)
target_include_directories(fuzzer PRIVATE .)
target_link_libraries(fuzzer PRIVATE panelsim_regress)
target_link_options(fuzzer PRIVATE -fsanitize=fuzzer)
