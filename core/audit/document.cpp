#include "audit/document.h"

#include "words/sentences.h"

namespace stile {

QString scopeNotice(bool filtered) {
    return filtered ? knownHereNotice() + ' ' + Tr::tr("A filter was set: not all known access is listed.")
                    : knownHereNotice();
}

void writeEach(std::size_t count, const Task& task, const std::function<void(std::size_t)>& write) {
    for (std::size_t i = 0; i < count && !task.cancelled(); ++i) {
        if (i % 500 == 0) {
            task.report(Tr::tr("Writing the report…"), static_cast<double>(i) / static_cast<double>(count));
        }
        write(i);
    }
}

} // namespace stile
