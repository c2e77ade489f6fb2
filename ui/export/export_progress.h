#pragma once

#include <functional>
#include <utility>

namespace dwindle {

/// Hears how many pictures of how many are done. It may be empty.
using PictureCount = std::function<void(int done, int total)>;

/// Counts the pictures of a long export.
class ExportProgress {
public:
    explicit ExportProgress(PictureCount report) : report_(std::move(report)) {}

    void expect(int pictures) { total_ += pictures; }
    void advance() {
        if (report_) {
            report_(++done_, total_);
        }
    }

private:
    PictureCount report_;
    int done_ = 0;
    int total_ = 0;
};

}  // namespace dwindle
