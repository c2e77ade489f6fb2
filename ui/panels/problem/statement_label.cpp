#include "ui/panels/problem/statement_label.h"

#include <QEvent>
#include <QTextDocument>

#include "ui/text/typesetting/statement.h"

namespace dwindle {

StatementLabel::StatementLabel(const Session& session) {
    setAccessibleName(tr("Problem statement"));
    setTextFormat(Qt::RichText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    connect(&session, &Session::sceneChanged, this, &StatementLabel::showScene);
    showScene(session.scene());
}

void StatementLabel::showScene(const Scene& scene) {
    if (std::exchange(model_, scene.setup.model) != scene.setup.model) {
        setToolTip(model_->error ? QString() : statementPage(model_->problem));
        typeset();
    }
}

void StatementLabel::resizeEvent(QResizeEvent* /*event*/) {
    typeset();
}

void StatementLabel::changeEvent(QEvent* event) {
    QLabel::changeEvent(event);
    if (event->type() == QEvent::FontChange) {
        typeset();
    }
}

void StatementLabel::typeset() {
    if (model_->error) {
        setText(tr("The problem's text cannot be read."));
        return;
    }
    QTextDocument ruler;
    ruler.setDefaultFont(font());
    ruler.setDocumentMargin(0);
    // Bisects for the fullest line that fits.
    QString best = statementLine(model_->problem, 0);
    for (int fitting = 0, tooLong = 512; tooLong - fitting > 2;) {
        const int room = (fitting + tooLong) / 2;
        const QString line = statementLine(model_->problem, room);
        ruler.setHtml(line);
        if (ruler.idealWidth() <= width()) {
            fitting = room;
            best = line;
        } else {
            tooLong = room;
        }
    }
    setText(best);
}

}  // namespace dwindle
