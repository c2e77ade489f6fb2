#include "solver/model/nl/segments.h"

#include <map>
#include <string>
#include <string_view>
#include <utility>

#include "solver/model/nl/expression_reader.h"
#include "solver/model/text/unicode.h"

namespace dwindle::nl {
namespace {

/// The two parts of each objective, or of each constraint, by its index.
struct FunctionParts {
    std::string_view kind;
    long long count = 0;
    std::map<int, NodeId> nonlinear{};
    std::map<int, std::vector<NodeId>> linear{};
    long long linearEntries = 0;
};

class SegmentReader {
public:
    SegmentReader(Fields& fields, const Header& header) : fields_(fields), header_(header) {}

    Contents read();

private:
    void readSegment(char key);
    template <typename Given>
    int readNewIndex(const FunctionParts& functions, const Given& given);
    void readObjective();
    void readLinearPart(FunctionParts& functions);
    void readRanges(std::vector<Range>& ranges, int count);
    Range readRange();
    void readStart();
    void readMultipliers();
    void skipColumnCounts();
    void skipSuffix();
    void refuseFunction();
    void require(bool isThere, const std::string& what) const;
    NodeId whole(const FunctionParts& functions, int index);

    Fields& fields_;
    const Header& header_;
    Contents contents_;
    ExpressionReader expressions_{fields_, header_, contents_.graph};
    FunctionParts objectives_{"objective", header_.objectives};
    FunctionParts constraints_{"constraint", header_.constraints};
};

Contents SegmentReader::read() {
    contents_.start.resize(header_.variables);
    while (!fields_.atEnd()) {
        readSegment(fields_.key());
    }
    for (int i = 0; i < header_.constraints; ++i) {
        contents_.bodies.push_back(whole(constraints_, i));
    }
    contents_.objective = header_.objectives > 0 ? whole(objectives_, 0) : contents_.graph.constant(0);
    require(std::ssize(contents_.ranges) == header_.constraints, "the limits of the constraints (r)");
    require(std::ssize(contents_.bounds) == header_.variables, "the bounds of the variables (b)");
    require(constraints_.linearEntries >= header_.jacobianEntries, "linear terms of the constraints (J)");
    require(objectives_.linearEntries >= header_.gradientEntries, "linear terms of the objective (G)");
    return std::move(contents_);
}

void SegmentReader::readSegment(char key) {
    switch (key) {
    case 'C': {
        const int index = readNewIndex(constraints_, constraints_.nonlinear);
        constraints_.nonlinear[index] = expressions_.read();
        return;
    }
    // clang-format off
    case 'O': return readObjective();
    case 'V': return expressions_.readDefinedVariable();
    case 'J': return readLinearPart(constraints_);
    case 'G': return readLinearPart(objectives_);
    case 'r': return readRanges(contents_.ranges, header_.constraints);
    case 'b': return readRanges(contents_.bounds, header_.variables);
    case 'x': return readStart();
    case 'd': return readMultipliers();
    case 'k': return skipColumnCounts();
    case 'S': return skipSuffix();
    case 'F': return refuseFunction();
    case 'L': refuseLogicalConstraints(fields_);
    // clang-format on
    default:
        fields_.fail("Expected a segment, such as C, O or b, but found " + quote({&key, 1}) + ".");
    }
}

template <typename Given>
int SegmentReader::readNewIndex(const FunctionParts& functions, const Given& given) {
    const int index = fields_.index(functions.count, functions.kind);
    if (given.contains(index)) {
        fields_.fail("This part of " + std::string(functions.kind) + " " + std::to_string(index) +
                     " is given twice.");
    }
    return index;
}

void SegmentReader::readObjective() {
    const int index = readNewIndex(objectives_, objectives_.nonlinear);
    const long long sense = fields_.integer();
    if (sense != 0 && sense != 1) {
        fields_.fail("An objective is marked 0 to minimise it, or 1 to maximise it.");
    }
    contents_.maximised = index == 0 ? sense == 1 : contents_.maximised;
    objectives_.nonlinear[index] = expressions_.read();
}

void SegmentReader::readLinearPart(FunctionParts& functions) {
    const int index = readNewIndex(functions, functions.linear);
    const int count = fields_.count();
    functions.linearEntries += count;
    functions.linear[index] = expressions_.readLinear(count);
}

void SegmentReader::readRanges(std::vector<Range>& ranges, int count) {
    if (!ranges.empty()) {
        fields_.fail("This segment is given twice.");
    }
    for (int i = 0; i < count; ++i) {
        const Range& range = ranges.emplace_back(readRange());
        if (range.lower == Range().upper || range.upper == Range().lower) {
            fields_.fail("No value can meet this infinite limit: look at its sign.");
        }
    }
}

Range SegmentReader::readRange() {
    switch (const char kind = fields_.key()) {
    case '0': {
        const double lower = fields_.limit();
        return {lower, fields_.limit()};
    }
    case '1':
        return {.upper = fields_.limit()};
    case '2':
        return {.lower = fields_.limit()};
    case '3':
        return {};
    case '4': {
        const double value = fields_.number();
        return {value, value};
    }
    case '5':
        refuseComplementarity(fields_);
    default:
        fields_.fail("Expected a kind of limit from 0 to 4, but found " + quote({&kind, 1}) + ".");
    }
}

void SegmentReader::readStart() {
    for (int left = fields_.count(); left > 0; --left) {
        fields_.beginRecord();
        const int index = fields_.index(header_.variables, "variable");
        contents_.start[index] = fields_.number();
        contents_.hasStart = true;
    }
}

void SegmentReader::readMultipliers() {
    for (int left = fields_.count(); left > 0; --left) {
        fields_.beginRecord();
        fields_.index(header_.constraints, "constraint");
        contents_.hasStartingMultipliers = fields_.limit() != 0 || contents_.hasStartingMultipliers;
    }
}

void SegmentReader::skipColumnCounts() {
    for (int left = fields_.count(); left > 0; --left) {
        fields_.beginRecord();
        fields_.integer();
    }
}

/// Most are hints for other solvers, but special ordered sets are part of the problem.
void SegmentReader::skipSuffix() {
    constexpr long long realValued = 4;
    const bool isReal = (fields_.integer() & realValued) != 0;
    const int count = fields_.count();
    if (const std::string_view name = fields_.name(); count > 0 && (name == "sos" || name == "sosno")) {
        fields_.fail("The problem has special ordered sets (SOS), which are not supported.");
    }
    for (int i = 0; i < count; ++i) {
        fields_.beginRecord();
        fields_.integer();
        if (isReal) {
            fields_.limit();
        } else {
            fields_.integer();
        }
    }
}

void SegmentReader::refuseFunction() {
    // Its index, its kind and its number of arguments come before its name.
    for (int i = 0; i < 3; ++i) {
        fields_.integer();
    }
    refuseImportedFunction(fields_, fields_.name());
}

void SegmentReader::require(bool isThere, const std::string& what) const {
    if (!isThere) {
        fields_.fail("The file ends without " + what + ": it may have been cut short.");
    }
}

NodeId SegmentReader::whole(const FunctionParts& functions, int index) {
    require(functions.nonlinear.contains(index), std::string(functions.kind) + " " + std::to_string(index));
    const NodeId nonlinear = functions.nonlinear.at(index);
    const auto linear = functions.linear.find(index);
    return linear == functions.linear.end() ? nonlinear : expressions_.addTerms(nonlinear, linear->second);
}

}  // namespace

Contents readSegments(Fields& fields, const Header& header) {
    return SegmentReader(fields, header).read();
}

}  // namespace dwindle::nl
