#include "ui/platform/page_address.h"

#include "ui/platform/browser/script.h"

namespace dwindle {

QString ownPageAddress() {
    const QString address = textFrom(Script::global("location")["href"]).section('#', 0, 0);
    return address.startsWith("http") ? address : QString();
}

}  // namespace dwindle
