file(GLOB sources CONFIGURE_DEPENDS *.cpp output/*.cpp)

# Unlike a program's own sources, these objects need not wait until the libraries are built.
add_library(apsp_objects OBJECT ${sources})
target_link_libraries(apsp_objects PUBLIC
  apsp_input boost_ext_graph_compiled_usual Boost::program_options)
set_target_properties(apsp_objects PROPERTIES OPTIMIZE_DEPENDENCIES ON)

add_executable(apsp)
target_link_libraries(apsp PRIVATE apsp_objects)
