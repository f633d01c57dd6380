find_package(Boost REQUIRED COMPONENTS iostreams)

add_library(apsp_input STATIC
  columns.cpp dimacs.cpp edge_list.cpp encoding.cpp graph_file.cpp matrix_market.cpp numbers.cpp
  similar_names.cpp table.cpp text.cpp)
set_target_properties(apsp_input PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(apsp_input PUBLIC ${PROJECT_SOURCE_DIR}/example)
target_link_libraries(apsp_input PUBLIC Boost::iostreams)
