#include "app/browser/tab_memory.h"

#include <QJsonDocument>
#include <QJsonObject>

#include "ui/files/json_field.h"
#include "ui/files/scene_file.h"
#include "ui/lessons/lesson_panel.h"
#include "ui/platform/browser/script.h"
#include "ui/platform/file_access.h"
#include "ui/window/main_window.h"

namespace dwindle {
namespace {

Script tabStore() {
    return browserScript()["tabStore"];
}

/// Unlike a shelf, it also has what is not worth a question: moved sliders, and the place in a lesson.
QByteArray memoryOf(const MainWindow& window) {
    const UnsavedWork work = window.presentWork();
    QJsonObject json{{"work", QString::fromUtf8(writeUnsavedWork(work))}};
    if (const auto* panel = window.findChild<LessonPanel*>(); panel->lesson() && !work.lesson) {
        json["lesson"] = QJsonObject{{"text", QString::fromUtf8(writeLesson(*panel->lesson()))},
                                     {"path", panel->lesson()->path},
                                     {"step", panel->place().step},
                                     {"answer", panel->place().isAnswer}};
    }
    return QJsonDocument(json).toJson(QJsonDocument::Compact);
}

/// Throws UserError, before it has changed anything.
void recall(MainWindow& window, const JsonField& memory) {
    UnsavedWork work = readUnsavedWork(memory.at("work").toText().toUtf8());
    std::optional<Lesson>& lesson = work.document.lesson;
    LessonPlace place;
    if (const auto kept = memory.find("lesson")) {
        lesson = readSceneOrLesson(kept->at("text").toText().toUtf8()).lesson;
        place = {kept->at("step").toIndex(), kept->at("answer").toBool()};
        if (!lesson || place.step >= std::ssize(lesson->steps)) {
            kept->refuse("the lesson has no such step.");
        }
        lesson->path = kept->at("path").toText();
    }
    window.restore(work);
    if (lesson) {
        window.findChild<LessonPanel*>()->showPlace(place);
    }
}

QString fragmentOfAddress() {
    return textFrom(Script::global("location")["hash"]).mid(1);
}

bool openLinkInAddress(MainWindow& window) {
    const QString fragment = fragmentOfAddress();
    tabStore().call<void>("set", Script("link"), toScript(fragment));
    if (!fragment.isEmpty()) {
        window.keeper().openLink(fragment);
    }
    return !fragment.isEmpty();
}

void remember(MainWindow& window) {
    window.prepareToBeStopped();
    try {
        if (tabStore().call<bool>("set", Script("memory"), toScript(QString::fromUtf8(memoryOf(window))))) {
            return;
        }
    } catch (const UserError&) {  // The shelf has had the same trouble, and has told the user.
    }
    // An older memory would take the place of the newer work on the shelf.
    tabStore().call<void>("remove", Script("memory"));
}

}  // namespace

bool resumeTab(MainWindow& window) {
    listenToPage("leaving", [&window](const Script&) {
        remember(window);
        return Script::undefined();
    });
    const QString memory = textFrom(tabStore().call<Script>("get", Script("memory")));
    // Taken out, so that after a crash it is the shelf that is offered, and not this, which is older.
    tabStore().call<void>("remove", Script("memory"));
    if (memory.isEmpty()) {
        return false;
    }
    try {
        recall(window, JsonField::parse(memory.toUtf8()));
    } catch (const UserError&) {
        // Whatever was unsaved is also on a shelf, whose offer says what is wrong with it.
        return false;
    }
    window.prepareToBeStopped();
    browserScript()["shelves"].call<void>("clearOwnEarlier");
    return true;
}

bool followLinks(MainWindow& window, bool hasResumed) {
    listenToPage("link", [&window](const Script&) { return Script(openLinkInAddress(window)); });
    const bool isOld =
        hasResumed && fragmentOfAddress() == textFrom(tabStore().call<Script>("get", Script("link")));
    return !isOld && openLinkInAddress(window);
}

}  // namespace dwindle
