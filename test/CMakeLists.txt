add_library(test_families STATIC support/families.cpp)
target_include_directories(test_families PUBLIC .)
target_link_libraries(test_families PUBLIC apsp_input boost_ext::graph)
add_subdirectory(performance EXCLUDE_FROM_ALL)
