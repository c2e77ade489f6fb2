#pragma once

#include <QString>

namespace dwindle {

/// The address of the page that the program runs in, without its #. Empty on the desktop, and for a page
/// that was opened from disk, whose address is of no use to anyone else.
QString ownPageAddress();

}  // namespace dwindle
