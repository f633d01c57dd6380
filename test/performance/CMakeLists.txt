file(GLOB sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/ranks.cpp$")
add_executable(benchmark ${sources})
target_link_libraries(benchmark PRIVATE test_families)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  set_source_files_properties(plain_floyd_warshall.cpp PROPERTIES COMPILE_OPTIONS "-O3;-march=native")
endif()

# The path that MSVC takes. Its namespace is renamed, so that both can be linked.
add_library(benchmark_portable OBJECT call.cpp)
target_include_directories(benchmark_portable PRIVATE ..)
target_compile_definitions(benchmark_portable PRIVATE
  BOOST_EXT_GRAPH_PORTABLE boost_ext=portable_boost_ext BENCHMARK_SIDE=portable)
target_link_libraries(benchmark_portable PRIVATE boost_ext::graph)
target_link_libraries(benchmark PRIVATE benchmark_portable)

# Another commit is a peer where git has it; by default the last release. Its namespace is renamed
# too. Its headers are kept under its hash, because a name such as HEAD moves.
set(BOOST_EXT_GRAPH_RELEASE a83e55a CACHE STRING "The commit that the benchmark compares with")
execute_process(
  COMMAND git -C ${PROJECT_SOURCE_DIR} rev-parse --short --verify "${BOOST_EXT_GRAPH_RELEASE}^{commit}"
  OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET)
set(commit_headers ${CMAKE_CURRENT_BINARY_DIR}/${commit})
if(commit AND NOT EXISTS ${commit_headers}/boost_ext)
  file(MAKE_DIRECTORY ${commit_headers})
  execute_process(COMMAND git -C ${PROJECT_SOURCE_DIR} archive ${commit} boost_ext
    COMMAND tar -x -C ${commit_headers} ERROR_QUIET)
endif()
if(EXISTS ${commit_headers}/boost_ext)
  add_library(benchmark_compared OBJECT call.cpp flow_calls.cpp)
  target_include_directories(benchmark_compared PRIVATE ${commit_headers} ..)
  target_compile_definitions(benchmark_compared PRIVATE
    boost_ext=compared_boost_ext BENCHMARK_SIDE=compared BENCHMARK_COMMIT="${commit}")
  target_link_libraries(benchmark_compared PRIVATE Boost::headers)
  target_compile_definitions(benchmark PRIVATE BENCHMARK_HAS_COMMIT)
  target_link_libraries(benchmark PRIVATE benchmark_compared)
endif()

# Other libraries are measured where they are installed.
find_path(IGRAPH_INCLUDE_DIR igraph_graph_list.h PATH_SUFFIXES igraph) # New in 0.10.
find_library(IGRAPH_LIBRARY igraph)
if(IGRAPH_INCLUDE_DIR AND IGRAPH_LIBRARY)
  target_compile_definitions(benchmark PRIVATE BENCHMARK_HAS_IGRAPH)
  target_include_directories(benchmark SYSTEM PRIVATE ${IGRAPH_INCLUDE_DIR})
  target_link_libraries(benchmark PRIVATE ${IGRAPH_LIBRARY})
endif()

find_library(LEMON_LIBRARY NAMES lemon emon)
if(LEMON_LIBRARY)
  target_compile_definitions(benchmark PRIVATE BENCHMARK_HAS_LEMON)
  target_link_libraries(benchmark PRIVATE ${LEMON_LIBRARY})
endif()

set(scipy_command "")
foreach(python /usr/bin/python3 python3)
  execute_process(COMMAND ${python} -c "import scipy" RESULT_VARIABLE failed ERROR_QUIET)
  if(NOT failed)
    set(scipy_command "${python} '${CMAKE_CURRENT_SOURCE_DIR}/scipy_peer.py'")
    break()
  endif()
endforeach()
target_compile_definitions(benchmark PRIVATE
  BENCHMARK_SCIPY_COMMAND="${scipy_command}" BENCHMARK_SCRATCH="${CMAKE_CURRENT_BINARY_DIR}")

if(TARGET boost_ext_graph_mpi)
  add_executable(benchmark_ranks ranks.cpp measure.cpp)
  target_link_libraries(benchmark_ranks PRIVATE test_families boost_ext_graph_mpi)
endif()
