# Distributed under the Boost Software License, Version 1.0.
#
# Defines boost_ext::graph_compiled. It is built in the project that links it, installed package or
# not, and so gets that project's compiler, flags and Boost. If nothing links it, it is not built.

if(TARGET boost_ext_graph_compiled OR NOT CMAKE_CXX_COMPILER_LOADED)
  return()
endif()

add_library(boost_ext_graph_compiled STATIC EXCLUDE_FROM_ALL
  ${CMAKE_CURRENT_LIST_DIR}/calls.cpp
  ${CMAKE_CURRENT_LIST_DIR}/real_lengths.cpp
  ${CMAKE_CURRENT_LIST_DIR}/whole_lengths.cpp)
add_library(boost_ext::graph_compiled ALIAS boost_ext_graph_compiled)
target_compile_definitions(boost_ext_graph_compiled PUBLIC BOOST_EXT_GRAPH_COMPILED)
target_link_libraries(boost_ext_graph_compiled PUBLIC boost_ext::graph)
set_target_properties(boost_ext_graph_compiled PROPERTIES POSITION_INDEPENDENT_CODE ON)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT WIN32)
  # Else position-independent code may not inline the library's functions into each other.
  target_compile_options(boost_ext_graph_compiled PRIVATE -fno-semantic-interposition)
endif()
