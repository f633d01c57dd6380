find_package(Boost REQUIRED COMPONENTS program_options)

add_executable(apsp
  compare.cpp main.cpp options.cpp solve.cpp output/output_file.cpp output/quoting.cpp)
target_link_libraries(apsp PRIVATE apsp_input boost_ext::graph Boost::program_options)
