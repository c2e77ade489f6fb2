#pragma once

namespace dwindle {

/// Makes DejaVu Sans the program's font where the program carries it: on Windows and in a browser, whose own
/// fonts may lack its Greek letters and subscripts, or be out of reach.
void installOwnFonts();

}  // namespace dwindle
