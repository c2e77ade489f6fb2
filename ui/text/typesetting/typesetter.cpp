#include "ui/text/typesetting/typesetter.h"

#include <numbers>

#include <QRegularExpression>
#include <QScopedValueRollback>
#include <QSet>

#include "solver/model/expression/function_names.h"
#include "solver/model/input_limits.h"
#include "ui/text/numbers.h"

namespace dwindle {
namespace {

/// How tightly a piece of a formula holds together, loosest first.
enum class Grip { Condition, Relation, Sum, Quotient, Product, Power, Atom };

struct FormulaPiece {
    QString html;
    Grip grip = Grip::Atom;

    bool isSigned() const { return html.startsWith(u'−'); }
    QString bracketed() const { return '(' + html + ')'; }
    /// As the first operand of what needs this grip, and as a later one, where two signs would meet.
    QString leading(Grip needed) const { return grip < needed ? bracketed() : html; }
    QString following(Grip needed) const { return isSigned() ? bracketed() : leading(needed); }
};

QString inItalics(const QString& text) {
    return "<i>" + text.toHtmlEscaped() + "</i>";
}

QString calledName(Operation operation) {
    switch (operation) {
    case Operation::Sqrt:
        return "√";
    case Operation::Cbrt:
        return "∛";
    case Operation::Sign:
        return "sign";
    case Operation::Not:
        return "not";
    default:
        break;
    }
    const auto* found = std::ranges::find(commonFunctions, operation, &FunctionName::operation);
    return found == commonFunctions.end() ? "?" : toQString(found->name);
}

}  // namespace

class Typesetter::Writer {
public:
    Writer(const Typesetter& typesetter, int room)
        : graph_(typesetter.graph_),
          names_(typesetter.names_),
          constantNames_(typesetter.constantNames_),
          room_(room) {}

    FormulaPiece write(NodeId id);
    int length() const { return length_; }

private:
    bool isFull() const { return length_ >= room_; }
    FormulaPiece number(double value);
    FormulaPiece operation(NodeId id);
    FormulaPiece infix(const Node& node, const QString& sign, Grip grip, Grip needed);
    FormulaPiece power(const FormulaPiece& base, NodeId exponent);
    QString raised(const FormulaPiece& exponent) const;
    FormulaPiece call(const Node& node);
    std::vector<NodeId> chain(NodeId id, Operation one, Operation other);
    FormulaPiece sum(NodeId id);
    FormulaPiece product(NodeId id);

    const ExpressionGraph& graph_;
    const std::vector<Name>& names_;
    const std::map<NodeId, std::size_t>& constantNames_;
    int room_;
    int length_ = 0;
    int depth_ = 0;
    /// A long sum may be shared by many parts, and is not walked again for each.
    int linksLeft_ = limits::operations;
    bool isInExponent_ = false;
};

FormulaPiece Typesetter::Writer::write(NodeId id) {
    constexpr int deepest = 60;
    const Node node = graph_[id];
    const auto named = constantNames_.find(id);
    if (node.operation == Operation::Constant && named == constantNames_.end()) {
        return number(node.number);
    }
    if (operandCount(node.operation) == 0) {
        const Name& name =
            names_[named == constantNames_.end() ? static_cast<std::size_t>(node.variable()) : named->second];
        length_ += name.length;
        return {isInExponent_ ? name.htmlInExponent : name.html};
    }
    ++length_;
    if (length_ > room_ || depth_ >= deepest || linksLeft_ <= 0) {
        return {"…", Grip::Power};
    }
    const QScopedValueRollback deeper(depth_, depth_ + 1);
    return operation(id);
}

FormulaPiece Typesetter::Writer::number(double value) {
    if (value == std::numbers::pi || !std::isfinite(value)) {
        ++length_;
        return {std::isfinite(value) ? "π" : formatNumber(value), value < 0 ? Grip::Product : Grip::Atom};
    }
    const QString exact = formatExact(std::abs(value));
    const QString sign = value < 0 ? "−" : "";
    QString digits = exact.section('e', 0, 0);
    // Cut and marked, since a rounded number would pass for the true one.
    constexpr qsizetype mostDigits = 10;
    if (const qsizetype point = digits.indexOf('.'); point >= 0 && digits.size() > mostDigits) {
        digits = digits.left(std::max(point + 2, mostDigits - 3)) + "…";
    }
    length_ += static_cast<int>(sign.size() + digits.size());
    if (!exact.contains('e')) {
        return {sign + digits, value < 0 ? Grip::Product : Grip::Atom};
    }
    length_ += 4;
    const QString scale = "10" + raised({exact.section('e', 1).replace('-', u'−')});
    return {sign + (digits == "1" ? scale : digits + "·" + scale), Grip::Product};
}

FormulaPiece Typesetter::Writer::operation(NodeId id) {
    const Node node = graph_[id];
    switch (node.operation) {
    case Operation::Add:
    case Operation::Subtract:
        return sum(id);
    case Operation::Multiply:
    case Operation::MultiplyUnlessZero:
        return product(id);
    case Operation::Divide: {
        const QString above = write(node.operands[0]).leading(Grip::Product);
        return {above + '/' + write(node.operands[1]).following(Grip::Power), Grip::Quotient};
    }
    case Operation::Negate: {
        const FormulaPiece operand = write(node.operands[0]);
        return {"−" + operand.following(Grip::Quotient),
                operand.grip == Grip::Quotient ? Grip::Quotient : Grip::Product};
    }
    case Operation::Square:
        return {write(node.operands[0]).leading(Grip::Atom) + raised({"2"}), Grip::Power};
    case Operation::Power:
    case Operation::WholePower:
        return power(write(node.operands[0]), node.operands[1]);
    case Operation::Abs:
        return {'|' + write(node.operands[0]).html + '|'};
    case Operation::Less:
        return infix(node, " &lt; ", Grip::Relation, Grip::Sum);
    case Operation::LessOrEqual:
        return infix(node, " ≤ ", Grip::Relation, Grip::Sum);
    case Operation::Equal:
        return infix(node, " = ", Grip::Relation, Grip::Sum);
    case Operation::And:
        return infix(node, " and ", Grip::Condition, Grip::Relation);
    case Operation::Or:
        return infix(node, " or ", Grip::Condition, Grip::Relation);
    case Operation::Choose: {
        length_ += 16;
        const QString condition = write(node.operands[0]).html;
        const QString then = write(node.operands[1]).html;
        return {"(if " + condition + " then " + then + " else " + write(node.operands[2]).html + ')'};
    }
    default:
        return call(node);
    }
}

FormulaPiece Typesetter::Writer::infix(const Node& node, const QString& sign, Grip grip, Grip needed) {
    length_ += 2;
    const QString left = write(node.operands[0]).leading(needed);
    return {left + sign + write(node.operands[1]).leading(needed), grip};
}

FormulaPiece Typesetter::Writer::power(const FormulaPiece& base, NodeId exponent) {
    const bool wasInExponent = std::exchange(isInExponent_, true);
    const FormulaPiece written = write(exponent);
    isInExponent_ = wasInExponent;
    return {base.leading(Grip::Atom) + raised(written), Grip::Power};
}

QString Typesetter::Writer::raised(const FormulaPiece& exponent) const {
    // Rich text has one level of superscript, in which x to the y² would read as x to the y2.
    return isInExponent_ ? '^' + exponent.following(Grip::Atom) : "<sup>" + exponent.html + "</sup>";
}

FormulaPiece Typesetter::Writer::call(const Node& node) {
    const QString name = calledName(node.operation);
    length_ += static_cast<int>(name.size()) + 1;
    QStringList arguments;
    for (const NodeId operand : node.usedOperands()) {
        arguments << write(operand).html;
    }
    // Not an atom: sin(x)² could be read in two ways.
    return {name + '(' + arguments.join(", ") + ')', Grip::Power};
}

/// The links of a sum or product, first to last. It is as deep as it is long, so this must not recurse.
std::vector<NodeId> Typesetter::Writer::chain(NodeId id, Operation one, Operation other) {
    std::vector<NodeId> links;
    for (Node node = graph_[id]; node.operation == one || node.operation == other; node = graph_[id]) {
        links.push_back(id);
        id = node.operands[0];
    }
    linksLeft_ -= static_cast<int>(links.size());
    std::ranges::reverse(links);
    return links;
}

FormulaPiece Typesetter::Writer::sum(NodeId id) {
    const std::vector<NodeId> links = chain(id, Operation::Add, Operation::Subtract);
    QString html = write(graph_[links.front()].operands[0]).leading(Grip::Sum);
    for (const NodeId link : links) {
        length_ += 2;
        if (isFull() && link != links.back()) {
            return {html + " + …", Grip::Sum};
        }
        const FormulaPiece term = write(graph_[link].operands[1]);
        const bool isAdded = graph_[link].operation == Operation::Add;
        if (isAdded && term.isSigned() && term.grip > Grip::Sum) {
            html += " − " + term.html.mid(1);
        } else {
            html += (isAdded ? " + " : " − ") + term.following(Grip::Quotient);
        }
    }
    return {html, Grip::Sum};
}

FormulaPiece Typesetter::Writer::product(NodeId id) {
    static const QRegularExpression plainNumber("^−?[0-9.]+$");
    static const QRegularExpression takesCoefficient("^(<i>.</i>|[(√])");
    const std::vector<NodeId> links = chain(id, Operation::Multiply, Operation::MultiplyUnlessZero);
    QString html = write(graph_[links.front()].operands[0]).leading(Grip::Product);
    for (const NodeId link : links) {
        if (isFull() && link != links.back()) {
            return {html + "·…", Grip::Product};
        }
        const QString factor = write(graph_[link].operands[1]).following(Grip::Product);
        // Only a coefficient goes without a dot, since xy may be a variable of its own.
        const bool isCoefficient =
            link == links.front() && html.contains(plainNumber) && factor.contains(takesCoefficient);
        html += isCoefficient ? factor : "·" + factor;
    }
    return {html, Grip::Product};
}

Typesetter::Typesetter(const ExpressionGraph& graph, const std::vector<std::string>& variableNames)
    : graph_(graph) {
    static const QRegularExpression indexed(R"(^(?|(\p{L})(0|[1-9][0-9]*)|([^\[]+)\[(.+)\])$)");
    QSet<QString> taken;
    std::vector<std::string> all = variableNames;
    for (const auto& [id, name] : graph.constantNames()) {
        constantNames_[id] = all.size();
        all.push_back(name);
    }
    for (const std::string& written : all) {
        const QString name = toQString(written);
        Name set{inItalics(name), inItalics(name), static_cast<int>(name.size())};
        if (const QRegularExpressionMatch match = indexed.match(name); match.hasMatch()) {
            const QString stem = inItalics(match.captured(1));
            const QString html = stem + "<sub>" + match.captured(2).toHtmlEscaped() + "</sub>";
            // x1 and x[1] may be two variables.
            if (!taken.contains(html)) {
                taken << html;
                set.html = html;
                set.htmlInExponent = variableLabel(written) == name ? set.htmlInExponent
                                                                    : stem + variableLabel(written).mid(1);
            }
        }
        names_.push_back(set);
    }
}

Typeset Typesetter::expression(NodeId root, int room) const {
    Writer writer(*this, room);
    const QString html = writer.write(root).leading(Grip::Sum);
    return {html, writer.length()};
}

Typeset Typesetter::relation(NodeId left, const QString& sign, NodeId right, int room) const {
    // Neither side may crowd the other out.
    const Typeset first = expression(left, room - expression(right, room / 2).length);
    const Typeset second = expression(right, std::max(room / 2, room - first.length));
    return {first.html + ' ' + sign.toHtmlEscaped() + ' ' + second.html, first.length + 3 + second.length};
}

}  // namespace dwindle
