stile_layer(willow PRIVATE PkgConfig::Sodium)
stile_layer(meadowcap PUBLIC stile_willow PRIVATE PkgConfig::Sodium)
include(picture/layer.cmake)
