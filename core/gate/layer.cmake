# The link protocol and the server. Neither uses Qt.
find_package(Boost 1.81 REQUIRED CONFIG)
find_package(CURL 7.85 REQUIRED)
find_package(OpenSSL 3 REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED)

stile_layer(links PUBLIC stile_meadowcap PRIVATE CURL::libcurl PkgConfig::Sodium)
stile_layer(gate PUBLIC stile_links
            PRIVATE Boost::headers nlohmann_json::nlohmann_json OpenSSL::SSL PkgConfig::Sodium SQLite::SQLite3
                    Threads::Threads)
# These two are slow to compile and seldom change.
set_source_files_properties(gate/server.cpp gate/etcd_store.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON
                            COMPILE_OPTIONS "${STILE_QUICK_BUILD}")
