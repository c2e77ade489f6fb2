#pragma once

#include <map>
#include <string>
#include <vector>

#include <QString>

#include "solver/model/expression/graph.h"

namespace dwindle {

/// A formula as rich text.
struct Typeset {
    QString html;
    /// Roughly how many characters it shows.
    int length = 0;
};

/// Sets a problem's expressions as a book would, with every bracket that a reader needs.
class Typesetter {
public:
    /// The graph must outlive it.
    Typesetter(const ExpressionGraph& graph, const std::vector<std::string>& variableNames);

    /// After about `room` characters, whole terms and arguments give way to "…". What encloses them stays, so
    /// a shortened formula keeps its shape. The work is bounded however large the expression is.
    Typeset expression(NodeId root, int room) const;
    /// Two sides with a sign such as "=" between them.
    Typeset relation(NodeId left, const QString& sign, NodeId right, int room) const;

private:
    struct Name {
        QString html;
        /// Rich text cannot put a subscript inside a superscript.
        QString htmlInExponent;
        int length = 0;
    };
    class Writer;

    const ExpressionGraph& graph_;
    /// The variables, and then the named constants.
    std::vector<Name> names_;
    std::map<NodeId, std::size_t> constantNames_;
};

}  // namespace dwindle
