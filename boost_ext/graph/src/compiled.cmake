# Distributed under the Boost Software License, Version 1.0.
#
# Defines boost_ext::graph_compiled. It is built in the project that links it, installed package or
# not, and so gets that project's compiler, flags and Boost. If nothing links it, it is not built.

if(TARGET boost_ext_graph_compiled OR NOT CMAKE_CXX_COMPILER_LOADED)
  return()
endif()

# The half for int, std::int64_t and double stands apart, since apsp need not wait for the other.
add_library(boost_ext_graph_compiled_usual STATIC EXCLUDE_FROM_ALL
  ${CMAKE_CURRENT_LIST_DIR}/integers.cpp ${CMAKE_CURRENT_LIST_DIR}/doubles.cpp
  ${CMAKE_CURRENT_LIST_DIR}/huge_pages.cpp)
target_compile_definitions(boost_ext_graph_compiled_usual PUBLIC BOOST_EXT_GRAPH_COMPILED)
target_link_libraries(boost_ext_graph_compiled_usual PUBLIC boost_ext::graph)

add_library(boost_ext_graph_compiled STATIC EXCLUDE_FROM_ALL
  ${CMAKE_CURRENT_LIST_DIR}/rarer_types.cpp)
# An imported target, unlike an alias, keeps its name when a library that links it is exported. The
# projects that use that library then find this package, and build it for themselves.
add_library(boost_ext::graph_compiled INTERFACE IMPORTED GLOBAL)
set_target_properties(boost_ext::graph_compiled PROPERTIES
  INTERFACE_LINK_LIBRARIES boost_ext_graph_compiled)
target_link_libraries(boost_ext_graph_compiled PUBLIC boost_ext_graph_compiled_usual)

set_target_properties(boost_ext_graph_compiled boost_ext_graph_compiled_usual PROPERTIES
  POSITION_INDEPENDENT_CODE ON OPTIMIZE_DEPENDENCIES ON)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT WIN32)
  # Else position-independent code may not inline the library's functions into each other.
  set_property(TARGET boost_ext_graph_compiled boost_ext_graph_compiled_usual
    APPEND PROPERTY COMPILE_OPTIONS -fno-semantic-interposition)
endif()
