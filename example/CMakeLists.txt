add_executable(quick_start quick_start.cpp)
target_link_libraries(quick_start PRIVATE boost_ext::graph)

foreach(name backbone betweenness closeness communities deliveries detours equilibrium histogram hops
    isomap nearest own_sssp progress schedule trips)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE boost_ext::graph_compiled)
endforeach()

if(TARGET boost_ext_graph_mpi)
  add_executable(closeness_mpi closeness_mpi.cpp)
  target_link_libraries(closeness_mpi PRIVATE boost_ext_graph_mpi)
endif()

if(TARGET apsp_input)
  add_subdirectory(apsp)
endif()
