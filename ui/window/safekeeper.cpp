#include "ui/window/safekeeper.h"

#include <QLocale>

#include "ui/platform/dialogs.h"
#include "ui/platform/file_access.h"

namespace dwindle {
namespace {

QString listOfWork(const UnsavedWork& work) {
    QStringList lines;
    if (work.isSceneUnsaved) {
        lines << QObject::tr("• the scene of “%1”").arg(work.document.scene.setup.model->name);
    }
    if (work.typing) {
        lines << QObject::tr("• unfinished text in the problem editor");
    }
    if (const std::optional<Lesson>& lesson = work.lesson) {
        lines << (lesson->title.isEmpty() ? QObject::tr("• a lesson with no title yet")
                                          : QObject::tr("• the lesson “%1”").arg(lesson->title));
    }
    return lines.join('\n');
}

struct WorkOffer {
    Question question;
    /// Empty if it cannot be read.
    std::optional<UnsavedWork> work{};
};

WorkOffer offerOf(const Shelf& shelf, std::size_t olderCount) {
    const QString title = QObject::tr("Unsaved work");
    const QString left = QObject::tr("Dwindle was stopped with unsaved work, last changed on %1")
                             .arg(QLocale::c().toString(shelf.lastChanged(), "d MMMM 'at' HH:mm"));
    const QString more = olderCount > 0
                             ? QObject::tr("\n\nOlder work is kept too. Each new window offers the next.")
                             : QString();
    try {
        const UnsavedWork work = readUnsavedWork(shelf.contents());
        return {{title,
                 left + ":\n\n" + listOfWork(work) + more,
                 {Answer::Restore, Answer::Discard, Answer::Later}},
                work};
    } catch (const UserError& error) {
        return {{title,
                 left + QObject::tr(", which cannot be read.\n\n") + error.message(),
                 {Answer::Later, Answer::Discard}}};
    }
}

}  // namespace

Safekeeper::Safekeeper(const Storage& storage, std::function<UnsavedWork()> presentWork, QWidget* window)
    : QObject(window),
      storage_(storage),
      presentWork_(std::move(presentWork)),
      window_(window),
      shelf_(storage.newShelf()) {
    delay_.setSingleShot(true);
    delay_.setInterval(500);
    connect(&delay_, &QTimer::timeout, this, &Safekeeper::keep);
}

void Safekeeper::noteChange() {
    // It does not wait for a pause, which steady typing may never make.
    if (shelf_ && !delay_.isActive()) {
        delay_.start();
    }
}

void Safekeeper::dismiss() {
    delay_.stop();
    if (const std::unique_ptr<Shelf> shelf = std::move(shelf_)) {
        shelf->clear();
    }
}

void Safekeeper::keep() {
    if (!shelf_) {
        return;
    }
    const UnsavedWork work = presentWork_();
    if (work.isEmpty()) {
        shelf_->clear();
        kept_.clear();
        return;
    }
    try {
        if (const QByteArray bytes = writeUnsavedWork(work); bytes != kept_) {
            shelf_->put(bytes);
            kept_ = bytes;
        }
    } catch (const UserError& error) {
        if (!std::exchange(hasWarned_, true)) {
            showError(window_,
                      tr("No copy of your unsaved work can be kept, so save it often. ") + error.message());
        }
    }
}

Task<> Safekeeper::offerAbandoned(std::function<void(const UnsavedWork&)> restore) {
    std::vector<std::unique_ptr<Shelf>> shelves = storage_.abandonedShelves();
    for (std::size_t i = 0; i < shelves.size(); ++i) {
        const WorkOffer offer = offerOf(*shelves[i], shelves.size() - i - 1);
        const Answer answer = co_await ask(window_, offer.question);
        if (answer == Answer::Discard) {
            shelves[i]->clear();
        } else if (offer.work) {
            if (answer == Answer::Restore) {
                // Its shelf becomes this window's, so the work is at no moment without a copy.
                dismiss();
                shelf_ = std::move(shelves[i]);
                kept_.clear();
                restore(*offer.work);
            }
            break;
        }
    }
}

}  // namespace dwindle
