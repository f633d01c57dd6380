set(BOOST_EXT_GRAPH_DATA "" CACHE PATH
  "A folder of real graphs with expected.tsv; their test is skipped without it")
set(BOOST_EXT_GRAPH_FIELD "" CACHE PATH "Likewise, a folder of Matrix Market files")
set(BOOST_EXT_GRAPH_TRAFFIC "" CACHE PATH "Likewise, a folder of road networks with their trips")

add_library(test_families STATIC support/families.cpp)
target_include_directories(test_families PUBLIC .)
target_link_libraries(test_families PUBLIC boost_ext::graph)
if(TARGET Boost::iostreams)
  target_sources(test_families PRIVATE support/stored_graphs.cpp)
  target_link_libraries(test_families PUBLIC Boost::iostreams)
  add_subdirectory(performance EXCLUDE_FROM_ALL)
else()
  set_source_files_properties(results/real_graphs.cpp flows/real_traffic.cpp
    PROPERTIES HEADER_FILE_ONLY ON)
endif()

find_package(Boost CONFIG REQUIRED COMPONENTS unit_test_framework)
add_library(test_main STATIC support/main.cpp)
target_link_libraries(test_main PUBLIC test_families Boost::unit_test_framework)

# One program per folder, compiled as one unit so that its files share their instantiations.
function(add_test_program name)
  file(GLOB sources CONFIGURE_DEPENDS ${name}/*.cpp)
  add_executable(test_${name} ${sources})
  set_target_properties(test_${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
  target_link_libraries(test_${name} PRIVATE test_main ${ARGN})
endfunction()

function(add_skipped_test name)
  add_test(NAME ${name} COMMAND ${CMAKE_COMMAND} -E echo skipped)
  set_tests_properties(${name} PROPERTIES SKIP_REGULAR_EXPRESSION skipped)
endfunction()

foreach(folder BOOST_EXT_GRAPH_DATA BOOST_EXT_GRAPH_FIELD)
  if(NOT EXISTS "${${folder}}/expected.tsv")
    add_skipped_test(real_graphs_need_${folder})
  endif()
endforeach()

if(NOT EXISTS "${BOOST_EXT_GRAPH_TRAFFIC}/barcelona-trips.tsv.gz")
  add_skipped_test(real_traffic_needs_BOOST_EXT_GRAPH_TRAFFIC)
  set(BOOST_EXT_GRAPH_TRAFFIC "")
endif()

foreach(name results tables control propagation allocation flows)
  add_test_program(${name} boost_ext::graph_compiled)
  add_test(NAME ${name} COMMAND test_${name})
endforeach()
# Header-only, which is the default and all that the user's own types get.
foreach(name interface algebras extension adaptors)
  add_test_program(${name})
  add_test(NAME ${name} COMMAND test_${name})
endforeach()
if(TARGET apsp_input AND TARGET Boost::iostreams)
  add_test_program(readers apsp_input)
  add_test(NAME readers COMMAND test_readers)
  find_program(GVPR gvpr)
  if(GVPR)
    set_tests_properties(readers PROPERTIES ENVIRONMENT BOOST_EXT_GRAPH_GVPR=${GVPR})
  else()
    add_skipped_test(comparing_with_graphviz_needs_gvpr)
  endif()
else()
  add_skipped_test(readers_need_the_libraries_of_apsp_and_boost_iostreams)
endif()
if(NOT TARGET Boost::iostreams)
  add_skipped_test(real_graphs_need_boost_iostreams)
endif()
set_tests_properties(results PROPERTIES ENVIRONMENT
  "BOOST_EXT_GRAPH_DATA=${BOOST_EXT_GRAPH_DATA};BOOST_EXT_GRAPH_FIELD=${BOOST_EXT_GRAPH_FIELD}")
set_tests_properties(flows PROPERTIES ENVIRONMENT
  "BOOST_EXT_GRAPH_TRAFFIC=${BOOST_EXT_GRAPH_TRAFFIC}")
target_link_libraries(test_allocation PRIVATE ${CMAKE_DL_LIBS})
# Inlined into its callers, a replaced operator new misleads GCC's warnings.
set_source_files_properties(allocation/counted_heap.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

# The library's steps are counted by the compiler's hook for coverage. They depend on how it is
# optimised, and a sanitizer would add its own.
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND NOT CMAKE_CXX_FLAGS MATCHES fsanitize)
  add_test_program(work ${CMAKE_DL_LIBS})
  target_sources(test_work PRIVATE allocation/counted_heap.cpp)
  set_source_files_properties(work/counted_calls.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS "-O2;-DNDEBUG;-fsanitize-coverage=trace-pc")
  add_test(NAME work COMMAND test_work)
else()
  add_skipped_test(counting_work_needs_gcc_without_sanitizers)
endif()

# Unoptimised, so that a solver compiled here by mistake keeps its name.
add_library(every_type OBJECT compiled/every_type.cpp)
target_compile_options(every_type PRIVATE -O0)
target_link_libraries(every_type PRIVATE boost_ext::graph_compiled)
add_test(NAME solvers_are_compiled COMMAND ${CMAKE_NM} -C $<TARGET_OBJECTS:every_type>)
set_tests_properties(solvers_are_compiled PROPERTIES
  PASS_REGULAR_EXPRESSION " U [^\n]* boost_ext::detail::solve_graph<"
  FAIL_REGULAR_EXPRESSION " [TtWw] [^\n(]* boost_ext::detail::(solve_graph|solve_by_paper|ask|ask_with_trees|find_lists|find_flows|find_summaries|prepare_oracle)<")

function(add_misuse_test name message)
  add_library(misuse_${name} OBJECT EXCLUDE_FROM_ALL misuse/misuse.cpp)
  target_compile_definitions(misuse_${name} PRIVATE ${name})
  target_link_libraries(misuse_${name} PRIVATE boost_ext::graph)
  add_test(NAME misuse_${name}
    COMMAND ${CMAKE_COMMAND} --build ${PROJECT_BINARY_DIR} --target misuse_${name})
  set_tests_properties(misuse_${name} PROPERTIES
    PASS_REGULAR_EXPRESSION "static.assert[^\n]* failed[^\n]*${message}" RESOURCE_LOCK build_tree)
endfunction()

add_misuse_test(NO_WEIGHT_MAP "pass weight_map")
add_misuse_test(NO_WEIGHTS "static_property_map<int>.1.. to count hops")
set_tests_properties(misuse_NO_WEIGHTS PROPERTIES FAIL_REGULAR_EXPRESSION "error:.*error:")
add_misuse_test(NO_VERTEX_INDEX "pass vertex_index_map")
add_misuse_test(TRUNCATING_MATRIX "need a floating-point distance type")
add_misuse_test(FLAT_MATRIX "a matrix must support.*pointers to its rows")
add_misuse_test(NO_INFINITY "pass distance_inf")
add_misuse_test(REPEATED_PARAMETER "thread_count is given more than once")
add_misuse_test(TRUNCATING_TABLE "cannot hold the oracle")
add_misuse_test(WHOLE_LOADS "must hold floating-point numbers")
add_misuse_test(WRONG_PROGRESS "progress must be public and take")
add_misuse_test(WRONG_BEGIN_STAGE "begin_stage must be public and take")
# No assertion of ours can catch this, so doc/recipes.md shows the compiler's own message.
add_misuse_test(WRONG_ORDER "")
set_tests_properties(misuse_WRONG_ORDER PROPERTIES
  PASS_REGULAR_EXPRESSION "no member named [^a-z]+thread_count")

if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_test(NAME misuse_parameters COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/programs/parameters.sh
    ${PROJECT_SOURCE_DIR} ${CMAKE_CXX_COMPILER}
    -I$<TARGET_PROPERTY:Boost::headers,INTERFACE_INCLUDE_DIRECTORIES>)
else()
  add_skipped_test(the_table_of_parameters_needs_gcc_or_clang)
endif()

# Open MPI's settings: stay on this machine, however few its cores, and run in a container too.
set(mpi_environment
  OMPI_MCA_btl=self,vader OMPI_MCA_pml=ob1 OMPI_MCA_oob_tcp_if_include=lo
  OMPI_MCA_btl_vader_single_copy_mechanism=none OMPI_MCA_rmaps_base_oversubscribe=1
  OMPI_MCA_mpi_yield_when_idle=1 OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1)

if(TARGET boost_ext_graph_mpi)
  add_test_program(ranks boost_ext_graph_mpi)
  foreach(count 1 2 3)
    add_test(NAME ranks_${count}
      COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${count} $<TARGET_FILE:test_ranks>)
    set_tests_properties(ranks_${count} PROPERTIES ENVIRONMENT "${mpi_environment}" TIMEOUT 300)
  endforeach()
  set_property(TEST ranks_2 APPEND PROPERTY ENVIRONMENT BOOST_EXT_GRAPH_MPI_SINGLE=1)
else()
  add_skipped_test(ranks_need_boost_mpi)
endif()

if(TARGET apsp)
  add_test(NAME apsp COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/programs/apsp.sh $<TARGET_FILE:apsp>)
  add_test(NAME docs COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/programs/docs.sh
    ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}/example)
endif()

if(TARGET closeness_mpi)
  add_test(NAME rows_mpi
    COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} 2 $<TARGET_FILE:rows_mpi>)
  set_tests_properties(rows_mpi PROPERTIES ENVIRONMENT "${mpi_environment}" TIMEOUT 300
    PASS_REGULAR_EXPRESSION "1100 pairs are at most 5 apart")
  set(ranks "${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG}")
  add_test(NAME closeness_both_ways WORKING_DIRECTORY ${PROJECT_BINARY_DIR}/example
    COMMAND bash -c "alone=$(${ranks} 1 ./closeness_mpi) && shared=$(${ranks} 3 ./closeness_mpi) &&
      [[ $alone == *closeness*betweenness* && $shared == \"$alone\" ]]")
  set_tests_properties(closeness_both_ways PROPERTIES ENVIRONMENT "${mpi_environment}" TIMEOUT 300)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL Clang)
  add_executable(fuzz_shortest_paths EXCLUDE_FROM_ALL fuzz/shortest_paths.cpp)
  target_link_libraries(fuzz_shortest_paths PRIVATE test_families -fsanitize=fuzzer)
  if(TARGET apsp_input)
    add_executable(fuzz_readers EXCLUDE_FROM_ALL fuzz/readers.cpp)
    target_link_libraries(fuzz_readers PRIVATE test_families apsp_input -fsanitize=fuzzer)
  endif()
endif()
