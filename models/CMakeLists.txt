# The displays. This target sees only its own folder and fmt, so it cannot come to depend on sim/.
file(GLOB sources CONFIGURE_DEPENDS *.cpp */*.cpp)
add_library(panelsim_models STATIC ${sources})
target_include_directories(panelsim_models PUBLIC .)
target_link_libraries(panelsim_models PUBLIC fmt::fmt)
# The loops over samples need the vectoriser, whatever the build type of a project that includes this one.
if(NOT CMAKE_BUILD_TYPE STREQUAL "Debug" AND NOT PANELSIM_SANITIZE)
  target_compile_options(panelsim_models PRIVATE -O3)
endif()
panelsim_embed(panelsim_models model_resources */parts/*.toml */*.txt */*/*.txt)
