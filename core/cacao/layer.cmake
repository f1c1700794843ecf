pkg_check_modules(Botan REQUIRED IMPORTED_TARGET botan-2>=2.19)
pkg_check_modules(Secp256k1 REQUIRED IMPORTED_TARGET libsecp256k1>=0.2)

stile_layer(cacao PUBLIC stile_words PRIVATE PkgConfig::Botan PkgConfig::Secp256k1 PkgConfig::Sodium)
