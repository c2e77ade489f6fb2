#include "ui/files/documents.h"

#include <algorithm>

#include <QCryptographicHash>
#include <QFileInfo>

#include "solver/model/input_error.h"
#include "solver/model/text_decoding.h"
#include "ui/files/built_ins.h"
#include "ui/files/model_files.h"
#include "ui/files/scene_file.h"
#include "ui/files/scene_link.h"
#include "ui/platform/file_access.h"
#include "ui/state/session/blank_start.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

Document documentOf(const std::shared_ptr<const Model>& model) {
    Document document;
    document.scene.setup = withNewProblem({}, model);
    return document;
}

enum class DocumentKind { Scene, Ampl, Nl };

DocumentKind kindOfDocument(const QByteArray& bytes, const QString& path) {
    const QString suffix = QFileInfo(path).suffix().toLower();
    const std::string_view raw(bytes.data(), bytes.size());
    if (suffix == sceneSuffix) {
        return DocumentKind::Scene;
    }
    if (suffix == "nl" || looksLikeNl(raw)) {
        return DocumentKind::Nl;
    }
    const std::string text = decodeTextOfAnySize(raw);
    if (looksLikeNl(text)) {
        return DocumentKind::Nl;
    }
    return QByteArrayView(text).trimmed().startsWith('{') ? DocumentKind::Scene : DocumentKind::Ampl;
}

Document sceneDocument(const QByteArray& bytes, const QString& path) {
    Document document = readSceneOrLesson(
        QByteArray::fromStdString(decodeTextOfAnySize(std::string_view(bytes.data(), bytes.size()))));
    document.noteFile(QFileInfo(path).absoluteFilePath(), digestOf(bytes));
    return document;
}

/// Gives any failure as a UserError that begins with `place`.
template <typename Read>
auto withPlace(const QString& place, Read read) {
    try {
        return read();
    } catch (const InputError& error) {
        throw UserError(place + toQString(error.describe()));
    } catch (const UserError& error) {
        throw UserError(place + error.message());
    }
}

[[noreturn]] void refuseSeveral(const QStringList& names) {
    throw UserError(
        QString("Give one name or file, or an AMPL model with its data files, but not these %1: %2.")
            .arg(QString::number(names.size()), names.join(", ")));
}

/// Data is also handed out as .txt, and then follows its model.
bool mayHoldData(const QString& path) {
    const QFileInfo file(path);
    return isDataFile(path) ||
           (file.exists() && !QStringList{"mod", "run", "nl", sceneSuffix}.contains(file.suffix().toLower()));
}

}  // namespace

Document readDocument(const QByteArray& bytes, const QString& path) {
    return withPlace({}, [&] {
        const DocumentKind kind = kindOfDocument(bytes, path);
        if (kind == DocumentKind::Scene) {
            return sceneDocument(bytes, path);
        }
        const std::string_view raw(bytes.data(), bytes.size());
        return documentOf(readModel(
            QFileInfo(path).completeBaseName(),
            kind == DocumentKind::Nl ? ProblemText(NlFiles{decodeNl(raw)}) : AmplText{decodeText(raw)}));
    });
}

Document openFile(const QString& path) {
    return openFiles({path});
}

QStringList withModelFirst(QStringList paths) {
    const auto rank = [](const QString& path) {
        return isDataFile(path) ? 2 : static_cast<int>(mayHoldData(path));
    };
    std::ranges::stable_sort(paths, {}, rank);
    return paths;
}

Document openFiles(const QStringList& paths) {
    if (paths.isEmpty()) {
        throw UserError("There is no file to open.");
    }
    QStringList data = withModelFirst(paths);
    const QString path = data.takeFirst();
    if (!std::ranges::all_of(data, mayHoldData)) {
        refuseSeveral(paths);
    }
    const QByteArray bytes = readFile(path, largestDocument);
    const DocumentKind kind = withPlace(path + ": ", [&] { return kindOfDocument(bytes, path); });
    if (kind == DocumentKind::Ampl) {
        return documentOf(openAmplModel(path, bytes, data));
    }
    if (!data.isEmpty()) {
        refuseSeveral(paths);
    }
    return kind == DocumentKind::Nl ? documentOf(openNlModel(path, bytes))
                                    : withPlace(path + ": ", [&] { return sceneDocument(bytes, path); });
}

Document openAllNamed(const QStringList& namesOrPaths) {
    return namesOrPaths.size() == 1 ? openNamed(namesOrPaths.constFirst()) : openFiles(namesOrPaths);
}

void checkProblemsAreRead(const Document& document, const QString& name) {
    const auto check = [&](const Scene& scene, const QString& place) {
        const bool isPinned = scene.pinned && !scene.setup.model->error;
        if (const auto& error = (isPinned ? *scene.pinned : scene.setup).model->error) {
            throw UserError((looksLikeLink(name) ? QString("the link") : name) + ": in " + place +
                            (isPinned ? "pinned.problem: " : "problem: ") + toQString(error->describe()));
        }
    };
    if (document.lesson) {
        for (const LessonPlace place : document.lesson->places()) {
            check(document.lesson->at(place).scene, QString("step %1's ").arg(place.step + 1));
        }
    }
    check(document.scene, {});
}

std::vector<Lesson> openCourse() {
    std::vector<Lesson> lessons;
    for (const BuiltInLesson& lesson : builtInLessons()) {
        if (lesson.number) {
            lessons.push_back(openFile(lesson.path).lesson.value_or(Lesson()));
        }
    }
    return lessons;
}

Document openNamed(const QString& nameOrPath) {
    if (const auto model = builtInProblem(nameOrPath)) {
        return documentOf(model);
    }
    for (const BuiltInLesson& lesson : builtInLessons()) {
        if (lesson.name.compare(nameOrPath, Qt::CaseInsensitive) == 0) {
            return openFile(lesson.path);
        }
    }
    if (!QFileInfo::exists(nameOrPath)) {
        if (looksLikeLink(nameOrPath)) {
            return readLink(nameOrPath);
        }
        throw UserError(QString("There is no file, built-in problem or lesson called '%1'. 'dwindle list' "
                                "shows the built-in ones.")
                            .arg(nameOrPath));
    }
    return openFile(nameOrPath);
}

QByteArray digestOf(const QByteArray& bytes) {
    return QCryptographicHash::hash(bytes, QCryptographicHash::Sha256);
}

bool hasChanged(const QString& path, const QByteArray& digest) {
    try {
        return QFileInfo(path).isFile() && digestOf(readFile(path, largestDocument)) != digest;
    } catch (const UserError&) {
        return true;
    }
}

}  // namespace dwindle
