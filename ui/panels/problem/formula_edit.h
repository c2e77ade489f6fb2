#pragma once

#include <functional>

#include <QPlainTextEdit>

#include "solver/model/input_error.h"
#include "ui/drawing/touch.h"

namespace dwindle {

/// A box for formulas, which can mark the place of an error.
class FormulaEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    FormulaEdit(const QString& name, const QString& example);

    std::string text() const { return toPlainText().toStdString(); }
    /// Without a signal, and without moving the caret if nothing changes.
    void setText(const std::string& text);
    /// As if it had been typed over, so that Undo brings back what was there.
    void typeOver(const std::string& text);
    /// It sees what is pasted or dropped first, and returns whether it has dealt with it.
    void setPasteHandler(std::function<bool(const QString&)> handler) { pasteHandler_ = std::move(handler); }
    void markError(const Place& place);
    void clearMark() { setExtraSelections({}); }

signals:
    void focusLost();

protected:
    void changeEvent(QEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;
    /// A dropped file is the window's to open, not text to insert.
    bool canInsertFromMimeData(const QMimeData* source) const override;
    QSize minimumSizeHint() const override {
        return {60, std::max(2 * fontMetrics().height(), touchTarget(*this))};
    }
    void insertFromMimeData(const QMimeData* source) override;

private:
    std::function<bool(const QString&)> pasteHandler_;
};

}  // namespace dwindle
