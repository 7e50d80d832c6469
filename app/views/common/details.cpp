#include "views/common/details.h"

#include "language/unicode.h"
#include "views/common/wording.h"

namespace accltl {

void Details::heading(const QString& text) {
    html_ += "<p style='margin: 6px 0 2px 0'><b>" + richText(text) + "</b></p>";
}

void Details::sentence(const QString& text) {
    html_ += "<p style='margin: 2px 0'>" + richText(text) + "</p>";
}

void Details::list(const QString& title, const std::vector<std::string>& items) {
    constexpr qsizetype roomInOneList = 24'000;
    constexpr std::size_t longestItem = 8'000;
    if (items.empty())
        return;
    if (!title.isEmpty())
        heading(title);
    const qsizetype end = html_.size() + roomInOneList;
    std::size_t shown = 0;
    for (; shown < items.size() && html_.size() < end; ++shown)
        html_ += "<p style='margin: 2px 0 2px 22px; text-indent: -14px'>" +
                 richText(unicode::shortened(items[shown], longestItem)) + "</p>";
    if (shown < items.size())
        sentence(tr("… and %1 more").arg(items.size() - shown));
}

} // namespace accltl
