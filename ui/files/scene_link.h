#pragma once

#include "ui/lessons/lesson.h"
#include "ui/platform/file_access.h"

namespace dwindle {

/// The format of what follows the # of a link, and the newest that this program reads. See docs/files.md.
inline constexpr int linkFormatVersion = 1;

/// Without the #. Of a lesson it holds the name and place, if that is built in. Throws UserError where the
/// scene is too large for a link.
QString linkFragment(const Document& document);
inline QString linkFragment(const Scene& scene) {
    return linkFragment(Document{scene, {}, {}});
}

/// As people type one: perhaps with no scheme, and with some scene's # still on it. Empty if it is none.
QString pageAddressIn(QString typed);

/// Whether pasted text is a link with a fragment, or such a fragment alone with its #.
bool looksLikeLink(const QString& text);

class BadLink : public UserError {
public:
    using UserError::UserError;
};

/// Reads a whole link, or what follows its #. Throws BadLink.
Document readLink(const QString& linkOrFragment);

}  // namespace dwindle
