#pragma once

#include "session/view_tab.h"
#include "views/relevance/map_runner.h"

class QComboBox;
class QLabel;
class QLineEdit;
class QPushButton;
class QStackedWidget;

namespace accltl {

class ClampedLabel;
class MapTable;
class SentenceLine;

/// Every method against every query: can an access of the one lead to a new answer of the other?
class RelevanceView : public ViewTab {
    Q_OBJECT
public:
    explicit RelevanceView(Session& session, QWidget* parent = nullptr);

    QString title() const override { return tr("Relevance"); }
    const MapModel& map() const { return map_; }

protected:
    void refresh() override;
    void hideEvent(QHideEvent* event) override;

private:
    void arrange();
    void applyFilter();
    void showProgress();
    QString whyEmpty() const;
    void chooseCell(const QModelIndex& index);
    QModelIndex chosenCell() const;
    bool cellIsSubject() const;
    void describeCell();
    void selectCheck();
    void openCell();

    MapModel map_;
    MapFilter filter_;
    MapRunner runner_;
    /// The names of the chosen cell, which outlast an edit.
    QString method_;
    QString query_;

    QLineEdit* methodFilter_;
    QLineEdit* queryFilter_;
    QComboBox* cellFilter_;
    ClampedLabel* progress_;
    QPushButton* run_;
    SentenceLine* warning_;
    QStackedWidget* pages_;
    MapTable* table_;
    QLabel* placeholder_;
    SentenceLine* detail_;
    QPushButton* open_;
};

} // namespace accltl
