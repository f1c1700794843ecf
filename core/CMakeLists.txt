stile_layer(willow PRIVATE PkgConfig::Sodium)
stile_layer(meadowcap PUBLIC stile_willow PRIVATE PkgConfig::Sodium)
stile_layer(words PUBLIC stile_meadowcap Qt6::Core PRIVATE ICU::uc ICU::i18n PkgConfig::Sodium)
stile_layer(platform PUBLIC stile_words PRIVATE Qt6::DBus)
stile_layer(keys PUBLIC stile_words PRIVATE stile_platform PkgConfig::Sodium Qt6Keychain::Qt6Keychain Threads::Threads)
stile_layer(home PUBLIC stile_words PRIVATE stile_platform PkgConfig::Sodium SQLite::SQLite3)
include(picture/layer.cmake)
stile_layer(exchange PUBLIC stile_words PRIVATE stile_keys stile_picture stile_platform Qt6::Svg PkgConfig::Sodium
            PRECOMPILE <QtCore/QtCore>)
stile_layer(audit PUBLIC stile_home Qt6::Gui PRIVATE Qt6::Svg PRECOMPILE <QtCore/QtCore>)
stile_layer(actions PUBLIC stile_audit stile_exchange stile_keys PRIVATE stile_platform Threads::Threads
            PRECOMPILE <QtCore/QtCore>)
