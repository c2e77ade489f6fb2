#pragma once

#include <QAction>
#include <QBoxLayout>
#include <QFrame>
#include <QLabel>

#include "ui/files/built_ins.h"
#include "ui/lessons/lesson.h"
#include "ui/state/session/session.h"

namespace dwindle {

/// The text of a lesson's step, and the way to the others.
class LessonPanel : public QFrame {
    Q_OBJECT

public:
    /// In the hall it offers `showTab`, at each step that has chosen a tab.
    LessonPanel(const Session& session, QAction* showTab);

    /// Hidden without a lesson.
    void setLesson(const std::optional<Lesson>& lesson, LessonPlace place = {});
    void showPlace(LessonPlace place);
    void closeLesson();
    const std::optional<Lesson>& lesson() const { return lesson_; }
    LessonPlace place() const { return place_; }

    /// Forward or back by one: a page, an answer, a step, and then a lesson of the course.
    void turn(int by);

    /// With a type of its own it is a banner of a few lines, on which a longer step is read in pages.
    void setBanner(const std::optional<QFont>& type, bool hasWholeWidth);

    /// Back, next, return to the picture, and close.
    QList<QAction*> stepActions() const { return {back_, next_, return_, close_}; }

signals:
    void placeWanted(dwindle::LessonPlace place);
    /// `atEnd` when it is entered backwards.
    void lessonWanted(const dwindle::BuiltInLesson& lesson, bool atEnd);
    void lessonChanged();
    void passageShown(const dwindle::Passage& passage);
    void closed();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// Room for the longest step, so that what lies below does not jump from step to step.
    void reserveRoom();
    int heightOf(const QString& text) const;
    QString formulasOf(const Passage& passage) const;
    int heightOfFormulas(const Passage& passage) const;
    QStringList pagesOf(const Passage& passage, bool isAnswer) const;
    std::optional<LessonPlace> placeBeside(int by) const;
    void showPage(int page);
    /// The title, or else that the picture is no longer the one that the text speaks of.
    void showHeading();

    const Session& session_;
    std::optional<Lesson> lesson_;
    LessonPlace place_;
    QStringList pages_;
    int page_ = 0;
    bool isBanner_ = false;
    bool isWide_ = false;
    QBoxLayout* heading_;
    QWidget* tabButton_;
    QLabel* title_;
    QWidget* body_;
    QLabel* text_;
    QLabel* formulas_;
    QLabel* position_;
    QAction* back_;
    QAction* next_;
    QAction* return_;
    QAction* close_;
    QWidget* nextButton_;
};

}  // namespace dwindle
