#pragma once

#include "theme/colours.h"

#include <QWidget>

#include <functional>
#include <map>

namespace accltl {

/// Banners above the editor, for news that should not interrupt typing. There is one at most on each topic.
class Notices : public QWidget {
    Q_OBJECT
public:
    enum class Topic : std::uint8_t { opening, encoding, disk, recovery, language };

    struct Choice {
        QString label;
        std::function<void()> act;
    };

    explicit Notices(QWidget* parent = nullptr);

    /// The text is plain. Each choice is a button, which closes the banner before it acts.
    void post(Topic topic, Tone tone, const QString& text, const std::vector<Choice>& choices = {});
    void withdraw(Topic topic);
    /// Empty if there is no banner on the topic.
    QString text(Topic topic) const;

private:
    std::map<Topic, QWidget*> banners_;
};

} // namespace accltl
