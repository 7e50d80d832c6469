#include "editor/new_check_dialog.h"

#include "editor/symbols.h"
#include "language/printer.h"
#include "theme/colours.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace accltl {

std::vector<NewCheckDialog::Question> NewCheckDialog::questions() {
    const Blank query{tr("&Query:"), SymbolKind::query};
    const Blank method{tr("&Method:"), SymbolKind::method};
    const Blank formula{tr("&Formula:"), SymbolKind::formula};
    return {
        {tr("Can every answer of a query be found?"), "answerable %1", "%1_answerable", {query}, false},
        {tr("Can a method lead to a new answer of a query?"), "relevant %1 to %2", "%1_helps_%2", {method, query}},
        {tr("Can a method ever be used?"), "sat F IsBind_%1", "%1_usable", {method}},
        {tr("Can a row of a relation ever be seen?"),
         "sat F %1_post",
         "%1_reachable",
         {{tr("&Relation:"), SymbolKind::relation}}},
        {tr("Does a method always have to wait for another?"),
         "valid !IsBind_%1 W IsBind_%2",
         "%1_after_%2",
         {method, {tr("&Waits for:"), SymbolKind::method}}},
        {tr("Is each answer of a query always an answer of another?"),
         "contained %1 in %2",
         "%1_in_%2",
         {query, {tr("&Other query:"), SymbolKind::query}}},
        {tr("Does some path satisfy a formula?"), "sat %1", "%1_sometimes", {formula}},
        {tr("Does every path satisfy a formula?"), "valid %1", "%1_always", {formula}},
        {tr("Does an automaton accept some path?"),
         "nonempty %1",
         "%1_accepts",
         {{tr("A&utomaton:"), SymbolKind::automaton}}},
    };
}

NewCheckDialog::NewCheckDialog(std::shared_ptr<const Reading> reading, QWidget* parent)
    : QDialog(parent), reading_(std::move(reading)), form_(new QFormLayout),
      choice_(new QComboBox), blanks_{new QComboBox, new QComboBox},
      grounded_(new QCheckBox(tr("No &guessing: bind only values that are known"))), expected_(new QComboBox),
      name_(new QLineEdit), preview_(new QLabel) {
    setWindowTitle(tr("New Check"));
    for (const Question& each : questions_)
        choice_->addItem(each.wording);
    expected_->addItem(tr("Nothing in particular"));
    expected_->addItem(tr("Yes"), " expect yes");
    expected_->addItem(tr("No"), " expect no");
    grounded_->setChecked(true);
    preview_->setTextFormat(Qt::PlainText);
    preview_->setWordWrap(true);
    preview_->setFrameShape(QFrame::StyledPanel);
    preview_->setBackgroundRole(QPalette::Base);
    preview_->setAutoFillBackground(true);
    preview_->setMargin(8);
    preview_->setMinimumSize(72 * fontMetrics().averageCharWidth(), 4 * fontMetrics().height());
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    add_ = buttons->addButton(tr("Add Check"), QDialogButtonBox::AcceptRole);

    form_->addRow(tr("&Ask:"), choice_);
    for (QComboBox* blank : blanks_) {
        form_->addRow(" ", blank);
        connect(blank, &QComboBox::currentIndexChanged, this, &NewCheckDialog::showLine);
    }
    form_->addRow(QString(), grounded_);
    form_->addRow(tr("&Expect:"), expected_);
    form_->addRow(tr("&Name:"), name_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(form_);
    layout->addWidget(preview_, 1);
    layout->addWidget(buttons);

    connect(choice_, &QComboBox::currentIndexChanged, this, &NewCheckDialog::showQuestion);
    connect(grounded_, &QCheckBox::toggled, this, &NewCheckDialog::showLine);
    connect(expected_, &QComboBox::currentIndexChanged, this, &NewCheckDialog::showLine);
    connect(name_, &QLineEdit::textChanged, this, &NewCheckDialog::showLine);
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    showQuestion();
}

const NewCheckDialog::Question& NewCheckDialog::question() const {
    return questions_[choice_->currentIndex()];
}

void NewCheckDialog::showQuestion() {
    const std::vector<Blank>& wanted = question().blanks;
    for (std::size_t place = 0; place < blanks_.size(); ++place) {
        QComboBox* blank = blanks_[place];
        const QSignalBlocker quiet(blank);
        blank->clear();
        form_->setRowVisible(blank, place < wanted.size());
        if (place >= wanted.size())
            continue;
        static_cast<QLabel*>(form_->labelForField(blank))->setText(wanted[place].label);
        for (const Symbol& symbol : reading_->symbols)
            if (symbol.kind == wanted[place].kind)
                blank->addItem(QString::fromStdString(symbol.name));
        if (place > 0 && wanted[place].kind == wanted[0].kind && blank->count() > 1)
            blank->setCurrentIndex(1);
    }
    form_->setRowVisible(grounded_, question().canBeGrounded);
    showLine();
}

void NewCheckDialog::showLine() {
    const QString why = obstacle();
    name_->setPlaceholderText(why.isEmpty() ? name() : QString());
    preview_->setFont(why.isEmpty() ? codeFont() : QFont());
    preview_->setText(why.isEmpty() ? line() : why);
    add_->setEnabled(why.isEmpty());
}

QString NewCheckDialog::obstacle() const {
    for (std::size_t place = 0; place < question().blanks.size(); ++place)
        if (blanks_[place]->count() == 0)
            return tr("The text does not yet declare anything of this kind: %1.")
                .arg(nameOf(question().blanks[place].kind));
    const std::string chosen = name().toStdString();
    if (validName(chosen) != chosen)
        return tr("A name starts with a letter, and goes on with letters, digits and underscores.");
    return isTaken(name()) ? tr("The name %1 is already in use.").arg(name()) : QString();
}

bool NewCheckDialog::isTaken(const QString& name) const {
    return std::ranges::any_of(reading_->symbols,
                               [wanted = name.toStdString()](const Symbol& symbol) { return symbol.name == wanted; });
}

QString NewCheckDialog::filled(const QString& pattern) const {
    return QString(pattern).replace("%1", blanks_[0]->currentText()).replace("%2", blanks_[1]->currentText());
}

QString NewCheckDialog::name() const {
    if (!name_->text().isEmpty())
        return name_->text().trimmed();
    const QString stem = filled(question().namePattern);
    QString free = stem;
    for (int number = 2; isTaken(free); ++number)
        free = stem + QString::number(number);
    return free;
}

QString NewCheckDialog::line() const {
    const bool grounded = question().canBeGrounded && grounded_->isChecked();
    return "check " + name() + ": " + filled(question().pattern) + (grounded ? " grounded" : "") +
           expected_->currentData().toString();
}

} // namespace accltl
