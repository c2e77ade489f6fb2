#include "tests/bench/figures.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace dwindle::bench {

std::string asTable(const Figures& figures) {
    QString table = "The Ipopt that is linked is " DWINDLE_IPOPT_VERSION ".\n";
    for (const Figure& figure : figures) {
        table += QString("%1 %2\n")
                     .arg(QString::fromStdString(figure.description), -80)
                     .arg(figure.value, 9, 'g', 4);
    }
    return table.toStdString();
}

std::string asJson(const Figures& figures) {
    QJsonObject object{{"ipopt_version", DWINDLE_IPOPT_VERSION}};
    for (const Figure& figure : figures) {
        object.insert(QString::fromStdString(figure.name), figure.value);
    }
    return QJsonDocument(object).toJson().toStdString();
}

}  // namespace dwindle::bench
