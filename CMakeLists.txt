# Distributed under the Boost Software License, Version 1.0.

cmake_minimum_required(VERSION 3.16...3.25)

file(STRINGS boost_ext/graph/version.hpp version REGEX "define BOOST_EXT_GRAPH_VERSION [0-9]+")
string(REGEX MATCH "[0-9]+" version "${version}")
math(EXPR major "${version} / 100000")
math(EXPR minor "${version} / 100 % 1000")
math(EXPR patch "${version} % 100")
project(boost_ext_graph VERSION ${major}.${minor}.${patch} LANGUAGES CXX
  DESCRIPTION "All-pairs shortest paths for the Boost Graph Library")

string(COMPARE EQUAL "${CMAKE_SOURCE_DIR}" "${PROJECT_SOURCE_DIR}" is_top_level)
option(BOOST_EXT_GRAPH_INSTALL "Install the headers, the CMake package and the manual" ${is_top_level})

# Only a Boost that has no package of its own, such as an unpacked archive, is left to FindBoost.
# From CMake 3.30 on, that module must be asked for.
if(NOT TARGET Boost::headers)
  find_package(Boost 1.74 CONFIG QUIET)
endif()
if(NOT TARGET Boost::headers)
  if(POLICY CMP0167)
    cmake_policy(SET CMP0167 OLD)
  endif()
  find_package(Boost 1.74 REQUIRED)
endif()
find_package(Threads REQUIRED)

include(GNUInstallDirs)
add_library(boost_ext_graph INTERFACE)
add_library(boost_ext::graph ALIAS boost_ext_graph)
set_target_properties(boost_ext_graph PROPERTIES EXPORT_NAME graph)
target_compile_features(boost_ext_graph INTERFACE cxx_std_14)
target_include_directories(boost_ext_graph INTERFACE
  $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(boost_ext_graph INTERFACE Boost::headers Threads::Threads)

# A Boost from FetchContent or add_subdirectory keeps each library's headers in a folder of its own,
# and none in Boost::headers. Only such a Boost has targets of these names. They are looked up after
# the entire project has been read, which also catches a Boost that is added too late.
foreach(library assert concept_check config graph heap mp11 property_map range smart_ptr
    throw_exception type_traits)
  target_link_libraries(boost_ext_graph INTERFACE $<TARGET_NAME_IF_EXISTS:boost_${library}>)
endforeach()
if(TARGET boost_headers AND NOT TARGET boost_graph)
  message(FATAL_ERROR "This project's Boost lacks Boost.Graph; add graph to BOOST_INCLUDE_LIBRARIES")
endif()

if(BOOST_EXT_GRAPH_INSTALL)
  include(CMakePackageConfigHelpers)
  set(package_dir ${CMAKE_INSTALL_DATADIR}/cmake/boost_ext_graph)
  set(config ${PROJECT_BINARY_DIR}/boost_ext_graphConfig)
  file(WRITE ${config}.cmake [[
include(CMakeFindDependencyMacro)
if(NOT TARGET Boost::headers)
  find_package(Boost 1.74 CONFIG QUIET)
endif()
if(NOT TARGET Boost::headers)
  # From CMake 3.30 on, FindBoost must be asked for. The setting ends with this file, and the macro
  # is defined again because it keeps the policies of the place where that was done.
  if(POLICY CMP0167)
    cmake_policy(SET CMP0167 OLD)
  endif()
  include(CMakeFindDependencyMacro)
  find_dependency(Boost 1.74)
endif()
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/boost_ext_graphTargets.cmake")
get_target_property(boost_ext_graph_INCLUDE_DIR boost_ext::graph INTERFACE_INCLUDE_DIRECTORIES)
include("${boost_ext_graph_INCLUDE_DIR}/boost_ext/graph/src/compiled.cmake")
]])
  write_basic_package_version_file(${config}Version.cmake
    COMPATIBILITY SameMajorVersion ARCH_INDEPENDENT)
  install(TARGETS boost_ext_graph EXPORT boost_ext_graphTargets)
  install(EXPORT boost_ext_graphTargets NAMESPACE boost_ext:: DESTINATION ${package_dir})
  install(FILES ${config}.cmake ${config}Version.cmake DESTINATION ${package_dir})
  install(DIRECTORY boost_ext DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
  install(FILES LICENSE README.md DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boost_ext_graph)
  install(DIRECTORY doc DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/boost_ext_graph)
endif()

if(NOT is_top_level)
  include(boost_ext/graph/src/compiled.cmake)
  return()
endif()

set(CPACK_GENERATOR TGZ)
set(CPACK_PACKAGE_FILE_NAME boost_ext_graph-${PROJECT_VERSION})
set(CPACK_SOURCE_IGNORE_FILES /\\.git/ /build/ /bin/)
set(CPACK_VERBATIM_VARIABLES ON)
include(CPack)

option(BUILD_TESTING "Build the tests" ON)
option(BOOST_EXT_GRAPH_BUILD_EXAMPLES "Build the examples" ON)

if(NOT CMAKE_CXX_STANDARD)
  set(CMAKE_CXX_STANDARD 14)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(CMAKE_CXX_COMPILER_ID MATCHES "GNU|Clang")
  add_compile_options(-Wall -Wextra -Wpedantic)
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CXX_FLAGS MATCHES "-O")
    add_compile_options(-O2)
  endif()
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU)
  # GCC 12 raises this for the iterators of BGL's adjacency_list.
  add_compile_options(-Wno-maybe-uninitialized)
endif()
include(boost_ext/graph/src/compiled.cmake)

if(BUILD_TESTING OR BOOST_EXT_GRAPH_BUILD_EXAMPLES)
  find_package(MPI QUIET COMPONENTS CXX)
  find_package(Boost CONFIG QUIET OPTIONAL_COMPONENTS mpi serialization)
  if(MPI_CXX_FOUND AND TARGET Boost::mpi)
    add_library(boost_ext_graph_mpi INTERFACE)
    target_link_libraries(boost_ext_graph_mpi INTERFACE
      boost_ext::graph_compiled Boost::mpi Boost::serialization MPI::MPI_CXX)
  endif()
  find_package(Boost CONFIG QUIET OPTIONAL_COMPONENTS iostreams program_options)
  foreach(package double-conversion EXPAT Iconv LibArchive ZLIB)
    find_package(${package} QUIET)
  endforeach()
  if(double-conversion_FOUND AND EXPAT_FOUND AND Iconv_FOUND AND LibArchive_FOUND AND ZLIB_FOUND AND
      TARGET Boost::program_options)
    # This is added here because its own tests are built even without the examples.
    add_subdirectory(example/apsp/input)
  else()
    message(STATUS "Skipping apsp and the tests of its readers: they need the compiled "
      "libraries libarchive, zlib, Expat, iconv, double-conversion and Boost.Program_options")
  endif()
endif()
if(BOOST_EXT_GRAPH_BUILD_EXAMPLES)
  add_subdirectory(example)
endif()
if(BUILD_TESTING)
  enable_testing()
  add_subdirectory(test)
endif()
