find_package(Boost CONFIG REQUIRED COMPONENTS program_options)

file(GLOB output_sources CONFIGURE_DEPENDS output/*.cpp)
add_executable(apsp solve.cpp compare.cpp check_files.cpp main.cpp options.cpp ${output_sources})
target_link_libraries(apsp PRIVATE apsp_input boost_ext::graph_compiled Boost::program_options)
