#pragma once

namespace dwindle {

class MainWindow;

/// Goes on from where this tab was before a reload, and sees to it that the next reload can.
/// Gives false in a new tab.
bool resumeTab(MainWindow& window);

/// Opens the link in the page's address, now and whenever it changes. After a reload it is not opened again,
/// as the tab has resumed from something later. Gives whether one is being opened.
bool followLinks(MainWindow& window, bool hasResumed);

}  // namespace dwindle
