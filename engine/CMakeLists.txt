# The engine: plain C++20, no Qt. A folder uses only those listed above it.

find_package(Threads REQUIRED)
find_package(nlohmann_json 3.11 REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)
find_library(UTF8PROC_LIBRARY NAMES libutf8proc.a utf8proc REQUIRED)

if(ACCLTL_QUICK_REBUILDS)
  add_compile_options(-O1)
endif()

accltl_add_library(support USES Threads::Threads)
accltl_add_library(model USES accltl_support)
accltl_add_library(language USES accltl_model PRIVATELY ${UTF8PROC_LIBRARY})
accltl_add_library(replay USES accltl_language)
accltl_add_library(datalog USES accltl_support)
accltl_add_library(automata USES accltl_replay accltl_datalog)
accltl_add_library(stages USES accltl_automata)
accltl_add_library(ltlf USES accltl_support PRIVATELY ${CADICAL_LIBRARY})
accltl_add_library(grounding USES accltl_ltlf accltl_replay accltl_datalog)
accltl_add_library(answer USES accltl_language accltl_datalog)
accltl_add_library(decide USES accltl_stages accltl_grounding accltl_answer)
accltl_add_library(design USES accltl_decide)
accltl_add_library(explore USES accltl_decide)

find_path(YAML_CPP_INCLUDE_DIR yaml-cpp/parser.h REQUIRED)
find_path(PUGIXML_INCLUDE_DIR pugixml.hpp REQUIRED)
find_library(YAML_CPP_LIBRARY NAMES libyaml-cpp.a yaml-cpp REQUIRED)
find_library(PUGIXML_LIBRARY NAMES libpugixml.a pugixml REQUIRED)
accltl_add_library(import USES accltl_language
                   PRIVATELY nlohmann_json::nlohmann_json ${YAML_CPP_LIBRARY} ${PUGIXML_LIBRARY})
target_include_directories(accltl_import SYSTEM PRIVATE ${YAML_CPP_INCLUDE_DIR} ${PUGIXML_INCLUDE_DIR})

accltl_add_library(report USES accltl_design PRIVATELY nlohmann_json::nlohmann_json)
accltl_add_library(diagram USES accltl_design)
