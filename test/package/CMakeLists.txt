# A user's project. test/package/run copies it out of the checkout, with main.cpp.
cmake_minimum_required(VERSION 3.16...3.25)
project(consumer LANGUAGES CXX)

# A Boost from FetchContent or add_subdirectory has an empty Boost::headers, and a target for each
# library. In this stand-in for one, Boost.Graph's folder gives another version than the system's.
if(MODULAR_BOOST)
  file(WRITE ${PROJECT_BINARY_DIR}/graph/boost/version.hpp "#define BOOST_VERSION 107499\n")
  foreach(library headers graph)
    add_library(boost_${library} INTERFACE)
    add_library(Boost::${library} ALIAS boost_${library})
  endforeach()
  target_include_directories(boost_graph INTERFACE ${PROJECT_BINARY_DIR}/graph)
endif()

if(GIT_URL)
  include(FetchContent)
  FetchContent_Declare(boost_ext_graph GIT_REPOSITORY ${GIT_URL} GIT_TAG ${GIT_TAG})
  FetchContent_MakeAvailable(boost_ext_graph)
elseif(SUBDIRECTORY)
  add_subdirectory(${SUBDIRECTORY} boost_ext_graph)
else()
  find_package(boost_ext_graph 0.9 QUIET)
  if(boost_ext_graph_FOUND)
    message(FATAL_ERROR "another major version must not be accepted")
  endif()
  find_package(boost_ext_graph 1.0 REQUIRED)
  find_package(boost_ext_graph 1.0 REQUIRED) # As two parts of one project may.
endif()

if(TARGET apsp_input)
  message(FATAL_ERROR "a subproject must build no tests or examples")
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE boost_ext::graph)

add_executable(compiled_consumer EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(compiled_consumer PRIVATE boost_ext::graph_compiled)
if(MODULAR_BOOST)
  target_link_libraries(compiled_consumer PRIVATE Boost::graph)
endif()

add_executable(debug_consumer EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(debug_consumer PRIVATE boost_ext::graph_compiled)
target_compile_definitions(debug_consumer PRIVATE _GLIBCXX_DEBUG)

# The user's own package: one project exports a static library, and the next one links it.
if(EXPORT_LIBRARY)
  add_library(routing STATIC main.cpp)
  target_link_libraries(routing PRIVATE boost_ext::graph_compiled)
  install(TARGETS routing EXPORT routing)
  install(EXPORT routing DESTINATION cmake)
elseif(IMPORT_LIBRARY)
  include(${IMPORT_LIBRARY})
  file(WRITE ${PROJECT_BINARY_DIR}/empty.cpp "")
  add_executable(routing_user ${PROJECT_BINARY_DIR}/empty.cpp)
  target_link_libraries(routing_user PRIVATE routing)
endif()
