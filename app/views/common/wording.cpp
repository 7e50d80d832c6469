#include "views/common/wording.h"

#include "common/text.h"

#include <QCoreApplication>
#include <QLabel>

namespace accltl {
namespace {

struct WitnessAdvice {
    Q_DECLARE_TR_FUNCTIONS(accltl::WitnessAdvice)

public:
    static QString advice(const Subject& subject) {
        if (subject.result->verdict == Verdict::unknown)
            return tr("No witness has been found, and none has been ruled out. Run the check again with more time, or "
                      "try steps by hand in Explore.");
        if (subject.check.kind == CheckKind::answerable)
            return tr("An answerable check is about every database at once, so no one path is its witness. Try the "
                      "accesses by hand in Explore, or see in Schema which method can feed which.");
        if (subject.check.kind == CheckKind::possible)
            return tr("No tree of steps has this property, so there is none to show. Try steps by hand in Explore.");
        if (subject.result->verdict == Verdict::yes)
            return tr("The check holds on every path, so there is no counterexample to show. To see what that rests "
                      "on, look at Stages, or lift a constraint by adding “without” and its name to the check.");
        return tr("No path has this property, so there is none to show. Stages tells what blocks the way, and Explore "
                  "lets you try steps by hand.");
    }
};

} // namespace

QString richText(const QString& plain) {
    return QStringLiteral("<span style='white-space:pre-wrap'>%1</span>").arg(plain.toHtmlEscaped());
}

QString richText(const std::string& plain) {
    return richText(QString::fromStdString(plain));
}

QString richText(const Message& message) {
    return richText(toQString(message));
}

QString plainTip(const QString& plain) {
    return plain.isEmpty() ? plain : QStringLiteral("<qt>%1</qt>").arg(richText(plain));
}

QLabel* makePlaceholder() {
    auto* label = new QLabel;
    label->setObjectName("placeholder");
    label->setTextFormat(Qt::PlainText);
    label->setAlignment(Qt::AlignCenter);
    label->setWordWrap(true);
    label->setMargin(24);
    label->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return label;
}

QString markOf(Verdict verdict) {
    if (verdict == Verdict::unknown)
        return QStringLiteral("?");
    return verdict == Verdict::yes ? QStringLiteral("✓") : QStringLiteral("✗");
}

Tone toneOf(Verdict verdict) {
    if (verdict == Verdict::unknown)
        return Tone::caution;
    return verdict == Verdict::yes ? Tone::good : Tone::plain;
}

QString whyNoWitness(const Session& session) {
    const std::shared_ptr<const Subject>& subject = session.subject();
    if (!subject || !subject->result)
        return session.whyNoResult();
    if (subject->witness || subject->result->tree)
        return {};
    return toQString(subject->result->reason) + QStringLiteral("\n\n") + WitnessAdvice::advice(*subject);
}

} // namespace accltl
