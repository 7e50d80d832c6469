#include "workbench/dialogs/about.h"

#include "theme/icons.h"

namespace accltl {

AboutDialog::AboutDialog(QWidget* parent) : QMessageBox(parent) {
    const std::initializer_list<std::pair<QString, const char*>> libraries{
        {QString("Qt ") + qVersion(), "LGPL-3.0"},
        {"Qt Charts", "GPL-3.0"},
#ifdef ACCLTL_WITH_KSYNTAXHIGHLIGHTING
        {"KSyntaxHighlighting", "MIT"},
#endif
        {tr("Graphviz, in a helper program"), "EPL-1.0"},
        {"CaDiCaL, utf8proc, nlohmann-json, yaml-cpp, pugixml", "MIT"},
    };
    QString rows;
    for (const auto& [library, licence] : libraries)
        rows += QString("<tr><td>%1&nbsp;&nbsp;&nbsp;</td><td>%2</td></tr>").arg(library.toHtmlEscaped(), licence);

    setWindowTitle(tr("About AccLTL Workbench"));
    setIconPixmap(applicationIcon().pixmap({64, 64}, devicePixelRatio()));
    setTextFormat(Qt::RichText);
    setText(QString("<h3>AccLTL Workbench " ACCLTL_VERSION "</h3><p>%1</p><p>%2</p><table>%3</table><p>%4</p>")
                .arg(tr("Decides what can be learnt through forms, APIs and indexes. It implements “Querying Schemas "
                        "With Access Restrictions”, by Benedikt, Bourhis and Ley."),
                     tr("It uses these libraries, under these licences:"), rows,
                     tr("Because of Qt Charts, whoever distributes this program has to do so under the terms of the "
                        "GPL, version 3, or hold a commercial licence for Qt. The German and French texts are "
                        "model-translated.")));
}

} // namespace accltl
