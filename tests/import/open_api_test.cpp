#include "harness/suite.h"
#include "imported.h"

#include <QTest>

using namespace accltl;
using test::Imported;

class OpenApiTest : public QObject {
    Q_OBJECT

    static std::string get(const std::string& path, const std::string& schema, const std::string& more = {}) {
        return "  " + path + ":\n    get: {" + more +
               "responses: {200: {content: {application/json: {schema: " + schema + "}}}}}\n";
    }
    static std::string one(const std::string& name) { return "{$ref: '#/components/schemas/" + name + "'}"; }
    static std::string many(const std::string& name) { return "{type: array, items: " + one(name) + "}"; }
    static std::string api(const std::string& paths, const std::string& schemas) {
        return "openapi: 3.1.0\npaths:\n" + paths + "components:\n  schemas: {" + schemas + "}\n";
    }

private slots:
    void readsYamlThatStartsWithABrace() {
        for (const std::string key : {"openapi", "\n 'openapi'"}) {
            const Imported flow("{" + key + ": 3.0.0, paths: {/pets: {get: {operationId: all, responses: {200: " +
                                "{content: {application/json: {schema: {properties: {name: {type: string}}}}}}}}}}}");
            QCOMPARE(flow.errors, "");
            QVERIFY(flow.lines("access").startsWith("access all on "));
        }
    }

    void readsVersionTwoInJson() {
        const Imported zoo(test::sample("cats.json"));
        QCOMPARE(zoo.lines("access"), "access byMood on Cat(mood) | access get_cats_cat_id on Cat(id)");
        QCOMPARE(zoo.lines("enum"), "enum Mood { \"calm\", \"wild\" }");
        QCOMPARE(zoo.typeOf("Cat.mother_id"), "CatId");
        QVERIFY(zoo.answerable("AllCat"));
        QVERIFY(zoo.warnings.startsWith("a:3:23: Skipped “post /cats/findByMood”"));
    }

    void sharesTypesOnlyWhereValuesFlow() {
        const Imported shop(api(get("/items/{id}", one("Item")) + get("/carts/{id}", one("Cart")) +
                                    get("/items/{id}/similar", many("Item")),
                                "Item: {properties: {id: {}, name: {}}}, "
                                "Cart: {properties: {id: {}, name: {}, last_item_id: {}, items: " +
                                    many("Item") + "}}"));
        QCOMPARE(shop.lines("relation"), "relation Item(id: ItemId, name) | "
                                         "relation Cart(id: CartId, name, last_item_id: ItemId, items_id: ItemId) | "
                                         "relation SimilarItem(item_id: ItemId, id: ItemId, name)");
    }

    void keepsNamesakesApart() {
        const Imported tool(
            api(get("/mail/rules/{id}", one("MailRule")) + get("/mail/runs", many("Run")) +
                    get("/chat/rules/{name}", one("ChatRule")),
                "MailRule: {properties: {id: {}, name: {}}}, ChatRule: {properties: {id: {}, name: {}}}, "
                "Run: {properties: {rule_id: {}, rule_name: {}}}"));
        QCOMPARE(tool.lines("relation"), "relation MailRule(id: MailRuleId, name) | "
                                         "relation Run(rule_id: MailRuleId, rule_name) | "
                                         "relation ChatRule(id, name: ChatRuleName)");
    }

    void crawlsFromAPagedList() {
        const Imported blog(
            api(get("/users", "{properties: {count: {}, next: {}, results: " + many("Brief") + "}}") +
                    get("/users/me", one("User")) + get("/users/{userId}", one("User")) + get("/keys/{keyId}", "{}") +
                    get("/search", many("Brief"), "parameters: [{name: q, in: query, required: true}], "),
                "Brief: {properties: {id: {type: [integer, 'null']}}}, "
                "User: {properties: {id: {type: integer}, bio: {}, secret: {writeOnly: true}}}"));
        QCOMPARE(blog.lines("relation User("), "relation User(id: UserId, bio)");
        QCOMPARE(blog.lines("dependency"), "dependency User_in_Brief: User(id: x) -> Brief(x)");
        QCOMPARE(blog.lines("known"), "known SearchQ \"example\"");
        QCOMPARE(blog.lines("// known"), "// known KeyId \"example\"");
        QVERIFY(blog.answerable("AllUser"));
        QVERIFY(!blog.answerable("AllKey"));
    }

    void asksOnceForASetting() {
        const std::string paged = "parameters: [{name: page, in: query, required: true, example: 3}], ";
        QCOMPARE(Imported(api(get("/a", "{}", paged) + get("/b", "{}", paged), "")).lines("known"), "known Page \"3\"");
    }

    void readsFlagsAndNumbersAsToolsWriteThem() {
        const auto sized = [](const std::string& required) {
            return Imported(api(get("/a", "{properties: {b: {}, secret: {writeOnly: True}}}",
                                    "parameters: [{name: size, in: query, required: " + required +
                                        ", schema: {type: integer, enum: [10, 20.0, 0.00]}}], "),
                                ""));
        };
        QCOMPARE(sized("TRUE").lines("relation"), "relation A(size: ASize, b)");
        QCOMPARE(sized("yes").lines("enum"), "enum ASize { 10, 20, 0 }");
        QCOMPARE(sized("No").warnings, "");
        QVERIFY(sized("ture").warnings.contains("“ture”, which is neither true nor false"));
    }

    void warnsOfAnUnknownType() {
        QVERIFY(Imported(api(get("/a", "{properties: {n: {type: intger}}}"), "")).warnings.contains("“intger”"));
    }

    void followsLinks() {
        const Imported linked(
            "openapi: 3.0.3\npaths:\n"
            "  /start:\n    get:\n      responses:\n        200:\n"
            "          content: {text/json: {schema: {properties: {a: {properties: {b: {}}}, c: {}}}}}\n"
            "          links: {l: {operationId: next, parameters: {what: '$response.body#/a/b'}}}\n" +
            get("/other/{what}", "{}", "operationId: next, "));
        QCOMPARE(linked.lines("relation"), "relation Start(a_b: What, c) | relation Other(what: What, body)");
    }

    void readsAliasesAndMergeKeys() {
        const Imported merged("x-base: &base {properties: {a: {}}, type: object}\nopenapi: 3.0.0\npaths:\n" +
                              get("/one", "{<<: *base}") + get("/two", "{<<: [*base], properties: {b: {}}}") + "---\n");
        QCOMPARE(merged.lines("relation"), "relation One(a) | relation Two(b)");
    }

    void followsReferencesOnlyIntoGivenFiles() {
        const ImportFile main{"api/main.yaml", api(get("/cats", "{$ref: '../parts/cat.yaml#/Cat'}"), "")};
        QCOMPARE(Imported({main, {"parts/cat.yaml", "Cat: {properties: {name: {}}}"}}).lines("relation"),
                 "relation Cat(name)");
        QVERIFY(Imported(std::vector{main}).warnings.contains("nothing is fetched"));
    }

    void keepsLineEndsOutOfComments() {
        for (const std::string end : {"\\r", "\\n", "\\u0085", "\\u2028", "\\u2029"}) {
            const Imported titled("info: {title: \"x" + end + "relation Bad(a)\"}\n" +
                                  api(get("\"/a" + end + "relation Worse(a)\"", "{}"), ""));
            QCOMPARE(titled.specification.schema->relations.size(), 1U);
            QVERIFY2(titled.text.contains("// GET /a relation Worse(a)\n"), end.c_str());
        }
    }
};

ACCLTL_SUITE(OpenApiTest)
#include "open_api_test.moc"
