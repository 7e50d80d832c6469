#pragma once

#include "support/message.h"

#include <QCoreApplication>
#include <QString>

#include <string>
#include <vector>

namespace accltl {

/// Rich text about the selected part of a picture, made of plain text. It takes only as much as can be set at once.
class Details {
    Q_DECLARE_TR_FUNCTIONS(accltl::Details)
public:
    void heading(const QString& text);
    void sentence(const QString& text);
    /// Formulas or rules, one to a line. With none, not even the heading is shown.
    void list(const QString& title, const std::vector<std::string>& items);

    const QString& html() const { return html_; }

private:
    QString html_;
};

} // namespace accltl
