#pragma once

#include "gate/running_gate.h"

namespace stile::gate {

struct Options {
    enum class Job : std::uint8_t { Serve, PrintLine, Help, Version };

    Job job = Job::Serve;
    Settings settings;
};

[[nodiscard]] links::Answer<Options> readOptions(int argc, char** argv);
[[nodiscard]] std::string usage();

/// Reads `HOST:PORT` into the settings.
[[nodiscard]] bool readListenAddress(std::string_view text, ServerSettings& settings);

} // namespace stile::gate
