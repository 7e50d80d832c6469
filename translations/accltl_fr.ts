<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fr_FR" sourcelanguage="en">
<context>
    <name>Example</name>
    <message>
        <source>Branching time: what could happen next</source>
        <translation>Temps arborescent&#xa0;: ce qui pourrait suivre</translation>
    </message>
    <message>
        <source>A clinic&apos;s portal: can a diagnosis leak?</source>
        <translation>Le portail d’une clinique&#xa0;: un diagnostic peut-il fuiter&#xa0;?</translation>
    </message>
    <message>
        <source>The telephone directory</source>
        <translation>L’annuaire téléphonique</translation>
    </message>
    <message>
        <source>The fragments of the logic, from easy to undecidable</source>
        <translation>Les fragments de la logique, du facile à l’indécidable</translation>
    </message>
    <message>
        <source>A library&apos;s database: which indexes are needed?</source>
        <translation>La base d’une bibliothèque&#xa0;: quels index faut-il&#xa0;?</translation>
    </message>
    <message>
        <source>An automaton that counts steps</source>
        <translation>Un automate qui compte les étapes</translation>
    </message>
    <message>
        <source>Restrictions on the order and flow of searches</source>
        <translation>Restrictions sur l’ordre et le flux des recherches</translation>
    </message>
    <message>
        <source>A web shop&apos;s API: which screens can be built?</source>
        <translation>L’API d’une boutique en ligne&#xa0;: quels écrans peut-on construire&#xa0;?</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>%1 needs no access: its answers, if it can have any, follow from what is known at the start.</source>
        <translation>%1 ne demande aucun accès&#xa0;: ses réponses, s’il peut y en avoir, découlent de ce qui est connu au départ.</translation>
    </message>
    <message>
        <source>Every answer of %1 can be found with %2.</source>
        <translation>Chaque réponse de %1 peut être trouvée avec %2.</translation>
    </message>
    <message>
        <source>Answers of %1 can be missed: %2</source>
        <translation>Des réponses de %1 peuvent être manquées&#xa0;: %2</translation>
    </message>
    <message>
        <source>%1 cannot be reached, because %2 has no access method.</source>
        <translation>%1 est inaccessible, car %2 n’a aucune méthode d’accès.</translation>
    </message>
    <message>
        <source>%1 cannot be reached, because %2 needs its input %3, which no access is sure to supply.</source>
        <translation>%1 est inaccessible, car %2 exige son entrée %3, qu’aucun accès ne fournit à coup sûr.</translation>
    </message>
    <message>
        <source>%1 cannot be reached, because %2 needs its inputs %3, which no access is sure to supply.</source>
        <translation>%1 est inaccessible, car %2 exige ses entrées %3, qu’aucun accès ne fournit à coup sûr.</translation>
    </message>
    <message>
        <source>each %1 that %2 returns in step %3</source>
        <translation>chaque valeur de %1 que %2 renvoie à l’étape %3</translation>
    </message>
    <message>
        <source>each value of %1</source>
        <translation>chaque valeur de %1</translation>
    </message>
    <message>
        <source>each value of %1 that becomes known</source>
        <translation>chaque valeur de %1 qui devient connue</translation>
    </message>
    <message>
        <source>before the access</source>
        <translation>avant l’accès</translation>
    </message>
    <message>
        <source>unlocking</source>
        <translation>déblocage</translation>
    </message>
    <message>
        <source>after the answer</source>
        <translation>après la réponse</translation>
    </message>
    <message>
        <source>Every access binds only known values.</source>
        <translation>Chaque accès ne lie que des valeurs connues.</translation>
    </message>
    <message>
        <source>There is no access method, so no step can be taken. Declare one with `access`.</source>
        <translation>Sans méthode d’accès, aucune étape n’est possible. Déclarez-en une avec `access`.</translation>
    </message>
    <message>
        <source>Building and proving the tree</source>
        <translation>Construction et preuve de l’arbre</translation>
    </message>
    <message>
        <source>Chase</source>
        <translation>Chase</translation>
    </message>
    <message>
        <source>Tidying the witness</source>
        <translation>Simplification du témoin</translation>
    </message>
    <message>
        <source>Explaining the verdict</source>
        <translation>Explication du verdict</translation>
    </message>
    <message>
        <source>An internal error kept the check from being decided: %1</source>
        <translation>Une erreur interne a empêché de trancher la vérification&#xa0;: %1</translation>
    </message>
    <message>
        <source>The constraint %1 forbids values to differ, in a check that also depends on the values given to methods.</source>
        <translation>La contrainte %1 interdit à des valeurs de différer, dans une vérification qui dépend aussi des valeurs passées aux méthodes.</translation>
    </message>
    <message>
        <source>Values are compared with !=, in a check that also depends on the values given to methods.</source>
        <translation>Des valeurs sont comparées par !=, dans une vérification qui dépend aussi des valeurs passées aux méthodes.</translation>
    </message>
    <message>
        <source>branching time</source>
        <translation>temps arborescent</translation>
    </message>
    <message>
        <source>A-automaton</source>
        <translation>A-automate</translation>
    </message>
    <message>
        <source>0-ary AccLTL with X only</source>
        <translation>AccLTL 0-aire avec X seul</translation>
    </message>
    <message>
        <source>0-ary AccLTL</source>
        <translation>AccLTL 0-aire</translation>
    </message>
    <message>
        <source>0-ary AccLTL with inequality</source>
        <translation>AccLTL 0-aire avec inégalité</translation>
    </message>
    <message>
        <source>AccLTL+</source>
        <translation>AccLTL+</translation>
    </message>
    <message>
        <source>AccLTL+ with inequality</source>
        <translation>AccLTL+ avec inégalité</translation>
    </message>
    <message>
        <source>full AccLTL</source>
        <translation>AccLTL entier</translation>
    </message>
    <message>
        <source>full AccLTL with inequality</source>
        <translation>AccLTL entier avec inégalité</translation>
    </message>
    <message>
        <source>2EXPTIME-complete</source>
        <translation>2EXPTIME-complet</translation>
    </message>
    <message>
        <source>Σ2P-complete</source>
        <translation>Σ2P-complet</translation>
    </message>
    <message>
        <source>PSPACE-complete</source>
        <translation>PSPACE-complet</translation>
    </message>
    <message>
        <source>in 3EXPTIME</source>
        <translation>dans 3EXPTIME</translation>
    </message>
    <message>
        <source>undecidable</source>
        <translation>indécidable</translation>
    </message>
    <message>
        <source>A possible check compares several futures of one step.</source>
        <translation>Une vérification «&#xa0;possible&#xa0;» compare plusieurs futurs d’une même étape.</translation>
    </message>
    <message>
        <source>The values given to %1 are tested under a negation.</source>
        <translation>Les valeurs passées à %1 sont testées sous une négation.</translation>
    </message>
    <message>
        <source>Grounding to SAT</source>
        <translation>Instanciation vers SAT</translation>
    </message>
    <message>
        <source>Stages and Datalog</source>
        <translation>Phases et Datalog</translation>
    </message>
    <message>
        <source>the formula</source>
        <translation>la formule</translation>
    </message>
    <message>
        <source>Every sequence of calls does what %1 asks</source>
        <translation>Toute suite d’appels satisfait ce que demande %1</translation>
    </message>
    <message>
        <source>The automaton %1 accepts no sequence of calls</source>
        <translation>L’automate %1 n’accepte aucune suite d’appels</translation>
    </message>
    <message>
        <source>Whatever calls are made, each answer of %1 is also an answer of %2</source>
        <translation>Quels que soient les appels, chaque réponse de %1 est aussi une réponse de %2</translation>
    </message>
    <message>
        <source>This call to %1 cannot lead to a new answer of %2</source>
        <translation>Cet appel à %1 ne peut pas mener à une nouvelle réponse de %2</translation>
    </message>
    <message>
        <source>No sequence of calls does what %1 asks</source>
        <translation>Aucune suite d’appels ne satisfait ce que demande %1</translation>
    </message>
    <message>
        <source>this follows from the constraint %1</source>
        <translation>cela découle de la contrainte %1</translation>
    </message>
    <message>
        <source>this follows from the constraints %1</source>
        <translation>cela découle des contraintes %1</translation>
    </message>
    <message>
        <source>no value of the type %1 can ever be learnt, and %2 needs one for its input %3</source>
        <translation>aucune valeur du type %1 ne peut jamais être apprise, or il en faut une à %2 pour son entrée %3</translation>
    </message>
    <message>
        <source>to get around this, one would have to guess the input %1 of %2</source>
        <translation>pour contourner cela, il faudrait deviner l’entrée %1 de %2</translation>
    </message>
    <message>
        <source>no row that it can return adds an answer, and it unlocks no call that does</source>
        <translation>aucun tuple qu’il peut renvoyer n’ajoute de réponse, et il ne débloque aucun appel qui en ajoute</translation>
    </message>
    <message>
        <source>%1 does not read %2, and the call unlocks no other that adds an answer</source>
        <translation>%1 ne lit pas %2, et l’appel n’en débloque aucun autre qui ajoute une réponse</translation>
    </message>
    <message>
        <source>The time ran out before a verdict was proved</source>
        <translation>Le délai a expiré avant qu’un verdict soit prouvé</translation>
    </message>
    <message>
        <source>The memory limit was reached before a verdict was proved</source>
        <translation>La limite de mémoire a été atteinte avant qu’un verdict soit prouvé</translation>
    </message>
    <message>
        <source>The limit on effort was reached before a verdict was proved</source>
        <translation>La limite d’effort a été atteinte avant qu’un verdict soit prouvé</translation>
    </message>
    <message>
        <source>The check was stopped before a verdict was proved</source>
        <translation>La vérification a été arrêtée avant qu’un verdict soit prouvé</translation>
    </message>
    <message>
        <source>each tree tried so far (%1 in all) fails at an AX</source>
        <translation>chaque arbre essayé jusqu’ici (%1 en tout) échoue sur un AX</translation>
    </message>
    <message>
        <source>no path up to the length %1 is a witness</source>
        <translation>aucun chemin de longueur au plus %1 n’est un témoin</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
    <message>
        <source>%1: %2; %3.</source>
        <translation>%1&#xa0;: %2&#xa0;; %3.</translation>
    </message>
    <message>
        <source>Calling %1 can break what %2 asks.</source>
        <translation>Appeler %1 peut enfreindre ce que demande %2.</translation>
    </message>
    <message>
        <source>The automaton %1 accepts a sequence of calls to %2.</source>
        <translation>L’automate %1 accepte une suite d’appels à %2.</translation>
    </message>
    <message>
        <source>When calling %1, there can be an answer of %2 that is no answer of %3.</source>
        <translation>En appelant %1, on peut obtenir une réponse de %2 qui n’est pas une réponse de %3.</translation>
    </message>
    <message>
        <source>Calling %1 can do what %2 asks.</source>
        <translation>Appeler %1 peut satisfaire ce que demande %2.</translation>
    </message>
    <message>
        <source>This call to %1 can lead to a new answer of %2.</source>
        <translation>Cet appel à %1 peut mener à une nouvelle réponse de %2.</translation>
    </message>
    <message>
        <source>This call to %1 can return a row that gives %2 a new answer.</source>
        <translation>Cet appel à %1 peut renvoyer un tuple qui donne à %2 une nouvelle réponse.</translation>
    </message>
    <message>
        <source>This call to %1 can unlock calls to %2 that give %3 a new answer.</source>
        <translation>Cet appel à %1 peut débloquer des appels à %2 qui donnent à %3 une nouvelle réponse.</translation>
    </message>
    <message>
        <source>the schema has no access method</source>
        <translation>le schéma n’a aucune méthode d’accès</translation>
    </message>
    <message>
        <source>No first call has the futures that %1 asks for.</source>
        <translation>Aucun premier appel n’a les futurs que demande %1.</translation>
    </message>
    <message>
        <source>A first call to %1 can have the futures that %2 asks for.</source>
        <translation>Un premier appel à %1 peut avoir les futurs que demande %2.</translation>
    </message>
    <message>
        <source>The constraints leave no path at all, so this verdict says nothing about the question.</source>
        <translation>Les contraintes ne laissent aucun chemin&#xa0;: ce verdict ne dit donc rien sur la question.</translation>
    </message>
    <message>
        <source>The constraints leave no grounded path at all, so this verdict says nothing about the question.</source>
        <translation>Les contraintes ne laissent aucun chemin fondé&#xa0;: ce verdict ne dit donc rien sur la question.</translation>
    </message>
    <message>
        <source>%1 never gains an answer without this access to %2, and yet the access is not relevant, because a constraint that is a formula unlocks nothing. If one of them says what has to come first, write it as a flow or an order.</source>
        <translation>%1 n’obtient jamais de réponse sans cet accès par %2, et pourtant l’accès n’est pas pertinent, car une contrainte écrite comme une formule ne débloque rien. Si l’une d’elles dit ce qui doit venir d’abord, écrivez-la avec «&#xa0;flow&#xa0;» ou «&#xa0;order&#xa0;».</translation>
    </message>
    <message>
        <source>Declare %1 a known value of %2.</source>
        <translation>Déclarer %1 comme valeur connue de %2.</translation>
    </message>
    <message>
        <source>Let %1 be used without its input %2.</source>
        <translation>Permettre d’utiliser %1 sans son entrée %2.</translation>
    </message>
    <message>
        <source>Add a method %1 that looks up %2 by %3.</source>
        <translation>Ajouter une méthode %1 qui cherche dans %2 par %3.</translation>
    </message>
    <message>
        <source>Add a method %1 that lists all of %2.</source>
        <translation>Ajouter une méthode %1 qui liste tout le contenu de %2.</translation>
    </message>
    <message>
        <source>%1 Then: %2</source>
        <translation>%1 Puis&#xa0;: %2</translation>
    </message>
    <message>
        <source>No query needs %1: nothing that it returns can lead to an answer.</source>
        <translation>Aucune requête n’a besoin de %1&#xa0;: rien de ce que cette méthode renvoie ne peut mener à une réponse.</translation>
    </message>
    <message>
        <source>No grounded path can use %1: its input %2 needs a value of %3, and none can ever be learnt.</source>
        <translation>Aucun chemin fondé ne peut utiliser %1&#xa0;: son entrée %2 exige une valeur de %3, et aucune ne peut jamais être apprise.</translation>
    </message>
    <message>
        <source>%1 returns nothing new: its input %2 is a key, and is learnt only from the row itself.</source>
        <translation>%1 ne renvoie rien de nouveau&#xa0;: son entrée %2 est une clé, que seul le tuple lui-même fait connaître.</translation>
    </message>
    <message>
        <source>No grounded path can reveal the rows that an answer of %1 needs.</source>
        <translation>Aucun chemin fondé ne peut révéler les tuples nécessaires à une réponse de %1.</translation>
    </message>
    <message>
        <source>Nothing that %1 returns can lead to a row of %2.</source>
        <translation>Rien de ce que renvoie %1 ne peut mener à un tuple de %2.</translation>
    </message>
    <message>
        <source>%1 can return a row that leads to a new answer of %2.</source>
        <translation>%1 peut renvoyer un tuple qui mène à une nouvelle réponse de %2.</translation>
    </message>
    <message>
        <source>%1 can lead to a new answer of %2, by way of %3.</source>
        <translation>%1 peut mener à une nouvelle réponse de %2, en passant par %3.</translation>
    </message>
    <message>
        <source>any step</source>
        <translation>toute étape</translation>
    </message>
    <message>
        <source>or %1 more</source>
        <translation>ou %1 de plus</translation>
    </message>
    <message>
        <source>%1, where a path may end</source>
        <translation>%1, où un chemin peut finir</translation>
    </message>
    <message>
        <source>Still to meet: %1</source>
        <translation>Reste à satisfaire&#xa0;: %1</translation>
    </message>
    <message>
        <source>Some edges of this state are left out.</source>
        <translation>Certains arcs de cet état sont omis.</translation>
    </message>
    <message>
        <source>Only a part is drawn: it goes on from the states marked …</source>
        <translation>Seule une partie est dessinée&#xa0;: la suite part des états marqués …</translation>
    </message>
    <message>
        <source>Select an edge for its guard.</source>
        <translation>Sélectionnez un arc pour voir sa garde.</translation>
    </message>
    <message>
        <source>A frame is a strongly connected component.</source>
        <translation>Un cadre est une composante fortement connexe.</translation>
    </message>
    <message>
        <source>An “answerable” check asks about all databases and not about a path, so it has no automaton and no stages.</source>
        <translation>Une vérification «&#xa0;answerable&#xa0;» porte sur toutes les bases de données et non sur un chemin&#xa0;: elle n’a donc ni automate ni phases.</translation>
    </message>
    <message>
        <source>A “possible” check asks for a tree and not for a path, so it has no automaton and no stages.</source>
        <translation>Une vérification «&#xa0;possible&#xa0;» cherche un arbre et non un chemin&#xa0;: elle n’a donc ni automate ni phases.</translation>
    </message>
    <message>
        <source>The name “%1” does not tell the format. End it in .svg, .pdf, .png, .dot or .tex.</source>
        <translation>Le nom «&#xa0;%1&#xa0;» n’indique pas le format. Terminez-le par .svg, .pdf, .png, .dot ou .tex.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… et %1 de plus</translation>
    </message>
    <message>
        <source>Inputs are underlined; arrows carry values.</source>
        <translation>Les entrées sont soulignées&#xa0;; les flèches portent des valeurs.</translation>
    </message>
    <message>
        <source>no grounded path can use it</source>
        <translation>inutilisable sur un chemin fondé</translation>
    </message>
    <message>
        <source>no query needs it</source>
        <translation>aucune requête n’en a besoin</translation>
    </message>
    <message>
        <source>known: %1</source>
        <translation>connu&#xa0;: %1</translation>
    </message>
    <message>
        <source>in queries: %1</source>
        <translation>dans les requêtes&#xa0;: %1</translation>
    </message>
    <message>
        <source>never learnt</source>
        <translation>jamais appris</translation>
    </message>
    <message>
        <source>from %1 more</source>
        <translation>autres sources&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 takes values of %2 for %3.</source>
        <translation>%1 prend des valeurs de %2 pour %3.</translation>
    </message>
    <message>
        <source>%1 returns values of %2 in %3.</source>
        <translation>%1 renvoie des valeurs de %2 dans %3.</translation>
    </message>
    <message>
        <source>The type %1</source>
        <translation>Le type %1</translation>
    </message>
    <message>
        <source>Known at the start: %1</source>
        <translation>Connu au départ&#xa0;: %1</translation>
    </message>
    <message>
        <source>Known to the queries that mention them: %1</source>
        <translation>Connu des requêtes qui les mentionnent&#xa0;: %1</translation>
    </message>
    <message>
        <source>No grounded path learns a value of this type.</source>
        <translation>Aucun chemin fondé n’apprend de valeur de ce type.</translation>
    </message>
    <message>
        <source>Returned by: %1</source>
        <translation>Renvoyé par&#xa0;: %1</translation>
    </message>
    <message>
        <source>Taken by: %1</source>
        <translation>En entrée de&#xa0;: %1</translation>
    </message>
    <message>
        <source>%1 can feed %2 with %3.</source>
        <translation>%1 peut fournir %3 à %2.</translation>
    </message>
    <message>
        <source>no method: only its known rows are seen</source>
        <translation>aucune méthode&#xa0;: seuls ses tuples connus sont vus</translation>
    </message>
    <message>
        <source>no method reveals it</source>
        <translation>aucune méthode ne la révèle</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>dans %1</translation>
    </message>
    <message>
        <source>loop edges: %1, rules: %2, forbidden: %3</source>
        <translation>arcs de boucle&#xa0;: %1, règles&#xa0;: %2, interdits&#xa0;: %3</translation>
    </message>
    <message>
        <source>cannot take %1</source>
        <translation>ne peut pas franchir %1</translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <translation>Blocage&#xa0;: %1</translation>
    </message>
    <message>
        <source>Crossing step: %1</source>
        <translation>Étape de passage&#xa0;: %1</translation>
    </message>
    <message>
        <source>… and more stages</source>
        <translation>… et d’autres phases</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>accepté</translation>
    </message>
    <message>
        <source>An arrow is the step that ends a stage.</source>
        <translation>Une flèche est l’étape qui termine une phase.</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>Phase %1</translation>
    </message>
    <message>
        <source>Stage %1, step %2</source>
        <translation>Phase %1, étape %2</translation>
    </message>
    <message>
        <source>Stage %1, steps %2 to %3</source>
        <translation>Phase %1, étapes %2 à %3</translation>
    </message>
    <message>
        <source>An arrow is an access; + marks a new row.</source>
        <translation>Flèche&#xa0;: accès&#xa0;; +&#xa0;nouveau&#xa0;tuple</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Étape %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Rows returned: %1</source>
        <translation>Tuples renvoyés&#xa0;: %1</translation>
    </message>
    <message>
        <source>No rows known</source>
        <translation>Aucun tuple connu</translation>
    </message>
    <message>
        <source>Known at the start:</source>
        <translation>Connu au départ&#xa0;:</translation>
    </message>
    <message>
        <source>The initial instance. Rows known: %1</source>
        <translation>L’instance initiale. Tuples connus&#xa0;: %1</translation>
    </message>
    <message>
        <source>earlier rows: %1</source>
        <translation>tuples antérieurs&#xa0;: %1</translation>
    </message>
    <message>
        <source>no new rows</source>
        <translation>aucun nouveau tuple</translation>
    </message>
    <message>
        <source>After step %1. Rows known: %2; new: %3</source>
        <translation>Après l’étape %1. Tuples connus&#xa0;: %2&#xa0;; nouveaux&#xa0;: %3</translation>
    </message>
    <message>
        <source>This is never closed with “%1”. Has the file been cut short?</source>
        <translation>Ceci n’est jamais fermé par «&#xa0;%1&#xa0;». Le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>Nesting over %1 deep is refused.</source>
        <translation>Une imbrication de plus de %1 niveaux est refusée.</translation>
    </message>
    <message>
        <source>There are over %1 warnings. The rest are not shown.</source>
        <translation>Il y a plus de %1 avertissements. Les suivants ne sont pas affichés.</translation>
    </message>
    <message>
        <source>Its original name is “%1”.</source>
        <translation>Son nom d’origine est «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This is an SQLite database. Import what “sqlite3 FILE .schema” prints instead.</source>
        <translation>Ceci est une base SQLite. Importez plutôt la sortie de «&#xa0;sqlite3 FICHIER .schema&#xa0;».</translation>
    </message>
    <message>
        <source>This is a PostgreSQL archive. Import what “pg_restore -s -f - FILE” prints instead.</source>
        <translation>Ceci est une archive PostgreSQL. Importez plutôt la sortie de «&#xa0;pg_restore -s -f - FICHIER&#xa0;».</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Le fichier est vide.</translation>
    </message>
    <message>
        <source>This is an .accltl file already, and needs no import.</source>
        <translation>Ceci est déjà un fichier .accltl&#xa0;: inutile de l’importer.</translation>
    </message>
    <message>
        <source>This file has another format than those before it. Import each format on its own.</source>
        <translation>Ce fichier n’a pas le même format que les précédents. Importez chaque format séparément.</translation>
    </message>
    <message>
        <source>This is neither OpenAPI, SQL nor PDQ XML: it has no “openapi” or “swagger” key, no CREATE TABLE and no &lt;schema&gt;.</source>
        <translation>Ce n’est ni de l’OpenAPI, ni du SQL, ni du XML PDQ&#xa0;: il n’y a ni clé «&#xa0;openapi&#xa0;» ou «&#xa0;swagger&#xa0;», ni CREATE TABLE, ni &lt;schema&gt;.</translation>
    </message>
    <message>
        <source>The schema would take over %1 MB as an .accltl file. Import a part of it.</source>
        <translation>Le schéma dépasserait %1&#xa0;Mo en fichier .accltl. Importez-en une partie.</translation>
    </message>
    <message>
        <source>There is no file to import.</source>
        <translation>Il n’y a aucun fichier à importer.</translation>
    </message>
    <message>
        <source>The import ran out of memory.</source>
        <translation>L’importation a manqué de mémoire.</translation>
    </message>
    <message>
        <source>The import was stopped before it was complete.</source>
        <translation>L’importation a été arrêtée avant la fin.</translation>
    </message>
    <message>
        <source>OpenAPI expects keys with values here.</source>
        <translation>OpenAPI attend ici des clés avec des valeurs.</translation>
    </message>
    <message>
        <source>OpenAPI expects a list here.</source>
        <translation>OpenAPI attend ici une liste.</translation>
    </message>
    <message>
        <source>This alias is inside the value that it repeats.</source>
        <translation>Cet alias se trouve dans la valeur qu’il répète.</translation>
    </message>
    <message>
        <source>A file of over %1 values, counting what its aliases repeat, is refused.</source>
        <translation>Un fichier de plus de %1 valeurs, répétitions par alias comprises, est refusé.</translation>
    </message>
    <message>
        <source>Skipped “%1”, which is given again further on.</source>
        <translation>Ignoré&#xa0;: «&#xa0;%1&#xa0;», qui est redonné plus loin.</translation>
    </message>
    <message>
        <source>Guess: a user types in “%1”, which no response gives.</source>
        <translation>Supposition&#xa0;: l’utilisateur saisit «&#xa0;%1&#xa0;», qu’aucun résultat ne fournit.</translation>
    </message>
    <message>
        <source>Guess: a client starts with one “%1”.</source>
        <translation>Supposition&#xa0;: un client connaît au départ une valeur de «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Nothing leads to a value for “%1”. If clients have one:</source>
        <translation>Rien ne mène à une valeur de «&#xa0;%1&#xa0;». Si les clients en ont une&#xa0;:</translation>
    </message>
    <message>
        <source>Skipped the link from “%1”, which is no column of “%2”.</source>
        <translation>Ignoré&#xa0;: le lien depuis «&#xa0;%1&#xa0;», qui n’est pas une colonne de «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>The file ends before its JSON does. Has it been cut short?</source>
        <translation>Le fichier se termine au milieu du JSON. Est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Ce n’est pas du JSON valide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>Version “%1” is not supported, only OpenAPI 2.0, 3.0 and 3.1.</source>
        <translation>La version «&#xa0;%1&#xa0;» n’est pas prise en charge&#xa0;; seuls OpenAPI 2.0, 3.0 et 3.1 le sont.</translation>
    </message>
    <message>
        <source>This is no OpenAPI description: it has no “openapi” or “swagger” key at the top.</source>
        <translation>Ce n’est pas une description OpenAPI&#xa0;: il n’y a pas de clé «&#xa0;openapi&#xa0;» ou «&#xa0;swagger&#xa0;» au premier niveau.</translation>
    </message>
    <message>
        <source>Skipped what is in “%1”: nothing is fetched. Import that file together with this one.</source>
        <translation>Ignoré&#xa0;: le contenu de «&#xa0;%1&#xa0;», car rien n’est téléchargé. Importez ce fichier-là avec celui-ci.</translation>
    </message>
    <message>
        <source>“%1” refers to nothing. Is it mistyped, or has the file been cut short?</source>
        <translation>«&#xa0;%1&#xa0;» ne renvoie à rien. Est-ce une faute de frappe, ou le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>Skipped “%1”: only references by path are followed.</source>
        <translation>Ignoré&#xa0;: «&#xa0;%1&#xa0;», car seules les références par chemin sont suivies.</translation>
    </message>
    <message>
        <source>This reference leads only to further references.</source>
        <translation>Cette référence ne mène qu’à d’autres références.</translation>
    </message>
    <message>
        <source>Skipped this file, which no GET operation refers to.</source>
        <translation>Ignoré&#xa0;: ce fichier, auquel aucune opération GET ne fait référence.</translation>
    </message>
    <message>
        <source>For %1. No field seems to hold such values.</source>
        <translation>Pour %1. Aucun champ ne semble contenir de telles valeurs.</translation>
    </message>
    <message>
        <source>By links, and guessed from names: %1 can be filled from %2.</source>
        <translation>D’après les liens, et supposé d’après les noms&#xa0;: on peut remplir %1 à partir de %2.</translation>
    </message>
    <message>
        <source>Guess, from paths and names: %1 can be filled from %2.</source>
        <translation>Supposition d’après les chemins et les noms&#xa0;: on peut remplir %1 à partir de %2.</translation>
    </message>
    <message>
        <source>Imported from OpenAPI.</source>
        <translation>Importé depuis OpenAPI.</translation>
    </message>
    <message>
        <source>%1, imported from OpenAPI.</source>
        <translation>%1, importé depuis OpenAPI.</translation>
    </message>
    <message>
        <source>Each GET is an access, and its required parameters are the inputs. A field has the type of the parameters that it can fill; one that can fill none is a plain string, int or bool, or is left out if it is nested.</source>
        <translation>Chaque GET est un accès, dont les paramètres obligatoires sont les entrées. Un champ a le type des paramètres qu’il peut remplir&#xa0;; s’il n’en remplit aucun, c’est un simple string, int ou bool, ou il est omis s’il est imbriqué.</translation>
    </message>
    <message>
        <source>Skipped the webhook “%1”: only GET operations are accesses.</source>
        <translation>Ignoré&#xa0;: le webhook «&#xa0;%1&#xa0;», car seules les opérations GET sont des accès.</translation>
    </message>
    <message>
        <source>There is no GET operation under “paths”, and so no access to import. If the description refers to other files, import them together with it.</source>
        <translation>Il n’y a aucune opération GET sous «&#xa0;paths&#xa0;», donc aucun accès à importer. Si la description renvoie à d’autres fichiers, importez-les avec elle.</translation>
    </message>
    <message>
        <source>A path of over %1 bytes is refused.</source>
        <translation>Un chemin de plus de %1 octets est refusé.</translation>
    </message>
    <message>
        <source>“%1” has no content. Has the file been cut short?</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de contenu. Le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>Skipped “%1 %2”: only GET operations are accesses.</source>
        <translation>Ignoré&#xa0;: «&#xa0;%1 %2&#xa0;», car seules les opérations GET sont des accès.</translation>
    </message>
    <message>
        <source>“%1” cannot stand under a path. Expected a method in lower case, such as “get”, or “parameters”.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas figurer sous un chemin. Il faut une méthode en minuscules, comme «&#xa0;get&#xa0;», ou bien «&#xa0;parameters&#xa0;».</translation>
    </message>
    <message>
        <source>Skipped “%1”, which OpenAPI does not define here.</source>
        <translation>Ignoré&#xa0;: «&#xa0;%1&#xa0;», qu’OpenAPI ne définit pas ici.</translation>
    </message>
    <message>
        <source>“%1” describes no successful response, so its columns are unknown. Make sure that the file has not been cut short.</source>
        <translation>«&#xa0;%1&#xa0;» ne décrit aucune réponse de succès&#xa0;: ses colonnes sont donc inconnues. Assurez-vous que le fichier n’est pas tronqué.</translation>
    </message>
    <message>
        <source>A parameter needs a “name”, and an “in” such as “path” or “query”.</source>
        <translation>Un paramètre doit avoir un «&#xa0;name&#xa0;», et un «&#xa0;in&#xa0;» tel que «&#xa0;path&#xa0;» ou «&#xa0;query&#xa0;».</translation>
    </message>
    <message>
        <source>Skipped the required parameter “%1” of “%2”: only path and query parameters are inputs.</source>
        <translation>Ignoré&#xa0;: le paramètre obligatoire «&#xa0;%1&#xa0;» de «&#xa0;%2&#xa0;», car seuls les paramètres de chemin et de requête sont des entrées.</translation>
    </message>
    <message>
        <source>%1, without the optional %2.</source>
        <translation>%1, sans %2 (facultatif).</translation>
    </message>
    <message>
        <source>Guess: the rows are in “%1”, and the rest of the response only wraps them.</source>
        <translation>Supposition&#xa0;: les tuples sont dans «&#xa0;%1&#xa0;», et le reste du résultat ne fait que les envelopper.</translation>
    </message>
    <message>
        <source>Guess: GET %1 lists every {%2}.</source>
        <translation>Supposition&#xa0;: GET %1 liste chaque {%2}.</translation>
    </message>
    <message>
        <source>Skipped the type “%1”, which OpenAPI does not have. Is it mistyped, or has the file been cut short?</source>
        <translation>Ignoré&#xa0;: le type «&#xa0;%1&#xa0;», inconnu d’OpenAPI. Est-ce une faute de frappe, ou le fichier est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>This is outside the file&apos;s first YAML document. Check its indentation.</source>
        <translation>Ceci est en dehors du premier document YAML du fichier. Vérifiez l’indentation.</translation>
    </message>
    <message>
        <source>A single YAML text or bracket of over 1 MB is refused.</source>
        <translation>Un texte ou un bloc entre crochets YAML de plus de 1&#xa0;Mo est refusé.</translation>
    </message>
    <message>
        <source>The file ends before its YAML does. Has it been cut short?</source>
        <translation>Le fichier se termine au milieu du YAML. Est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>This is not valid YAML, which needs ordinary spaces and has a no-break space near here.</source>
        <translation>Ce n’est pas du YAML valide&#xa0;: il faut des espaces ordinaires, et il y a une espace insécable près d’ici.</translation>
    </message>
    <message>
        <source>This is not valid YAML, which is indented with spaces and not with tabs.</source>
        <translation>Ce n’est pas du YAML valide&#xa0;: l’indentation se fait avec des espaces, pas des tabulations.</translation>
    </message>
    <message>
        <source>This is Markdown&apos;s mark for a block of code. Remove it, and the one at the end.</source>
        <translation>Ceci est la marque Markdown d’un bloc de code. Supprimez-la, ainsi que celle de la fin.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Ce n’est pas du YAML valide&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The file goes on after its first YAML document.</source>
        <translation>Le fichier continue après son premier document YAML.</translation>
    </message>
    <message>
        <source>An XML file has one outermost element, and this is a second.</source>
        <translation>Un fichier XML n’a qu’un élément racine, et en voici un second.</translation>
    </message>
    <message>
        <source>The attribute “%1” is given twice.</source>
        <translation>L’attribut «&#xa0;%1&#xa0;» est donné deux fois.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs the attribute “%2”.</source>
        <translation>&lt;%1&gt; exige l’attribut «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot hold &lt;%2&gt;, only %3.</source>
        <translation>&lt;%1&gt; ne peut pas contenir &lt;%2&gt;, seulement %3.</translation>
    </message>
    <message>
        <source>Skipped the attribute “%1”: &lt;%2&gt; has only %3.</source>
        <translation>Ignoré&#xa0;: l’attribut «&#xa0;%1&#xa0;», car &lt;%2&gt; n’a que %3.</translation>
    </message>
    <message>
        <source>A file with over %1 tags and attributes is refused.</source>
        <translation>Un fichier de plus de %1 balises et attributs est refusé.</translation>
    </message>
    <message>
        <source>The file ends before its XML does. Has it been cut short?</source>
        <translation>Le fichier se termine au milieu du XML. Est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1.</source>
        <translation>Ce n’est pas du XML bien formé&#xa0;: %1.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs exactly one &lt;%2&gt;.</source>
        <translation>&lt;%1&gt; exige exactement un &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>A PDQ query needs its schema. Import the two files together.</source>
        <translation>Une requête PDQ a besoin de son schéma. Importez les deux fichiers ensemble.</translation>
    </message>
    <message>
        <source>The schema declares no relation.</source>
        <translation>Le schéma ne déclare aucune relation.</translation>
    </message>
    <message>
        <source>Imported from PDQ. Views are relations, methods are exact, and values compare as text.</source>
        <translation>Importé depuis PDQ. Les vues sont des relations, les méthodes sont exactes et les valeurs sont comparées comme du texte.</translation>
    </message>
    <message>
        <source>No query came with this schema, so the checks ask for whole relations.</source>
        <translation>Aucune requête n’accompagnait ce schéma&#xa0;: les vérifications portent donc sur des relations entières.</translation>
    </message>
    <message>
        <source>This is a second query. Import one query at a time.</source>
        <translation>Ceci est une seconde requête. Importez une requête à la fois.</translation>
    </message>
    <message>
        <source>A PDQ file starts with &lt;schema&gt; or &lt;query&gt;, not with &lt;%1&gt;.</source>
        <translation>Un fichier PDQ commence par &lt;schema&gt; ou &lt;query&gt;, pas par &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>“%1” takes its attributes from a connection, which an import never opens. List them here as &lt;attribute&gt; elements.</source>
        <translation>«&#xa0;%1&#xa0;» tire ses attributs d’une connexion, qu’une importation n’ouvre jamais. Listez-les ici comme éléments &lt;attribute&gt;.</translation>
    </message>
    <message>
        <source>“%1” is declared again, with another number of attributes.</source>
        <translation>«&#xa0;%1&#xa0;» est redéclaré avec un autre nombre d’attributs.</translation>
    </message>
    <message>
        <source>“%1” has no column “%2”.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de colonne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is no position in “%2”: inputs count from 0, and stay below %3.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas une position de «&#xa0;%2&#xa0;»&#xa0;: les entrées sont numérotées à partir de 0 et restent inférieures à %3.</translation>
    </message>
    <message>
        <source>Skipped a foreign key that does not name a declared relation and attributes on both sides.</source>
        <translation>Ignoré&#xa0;: une clé étrangère qui ne nomme pas, des deux côtés, une relation et des attributs déclarés.</translation>
    </message>
    <message>
        <source>The schema declares no relation “%1”.</source>
        <translation>Le schéma ne déclare pas de relation «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The number of terms of “%1” must be %2, not %3.</source>
        <translation>Le nombre de termes de «&#xa0;%1&#xa0;» doit être %2, et non %3.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs an atom of a relation.</source>
        <translation>&lt;%1&gt; exige un atome de relation.</translation>
    </message>
    <message>
        <source>The variable “%1” is in no atom of the body.</source>
        <translation>La variable «&#xa0;%1&#xa0;» ne figure dans aucun atome du corps.</translation>
    </message>
    <message>
        <source>Skipped a dependency. %1</source>
        <translation>Une dépendance a été ignorée. %1</translation>
    </message>
    <message>
        <source>Constants and repeated variables are left out of the head, which changes no verdict.</source>
        <translation>Les constantes et les variables répétées sont omises de la tête, ce qui ne change aucun verdict.</translation>
    </message>
    <message>
        <source>a change to the table, such as ADD</source>
        <translation>une modification de la table, comme ADD</translation>
    </message>
    <message>
        <source>A table of over %1 columns is refused.</source>
        <translation>Une table de plus de %1 colonnes est refusée.</translation>
    </message>
    <message>
        <source>A schema of over %1 columns is refused.</source>
        <translation>Un schéma de plus de %1 colonnes est refusé.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>«&#xa0;%1&#xa0;»</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>un nom</translation>
    </message>
    <message>
        <source>Expected %1, but the file ends. Has it been cut short?</source>
        <translation>Il faut ici %1, mais le fichier se termine. Est-il tronqué&#xa0;?</translation>
    </message>
    <message>
        <source>Expected %1, but found “%2”.</source>
        <translation>Il faut ici %1, et non «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is a partition of “%2”, which is not a declared table or is a partition of it in turn.</source>
        <translation>«&#xa0;%1&#xa0;» est une partition de «&#xa0;%2&#xa0;», qui n’est pas une table déclarée ou en est à son tour une partition.</translation>
    </message>
    <message>
        <source>Skipped a foreign key to “%1”, which is not an imported table.</source>
        <translation>Ignoré&#xa0;: une clé étrangère vers «&#xa0;%1&#xa0;», qui n’est pas une table importée.</translation>
    </message>
    <message>
        <source>Skipped a foreign key to “%1”, which has no primary key.</source>
        <translation>Ignoré&#xa0;: une clé étrangère vers «&#xa0;%1&#xa0;», qui n’a pas de clé primaire.</translation>
    </message>
    <message>
        <source>The two sides of this foreign key have different numbers of columns: %1 and %2.</source>
        <translation>Les deux côtés de cette clé étrangère n’ont pas le même nombre de colonnes&#xa0;: %1 et %2.</translation>
    </message>
    <message>
        <source>Skipped a %1 statement, with any table or key that it would declare.</source>
        <translation>Ignoré&#xa0;: une instruction %1, avec toute table ou clé qu’elle déclarerait.</translation>
    </message>
    <message>
        <source>a statement of PostgreSQL, MySQL or SQLite</source>
        <translation>une instruction PostgreSQL, MySQL ou SQLite</translation>
    </message>
    <message>
        <source>Skipped the rows, here and in the rest of the file: only the schema is imported.</source>
        <translation>Ignoré&#xa0;: les données, ici et dans le reste du fichier, car seul le schéma est importé.</translation>
    </message>
    <message>
        <source>TABLE, INDEX or another kind of object</source>
        <translation>TABLE, INDEX ou un autre genre d’objet</translation>
    </message>
    <message>
        <source>Skipped the routine, trigger or rule “%1”.</source>
        <translation>Ignoré&#xa0;: la routine, le déclencheur ou la règle «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Skipped the view “%1”: only tables are imported.</source>
        <translation>Ignoré&#xa0;: la vue «&#xa0;%1&#xa0;», car seules les tables sont importées.</translation>
    </message>
    <message>
        <source>Skipped the table “%1”, which is temporary, virtual, internal or derived.</source>
        <translation>Ignoré&#xa0;: la table «&#xa0;%1&#xa0;», qui est temporaire, virtuelle, interne ou dérivée.</translation>
    </message>
    <message>
        <source>“%1” is declared again with other columns. The earlier declaration is skipped.</source>
        <translation>«&#xa0;%1&#xa0;» est redéclarée avec d’autres colonnes. La déclaration précédente est ignorée.</translation>
    </message>
    <message>
        <source>Skipped an index or a change of “%1”, which is not an imported table.</source>
        <translation>Ignoré&#xa0;: un index ou une modification de «&#xa0;%1&#xa0;», qui n’est pas une table importée.</translation>
    </message>
    <message>
        <source>Guess: an application starts from a row of %1.</source>
        <translation>Supposition&#xa0;: une application part d’un tuple de %1.</translation>
    </message>
    <message>
        <source>The known row of %1.</source>
        <translation>Le tuple connu de %1.</translation>
    </message>
    <message>
        <source>The rows of %1 for the known row of %2.</source>
        <translation>Les tuples de %1 pour le tuple connu de %2.</translation>
    </message>
    <message>
        <source>The rows of %1 for the known row of %2, by way of %3.</source>
        <translation>Les tuples de %1 pour le tuple connu de %2, en passant par %3.</translation>
    </message>
    <message>
        <source>This bracket is not closed before its statement ends.</source>
        <translation>Cette parenthèse n’est pas fermée avant la fin de l’instruction.</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Cette parenthèse ne ferme rien.</translation>
    </message>
    <message>
        <source>DELIMITER needs the new delimiter on the same line.</source>
        <translation>DELIMITER exige le nouveau délimiteur sur la même ligne.</translation>
    </message>
    <message>
        <source>Skipped a command that reads another file. If that file declares tables, import the two together.</source>
        <translation>Ignoré&#xa0;: une commande qui lit un autre fichier. Si celui-ci déclare des tables, importez les deux ensemble.</translation>
    </message>
    <message>
        <source>A statement of over %1 words is refused.</source>
        <translation>Une instruction de plus de %1 mots est refusée.</translation>
    </message>
    <message>
        <source>The file ends inside this statement. Has it been cut short? If the statement is complete, end it with “;”.</source>
        <translation>Le fichier se termine au milieu de cette instruction. Est-il tronqué&#xa0;? Si l’instruction est complète, terminez-la par «&#xa0;;&#xa0;».</translation>
    </message>
    <message>
        <source>The last statement has no “;”. Make sure that the file has not been cut short.</source>
        <translation>La dernière instruction n’a pas de «&#xa0;;&#xa0;». Assurez-vous que le fichier n’est pas tronqué.</translation>
    </message>
    <message>
        <source>This transaction is never committed. Make sure that the file has not been cut short.</source>
        <translation>Cette transaction n’est jamais validée. Assurez-vous que le fichier n’est pas tronqué.</translation>
    </message>
    <message>
        <source>Guess: every partition has an index like %1.</source>
        <translation>Supposition&#xa0;: chaque partition a un index comme %1.</translation>
    </message>
    <message>
        <source>Guess: the %1 index %2 finds rows by equal values.</source>
        <translation>Supposition&#xa0;: l’index %2, de type %1, trouve les tuples par égalité de valeurs.</translation>
    </message>
    <message>
        <source>To search %1 by its first column alone, as a B-tree allows:</source>
        <translation>Pour chercher dans %1 par sa seule première colonne, comme le permet un arbre B&#xa0;:</translation>
    </message>
    <message>
        <source>Guess, from its name: %1 refers to %2, though no foreign key says so.</source>
        <translation>Supposition d’après son nom&#xa0;: %1 renvoie à %2, bien qu’aucune clé étrangère ne le dise.</translation>
    </message>
    <message>
        <source>Guess: every partition has a foreign key like %1.</source>
        <translation>Supposition&#xa0;: chaque partition a une clé étrangère comme %1.</translation>
    </message>
    <message>
        <source>Guess: %1 is never NULL, though it may be.</source>
        <translation>Supposition&#xa0;: %1 n’est jamais NULL, bien que ce soit permis.</translation>
    </message>
    <message>
        <source>No table is declared: there is no CREATE TABLE with columns.</source>
        <translation>Aucune table n’est déclarée&#xa0;: il n’y a pas de CREATE TABLE avec des colonnes.</translation>
    </message>
    <message>
        <source>Imported from SQL. Each key and index is an access, and no table may be scanned.</source>
        <translation>Importé depuis SQL. Chaque clé et chaque index est un accès, et aucune table ne peut être parcourue en entier.</translation>
    </message>
    <message>
        <source>Columns have the same type where a foreign key joins them. A column that is in no index and no foreign key is a plain string, int or bool.</source>
        <translation>Les colonnes reliées par une clé étrangère ont le même type. Une colonne absente de tout index et de toute clé étrangère est un simple string, int ou bool.</translation>
    </message>
    <message>
        <source>Its partitions are folded in: %1.</source>
        <translation>Ses partitions y sont regroupées&#xa0;: %1.</translation>
    </message>
    <message>
        <source>This bracket names no column.</source>
        <translation>Cette parenthèse ne nomme aucune colonne.</translation>
    </message>
    <message>
        <source>Expected PRIMARY, UNIQUE or FOREIGN before KEY, but found “%1”.</source>
        <translation>Il faut PRIMARY, UNIQUE ou FOREIGN avant KEY, et non «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>A comma is missing before this constraint.</source>
        <translation>Il manque une virgule avant cette contrainte.</translation>
    </message>
    <message>
        <source>a comma</source>
        <translation>une virgule</translation>
    </message>
    <message>
        <source>PRIMARY KEY, UNIQUE, FOREIGN KEY or CHECK</source>
        <translation>PRIMARY KEY, UNIQUE, FOREIGN KEY ou CHECK</translation>
    </message>
    <message>
        <source>Skipped an index of “%1” on an expression, which is no column.</source>
        <translation>Ignoré&#xa0;: un index de «&#xa0;%1&#xa0;» sur une expression, qui n’est pas une colonne.</translation>
    </message>
    <message>
        <source>Skipped a partial index of “%1”, which neither finds nor constrains all rows.</source>
        <translation>Ignoré&#xa0;: un index partiel de «&#xa0;%1&#xa0;», qui ne trouve ni ne contraint tous les tuples.</translation>
    </message>
    <message>
        <source>Skipped a %1 constraint of “%2”: only keys are imported.</source>
        <translation>Ignoré&#xa0;: une contrainte %1 de «&#xa0;%2&#xa0;», car seules les clés sont importées.</translation>
    </message>
    <message>
        <source>The table “%1”, whose columns are needed here, is not declared before.</source>
        <translation>La table «&#xa0;%1&#xa0;», dont les colonnes sont nécessaires ici, n’est pas déclarée plus haut.</translation>
    </message>
    <message>
        <source>“%1” has the type %2 here, but the type %3 at line %4, column %5. Different types share no value: use two variables, or give both columns one type.</source>
        <translation>«&#xa0;%1&#xa0;» a ici le type %2, mais le type %3 à la ligne %4, colonne %5. Des types différents n’ont aucune valeur commune&#xa0;: utilisez deux variables, ou donnez le même type aux deux colonnes.</translation>
    </message>
    <message>
        <source>“%1” has the type %2 and “%3” has the type %4, so they cannot be compared. Different types share no value.</source>
        <translation>«&#xa0;%1&#xa0;» a le type %2 et «&#xa0;%3&#xa0;» le type %4&#xa0;: on ne peut pas les comparer. Des types différents n’ont aucune valeur commune.</translation>
    </message>
    <message>
        <source>“%1” is compared, but nothing gives it a value. Put it in an atom, or equate it to a constant or to a variable that is in one.</source>
        <translation>«&#xa0;%1&#xa0;» est comparée, mais rien ne lui donne de valeur. Placez-la dans un atome, ou égalez-la à une constante ou à une variable d’un atome.</translation>
    </message>
    <message>
        <source>One alternative of this query gives no value to %1. Every alternative has to bind each variable of the head.</source>
        <translation>Une alternative de cette requête ne donne aucune valeur à %1. Chaque alternative doit lier toutes les variables de la tête.</translation>
    </message>
    <message>
        <source>A query or a dependency speaks of rows only. “%1” belongs in a formula.</source>
        <translation>Une requête ou une dépendance ne parle que de tuples. «&#xa0;%1&#xa0;» a sa place dans une formule.</translation>
    </message>
    <message>
        <source>A query or a dependency has no “_pre” or “_post”. Write “%1”.</source>
        <translation>Une requête ou une dépendance n’a ni «&#xa0;_pre&#xa0;» ni «&#xa0;_post&#xa0;». Écrivez «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is a formula, and a query or a dependency cannot use one.</source>
        <translation>«&#xa0;%1&#xa0;» est une formule, qu’une requête ou une dépendance ne peut pas utiliser.</translation>
    </message>
    <message>
        <source>There is no relation or query “%1”.</source>
        <translation>Il n’y a pas de relation ni de requête «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Declare it with “relation %1(…)”.</source>
        <translation>Déclarez-la avec «&#xa0;relation %1(…)&#xa0;».</translation>
    </message>
    <message>
        <source>Say when %1 is read: write “%1_pre” for before this step, or “%1_post” for after it.</source>
        <translation>Précisez quand lire %1&#xa0;: écrivez «&#xa0;%1_pre&#xa0;» pour avant cette étape, ou «&#xa0;%1_post&#xa0;» pour après.</translation>
    </message>
    <message>
        <source>“%1” is an access method. To say that this step uses it, write “IsBind_%1”.</source>
        <translation>«&#xa0;%1&#xa0;» est une méthode d’accès. Pour dire que cette étape l’utilise, écrivez «&#xa0;IsBind_%1&#xa0;».</translation>
    </message>
    <message>
        <source>The formula “%1” takes no arguments.</source>
        <translation>La formule «&#xa0;%1&#xa0;» ne prend pas d’arguments.</translation>
    </message>
    <message>
        <source>There is no access method “%1”.</source>
        <translation>Il n’y a pas de méthode d’accès «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Declare it with “access %1 on …”.</source>
        <translation>Déclarez-la avec «&#xa0;access %1 on …&#xa0;».</translation>
    </message>
    <message>
        <source>There is no formula “%1”.</source>
        <translation>Il n’y a pas de formule «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>An atom is written R_pre(…), R_post(…) or IsBind_M(…).</source>
        <translation>Un atome s’écrit R_pre(…), R_post(…) ou IsBind_M(…).</translation>
    </message>
    <message>
        <source>The automaton %1 has no initial state. Name one, as in “initial s0”.</source>
        <translation>L’automate %1 n’a pas d’état initial. Nommez-en un, comme dans «&#xa0;initial s0&#xa0;».</translation>
    </message>
    <message>
        <source>An automaton has only one initial state, and this one has “%1” already.</source>
        <translation>Un automate n’a qu’un état initial, et celui-ci a déjà «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The binding of “relevant” cannot have a variable. Write “_” for any value, or &quot;%1&quot; for a string.</source>
        <translation>La liaison de «&#xa0;relevant&#xa0;» ne peut pas contenir de variable. Écrivez «&#xa0;_&#xa0;» pour une valeur quelconque, ou &quot;%1&quot; pour une chaîne.</translation>
    </message>
    <message>
        <source>The answers of %1 have the types %2, but those of %3 have the types %4. Give both queries the same head.</source>
        <translation>Les réponses de %1 ont les types %2, mais celles de %3 ont les types %4. Donnez la même tête aux deux requêtes.</translation>
    </message>
    <message>
        <source>“answerable” cannot judge a query with “!=”, and %1 has one. Remove the “!=”.</source>
        <translation>«&#xa0;answerable&#xa0;» ne peut pas juger une requête avec «&#xa0;!=&#xa0;», et %1 en contient un. Supprimez le «&#xa0;!=&#xa0;».</translation>
    </message>
    <message>
        <source>No transition has the state “%1”.</source>
        <translation>L’état «&#xa0;%1&#xa0;» ne figure dans aucune transition.</translation>
    </message>
    <message>
        <source>The automaton %1 has no accepting state, so it accepts nothing.</source>
        <translation>L’automate %1 n’a pas d’état acceptant&#xa0;: il n’accepte donc rien.</translation>
    </message>
    <message>
        <source>List the input columns in brackets, or write “%1()” if there are none.</source>
        <translation>Listez les colonnes d’entrée entre parenthèses, ou écrivez «&#xa0;%1()&#xa0;» s’il n’y en a pas.</translation>
    </message>
    <message>
        <source>The type comes first, as in: known string &quot;text&quot;.</source>
        <translation>Le type vient en premier, comme dans&#xa0;: known string &quot;texte&quot;.</translation>
    </message>
    <message>
        <source>An automaton has “initial”, “accepting” and transitions such as “s0 -&gt; s1 when …”, and ends with “}”.</source>
        <translation>Un automate comporte «&#xa0;initial&#xa0;», «&#xa0;accepting&#xa0;» et des transitions comme «&#xa0;s0 -&gt; s1 when …&#xa0;», et se termine par «&#xa0;}&#xa0;».</translation>
    </message>
    <message>
        <source>Name a column after a dot, as in “%1.column”.</source>
        <translation>Nommez une colonne après un point, comme dans «&#xa0;%1.colonne&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is no kind of constraint.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un genre de contrainte.</translation>
    </message>
    <message>
        <source>Write disjoint, key, fd, order, flow or a formula.</source>
        <translation>Écrivez disjoint, key, fd, order, flow ou une formule.</translation>
    </message>
    <message>
        <source>This declaration starts with a name of its own and a “:”.</source>
        <translation>Cette déclaration commence par son propre nom, suivi de «&#xa0;:&#xa0;».</translation>
    </message>
    <message>
        <source>A check is one of sat, valid, nonempty, contained, relevant, answerable and possible.</source>
        <translation>Une vérification est sat, valid, nonempty, contained, relevant, answerable ou possible.</translation>
    </message>
    <message>
        <source>This check has an “expect” already. Remove one of the two.</source>
        <translation>Cette vérification a déjà un «&#xa0;expect&#xa0;». Supprimez l’un des deux.</translation>
    </message>
    <message>
        <source>Expect either “yes” or “no”.</source>
        <translation>Après «&#xa0;expect&#xa0;», écrivez «&#xa0;yes&#xa0;» ou «&#xa0;no&#xa0;».</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Le fichier dépasse la limite de %1&#xa0;Mo.</translation>
    </message>
    <message>
        <source>The file is UTF-16, but it is damaged or cut short here.</source>
        <translation>Le fichier est en UTF-16, mais il est endommagé ou tronqué ici.</translation>
    </message>
    <message>
        <source>The file is UTF-8, but the character here is damaged or in another encoding. Type it again and save the file as UTF-8.</source>
        <translation>Le fichier est en UTF-8, mais ce caractère est endommagé ou dans un autre encodage. Ressaisissez-le et enregistrez le fichier en UTF-8.</translation>
    </message>
    <message>
        <source>The file is UTF-32, which cannot be read. Save it as UTF-8.</source>
        <translation>Le fichier est en UTF-32, qui ne peut pas être lu. Enregistrez-le en UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file: it has the control character %1. If it is compressed or comes from a word processor, save it as plain text.</source>
        <translation>Ce n’est pas un fichier texte&#xa0;: il contient le caractère de contrôle %1. S’il est compressé ou vient d’un traitement de texte, enregistrez-le en texte brut.</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>Il n’y a pas de fichier «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>«&#xa0;%1&#xa0;» est un dossier, pas un fichier.</translation>
    </message>
    <message>
        <source>You have no permission to read “%1”.</source>
        <translation>Vous n’avez pas le droit de lire «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation>Impossible de lire «&#xa0;%1&#xa0;»&#xa0;: %2.</translation>
    </message>
    <message>
        <source>“%1” is an atom already, so a formula cannot have that name.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà un atome&#xa0;: une formule ne peut pas porter ce nom.</translation>
    </message>
    <message>
        <source>“%1” is defined in terms of itself. Definitions cannot be recursive.</source>
        <translation>La définition de «&#xa0;%1&#xa0;» renvoie à elle-même. Les définitions ne peuvent pas être récursives.</translation>
    </message>
    <message>
        <source>“%1” is defined in terms of itself, by way of “%2”. Definitions cannot be recursive.</source>
        <translation>La définition de «&#xa0;%1&#xa0;» renvoie à elle-même, en passant par «&#xa0;%2&#xa0;». Les définitions ne peuvent pas être récursives.</translation>
    </message>
    <message>
        <source>This is nested more than %1 deep, which is the limit. A definition that uses another counts as nesting; a chain of “&amp;” or “|” without brackets does not.</source>
        <translation>Ceci dépasse la limite de %1 niveaux d’imbrication. Une définition qui en utilise une autre compte comme une imbrication&#xa0;; une suite de «&#xa0;&amp;&#xa0;» ou de «&#xa0;|&#xa0;» sans parenthèses, non.</translation>
    </message>
    <message>
        <source>Reading stopped after %1 errors. There may be more.</source>
        <translation>La lecture s’est arrêtée après %1 erreurs. Il peut y en avoir d’autres.</translation>
    </message>
    <message>
        <source>The bracket at line %1, column %2 needs its “)”.</source>
        <translation>Il manque son «&#xa0;)&#xa0;» à la parenthèse de la ligne %1, colonne %2.</translation>
    </message>
    <message>
        <source>There is no “forall”. Say instead that no counterexample exists, with “!(exists x. …)”.</source>
        <translation>Il n’y a pas de «&#xa0;forall&#xa0;». Dites plutôt qu’il n’existe aucun contre-exemple, avec «&#xa0;!(exists x. …)&#xa0;».</translation>
    </message>
    <message>
        <source>A formula is expected here, such as R_post(…) or IsBind_M.</source>
        <translation>Une formule est attendue ici, comme R_post(…) ou IsBind_M.</translation>
    </message>
    <message>
        <source>An atom is expected here, such as R(x, y).</source>
        <translation>Un atome est attendu ici, comme R(x, y).</translation>
    </message>
    <message>
        <source>A value that is not an argument has to be compared by “=” or “!=”.</source>
        <translation>Une valeur qui n’est pas un argument doit être comparée par «&#xa0;=&#xa0;» ou «&#xa0;!=&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is temporal, but a guard speaks of one step only. Use more states instead.</source>
        <translation>«&#xa0;%1&#xa0;» est temporel, mais une garde ne parle que d’une étape. Utilisez plutôt davantage d’états.</translation>
    </message>
    <message>
        <source>“%1” speaks of branching time, which only a “possible” check can ask about.</source>
        <translation>«&#xa0;%1&#xa0;» relève du temps arborescent, que seule une vérification «&#xa0;possible&#xa0;» peut interroger.</translation>
    </message>
    <message>
        <source>“%1” speaks of one path, but a “possible” check has only “EX” and “AX”. Use those, or ask with “sat”.</source>
        <translation>«&#xa0;%1&#xa0;» parle d’un seul chemin, mais une vérification «&#xa0;possible&#xa0;» n’a que «&#xa0;EX&#xa0;» et «&#xa0;AX&#xa0;». Utilisez-les, ou posez la question avec «&#xa0;sat&#xa0;».</translation>
    </message>
    <message>
        <source>There is no type “%1”.</source>
        <translation>Il n’y a pas de type «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Declare it with “type %1”, or use string, int or bool.</source>
        <translation>Déclarez-le avec «&#xa0;type %1&#xa0;», ou utilisez string, int ou bool.</translation>
    </message>
    <message>
        <source>There is no relation “%1”.</source>
        <translation>Il n’y a pas de relation «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>There is no query “%1”.</source>
        <translation>Il n’y a pas de requête «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Declare it with “query %1 = …”.</source>
        <translation>Déclarez-la avec «&#xa0;query %1 = …&#xa0;».</translation>
    </message>
    <message>
        <source>There is no automaton “%1”.</source>
        <translation>Il n’y a pas d’automate «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Declare it with “automaton %1 { … }”.</source>
        <translation>Déclarez-le avec «&#xa0;automaton %1 { … }&#xa0;».</translation>
    </message>
    <message>
        <source>There is no constraint “%1”.</source>
        <translation>Il n’y a pas de contrainte «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>Declare it with “constraint %1: …”.</source>
        <translation>Déclarez-la avec «&#xa0;constraint %1: …&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is already declared on line %2. Rename one of the two.</source>
        <translation>«&#xa0;%1&#xa0;» est déjà déclaré à la ligne %2. Renommez l’un des deux.</translation>
    </message>
    <message>
        <source>The type “%1” is built in, and needs no declaration.</source>
        <translation>Le type «&#xa0;%1&#xa0;» est prédéfini&#xa0;: inutile de le déclarer.</translation>
    </message>
    <message>
        <source>A formula cannot be named “%1”, which is an operator or a kind of constraint. Choose another name.</source>
        <translation>Une formule ne peut pas s’appeler «&#xa0;%1&#xa0;», qui est un opérateur ou un genre de contrainte. Choisissez un autre nom.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Give it a query of its own, such as “query Some%1 = %1”.</source>
        <translation>Donnez-lui sa propre requête, comme «&#xa0;query Some%1 = %1&#xa0;».</translation>
    </message>
    <message>
        <source>The method %1 has no input “%2”.</source>
        <translation>La méthode %1 n’a pas d’entrée «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>%1 has no column “%2”.</source>
        <translation>%1 n’a pas de colonne «&#xa0;%2&#xa0;».</translation>
    </message>
    <message>
        <source>It has %1.</source>
        <translation>Il y a %1.</translation>
    </message>
    <message>
        <source>“%1” is listed twice. Remove one of the two.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois. Supprimez l’un des deux.</translation>
    </message>
    <message>
        <source>“%1” stands twice in the declaration of %2. Give each place a name of its own.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois dans la déclaration de %2. Donnez à chaque position son propre nom.</translation>
    </message>
    <message>
        <source>“%1” is a type.</source>
        <translation>«&#xa0;%1&#xa0;» est un type.</translation>
    </message>
    <message>
        <source>“%1” is a relation.</source>
        <translation>«&#xa0;%1&#xa0;» est une relation.</translation>
    </message>
    <message>
        <source>“%1” is an access method.</source>
        <translation>«&#xa0;%1&#xa0;» est une méthode d’accès.</translation>
    </message>
    <message>
        <source>“%1” is a query.</source>
        <translation>«&#xa0;%1&#xa0;» est une requête.</translation>
    </message>
    <message>
        <source>“%1” is a formula.</source>
        <translation>«&#xa0;%1&#xa0;» est une formule.</translation>
    </message>
    <message>
        <source>“%1” is an automaton.</source>
        <translation>«&#xa0;%1&#xa0;» est un automate.</translation>
    </message>
    <message>
        <source>“%1” is a constraint.</source>
        <translation>«&#xa0;%1&#xa0;» est une contrainte.</translation>
    </message>
    <message>
        <source>“%1” is a dependency.</source>
        <translation>«&#xa0;%1&#xa0;» est une dépendance.</translation>
    </message>
    <message>
        <source>“%1” is a check.</source>
        <translation>«&#xa0;%1&#xa0;» est une vérification.</translation>
    </message>
    <message>
        <source>Written out in full, this makes the file grow by more than %1 atoms and arguments, which is the limit. Use fewer “|” under “&amp;”, or smaller queries.</source>
        <translation>Une fois développé, ceci agrandit le fichier au-delà de la limite de %1 atomes et arguments. Utilisez moins de «&#xa0;|&#xa0;» sous «&#xa0;&amp;&#xa0;», ou des requêtes plus petites.</translation>
    </message>
    <message>
        <source>There is no open bracket for it to close.</source>
        <translation>Il n’y a aucune parenthèse ouverte à fermer.</translation>
    </message>
    <message>
        <source>An operator is missing, or the check ends here; only grounded, without and expect may follow it.</source>
        <translation>Il manque un opérateur, ou la vérification se termine ici&#xa0;; seuls grounded, without et expect peuvent la suivre.</translation>
    </message>
    <message>
        <source>Go on with “,” or start another declaration.</source>
        <translation>Continuez avec «&#xa0;,&#xa0;» ou commencez une autre déclaration.</translation>
    </message>
    <message>
        <source>An operator such as “&amp;” is missing before it, or the declaration should end here.</source>
        <translation>Il manque avant un opérateur comme «&#xa0;&amp;&#xa0;», ou la déclaration devrait se terminer ici.</translation>
    </message>
    <message>
        <source>The declaration should end here.</source>
        <translation>La déclaration devrait se terminer ici.</translation>
    </message>
    <message>
        <source>A declaration starts with type, enum, relation, access, known, query, formula, automaton, constraint, dependency or check.</source>
        <translation>Une déclaration commence par type, enum, relation, access, known, query, formula, automaton, constraint, dependency ou check.</translation>
    </message>
    <message>
        <source>“%1” starts no declaration.</source>
        <translation>Aucune déclaration ne commence par «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>An operator such as “&amp;” is missing before it.</source>
        <translation>Il manque avant un opérateur comme «&#xa0;&amp;&#xa0;».</translation>
    </message>
    <message>
        <source>The variable “%1” needs a quantifier. Put “exists %1.” in front, or write “_” for any value, or &quot;%1&quot; for a string.</source>
        <translation>La variable «&#xa0;%1&#xa0;» doit être quantifiée. Ajoutez «&#xa0;exists %1.&#xa0;» devant, ou écrivez «&#xa0;_&#xa0;» pour une valeur quelconque, ou &quot;%1&quot; pour une chaîne.</translation>
    </message>
    <message>
        <source>“_” cannot be compared. Use a variable that is in an atom.</source>
        <translation>«&#xa0;_&#xa0;» ne peut pas être comparé. Utilisez une variable qui figure dans un atome.</translation>
    </message>
    <message>
        <source>Either name every argument of an atom, or name none and give them all.</source>
        <translation>Nommez chaque argument d’un atome, ou bien n’en nommez aucun et donnez-les tous.</translation>
    </message>
    <message>
        <source>The formula “%1” cannot stand inside “exists”. Close the quantifier with a bracket before it: “(exists x. …) &amp; %1”.</source>
        <translation>La formule «&#xa0;%1&#xa0;» ne peut pas figurer dans un «&#xa0;exists&#xa0;». Fermez le quantificateur par une parenthèse avant elle&#xa0;: «&#xa0;(exists x. …) &amp; %1&#xa0;».</translation>
    </message>
    <message>
        <source>This uses a declaration that has an error. Mend the file first.</source>
        <translation>Ceci utilise une déclaration erronée. Corrigez d’abord le fichier.</translation>
    </message>
    <message>
        <source>“disjoint” needs at least two columns, with a comma between them.</source>
        <translation>«&#xa0;disjoint&#xa0;» exige au moins deux colonnes, séparées par une virgule.</translation>
    </message>
    <message>
        <source>No other column here has the type %1, so this one is disjoint from them anyway: different types share no value.</source>
        <translation>Aucune autre colonne ici n’a le type %1&#xa0;: celle-ci en est donc disjointe de toute façon, car des types différents n’ont aucune valeur commune.</translation>
    </message>
    <message>
        <source>%1 has to come before itself, so it can never be used.</source>
        <translation>La méthode %1 doit se précéder elle-même&#xa0;: elle ne peut donc jamais être utilisée.</translation>
    </message>
    <message>
        <source>This column has the type %1, so it can never feed the input “%2”, which has the type %3. Give both one type.</source>
        <translation>Cette colonne a le type %1&#xa0;: elle ne peut donc jamais alimenter l’entrée «&#xa0;%2&#xa0;», de type %3. Donnez-leur le même type.</translation>
    </message>
    <message>
        <source>A dependency cannot have “%1” here. Each side is one or more atoms, joined by “&amp;”.</source>
        <translation>Une dépendance ne peut pas contenir «&#xa0;%1&#xa0;» ici. Chaque côté est fait d’un ou plusieurs atomes, reliés par «&#xa0;&amp;&#xa0;».</translation>
    </message>
    <message>
        <source>A dependency cannot have “%1”. Its right side may be an equality.</source>
        <translation>Une dépendance ne peut pas contenir «&#xa0;%1&#xa0;». Son côté droit peut être une égalité.</translation>
    </message>
    <message>
        <source>An equality can only stand on the right of a dependency. On the left, repeat a variable.</source>
        <translation>Une égalité ne peut figurer qu’à droite d’une dépendance. À gauche, répétez une variable.</translation>
    </message>
    <message>
        <source>“%1” is a query, and a dependency speaks of relations only.</source>
        <translation>«&#xa0;%1&#xa0;» est une requête, or une dépendance ne parle que de relations.</translation>
    </message>
    <message>
        <source>A dependency needs “-&gt;” between two sides, as in “R(x, y) -&gt; S(y, z)”.</source>
        <translation>Une dépendance exige «&#xa0;-&gt;&#xa0;» entre deux côtés, comme dans «&#xa0;R(x, y) -&gt; S(y, z)&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is equated, so it has to be in an atom on the left of “-&gt;”.</source>
        <translation>«&#xa0;%1&#xa0;» figure dans une égalité, et doit donc figurer dans un atome à gauche de «&#xa0;-&gt;&#xa0;».</translation>
    </message>
    <message>
        <source>The values of a type are written as “string” or as “int”, not as “%1”. For a finite type, declare an “enum”.</source>
        <translation>Les valeurs d’un type s’écrivent comme «&#xa0;string&#xa0;» ou «&#xa0;int&#xa0;», pas comme «&#xa0;%1&#xa0;». Pour un type fini, déclarez un «&#xa0;enum&#xa0;».</translation>
    </message>
    <message>
        <source>%1 is not written like the first value of %2. The values of an enum are all strings or all integers.</source>
        <translation>%1 ne s’écrit pas comme la première valeur de %2. Les valeurs d’un enum sont toutes des chaînes ou toutes des entiers.</translation>
    </message>
    <message>
        <source>The value %1 is listed twice.</source>
        <translation>La valeur %1 figure deux fois.</translation>
    </message>
    <message>
        <source>This string looks like another in the file, but is a different value: it has a no-break space, or an accent that is encoded apart from its letter. Copy one over the other.</source>
        <translation>Cette chaîne ressemble à une autre du fichier, mais c’est une valeur différente&#xa0;: elle contient une espace insécable, ou un accent codé séparément de sa lettre. Copiez l’une sur l’autre.</translation>
    </message>
    <message>
        <source>%1 takes %2 arguments, not %3.</source>
        <translation>%1 prend %2 arguments, et non %3.</translation>
    </message>
    <message>
        <source>%1 takes no arguments.</source>
        <translation>%1 ne prend pas d’arguments.</translation>
    </message>
    <message>
        <source>%1 takes 1 argument (%2), not %3.</source>
        <translation>%1 prend 1 argument (%2), et non %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 arguments (%3), not %4.</source>
        <translation>%1 prend %2 arguments (%3), et non %4.</translation>
    </message>
    <message>
        <source>A query is positive, so it cannot have “%1”. It may use “&amp;”, “|”, “=” and “!=”.</source>
        <translation>Une requête est positive&#xa0;: elle ne peut donc pas contenir «&#xa0;%1&#xa0;». Elle peut utiliser «&#xa0;&amp;&#xa0;», «&#xa0;|&#xa0;», «&#xa0;=&#xa0;» et «&#xa0;!=&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” cannot stand inside “exists”, which reaches as far right as “&amp;” and “|” go. Close the quantifier with a bracket before it: “(exists x. …)”.</source>
        <translation>«&#xa0;%1&#xa0;» ne peut pas figurer dans un «&#xa0;exists&#xa0;», qui s’étend à droite aussi loin que vont «&#xa0;&amp;&#xa0;» et «&#xa0;|&#xa0;». Fermez d’abord le quantificateur par une parenthèse&#xa0;: «&#xa0;(exists x. …)&#xa0;».</translation>
    </message>
    <message>
        <source>The head variable “%1” is in no atom of the query. Use it there, or remove it from the head.</source>
        <translation>La variable de tête «&#xa0;%1&#xa0;» ne figure dans aucun atome de la requête. Utilisez-la dans un atome, ou retirez-la de la tête.</translation>
    </message>
    <message>
        <source>%1 Did you mean “%2”?</source>
        <translation>%1 Vouliez-vous dire «&#xa0;%2&#xa0;»&#xa0;?</translation>
    </message>
    <message>
        <source>The escape “%1” in this string stands for no character. Write “\\” for a backslash.</source>
        <translation>L’échappement «&#xa0;%1&#xa0;» de cette chaîne ne désigne aucun caractère. Écrivez «&#xa0;\\&#xa0;» pour une barre oblique inverse.</translation>
    </message>
    <message>
        <source>The integer %1 does not fit in 64 bits. Write it as a string, and give its column a type of strings.</source>
        <translation>L’entier %1 ne tient pas sur 64 bits. Écrivez-le comme une chaîne, et donnez à sa colonne un type de chaînes.</translation>
    </message>
    <message>
        <source>A string is written between double quotes, as in &quot;text&quot;.</source>
        <translation>Une chaîne s’écrit entre guillemets droits doubles, comme &quot;texte&quot;.</translation>
    </message>
    <message>
        <source>“%1” means nothing here. A comment starts with “//”.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de sens ici. Un commentaire commence par «&#xa0;//&#xa0;».</translation>
    </message>
    <message>
        <source>“-” means nothing here. Write “_” inside a name, “-&gt;” for an arrow and “//” for a comment.</source>
        <translation>«&#xa0;-&#xa0;» n’a pas de sens ici. Écrivez «&#xa0;_&#xa0;» dans un nom, «&#xa0;-&gt;&#xa0;» pour une flèche et «&#xa0;//&#xa0;» pour un commentaire.</translation>
    </message>
    <message>
        <source>“~” means nothing here. Negation is written “!” or “not”.</source>
        <translation>«&#xa0;~&#xa0;» n’a pas de sens ici. La négation s’écrit «&#xa0;!&#xa0;» ou «&#xa0;not&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” means nothing here. Values can only be compared by “=” and “!=”.</source>
        <translation>«&#xa0;%1&#xa0;» n’a pas de sens ici. Les valeurs ne se comparent que par «&#xa0;=&#xa0;» et «&#xa0;!=&#xa0;».</translation>
    </message>
    <message>
        <source>There is no “∀”. Say instead that no counterexample exists, with “!(exists x. …)”.</source>
        <translation>Il n’y a pas de «&#xa0;∀&#xa0;». Dites plutôt qu’il n’existe aucun contre-exemple, avec «&#xa0;!(exists x. …)&#xa0;».</translation>
    </message>
    <message>
        <source>The invisible character %1 means nothing here. Remove it.</source>
        <translation>Le caractère invisible %1 n’a pas de sens ici. Supprimez-le.</translation>
    </message>
    <message>
        <source>The character “%1” (%2) means nothing outside a string or a comment.</source>
        <translation>Le caractère «&#xa0;%1&#xa0;» (%2) n’a pas de sens hors d’une chaîne ou d’un commentaire.</translation>
    </message>
    <message>
        <source>“%1” is expected here.</source>
        <translation>«&#xa0;%1&#xa0;» est attendu ici.</translation>
    </message>
    <message>
        <source>Go on with “,” or close the list with “%1”.</source>
        <translation>Continuez avec «&#xa0;,&#xa0;» ou fermez la liste par «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>“%1” is reserved, and cannot be a name.</source>
        <translation>«&#xa0;%1&#xa0;» est réservé et ne peut pas servir de nom.</translation>
    </message>
    <message>
        <source>A name is expected here.</source>
        <translation>Un nom est attendu ici.</translation>
    </message>
    <message>
        <source>This name is longer than the limit of %1 characters.</source>
        <translation>Ce nom dépasse la limite de %1 caractères.</translation>
    </message>
    <message>
        <source>A value, a variable or “_” is expected here.</source>
        <translation>Il faut ici une valeur, une variable ou «&#xa0;_&#xa0;».</translation>
    </message>
    <message>
        <source>A number has to be an integer. Write any other number as a string.</source>
        <translation>Un nombre doit être entier. Écrivez tout autre nombre comme une chaîne.</translation>
    </message>
    <message>
        <source>A value is expected here: a string in double quotes, an integer, true or false.</source>
        <translation>Une valeur est attendue ici&#xa0;: une chaîne entre guillemets doubles, un entier, true ou false.</translation>
    </message>
    <message>
        <source>This ends too early. %1</source>
        <translation>Ceci se termine trop tôt. %1</translation>
    </message>
    <message>
        <source>This comment is never closed. End it with “*/”.</source>
        <translation>Ce commentaire n’est jamais fermé. Terminez-le par «&#xa0;*/&#xa0;».</translation>
    </message>
    <message>
        <source>This string is not closed. End it with &quot; on the same line.</source>
        <translation>Cette chaîne n’est pas fermée. Terminez-la par &quot; sur la même ligne.</translation>
    </message>
    <message>
        <source>“%1” is out of place. %2</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas à sa place. %2</translation>
    </message>
    <message>
        <source>%1 is not a value of the type %2.</source>
        <translation>%1 n’est pas une valeur du type %2.</translation>
    </message>
    <message>
        <source>%1 It has %2.</source>
        <translation>%1 Il y a %2.</translation>
    </message>
    <message>
        <source>%1 is not a value of the type %2, whose values are integers, without quotes.</source>
        <translation>%1 n’est pas une valeur du type %2, dont les valeurs sont des entiers, sans guillemets.</translation>
    </message>
    <message>
        <source>%1 is not a value of the type %2, whose values are strings, in double quotes.</source>
        <translation>%1 n’est pas une valeur du type %2, dont les valeurs sont des chaînes, entre guillemets doubles.</translation>
    </message>
    <message>
        <source>At step %1, %2 does not hold.</source>
        <translation>À l’étape %1, %2 n’est pas vrai.</translation>
    </message>
    <message>
        <source>At step %1, the path does not do what the check and its constraints ask.</source>
        <translation>À l’étape %1, le chemin ne satisfait pas ce que demandent la vérification et ses contraintes.</translation>
    </message>
    <message>
        <source>The path breaks a constraint, or the first query has no answer on it that the second one lacks.</source>
        <translation>Le chemin enfreint une contrainte, ou la première requête n’y a aucune réponse qui manque à la seconde.</translation>
    </message>
    <message>
        <source>On this path, the access does not lead to a new answer of the query.</source>
        <translation>Sur ce chemin, l’accès ne mène pas à une nouvelle réponse de la requête.</translation>
    </message>
    <message>
        <source>The path ends while the automaton %1 is in no accepting state.</source>
        <translation>Le chemin se termine alors que l’automate %1 n’est dans aucun état acceptant.</translation>
    </message>
    <message>
        <source>The automaton %1 has no transition for step %2.</source>
        <translation>L’automate %1 n’a pas de transition pour l’étape %2.</translation>
    </message>
    <message>
        <source>A path has at least one step.</source>
        <translation>Un chemin a au moins une étape.</translation>
    </message>
    <message>
        <source>Step %1 uses a method that the schema does not have.</source>
        <translation>L’étape %1 utilise une méthode absente du schéma.</translation>
    </message>
    <message>
        <source>At step %1, %2 is no value of the type %3, which the column %4 has.</source>
        <translation>À l’étape %1, %2 n’est pas une valeur du type %3, celui de la colonne %4.</translation>
    </message>
    <message>
        <source>At step %1, the binding of %2 has the length %3, and should have the length %4.</source>
        <translation>À l’étape %1, la liaison de %2 est de longueur %3 au lieu de %4.</translation>
    </message>
    <message>
        <source>At step %1, a row of %2 has the length %3, and should have the length %4.</source>
        <translation>À l’étape %1, un tuple de %2 est de longueur %3 au lieu de %4.</translation>
    </message>
    <message>
        <source>At step %1, %2 is asked for %3 as %4, but returns a row with %5.</source>
        <translation>À l’étape %1, %2 reçoit %3 pour %4, mais renvoie un tuple avec %5.</translation>
    </message>
    <message>
        <source>Step %1 gives %2 the value %3, which is not known by then.</source>
        <translation>L’étape %1 passe à %2 la valeur %3, qui n’est pas encore connue.</translation>
    </message>
    <message>
        <source>Step %1 uses %2, which has to wait until %3 has been used.</source>
        <translation>L’étape %1 utilise %2, alors qu’il faut d’abord avoir utilisé %3.</translation>
    </message>
    <message>
        <source>Step %1 gives %2 the value %3, which has not been seen in %4 by then.</source>
        <translation>L’étape %1 passe à %2 la valeur %3, qui n’a pas encore été vue dans %4.</translation>
    </message>
    <message>
        <source>Step %1 repeats the access of step %2, so %3 has to give the same response.</source>
        <translation>L’étape %1 répète l’accès de l’étape %2&#xa0;: %3 doit donc donner le même résultat.</translation>
    </message>
    <message>
        <source>%1 is exact, so its response at step %2 has to include %3.</source>
        <translation>La méthode %1 est exacte&#xa0;: son résultat à l’étape %2 doit donc contenir %3.</translation>
    </message>
    <message>
        <source>After step %1, %2 is both in %3 and in %4, which have to be disjoint.</source>
        <translation>Après l’étape %1, %2 est à la fois dans %3 et dans %4, qui doivent être disjointes.</translation>
    </message>
    <message>
        <source>After step %1, the rows %2 and %3 differ in %4, where they have to agree.</source>
        <translation>Après l’étape %1, les tuples %2 et %3 diffèrent sur %4, où ils doivent concorder.</translation>
    </message>
    <message>
        <source>There is no JSON here: the file is empty.</source>
        <translation>Il n’y a pas de JSON ici&#xa0;: le fichier est vide.</translation>
    </message>
    <message>
        <source>The JSON ends too early. The file may have been cut short.</source>
        <translation>Le JSON se termine trop tôt. Le fichier est peut-être tronqué.</translation>
    </message>
    <message>
        <source>The JSON is complete before this. Remove what follows it.</source>
        <translation>Le JSON est complet avant cet endroit. Supprimez ce qui le suit.</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes here.</source>
        <translation>JSON exige ici des guillemets droits doubles.</translation>
    </message>
    <message>
        <source>JSON does not allow the special space %1. Use a plain one.</source>
        <translation>JSON n’admet pas l’espace spéciale %1. Utilisez une espace ordinaire.</translation>
    </message>
    <message>
        <source>JSON does not allow comments.</source>
        <translation>JSON n’admet pas de commentaires.</translation>
    </message>
    <message>
        <source>This is not JSON, which starts with “{” or “[”. Remove what stands before that.</source>
        <translation>Ce n’est pas du JSON, qui commence par «&#xa0;{&#xa0;» ou «&#xa0;[&#xa0;». Supprimez ce qui précède.</translation>
    </message>
    <message>
        <source>This is not valid JSON. Look for a missing or spare comma, quote or bracket.</source>
        <translation>Ce n’est pas du JSON valide. Cherchez une virgule, un guillemet ou un crochet manquant ou en trop.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>Le JSON a plus de %1 niveaux d’imbrication.</translation>
    </message>
    <message>
        <source>“%1” stands twice in this object. Remove one of the two.</source>
        <translation>«&#xa0;%1&#xa0;» figure deux fois dans cet objet. Supprimez l’un des deux.</translation>
    </message>
    <message>
        <source>%1 (relevant methods: %2 of %3)</source>
        <translation>%1 (méthodes pertinentes&#xa0;: %2 sur %3)</translation>
    </message>
    <message>
        <source>On its relations:</source>
        <translation>Sur ses relations&#xa0;:</translation>
    </message>
    <message>
        <source>Leading to those:</source>
        <translation>Menant à celles-ci&#xa0;:</translation>
    </message>
    <message>
        <source>Unknown:</source>
        <translation>Inconnu&#xa0;:</translation>
    </message>
    <message>
        <source>The map is empty: it needs at least one access method and one query.</source>
        <translation>La carte est vide&#xa0;: il lui faut au moins une méthode d’accès et une requête.</translation>
    </message>
    <message>
        <source>Witness:</source>
        <translation>Témoin&#xa0;:</translation>
    </message>
    <message>
        <source>Witness %1:</source>
        <translation>Témoin %1&#xa0;:</translation>
    </message>
    <message>
        <source>%1: %2, but %3 was expected</source>
        <translation>%1&#xa0;: %2, alors que %3 était attendu</translation>
    </message>
    <message>
        <source>Fragment: %1 (%2)</source>
        <translation>Fragment&#xa0;: %1 (%2)</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Ligne %1, colonne %2&#xa0;: %3</translation>
    </message>
    <message>
        <source>Core:</source>
        <translation>Noyau&#xa0;:</translation>
    </message>
    <message>
        <source>Core, which may not be minimal:</source>
        <translation>Noyau, peut-être non minimal&#xa0;:</translation>
    </message>
    <message>
        <source>%1 returns nothing</source>
        <translation>%1 ne renvoie rien</translation>
    </message>
    <message>
        <source>%1 returns %2</source>
        <translation>%1 renvoie %2</translation>
    </message>
    <message>
        <source>%1 returns</source>
        <translation>%1 renvoie</translation>
    </message>
    <message>
        <source>Tree, with each step indented below the one before it:</source>
        <translation>Arbre, chaque étape étant en retrait sous la précédente&#xa0;:</translation>
    </message>
    <message>
        <source>Plan:</source>
        <translation>Plan&#xa0;:</translation>
    </message>
    <message>
        <source>It becomes answerable with any one of these:</source>
        <translation>Chacune de ces modifications la rend résoluble&#xa0;:</translation>
    </message>
    <message>
        <source>A path has at least one step, and this list is empty.</source>
        <translation>Un chemin a au moins une étape, or cette liste est vide.</translation>
    </message>
    <message>
        <source>A list in square brackets is expected here.</source>
        <translation>Une liste entre crochets est attendue ici.</translation>
    </message>
    <message>
        <source>An object with the member “%1” is expected here.</source>
        <translation>Un objet avec le membre «&#xa0;%1&#xa0;» est attendu ici.</translation>
    </message>
    <message>
        <source>A name in double quotes is expected here.</source>
        <translation>Un nom entre guillemets doubles est attendu ici.</translation>
    </message>
    <message>
        <source>This report has no result for the check “%1”.</source>
        <translation>Ce rapport n’a pas de résultat pour la vérification «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>This result has no witness: its verdict comes without a path.</source>
        <translation>Ce résultat n’a pas de témoin&#xa0;: son verdict ne s’accompagne d’aucun chemin.</translation>
    </message>
    <message>
        <source>A binding of %1 has the length %2, not %3.</source>
        <translation>Une liaison de %1 est de longueur %2, et non %3.</translation>
    </message>
    <message>
        <source>A row of %1 has the length %2, not %3.</source>
        <translation>Un tuple de %1 est de longueur %2, et non %3.</translation>
    </message>
    <message>
        <source>A value is a string, a 64-bit integer, true or false.</source>
        <translation>Une valeur est une chaîne, un entier de 64 bits, true ou false.</translation>
    </message>
    <message>
        <source>No stage had to be tried: the guards contradict each other on every way to an accepting state. See the Automaton view.</source>
        <translation>Aucune phase n’a dû être essayée&#xa0;: les gardes se contredisent sur tout trajet vers un état acceptant. Voir la vue Automate.</translation>
    </message>
    <message>
        <source>No accesses that are allowed up to here can reveal what the crossing step needs.</source>
        <translation>Aucun accès permis jusqu’ici ne peut révéler ce qu’exige l’étape de passage.</translation>
    </message>
    <message>
        <source>The ways through this stage make true what has to stay false: %1.</source>
        <translation>Les trajets par cette phase rendent vrai ce qui doit rester faux&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The ways through this stage put one value in disjoint columns: %1.</source>
        <translation>Les trajets par cette phase placent une même valeur dans des colonnes disjointes&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A row would come after an access by %1 that had to return it.</source>
        <translation>Un tuple viendrait après un accès par %1 qui aurait dû le renvoyer.</translation>
    </message>
    <message>
        <source>The access does not unlock %1: that was allowed before it.</source>
        <translation>L’accès ne débloque pas %1&#xa0;: c’était déjà permis avant.</translation>
    </message>
    <message>
        <source>The steps up to here ask for values to be both equal and different.</source>
        <translation>Les étapes jusqu’ici exigent que des valeurs soient à la fois égales et différentes.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 et %2 autres</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 et %2</translation>
    </message>
    <message>
        <source>%1 does not read %2, and without grounded every input may be guessed, so no call unlocks another</source>
        <translation>%1 ne lit pas %2, et sans «&#xa0;grounded&#xa0;» toute entrée peut être devinée, donc aucun appel n’en débloque un autre</translation>
    </message>
    <message>
        <source>checks of this kind cannot always be decided</source>
        <translation>les vérifications de ce genre ne peuvent pas toujours être tranchées</translation>
    </message>
    <message>
        <source>A possible check ignores constraints, and treats exact and idempotent methods as plain ones. This concerns %1.</source>
        <translation>Une vérification «&#xa0;possible&#xa0;» ignore les contraintes et traite les méthodes exactes ou idempotentes comme des méthodes ordinaires. Cela concerne %1.</translation>
    </message>
    <message>
        <source>forbidden by %1</source>
        <translation>interdit par %1</translation>
    </message>
    <message>
        <source>Steps that no longer fit the schema are hidden (%1 in all). Undo the edit to get them back.</source>
        <translation>Les étapes qui ne correspondent plus au schéma sont masquées (%1 en tout). Annulez la modification pour les retrouver.</translation>
    </message>
    <message>
        <source>the access in question</source>
        <translation>l’accès en question</translation>
    </message>
    <message>
        <source>gives a new answer</source>
        <translation>donne une nouvelle réponse</translation>
    </message>
    <message>
        <source>a value of %1</source>
        <translation>une valeur de %1</translation>
    </message>
    <message>
        <source>known from the start</source>
        <translation>connue dès le départ</translation>
    </message>
    <message>
        <source>returned by step %1</source>
        <translation>renvoyée par l’étape %1</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>devinée</translation>
    </message>
    <message>
        <source>EX and AX speak of every possible next step: ask them in a `possible` check.</source>
        <translation>EX et AX parlent de toutes les étapes suivantes possibles&#xa0;: utilisez-les dans une vérification `possible`.</translation>
    </message>
    <message>
        <source>A temporal operator needs a path: take a step first.</source>
        <translation>Un opérateur temporel exige un chemin&#xa0;: faites d’abord une étape.</translation>
    </message>
    <message>
        <source>After step %1 it can no longer hold, whatever follows.</source>
        <translation>Après l’étape %1, cela ne peut plus être vrai, quelle que soit la suite.</translation>
    </message>
    <message>
        <source>The same rows as before</source>
        <translation>Les mêmes tuples qu’avant</translation>
    </message>
    <message>
        <source>As in witness step %1</source>
        <translation>Témoin, étape %1</translation>
    </message>
    <message>
        <source>What the check asks for</source>
        <translation>Ce que demande la vérification</translation>
    </message>
    <message>
        <source>What the query %1 asks for</source>
        <translation>Ce que demande la requête %1</translation>
    </message>
    <message>
        <source>The row that the inputs make</source>
        <translation>Le tuple formé par les entrées</translation>
    </message>
    <message>
        <source>A row of new values</source>
        <translation>Un tuple de valeurs nouvelles</translation>
    </message>
    <message>
        <source>No rows</source>
        <translation>Aucun tuple</translation>
    </message>
    <message>
        <source>Only the rows that it must return</source>
        <translation>Seulement les tuples obligatoires</translation>
    </message>
    <message>
        <source>The known rows break a dependency, so no database obeys them all, and this verdict says nothing about %1.</source>
        <translation>Les tuples connus violent une dépendance&#xa0;: aucune base ne les respecte toutes, et ce verdict ne dit rien de %1.</translation>
    </message>
    <message>
        <source>%1 contradicts itself, and never has an answer</source>
        <translation>%1 se contredit et n’a jamais de réponse</translation>
    </message>
    <message>
        <source>Skipped “%1”, which is neither true nor false.</source>
        <translation>«&#xa0;%1&#xa0;» a été ignoré, car ce n’est ni true ni false.</translation>
    </message>
    <message>
        <source>“%1” stands for no character in XML. Write the character itself, or “&amp;amp;” for “&amp;”.</source>
        <translation>«&#xa0;%1&#xa0;» ne désigne aucun caractère en XML. Écrivez le caractère lui-même, ou «&#xa0;&amp;amp;&#xa0;» pour «&#xa0;&amp;&#xa0;».</translation>
    </message>
    <message>
        <source>SQL needs a straight quote here, not a curly one.</source>
        <translation>SQL demande ici un guillemet droit, et non un guillemet typographique.</translation>
    </message>
    <message>
        <source>A “;” is missing before this statement, to end the one that starts with “%1”.</source>
        <translation>Il manque un «&#xa0;;&#xa0;» avant cette instruction, pour terminer celle qui commence par «&#xa0;%1&#xa0;».</translation>
    </message>
    <message>
        <source>The dump lacks the “%1” that should end it. Make sure that the file has not been cut short.</source>
        <translation>Il manque à cet export le «&#xa0;%1&#xa0;» qui devrait le terminer. Assurez-vous que le fichier n’est pas tronqué.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it is read as Western European (Windows-1252), which gives “%1” here. If that is not what was written, convert the file to UTF-8.</source>
        <translation>Le fichier n’est pas en UTF-8&#xa0;: il est donc lu comme européen occidental (Windows-1252), ce qui donne ici «&#xa0;%1&#xa0;». Si ce n’est pas ce qui a été écrit, convertissez le fichier en UTF-8.</translation>
    </message>
</context>
<context>
    <name>accltl::AboutDialog</name>
    <message>
        <source>Graphviz, in a helper program</source>
        <translation>Graphviz, dans un programme auxiliaire</translation>
    </message>
    <message>
        <source>About AccLTL Workbench</source>
        <translation>À propos d’AccLTL Workbench</translation>
    </message>
    <message>
        <source>Decides what can be learnt through forms, APIs and indexes. It implements “Querying Schemas With Access Restrictions”, by Benedikt, Bourhis and Ley.</source>
        <translation>Détermine ce que l’on peut apprendre par des formulaires, des API et des index. Ce programme met en œuvre «&#xa0;Querying Schemas With Access Restrictions&#xa0;», de Benedikt, Bourhis et Ley.</translation>
    </message>
    <message>
        <source>It uses these libraries, under these licences:</source>
        <translation>Il utilise ces bibliothèques, sous ces licences&#xa0;:</translation>
    </message>
    <message>
        <source>Because of Qt Charts, whoever distributes this program has to do so under the terms of the GPL, version 3, or hold a commercial licence for Qt. The German and French texts are model-translated.</source>
        <translation>En raison de Qt Charts, quiconque distribue ce programme doit le faire selon les termes de la GPL, version 3, ou détenir une licence commerciale de Qt. Les textes allemands et français sont traduits par un modèle de langage.</translation>
    </message>
</context>
<context>
    <name>accltl::AutomatonView</name>
    <message>
        <source>Automaton</source>
        <translation>Automate</translation>
    </message>
    <message>
        <source>Select another check to see its automaton.</source>
        <translation>Sélectionnez une autre vérification pour voir son automate.</translation>
    </message>
    <message>
        <source>Step %1 takes %2</source>
        <translation>L’étape %1 emprunte %2</translation>
    </message>
    <message>
        <source>A path is accepted if its steps lead from the first state to one with a double border. Select a state or an edge to read it in full.</source>
        <translation>Un chemin est accepté si ses étapes mènent du premier état à un état à double bordure. Sélectionnez un état ou un arc pour le lire en entier.</translation>
    </message>
    <message>
        <source>On every edge</source>
        <translation>Sur chaque arc</translation>
    </message>
    <message>
        <source>State %1, where a path may end</source>
        <translation>État %1, où un chemin peut finir</translation>
    </message>
    <message>
        <source>State %1</source>
        <translation>État %1</translation>
    </message>
    <message>
        <source>The rest of the path has to meet</source>
        <translation>Le reste du chemin doit satisfaire</translation>
    </message>
    <message>
        <source>Some edges of this state are left out.</source>
        <translation>Certains arcs de cet état sont omis.</translation>
    </message>
    <message>
        <source>%1, when</source>
        <translation>%1, si</translation>
    </message>
    <message>
        <source>%1, when one of these holds</source>
        <translation>%1, si l’une de ces gardes est vraie</translation>
    </message>
</context>
<context>
    <name>accltl::BarChart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>accltl::Chart</name>
    <message>
        <source>Chart</source>
        <translation>Graphique</translation>
    </message>
</context>
<context>
    <name>accltl::CheckDetails</name>
    <message>
        <source>… and %1 more</source>
        <translation>… et %1 de plus</translation>
    </message>
    <message>
        <source>Explanation of the selected check</source>
        <translation>Explication de la vérification sélectionnée</translation>
    </message>
    <message>
        <source>No small change to the schema makes this query answerable.</source>
        <translation>Aucune petite modification du schéma ne rend cette requête résoluble.</translation>
    </message>
    <message>
        <source>You can raise the limits of time and memory in Preferences.</source>
        <translation>Vous pouvez relever les limites de temps et de mémoire dans les Préférences.</translation>
    </message>
    <message>
        <source>The core, lit in the editor: %1.</source>
        <translation>Le noyau, surligné dans l’éditeur&#xa0;: %1.</translation>
    </message>
    <message>
        <source>The core, lit in the editor: %1. Time ran out, so part of it may be spare.</source>
        <translation>Le noyau, surligné dans l’éditeur&#xa0;: %1. Le délai a expiré&#xa0;: une partie est peut-être superflue.</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Avertissement&#xa0;:</translation>
    </message>
    <message>
        <source>Show where</source>
        <translation>Voir où</translation>
    </message>
    <message>
        <source>Looking for a change that makes it answerable…</source>
        <translation>Recherche d’une modification qui la rende résoluble…</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Appliquer</translation>
    </message>
    <message>
        <source>Any one of these changes makes it answerable:</source>
        <translation>Chacune de ces modifications la rend résoluble&#xa0;:</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;: %2.</translation>
    </message>
</context>
<context>
    <name>accltl::ChecksList</name>
    <message>
        <source>Checks</source>
        <translation>Vérifications</translation>
    </message>
</context>
<context>
    <name>accltl::ChecksModel</name>
    <message>
        <source>Check</source>
        <translation>Vérification</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Genre</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Verdict</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>Fragment</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Durée</translation>
    </message>
</context>
<context>
    <name>accltl::ChecksSummary</name>
    <message>
        <source>Stale: the text has errors</source>
        <translation>Périmé&#xa0;: le texte a des erreurs</translation>
    </message>
    <message>
        <source>%1 yes</source>
        <translation>%1 oui</translation>
    </message>
    <message>
        <source>%1 no</source>
        <translation>%1 non</translation>
    </message>
    <message>
        <source>%1 unknown</source>
        <translation>%1 sans verdict</translation>
    </message>
    <message>
        <source>%1 not as expected</source>
        <translation>%1 en écart</translation>
    </message>
    <message>
        <source>%1 stopped</source>
        <translation>%1 à l’arrêt</translation>
    </message>
    <message>
        <source>%1 to go</source>
        <translation>%1 à faire</translation>
    </message>
</context>
<context>
    <name>accltl::Completer</name>
    <message>
        <source>Completions</source>
        <translation>Complétions</translation>
    </message>
</context>
<context>
    <name>accltl::Composer</name>
    <message>
        <source>Inputs</source>
        <translation>Entrées</translation>
    </message>
    <message>
        <source>Add a row to the response</source>
        <translation>Ajouter un tuple au résultat</translation>
    </message>
    <message>
        <source>Remove the selected row from the response</source>
        <translation>Retirer du résultat le tuple sélectionné</translation>
    </message>
    <message>
        <source>Rows of the response</source>
        <translation>Tuples du résultat</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Tel que saisi</translation>
    </message>
    <message>
        <source>Next access</source>
        <translation>Accès suivant</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Résultat</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>The file declares no access, so there is no step to take.</source>
        <translation>Le fichier ne déclare aucun accès&#xa0;: aucune étape n’est donc possible.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>devinée</translation>
    </message>
    <message>
        <source>This access has no inputs.</source>
        <translation>Cet accès n’a pas d’entrées.</translation>
    </message>
</context>
<context>
    <name>accltl::Details</name>
    <message>
        <source>… and %1 more</source>
        <translation>… et %1 de plus</translation>
    </message>
</context>
<context>
    <name>accltl::Editor</name>
    <message>
        <source>Editor</source>
        <translation>Éditeur</translation>
    </message>
    <message>
        <source>Describe your relations and their access methods here, or start from the Examples menu.</source>
        <translation>Décrivez ici vos relations et leurs méthodes d’accès, ou partez du menu Exemples.</translation>
    </message>
    <message>
        <source>Declared on line %1.</source>
        <translation>Déclaration à la ligne %1.</translation>
    </message>
</context>
<context>
    <name>accltl::EditorLink</name>
    <message>
        <source>This result is stale, and the check cannot run: the text has errors.</source>
        <translation>Ce résultat est périmé et la vérification ne peut pas être lancée&#xa0;: le texte a des erreurs.</translation>
    </message>
    <message>
        <source>Checks cannot run while the text has errors.</source>
        <translation>Les vérifications ne peuvent pas être lancées tant que le texte a des erreurs.</translation>
    </message>
</context>
<context>
    <name>accltl::ExploreView</name>
    <message>
        <source>Remove</source>
        <translation>Retirer</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Annuler</translation>
    </message>
    <message>
        <source>There is no step to remove</source>
        <translation>Il n’y a aucune étape à retirer</translation>
    </message>
    <message>
        <source>Remove the selected step and all below it</source>
        <translation>Retirer l’étape sélectionnée et toutes celles en dessous</translation>
    </message>
    <message>
        <source>Remove every step</source>
        <translation>Retirer toutes les étapes</translation>
    </message>
    <message>
        <source>Take back the last change to the tree</source>
        <translation>Annuler la dernière modification de l’arbre</translation>
    </message>
    <message>
        <source>There is nothing to undo</source>
        <translation>Il n’y a rien à annuler</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Explorer</translation>
    </message>
</context>
<context>
    <name>accltl::Exporter</name>
    <message>
        <source>SVG image</source>
        <translation>Image SVG</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>Document PDF</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>Image PNG</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Graphe Graphviz</translation>
    </message>
    <message>
        <source>TikZ picture</source>
        <translation>Figure TikZ</translation>
    </message>
    <message>
        <source>The picture is too large for the format of %1. Export it as SVG or DOT instead.</source>
        <translation>L’image est trop grande pour le format de %1. Exportez-la plutôt en SVG ou en DOT.</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>Impossible d’écrire %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>accltl::Files</name>
    <message>
        <source>untitled</source>
        <translation>sans titre</translation>
    </message>
    <message>
        <source>Unsaved text would not survive a crash, since nothing can be written to %1: %2</source>
        <translation>Le texte non enregistré serait perdu en cas de plantage, car rien ne peut être écrit dans %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Enregistrer les modifications de %1&#xa0;?</translation>
    </message>
    <message>
        <source>They will be lost if you do not.</source>
        <translation>Sinon, elles seront perdues.</translation>
    </message>
    <message>
        <source>All that can be opened</source>
        <translation>Tous les fichiers pris en charge</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Tous les fichiers</translation>
    </message>
    <message>
        <source>Open or Import</source>
        <translation>Ouvrir ou importer</translation>
    </message>
    <message>
        <source>Nothing was opened. %1</source>
        <translation>Rien n’a été ouvert. %1</translation>
    </message>
    <message>
        <source>Imported into a new document. Its comments point out each guess.</source>
        <translation>Importé dans un nouveau document. Ses commentaires signalent chaque supposition.</translation>
    </message>
    <message>
        <source>Imported into a new document. Its comments point out each guess, and what was skipped is listed under Problems.</source>
        <translation>Importé dans un nouveau document. Ses commentaires signalent chaque supposition, et ce qui a été ignoré figure sous Problèmes.</translation>
    </message>
    <message>
        <source>This file mixes line ends or encodings. It will be saved as %1 with %2 throughout.</source>
        <translation>Ce fichier mélange les fins de ligne ou les encodages. Il sera entièrement enregistré en %1 avec %2.</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Enregistrer sous</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2</source>
        <translation>Impossible d’enregistrer %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Your text is still here, and nothing on disk has changed. Use Save As to put it somewhere else.</source>
        <translation>Votre texte est toujours là, et rien n’a changé sur le disque. Utilisez «&#xa0;Enregistrer sous&#xa0;» pour le placer ailleurs.</translation>
    </message>
    <message>
        <source>This text was imported from %1.</source>
        <translation>Ce texte a été importé depuis %1.</translation>
    </message>
    <message>
        <source>Save it under another name, so that the original is kept.</source>
        <translation>Enregistrez-le sous un autre nom pour conserver l’original.</translation>
    </message>
    <message>
        <source>Another program has changed %1. Save over it?</source>
        <translation>Un autre programme a modifié %1. L’écraser&#xa0;?</translation>
    </message>
    <message>
        <source>That program&apos;s changes will be lost.</source>
        <translation>Les modifications de ce programme seront perdues.</translation>
    </message>
    <message>
        <source>Save %1 as UTF-8?</source>
        <translation>Enregistrer %1 en UTF-8&#xa0;?</translation>
    </message>
    <message>
        <source>It is in %1, which lacks some of the characters that it now has.</source>
        <translation>Le fichier est en %1, où manquent certains des caractères qu’il contient désormais.</translation>
    </message>
    <message>
        <source>%1 was removed, or can no longer be read. Its text is still here.</source>
        <translation>%1 a été supprimé ou n’est plus lisible. Son texte est toujours là.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Enregistrer</translation>
    </message>
    <message>
        <source>Another program has changed %1, and you have changes that are not saved.</source>
        <translation>Un autre programme a modifié %1, et vous avez des modifications non enregistrées.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Recharger</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Garder les miennes</translation>
    </message>
    <message>
        <source>%1 changed on disk, and was reloaded. Undo brings back the earlier text.</source>
        <translation>%1 a changé sur le disque et a été rechargé. «&#xa0;Annuler&#xa0;» rétablit le texte précédent.</translation>
    </message>
    <message>
        <source>The workbench ended before %1 was saved. Its text of %2 was kept.</source>
        <translation>L’application s’est arrêtée avant l’enregistrement de %1. Son texte du %2 a été conservé.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Récupérer</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Abandonner</translation>
    </message>
    <message>
        <source>%1 already exists. Save over it?</source>
        <translation>%1 existe déjà. L’écraser&#xa0;?</translation>
    </message>
    <message>
        <source>Its text will be lost.</source>
        <translation>Son texte sera perdu.</translation>
    </message>
</context>
<context>
    <name>accltl::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Rechercher</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Remplacer par</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Respecter la casse</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Mots entiers</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Occurrence précédente</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Occurrence suivante</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Remplacer</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Tout remplacer</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Aucun résultat</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 sur %2</translation>
    </message>
    <message>
        <source>Replaced: %1</source>
        <translation>Remplacements&#xa0;: %1</translation>
    </message>
</context>
<context>
    <name>accltl::GraphView</name>
    <message>
        <source>Picture</source>
        <translation>Image</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Zoom arrière</translation>
    </message>
    <message>
        <source>Zoom out (−, or Ctrl and the wheel)</source>
        <translation>Zoom arrière (−, ou Ctrl et la molette)</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Zoom avant</translation>
    </message>
    <message>
        <source>Zoom in (+, or Ctrl and the wheel)</source>
        <translation>Zoom avant (+, ou Ctrl et la molette)</translation>
    </message>
    <message>
        <source>Fit Picture</source>
        <translation>Ajuster l’image</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuster</translation>
    </message>
    <message>
        <source>Show the whole picture (0)</source>
        <translation>Afficher toute l’image (0)</translation>
    </message>
    <message>
        <source>Copy Picture</source>
        <translation>Copier l’image</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copier</translation>
    </message>
    <message>
        <source>Copy the picture to the clipboard</source>
        <translation>Copier l’image dans le presse-papiers</translation>
    </message>
    <message>
        <source>Export Picture…</source>
        <translation>Exporter l’image…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export…</translation>
    </message>
    <message>
        <source>Save as SVG, PDF, PNG, DOT or TikZ</source>
        <translation>Enregistrer en SVG, PDF, PNG, DOT ou TikZ</translation>
    </message>
    <message>
        <source>Laying out the picture…</source>
        <translation>Mise en page de l’image…</translation>
    </message>
    <message>
        <source>The verdicts do not depend on it, and the graph can still be exported as DOT.</source>
        <translation>Les verdicts n’en dépendent pas, et le graphe peut toujours être exporté en DOT.</translation>
    </message>
    <message>
        <source>The full layout failed or took too long, so the arrows&apos; labels are only in their tooltips.</source>
        <translation>La mise en page complète a échoué ou pris trop de temps&#xa0;: les étiquettes des flèches ne sont que dans leurs infobulles.</translation>
    </message>
    <message>
        <source>There is no picture yet</source>
        <translation>Il n’y a pas encore d’image</translation>
    </message>
</context>
<context>
    <name>accltl::Gutter</name>
    <message>
        <source>Line numbers and verdicts</source>
        <translation>Numéros de ligne et verdicts</translation>
    </message>
    <message>
        <source>Run this check</source>
        <translation>Lancer cette vérification</translation>
    </message>
</context>
<context>
    <name>accltl::Job</name>
    <message>
        <source>The computer ran out of memory.</source>
        <translation>L’ordinateur a manqué de mémoire.</translation>
    </message>
    <message>
        <source>Something went wrong inside the program: %1</source>
        <translation>Une erreur s’est produite dans le programme&#xa0;: %1</translation>
    </message>
    <message>
        <source>This was stopped before it was ready.</source>
        <translation>Ce calcul a été arrêté avant la fin.</translation>
    </message>
    <message>
        <source>This needs more than the memory limit, which you can raise in Preferences.</source>
        <translation>Ceci dépasse la limite de mémoire, que vous pouvez relever dans les Préférences.</translation>
    </message>
    <message>
        <source>This takes longer than the time limit, which you can raise in Preferences.</source>
        <translation>Ceci dépasse la limite de temps, que vous pouvez relever dans les Préférences.</translation>
    </message>
</context>
<context>
    <name>accltl::Judgement</name>
    <message>
        <source>Add step</source>
        <translation>Ajouter l’étape</translation>
    </message>
    <message>
        <source>Add this step below the selected node (%1)</source>
        <translation>Ajouter cette étape sous le nœud sélectionné (%1)</translation>
    </message>
    <message>
        <source>An earlier step is forbidden, so no path goes on from here.</source>
        <translation>Une étape antérieure est interdite&#xa0;: aucun chemin ne continue d’ici.</translation>
    </message>
    <message>
        <source>Forbidden by &lt;b&gt;%1&lt;/b&gt;. %2</source>
        <translation>Interdit par &lt;b&gt;%1&lt;/b&gt;. %2</translation>
    </message>
    <message>
        <source>No restriction forbids this step.</source>
        <translation>Cette étape est permise.</translation>
    </message>
    <message>
        <source>Add anyway</source>
        <translation>Ajouter quand même</translation>
    </message>
</context>
<context>
    <name>accltl::LayoutHelper</name>
    <message>
        <source>The layout program %1 could not be started. Installing AccLTL Workbench again should mend this.</source>
        <translation>Impossible de lancer le programme de mise en page %1. Réinstaller AccLTL Workbench devrait y remédier.</translation>
    </message>
    <message>
        <source>The layout program took too long over this picture, and was stopped.</source>
        <translation>Le programme de mise en page a pris trop de temps pour cette image et a été arrêté.</translation>
    </message>
    <message>
        <source>The layout program ended before it had finished this picture.</source>
        <translation>Le programme de mise en page s’est arrêté avant d’avoir terminé cette image.</translation>
    </message>
</context>
<context>
    <name>accltl::Loader</name>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 n’est pas un fichier ordinaire.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>Impossible de lire %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>The path %1 is not in UTF-8. Rename the file or folder whose name is garbled here.</source>
        <translation>Le chemin %1 n’est pas en UTF-8. Renommez le fichier ou le dossier dont le nom est illisible ici.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>accltl::MainWindow</name>
    <message>
        <source>Place of the cursor</source>
        <translation>Position du curseur</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>Ligne %1, colonne %2</translation>
    </message>
    <message>
        <source>Encoding and line ends</source>
        <translation>Encodage et fins de ligne</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 enregistré</translation>
    </message>
    <message>
        <source>Nothing was changed: that suggestion was made for an earlier text.</source>
        <translation>Rien n’a été modifié&#xa0;: cette suggestion portait sur un texte antérieur.</translation>
    </message>
</context>
<context>
    <name>accltl::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Manuel</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Précédent</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Suivant</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Sommaire</translation>
    </message>
</context>
<context>
    <name>accltl::MapModel</name>
    <message>
        <source>It is not decided yet whether %1 is relevant to %2.</source>
        <translation>La pertinence de %1 pour %2 n’est pas encore tranchée.</translation>
    </message>
    <message>
        <source>Since the last edit, %1 is relevant to %2.</source>
        <translation>Depuis la dernière modification, la méthode %1 est pertinente pour %2.</translation>
    </message>
    <message>
        <source>%1 is relevant to %2.</source>
        <translation>La méthode %1 est pertinente pour %2.</translation>
    </message>
    <message>
        <source>Since the last edit, %1 is no longer relevant to %2.</source>
        <translation>Depuis la dernière modification, la méthode %1 n’est plus pertinente pour %2.</translation>
    </message>
    <message>
        <source>%1 is not relevant to %2.</source>
        <translation>La méthode %1 n’est pas pertinente pour %2.</translation>
    </message>
    <message>
        <source>It is unknown whether %1 is relevant to %2.</source>
        <translation>On ignore si la méthode %1 est pertinente pour %2.</translation>
    </message>
</context>
<context>
    <name>accltl::MapTable</name>
    <message>
        <source>Methods against queries</source>
        <translation>Tableau des méthodes et des requêtes</translation>
    </message>
</context>
<context>
    <name>accltl::Menus</name>
    <message>
        <source>No Recent Files</source>
        <translation>Aucun fichier récent</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>&amp;Vider la liste</translation>
    </message>
    <message>
        <source>Go to Line</source>
        <translation>Aller à la ligne</translation>
    </message>
    <message>
        <source>Line:</source>
        <translation>Ligne&#xa0;:</translation>
    </message>
    <message>
        <source>The view in front shows no graph.</source>
        <translation>La vue affichée ne montre aucun graphe.</translation>
    </message>
    <message>
        <source>Checks cannot run while the text has errors.</source>
        <translation>Les vérifications ne peuvent pas être lancées tant que le texte a des erreurs.</translation>
    </message>
    <message>
        <source>The text has no check yet.</source>
        <translation>Le texte ne contient pas encore de vérification.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Fichier</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Nouveau</translation>
    </message>
    <message>
        <source>&amp;Open or Import…</source>
        <translation>&amp;Ouvrir ou importer…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>Fichiers &amp;récents</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Enregistrer</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Enregistrer &amp;sous…</translation>
    </message>
    <message>
        <source>&amp;Export Graph…</source>
        <translation>E&amp;xporter le graphe…</translation>
    </message>
    <message>
        <source>&amp;Copy Graph</source>
        <translation>&amp;Copier le graphe</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Quitter</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>É&amp;dition</translation>
    </message>
    <message>
        <source>No text is selected.</source>
        <translation>Aucun texte n’est sélectionné.</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Annuler</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Il n’y a rien à annuler.</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Rétablir</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Il n’y a rien à rétablir.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>Co&amp;uper</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Copier</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>C&amp;oller</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Tout sélectionner</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>Rec&amp;hercher…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Rechercher le &amp;suivant</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rechercher le &amp;précédent</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>R&amp;emplacer…</translation>
    </message>
    <message>
        <source>Complete &amp;Word</source>
        <translation>Compléter le &amp;mot</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Comme&amp;nter ou décommenter</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>Aller à la &amp;définition</translation>
    </message>
    <message>
        <source>The cursor is not on a declared name.</source>
        <translation>Le curseur n’est pas sur un nom déclaré.</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Aller à la &amp;ligne…</translation>
    </message>
    <message>
        <source>Go to Next Pro&amp;blem</source>
        <translation>Aller au pro&amp;blème suivant</translation>
    </message>
    <message>
        <source>The text has no problems.</source>
        <translation>Le texte ne présente aucun problème.</translation>
    </message>
    <message>
        <source>Preference&amp;s…</source>
        <translation>Pré&amp;férences…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Affichage</translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation>Texte plus &amp;grand</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>Texte plus pet&amp;it</translation>
    </message>
    <message>
        <source>&amp;Normal Text Size</source>
        <translation>Taille de texte &amp;normale</translation>
    </message>
    <message>
        <source>&amp;Wrap Long Lines</source>
        <translation>Retour à la ligne aut&amp;omatique</translation>
    </message>
    <message>
        <source>Next &amp;Pane</source>
        <translation>Volet s&amp;uivant</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Réinitialiser la &amp;disposition</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Couleurs</translation>
    </message>
    <message>
        <source>Those of the &amp;System</source>
        <translation>Celles du &amp;système</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Claires</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>S&amp;ombres</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Langue</translation>
    </message>
    <message>
        <source>That of the &amp;System</source>
        <translation>Celle du &amp;système</translation>
    </message>
    <message>
        <source>The language will change when the workbench is next started.</source>
        <translation>La langue changera au prochain démarrage de l’application.</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Vérification</translation>
    </message>
    <message>
        <source>No check of the list is selected.</source>
        <translation>Aucune vérification n’est sélectionnée dans la liste.</translation>
    </message>
    <message>
        <source>&amp;Run Check</source>
        <translation>&amp;Vérifier</translation>
    </message>
    <message>
        <source>Run &amp;All</source>
        <translation>&amp;Tout vérifier</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Arrêter</translation>
    </message>
    <message>
        <source>Nothing is running.</source>
        <translation>Rien n’est en cours.</translation>
    </message>
    <message>
        <source>&amp;New Check…</source>
        <translation>&amp;Nouvelle vérification…</translation>
    </message>
    <message>
        <source>Ne&amp;xt Check</source>
        <translation>Vérification &amp;suivante</translation>
    </message>
    <message>
        <source>&amp;Previous Check</source>
        <translation>Vérification &amp;précédente</translation>
    </message>
    <message>
        <source>&amp;Go to Source</source>
        <translation>Aller au te&amp;xte source</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>E&amp;xemples</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>Aid&amp;e</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Manuel (en anglais)</translation>
    </message>
    <message>
        <source>&amp;About AccLTL Workbench</source>
        <translation>À &amp;propos d’AccLTL Workbench</translation>
    </message>
</context>
<context>
    <name>accltl::MethodList</name>
    <message>
        <source>Find a method</source>
        <translation>Chercher une méthode</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Méthodes</translation>
    </message>
    <message>
        <source>Out of reach (%1)</source>
        <translation>Hors d’atteinte (%1)</translation>
    </message>
    <message>
        <source>No query needs (%1)</source>
        <translation>Inutiles aux requêtes (%1)</translation>
    </message>
    <message>
        <source>Usable (%1)</source>
        <translation>Utilisables (%1)</translation>
    </message>
</context>
<context>
    <name>accltl::NewCheckDialog</name>
    <message>
        <source>&amp;Query:</source>
        <translation>&amp;Requête&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Method:</source>
        <translation>&amp;Méthode&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>&amp;Formule&#xa0;:</translation>
    </message>
    <message>
        <source>Can every answer of a query be found?</source>
        <translation>Peut-on trouver toutes les réponses d’une requête&#xa0;?</translation>
    </message>
    <message>
        <source>Can a method lead to a new answer of a query?</source>
        <translation>Une méthode peut-elle mener à une nouvelle réponse d’une requête&#xa0;?</translation>
    </message>
    <message>
        <source>Can a method ever be used?</source>
        <translation>Une méthode peut-elle être utilisée&#xa0;?</translation>
    </message>
    <message>
        <source>Can a row of a relation ever be seen?</source>
        <translation>Peut-on voir un tuple d’une relation&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Relation:</source>
        <translation>&amp;Relation&#xa0;:</translation>
    </message>
    <message>
        <source>Does a method always have to wait for another?</source>
        <translation>Une méthode doit-elle toujours en attendre une autre&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Waits for:</source>
        <translation>A&amp;ttend&#xa0;:</translation>
    </message>
    <message>
        <source>Is each answer of a query always an answer of another?</source>
        <translation>Chaque réponse d’une requête est-elle toujours réponse d’une autre&#xa0;?</translation>
    </message>
    <message>
        <source>&amp;Other query:</source>
        <translation>A&amp;utre requête&#xa0;:</translation>
    </message>
    <message>
        <source>Does some path satisfy a formula?</source>
        <translation>Existe-t-il un chemin qui satisfait une formule&#xa0;?</translation>
    </message>
    <message>
        <source>Does every path satisfy a formula?</source>
        <translation>Tout chemin satisfait-il une formule&#xa0;?</translation>
    </message>
    <message>
        <source>Does an automaton accept some path?</source>
        <translation>Un automate accepte-t-il au moins un chemin&#xa0;?</translation>
    </message>
    <message>
        <source>A&amp;utomaton:</source>
        <translation>A&amp;utomate&#xa0;:</translation>
    </message>
    <message>
        <source>No &amp;guessing: bind only values that are known</source>
        <translation>Sans &amp;deviner&#xa0;: ne lier que des valeurs connues</translation>
    </message>
    <message>
        <source>New Check</source>
        <translation>Nouvelle vérification</translation>
    </message>
    <message>
        <source>Nothing in particular</source>
        <translation>Rien de particulier</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Oui</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Non</translation>
    </message>
    <message>
        <source>Add Check</source>
        <translation>Ajouter la vérification</translation>
    </message>
    <message>
        <source>&amp;Ask:</source>
        <translation>&amp;Question&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Expect:</source>
        <translation>Verdict att&amp;endu&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Nom&#xa0;:</translation>
    </message>
    <message>
        <source>The text does not yet declare anything of this kind: %1.</source>
        <translation>Le texte ne déclare encore rien de ce genre&#xa0;: %1.</translation>
    </message>
    <message>
        <source>A name starts with a letter, and goes on with letters, digits and underscores.</source>
        <translation>Un nom commence par une lettre, suivie de lettres, de chiffres et de tirets bas.</translation>
    </message>
    <message>
        <source>The name %1 is already in use.</source>
        <translation>Le nom %1 est déjà utilisé.</translation>
    </message>
</context>
<context>
    <name>accltl::Notices</name>
    <message>
        <source>Close</source>
        <translation>Fermer</translation>
    </message>
</context>
<context>
    <name>accltl::Offer</name>
    <message>
        <source>keyword</source>
        <translation>mot-clé</translation>
    </message>
</context>
<context>
    <name>accltl::OutlineView</name>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>Working out the picture…</source>
        <translation>Calcul de l’image…</translation>
    </message>
    <message>
        <source>Run the check again for another try.</source>
        <translation>Relancez la vérification pour réessayer.</translation>
    </message>
</context>
<context>
    <name>accltl::Outlook</name>
    <message>
        <source>Looking ahead…</source>
        <translation>Examen de la suite…</translation>
    </message>
    <message>
        <source>Select a check that asks for a path, such as a sat or relevant check, to see whether it can be met from here.</source>
        <translation>Sélectionnez une vérification qui cherche un chemin, comme «&#xa0;sat&#xa0;» ou «&#xa0;relevant&#xa0;», pour voir si elle peut être satisfaite à partir d’ici.</translation>
    </message>
    <message>
        <source>Step %1 is forbidden by &lt;b&gt;%2&lt;/b&gt;. %3</source>
        <translation>L’étape %1 est interdite par &lt;b&gt;%2&lt;/b&gt;. %3</translation>
    </message>
    <message>
        <source>An internal error ended the search for a path from here for %1.</source>
        <translation>Une erreur interne a interrompu la recherche d’un chemin à partir d’ici pour %1.</translation>
    </message>
    <message>
        <source>The search for a path from here for %1 was stopped.</source>
        <translation>La recherche d’un chemin à partir d’ici pour %1 a été arrêtée.</translation>
    </message>
    <message>
        <source>Memory ran out before a path from here for %1 was found or ruled out.</source>
        <translation>La mémoire a manqué avant qu’un chemin à partir d’ici pour %1 soit trouvé ou exclu.</translation>
    </message>
    <message>
        <source>Time ran out before a path from here for %1 was found or ruled out.</source>
        <translation>Le délai a expiré avant qu’un chemin à partir d’ici pour %1 soit trouvé ou exclu.</translation>
    </message>
    <message>
        <source>No path from here is a counterexample to %1.</source>
        <translation>Aucun chemin à partir d’ici n’est un contre-exemple à %1.</translation>
    </message>
    <message>
        <source>No path from here meets %1.</source>
        <translation>Aucun chemin à partir d’ici ne satisfait %1.</translation>
    </message>
    <message>
        <source>The path to here is a counterexample to %1.</source>
        <translation>Le chemin jusqu’ici est un contre-exemple à %1.</translation>
    </message>
    <message>
        <source>The path to here meets %1.</source>
        <translation>Le chemin jusqu’ici satisfait %1.</translation>
    </message>
    <message>
        <source>A counterexample to %1 can still be reached from here.</source>
        <translation>On peut encore atteindre d’ici un contre-exemple à %1.</translation>
    </message>
    <message>
        <source>%1 can still be met from here.</source>
        <translation>On peut encore satisfaire %1 à partir d’ici.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Réessayer</translation>
    </message>
    <message>
        <source>Complete the path</source>
        <translation>Compléter le chemin</translation>
    </message>
    <message>
        <source>Search again from this node</source>
        <translation>Relancer la recherche depuis ce nœud</translation>
    </message>
    <message>
        <source>No further steps are known to lead to a witness</source>
        <translation>On ne connaît pas d’autres étapes qui mènent à un témoin</translation>
    </message>
    <message>
        <source>Add the steps that make this path a witness</source>
        <translation>Ajouter les étapes qui font de ce chemin un témoin</translation>
    </message>
</context>
<context>
    <name>accltl::Panes</name>
    <message>
        <source>Check tools</source>
        <translation>Outils de vérification</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Vues</translation>
    </message>
</context>
<context>
    <name>accltl::PictureOutlet</name>
    <message>
        <source>Export Picture</source>
        <translation>Exporter l’image</translation>
    </message>
    <message>
        <source>There is no picture to export.</source>
        <translation>Il n’y a pas d’image à exporter.</translation>
    </message>
    <message>
        <source>There is no picture to copy.</source>
        <translation>Il n’y a pas d’image à copier.</translation>
    </message>
</context>
<context>
    <name>accltl::PreferencesDialog</name>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>MB</source>
        <translation>Mo</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Préférences</translation>
    </message>
    <message>
        <source>Those of the system</source>
        <translation>Celles du système</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claires</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Sombres</translation>
    </message>
    <message>
        <source>A check that needs more than this ends as unknown. The others go on.</source>
        <translation>Une vérification qui en demande plus se termine par «&#xa0;inconnu&#xa0;». Les autres continuent.</translation>
    </message>
    <message>
        <source>&amp;Time for each check:</source>
        <translation>&amp;Temps par vérification&#xa0;:</translation>
    </message>
    <message>
        <source>&amp;Memory for each check:</source>
        <translation>&amp;Mémoire par vérification&#xa0;:</translation>
    </message>
    <message>
        <source>Text &amp;size in all panes:</source>
        <translation>Taille du te&amp;xte dans tous les volets&#xa0;:</translation>
    </message>
    <message>
        <source>Co&amp;lours:</source>
        <translation>&amp;Couleurs&#xa0;:</translation>
    </message>
</context>
<context>
    <name>accltl::ProbeBar</name>
    <message>
        <source>Is it true here?</source>
        <translation>Est-ce vrai ici&#xa0;?</translation>
    </message>
    <message>
        <source>A sentence, such as %1</source>
        <translation>Un énoncé, comme %1</translation>
    </message>
    <message>
        <source>True of the path from the start to here.</source>
        <translation>Vrai du chemin entre le départ et ici.</translation>
    </message>
    <message>
        <source>False of the path from the start to here.</source>
        <translation>Faux du chemin entre le départ et ici.</translation>
    </message>
    <message>
        <source>True here.</source>
        <translation>Vrai ici.</translation>
    </message>
    <message>
        <source>False here.</source>
        <translation>Faux ici.</translation>
    </message>
    <message>
        <source>Column %1, at %2: %3</source>
        <translation>Colonne %1, à %2&#xa0;: %3</translation>
    </message>
</context>
<context>
    <name>accltl::ProblemsModel</name>
    <message>
        <source>Error</source>
        <translation>Erreur</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Avertissement</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Ligne %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>accltl::ProblemsPane</name>
    <message>
        <source>Problems</source>
        <translation>Problèmes</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Aucun problème</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Problèmes (%1)</translation>
    </message>
</context>
<context>
    <name>accltl::Program</name>
    <message>
        <source>Edit a schema with access restrictions, and see its checks decided and drawn.</source>
        <translation>Modifier un schéma à accès restreints, et voir ses vérifications tranchées et dessinées.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Afficher cette aide.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Afficher la version.</translation>
    </message>
    <message>
        <source>An .accltl file, or OpenAPI, SQL or PDQ files to import.</source>
        <translation>Un fichier .accltl, ou des fichiers OpenAPI, SQL ou PDQ à importer.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. `accltl check FILE` needs none.</source>
        <translation>Il n’y a pas d’écran où ouvrir une fenêtre. `accltl check FICHIER` n’en a pas besoin.</translation>
    </message>
</context>
<context>
    <name>accltl::RelevanceView</name>
    <message>
        <source>Filter methods</source>
        <translation>Filtre méthodes</translation>
    </message>
    <message>
        <source>Filter queries</source>
        <translation>Filtre requêtes</translation>
    </message>
    <message>
        <source>Cells to look for</source>
        <translation>Cases à chercher</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Toutes</translation>
    </message>
    <message>
        <source>Relevant</source>
        <translation>Pertinentes</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Modifiées</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Inconnues</translation>
    </message>
    <message>
        <source>%1 of %2 decided…</source>
        <translation>Tranchées&#xa0;: %1 sur %2…</translation>
    </message>
    <message>
        <source>Stopped at %1 of %2</source>
        <translation>Arrêt à %1 sur %2</translation>
    </message>
    <message>
        <source>%1 of %2 relevant</source>
        <translation>Pertinentes&#xa0;: %1 sur %2</translation>
    </message>
    <message>
        <source>%1 unknown</source>
        <translation>%1 sans verdict</translation>
    </message>
    <message>
        <source>%1 changed</source>
        <translation>modifiées&#xa0;: %1</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Arrêter</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Relancer</translation>
    </message>
    <message>
        <source>Every cell is decided</source>
        <translation>Toutes les cases sont tranchées</translation>
    </message>
    <message>
        <source>The text has errors. Mend them to see which methods matter to which queries.</source>
        <translation>Le texte a des erreurs. Corrigez-les pour voir quelles méthodes comptent pour quelles requêtes.</translation>
    </message>
    <message>
        <source>This map shows which methods can lead to new answers of which queries. Declare at least one access and one query to see it.</source>
        <translation>Cette carte montre quelles méthodes peuvent mener à de nouvelles réponses de quelles requêtes. Déclarez au moins un accès et une requête pour la voir.</translation>
    </message>
    <message>
        <source>No cell passes the filter. Clear it to see the whole map.</source>
        <translation>Aucune case ne correspond au filtre. Effacez-le pour voir toute la carte.</translation>
    </message>
    <message>
        <source>Show stages</source>
        <translation>Voir les phases</translation>
    </message>
    <message>
        <source>Show witness</source>
        <translation>Voir le témoin</translation>
    </message>
    <message>
        <source>Choose a cell that is decided</source>
        <translation>Choisissez une case déjà tranchée</translation>
    </message>
    <message>
        <source>✓ the method can lead to a new answer of the query, with no input guessed; –&amp;nbsp;it cannot; ?&amp;nbsp;unknown; ◥&amp;nbsp;changed by the last edit. Click a cell to see why.</source>
        <translation>✓ la méthode peut mener à une nouvelle réponse sans rien deviner&#xa0;; –&amp;nbsp;non&#xa0;; ?&amp;nbsp;inconnu&#xa0;; ◥&amp;nbsp;vient de changer. Cliquez sur une case pour l’explication.</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Par exemple&#xa0;: %1</translation>
    </message>
    <message>
        <source>Relevance</source>
        <translation>Pertinence</translation>
    </message>
</context>
<context>
    <name>accltl::RowsByStep</name>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>First step of each %1</source>
        <translation>Première étape de chaque groupe de %1</translation>
    </message>
    <message>
        <source>New rows</source>
        <translation>Nouveaux tuples</translation>
    </message>
    <message>
        <source>other relations</source>
        <translation>autres relations</translation>
    </message>
</context>
<context>
    <name>accltl::SchemaView</name>
    <message>
        <source>Schema</source>
        <translation>Schéma</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Détails</translation>
    </message>
    <message>
        <source>The schema is drawn once the errors in the text are mended.</source>
        <translation>Le schéma sera dessiné une fois les erreurs du texte corrigées.</translation>
    </message>
    <message>
        <source>There is no schema yet. Declare a relation and a way to look into it, such as:

relation Person(name, phone)
access lookup on Person(name)</source>
        <translation>Il n’y a pas encore de schéma. Déclarez une relation et un moyen de la consulter, par exemple&#xa0;:

relation Person(name, phone)
access lookup on Person(name)</translation>
    </message>
    <message>
        <source>A grounded path, which never guesses an input, can use every method.</source>
        <translation>Un chemin fondé, qui ne devine jamais une entrée, peut utiliser toutes les méthodes.</translation>
    </message>
</context>
<context>
    <name>accltl::Session</name>
    <message>
        <source>The text has errors. Mend those listed under Problems, and its checks will run.</source>
        <translation>Le texte a des erreurs. Corrigez celles qui figurent sous Problèmes, et ses vérifications seront lancées.</translation>
    </message>
    <message>
        <source>There is no check yet. Choose New Check from the Check menu to ask a question about the schema.</source>
        <translation>Il n’y a pas encore de vérification. Choisissez «&#xa0;Nouvelle vérification&#xa0;» dans le menu Vérification pour poser une question sur le schéma.</translation>
    </message>
    <message>
        <source>This check was stopped. Choose Run Check from the Check menu to start it again.</source>
        <translation>Cette vérification a été arrêtée. Choisissez «&#xa0;Vérifier&#xa0;» dans le menu Vérification pour la relancer.</translation>
    </message>
    <message>
        <source>This check is being decided…</source>
        <translation>Cette vérification est en cours…</translation>
    </message>
</context>
<context>
    <name>accltl::StagesView</name>
    <message>
        <source>Stages</source>
        <translation>Phases</translation>
    </message>
    <message>
        <source>Select another check to see its stages.</source>
        <translation>Sélectionnez une autre vérification pour voir ses phases.</translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <translation>Blocage&#xa0;: %1</translation>
    </message>
    <message>
        <source>Loop edges, taken any number of times</source>
        <translation>Arcs de boucle, empruntés autant de fois que voulu</translation>
    </message>
    <message>
        <source>Crossing step, which ends the stage</source>
        <translation>Étape de passage, qui termine la phase</translation>
    </message>
    <message>
        <source>Datalog rules: what the loop can reveal</source>
        <translation>Règles Datalog&#xa0;: ce que la boucle peut révéler</translation>
    </message>
    <message>
        <source>Forbidden patterns: what it must not</source>
        <translation>Motifs interdits&#xa0;: ce qu’elle ne doit pas révéler</translation>
    </message>
</context>
<context>
    <name>accltl::StatisticsView</name>
    <message>
        <source>Rows by step</source>
        <translation>Tuples par étape</translation>
    </message>
    <message>
        <source>Time by phase</source>
        <translation>Temps par tâche</translation>
    </message>
    <message>
        <source>The search as it runs</source>
        <translation>Recherche en cours</translation>
    </message>
    <message>
        <source>The rows that each step of the witness of &lt;b&gt;%1&lt;/b&gt; reveals. Click a bar to go to its step, or double-click to see it.</source>
        <translation>Les tuples que révèle chaque étape du témoin de &lt;b&gt;%1&lt;/b&gt;. Cliquez sur une barre pour aller à son étape, ou double-cliquez pour la voir.</translation>
    </message>
    <message>
        <source>No check has finished yet. Its time will show here.</source>
        <translation>Aucune vérification n’est encore terminée. Sa durée s’affichera ici.</translation>
    </message>
    <message>
        <source>Where the time went. Click a bar to select its check.</source>
        <translation>Où est passé le temps. Cliquez sur une barre pour sélectionner sa vérification.</translation>
    </message>
    <message>
        <source>Where the time went in the slowest checks, %1 of %2. Click a bar to select its check.</source>
        <translation>Où est passé le temps dans les vérifications les plus lentes, %1 sur %2. Cliquez sur une barre pour sélectionner sa vérification.</translation>
    </message>
    <message>
        <source>No search is running. When a check takes more than a moment, its work and its memory are drawn here as they grow.</source>
        <translation>Aucune recherche n’est en cours. Quand une vérification dure plus d’un instant, son travail et sa mémoire sont tracés ici au fur et à mesure.</translation>
    </message>
    <message>
        <source>Work, in millions of operations</source>
        <translation>Travail, en millions d’opérations</translation>
    </message>
    <message>
        <source>Memory, in megabytes</source>
        <translation>Mémoire, en mégaoctets</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Secondes</translation>
    </message>
    <message>
        <source>The search for &lt;b&gt;%1&lt;/b&gt; is running.</source>
        <translation>La recherche pour &lt;b&gt;%1&lt;/b&gt; est en cours.</translation>
    </message>
    <message>
        <source>The search for &lt;b&gt;%1&lt;/b&gt; has ended.</source>
        <translation>La recherche pour &lt;b&gt;%1&lt;/b&gt; est terminée.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistiques</translation>
    </message>
</context>
<context>
    <name>accltl::StatusLook</name>
    <message>
        <source>waiting</source>
        <translation>en attente</translation>
    </message>
    <message>
        <source>running</source>
        <translation>en cours</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>arrêtée</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>inconnu</translation>
    </message>
    <message>
        <source>yes, expected no</source>
        <translation>oui au lieu de non</translation>
    </message>
    <message>
        <source>no, expected yes</source>
        <translation>non au lieu de oui</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>oui</translation>
    </message>
    <message>
        <source>no</source>
        <translation>non</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>&lt; 1 ms</source>
        <translation>&lt; 1 ms</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
</context>
<context>
    <name>accltl::StepReport</name>
    <message>
        <source>… and %1 more</source>
        <translation>… et %1 de plus</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Étape %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>Before the first step</source>
        <translation>Avant la première étape</translation>
    </message>
    <message>
        <source>The check is grounded: an input takes only a value that is known by then.</source>
        <translation>La vérification est fondée («&#xa0;grounded&#xa0;»)&#xa0;: une entrée ne prend qu’une valeur déjà connue.</translation>
    </message>
    <message>
        <source>The check is not grounded: an input may be guessed.</source>
        <translation>La vérification n’est pas fondée (sans «&#xa0;grounded&#xa0;»)&#xa0;: une entrée peut être devinée.</translation>
    </message>
    <message>
        <source>No value is known from the start.</source>
        <translation>Aucune valeur n’est connue au départ.</translation>
    </message>
    <message>
        <source>Known from the start:</source>
        <translation>Connu dès le départ&#xa0;:</translation>
    </message>
    <message>
        <source>This is the access in question, and it gives the new answer %1.</source>
        <translation>C’est l’accès en question, et il donne la nouvelle réponse %1.</translation>
    </message>
    <message>
        <source>This is the access in question. It leads to the new answer %1 at &lt;a href=&apos;step:%2&apos;&gt;step %2&lt;/a&gt;.</source>
        <translation>C’est l’accès en question. Il mène à la nouvelle réponse %1 à l’&lt;a href=&apos;step:%2&apos;&gt;étape %2&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>This gives the new answer %1. It could not have been made before the access at &lt;a href=&apos;step:%2&apos;&gt;step %2&lt;/a&gt;.</source>
        <translation>Cette étape donne la nouvelle réponse %1. Elle était impossible avant l’accès de l’&lt;a href=&apos;step:%2&apos;&gt;étape %2&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>This could not have been made before the access at &lt;a href=&apos;step:%1&apos;&gt;step %1&lt;/a&gt;.</source>
        <translation>Cette étape était impossible avant l’accès de l’&lt;a href=&apos;step:%1&apos;&gt;étape %1&lt;/a&gt;.</translation>
    </message>
    <message>
        <source>On this path %1 is answered while %2 lacks that answer.</source>
        <translation>Sur ce chemin, on obtient la réponse %1, qui manque à %2.</translation>
    </message>
    <message>
        <source>This path is a counterexample: the formula is false at its first step.</source>
        <translation>Ce chemin est un contre-exemple&#xa0;: la formule est fausse à sa première étape.</translation>
    </message>
    <message>
        <source>%1 is known from the start.</source>
        <translation>%1 est connu dès le départ.</translation>
    </message>
    <message>
        <source>%1 is one of a fixed set of values.</source>
        <translation>%1 appartient à un ensemble fixe de valeurs.</translation>
    </message>
    <message>
        <source>%1 is a guess.</source>
        <translation>%1 est deviné.</translation>
    </message>
    <message>
        <source>%1 came from &lt;a href=&apos;step:%2&apos;&gt;step %2&lt;/a&gt;, as %3.</source>
        <translation>%1 provient de l’&lt;a href=&apos;step:%2&apos;&gt;étape %2&lt;/a&gt;, en tant que %3.</translation>
    </message>
    <message>
        <source>It returns no rows.</source>
        <translation>Aucun tuple n’est renvoyé.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>nouveau</translation>
    </message>
    <message>
        <source>The response is too large to show in full: save the witness to see it.</source>
        <translation>Le résultat est trop grand pour être affiché en entier&#xa0;: enregistrez le témoin pour le voir.</translation>
    </message>
    <message>
        <source>The &lt;a href=&apos;automaton:&apos;&gt;automaton&lt;/a&gt; is in the accepting state %1.</source>
        <translation>L’&lt;a href=&apos;automaton:&apos;&gt;automate&lt;/a&gt; est dans l’état acceptant %1.</translation>
    </message>
    <message>
        <source>The &lt;a href=&apos;automaton:&apos;&gt;automaton&lt;/a&gt; is in the state %1.</source>
        <translation>L’&lt;a href=&apos;automaton:&apos;&gt;automate&lt;/a&gt; est dans l’état %1.</translation>
    </message>
    <message>
        <source>Further steps have to meet:</source>
        <translation>Les étapes suivantes doivent satisfaire&#xa0;:</translation>
    </message>
</context>
<context>
    <name>accltl::Stepper</name>
    <message>
        <source>Go to the start</source>
        <translation>Aller au début</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Étape précédente</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Étape suivante</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Aller à la fin</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Étape</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Étape %1 sur %2</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Aucune étape</translation>
    </message>
</context>
<context>
    <name>accltl::Symbol</name>
    <message>
        <source>type</source>
        <translation>type</translation>
    </message>
    <message>
        <source>relation</source>
        <translation>relation</translation>
    </message>
    <message>
        <source>method</source>
        <translation>méthode</translation>
    </message>
    <message>
        <source>query</source>
        <translation>requête</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>formule</translation>
    </message>
    <message>
        <source>automaton</source>
        <translation>automate</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>contrainte</translation>
    </message>
    <message>
        <source>dependency</source>
        <translation>dépendance</translation>
    </message>
    <message>
        <source>check</source>
        <translation>vérification</translation>
    </message>
</context>
<context>
    <name>accltl::TimeByPhase</name>
    <message>
        <source>Milliseconds</source>
        <translation>Millisecondes</translation>
    </message>
    <message>
        <source>whole check</source>
        <translation>toute la vérification</translation>
    </message>
    <message>
        <source>other phases</source>
        <translation>autres tâches</translation>
    </message>
</context>
<context>
    <name>accltl::TruthModel</name>
    <message>
        <source>True at step %1: %2</source>
        <translation>Vrai à l’étape %1&#xa0;: %2</translation>
    </message>
    <message>
        <source>False at step %1: %2</source>
        <translation>Faux à l’étape %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>accltl::TruthTable</name>
    <message>
        <source>Truth of each part of the check at each step</source>
        <translation>Valeur de vérité de chaque partie de la vérification à chaque étape</translation>
    </message>
</context>
<context>
    <name>accltl::ValueModel</name>
    <message>
        <source>“%1” is not one of the values that %2 can have.</source>
        <translation>«&#xa0;%1&#xa0;» ne fait pas partie des valeurs que peut prendre %2.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number, which %2 has to be.</source>
        <translation>«&#xa0;%1&#xa0;» n’est pas un entier, comme l’exige %2.</translation>
    </message>
</context>
<context>
    <name>accltl::WitnessAdvice</name>
    <message>
        <source>No witness has been found, and none has been ruled out. Run the check again with more time, or try steps by hand in Explore.</source>
        <translation>Aucun témoin n’a été trouvé, ni exclu. Relancez la vérification avec plus de temps, ou essayez des étapes à la main dans Explorer.</translation>
    </message>
    <message>
        <source>An answerable check is about every database at once, so no one path is its witness. Try the accesses by hand in Explore, or see in Schema which method can feed which.</source>
        <translation>Une vérification «&#xa0;answerable&#xa0;» porte sur toutes les bases de données à la fois&#xa0;: aucun chemin n’en est à lui seul le témoin. Essayez les accès à la main dans Explorer, ou voyez dans Schéma quelle méthode peut alimenter quelle autre.</translation>
    </message>
    <message>
        <source>No tree of steps has this property, so there is none to show. Try steps by hand in Explore.</source>
        <translation>Aucun arbre d’étapes n’a cette propriété&#xa0;: il n’y en a donc pas à montrer. Essayez des étapes à la main dans Explorer.</translation>
    </message>
    <message>
        <source>The check holds on every path, so there is no counterexample to show. To see what that rests on, look at Stages, or lift a constraint by adding “without” and its name to the check.</source>
        <translation>La vérification est vraie sur tout chemin&#xa0;: il n’y a donc pas de contre-exemple à montrer. Pour voir sur quoi cela repose, consultez Phases, ou levez une contrainte en ajoutant «&#xa0;without&#xa0;» et son nom à la vérification.</translation>
    </message>
    <message>
        <source>No path has this property, so there is none to show. Stages tells what blocks the way, and Explore lets you try steps by hand.</source>
        <translation>Aucun chemin n’a cette propriété&#xa0;: il n’y en a donc pas à montrer. Phases indique ce qui bloque, et Explorer permet d’essayer des étapes à la main.</translation>
    </message>
</context>
<context>
    <name>accltl::WitnessCommands</name>
    <message>
        <source>Another</source>
        <translation>Un autre</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Enregistrer…</translation>
    </message>
    <message>
        <source>This needs a path, and the witness is a tree</source>
        <translation>Il faut un chemin, or le témoin est un arbre</translation>
    </message>
    <message>
        <source>There is no witness</source>
        <translation>Il n’y a pas de témoin</translation>
    </message>
    <message>
        <source>Save the witness as JSON</source>
        <translation>Enregistrer le témoin en JSON</translation>
    </message>
    <message>
        <source>Looking for another witness…</source>
        <translation>Recherche d’un autre témoin…</translation>
    </message>
    <message>
        <source>Find a witness with other methods or another shape</source>
        <translation>Chercher un témoin avec d’autres méthodes ou une autre forme</translation>
    </message>
    <message>
        <source>No witness with other methods or another shape was found.</source>
        <translation>Aucun témoin avec d’autres méthodes ou une autre forme n’a été trouvé.</translation>
    </message>
    <message>
        <source>No further witness was found, so this is the first one again.</source>
        <translation>Aucun autre témoin n’a été trouvé&#xa0;: voici de nouveau le premier.</translation>
    </message>
    <message>
        <source>Save Witness</source>
        <translation>Enregistrer le témoin</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>Fichiers JSON (*.json)</translation>
    </message>
    <message>
        <source>There is no witness to save.</source>
        <translation>Il n’y a pas de témoin à enregistrer.</translation>
    </message>
    <message>
        <source>Saved the witness as %1.</source>
        <translation>Témoin enregistré sous %1.</translation>
    </message>
    <message>
        <source>Could not save the witness as %1: %2</source>
        <translation>Impossible d’enregistrer le témoin sous %1&#xa0;: %2</translation>
    </message>
</context>
<context>
    <name>accltl::WitnessView</name>
    <message>
        <source>Only new rows</source>
        <translation>Nouveaux tuples</translation>
    </message>
    <message>
        <source>Explore from here</source>
        <translation>Explorer d’ici</translation>
    </message>
    <message>
        <source>Try other steps by hand, starting from this one</source>
        <translation>Essayer d’autres étapes à la main, à partir de celle-ci</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Cette étape</translation>
    </message>
    <message>
        <source>What holds when</source>
        <translation>Vérité par étape</translation>
    </message>
    <message>
        <source>There is no witness</source>
        <translation>Il n’y a pas de témoin</translation>
    </message>
    <message>
        <source>Hide the rows that were known before each step</source>
        <translation>Masquer les tuples déjà connus avant chaque étape</translation>
    </message>
    <message>
        <source>Witness</source>
        <translation>Témoin</translation>
    </message>
</context>
</TS>
