# Sets `header` and `header_version`, so that the version is written in one place.
get_filename_component(header "${CMAKE_CURRENT_LIST_DIR}/../include/fasttiling.h" ABSOLUTE)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${header}")
file(STRINGS "${header}" version_lines REGEX "^#define FT_VERSION_(MAJOR|MINOR|PATCH) ")
string(REGEX MATCHALL "[0-9]+" version_parts "${version_lines}")
list(JOIN version_parts "." header_version)
