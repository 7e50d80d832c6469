#include "workbench/notices.h"

#include "theme/icons.h"

#include <QBoxLayout>
#include <QLabel>
#include <QPainter>
#include <QPushButton>
#include <QToolButton>

namespace accltl {
namespace {

class Banner : public QWidget {
public:
    explicit Banner(Tone tone) : tone_(tone) {}

protected:
    void paintEvent(QPaintEvent*) override {
        QPainter painter(this);
        painter.fillRect(rect(), washOf(tone_, palette(), 0.18));
        painter.fillRect(0, 0, 3, height(), colourOf(tone_, palette()));
    }

private:
    Tone tone_;
};

} // namespace

Notices::Notices(QWidget* parent) : QWidget(parent) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(1);
}

void Notices::post(Topic topic, Tone tone, const QString& text, const std::vector<Choice>& choices) {
    withdraw(topic);
    auto* banner = new Banner(tone);
    banner->setAccessibleName(text);
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setText(text);
    label->setMinimumWidth(1);
    auto* row = new QHBoxLayout(banner);
    row->setContentsMargins(12, 6, 4, 6);
    row->addWidget(label, 1);
    for (const Choice& choice : choices) {
        auto* button = new QPushButton(choice.label);
        connect(button, &QPushButton::clicked, this, [this, topic, act = choice.act] {
            withdraw(topic);
            act();
        });
        row->addWidget(button);
    }
    auto* close = new QToolButton;
    close->setIcon(symbolIcon("close"));
    close->setAutoRaise(true);
    close->setAccessibleName(tr("Close"));
    connect(close, &QToolButton::clicked, this, [this, topic] { withdraw(topic); });
    row->addWidget(close);
    layout()->addWidget(banner);
    banner->show();
    banners_[topic] = banner;
}

void Notices::withdraw(Topic topic) {
    if (const auto banner = banners_.extract(topic)) {
        banner.mapped()->hide();
        banner.mapped()->deleteLater();
    }
}

QString Notices::text(Topic topic) const {
    return banners_.contains(topic) ? banners_.at(topic)->accessibleName() : QString();
}

} // namespace accltl
