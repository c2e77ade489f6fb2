#pragma once

#include <QStringList>

#include "ui/platform/file_access.h"
#include "ui/state/session/setup.h"

namespace dwindle {

/// A model declares what it never gives.
class LacksData : public UserError {
public:
    LacksData(const QString& message, QString model, QStringList beside)
        : UserError(message), model_(std::move(model)), beside_(std::move(beside)) {}

    const QString& modelPath() const { return model_; }
    /// The data files in the model's folder that are likeliest to be meant.
    const QStringList& dataBeside() const { return beside_; }

private:
    QString model_;
    QStringList beside_;
};

bool isDataFile(const QString& path);

/// A model or a script, with the files that it names and with these data files. It may name only those in
/// or below its own folder. Throws UserError, which names the file at fault.
std::shared_ptr<const Model> openAmplModel(const QString& path, const QByteArray& bytes,
                                           const QStringList& dataPaths);

/// With the .row and .col files beside it. Throws UserError, which names the file at fault.
std::shared_ptr<const Model> openNlModel(const QString& path, const QByteArray& bytes);

}  // namespace dwindle
