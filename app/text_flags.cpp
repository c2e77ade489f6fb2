#include "app/text_flags.h"

#include "ui/platform/file_access.h"

namespace dwindle {
namespace {

struct TextFlag {
    const char* name;
    const char* help;
    TextFormat format;
};

constexpr std::array<TextFlag, 3> textFlags{{{"json", "Print everything as JSON", TextFormat::Json},
                                             {"csv", "Print CSV", TextFormat::Csv},
                                             {"latex", "Print the table as LaTeX", TextFormat::Latex}}};

}  // namespace

void addTextFlags(Flags& flags) {
    for (const TextFlag& flag : textFlags) {
        flags.add(flag.name, flag.help);
    }
}

std::optional<TextFormat> chosenTextFormat(const Flags& flags) {
    std::optional<TextFormat> chosen;
    for (const TextFlag& flag : textFlags) {
        if (flags.has(flag.name) && std::exchange(chosen, flag.format)) {
            throw UserError("Give only one of --json, --csv and --latex.");
        }
    }
    return chosen;
}

}  // namespace dwindle
