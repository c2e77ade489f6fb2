#include "ui/platform/page_address.h"

namespace dwindle {

QString ownPageAddress() {
    return {};
}

}  // namespace dwindle
