#include "ui/window/help_dialogs.h"

#include <QCoreApplication>
#include <QDialog>
#include <QTextBrowser>
#include <QVBoxLayout>

#include "ui/panels/narrow.h"
#include "ui/platform/dialogs.h"
#include "ui/text/numbers.h"
#include "ui/text/terms.h"

namespace dwindle {
namespace {

QString helpRow(const QString& term, const QString& meaning) {
    return QString("<tr><td width='30%'><b>%1</b></td><td>%2</td></tr>").arg(term, meaning.toHtmlEscaped());
}

QString helpSection(const QString& heading, const QString& rows) {
    return rows.isEmpty()
               ? QString()
               : QString("<h3>%1</h3><table width='100%' cellpadding='2'>%2</table>").arg(heading, rows);
}

QString shortcutRows(const QMenu& menu, const QString& prefix = {}) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        const QString text = action->text().remove('&').remove(u'…');
        QStringList keys;
        for (const QKeySequence& key : action->shortcuts()) {
            keys << key.toString(QKeySequence::NativeText).toHtmlEscaped();
        }
        if (const QMenu* inner = action->menu()) {
            rows += shortcutRows(*inner, text + ": ");
        } else if (!keys.isEmpty()) {
            rows += helpRow(keys.mid(0, 2).join(", "), prefix + text);
        }
    }
    return rows;
}

void showPage(QWidget* parent, const QString& title, const QString& html) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    dialog->setFont(parent->font());
    auto* page = new QTextBrowser;
    page->setAccessibleName(title);
    page->setHtml(html);
    (new QVBoxLayout(dialog))->addWidget(page);
    dialog->resize(qRound(0.55 * parent->width()), qRound(0.85 * parent->height()));
    fitIntoNarrowWindow(*dialog);
    dialog->show();
}

}  // namespace

void showShortcuts(const QMenuBar& menus, QWidget* parent) {
    QString html;
    for (const QAction* title : menus.actions()) {
        html += helpSection(title->text().remove('&'), shortcutRows(*title->menu()));
    }
    html +=
        helpSection(QObject::tr("Mouse"),
                    helpRow(QObject::tr("Drag, wheel"),
                            QObject::tr("Pan and zoom a plot. Along the line, hold Shift to pan")) +
                        helpRow(QObject::tr("Double-click"), QObject::tr("Fit the plot")) +
                        helpRow(QObject::tr("Click a point or row"), QObject::tr("Go there")) +
                        helpRow(QObject::tr("Drag the diamond"), QObject::tr("Move the start")) +
                        helpRow(QObject::tr("Drag the trial"),
                                QObject::tr("Try any step length. So do the α slider and the dot on μ(α)")) +
                        helpRow(QObject::tr("Right-click"), QObject::tr("Copy or save the plot")));
    showPage(parent, QObject::tr("Keys and mouse"), html);
}

void showGlossary(const Problem& problem, const Options& options, QWidget* parent) {
    QString terms;
    for (const GlossaryEntry& entry : glossary(problem, options)) {
        terms += helpRow(entry.term, entry.meaning);
    }
    QString parameters;
    for (const ParameterInfo& parameter : parameterTable()) {
        if (acts(parameter.id, options)) {
            parameters += helpRow(richSymbol(parameter), toQString(parameter.help) + '.');
        }
    }
    showPage(parent, QObject::tr("Glossary"),
             helpSection(QObject::tr("Terms"), terms) + helpSection(QObject::tr("Parameters"), parameters));
}

void showAbout(QWidget* parent) {
    showCredits(
        parent, QObject::tr("About Dwindle"),
        QObject::tr("<h3>Dwindle %1</h3><p>Steps the dwindling filter line search of Pei, Kong and Dong "
                    "(Mathematica Applicata, 2021, no. 3), one trial point at a time.</p>"
                    "<p>Free software under the GNU GPL, version 3 or later. Built with Qt, QCustomPlot and "
                    "Eigen.</p>")
            .arg(QCoreApplication::applicationVersion()));
}

}  // namespace dwindle
