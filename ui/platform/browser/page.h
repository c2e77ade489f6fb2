#pragma once

class QWidget;

namespace dwindle {

/// Shows the window as the whole page, which then gives it the keys, and what is pasted or dropped.
void fillPage(QWidget& window);

/// Lets tests ask the page what the program shows, as all that they can see of it is a canvas.
void answerInspections();

}  // namespace dwindle
