file(GLOB tasks CONFIGURE_DEPENDS tasks/*.cpp)
file(GLOB frame CONFIGURE_DEPENDS *.cpp output/*.cpp)

# Unlike a program's own sources, these objects need not wait until the libraries are built. The
# files of a group are compiled as one unit, and share their instantiations.
add_library(apsp_objects OBJECT ${tasks} ${frame})
target_link_libraries(apsp_objects PUBLIC
  apsp_input boost_ext_graph_compiled_usual Boost::program_options)
set_target_properties(apsp_objects PROPERTIES
  OPTIMIZE_DEPENDENCIES ON UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
set_source_files_properties(${tasks} PROPERTIES UNITY_GROUP tasks)
set_source_files_properties(${frame} PROPERTIES UNITY_GROUP frame)

add_executable(apsp)
target_link_libraries(apsp PRIVATE apsp_objects)
