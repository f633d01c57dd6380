add_executable(quick_start quick_start.cpp)
target_link_libraries(quick_start PRIVATE boost_ext::graph)

foreach(name backbone betweenness closeness communities deliveries detours equilibrium flat_matrix
    histogram hops isomap loads nearest own_sssp progress schedule terminals trips tutorial)
  add_executable(${name} ${name}.cpp)
  target_link_libraries(${name} PRIVATE boost_ext::graph_compiled)
endforeach()

if(TARGET boost_ext_graph_mpi)
  foreach(name closeness_mpi rows_mpi)
    add_executable(${name} ${name}.cpp)
    target_link_libraries(${name} PRIVATE boost_ext_graph_mpi)
  endforeach()
endif()

find_package(Eigen3 QUIET NO_MODULE)
if(TARGET Eigen3::Eigen)
  add_executable(eigen_matrix eigen_matrix.cpp)
  target_link_libraries(eigen_matrix PRIVATE boost_ext::graph_compiled Eigen3::Eigen)
endif()

if(TARGET apsp_input)
  add_subdirectory(apsp)
endif()
