# Builds the addons with cmake-js. `efl-bindgen build` writes the list of targets, then runs this.
cmake_minimum_required(VERSION 3.15)
project(addons C CXX)

set(CMAKE_CXX_STANDARD 17)
set(CMAKE_C_FLAGS_RELEASE -O2)
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -fvisibility=hidden -fno-exceptions -fno-rtti")
set(CMAKE_SHARED_MODULE_PREFIX "")
set(CMAKE_SHARED_MODULE_SUFFIX .node)

add_compile_definitions(NAPI_VERSION=8 NAPI_DISABLE_CPP_EXCEPTIONS)
add_compile_definitions(_LARGEFILE_SOURCE _FILE_OFFSET_BITS=64)
add_compile_options(-pthread -Wall -Wextra -Wno-unused-parameter)
add_compile_options(-fno-omit-frame-pointer -fno-strict-aliasing)
add_link_options(-pthread)

include(generated/.staging/targets.cmake)
