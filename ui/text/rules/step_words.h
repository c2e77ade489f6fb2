#pragma once

#include <QStringList>

#include "ui/text/rules/rule_words.h"

namespace dwindle {

/// All that the window says of where a method's steps come from, and of when it stops.
class StepWords {
public:
    virtual ~StepWords() = default;

    /// The lines round the rule's.
    virtual std::vector<ListingLine> listing(const Options& options) const = 0;
    /// A line above the listing of a problem with inequalities. May be empty.
    virtual QString inequalityNote() const = 0;
    /// These replace the glossary's entries of the same name, and the others go first.
    virtual std::vector<GlossaryEntry> terms(const Problem& problem) const = 0;
    /// What θ is, for a column's tooltip.
    virtual QString thetaMeaning(const Problem& problem) const = 0;

    /// Why a start that was within its bounds, or outside them, is now just inside.
    virtual QString whyInside() const = 0;
    /// A sentence on new units. `factors` follows a noun, and `rest` ends it.
    virtual QString describeUnits(const QString& factors, const QString& rest) const = 0;
    /// Plain sentences on what shaped the moment's step, the most telling first.
    virtual QStringList describeShaping(const Moment& moment) const = 0;
    /// Rich text: how the moment's step came about, with numbers. May be empty.
    virtual QString explainStep(const Moment& moment) const = 0;
    /// What g and H are in the moment's linear system.
    virtual QStringList describeModel(const Moment& moment) const = 0;
    /// A sentence on which multipliers an iteration records. Empty if they are simply its step's.
    virtual QString whoseMultipliers(const Iteration& iteration) const = 0;
    /// A clause on why the moment's iteration has no direction.
    virtual QString whyNoDirection(const Moment& moment) const = 0;
    /// Rich text: the stopping test at the end of the run.
    virtual QString explainStop(const Moment& moment) const = 0;
};

const StepWords& stepWordsFor(const Options& options);

const StepWords& sqpWords();
const StepWords& barrierStepWords();

}  // namespace dwindle
