#include "canvas/picture_outlet.h"

#include "canvas/exporter.h"
#include "canvas/save_dialog.h"

#include <QClipboard>
#include <QFileDialog>
#include <QGuiApplication>
#include <QMessageBox>
#include <QMimeData>

namespace accltl {

PictureOutlet::~PictureOutlet() {
    closing_ = true;
    pool_.waitForDone();
}

void PictureOutlet::askForFile(const QString& proposedName) {
    QFileDialog* dialog = makeSaveDialog(owner_, tr("Export Picture"));
    dialog->setNameFilters(Exporter::nameFilters());
    const auto useSuffixOf = [dialog](const QString& filter) {
        dialog->setDefaultSuffix(filter.section('.', -1).chopped(1));
    };
    useSuffixOf(dialog->nameFilters().front());
    dialog->selectFile(proposedName);
    connect(dialog, &QFileDialog::filterSelected, dialog, useSuffixOf);
    connect(dialog, &QFileDialog::fileSelected, this, &PictureOutlet::fileChosen);
    dialog->open();
}

void PictureOutlet::save(const QString& path, std::shared_ptr<const Diagram> diagram, DrawingTask draw) {
    if (diagram->nodes.empty())
        return finish(tr("There is no picture to export."));
    pool_.start([this, path, diagram = std::move(diagram), draw = std::move(draw)] {
        const QString error = Exporter::save(path, *diagram, [&] { return draw(closing_); });
        QMetaObject::invokeMethod(this, [this, error] { finish(error); });
    });
}

void PictureOutlet::copy(std::shared_ptr<const Picture> picture) {
    if (!picture)
        return finish(tr("There is no picture to copy."));
    pool_.start([this, picture = std::move(picture)] {
        QMetaObject::invokeMethod(this, [this, image = Exporter::image(*picture), svg = Exporter::svg(*picture)] {
            auto data = std::make_unique<QMimeData>();
            if (!image.isNull())
                data->setImageData(image);
            data->setData("image/svg+xml", svg);
            QGuiApplication::clipboard()->setMimeData(data.release());
            finish({});
        });
    });
}

void PictureOutlet::finish(const QString& error) {
    if (!error.isEmpty()) {
        auto* box = new QMessageBox(QMessageBox::Warning, tr("Export Picture"), error, QMessageBox::Ok, &owner_);
        box->setTextFormat(Qt::PlainText);
        box->setAttribute(Qt::WA_DeleteOnClose);
        box->open();
    }
    emit finished(error);
}

} // namespace accltl
