#include "harness/suite.h"
#include "language/decoding.h"

#include <QTemporaryDir>
#include <QTest>

#include <fstream>
#include <map>

using namespace accltl;
using namespace std::string_literals;

class DecodingTest : public QObject {
    Q_OBJECT

    static bool refused(const DecodedText& decoded, const char* words, Position place) {
        return decoded.text.empty() && decoded.error && decoded.error->place.begin == place &&
               decoded.error->message.text().find(words) != std::string::npos;
    }

private slots:
    void readsEachEncoding() {
        QCOMPARE(decodeText("\xEF\xBB\xBFM\xC3\xBC").text, "Mü");
        QCOMPARE(decodeText("\xFF\xFEM\0\xFC\0\x3D\xD8\x00\xDE"s).text, "Mü😀");
        QCOMPARE(decodeText("\xFE\xFF\0M\0\xFC"s).text, "Mü");
        QCOMPARE(decodeText("M\0\xFC\0"s).text, "Mü");
        QCOMPARE(decodeText("\0M\0\xFC"s).text, "Mü");
        QCOMPARE(decodeText("\x93M\xFC\x94 \x80").text, "“Mü” €");
        QCOMPARE(decodeText("").text, "");
    }

    void windowsTextMayLookLikeUtf8ByChance() { QCOMPARE(decodeText("\x93Gru\xDF\x94").text, "“Gruß”"); }

    void showsAWordThatDependsOnTheCodePage() {
        // Мир in Windows-1251, 東京 and 世 in Shift JIS, Dvořák in Windows-1250, and Müller in Windows-1252 itself.
        const std::map<std::string, std::string> readings{{"\xCC\xE8\xF0", "“Ìèð”"},
                                                          {"\x93\x8C\x8B\x9E", "““Œ‹ž”"},
                                                          {"\x90\xA2", "“\uFFFD¢”"},
                                                          {"Dvo\xF8\xE1k", "“Dvoøák”"},
                                                          {"M\xFCller", "“Müller”"}};
        for (const auto& [bytes, word] : readings) {
            const Diagnostic warning = decodeText("a\r\nb \"" + bytes + "\" c").warning.value();
            QVERIFY(warning.place.begin == (Position{2, 4}));
            QVERIFY2(warning.message.text().find(word) != std::string::npos, warning.message.text().c_str());
        }
        QVERIFY(!decodeText("Müller").warning && !decodeText("\xFF\xFEM\0\xFC\0"s).warning);
    }

    void unifiesLineEnds() {
        const DecodedText decoded = decodeText("a\r\nb\rc\nd\r");
        QCOMPARE(decoded.text, "a\nb\nc\nd\n");
        QCOMPARE(decoded.format.lineEnd, LineEnd::crlf);
    }

    void savesWithoutLoss() {
        const std::string text = "known Name “Müller”\n// 5 €\n";
        for (const Encoding encoding :
             {Encoding::utf8, Encoding::utf16LittleEndian, Encoding::utf16BigEndian, Encoding::windows1252})
            for (const LineEnd lineEnd : {LineEnd::lf, LineEnd::crlf, LineEnd::cr})
                for (const bool mark : {false, encoding != Encoding::windows1252}) {
                    const TextFormat format{encoding, mark, lineEnd};
                    const DecodedText decoded = decodeText(encodeText(text, format).value());
                    QCOMPARE(decoded.text, text);
                    QVERIFY(decoded.format == format);
                }
    }

    void doesNotSaveWhatTheEncodingLacks() {
        QVERIFY(!encodeText("∃", {Encoding::windows1252}));
        QVERIFY(!encodeText("\U000120AC", {Encoding::windows1252}));
        QCOMPARE(encodeText("😀", {Encoding::utf16BigEndian}).value(), "\xD8\x3D\xDE\x00"s);
    }

    void refusesWhatItWouldGarble() {
        QVERIFY(refused(decodeText("M\xC3\xBCller\r\n  M\xFCller"), "damaged", {2, 4}));
        QVERIFY(refused(decodeText("\xEF\xBB\xBFM\xFC"), "damaged", {1, 2}));
        QVERIFY(refused(decodeText("\xFF\xFEM\0x"s), "cut short", {1, 2}));
        QVERIFY(refused(decodeText("\xFF\xFE\x3D\xD8M\0"s), "UTF-16", {1, 1}));
        QVERIFY(refused(decodeText("\xFF\xFE\0\0M\0\0\0"s), "UTF-32", {1, 1}));
        QVERIFY(refused(decodeText("\0\1\2\0\1\2"s), "not a text file", {1, 1}));
        QVERIFY(refused(decodeText("PK\3\4\x14\0\0\0\xFF"s), "not a text file", {1, 3}));
    }

    void saysWhyAFileCannotBeRead() {
        const QTemporaryDir folder;
        const std::filesystem::path path = folder.filePath("größe").toStdString();
        QVERIFY(refused(readTextFile(path), "There is no file", {}));
        QVERIFY(refused(readTextFile(path.parent_path()), "is a folder", {}));
        std::ofstream(path) << std::string(megabyte, 'x');
        QCOMPARE(readTextFile(path, megabyte).text.size(), megabyte);
        std::ofstream(path, std::ios::app) << 'x';
        QVERIFY(refused(readTextFile(path, megabyte), "1 MB", {1, 1}));
    }

    void stopsReadingAnEndlessStream() { QVERIFY(refused(readTextFile("/dev/zero", megabyte), "1 MB", {1, 1})); }
};

ACCLTL_SUITE(DecodingTest)
#include "decoding_test.moc"
