# A user's project, with the library as a subdirectory.
cmake_minimum_required(VERSION 3.20)
project(user LANGUAGES C)

add_subdirectory(../.. aryabhata)
add_executable(neighbours ../neighbours.c ../check.c ${STARTUP})
target_link_libraries(neighbours PRIVATE aryabhata::aryabhata m)
target_link_options(neighbours PRIVATE LINKER:-Map=neighbours.map,--cref)
