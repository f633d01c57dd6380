file(GLOB sources CONFIGURE_DEPENDS *.cpp)
add_library(apsp_input STATIC ${sources})
set_target_properties(apsp_input PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
target_include_directories(apsp_input PUBLIC ${PROJECT_SOURCE_DIR}/example)
target_link_libraries(apsp_input PUBLIC Boost::headers double-conversion::double-conversion
  Iconv::Iconv PRIVATE EXPAT::EXPAT ZLIB::ZLIB ${LibArchive_LIBRARIES})
target_include_directories(apsp_input SYSTEM PRIVATE ${LibArchive_INCLUDE_DIRS})
