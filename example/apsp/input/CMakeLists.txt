find_package(Boost REQUIRED COMPONENTS iostreams)

add_library(apsp_input STATIC
  columns.cpp dimacs.cpp edge_list.cpp encoding.cpp graph_file.cpp matrix_market.cpp numbers.cpp
  similar_names.cpp table.cpp text.cpp)
target_include_directories(apsp_input PUBLIC ${PROJECT_SOURCE_DIR}/example)
target_link_libraries(apsp_input PUBLIC Boost::iostreams)
