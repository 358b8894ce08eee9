# SystemC elaborates once in a process, so the test runs this program for each case.
find_package(verilator REQUIRED HINTS $ENV{VERILATOR_ROOT})
file(GLOB rtl "${PROJECT_SOURCE_DIR}/rtl/*/*.sv")

add_library(split_five STATIC)
verilate(split_five SYSTEMC SOURCES ../designs/split_five.sv ${rtl} TOP_MODULE split_five PREFIX Vsplit_five)
target_link_libraries(split_five PUBLIC panelsim::systemc)
target_compile_options(split_five PRIVATE -O1 -w)
set_target_properties(split_five PROPERTIES SYSTEM ON UNITY_BUILD OFF)

add_executable(systemc_bench systemc_bench.cpp links.cpp)
target_link_libraries(systemc_bench PRIVATE split_five panelsim_test_support)
target_compile_options(systemc_bench PRIVATE -O1)
# The SystemC library calls sc_main.
set_target_properties(systemc_bench PROPERTIES CXX_VISIBILITY_PRESET default)
add_dependencies(systemc_tests systemc_bench)
