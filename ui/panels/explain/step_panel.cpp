#include "ui/panels/explain/step_panel.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QLayout>

#include "ui/panels/controls.h"
#include "ui/state/geometry/step_system.h"
#include "ui/state/session/step_traits.h"
#include "ui/text/numbers.h"
#include "ui/text/row_names.h"
#include "ui/text/rules/step_words.h"
#include "ui/text/typesetting/matrices.h"

namespace dwindle {

namespace {

constexpr int mostVariablesByHand = 6;
constexpr int mostUnknownsByHand = 12;

std::optional<StepSystem> systemByHand(const Moment& moment) {
    if (!moment.solution || moment.problem().variableCount() > mostVariablesByHand) {
        return std::nullopt;
    }
    std::optional<StepSystem> system = stepSystemAt(moment);
    return system && system->right().size() <= mostUnknownsByHand ? system : std::nullopt;
}

MathWord letter(const QString& name) {
    return {"<i>" + name + "</i>", name};
}

MathWord minus(const MathWord& word) {
    return {"−" + word.html, "-" + word.latex};
}

std::vector<MatrixLine> givenLines(const StepSystem& system, const Vector& x) {
    const MathWord equals{"=", "="};
    std::vector<MatrixLine> lines{{letter("x"), equals, Matrix(x)}, {letter("g"), equals, Matrix(system.g)}};
    if (system.c.size() > 0) {
        lines.push_back({letter("c"), equals, Matrix(system.c)});
        lines.push_back({letter("A"), equals, system.A});
    }
    lines.push_back({letter("H"), equals, system.H});
    return lines;
}

std::vector<MatrixLine> solvingLines(const StepSystem& system) {
    using Grid = std::vector<std::vector<MathWord>>;
    const MathWord equals{"=", "="};
    if (system.c.size() == 0) {
        return {{letter("H"), letter("p"), equals, minus(letter("g"))},
                {letter("p"), equals, Matrix(system.p)}};
    }
    const Grid blocks{{letter("H"), minus(letter("A"))}, {{"<i>A</i>ᵀ", "A^T"}, {"0", "0"}}};
    const Grid unknowns{{letter("p")}, {letter("y")}};
    return {{blocks, unknowns, equals, Grid{{minus(letter("g"))}, {minus(letter("c"))}}},
            {system.left(), unknowns, equals, Matrix(system.right())},
            {letter("p"), equals, Matrix(system.p)},
            {letter("y"), equals, Matrix(system.y)}};
}

QStringList notesOn(const StepSystem& system, const Moment& moment) {
    const Problem& problem = moment.problem();
    const Iteration& iteration = *moment.iteration();
    QStringList notes = stepWordsFor(moment.options()).describeModel(moment);
    QStringList held;
    const ConstraintRows rows(problem);
    for (const int row : system.rows) {
        held << nameOfRow(problem, rows, row);
    }
    if (const auto sides = system.c.size() - held.size(); sides > 0) {
        held << formatCount(static_cast<int>(sides), "side") + StepPanel::tr(" of the box");
    }
    if ((problem.hasInequalities() && stepTraitsOf(moment.options()).hasActiveSet) || iteration.firstRadius) {
        notes << (held.isEmpty()
                      ? StepPanel::tr("No constraint is active in the step.")
                      : StepPanel::tr("c holds what is active in the step%1: %2.")
                            .arg(problem.hasInequalities() ? StepPanel::tr(", with an inequality as c ≥ 0")
                                                           : QString(),
                                 held.join("; ")));
    }
    if (iteration.firstRadius) {
        notes << StepPanel::tr("This is the step in the first box, Δ = %1.")
                     .arg(formatNumber(*iteration.firstRadius, 3));
    }

    if (!system.isSolved) {
        notes << StepPanel::tr("This system has no accurate solution, so p and y only come near.");
    }
    return notes;
}

}  // namespace

StepPanel::StepPanel(Session& session)
    : TextPanel(session, tr("The step's numbers")),
      copy_(newButton(tr("Copy as LaTeX"), tr("Put these matrices on the clipboard, as LaTeX"))) {
    layout()->setSpacing(0);
    layout()->addWidget(copy_);
    connect(copy_, &QToolButton::clicked, this,
            [&session] { QGuiApplication::clipboard()->setText(latex(session.moment())); });
}

QString StepPanel::write(const Moment& moment, const Look& look) const {
    copy_->setEnabled(systemByHand(moment).has_value());
    return describe(moment, look);
}

QString StepPanel::describe(const Moment& moment, const Look& look) {
    const std::optional<StepSystem> system = systemByHand(moment);
    if (!system) {
        return "<p>" +
               (moment.hasStep()
                    ? tr("The matrices are shown for up to %1 variables, and %2 unknowns in all.")
                          .arg(mostVariablesByHand)
                          .arg(mostUnknownsByHand)
                    : tr("No step is computed here.")) +
               "</p>";
    }
    // Each row of floats stands in a cell of its own, which is the only way to end one.
    return QString(
               "<table width='100%'><tr><td>%1</td></tr><tr><td>%2</td></tr><tr><td "
               "style='color:%3'>%4</td></tr></table>")
        .arg(matricesAsHtml(givenLines(*system, moment.x()), look.ink),
             matricesAsHtml(solvingLines(*system), look.ink), look.faint.name(),
             notesOn(*system, moment).join(' ').toHtmlEscaped());
}

QString StepPanel::latex(const Moment& moment) {
    const std::optional<StepSystem> system = systemByHand(moment);
    return system ? matricesAsLatex(givenLines(*system, moment.x())) + matricesAsLatex(solvingLines(*system))
                  : QString();
}

}  // namespace dwindle
