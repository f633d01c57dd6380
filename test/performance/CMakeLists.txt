add_executable(benchmark
  main.cpp matrix_suites.cpp measure.cpp nearest_suite.cpp other_libraries.cpp rows_suite.cpp
  scale_suite.cpp workloads.cpp)
target_link_libraries(benchmark PRIVATE test_families)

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
