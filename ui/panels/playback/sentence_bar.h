#pragma once

#include <QToolButton>

#include "ui/panels/moment_panel.h"
#include "ui/plots/sentence_painter.h"

namespace dwindle {

/// The one sentence on what is happening. In Predict mode it also takes the class's guess.
/// Its type never shrinks: it keeps room for a long sentence, and words a longer one briefly.
class SentenceBar : public MomentPanel {
    Q_OBJECT

public:
    explicit SentenceBar(Session& session);

    /// Reveals the verdict that is being held back, and keeps the score.
    void guess(bool accepted);
    /// Puts a button beside the sentence, which makes way for it whenever it is not hidden.
    void addButton(QWidget* button);
    void setType(const QFont& sentence, const QFont& buttons);
    /// In the hall and on a phone it keeps less room, and leaves the rest to the plots.
    void setTerse(bool on);
    const Sentence& shown() const { return shown_; }
    /// Where the sentence is painted.
    QRect sentenceBox() const;

protected:
    void refresh(const Moment& moment) override;
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    QString hint(Wording wording) const;
    void chooseWords();

    Moment moment_;
    Sentence shown_;
    QWidget* buttons_;
    QWidget* guessButtons_;
    /// The most that this problem has needed at this width. It only grows, so the plots hold still.
    int tallest_ = 0;
    bool isTerse_ = false;
    bool isSolving_ = false;
    /// Of the guess just made, until the next moment.
    std::optional<bool> wasRight_;
    int guesses_ = 0;
    int rightGuesses_ = 0;
};

}  // namespace dwindle
