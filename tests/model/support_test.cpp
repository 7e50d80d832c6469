#include "harness/suite.h"
#include "support/components.h"
#include "support/message.h"

#include <QTest>

#include <random>

using namespace accltl;

class SupportTest : public QObject {
    Q_OBJECT
private slots:
    void argumentsAreNeverReadAsPatterns() {
        const Message message = Message::tr("%2, %1, 100%", std::string("%2"), Message::tr("step %1", 7));
        QCOMPARE(message.text(), "step 7, %2, 100%");
    }

    void nestedMessagesAreTranslatedToo() {
        const auto shout = [](const char* pattern) { return pattern + std::string("!"); };
        QCOMPARE(Message::tr("(%1)", Message::list({"a", "b", "c"})).text(shout), "(a, b and c!)!");
    }

    void componentsAreTheMutuallyReachableNodes() {
        constexpr std::size_t size = 7;
        std::mt19937 random(1);
        for (int round = 0; round < 300; ++round) {
            std::vector<std::vector<std::size_t>> successors(size);
            std::array<std::array<bool, size>, size> reaches{};
            for (int edge = 0; edge < 9; ++edge) {
                const std::size_t from = random() % size;
                successors[from].push_back(random() % size);
                reaches[from][successors[from].back()] = true;
            }
            for (std::size_t via = 0; via < size; ++via)
                for (auto& from : reaches)
                    for (std::size_t to = 0; to < size; ++to)
                        from[to] |= from[via] && reaches[via][to];
            const std::vector<std::size_t> components = strongComponents(successors);
            for (std::size_t from = 0; from < size; ++from)
                for (std::size_t to = 0; to < size; ++to) {
                    QCOMPARE(components[from] == components[to],
                             from == to || (reaches[from][to] && reaches[to][from]));
                    QVERIFY(!reaches[from][to] || components[to] <= components[from]);
                }
        }
    }
};

ACCLTL_SUITE(SupportTest)
#include "support_test.moc"
