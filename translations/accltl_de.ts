<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de_DE" sourcelanguage="en">
<context>
    <name>Example</name>
    <message>
        <source>Branching time: what could happen next</source>
        <translation>Verzweigte Zeit: Was als Nächstes geschehen könnte</translation>
    </message>
    <message>
        <source>A clinic&apos;s portal: can a diagnosis leak?</source>
        <translation>Ein Klinikportal: Kann eine Diagnose durchsickern?</translation>
    </message>
    <message>
        <source>The telephone directory</source>
        <translation>Das Telefonbuch</translation>
    </message>
    <message>
        <source>The fragments of the logic, from easy to undecidable</source>
        <translation>Die Fragmente der Logik, von einfach bis unentscheidbar</translation>
    </message>
    <message>
        <source>A library&apos;s database: which indexes are needed?</source>
        <translation>Eine Bibliotheksdatenbank: Welche Indizes sind nötig?</translation>
    </message>
    <message>
        <source>An automaton that counts steps</source>
        <translation>Ein Automat, der Schritte zählt</translation>
    </message>
    <message>
        <source>Restrictions on the order and flow of searches</source>
        <translation>Beschränkte Reihenfolge und Datenflüsse beim Suchen</translation>
    </message>
    <message>
        <source>A web shop&apos;s API: which screens can be built?</source>
        <translation>Die API eines Webshops: Welche Seiten lassen sich bauen?</translation>
    </message>
</context>
<context>
    <name>Message</name>
    <message>
        <source>%1 needs no access: its answers, if it can have any, follow from what is known at the start.</source>
        <translation>%1 braucht keinen Zugriff: Die Antworten, sofern es welche geben kann, folgen aus dem anfangs Bekannten.</translation>
    </message>
    <message>
        <source>Every answer of %1 can be found with %2.</source>
        <translation>Jede Antwort von %1 lässt sich mit %2 finden.</translation>
    </message>
    <message>
        <source>Answers of %1 can be missed: %2</source>
        <translation>Antworten von %1 können unentdeckt bleiben: %2</translation>
    </message>
    <message>
        <source>%1 cannot be reached, because %2 has no access method.</source>
        <translation>%1 ist nicht erreichbar, weil %2 keine Zugriffsmethode hat.</translation>
    </message>
    <message>
        <source>%1 cannot be reached, because %2 needs its input %3, which no access is sure to supply.</source>
        <translation>%1 ist nicht erreichbar, weil %2 die Eingabe %3 braucht, die kein Zugriff sicher liefert.</translation>
    </message>
    <message>
        <source>%1 cannot be reached, because %2 needs its inputs %3, which no access is sure to supply.</source>
        <translation>%1 ist nicht erreichbar, weil %2 die Eingaben %3 braucht, die kein Zugriff sicher liefert.</translation>
    </message>
    <message>
        <source>each %1 that %2 returns in step %3</source>
        <translation>jeder Wert von %1, den %2 in Schritt %3 liefert</translation>
    </message>
    <message>
        <source>each value of %1</source>
        <translation>jeder Wert von %1</translation>
    </message>
    <message>
        <source>each value of %1 that becomes known</source>
        <translation>jeder Wert von %1, der bekannt wird</translation>
    </message>
    <message>
        <source>before the access</source>
        <translation>vor dem Zugriff</translation>
    </message>
    <message>
        <source>unlocking</source>
        <translation>Freischaltung</translation>
    </message>
    <message>
        <source>after the answer</source>
        <translation>nach der Antwort</translation>
    </message>
    <message>
        <source>Every access binds only known values.</source>
        <translation>Jeder Zugriff bindet nur bekannte Werte.</translation>
    </message>
    <message>
        <source>There is no access method, so no step can be taken. Declare one with `access`.</source>
        <translation>Es gibt keine Zugriffsmethode, also ist kein Schritt möglich. Deklarieren Sie eine mit `access`.</translation>
    </message>
    <message>
        <source>Building and proving the tree</source>
        <translation>Aufbau und Beweis des Baums</translation>
    </message>
    <message>
        <source>Chase</source>
        <translation>Chase</translation>
    </message>
    <message>
        <source>Tidying the witness</source>
        <translation>Bereinigung des Zeugen</translation>
    </message>
    <message>
        <source>Explaining the verdict</source>
        <translation>Erklärung des Urteils</translation>
    </message>
    <message>
        <source>An internal error kept the check from being decided: %1</source>
        <translation>Wegen eines internen Fehlers konnte die Prüfung nicht entschieden werden: %1</translation>
    </message>
    <message>
        <source>The constraint %1 forbids values to differ, in a check that also depends on the values given to methods.</source>
        <translation>Die Bedingung %1 verbietet, dass Werte verschieden sind, und die Prüfung hängt zugleich von den Werten ab, die Methoden erhalten.</translation>
    </message>
    <message>
        <source>Values are compared with !=, in a check that also depends on the values given to methods.</source>
        <translation>Werte werden mit != verglichen, und die Prüfung hängt zugleich von den Werten ab, die Methoden erhalten.</translation>
    </message>
    <message>
        <source>branching time</source>
        <translation>verzweigte Zeit</translation>
    </message>
    <message>
        <source>A-automaton</source>
        <translation>A-Automat</translation>
    </message>
    <message>
        <source>0-ary AccLTL with X only</source>
        <translation>0-stelliges AccLTL nur mit X</translation>
    </message>
    <message>
        <source>0-ary AccLTL</source>
        <translation>0-stelliges AccLTL</translation>
    </message>
    <message>
        <source>0-ary AccLTL with inequality</source>
        <translation>0-stelliges AccLTL mit Ungleichheit</translation>
    </message>
    <message>
        <source>AccLTL+</source>
        <translation>AccLTL+</translation>
    </message>
    <message>
        <source>AccLTL+ with inequality</source>
        <translation>AccLTL+ mit Ungleichheit</translation>
    </message>
    <message>
        <source>full AccLTL</source>
        <translation>volles AccLTL</translation>
    </message>
    <message>
        <source>full AccLTL with inequality</source>
        <translation>volles AccLTL mit Ungleichheit</translation>
    </message>
    <message>
        <source>2EXPTIME-complete</source>
        <translation>2EXPTIME-vollständig</translation>
    </message>
    <message>
        <source>Σ2P-complete</source>
        <translation>Σ2P-vollständig</translation>
    </message>
    <message>
        <source>PSPACE-complete</source>
        <translation>PSPACE-vollständig</translation>
    </message>
    <message>
        <source>in 3EXPTIME</source>
        <translation>in 3EXPTIME</translation>
    </message>
    <message>
        <source>undecidable</source>
        <translation>unentscheidbar</translation>
    </message>
    <message>
        <source>A possible check compares several futures of one step.</source>
        <translation>Eine „possible“-Prüfung vergleicht mehrere Fortsetzungen eines Schritts.</translation>
    </message>
    <message>
        <source>The values given to %1 are tested under a negation.</source>
        <translation>Die an %1 übergebenen Werte werden unter einer Negation getestet.</translation>
    </message>
    <message>
        <source>Grounding to SAT</source>
        <translation>Instanziierung nach SAT</translation>
    </message>
    <message>
        <source>Stages and Datalog</source>
        <translation>Phasen und Datalog</translation>
    </message>
    <message>
        <source>the formula</source>
        <translation>die Formel</translation>
    </message>
    <message>
        <source>Every sequence of calls does what %1 asks</source>
        <translation>Jede Aufruffolge erfüllt, was %1 verlangt</translation>
    </message>
    <message>
        <source>The automaton %1 accepts no sequence of calls</source>
        <translation>Der Automat %1 akzeptiert keine Aufruffolge</translation>
    </message>
    <message>
        <source>Whatever calls are made, each answer of %1 is also an answer of %2</source>
        <translation>Bei beliebigen Aufrufen ist jede Antwort von %1 auch eine Antwort von %2</translation>
    </message>
    <message>
        <source>This call to %1 cannot lead to a new answer of %2</source>
        <translation>Dieser Aufruf von %1 kann zu keiner neuen Antwort von %2 führen</translation>
    </message>
    <message>
        <source>No sequence of calls does what %1 asks</source>
        <translation>Keine Aufruffolge erfüllt, was %1 verlangt</translation>
    </message>
    <message>
        <source>this follows from the constraint %1</source>
        <translation>das folgt aus der Bedingung %1</translation>
    </message>
    <message>
        <source>this follows from the constraints %1</source>
        <translation>das folgt aus den Bedingungen %1</translation>
    </message>
    <message>
        <source>no value of the type %1 can ever be learnt, and %2 needs one for its input %3</source>
        <translation>kein Wert des Typs %1 lässt sich je erfahren, und %2 braucht einen für die Eingabe %3</translation>
    </message>
    <message>
        <source>to get around this, one would have to guess the input %1 of %2</source>
        <translation>um das zu umgehen, müsste man die Eingabe %1 von %2 erraten</translation>
    </message>
    <message>
        <source>no row that it can return adds an answer, and it unlocks no call that does</source>
        <translation>kein Tupel, das er liefern kann, bringt eine Antwort, und er schaltet keinen Aufruf frei, der eine bringt</translation>
    </message>
    <message>
        <source>%1 does not read %2, and the call unlocks no other that adds an answer</source>
        <translation>%1 liest %2 nicht, und der Aufruf schaltet keinen anderen frei, der eine Antwort bringt</translation>
    </message>
    <message>
        <source>The time ran out before a verdict was proved</source>
        <translation>Die Zeit lief ab, bevor ein Urteil bewiesen war</translation>
    </message>
    <message>
        <source>The memory limit was reached before a verdict was proved</source>
        <translation>Das Speicherlimit wurde erreicht, bevor ein Urteil bewiesen war</translation>
    </message>
    <message>
        <source>The limit on effort was reached before a verdict was proved</source>
        <translation>Das Aufwandslimit wurde erreicht, bevor ein Urteil bewiesen war</translation>
    </message>
    <message>
        <source>The check was stopped before a verdict was proved</source>
        <translation>Die Prüfung wurde gestoppt, bevor ein Urteil bewiesen war</translation>
    </message>
    <message>
        <source>each tree tried so far (%1 in all) fails at an AX</source>
        <translation>jeder bisher versuchte Baum (insgesamt %1) scheitert an einem AX</translation>
    </message>
    <message>
        <source>no path up to the length %1 is a witness</source>
        <translation>kein Pfad bis zur Länge %1 ist ein Zeuge</translation>
    </message>
    <message>
        <source>%1.</source>
        <translation>%1.</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1&#xa0;– %2.</translation>
    </message>
    <message>
        <source>%1: %2; %3.</source>
        <translation>%1&#xa0;– %2; %3.</translation>
    </message>
    <message>
        <source>Calling %1 can break what %2 asks.</source>
        <translation>Aufrufe von %1 können verletzen, was %2 verlangt.</translation>
    </message>
    <message>
        <source>The automaton %1 accepts a sequence of calls to %2.</source>
        <translation>Der Automat %1 akzeptiert eine Folge von Aufrufen von %2.</translation>
    </message>
    <message>
        <source>When calling %1, there can be an answer of %2 that is no answer of %3.</source>
        <translation>Bei Aufrufen von %1 kann es eine Antwort von %2 geben, die keine Antwort von %3 ist.</translation>
    </message>
    <message>
        <source>Calling %1 can do what %2 asks.</source>
        <translation>Aufrufe von %1 können erfüllen, was %2 verlangt.</translation>
    </message>
    <message>
        <source>This call to %1 can lead to a new answer of %2.</source>
        <translation>Dieser Aufruf von %1 kann zu einer neuen Antwort von %2 führen.</translation>
    </message>
    <message>
        <source>This call to %1 can return a row that gives %2 a new answer.</source>
        <translation>Dieser Aufruf von %1 kann ein Tupel liefern, das für %2 eine neue Antwort ergibt.</translation>
    </message>
    <message>
        <source>This call to %1 can unlock calls to %2 that give %3 a new answer.</source>
        <translation>Dieser Aufruf von %1 kann Aufrufe von %2 freischalten, die für %3 eine neue Antwort ergeben.</translation>
    </message>
    <message>
        <source>the schema has no access method</source>
        <translation>das Schema hat keine Zugriffsmethode</translation>
    </message>
    <message>
        <source>No first call has the futures that %1 asks for.</source>
        <translation>Kein erster Aufruf hat die Fortsetzungen, die %1 verlangt.</translation>
    </message>
    <message>
        <source>A first call to %1 can have the futures that %2 asks for.</source>
        <translation>Ein erster Aufruf von %1 kann die Fortsetzungen haben, die %2 verlangt.</translation>
    </message>
    <message>
        <source>The constraints leave no path at all, so this verdict says nothing about the question.</source>
        <translation>Die Bedingungen lassen keinen einzigen Pfad zu, daher sagt dieses Urteil nichts über die Frage aus.</translation>
    </message>
    <message>
        <source>The constraints leave no grounded path at all, so this verdict says nothing about the question.</source>
        <translation>Die Bedingungen lassen keinen einzigen fundierten Pfad zu, daher sagt dieses Urteil nichts über die Frage aus.</translation>
    </message>
    <message>
        <source>%1 never gains an answer without this access to %2, and yet the access is not relevant, because a constraint that is a formula unlocks nothing. If one of them says what has to come first, write it as a flow or an order.</source>
        <translation>%1 erhält ohne diesen Zugriff über %2 nie eine Antwort. Dennoch ist der Zugriff nicht relevant, denn eine Bedingung in Form einer Formel schaltet nichts frei. Wenn eine davon festlegt, was zuerst kommen muss, schreiben Sie sie als „flow“ oder „order“.</translation>
    </message>
    <message>
        <source>Declare %1 a known value of %2.</source>
        <translation>%1 als bekannten Wert von %2 deklarieren.</translation>
    </message>
    <message>
        <source>Let %1 be used without its input %2.</source>
        <translation>%1 ohne die Eingabe %2 zulassen.</translation>
    </message>
    <message>
        <source>Add a method %1 that looks up %2 by %3.</source>
        <translation>Eine Methode %1 hinzufügen, die %2 nach %3 durchsucht.</translation>
    </message>
    <message>
        <source>Add a method %1 that lists all of %2.</source>
        <translation>Eine Methode %1 hinzufügen, die %2 vollständig auflistet.</translation>
    </message>
    <message>
        <source>%1 Then: %2</source>
        <translation>%1 Dann: %2</translation>
    </message>
    <message>
        <source>No query needs %1: nothing that it returns can lead to an answer.</source>
        <translation>Keine Abfrage braucht %1: Nichts, was die Methode liefert, kann zu einer Antwort führen.</translation>
    </message>
    <message>
        <source>No grounded path can use %1: its input %2 needs a value of %3, and none can ever be learnt.</source>
        <translation>Kein fundierter Pfad kann %1 verwenden: Die Eingabe %2 braucht einen Wert von %3, und keiner lässt sich je erfahren.</translation>
    </message>
    <message>
        <source>%1 returns nothing new: its input %2 is a key, and is learnt only from the row itself.</source>
        <translation>%1 liefert nichts Neues: Die Eingabe %2 ist ein Schlüssel und nur aus dem Tupel selbst zu erfahren.</translation>
    </message>
    <message>
        <source>No grounded path can reveal the rows that an answer of %1 needs.</source>
        <translation>Kein fundierter Pfad kann die Tupel aufdecken, die eine Antwort von %1 braucht.</translation>
    </message>
    <message>
        <source>Nothing that %1 returns can lead to a row of %2.</source>
        <translation>Nichts, was %1 liefert, kann zu einem Tupel von %2 führen.</translation>
    </message>
    <message>
        <source>%1 can return a row that leads to a new answer of %2.</source>
        <translation>%1 kann ein Tupel liefern, das zu einer neuen Antwort von %2 führt.</translation>
    </message>
    <message>
        <source>%1 can lead to a new answer of %2, by way of %3.</source>
        <translation>%1 kann über %3 zu einer neuen Antwort von %2 führen.</translation>
    </message>
    <message>
        <source>any step</source>
        <translation>beliebiger Schritt</translation>
    </message>
    <message>
        <source>or %1 more</source>
        <translation>oder %1 weitere</translation>
    </message>
    <message>
        <source>%1, where a path may end</source>
        <translation>%1, hier darf ein Pfad enden</translation>
    </message>
    <message>
        <source>Still to meet: %1</source>
        <translation>Noch zu erfüllen: %1</translation>
    </message>
    <message>
        <source>Some edges of this state are left out.</source>
        <translation>Einige Kanten dieses Zustands sind weggelassen.</translation>
    </message>
    <message>
        <source>Only a part is drawn: it goes on from the states marked …</source>
        <translation>Nur ein Teil ist gezeichnet: Es geht weiter bei den Zuständen mit …</translation>
    </message>
    <message>
        <source>Select an edge for its guard.</source>
        <translation>Wählen Sie eine Kante, um ihren Wächter zu sehen.</translation>
    </message>
    <message>
        <source>A frame is a strongly connected component.</source>
        <translation>Ein Rahmen ist eine starke Zusammenhangskomponente.</translation>
    </message>
    <message>
        <source>An “answerable” check asks about all databases and not about a path, so it has no automaton and no stages.</source>
        <translation>Eine „answerable“-Prüfung fragt nach allen Datenbanken statt nach einem Pfad und hat daher weder Automat noch Phasen.</translation>
    </message>
    <message>
        <source>A “possible” check asks for a tree and not for a path, so it has no automaton and no stages.</source>
        <translation>Eine „possible“-Prüfung fragt nach einem Baum statt nach einem Pfad und hat daher weder Automat noch Phasen.</translation>
    </message>
    <message>
        <source>The name “%1” does not tell the format. End it in .svg, .pdf, .png, .dot or .tex.</source>
        <translation>Der Name „%1“ lässt das Format nicht erkennen. Er muss auf .svg, .pdf, .png, .dot oder .tex enden.</translation>
    </message>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>Inputs are underlined; arrows carry values.</source>
        <translation>Eingaben sind unterstrichen; Pfeile übertragen Werte.</translation>
    </message>
    <message>
        <source>no grounded path can use it</source>
        <translation>auf keinem fundierten Pfad nutzbar</translation>
    </message>
    <message>
        <source>no query needs it</source>
        <translation>von keiner Abfrage benötigt</translation>
    </message>
    <message>
        <source>known: %1</source>
        <translation>bekannt: %1</translation>
    </message>
    <message>
        <source>in queries: %1</source>
        <translation>in Abfragen: %1</translation>
    </message>
    <message>
        <source>never learnt</source>
        <translation>nie zu erfahren</translation>
    </message>
    <message>
        <source>from %1 more</source>
        <translation>weitere Quellen: %1</translation>
    </message>
    <message>
        <source>%1 takes values of %2 for %3.</source>
        <translation>%1 nimmt für %3 Werte von %2 entgegen.</translation>
    </message>
    <message>
        <source>%1 returns values of %2 in %3.</source>
        <translation>%1 liefert in %3 Werte von %2.</translation>
    </message>
    <message>
        <source>The type %1</source>
        <translation>Der Typ %1</translation>
    </message>
    <message>
        <source>Known at the start: %1</source>
        <translation>Anfangs bekannt: %1</translation>
    </message>
    <message>
        <source>Known to the queries that mention them: %1</source>
        <translation>Den Abfragen bekannt, die sie nennen: %1</translation>
    </message>
    <message>
        <source>No grounded path learns a value of this type.</source>
        <translation>Kein fundierter Pfad erfährt einen Wert dieses Typs.</translation>
    </message>
    <message>
        <source>Returned by: %1</source>
        <translation>Geliefert von: %1</translation>
    </message>
    <message>
        <source>Taken by: %1</source>
        <translation>Eingabe von: %1</translation>
    </message>
    <message>
        <source>%1 can feed %2 with %3.</source>
        <translation>%1 kann %2 mit %3 versorgen.</translation>
    </message>
    <message>
        <source>no method: only its known rows are seen</source>
        <translation>keine Methode: nur bekannte Tupel sichtbar</translation>
    </message>
    <message>
        <source>no method reveals it</source>
        <translation>keine Methode deckt sie auf</translation>
    </message>
    <message>
        <source>in %1</source>
        <translation>in %1</translation>
    </message>
    <message>
        <source>loop edges: %1, rules: %2, forbidden: %3</source>
        <translation>Schleifenkanten: %1, Regeln: %2, verboten: %3</translation>
    </message>
    <message>
        <source>cannot take %1</source>
        <translation>kein Übergang über %1</translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <translation>Blockiert: %1</translation>
    </message>
    <message>
        <source>Crossing step: %1</source>
        <translation>Übergangsschritt: %1</translation>
    </message>
    <message>
        <source>… and more stages</source>
        <translation>… und weitere Phasen</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>akzeptiert</translation>
    </message>
    <message>
        <source>An arrow is the step that ends a stage.</source>
        <translation>Ein Pfeil ist der Schritt, der eine Phase beendet.</translation>
    </message>
    <message>
        <source>Stage %1</source>
        <translation>Phase %1</translation>
    </message>
    <message>
        <source>Stage %1, step %2</source>
        <translation>Phase %1, Schritt %2</translation>
    </message>
    <message>
        <source>Stage %1, steps %2 to %3</source>
        <translation>Phase %1, Schritte %2 bis %3</translation>
    </message>
    <message>
        <source>An arrow is an access; + marks a new row.</source>
        <translation>Pfeil:&#xa0;Zugriff; +&#xa0;neues&#xa0;Tupel</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>Rows returned: %1</source>
        <translation>Gelieferte Tupel: %1</translation>
    </message>
    <message>
        <source>No rows known</source>
        <translation>Keine Tupel bekannt</translation>
    </message>
    <message>
        <source>Known at the start:</source>
        <translation>Anfangs bekannt:</translation>
    </message>
    <message>
        <source>The initial instance. Rows known: %1</source>
        <translation>Die Anfangsinstanz. Bekannte Tupel: %1</translation>
    </message>
    <message>
        <source>earlier rows: %1</source>
        <translation>frühere Tupel: %1</translation>
    </message>
    <message>
        <source>no new rows</source>
        <translation>keine neuen Tupel</translation>
    </message>
    <message>
        <source>After step %1. Rows known: %2; new: %3</source>
        <translation>Nach Schritt %1. Bekannte Tupel: %2; neu: %3</translation>
    </message>
    <message>
        <source>This is never closed with “%1”. Has the file been cut short?</source>
        <translation>Dies wird nie mit „%1“ geschlossen. Ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>Nesting over %1 deep is refused.</source>
        <translation>Mehr als %1 Verschachtelungsebenen werden abgelehnt.</translation>
    </message>
    <message>
        <source>There are over %1 warnings. The rest are not shown.</source>
        <translation>Es gibt mehr als %1 Warnungen. Die übrigen werden nicht angezeigt.</translation>
    </message>
    <message>
        <source>Its original name is “%1”.</source>
        <translation>Der ursprüngliche Name ist „%1“.</translation>
    </message>
    <message>
        <source>This is an SQLite database. Import what “sqlite3 FILE .schema” prints instead.</source>
        <translation>Dies ist eine SQLite-Datenbank. Importieren Sie stattdessen die Ausgabe von „sqlite3 DATEI .schema“.</translation>
    </message>
    <message>
        <source>This is a PostgreSQL archive. Import what “pg_restore -s -f - FILE” prints instead.</source>
        <translation>Dies ist ein PostgreSQL-Archiv. Importieren Sie stattdessen die Ausgabe von „pg_restore -s -f - DATEI“.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>This is an .accltl file already, and needs no import.</source>
        <translation>Dies ist bereits eine .accltl-Datei; sie muss nicht importiert werden.</translation>
    </message>
    <message>
        <source>This file has another format than those before it. Import each format on its own.</source>
        <translation>Diese Datei hat ein anderes Format als die vorigen. Importieren Sie jedes Format für sich.</translation>
    </message>
    <message>
        <source>This is neither OpenAPI, SQL nor PDQ XML: it has no “openapi” or “swagger” key, no CREATE TABLE and no &lt;schema&gt;.</source>
        <translation>Dies ist weder OpenAPI noch SQL noch PDQ-XML: Es gibt keinen Schlüssel „openapi“ oder „swagger“, kein CREATE TABLE und kein &lt;schema&gt;.</translation>
    </message>
    <message>
        <source>The schema would take over %1 MB as an .accltl file. Import a part of it.</source>
        <translation>Das Schema wäre als .accltl-Datei größer als %1&#xa0;MB. Importieren Sie einen Teil davon.</translation>
    </message>
    <message>
        <source>There is no file to import.</source>
        <translation>Es gibt keine Datei zum Importieren.</translation>
    </message>
    <message>
        <source>The import ran out of memory.</source>
        <translation>Der Speicher reichte für den Import nicht aus.</translation>
    </message>
    <message>
        <source>The import was stopped before it was complete.</source>
        <translation>Der Import wurde vorzeitig gestoppt.</translation>
    </message>
    <message>
        <source>OpenAPI expects keys with values here.</source>
        <translation>OpenAPI erwartet hier Schlüssel mit Werten.</translation>
    </message>
    <message>
        <source>OpenAPI expects a list here.</source>
        <translation>OpenAPI erwartet hier eine Liste.</translation>
    </message>
    <message>
        <source>This alias is inside the value that it repeats.</source>
        <translation>Dieser Alias steht in dem Wert, den er wiederholt.</translation>
    </message>
    <message>
        <source>A file of over %1 values, counting what its aliases repeat, is refused.</source>
        <translation>Eine Datei mit mehr als %1 Werten, Wiederholungen durch Aliasse mitgezählt, wird abgelehnt.</translation>
    </message>
    <message>
        <source>Skipped “%1”, which is given again further on.</source>
        <translation>„%1“ wurde übersprungen, da es weiter unten erneut angegeben ist.</translation>
    </message>
    <message>
        <source>Guess: a user types in “%1”, which no response gives.</source>
        <translation>Vermutung: „%1“ wird von Hand eingegeben, da keine Rückgabe es liefert.</translation>
    </message>
    <message>
        <source>Guess: a client starts with one “%1”.</source>
        <translation>Vermutung: Ein Client kennt anfangs einen Wert für „%1“.</translation>
    </message>
    <message>
        <source>Nothing leads to a value for “%1”. If clients have one:</source>
        <translation>Nichts führt zu einem Wert für „%1“. Falls Clients einen haben:</translation>
    </message>
    <message>
        <source>Skipped the link from “%1”, which is no column of “%2”.</source>
        <translation>Der Link von „%1“ wurde übersprungen, da dies keine Spalte von „%2“ ist.</translation>
    </message>
    <message>
        <source>The file ends before its JSON does. Has it been cut short?</source>
        <translation>Die Datei endet mitten im JSON. Ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>This is not valid JSON: %1.</source>
        <translation>Dies ist kein gültiges JSON: %1.</translation>
    </message>
    <message>
        <source>Version “%1” is not supported, only OpenAPI 2.0, 3.0 and 3.1.</source>
        <translation>Version „%1“ wird nicht unterstützt, nur OpenAPI 2.0, 3.0 und 3.1.</translation>
    </message>
    <message>
        <source>This is no OpenAPI description: it has no “openapi” or “swagger” key at the top.</source>
        <translation>Dies ist keine OpenAPI-Beschreibung: Auf oberster Ebene fehlt der Schlüssel „openapi“ oder „swagger“.</translation>
    </message>
    <message>
        <source>Skipped what is in “%1”: nothing is fetched. Import that file together with this one.</source>
        <translation>Der Inhalt von „%1“ wurde übersprungen: Es wird nichts nachgeladen. Importieren Sie jene Datei zusammen mit dieser.</translation>
    </message>
    <message>
        <source>“%1” refers to nothing. Is it mistyped, or has the file been cut short?</source>
        <translation>„%1“ verweist ins Leere. Ist es ein Tippfehler, oder ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>Skipped “%1”: only references by path are followed.</source>
        <translation>„%1“ wurde übersprungen: Nur Verweise per Pfad werden verfolgt.</translation>
    </message>
    <message>
        <source>This reference leads only to further references.</source>
        <translation>Dieser Verweis führt nur zu weiteren Verweisen.</translation>
    </message>
    <message>
        <source>Skipped this file, which no GET operation refers to.</source>
        <translation>Diese Datei wurde übersprungen, da keine GET-Operation auf sie verweist.</translation>
    </message>
    <message>
        <source>For %1. No field seems to hold such values.</source>
        <translation>Für %1. Kein Feld scheint solche Werte zu enthalten.</translation>
    </message>
    <message>
        <source>By links, and guessed from names: %1 can be filled from %2.</source>
        <translation>Laut Links und aus Namen vermutet: Werte für %1 können aus %2 stammen.</translation>
    </message>
    <message>
        <source>Guess, from paths and names: %1 can be filled from %2.</source>
        <translation>Vermutung anhand von Pfaden und Namen: Werte für %1 können aus %2 stammen.</translation>
    </message>
    <message>
        <source>Imported from OpenAPI.</source>
        <translation>Aus OpenAPI importiert.</translation>
    </message>
    <message>
        <source>%1, imported from OpenAPI.</source>
        <translation>%1, aus OpenAPI importiert.</translation>
    </message>
    <message>
        <source>Each GET is an access, and its required parameters are the inputs. A field has the type of the parameters that it can fill; one that can fill none is a plain string, int or bool, or is left out if it is nested.</source>
        <translation>Jedes GET ist ein Zugriff, und seine Pflichtparameter sind die Eingaben. Ein Feld hat den Typ der Parameter, die es füllen kann; kann es keinen füllen, ist es ein einfacher string, int oder bool oder entfällt, wenn es verschachtelt ist.</translation>
    </message>
    <message>
        <source>Skipped the webhook “%1”: only GET operations are accesses.</source>
        <translation>Der Webhook „%1“ wurde übersprungen: Nur GET-Operationen sind Zugriffe.</translation>
    </message>
    <message>
        <source>There is no GET operation under “paths”, and so no access to import. If the description refers to other files, import them together with it.</source>
        <translation>Unter „paths“ gibt es keine GET-Operation und damit keinen Zugriff zum Importieren. Falls die Beschreibung auf andere Dateien verweist, importieren Sie diese mit.</translation>
    </message>
    <message>
        <source>A path of over %1 bytes is refused.</source>
        <translation>Ein Pfad mit mehr als %1 Bytes wird abgelehnt.</translation>
    </message>
    <message>
        <source>“%1” has no content. Has the file been cut short?</source>
        <translation>„%1“ hat keinen Inhalt. Ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>Skipped “%1 %2”: only GET operations are accesses.</source>
        <translation>„%1 %2“ wurde übersprungen: Nur GET-Operationen sind Zugriffe.</translation>
    </message>
    <message>
        <source>“%1” cannot stand under a path. Expected a method in lower case, such as “get”, or “parameters”.</source>
        <translation>„%1“ darf nicht unter einem Pfad stehen. Erwartet wird eine kleingeschriebene Methode wie „get“ oder aber „parameters“.</translation>
    </message>
    <message>
        <source>Skipped “%1”, which OpenAPI does not define here.</source>
        <translation>„%1“ wurde übersprungen, da OpenAPI es hier nicht definiert.</translation>
    </message>
    <message>
        <source>“%1” describes no successful response, so its columns are unknown. Make sure that the file has not been cut short.</source>
        <translation>„%1“ beschreibt keine erfolgreiche Rückgabe, daher sind die Spalten unbekannt. Vergewissern Sie sich, dass die Datei nicht abgeschnitten ist.</translation>
    </message>
    <message>
        <source>A parameter needs a “name”, and an “in” such as “path” or “query”.</source>
        <translation>Ein Parameter braucht „name“ sowie „in“, etwa mit „path“ oder „query“.</translation>
    </message>
    <message>
        <source>Skipped the required parameter “%1” of “%2”: only path and query parameters are inputs.</source>
        <translation>Der Pflichtparameter „%1“ von „%2“ wurde übersprungen: Nur Pfad- und Query-Parameter sind Eingaben.</translation>
    </message>
    <message>
        <source>%1, without the optional %2.</source>
        <translation>%1, ohne %2 (optional).</translation>
    </message>
    <message>
        <source>Guess: the rows are in “%1”, and the rest of the response only wraps them.</source>
        <translation>Vermutung: Die Tupel stehen in „%1“, und der Rest der Rückgabe umhüllt sie nur.</translation>
    </message>
    <message>
        <source>Guess: GET %1 lists every {%2}.</source>
        <translation>Vermutung: GET %1 listet alle Werte von {%2} auf.</translation>
    </message>
    <message>
        <source>Skipped the type “%1”, which OpenAPI does not have. Is it mistyped, or has the file been cut short?</source>
        <translation>Der Typ „%1“ wurde übersprungen, da OpenAPI ihn nicht kennt. Ist es ein Tippfehler, oder ist die Datei abgeschnitten?</translation>
    </message>
    <message>
        <source>This is outside the file&apos;s first YAML document. Check its indentation.</source>
        <translation>Dies steht außerhalb des ersten YAML-Dokuments der Datei. Prüfen Sie die Einrückung.</translation>
    </message>
    <message>
        <source>A single YAML text or bracket of over 1 MB is refused.</source>
        <translation>Ein einzelner YAML-Text oder Klammerausdruck von mehr als 1&#xa0;MB wird abgelehnt.</translation>
    </message>
    <message>
        <source>The file ends before its YAML does. Has it been cut short?</source>
        <translation>Die Datei endet mitten im YAML. Ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>This is not valid YAML, which needs ordinary spaces and has a no-break space near here.</source>
        <translation>Dies ist kein gültiges YAML: Es braucht gewöhnliche Leerzeichen, und in der Nähe steht ein geschütztes.</translation>
    </message>
    <message>
        <source>This is not valid YAML, which is indented with spaces and not with tabs.</source>
        <translation>Dies ist kein gültiges YAML: Eingerückt wird mit Leerzeichen, nicht mit Tabulatoren.</translation>
    </message>
    <message>
        <source>This is Markdown&apos;s mark for a block of code. Remove it, and the one at the end.</source>
        <translation>Dies ist die Markdown-Markierung für einen Codeblock. Entfernen Sie sie und auch die am Ende.</translation>
    </message>
    <message>
        <source>This is not valid YAML: %1.</source>
        <translation>Dies ist kein gültiges YAML: %1.</translation>
    </message>
    <message>
        <source>The file goes on after its first YAML document.</source>
        <translation>Die Datei geht nach ihrem ersten YAML-Dokument weiter.</translation>
    </message>
    <message>
        <source>An XML file has one outermost element, and this is a second.</source>
        <translation>Eine XML-Datei hat nur ein Wurzelelement, und dies ist ein zweites.</translation>
    </message>
    <message>
        <source>The attribute “%1” is given twice.</source>
        <translation>Das Attribut „%1“ ist doppelt angegeben.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs the attribute “%2”.</source>
        <translation>&lt;%1&gt; braucht das Attribut „%2“.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; cannot hold &lt;%2&gt;, only %3.</source>
        <translation>&lt;%1&gt; darf kein &lt;%2&gt; enthalten, nur %3.</translation>
    </message>
    <message>
        <source>Skipped the attribute “%1”: &lt;%2&gt; has only %3.</source>
        <translation>Das Attribut „%1“ wurde übersprungen: &lt;%2&gt; hat nur %3.</translation>
    </message>
    <message>
        <source>A file with over %1 tags and attributes is refused.</source>
        <translation>Eine Datei mit mehr als %1 Tags und Attributen wird abgelehnt.</translation>
    </message>
    <message>
        <source>The file ends before its XML does. Has it been cut short?</source>
        <translation>Die Datei endet mitten im XML. Ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>This is not well-formed XML: %1.</source>
        <translation>Dies ist kein wohlgeformtes XML: %1.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs exactly one &lt;%2&gt;.</source>
        <translation>&lt;%1&gt; braucht genau ein &lt;%2&gt;.</translation>
    </message>
    <message>
        <source>A PDQ query needs its schema. Import the two files together.</source>
        <translation>Eine PDQ-Abfrage braucht ihr Schema. Importieren Sie beide Dateien zusammen.</translation>
    </message>
    <message>
        <source>The schema declares no relation.</source>
        <translation>Das Schema deklariert keine Relation.</translation>
    </message>
    <message>
        <source>Imported from PDQ. Views are relations, methods are exact, and values compare as text.</source>
        <translation>Aus PDQ importiert. Sichten sind Relationen, Methoden sind exakt, und Werte werden als Text verglichen.</translation>
    </message>
    <message>
        <source>No query came with this schema, so the checks ask for whole relations.</source>
        <translation>Zu diesem Schema gab es keine Abfrage, daher fragen die Prüfungen nach ganzen Relationen.</translation>
    </message>
    <message>
        <source>This is a second query. Import one query at a time.</source>
        <translation>Dies ist eine zweite Abfrage. Importieren Sie jeweils nur eine.</translation>
    </message>
    <message>
        <source>A PDQ file starts with &lt;schema&gt; or &lt;query&gt;, not with &lt;%1&gt;.</source>
        <translation>Eine PDQ-Datei beginnt mit &lt;schema&gt; oder &lt;query&gt;, nicht mit &lt;%1&gt;.</translation>
    </message>
    <message>
        <source>“%1” takes its attributes from a connection, which an import never opens. List them here as &lt;attribute&gt; elements.</source>
        <translation>„%1“ bezieht seine Attribute über eine Verbindung, die ein Import nie öffnet. Führen Sie sie hier als &lt;attribute&gt;-Elemente auf.</translation>
    </message>
    <message>
        <source>“%1” is declared again, with another number of attributes.</source>
        <translation>„%1“ wird erneut deklariert, mit einer anderen Anzahl von Attributen.</translation>
    </message>
    <message>
        <source>“%1” has no column “%2”.</source>
        <translation>„%1“ hat keine Spalte „%2“.</translation>
    </message>
    <message>
        <source>“%1” is no position in “%2”: inputs count from 0, and stay below %3.</source>
        <translation>„%1“ ist keine Position in „%2“: Eingaben zählen ab 0 und bleiben unter %3.</translation>
    </message>
    <message>
        <source>Skipped a foreign key that does not name a declared relation and attributes on both sides.</source>
        <translation>Ein Fremdschlüssel wurde übersprungen, der nicht auf beiden Seiten eine deklarierte Relation und Attribute nennt.</translation>
    </message>
    <message>
        <source>The schema declares no relation “%1”.</source>
        <translation>Das Schema deklariert keine Relation „%1“.</translation>
    </message>
    <message>
        <source>The number of terms of “%1” must be %2, not %3.</source>
        <translation>Die Anzahl der Terme von „%1“ muss %2 sein, nicht %3.</translation>
    </message>
    <message>
        <source>&lt;%1&gt; needs an atom of a relation.</source>
        <translation>&lt;%1&gt; braucht ein Atom einer Relation.</translation>
    </message>
    <message>
        <source>The variable “%1” is in no atom of the body.</source>
        <translation>Die Variable „%1“ kommt in keinem Atom des Rumpfs vor.</translation>
    </message>
    <message>
        <source>Skipped a dependency. %1</source>
        <translation>Eine Abhängigkeit wurde übersprungen. %1</translation>
    </message>
    <message>
        <source>Constants and repeated variables are left out of the head, which changes no verdict.</source>
        <translation>Konstanten und wiederholte Variablen entfallen im Kopf, was kein Urteil ändert.</translation>
    </message>
    <message>
        <source>a change to the table, such as ADD</source>
        <translation>eine Änderung der Tabelle wie ADD</translation>
    </message>
    <message>
        <source>A table of over %1 columns is refused.</source>
        <translation>Eine Tabelle mit mehr als %1 Spalten wird abgelehnt.</translation>
    </message>
    <message>
        <source>A schema of over %1 columns is refused.</source>
        <translation>Ein Schema mit mehr als %1 Spalten wird abgelehnt.</translation>
    </message>
    <message>
        <source>“%1”</source>
        <translation>„%1“</translation>
    </message>
    <message>
        <source>a name</source>
        <translation>ein Name</translation>
    </message>
    <message>
        <source>Expected %1, but the file ends. Has it been cut short?</source>
        <translation>Erwartet wird %1, aber die Datei endet. Ist sie abgeschnitten?</translation>
    </message>
    <message>
        <source>Expected %1, but found “%2”.</source>
        <translation>Erwartet wird %1, aber hier steht „%2“.</translation>
    </message>
    <message>
        <source>“%1” is a partition of “%2”, which is not a declared table or is a partition of it in turn.</source>
        <translation>„%1“ ist eine Partition von „%2“, das keine deklarierte Tabelle oder seinerseits eine Partition davon ist.</translation>
    </message>
    <message>
        <source>Skipped a foreign key to “%1”, which is not an imported table.</source>
        <translation>Ein Fremdschlüssel auf „%1“ wurde übersprungen, da dies keine importierte Tabelle ist.</translation>
    </message>
    <message>
        <source>Skipped a foreign key to “%1”, which has no primary key.</source>
        <translation>Ein Fremdschlüssel auf „%1“ wurde übersprungen, da diese Tabelle keinen Primärschlüssel hat.</translation>
    </message>
    <message>
        <source>The two sides of this foreign key have different numbers of columns: %1 and %2.</source>
        <translation>Die beiden Seiten dieses Fremdschlüssels haben verschieden viele Spalten: %1 und %2.</translation>
    </message>
    <message>
        <source>Skipped a %1 statement, with any table or key that it would declare.</source>
        <translation>Eine %1-Anweisung wurde übersprungen, samt allen Tabellen und Schlüsseln, die sie deklarieren würde.</translation>
    </message>
    <message>
        <source>a statement of PostgreSQL, MySQL or SQLite</source>
        <translation>eine Anweisung von PostgreSQL, MySQL oder SQLite</translation>
    </message>
    <message>
        <source>Skipped the rows, here and in the rest of the file: only the schema is imported.</source>
        <translation>Die Daten wurden hier und im Rest der Datei übersprungen: Nur das Schema wird importiert.</translation>
    </message>
    <message>
        <source>TABLE, INDEX or another kind of object</source>
        <translation>TABLE, INDEX oder eine andere Objektart</translation>
    </message>
    <message>
        <source>Skipped the routine, trigger or rule “%1”.</source>
        <translation>„%1“ (Routine, Trigger oder Regel) wurde übersprungen.</translation>
    </message>
    <message>
        <source>Skipped the view “%1”: only tables are imported.</source>
        <translation>Die Sicht „%1“ wurde übersprungen: Nur Tabellen werden importiert.</translation>
    </message>
    <message>
        <source>Skipped the table “%1”, which is temporary, virtual, internal or derived.</source>
        <translation>Die Tabelle „%1“ wurde übersprungen, da sie temporär, virtuell, intern oder abgeleitet ist.</translation>
    </message>
    <message>
        <source>“%1” is declared again with other columns. The earlier declaration is skipped.</source>
        <translation>„%1“ wird erneut mit anderen Spalten deklariert. Die frühere Deklaration wird übersprungen.</translation>
    </message>
    <message>
        <source>Skipped an index or a change of “%1”, which is not an imported table.</source>
        <translation>Ein Index oder eine Änderung von „%1“ wurde übersprungen, da dies keine importierte Tabelle ist.</translation>
    </message>
    <message>
        <source>Guess: an application starts from a row of %1.</source>
        <translation>Vermutung: Eine Anwendung geht von einem Tupel von %1 aus.</translation>
    </message>
    <message>
        <source>The known row of %1.</source>
        <translation>Das bekannte Tupel von %1.</translation>
    </message>
    <message>
        <source>The rows of %1 for the known row of %2.</source>
        <translation>Die Tupel von %1 zum bekannten Tupel von %2.</translation>
    </message>
    <message>
        <source>The rows of %1 for the known row of %2, by way of %3.</source>
        <translation>Die Tupel von %1 zum bekannten Tupel von %2, über %3.</translation>
    </message>
    <message>
        <source>This bracket is not closed before its statement ends.</source>
        <translation>Diese Klammer wird bis zum Ende der Anweisung nicht geschlossen.</translation>
    </message>
    <message>
        <source>This bracket closes nothing.</source>
        <translation>Diese Klammer schließt nichts.</translation>
    </message>
    <message>
        <source>DELIMITER needs the new delimiter on the same line.</source>
        <translation>DELIMITER braucht das neue Trennzeichen in derselben Zeile.</translation>
    </message>
    <message>
        <source>Skipped a command that reads another file. If that file declares tables, import the two together.</source>
        <translation>Ein Befehl, der eine andere Datei liest, wurde übersprungen. Falls jene Datei Tabellen deklariert, importieren Sie beide zusammen.</translation>
    </message>
    <message>
        <source>A statement of over %1 words is refused.</source>
        <translation>Eine Anweisung mit mehr als %1 Wörtern wird abgelehnt.</translation>
    </message>
    <message>
        <source>The file ends inside this statement. Has it been cut short? If the statement is complete, end it with “;”.</source>
        <translation>Die Datei endet mitten in dieser Anweisung. Ist sie abgeschnitten? Falls die Anweisung vollständig ist, beenden Sie sie mit „;“.</translation>
    </message>
    <message>
        <source>The last statement has no “;”. Make sure that the file has not been cut short.</source>
        <translation>Der letzten Anweisung fehlt das „;“. Vergewissern Sie sich, dass die Datei nicht abgeschnitten ist.</translation>
    </message>
    <message>
        <source>This transaction is never committed. Make sure that the file has not been cut short.</source>
        <translation>Diese Transaktion wird nie festgeschrieben. Vergewissern Sie sich, dass die Datei nicht abgeschnitten ist.</translation>
    </message>
    <message>
        <source>Guess: every partition has an index like %1.</source>
        <translation>Vermutung: Jede Partition hat einen Index wie %1.</translation>
    </message>
    <message>
        <source>Guess: the %1 index %2 finds rows by equal values.</source>
        <translation>Vermutung: Der %1-Index %2 findet Tupel über gleiche Werte.</translation>
    </message>
    <message>
        <source>To search %1 by its first column alone, as a B-tree allows:</source>
        <translation>Um %1 allein nach der ersten Spalte zu durchsuchen, wie es ein B-Baum erlaubt:</translation>
    </message>
    <message>
        <source>Guess, from its name: %1 refers to %2, though no foreign key says so.</source>
        <translation>Vermutung anhand des Namens: %1 verweist auf %2, obwohl kein Fremdschlüssel das festlegt.</translation>
    </message>
    <message>
        <source>Guess: every partition has a foreign key like %1.</source>
        <translation>Vermutung: Jede Partition hat einen Fremdschlüssel wie %1.</translation>
    </message>
    <message>
        <source>Guess: %1 is never NULL, though it may be.</source>
        <translation>Vermutung: %1 ist nie NULL, obwohl das erlaubt wäre.</translation>
    </message>
    <message>
        <source>No table is declared: there is no CREATE TABLE with columns.</source>
        <translation>Es ist keine Tabelle deklariert: Es gibt kein CREATE TABLE mit Spalten.</translation>
    </message>
    <message>
        <source>Imported from SQL. Each key and index is an access, and no table may be scanned.</source>
        <translation>Aus SQL importiert. Jeder Schlüssel und jeder Index ist ein Zugriff, und keine Tabelle darf vollständig durchsucht werden.</translation>
    </message>
    <message>
        <source>Columns have the same type where a foreign key joins them. A column that is in no index and no foreign key is a plain string, int or bool.</source>
        <translation>Spalten, die ein Fremdschlüssel verbindet, haben denselben Typ. Eine Spalte, die in keinem Index und keinem Fremdschlüssel vorkommt, ist ein einfacher string, int oder bool.</translation>
    </message>
    <message>
        <source>Its partitions are folded in: %1.</source>
        <translation>Ihre Partitionen sind darin zusammengefasst: %1.</translation>
    </message>
    <message>
        <source>This bracket names no column.</source>
        <translation>Diese Klammer nennt keine Spalte.</translation>
    </message>
    <message>
        <source>Expected PRIMARY, UNIQUE or FOREIGN before KEY, but found “%1”.</source>
        <translation>Vor KEY wird PRIMARY, UNIQUE oder FOREIGN erwartet, aber hier steht „%1“.</translation>
    </message>
    <message>
        <source>A comma is missing before this constraint.</source>
        <translation>Vor dieser Bedingung fehlt ein Komma.</translation>
    </message>
    <message>
        <source>a comma</source>
        <translation>ein Komma</translation>
    </message>
    <message>
        <source>PRIMARY KEY, UNIQUE, FOREIGN KEY or CHECK</source>
        <translation>PRIMARY KEY, UNIQUE, FOREIGN KEY oder CHECK</translation>
    </message>
    <message>
        <source>Skipped an index of “%1” on an expression, which is no column.</source>
        <translation>Ein Index von „%1“ wurde übersprungen, da er auf einem Ausdruck statt einer Spalte liegt.</translation>
    </message>
    <message>
        <source>Skipped a partial index of “%1”, which neither finds nor constrains all rows.</source>
        <translation>Ein partieller Index von „%1“ wurde übersprungen, da er nicht alle Tupel findet oder einschränkt.</translation>
    </message>
    <message>
        <source>Skipped a %1 constraint of “%2”: only keys are imported.</source>
        <translation>Eine %1-Bedingung von „%2“ wurde übersprungen: Nur Schlüssel werden importiert.</translation>
    </message>
    <message>
        <source>The table “%1”, whose columns are needed here, is not declared before.</source>
        <translation>Die Tabelle „%1“, deren Spalten hier gebraucht werden, ist nicht zuvor deklariert.</translation>
    </message>
    <message>
        <source>“%1” has the type %2 here, but the type %3 at line %4, column %5. Different types share no value: use two variables, or give both columns one type.</source>
        <translation>„%1“ hat hier den Typ %2, aber in Zeile %4, Spalte %5 den Typ %3. Verschiedene Typen haben keinen Wert gemeinsam: Verwenden Sie zwei Variablen oder geben Sie beiden Spalten denselben Typ.</translation>
    </message>
    <message>
        <source>“%1” has the type %2 and “%3” has the type %4, so they cannot be compared. Different types share no value.</source>
        <translation>„%1“ hat den Typ %2 und „%3“ den Typ %4, daher sind sie nicht vergleichbar. Verschiedene Typen haben keinen Wert gemeinsam.</translation>
    </message>
    <message>
        <source>“%1” is compared, but nothing gives it a value. Put it in an atom, or equate it to a constant or to a variable that is in one.</source>
        <translation>„%1“ wird verglichen, erhält aber nirgends einen Wert. Verwenden Sie die Variable in einem Atom, oder setzen Sie sie mit einer Konstanten oder einer Variablen aus einem Atom gleich.</translation>
    </message>
    <message>
        <source>One alternative of this query gives no value to %1. Every alternative has to bind each variable of the head.</source>
        <translation>In einer Alternative dieser Abfrage erhält %1 keinen Wert. Jede Alternative muss alle Variablen des Kopfs binden.</translation>
    </message>
    <message>
        <source>A query or a dependency speaks of rows only. “%1” belongs in a formula.</source>
        <translation>Abfragen und Abhängigkeiten sprechen nur über Tupel. „%1“ gehört in eine Formel.</translation>
    </message>
    <message>
        <source>A query or a dependency has no “_pre” or “_post”. Write “%1”.</source>
        <translation>In Abfragen und Abhängigkeiten gibt es kein „_pre“ oder „_post“. Schreiben Sie „%1“.</translation>
    </message>
    <message>
        <source>“%1” is a formula, and a query or a dependency cannot use one.</source>
        <translation>„%1“ ist eine Formel und darf in Abfragen und Abhängigkeiten nicht verwendet werden.</translation>
    </message>
    <message>
        <source>There is no relation or query “%1”.</source>
        <translation>Es gibt keine Relation oder Abfrage „%1“.</translation>
    </message>
    <message>
        <source>Declare it with “relation %1(…)”.</source>
        <translation>Deklarieren Sie sie mit „relation %1(…)“.</translation>
    </message>
    <message>
        <source>Say when %1 is read: write “%1_pre” for before this step, or “%1_post” for after it.</source>
        <translation>Geben Sie an, wann %1 gelesen wird: „%1_pre“ steht für vor diesem Schritt, „%1_post“ für danach.</translation>
    </message>
    <message>
        <source>“%1” is an access method. To say that this step uses it, write “IsBind_%1”.</source>
        <translation>„%1“ ist eine Zugriffsmethode. Um zu sagen, dass dieser Schritt sie verwendet, schreiben Sie „IsBind_%1“.</translation>
    </message>
    <message>
        <source>The formula “%1” takes no arguments.</source>
        <translation>Die Formel „%1“ hat keine Argumente.</translation>
    </message>
    <message>
        <source>There is no access method “%1”.</source>
        <translation>Es gibt keine Zugriffsmethode „%1“.</translation>
    </message>
    <message>
        <source>Declare it with “access %1 on …”.</source>
        <translation>Deklarieren Sie sie mit „access %1 on …“.</translation>
    </message>
    <message>
        <source>There is no formula “%1”.</source>
        <translation>Es gibt keine Formel „%1“.</translation>
    </message>
    <message>
        <source>An atom is written R_pre(…), R_post(…) or IsBind_M(…).</source>
        <translation>Ein Atom schreibt man R_pre(…), R_post(…) oder IsBind_M(…).</translation>
    </message>
    <message>
        <source>The automaton %1 has no initial state. Name one, as in “initial s0”.</source>
        <translation>Der Automat %1 hat keinen Anfangszustand. Nennen Sie einen, etwa mit „initial s0“.</translation>
    </message>
    <message>
        <source>An automaton has only one initial state, and this one has “%1” already.</source>
        <translation>Ein Automat hat nur einen Anfangszustand, und dieser hat bereits „%1“.</translation>
    </message>
    <message>
        <source>The binding of “relevant” cannot have a variable. Write “_” for any value, or &quot;%1&quot; for a string.</source>
        <translation>Die Bindung von „relevant“ darf keine Variable enthalten. Schreiben Sie „_“ für einen beliebigen Wert oder &quot;%1&quot; für eine Zeichenkette.</translation>
    </message>
    <message>
        <source>The answers of %1 have the types %2, but those of %3 have the types %4. Give both queries the same head.</source>
        <translation>Die Antworten von %1 haben die Typen %2, die von %3 aber die Typen %4. Geben Sie beiden Abfragen denselben Kopf.</translation>
    </message>
    <message>
        <source>“answerable” cannot judge a query with “!=”, and %1 has one. Remove the “!=”.</source>
        <translation>„answerable“ kann keine Abfrage mit „!=“ beurteilen, und %1 enthält eines. Entfernen Sie das „!=“.</translation>
    </message>
    <message>
        <source>No transition has the state “%1”.</source>
        <translation>Der Zustand „%1“ kommt in keinem Übergang vor.</translation>
    </message>
    <message>
        <source>The automaton %1 has no accepting state, so it accepts nothing.</source>
        <translation>Der Automat %1 hat keinen akzeptierenden Zustand und akzeptiert daher nichts.</translation>
    </message>
    <message>
        <source>List the input columns in brackets, or write “%1()” if there are none.</source>
        <translation>Nennen Sie die Eingabespalten in Klammern, oder schreiben Sie „%1()“, wenn es keine gibt.</translation>
    </message>
    <message>
        <source>The type comes first, as in: known string &quot;text&quot;.</source>
        <translation>Der Typ steht zuerst, etwa so: known string &quot;Text&quot;.</translation>
    </message>
    <message>
        <source>An automaton has “initial”, “accepting” and transitions such as “s0 -&gt; s1 when …”, and ends with “}”.</source>
        <translation>Ein Automat hat „initial“, „accepting“ und Übergänge wie „s0 -&gt; s1 when …“ und endet mit „}“.</translation>
    </message>
    <message>
        <source>Name a column after a dot, as in “%1.column”.</source>
        <translation>Nennen Sie nach einem Punkt eine Spalte, etwa „%1.spalte“.</translation>
    </message>
    <message>
        <source>“%1” is no kind of constraint.</source>
        <translation>„%1“ ist keine Art von Bedingung.</translation>
    </message>
    <message>
        <source>Write disjoint, key, fd, order, flow or a formula.</source>
        <translation>Schreiben Sie disjoint, key, fd, order, flow oder eine Formel.</translation>
    </message>
    <message>
        <source>This declaration starts with a name of its own and a “:”.</source>
        <translation>Diese Deklaration beginnt mit einem eigenen Namen und einem „:“.</translation>
    </message>
    <message>
        <source>A check is one of sat, valid, nonempty, contained, relevant, answerable and possible.</source>
        <translation>Eine Prüfung ist sat, valid, nonempty, contained, relevant, answerable oder possible.</translation>
    </message>
    <message>
        <source>This check has an “expect” already. Remove one of the two.</source>
        <translation>Diese Prüfung hat bereits ein „expect“. Entfernen Sie eines der beiden.</translation>
    </message>
    <message>
        <source>Expect either “yes” or “no”.</source>
        <translation>Auf „expect“ folgt entweder „yes“ oder „no“.</translation>
    </message>
    <message>
        <source>The file is larger than the limit of %1 MB.</source>
        <translation>Die Datei überschreitet die Grenze von %1&#xa0;MB.</translation>
    </message>
    <message>
        <source>The file is UTF-16, but it is damaged or cut short here.</source>
        <translation>Die Datei ist in UTF-16 kodiert, aber hier beschädigt oder abgeschnitten.</translation>
    </message>
    <message>
        <source>The file is UTF-8, but the character here is damaged or in another encoding. Type it again and save the file as UTF-8.</source>
        <translation>Die Datei ist in UTF-8 kodiert, aber dieses Zeichen ist beschädigt oder anders kodiert. Geben Sie es neu ein und speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>The file is UTF-32, which cannot be read. Save it as UTF-8.</source>
        <translation>Die Datei ist in UTF-32 kodiert, das nicht gelesen werden kann. Speichern Sie sie als UTF-8.</translation>
    </message>
    <message>
        <source>This is not a text file: it has the control character %1. If it is compressed or comes from a word processor, save it as plain text.</source>
        <translation>Dies ist keine Textdatei: Sie enthält das Steuerzeichen %1. Falls sie komprimiert ist oder aus einer Textverarbeitung stammt, speichern Sie sie als reinen Text.</translation>
    </message>
    <message>
        <source>There is no file “%1”.</source>
        <translation>Es gibt keine Datei „%1“.</translation>
    </message>
    <message>
        <source>“%1” is a folder, not a file.</source>
        <translation>„%1“ ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>You have no permission to read “%1”.</source>
        <translation>Sie haben keine Berechtigung, „%1“ zu lesen.</translation>
    </message>
    <message>
        <source>“%1” cannot be read: %2.</source>
        <translation>„%1“ kann nicht gelesen werden: %2.</translation>
    </message>
    <message>
        <source>“%1” is an atom already, so a formula cannot have that name.</source>
        <translation>„%1“ ist bereits ein Atom, daher darf keine Formel so heißen.</translation>
    </message>
    <message>
        <source>“%1” is defined in terms of itself. Definitions cannot be recursive.</source>
        <translation>„%1“ ist durch sich selbst definiert. Definitionen dürfen nicht rekursiv sein.</translation>
    </message>
    <message>
        <source>“%1” is defined in terms of itself, by way of “%2”. Definitions cannot be recursive.</source>
        <translation>„%1“ ist über „%2“ durch sich selbst definiert. Definitionen dürfen nicht rekursiv sein.</translation>
    </message>
    <message>
        <source>This is nested more than %1 deep, which is the limit. A definition that uses another counts as nesting; a chain of “&amp;” or “|” without brackets does not.</source>
        <translation>Dies überschreitet die Grenze von %1 Verschachtelungsebenen. Eine Definition, die eine andere verwendet, zählt als Verschachtelung; eine Kette von „&amp;“ oder „|“ ohne Klammern nicht.</translation>
    </message>
    <message>
        <source>Reading stopped after %1 errors. There may be more.</source>
        <translation>Das Einlesen wurde nach %1 Fehlern beendet. Es kann weitere geben.</translation>
    </message>
    <message>
        <source>The bracket at line %1, column %2 needs its “)”.</source>
        <translation>Der Klammer in Zeile %1, Spalte %2 fehlt ihr „)“.</translation>
    </message>
    <message>
        <source>There is no “forall”. Say instead that no counterexample exists, with “!(exists x. …)”.</source>
        <translation>Es gibt kein „forall“. Sagen Sie stattdessen mit „!(exists x. …)“, dass es kein Gegenbeispiel gibt.</translation>
    </message>
    <message>
        <source>A formula is expected here, such as R_post(…) or IsBind_M.</source>
        <translation>Hier wird eine Formel erwartet, etwa R_post(…) oder IsBind_M.</translation>
    </message>
    <message>
        <source>An atom is expected here, such as R(x, y).</source>
        <translation>Hier wird ein Atom erwartet, etwa R(x, y).</translation>
    </message>
    <message>
        <source>A value that is not an argument has to be compared by “=” or “!=”.</source>
        <translation>Ein Wert, der kein Argument ist, muss mit „=“ oder „!=“ verglichen werden.</translation>
    </message>
    <message>
        <source>“%1” is temporal, but a guard speaks of one step only. Use more states instead.</source>
        <translation>„%1“ ist temporal, aber ein Wächter spricht nur über einen Schritt. Verwenden Sie stattdessen mehr Zustände.</translation>
    </message>
    <message>
        <source>“%1” speaks of branching time, which only a “possible” check can ask about.</source>
        <translation>„%1“ spricht über verzweigte Zeit, nach der nur eine „possible“-Prüfung fragen kann.</translation>
    </message>
    <message>
        <source>“%1” speaks of one path, but a “possible” check has only “EX” and “AX”. Use those, or ask with “sat”.</source>
        <translation>„%1“ spricht über einen einzelnen Pfad, aber eine „possible“-Prüfung kennt nur „EX“ und „AX“. Verwenden Sie diese, oder fragen Sie mit „sat“.</translation>
    </message>
    <message>
        <source>There is no type “%1”.</source>
        <translation>Es gibt keinen Typ „%1“.</translation>
    </message>
    <message>
        <source>Declare it with “type %1”, or use string, int or bool.</source>
        <translation>Deklarieren Sie ihn mit „type %1“, oder verwenden Sie string, int oder bool.</translation>
    </message>
    <message>
        <source>There is no relation “%1”.</source>
        <translation>Es gibt keine Relation „%1“.</translation>
    </message>
    <message>
        <source>There is no query “%1”.</source>
        <translation>Es gibt keine Abfrage „%1“.</translation>
    </message>
    <message>
        <source>Declare it with “query %1 = …”.</source>
        <translation>Deklarieren Sie sie mit „query %1 = …“.</translation>
    </message>
    <message>
        <source>There is no automaton “%1”.</source>
        <translation>Es gibt keinen Automaten „%1“.</translation>
    </message>
    <message>
        <source>Declare it with “automaton %1 { … }”.</source>
        <translation>Deklarieren Sie ihn mit „automaton %1 { … }“.</translation>
    </message>
    <message>
        <source>There is no constraint “%1”.</source>
        <translation>Es gibt keine Bedingung „%1“.</translation>
    </message>
    <message>
        <source>Declare it with “constraint %1: …”.</source>
        <translation>Deklarieren Sie sie mit „constraint %1: …“.</translation>
    </message>
    <message>
        <source>“%1” is already declared on line %2. Rename one of the two.</source>
        <translation>„%1“ ist bereits in Zeile %2 deklariert. Benennen Sie eines der beiden um.</translation>
    </message>
    <message>
        <source>The type “%1” is built in, and needs no declaration.</source>
        <translation>Der Typ „%1“ ist vordefiniert und braucht keine Deklaration.</translation>
    </message>
    <message>
        <source>A formula cannot be named “%1”, which is an operator or a kind of constraint. Choose another name.</source>
        <translation>Eine Formel darf nicht „%1“ heißen, denn das ist ein Operator oder eine Art von Bedingung. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
        <source>%1 %2</source>
        <translation>%1 %2</translation>
    </message>
    <message>
        <source>Give it a query of its own, such as “query Some%1 = %1”.</source>
        <translation>Legen Sie dafür eine eigene Abfrage an, etwa „query Some%1 = %1“.</translation>
    </message>
    <message>
        <source>The method %1 has no input “%2”.</source>
        <translation>Die Methode %1 hat keine Eingabe „%2“.</translation>
    </message>
    <message>
        <source>%1 has no column “%2”.</source>
        <translation>%1 hat keine Spalte „%2“.</translation>
    </message>
    <message>
        <source>It has %1.</source>
        <translation>Es gibt %1.</translation>
    </message>
    <message>
        <source>“%1” is listed twice. Remove one of the two.</source>
        <translation>„%1“ ist doppelt aufgeführt. Entfernen Sie eines der beiden.</translation>
    </message>
    <message>
        <source>“%1” stands twice in the declaration of %2. Give each place a name of its own.</source>
        <translation>„%1“ steht zweimal in der Deklaration von %2. Geben Sie jeder Stelle einen eigenen Namen.</translation>
    </message>
    <message>
        <source>“%1” is a type.</source>
        <translation>„%1“ ist ein Typ.</translation>
    </message>
    <message>
        <source>“%1” is a relation.</source>
        <translation>„%1“ ist eine Relation.</translation>
    </message>
    <message>
        <source>“%1” is an access method.</source>
        <translation>„%1“ ist eine Zugriffsmethode.</translation>
    </message>
    <message>
        <source>“%1” is a query.</source>
        <translation>„%1“ ist eine Abfrage.</translation>
    </message>
    <message>
        <source>“%1” is a formula.</source>
        <translation>„%1“ ist eine Formel.</translation>
    </message>
    <message>
        <source>“%1” is an automaton.</source>
        <translation>„%1“ ist ein Automat.</translation>
    </message>
    <message>
        <source>“%1” is a constraint.</source>
        <translation>„%1“ ist eine Bedingung.</translation>
    </message>
    <message>
        <source>“%1” is a dependency.</source>
        <translation>„%1“ ist eine Abhängigkeit.</translation>
    </message>
    <message>
        <source>“%1” is a check.</source>
        <translation>„%1“ ist eine Prüfung.</translation>
    </message>
    <message>
        <source>Written out in full, this makes the file grow by more than %1 atoms and arguments, which is the limit. Use fewer “|” under “&amp;”, or smaller queries.</source>
        <translation>Ausgeschrieben vergrößert dies die Datei um mehr als die erlaubten %1 Atome und Argumente. Verwenden Sie weniger „|“ unter „&amp;“ oder kleinere Abfragen.</translation>
    </message>
    <message>
        <source>There is no open bracket for it to close.</source>
        <translation>Es gibt keine offene Klammer, die damit geschlossen würde.</translation>
    </message>
    <message>
        <source>An operator is missing, or the check ends here; only grounded, without and expect may follow it.</source>
        <translation>Es fehlt ein Operator, oder die Prüfung endet hier; danach dürfen nur grounded, without und expect folgen.</translation>
    </message>
    <message>
        <source>Go on with “,” or start another declaration.</source>
        <translation>Fahren Sie mit „,“ fort oder beginnen Sie eine neue Deklaration.</translation>
    </message>
    <message>
        <source>An operator such as “&amp;” is missing before it, or the declaration should end here.</source>
        <translation>Davor fehlt ein Operator wie „&amp;“, oder die Deklaration sollte hier enden.</translation>
    </message>
    <message>
        <source>The declaration should end here.</source>
        <translation>Die Deklaration sollte hier enden.</translation>
    </message>
    <message>
        <source>A declaration starts with type, enum, relation, access, known, query, formula, automaton, constraint, dependency or check.</source>
        <translation>Eine Deklaration beginnt mit type, enum, relation, access, known, query, formula, automaton, constraint, dependency oder check.</translation>
    </message>
    <message>
        <source>“%1” starts no declaration.</source>
        <translation>Mit „%1“ beginnt keine Deklaration.</translation>
    </message>
    <message>
        <source>An operator such as “&amp;” is missing before it.</source>
        <translation>Davor fehlt ein Operator wie „&amp;“.</translation>
    </message>
    <message>
        <source>The variable “%1” needs a quantifier. Put “exists %1.” in front, or write “_” for any value, or &quot;%1&quot; for a string.</source>
        <translation>Die Variable „%1“ braucht einen Quantor. Stellen Sie „exists %1.“ voran, oder schreiben Sie „_“ für einen beliebigen Wert oder &quot;%1&quot; für eine Zeichenkette.</translation>
    </message>
    <message>
        <source>“_” cannot be compared. Use a variable that is in an atom.</source>
        <translation>„_“ lässt sich nicht vergleichen. Verwenden Sie eine Variable, die in einem Atom vorkommt.</translation>
    </message>
    <message>
        <source>Either name every argument of an atom, or name none and give them all.</source>
        <translation>Benennen Sie entweder jedes Argument eines Atoms, oder benennen Sie keines und geben Sie alle an.</translation>
    </message>
    <message>
        <source>The formula “%1” cannot stand inside “exists”. Close the quantifier with a bracket before it: “(exists x. …) &amp; %1”.</source>
        <translation>Die Formel „%1“ darf nicht innerhalb von „exists“ stehen. Schließen Sie den Quantor davor mit einer Klammer: „(exists x. …) &amp; %1“.</translation>
    </message>
    <message>
        <source>This uses a declaration that has an error. Mend the file first.</source>
        <translation>Dies verwendet eine fehlerhafte Deklaration. Korrigieren Sie zuerst die Datei.</translation>
    </message>
    <message>
        <source>“disjoint” needs at least two columns, with a comma between them.</source>
        <translation>„disjoint“ braucht mindestens zwei Spalten, durch Komma getrennt.</translation>
    </message>
    <message>
        <source>No other column here has the type %1, so this one is disjoint from them anyway: different types share no value.</source>
        <translation>Keine andere Spalte hier hat den Typ %1, daher ist diese ohnehin disjunkt zu ihnen: Verschiedene Typen haben keinen Wert gemeinsam.</translation>
    </message>
    <message>
        <source>%1 has to come before itself, so it can never be used.</source>
        <translation>%1 muss vor sich selbst kommen und kann daher nie verwendet werden.</translation>
    </message>
    <message>
        <source>This column has the type %1, so it can never feed the input “%2”, which has the type %3. Give both one type.</source>
        <translation>Diese Spalte hat den Typ %1 und kann daher nie die Eingabe „%2“ vom Typ %3 versorgen. Geben Sie beiden denselben Typ.</translation>
    </message>
    <message>
        <source>A dependency cannot have “%1” here. Each side is one or more atoms, joined by “&amp;”.</source>
        <translation>In einer Abhängigkeit darf hier kein „%1“ stehen. Jede Seite besteht aus einem oder mehreren Atomen, verbunden durch „&amp;“.</translation>
    </message>
    <message>
        <source>A dependency cannot have “%1”. Its right side may be an equality.</source>
        <translation>Eine Abhängigkeit darf kein „%1“ enthalten. Ihre rechte Seite darf eine Gleichung sein.</translation>
    </message>
    <message>
        <source>An equality can only stand on the right of a dependency. On the left, repeat a variable.</source>
        <translation>Eine Gleichung darf in einer Abhängigkeit nur rechts stehen. Wiederholen Sie links stattdessen eine Variable.</translation>
    </message>
    <message>
        <source>“%1” is a query, and a dependency speaks of relations only.</source>
        <translation>„%1“ ist eine Abfrage, und eine Abhängigkeit spricht nur über Relationen.</translation>
    </message>
    <message>
        <source>A dependency needs “-&gt;” between two sides, as in “R(x, y) -&gt; S(y, z)”.</source>
        <translation>Eine Abhängigkeit braucht „-&gt;“ zwischen zwei Seiten, etwa „R(x, y) -&gt; S(y, z)“.</translation>
    </message>
    <message>
        <source>“%1” is equated, so it has to be in an atom on the left of “-&gt;”.</source>
        <translation>„%1“ wird gleichgesetzt und muss daher in einem Atom links von „-&gt;“ vorkommen.</translation>
    </message>
    <message>
        <source>The values of a type are written as “string” or as “int”, not as “%1”. For a finite type, declare an “enum”.</source>
        <translation>Die Werte eines Typs schreibt man als „string“ oder „int“, nicht als „%1“. Deklarieren Sie für einen endlichen Typ ein „enum“.</translation>
    </message>
    <message>
        <source>%1 is not written like the first value of %2. The values of an enum are all strings or all integers.</source>
        <translation>%1 ist nicht wie der erste Wert von %2 geschrieben. Die Werte eines enum sind entweder alle Zeichenketten oder alle ganze Zahlen.</translation>
    </message>
    <message>
        <source>The value %1 is listed twice.</source>
        <translation>Der Wert %1 ist doppelt aufgeführt.</translation>
    </message>
    <message>
        <source>This string looks like another in the file, but is a different value: it has a no-break space, or an accent that is encoded apart from its letter. Copy one over the other.</source>
        <translation>Diese Zeichenkette sieht aus wie eine andere in der Datei, ist aber ein anderer Wert: Sie enthält ein geschütztes Leerzeichen oder einen Akzent, der getrennt von seinem Buchstaben kodiert ist. Kopieren Sie die eine über die andere.</translation>
    </message>
    <message>
        <source>%1 takes %2 arguments, not %3.</source>
        <translation>%1 erwartet %2 Argumente, nicht %3.</translation>
    </message>
    <message>
        <source>%1 takes no arguments.</source>
        <translation>%1 erwartet keine Argumente.</translation>
    </message>
    <message>
        <source>%1 takes 1 argument (%2), not %3.</source>
        <translation>%1 erwartet 1 Argument (%2), nicht %3.</translation>
    </message>
    <message>
        <source>%1 takes %2 arguments (%3), not %4.</source>
        <translation>%1 erwartet %2 Argumente (%3), nicht %4.</translation>
    </message>
    <message>
        <source>A query is positive, so it cannot have “%1”. It may use “&amp;”, “|”, “=” and “!=”.</source>
        <translation>Eine Abfrage ist positiv und darf daher kein „%1“ enthalten. Erlaubt sind „&amp;“, „|“, „=“ und „!=“.</translation>
    </message>
    <message>
        <source>“%1” cannot stand inside “exists”, which reaches as far right as “&amp;” and “|” go. Close the quantifier with a bracket before it: “(exists x. …)”.</source>
        <translation>„%1“ darf nicht innerhalb von „exists“ stehen, das so weit nach rechts reicht wie „&amp;“ und „|“. Schließen Sie den Quantor davor mit einer Klammer: „(exists x. …)“.</translation>
    </message>
    <message>
        <source>The head variable “%1” is in no atom of the query. Use it there, or remove it from the head.</source>
        <translation>Die Kopfvariable „%1“ kommt in keinem Atom der Abfrage vor. Verwenden Sie sie dort, oder entfernen Sie sie aus dem Kopf.</translation>
    </message>
    <message>
        <source>%1 Did you mean “%2”?</source>
        <translation>%1 Meinten Sie „%2“?</translation>
    </message>
    <message>
        <source>The escape “%1” in this string stands for no character. Write “\\” for a backslash.</source>
        <translation>Die Escape-Sequenz „%1“ in dieser Zeichenkette steht für kein Zeichen. Schreiben Sie „\\“ für einen Backslash.</translation>
    </message>
    <message>
        <source>The integer %1 does not fit in 64 bits. Write it as a string, and give its column a type of strings.</source>
        <translation>Die ganze Zahl %1 passt nicht in 64 Bit. Schreiben Sie sie als Zeichenkette und geben Sie ihrer Spalte einen Zeichenkettentyp.</translation>
    </message>
    <message>
        <source>A string is written between double quotes, as in &quot;text&quot;.</source>
        <translation>Eine Zeichenkette steht in doppelten Anführungszeichen, etwa &quot;Text&quot;.</translation>
    </message>
    <message>
        <source>“%1” means nothing here. A comment starts with “//”.</source>
        <translation>„%1“ hat hier keine Bedeutung. Ein Kommentar beginnt mit „//“.</translation>
    </message>
    <message>
        <source>“-” means nothing here. Write “_” inside a name, “-&gt;” for an arrow and “//” for a comment.</source>
        <translation>„-“ hat hier keine Bedeutung. Schreiben Sie „_“ in einem Namen, „-&gt;“ für einen Pfeil und „//“ für einen Kommentar.</translation>
    </message>
    <message>
        <source>“~” means nothing here. Negation is written “!” or “not”.</source>
        <translation>„~“ hat hier keine Bedeutung. Die Negation schreibt man „!“ oder „not“.</translation>
    </message>
    <message>
        <source>“%1” means nothing here. Values can only be compared by “=” and “!=”.</source>
        <translation>„%1“ hat hier keine Bedeutung. Werte lassen sich nur mit „=“ und „!=“ vergleichen.</translation>
    </message>
    <message>
        <source>There is no “∀”. Say instead that no counterexample exists, with “!(exists x. …)”.</source>
        <translation>Es gibt kein „∀“. Sagen Sie stattdessen mit „!(exists x. …)“, dass es kein Gegenbeispiel gibt.</translation>
    </message>
    <message>
        <source>The invisible character %1 means nothing here. Remove it.</source>
        <translation>Das unsichtbare Zeichen %1 hat hier keine Bedeutung. Entfernen Sie es.</translation>
    </message>
    <message>
        <source>The character “%1” (%2) means nothing outside a string or a comment.</source>
        <translation>Das Zeichen „%1“ (%2) hat außerhalb von Zeichenketten und Kommentaren keine Bedeutung.</translation>
    </message>
    <message>
        <source>“%1” is expected here.</source>
        <translation>Hier wird „%1“ erwartet.</translation>
    </message>
    <message>
        <source>Go on with “,” or close the list with “%1”.</source>
        <translation>Fahren Sie mit „,“ fort oder schließen Sie die Liste mit „%1“.</translation>
    </message>
    <message>
        <source>“%1” is reserved, and cannot be a name.</source>
        <translation>„%1“ ist reserviert und kann kein Name sein.</translation>
    </message>
    <message>
        <source>A name is expected here.</source>
        <translation>Hier wird ein Name erwartet.</translation>
    </message>
    <message>
        <source>This name is longer than the limit of %1 characters.</source>
        <translation>Dieser Name ist länger als die erlaubten %1 Zeichen.</translation>
    </message>
    <message>
        <source>A value, a variable or “_” is expected here.</source>
        <translation>Hier wird ein Wert, eine Variable oder „_“ erwartet.</translation>
    </message>
    <message>
        <source>A number has to be an integer. Write any other number as a string.</source>
        <translation>Eine Zahl muss ganzzahlig sein. Schreiben Sie andere Zahlen als Zeichenkette.</translation>
    </message>
    <message>
        <source>A value is expected here: a string in double quotes, an integer, true or false.</source>
        <translation>Hier wird ein Wert erwartet: eine Zeichenkette in doppelten Anführungszeichen, eine ganze Zahl, true oder false.</translation>
    </message>
    <message>
        <source>This ends too early. %1</source>
        <translation>Dies endet zu früh. %1</translation>
    </message>
    <message>
        <source>This comment is never closed. End it with “*/”.</source>
        <translation>Dieser Kommentar wird nie geschlossen. Beenden Sie ihn mit „*/“.</translation>
    </message>
    <message>
        <source>This string is not closed. End it with &quot; on the same line.</source>
        <translation>Diese Zeichenkette ist nicht geschlossen. Beenden Sie sie in derselben Zeile mit &quot;.</translation>
    </message>
    <message>
        <source>“%1” is out of place. %2</source>
        <translation>„%1“ gehört nicht hierher. %2</translation>
    </message>
    <message>
        <source>%1 is not a value of the type %2.</source>
        <translation>%1 ist kein Wert des Typs %2.</translation>
    </message>
    <message>
        <source>%1 It has %2.</source>
        <translation>%1 Es gibt %2.</translation>
    </message>
    <message>
        <source>%1 is not a value of the type %2, whose values are integers, without quotes.</source>
        <translation>%1 ist kein Wert des Typs %2, dessen Werte ganze Zahlen ohne Anführungszeichen sind.</translation>
    </message>
    <message>
        <source>%1 is not a value of the type %2, whose values are strings, in double quotes.</source>
        <translation>%1 ist kein Wert des Typs %2, dessen Werte Zeichenketten in doppelten Anführungszeichen sind.</translation>
    </message>
    <message>
        <source>At step %1, %2 does not hold.</source>
        <translation>In Schritt %1 gilt %2 nicht.</translation>
    </message>
    <message>
        <source>At step %1, the path does not do what the check and its constraints ask.</source>
        <translation>In Schritt %1 erfüllt der Pfad nicht, was die Prüfung und ihre Bedingungen verlangen.</translation>
    </message>
    <message>
        <source>The path breaks a constraint, or the first query has no answer on it that the second one lacks.</source>
        <translation>Der Pfad verletzt eine Bedingung, oder die erste Abfrage hat auf ihm keine Antwort, die der zweiten fehlt.</translation>
    </message>
    <message>
        <source>On this path, the access does not lead to a new answer of the query.</source>
        <translation>Auf diesem Pfad führt der Zugriff zu keiner neuen Antwort der Abfrage.</translation>
    </message>
    <message>
        <source>The path ends while the automaton %1 is in no accepting state.</source>
        <translation>Der Pfad endet, während der Automat %1 in keinem akzeptierenden Zustand ist.</translation>
    </message>
    <message>
        <source>The automaton %1 has no transition for step %2.</source>
        <translation>Der Automat %1 hat keinen Übergang für Schritt %2.</translation>
    </message>
    <message>
        <source>A path has at least one step.</source>
        <translation>Ein Pfad hat mindestens einen Schritt.</translation>
    </message>
    <message>
        <source>Step %1 uses a method that the schema does not have.</source>
        <translation>Schritt %1 verwendet eine Methode, die das Schema nicht hat.</translation>
    </message>
    <message>
        <source>At step %1, %2 is no value of the type %3, which the column %4 has.</source>
        <translation>In Schritt %1 ist %2 kein Wert des Typs %3, den die Spalte %4 hat.</translation>
    </message>
    <message>
        <source>At step %1, the binding of %2 has the length %3, and should have the length %4.</source>
        <translation>In Schritt %1 hat die Bindung von %2 die Länge %3 statt %4.</translation>
    </message>
    <message>
        <source>At step %1, a row of %2 has the length %3, and should have the length %4.</source>
        <translation>In Schritt %1 hat ein Tupel von %2 die Länge %3 statt %4.</translation>
    </message>
    <message>
        <source>At step %1, %2 is asked for %3 as %4, but returns a row with %5.</source>
        <translation>In Schritt %1 erhält %2 für %4 den Wert %3, liefert aber ein Tupel mit %5.</translation>
    </message>
    <message>
        <source>Step %1 gives %2 the value %3, which is not known by then.</source>
        <translation>Schritt %1 übergibt an %2 den Wert %3, der bis dahin nicht bekannt ist.</translation>
    </message>
    <message>
        <source>Step %1 uses %2, which has to wait until %3 has been used.</source>
        <translation>Schritt %1 verwendet %2, aber zuvor muss %3 verwendet worden sein.</translation>
    </message>
    <message>
        <source>Step %1 gives %2 the value %3, which has not been seen in %4 by then.</source>
        <translation>Schritt %1 übergibt an %2 den Wert %3, der bis dahin nicht in %4 vorkam.</translation>
    </message>
    <message>
        <source>Step %1 repeats the access of step %2, so %3 has to give the same response.</source>
        <translation>Schritt %1 wiederholt den Zugriff von Schritt %2, daher muss %3 dieselbe Rückgabe liefern.</translation>
    </message>
    <message>
        <source>%1 is exact, so its response at step %2 has to include %3.</source>
        <translation>%1 ist exakt, daher muss die Rückgabe in Schritt %2 %3 enthalten.</translation>
    </message>
    <message>
        <source>After step %1, %2 is both in %3 and in %4, which have to be disjoint.</source>
        <translation>Nach Schritt %1 steht %2 sowohl in %3 als auch in %4, die disjunkt sein müssen.</translation>
    </message>
    <message>
        <source>After step %1, the rows %2 and %3 differ in %4, where they have to agree.</source>
        <translation>Nach Schritt %1 unterscheiden sich die Tupel %2 und %3 in %4, wo sie übereinstimmen müssen.</translation>
    </message>
    <message>
        <source>There is no JSON here: the file is empty.</source>
        <translation>Hier steht kein JSON: Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The JSON ends too early. The file may have been cut short.</source>
        <translation>Das JSON endet zu früh. Die Datei ist vielleicht abgeschnitten.</translation>
    </message>
    <message>
        <source>The JSON is complete before this. Remove what follows it.</source>
        <translation>Das JSON ist vor dieser Stelle vollständig. Entfernen Sie, was darauf folgt.</translation>
    </message>
    <message>
        <source>JSON needs straight double quotes here.</source>
        <translation>JSON braucht hier gerade doppelte Anführungszeichen.</translation>
    </message>
    <message>
        <source>JSON does not allow the special space %1. Use a plain one.</source>
        <translation>JSON erlaubt das besondere Leerzeichen %1 nicht. Verwenden Sie ein gewöhnliches.</translation>
    </message>
    <message>
        <source>JSON does not allow comments.</source>
        <translation>JSON erlaubt keine Kommentare.</translation>
    </message>
    <message>
        <source>This is not JSON, which starts with “{” or “[”. Remove what stands before that.</source>
        <translation>Dies ist kein JSON, denn das beginnt mit „{“ oder „[“. Entfernen Sie, was davor steht.</translation>
    </message>
    <message>
        <source>This is not valid JSON. Look for a missing or spare comma, quote or bracket.</source>
        <translation>Dies ist kein gültiges JSON. Suchen Sie nach fehlenden oder überzähligen Kommas, Anführungszeichen oder Klammern.</translation>
    </message>
    <message>
        <source>The JSON is nested more than %1 deep.</source>
        <translation>Das JSON hat mehr als %1 Verschachtelungsebenen.</translation>
    </message>
    <message>
        <source>“%1” stands twice in this object. Remove one of the two.</source>
        <translation>„%1“ steht zweimal in diesem Objekt. Entfernen Sie eines der beiden.</translation>
    </message>
    <message>
        <source>%1 (relevant methods: %2 of %3)</source>
        <translation>%1 (relevante Methoden: %2 von %3)</translation>
    </message>
    <message>
        <source>On its relations:</source>
        <translation>Auf ihren Relationen:</translation>
    </message>
    <message>
        <source>Leading to those:</source>
        <translation>Führen zu diesen:</translation>
    </message>
    <message>
        <source>Unknown:</source>
        <translation>Unbekannt:</translation>
    </message>
    <message>
        <source>The map is empty: it needs at least one access method and one query.</source>
        <translation>Die Karte ist leer: Sie braucht mindestens eine Zugriffsmethode und eine Abfrage.</translation>
    </message>
    <message>
        <source>Witness:</source>
        <translation>Zeuge:</translation>
    </message>
    <message>
        <source>Witness %1:</source>
        <translation>Zeuge %1:</translation>
    </message>
    <message>
        <source>%1: %2, but %3 was expected</source>
        <translation>%1: %2, aber erwartet war %3</translation>
    </message>
    <message>
        <source>Fragment: %1 (%2)</source>
        <translation>Fragment: %1 (%2)</translation>
    </message>
    <message>
        <source>Line %1, column %2: %3</source>
        <translation>Zeile %1, Spalte %2: %3</translation>
    </message>
    <message>
        <source>Core:</source>
        <translation>Kern:</translation>
    </message>
    <message>
        <source>Core, which may not be minimal:</source>
        <translation>Kern, vielleicht nicht minimal:</translation>
    </message>
    <message>
        <source>%1 returns nothing</source>
        <translation>%1 liefert nichts</translation>
    </message>
    <message>
        <source>%1 returns %2</source>
        <translation>%1 liefert %2</translation>
    </message>
    <message>
        <source>%1 returns</source>
        <translation>%1 liefert</translation>
    </message>
    <message>
        <source>Tree, with each step indented below the one before it:</source>
        <translation>Baum, jeder Schritt unter seinem Vorgänger eingerückt:</translation>
    </message>
    <message>
        <source>Plan:</source>
        <translation>Plan:</translation>
    </message>
    <message>
        <source>It becomes answerable with any one of these:</source>
        <translation>Jede dieser Änderungen macht sie beantwortbar:</translation>
    </message>
    <message>
        <source>A path has at least one step, and this list is empty.</source>
        <translation>Ein Pfad hat mindestens einen Schritt, aber diese Liste ist leer.</translation>
    </message>
    <message>
        <source>A list in square brackets is expected here.</source>
        <translation>Hier wird eine Liste in eckigen Klammern erwartet.</translation>
    </message>
    <message>
        <source>An object with the member “%1” is expected here.</source>
        <translation>Hier wird ein Objekt mit dem Feld „%1“ erwartet.</translation>
    </message>
    <message>
        <source>A name in double quotes is expected here.</source>
        <translation>Hier wird ein Name in doppelten Anführungszeichen erwartet.</translation>
    </message>
    <message>
        <source>This report has no result for the check “%1”.</source>
        <translation>Dieser Bericht enthält kein Ergebnis für die Prüfung „%1“.</translation>
    </message>
    <message>
        <source>This result has no witness: its verdict comes without a path.</source>
        <translation>Dieses Ergebnis hat keinen Zeugen: Zu seinem Urteil gehört kein Pfad.</translation>
    </message>
    <message>
        <source>A binding of %1 has the length %2, not %3.</source>
        <translation>Eine Bindung von %1 hat die Länge %2, nicht %3.</translation>
    </message>
    <message>
        <source>A row of %1 has the length %2, not %3.</source>
        <translation>Ein Tupel von %1 hat die Länge %2, nicht %3.</translation>
    </message>
    <message>
        <source>A value is a string, a 64-bit integer, true or false.</source>
        <translation>Ein Wert ist eine Zeichenkette, eine ganze Zahl mit 64 Bit, true oder false.</translation>
    </message>
    <message>
        <source>No stage had to be tried: the guards contradict each other on every way to an accepting state. See the Automaton view.</source>
        <translation>Keine Phase musste versucht werden: Auf jedem Weg zu einem akzeptierenden Zustand widersprechen sich die Wächter. Siehe die Ansicht „Automat“.</translation>
    </message>
    <message>
        <source>No accesses that are allowed up to here can reveal what the crossing step needs.</source>
        <translation>Kein bis hierher erlaubter Zugriff kann aufdecken, was der Übergangsschritt braucht.</translation>
    </message>
    <message>
        <source>The ways through this stage make true what has to stay false: %1.</source>
        <translation>Die Wege durch diese Phase machen wahr, was falsch bleiben muss: %1.</translation>
    </message>
    <message>
        <source>The ways through this stage put one value in disjoint columns: %1.</source>
        <translation>Die Wege durch diese Phase bringen denselben Wert in disjunkte Spalten: %1.</translation>
    </message>
    <message>
        <source>A row would come after an access by %1 that had to return it.</source>
        <translation>Ein Tupel käme erst nach einem Zugriff über %1, der es hätte liefern müssen.</translation>
    </message>
    <message>
        <source>The access does not unlock %1: that was allowed before it.</source>
        <translation>Der Zugriff schaltet %1 nicht frei: Das war schon vorher erlaubt.</translation>
    </message>
    <message>
        <source>The steps up to here ask for values to be both equal and different.</source>
        <translation>Die Schritte bis hierher verlangen, dass Werte zugleich gleich und verschieden sind.</translation>
    </message>
    <message>
        <source>%1 and %2 more</source>
        <translation>%1 und %2 weitere</translation>
    </message>
    <message>
        <source>%1 and %2</source>
        <translation>%1 und %2</translation>
    </message>
    <message>
        <source>%1 does not read %2, and without grounded every input may be guessed, so no call unlocks another</source>
        <translation>%1 liest %2 nicht, und ohne „grounded“ darf jede Eingabe erraten werden, sodass kein Aufruf einen anderen freischaltet</translation>
    </message>
    <message>
        <source>checks of this kind cannot always be decided</source>
        <translation>Prüfungen dieser Art sind nicht immer entscheidbar</translation>
    </message>
    <message>
        <source>A possible check ignores constraints, and treats exact and idempotent methods as plain ones. This concerns %1.</source>
        <translation>Eine „possible“-Prüfung ignoriert Bedingungen und behandelt exakte und idempotente Methoden wie gewöhnliche. Das betrifft %1.</translation>
    </message>
    <message>
        <source>forbidden by %1</source>
        <translation>verboten durch %1</translation>
    </message>
    <message>
        <source>Steps that no longer fit the schema are hidden (%1 in all). Undo the edit to get them back.</source>
        <translation>Schritte, die nicht mehr zum Schema passen, sind ausgeblendet (insgesamt %1). Machen Sie die Änderung rückgängig, um sie zurückzuholen.</translation>
    </message>
    <message>
        <source>the access in question</source>
        <translation>der fragliche Zugriff</translation>
    </message>
    <message>
        <source>gives a new answer</source>
        <translation>ergibt eine neue Antwort</translation>
    </message>
    <message>
        <source>a value of %1</source>
        <translation>ein Wert von %1</translation>
    </message>
    <message>
        <source>known from the start</source>
        <translation>von Anfang an bekannt</translation>
    </message>
    <message>
        <source>returned by step %1</source>
        <translation>von Schritt %1 geliefert</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>geraten</translation>
    </message>
    <message>
        <source>EX and AX speak of every possible next step: ask them in a `possible` check.</source>
        <translation>EX und AX sprechen über jeden möglichen nächsten Schritt: Fragen Sie danach in einer `possible`-Prüfung.</translation>
    </message>
    <message>
        <source>A temporal operator needs a path: take a step first.</source>
        <translation>Ein temporaler Operator braucht einen Pfad: Machen Sie zuerst einen Schritt.</translation>
    </message>
    <message>
        <source>After step %1 it can no longer hold, whatever follows.</source>
        <translation>Nach Schritt %1 kann dies nicht mehr gelten, was auch folgt.</translation>
    </message>
    <message>
        <source>The same rows as before</source>
        <translation>Dieselben Tupel wie zuvor</translation>
    </message>
    <message>
        <source>As in witness step %1</source>
        <translation>Zeuge, Schritt %1</translation>
    </message>
    <message>
        <source>What the check asks for</source>
        <translation>Was die Prüfung verlangt</translation>
    </message>
    <message>
        <source>What the query %1 asks for</source>
        <translation>Was die Abfrage %1 verlangt</translation>
    </message>
    <message>
        <source>The row that the inputs make</source>
        <translation>Das Tupel aus den Eingaben</translation>
    </message>
    <message>
        <source>A row of new values</source>
        <translation>Ein Tupel aus neuen Werten</translation>
    </message>
    <message>
        <source>No rows</source>
        <translation>Keine Tupel</translation>
    </message>
    <message>
        <source>Only the rows that it must return</source>
        <translation>Nur die zwingenden Tupel</translation>
    </message>
    <message>
        <source>The known rows break a dependency, so no database obeys them all, and this verdict says nothing about %1.</source>
        <translation>Die bekannten Tupel verletzen eine Abhängigkeit, also erfüllt keine Datenbank alle, und dieses Urteil sagt nichts über %1.</translation>
    </message>
    <message>
        <source>%1 contradicts itself, and never has an answer</source>
        <translation>%1 widerspricht sich selbst und hat nie eine Antwort</translation>
    </message>
    <message>
        <source>Skipped “%1”, which is neither true nor false.</source>
        <translation>„%1“ wurde übersprungen, da es weder true noch false ist.</translation>
    </message>
    <message>
        <source>“%1” stands for no character in XML. Write the character itself, or “&amp;amp;” for “&amp;”.</source>
        <translation>„%1“ steht in XML für kein Zeichen. Schreiben Sie das Zeichen selbst oder „&amp;amp;“ für „&amp;“.</translation>
    </message>
    <message>
        <source>SQL needs a straight quote here, not a curly one.</source>
        <translation>SQL braucht hier ein gerades Anführungszeichen, kein typografisches.</translation>
    </message>
    <message>
        <source>A “;” is missing before this statement, to end the one that starts with “%1”.</source>
        <translation>Vor dieser Anweisung fehlt ein „;“, das die mit „%1“ beginnende abschließt.</translation>
    </message>
    <message>
        <source>The dump lacks the “%1” that should end it. Make sure that the file has not been cut short.</source>
        <translation>Dem Dump fehlt das abschließende „%1“. Vergewissern Sie sich, dass die Datei nicht abgeschnitten ist.</translation>
    </message>
    <message>
        <source>The file is not UTF-8, so it is read as Western European (Windows-1252), which gives “%1” here. If that is not what was written, convert the file to UTF-8.</source>
        <translation>Die Datei ist nicht UTF-8 und wird daher als westeuropäisch (Windows-1252) gelesen, was hier „%1“ ergibt. Wenn das nicht so geschrieben wurde, wandeln Sie die Datei in UTF-8 um.</translation>
    </message>
</context>
<context>
    <name>accltl::AboutDialog</name>
    <message>
        <source>Graphviz, in a helper program</source>
        <translation>Graphviz, in einem Hilfsprogramm</translation>
    </message>
    <message>
        <source>About AccLTL Workbench</source>
        <translation>Über AccLTL Workbench</translation>
    </message>
    <message>
        <source>Decides what can be learnt through forms, APIs and indexes. It implements “Querying Schemas With Access Restrictions”, by Benedikt, Bourhis and Ley.</source>
        <translation>Entscheidet, was sich über Formulare, APIs und Indizes erfahren lässt. Das Programm setzt „Querying Schemas With Access Restrictions“ von Benedikt, Bourhis und Ley um.</translation>
    </message>
    <message>
        <source>It uses these libraries, under these licences:</source>
        <translation>Es verwendet diese Bibliotheken unter diesen Lizenzen:</translation>
    </message>
    <message>
        <source>Because of Qt Charts, whoever distributes this program has to do so under the terms of the GPL, version 3, or hold a commercial licence for Qt. The German and French texts are model-translated.</source>
        <translation>Wegen Qt Charts muss, wer dieses Programm weitergibt, dies unter den Bedingungen der GPL, Version 3, tun oder eine kommerzielle Qt-Lizenz besitzen. Die deutschen und französischen Texte sind von einem Sprachmodell übersetzt.</translation>
    </message>
</context>
<context>
    <name>accltl::AutomatonView</name>
    <message>
        <source>Automaton</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>Select another check to see its automaton.</source>
        <translation>Wählen Sie eine andere Prüfung, um ihren Automaten zu sehen.</translation>
    </message>
    <message>
        <source>Step %1 takes %2</source>
        <translation>Schritt %1 nimmt %2</translation>
    </message>
    <message>
        <source>A path is accepted if its steps lead from the first state to one with a double border. Select a state or an edge to read it in full.</source>
        <translation>Ein Pfad wird akzeptiert, wenn seine Schritte vom ersten Zustand zu einem mit doppeltem Rand führen. Wählen Sie einen Zustand oder eine Kante, um alles dazu zu lesen.</translation>
    </message>
    <message>
        <source>On every edge</source>
        <translation>Auf jeder Kante</translation>
    </message>
    <message>
        <source>State %1, where a path may end</source>
        <translation>Zustand %1, hier darf ein Pfad enden</translation>
    </message>
    <message>
        <source>State %1</source>
        <translation>Zustand %1</translation>
    </message>
    <message>
        <source>The rest of the path has to meet</source>
        <translation>Der Rest des Pfads muss erfüllen</translation>
    </message>
    <message>
        <source>Some edges of this state are left out.</source>
        <translation>Einige Kanten dieses Zustands sind weggelassen.</translation>
    </message>
    <message>
        <source>%1, when</source>
        <translation>%1, wenn</translation>
    </message>
    <message>
        <source>%1, when one of these holds</source>
        <translation>%1, wenn eines hiervon gilt</translation>
    </message>
</context>
<context>
    <name>accltl::BarChart</name>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>accltl::Chart</name>
    <message>
        <source>Chart</source>
        <translation>Diagramm</translation>
    </message>
</context>
<context>
    <name>accltl::CheckDetails</name>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>Explanation of the selected check</source>
        <translation>Erklärung der ausgewählten Prüfung</translation>
    </message>
    <message>
        <source>No small change to the schema makes this query answerable.</source>
        <translation>Keine kleine Änderung am Schema macht diese Abfrage beantwortbar.</translation>
    </message>
    <message>
        <source>You can raise the limits of time and memory in Preferences.</source>
        <translation>Zeit- und Speicherlimit können Sie in den Einstellungen erhöhen.</translation>
    </message>
    <message>
        <source>The core, lit in the editor: %1.</source>
        <translation>Der Kern, im Editor hervorgehoben: %1.</translation>
    </message>
    <message>
        <source>The core, lit in the editor: %1. Time ran out, so part of it may be spare.</source>
        <translation>Der Kern, im Editor hervorgehoben: %1. Die Zeit lief ab, daher kann ein Teil davon entbehrlich sein.</translation>
    </message>
    <message>
        <source>Warning:</source>
        <translation>Warnung:</translation>
    </message>
    <message>
        <source>Show where</source>
        <translation>Stelle zeigen</translation>
    </message>
    <message>
        <source>Looking for a change that makes it answerable…</source>
        <translation>Suche nach einer Änderung, die sie beantwortbar macht&#xa0;…</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Anwenden</translation>
    </message>
    <message>
        <source>Any one of these changes makes it answerable:</source>
        <translation>Jede dieser Änderungen macht sie beantwortbar:</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
</context>
<context>
    <name>accltl::ChecksList</name>
    <message>
        <source>Checks</source>
        <translation>Prüfungen</translation>
    </message>
</context>
<context>
    <name>accltl::ChecksModel</name>
    <message>
        <source>Check</source>
        <translation>Prüfung</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Verdict</source>
        <translation>Urteil</translation>
    </message>
    <message>
        <source>Fragment</source>
        <translation>Fragment</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Zeit</translation>
    </message>
</context>
<context>
    <name>accltl::ChecksSummary</name>
    <message>
        <source>Stale: the text has errors</source>
        <translation>Veraltet: Der Text hat Fehler</translation>
    </message>
    <message>
        <source>%1 yes</source>
        <translation>%1 ja</translation>
    </message>
    <message>
        <source>%1 no</source>
        <translation>%1 nein</translation>
    </message>
    <message>
        <source>%1 unknown</source>
        <translation>%1 unbekannt</translation>
    </message>
    <message>
        <source>%1 not as expected</source>
        <translation>%1 unerwartet</translation>
    </message>
    <message>
        <source>%1 stopped</source>
        <translation>%1 gestoppt</translation>
    </message>
    <message>
        <source>%1 to go</source>
        <translation>%1 ausstehend</translation>
    </message>
</context>
<context>
    <name>accltl::Completer</name>
    <message>
        <source>Completions</source>
        <translation>Vervollständigungen</translation>
    </message>
</context>
<context>
    <name>accltl::Composer</name>
    <message>
        <source>Inputs</source>
        <translation>Eingaben</translation>
    </message>
    <message>
        <source>Add a row to the response</source>
        <translation>Der Rückgabe ein Tupel hinzufügen</translation>
    </message>
    <message>
        <source>Remove the selected row from the response</source>
        <translation>Das ausgewählte Tupel aus der Rückgabe entfernen</translation>
    </message>
    <message>
        <source>Rows of the response</source>
        <translation>Tupel der Rückgabe</translation>
    </message>
    <message>
        <source>As typed</source>
        <translation>Wie eingegeben</translation>
    </message>
    <message>
        <source>Next access</source>
        <translation>Nächster Zugriff</translation>
    </message>
    <message>
        <source>Response</source>
        <translation>Rückgabe</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 auf %2</translation>
    </message>
    <message>
        <source>The file declares no access, so there is no step to take.</source>
        <translation>Die Datei deklariert keinen Zugriff, also ist kein Schritt möglich.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>a guess</source>
        <translation>geraten</translation>
    </message>
    <message>
        <source>This access has no inputs.</source>
        <translation>Dieser Zugriff hat keine Eingaben.</translation>
    </message>
</context>
<context>
    <name>accltl::Details</name>
    <message>
        <source>… and %1 more</source>
        <translation>… und %1 weitere</translation>
    </message>
</context>
<context>
    <name>accltl::Editor</name>
    <message>
        <source>Editor</source>
        <translation>Editor</translation>
    </message>
    <message>
        <source>Describe your relations and their access methods here, or start from the Examples menu.</source>
        <translation>Beschreiben Sie hier Ihre Relationen und deren Zugriffsmethoden, oder beginnen Sie im Menü „Beispiele“.</translation>
    </message>
    <message>
        <source>Declared on line %1.</source>
        <translation>Deklariert in Zeile %1.</translation>
    </message>
</context>
<context>
    <name>accltl::EditorLink</name>
    <message>
        <source>This result is stale, and the check cannot run: the text has errors.</source>
        <translation>Dieses Ergebnis ist veraltet, und die Prüfung kann nicht laufen: Der Text hat Fehler.</translation>
    </message>
    <message>
        <source>Checks cannot run while the text has errors.</source>
        <translation>Solange der Text Fehler hat, können keine Prüfungen laufen.</translation>
    </message>
</context>
<context>
    <name>accltl::ExploreView</name>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
    <message>
        <source>Undo</source>
        <translation>Rückgängig</translation>
    </message>
    <message>
        <source>There is no step to remove</source>
        <translation>Es gibt keinen Schritt zum Entfernen</translation>
    </message>
    <message>
        <source>Remove the selected step and all below it</source>
        <translation>Den ausgewählten Schritt und alle darunter entfernen</translation>
    </message>
    <message>
        <source>Remove every step</source>
        <translation>Alle Schritte entfernen</translation>
    </message>
    <message>
        <source>Take back the last change to the tree</source>
        <translation>Die letzte Änderung am Baum zurücknehmen</translation>
    </message>
    <message>
        <source>There is nothing to undo</source>
        <translation>Es gibt nichts rückgängig zu machen</translation>
    </message>
    <message>
        <source>Explore</source>
        <translation>Erkunden</translation>
    </message>
</context>
<context>
    <name>accltl::Exporter</name>
    <message>
        <source>SVG image</source>
        <translation>SVG-Bild</translation>
    </message>
    <message>
        <source>PDF document</source>
        <translation>PDF-Dokument</translation>
    </message>
    <message>
        <source>PNG image</source>
        <translation>PNG-Bild</translation>
    </message>
    <message>
        <source>Graphviz graph</source>
        <translation>Graphviz-Graph</translation>
    </message>
    <message>
        <source>TikZ picture</source>
        <translation>TikZ-Grafik</translation>
    </message>
    <message>
        <source>The picture is too large for the format of %1. Export it as SVG or DOT instead.</source>
        <translation>Das Bild ist zu groß für das Format von %1. Exportieren Sie es stattdessen als SVG oder DOT.</translation>
    </message>
    <message>
        <source>%1 could not be written: %2</source>
        <translation>%1 konnte nicht geschrieben werden: %2</translation>
    </message>
</context>
<context>
    <name>accltl::Files</name>
    <message>
        <source>untitled</source>
        <translation>unbenannt</translation>
    </message>
    <message>
        <source>Unsaved text would not survive a crash, since nothing can be written to %1: %2</source>
        <translation>Ungespeicherter Text ginge bei einem Absturz verloren, da nichts nach %1 geschrieben werden kann: %2</translation>
    </message>
    <message>
        <source>Save the changes to %1?</source>
        <translation>Änderungen an %1 speichern?</translation>
    </message>
    <message>
        <source>They will be lost if you do not.</source>
        <translation>Andernfalls gehen sie verloren.</translation>
    </message>
    <message>
        <source>All that can be opened</source>
        <translation>Alle unterstützten Dateien</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle Dateien</translation>
    </message>
    <message>
        <source>Open or Import</source>
        <translation>Öffnen oder importieren</translation>
    </message>
    <message>
        <source>Nothing was opened. %1</source>
        <translation>Es wurde nichts geöffnet. %1</translation>
    </message>
    <message>
        <source>Imported into a new document. Its comments point out each guess.</source>
        <translation>In ein neues Dokument importiert. Seine Kommentare weisen auf jede Vermutung hin.</translation>
    </message>
    <message>
        <source>Imported into a new document. Its comments point out each guess, and what was skipped is listed under Problems.</source>
        <translation>In ein neues Dokument importiert. Seine Kommentare weisen auf jede Vermutung hin, und Übersprungenes steht unter „Probleme“.</translation>
    </message>
    <message>
        <source>This file mixes line ends or encodings. It will be saved as %1 with %2 throughout.</source>
        <translation>Diese Datei mischt Zeilenenden oder Kodierungen. Sie wird durchgehend als %1 mit %2 gespeichert.</translation>
    </message>
    <message>
        <source>Save As</source>
        <translation>Speichern unter</translation>
    </message>
    <message>
        <source>%1 could not be saved: %2</source>
        <translation>%1 konnte nicht gespeichert werden: %2</translation>
    </message>
    <message>
        <source>Your text is still here, and nothing on disk has changed. Use Save As to put it somewhere else.</source>
        <translation>Ihr Text ist noch da, und auf dem Datenträger hat sich nichts geändert. Legen Sie ihn mit „Speichern unter“ woanders ab.</translation>
    </message>
    <message>
        <source>This text was imported from %1.</source>
        <translation>Dieser Text wurde aus %1 importiert.</translation>
    </message>
    <message>
        <source>Save it under another name, so that the original is kept.</source>
        <translation>Speichern Sie ihn unter einem anderen Namen, damit das Original erhalten bleibt.</translation>
    </message>
    <message>
        <source>Another program has changed %1. Save over it?</source>
        <translation>Ein anderes Programm hat %1 geändert. Überschreiben?</translation>
    </message>
    <message>
        <source>That program&apos;s changes will be lost.</source>
        <translation>Die Änderungen jenes Programms gehen verloren.</translation>
    </message>
    <message>
        <source>Save %1 as UTF-8?</source>
        <translation>%1 als UTF-8 speichern?</translation>
    </message>
    <message>
        <source>It is in %1, which lacks some of the characters that it now has.</source>
        <translation>Die Datei ist in %1 kodiert, worin einige ihrer jetzigen Zeichen fehlen.</translation>
    </message>
    <message>
        <source>%1 was removed, or can no longer be read. Its text is still here.</source>
        <translation>%1 wurde entfernt oder ist nicht mehr lesbar. Der Text ist noch da.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Speichern</translation>
    </message>
    <message>
        <source>Another program has changed %1, and you have changes that are not saved.</source>
        <translation>Ein anderes Programm hat %1 geändert, und Sie haben ungespeicherte Änderungen.</translation>
    </message>
    <message>
        <source>Reload</source>
        <translation>Neu laden</translation>
    </message>
    <message>
        <source>Keep Mine</source>
        <translation>Meine behalten</translation>
    </message>
    <message>
        <source>%1 changed on disk, and was reloaded. Undo brings back the earlier text.</source>
        <translation>%1 wurde auf dem Datenträger geändert und neu geladen. „Rückgängig“ holt den früheren Text zurück.</translation>
    </message>
    <message>
        <source>The workbench ended before %1 was saved. Its text of %2 was kept.</source>
        <translation>Die Workbench wurde beendet, bevor %1 gespeichert war. Der Text vom %2 wurde aufbewahrt.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Wiederherstellen</translation>
    </message>
    <message>
        <source>Discard</source>
        <translation>Verwerfen</translation>
    </message>
    <message>
        <source>%1 already exists. Save over it?</source>
        <translation>%1 gibt es bereits. Überschreiben?</translation>
    </message>
    <message>
        <source>Its text will be lost.</source>
        <translation>Der bisherige Text geht verloren.</translation>
    </message>
</context>
<context>
    <name>accltl::FindBar</name>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>Replace with</source>
        <translation>Ersetzen durch</translation>
    </message>
    <message>
        <source>Match case</source>
        <translation>Groß-/Kleinschreibung</translation>
    </message>
    <message>
        <source>Whole words</source>
        <translation>Ganze Wörter</translation>
    </message>
    <message>
        <source>Previous match</source>
        <translation>Vorheriger Treffer</translation>
    </message>
    <message>
        <source>Next match</source>
        <translation>Nächster Treffer</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Replace All</source>
        <translation>Alle ersetzen</translation>
    </message>
    <message>
        <source>No match</source>
        <translation>Kein Treffer</translation>
    </message>
    <message>
        <source>%1 of %2</source>
        <translation>%1 von %2</translation>
    </message>
    <message>
        <source>Replaced: %1</source>
        <translation>Ersetzt: %1</translation>
    </message>
</context>
<context>
    <name>accltl::GraphView</name>
    <message>
        <source>Picture</source>
        <translation>Bild</translation>
    </message>
    <message>
        <source>Zoom Out</source>
        <translation>Verkleinern</translation>
    </message>
    <message>
        <source>Zoom out (−, or Ctrl and the wheel)</source>
        <translation>Verkleinern (− oder Strg und Mausrad)</translation>
    </message>
    <message>
        <source>Zoom In</source>
        <translation>Vergrößern</translation>
    </message>
    <message>
        <source>Zoom in (+, or Ctrl and the wheel)</source>
        <translation>Vergrößern (+ oder Strg und Mausrad)</translation>
    </message>
    <message>
        <source>Fit Picture</source>
        <translation>Bild einpassen</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Alles</translation>
    </message>
    <message>
        <source>Show the whole picture (0)</source>
        <translation>Das ganze Bild zeigen (0)</translation>
    </message>
    <message>
        <source>Copy Picture</source>
        <translation>Bild kopieren</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Kopieren</translation>
    </message>
    <message>
        <source>Copy the picture to the clipboard</source>
        <translation>Das Bild in die Zwischenablage kopieren</translation>
    </message>
    <message>
        <source>Export Picture…</source>
        <translation>Bild exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Export&#xa0;…</translation>
    </message>
    <message>
        <source>Save as SVG, PDF, PNG, DOT or TikZ</source>
        <translation>Als SVG, PDF, PNG, DOT oder TikZ speichern</translation>
    </message>
    <message>
        <source>Laying out the picture…</source>
        <translation>Das Bild wird angeordnet&#xa0;…</translation>
    </message>
    <message>
        <source>The verdicts do not depend on it, and the graph can still be exported as DOT.</source>
        <translation>Die Urteile hängen nicht davon ab, und der Graph lässt sich weiterhin als DOT exportieren.</translation>
    </message>
    <message>
        <source>The full layout failed or took too long, so the arrows&apos; labels are only in their tooltips.</source>
        <translation>Das vollständige Layout schlug fehl oder dauerte zu lange, daher stehen die Beschriftungen der Pfeile nur in ihren Tooltips.</translation>
    </message>
    <message>
        <source>There is no picture yet</source>
        <translation>Es gibt noch kein Bild</translation>
    </message>
</context>
<context>
    <name>accltl::Gutter</name>
    <message>
        <source>Line numbers and verdicts</source>
        <translation>Zeilennummern und Urteile</translation>
    </message>
    <message>
        <source>Run this check</source>
        <translation>Diese Prüfung ausführen</translation>
    </message>
</context>
<context>
    <name>accltl::Job</name>
    <message>
        <source>The computer ran out of memory.</source>
        <translation>Der Arbeitsspeicher des Computers ist erschöpft.</translation>
    </message>
    <message>
        <source>Something went wrong inside the program: %1</source>
        <translation>Im Programm ist ein Fehler aufgetreten: %1</translation>
    </message>
    <message>
        <source>This was stopped before it was ready.</source>
        <translation>Dies wurde vorzeitig gestoppt.</translation>
    </message>
    <message>
        <source>This needs more than the memory limit, which you can raise in Preferences.</source>
        <translation>Dies überschreitet das Speicherlimit, das Sie in den Einstellungen erhöhen können.</translation>
    </message>
    <message>
        <source>This takes longer than the time limit, which you can raise in Preferences.</source>
        <translation>Dies überschreitet das Zeitlimit, das Sie in den Einstellungen erhöhen können.</translation>
    </message>
</context>
<context>
    <name>accltl::Judgement</name>
    <message>
        <source>Add step</source>
        <translation>Schritt anfügen</translation>
    </message>
    <message>
        <source>Add this step below the selected node (%1)</source>
        <translation>Diesen Schritt unter dem ausgewählten Knoten anfügen (%1)</translation>
    </message>
    <message>
        <source>An earlier step is forbidden, so no path goes on from here.</source>
        <translation>Ein früherer Schritt ist verboten, daher führt von hier kein Pfad weiter.</translation>
    </message>
    <message>
        <source>Forbidden by &lt;b&gt;%1&lt;/b&gt;. %2</source>
        <translation>Verboten durch &lt;b&gt;%1&lt;/b&gt;. %2</translation>
    </message>
    <message>
        <source>No restriction forbids this step.</source>
        <translation>Dieser Schritt ist erlaubt.</translation>
    </message>
    <message>
        <source>Add anyway</source>
        <translation>Trotzdem anfügen</translation>
    </message>
</context>
<context>
    <name>accltl::LayoutHelper</name>
    <message>
        <source>The layout program %1 could not be started. Installing AccLTL Workbench again should mend this.</source>
        <translation>Das Layoutprogramm %1 konnte nicht gestartet werden. Eine Neuinstallation von AccLTL Workbench sollte das beheben.</translation>
    </message>
    <message>
        <source>The layout program took too long over this picture, and was stopped.</source>
        <translation>Das Layoutprogramm brauchte für dieses Bild zu lange und wurde gestoppt.</translation>
    </message>
    <message>
        <source>The layout program ended before it had finished this picture.</source>
        <translation>Das Layoutprogramm endete, bevor dieses Bild fertig war.</translation>
    </message>
</context>
<context>
    <name>accltl::Loader</name>
    <message>
        <source>%1 is not an ordinary file.</source>
        <translation>%1 ist keine gewöhnliche Datei.</translation>
    </message>
    <message>
        <source>%1 cannot be read: %2</source>
        <translation>%1 kann nicht gelesen werden: %2</translation>
    </message>
    <message>
        <source>The path %1 is not in UTF-8. Rename the file or folder whose name is garbled here.</source>
        <translation>Der Pfad %1 ist nicht in UTF-8 kodiert. Benennen Sie die Datei oder den Ordner um, dessen Name hier verstümmelt erscheint.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
</context>
<context>
    <name>accltl::MainWindow</name>
    <message>
        <source>Place of the cursor</source>
        <translation>Position des Cursors</translation>
    </message>
    <message>
        <source>Line %1, column %2</source>
        <translation>Zeile %1, Spalte %2</translation>
    </message>
    <message>
        <source>Encoding and line ends</source>
        <translation>Kodierung und Zeilenenden</translation>
    </message>
    <message>
        <source>Saved %1</source>
        <translation>%1 gespeichert</translation>
    </message>
    <message>
        <source>Nothing was changed: that suggestion was made for an earlier text.</source>
        <translation>Nichts wurde geändert: Der Vorschlag galt für einen früheren Text.</translation>
    </message>
</context>
<context>
    <name>accltl::Manual</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Vor</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhalt</translation>
    </message>
</context>
<context>
    <name>accltl::MapModel</name>
    <message>
        <source>It is not decided yet whether %1 is relevant to %2.</source>
        <translation>Es ist noch nicht entschieden, ob %1 für %2 relevant ist.</translation>
    </message>
    <message>
        <source>Since the last edit, %1 is relevant to %2.</source>
        <translation>Seit der letzten Änderung ist %1 für %2 relevant.</translation>
    </message>
    <message>
        <source>%1 is relevant to %2.</source>
        <translation>%1 ist für %2 relevant.</translation>
    </message>
    <message>
        <source>Since the last edit, %1 is no longer relevant to %2.</source>
        <translation>Seit der letzten Änderung ist %1 für %2 nicht mehr relevant.</translation>
    </message>
    <message>
        <source>%1 is not relevant to %2.</source>
        <translation>%1 ist für %2 nicht relevant.</translation>
    </message>
    <message>
        <source>It is unknown whether %1 is relevant to %2.</source>
        <translation>Es ist unbekannt, ob %1 für %2 relevant ist.</translation>
    </message>
</context>
<context>
    <name>accltl::MapTable</name>
    <message>
        <source>Methods against queries</source>
        <translation>Methoden und Abfragen im Überblick</translation>
    </message>
</context>
<context>
    <name>accltl::Menus</name>
    <message>
        <source>No Recent Files</source>
        <translation>Keine zuletzt geöffneten Dateien</translation>
    </message>
    <message>
        <source>&amp;Clear the List</source>
        <translation>Liste &amp;leeren</translation>
    </message>
    <message>
        <source>Go to Line</source>
        <translation>Gehe zu Zeile</translation>
    </message>
    <message>
        <source>Line:</source>
        <translation>Zeile:</translation>
    </message>
    <message>
        <source>The view in front shows no graph.</source>
        <translation>Die aktuelle Ansicht zeigt keinen Graphen.</translation>
    </message>
    <message>
        <source>Checks cannot run while the text has errors.</source>
        <translation>Solange der Text Fehler hat, können keine Prüfungen laufen.</translation>
    </message>
    <message>
        <source>The text has no check yet.</source>
        <translation>Der Text enthält noch keine Prüfung.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;New</source>
        <translation>&amp;Neu</translation>
    </message>
    <message>
        <source>&amp;Open or Import…</source>
        <translation>Ö&amp;ffnen oder importieren&#xa0;…</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Save &amp;As…</source>
        <translation>Speichern &amp;unter&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Export Graph…</source>
        <translation>Graph &amp;exportieren&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;Copy Graph</source>
        <translation>Graph &amp;kopieren</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>No text is selected.</source>
        <translation>Es ist kein Text ausgewählt.</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>There is nothing to undo.</source>
        <translation>Es gibt nichts rückgängig zu machen.</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>There is nothing to redo.</source>
        <translation>Es gibt nichts zu wiederholen.</translation>
    </message>
    <message>
        <source>Cu&amp;t</source>
        <translation>A&amp;usschneiden</translation>
    </message>
    <message>
        <source>&amp;Copy</source>
        <translation>&amp;Kopieren</translation>
    </message>
    <message>
        <source>&amp;Paste</source>
        <translation>E&amp;infügen</translation>
    </message>
    <message>
        <source>Select &amp;All</source>
        <translation>&amp;Alles auswählen</translation>
    </message>
    <message>
        <source>&amp;Find…</source>
        <translation>&amp;Suchen&#xa0;…</translation>
    </message>
    <message>
        <source>Find &amp;Next</source>
        <translation>Wei&amp;tersuchen</translation>
    </message>
    <message>
        <source>Find Pre&amp;vious</source>
        <translation>Rückwärts su&amp;chen</translation>
    </message>
    <message>
        <source>R&amp;eplace…</source>
        <translation>&amp;Ersetzen&#xa0;…</translation>
    </message>
    <message>
        <source>Complete &amp;Word</source>
        <translation>Wort &amp;vervollständigen</translation>
    </message>
    <message>
        <source>Toggle Co&amp;mment</source>
        <translation>Ko&amp;mmentar umschalten</translation>
    </message>
    <message>
        <source>Go to &amp;Definition</source>
        <translation>Gehe zur &amp;Definition</translation>
    </message>
    <message>
        <source>The cursor is not on a declared name.</source>
        <translation>Der Cursor steht auf keinem deklarierten Namen.</translation>
    </message>
    <message>
        <source>Go to &amp;Line…</source>
        <translation>Gehe zu &amp;Zeile&#xa0;…</translation>
    </message>
    <message>
        <source>Go to Next Pro&amp;blem</source>
        <translation>Gehe zum nächsten &amp;Problem</translation>
    </message>
    <message>
        <source>The text has no problems.</source>
        <translation>Der Text hat keine Probleme.</translation>
    </message>
    <message>
        <source>Preference&amp;s…</source>
        <translation>Ei&amp;nstellungen&#xa0;…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Larger Text</source>
        <translation>&amp;Größere Schrift</translation>
    </message>
    <message>
        <source>&amp;Smaller Text</source>
        <translation>&amp;Kleinere Schrift</translation>
    </message>
    <message>
        <source>&amp;Normal Text Size</source>
        <translation>&amp;Normale Schriftgröße</translation>
    </message>
    <message>
        <source>&amp;Wrap Long Lines</source>
        <translation>Lange Zeilen &amp;umbrechen</translation>
    </message>
    <message>
        <source>Next &amp;Pane</source>
        <translation>Nächster &amp;Bereich</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anor&amp;dnung zurücksetzen</translation>
    </message>
    <message>
        <source>&amp;Colours</source>
        <translation>&amp;Farben</translation>
    </message>
    <message>
        <source>Those of the &amp;System</source>
        <translation>Wie im &amp;System</translation>
    </message>
    <message>
        <source>&amp;Light</source>
        <translation>&amp;Hell</translation>
    </message>
    <message>
        <source>&amp;Dark</source>
        <translation>&amp;Dunkel</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Spra&amp;che</translation>
    </message>
    <message>
        <source>That of the &amp;System</source>
        <translation>Wie im &amp;System</translation>
    </message>
    <message>
        <source>The language will change when the workbench is next started.</source>
        <translation>Die Sprache ändert sich beim nächsten Start der Workbench.</translation>
    </message>
    <message>
        <source>&amp;Check</source>
        <translation>&amp;Prüfung</translation>
    </message>
    <message>
        <source>No check of the list is selected.</source>
        <translation>In der Liste ist keine Prüfung ausgewählt.</translation>
    </message>
    <message>
        <source>&amp;Run Check</source>
        <translation>&amp;Prüfen</translation>
    </message>
    <message>
        <source>Run &amp;All</source>
        <translation>&amp;Alle prüfen</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stopp</translation>
    </message>
    <message>
        <source>Nothing is running.</source>
        <translation>Es läuft nichts.</translation>
    </message>
    <message>
        <source>&amp;New Check…</source>
        <translation>&amp;Neue Prüfung&#xa0;…</translation>
    </message>
    <message>
        <source>Ne&amp;xt Check</source>
        <translation>Nä&amp;chste Prüfung</translation>
    </message>
    <message>
        <source>&amp;Previous Check</source>
        <translation>&amp;Vorherige Prüfung</translation>
    </message>
    <message>
        <source>&amp;Go to Source</source>
        <translation>&amp;Gehe zum Quelltext</translation>
    </message>
    <message>
        <source>E&amp;xamples</source>
        <translation>Bei&amp;spiele</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch (englisch)</translation>
    </message>
    <message>
        <source>&amp;About AccLTL Workbench</source>
        <translation>Über &amp;AccLTL Workbench</translation>
    </message>
</context>
<context>
    <name>accltl::MethodList</name>
    <message>
        <source>Find a method</source>
        <translation>Methode suchen</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Out of reach (%1)</source>
        <translation>Unerreichbar (%1)</translation>
    </message>
    <message>
        <source>No query needs (%1)</source>
        <translation>Nicht benötigt (%1)</translation>
    </message>
    <message>
        <source>Usable (%1)</source>
        <translation>Nutzbar (%1)</translation>
    </message>
</context>
<context>
    <name>accltl::NewCheckDialog</name>
    <message>
        <source>&amp;Query:</source>
        <translation>&amp;Abfrage:</translation>
    </message>
    <message>
        <source>&amp;Method:</source>
        <translation>&amp;Methode:</translation>
    </message>
    <message>
        <source>&amp;Formula:</source>
        <translation>F&amp;ormel:</translation>
    </message>
    <message>
        <source>Can every answer of a query be found?</source>
        <translation>Lässt sich jede Antwort einer Abfrage finden?</translation>
    </message>
    <message>
        <source>Can a method lead to a new answer of a query?</source>
        <translation>Kann eine Methode zu einer neuen Antwort einer Abfrage führen?</translation>
    </message>
    <message>
        <source>Can a method ever be used?</source>
        <translation>Kann eine Methode jemals verwendet werden?</translation>
    </message>
    <message>
        <source>Can a row of a relation ever be seen?</source>
        <translation>Kann ein Tupel einer Relation jemals sichtbar werden?</translation>
    </message>
    <message>
        <source>&amp;Relation:</source>
        <translation>&amp;Relation:</translation>
    </message>
    <message>
        <source>Does a method always have to wait for another?</source>
        <translation>Muss eine Methode immer auf eine andere warten?</translation>
    </message>
    <message>
        <source>&amp;Waits for:</source>
        <translation>&amp;Wartet auf:</translation>
    </message>
    <message>
        <source>Is each answer of a query always an answer of another?</source>
        <translation>Ist jede Antwort einer Abfrage immer auch Antwort einer anderen?</translation>
    </message>
    <message>
        <source>&amp;Other query:</source>
        <translation>An&amp;dere Abfrage:</translation>
    </message>
    <message>
        <source>Does some path satisfy a formula?</source>
        <translation>Erfüllt irgendein Pfad eine Formel?</translation>
    </message>
    <message>
        <source>Does every path satisfy a formula?</source>
        <translation>Erfüllt jeder Pfad eine Formel?</translation>
    </message>
    <message>
        <source>Does an automaton accept some path?</source>
        <translation>Akzeptiert ein Automat irgendeinen Pfad?</translation>
    </message>
    <message>
        <source>A&amp;utomaton:</source>
        <translation>A&amp;utomat:</translation>
    </message>
    <message>
        <source>No &amp;guessing: bind only values that are known</source>
        <translation>&amp;Kein Raten: nur bekannte Werte binden</translation>
    </message>
    <message>
        <source>New Check</source>
        <translation>Neue Prüfung</translation>
    </message>
    <message>
        <source>Nothing in particular</source>
        <translation>Nichts Bestimmtes</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nein</translation>
    </message>
    <message>
        <source>Add Check</source>
        <translation>Prüfung hinzufügen</translation>
    </message>
    <message>
        <source>&amp;Ask:</source>
        <translation>&amp;Frage:</translation>
    </message>
    <message>
        <source>&amp;Expect:</source>
        <translation>&amp;Erwartung:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Name:</translation>
    </message>
    <message>
        <source>The text does not yet declare anything of this kind: %1.</source>
        <translation>Der Text deklariert noch nichts von dieser Art: %1.</translation>
    </message>
    <message>
        <source>A name starts with a letter, and goes on with letters, digits and underscores.</source>
        <translation>Ein Name beginnt mit einem Buchstaben; darauf folgen Buchstaben, Ziffern und Unterstriche.</translation>
    </message>
    <message>
        <source>The name %1 is already in use.</source>
        <translation>Der Name %1 ist bereits vergeben.</translation>
    </message>
</context>
<context>
    <name>accltl::Notices</name>
    <message>
        <source>Close</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>accltl::Offer</name>
    <message>
        <source>keyword</source>
        <translation>Schlüsselwort</translation>
    </message>
</context>
<context>
    <name>accltl::OutlineView</name>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>Working out the picture…</source>
        <translation>Das Bild wird berechnet&#xa0;…</translation>
    </message>
    <message>
        <source>Run the check again for another try.</source>
        <translation>Führen Sie die Prüfung erneut aus, um es noch einmal zu versuchen.</translation>
    </message>
</context>
<context>
    <name>accltl::Outlook</name>
    <message>
        <source>Looking ahead…</source>
        <translation>Vorausschau läuft&#xa0;…</translation>
    </message>
    <message>
        <source>Select a check that asks for a path, such as a sat or relevant check, to see whether it can be met from here.</source>
        <translation>Wählen Sie eine Prüfung, die nach einem Pfad fragt, etwa „sat“ oder „relevant“, um zu sehen, ob sie von hier aus erfüllbar ist.</translation>
    </message>
    <message>
        <source>Step %1 is forbidden by &lt;b&gt;%2&lt;/b&gt;. %3</source>
        <translation>Schritt %1 ist durch &lt;b&gt;%2&lt;/b&gt; verboten. %3</translation>
    </message>
    <message>
        <source>An internal error ended the search for a path from here for %1.</source>
        <translation>Ein interner Fehler hat die Suche nach einem Pfad ab hier für %1 beendet.</translation>
    </message>
    <message>
        <source>The search for a path from here for %1 was stopped.</source>
        <translation>Die Suche nach einem Pfad ab hier für %1 wurde gestoppt.</translation>
    </message>
    <message>
        <source>Memory ran out before a path from here for %1 was found or ruled out.</source>
        <translation>Der Speicher ging aus, bevor ein Pfad ab hier für %1 gefunden oder ausgeschlossen war.</translation>
    </message>
    <message>
        <source>Time ran out before a path from here for %1 was found or ruled out.</source>
        <translation>Die Zeit lief ab, bevor ein Pfad ab hier für %1 gefunden oder ausgeschlossen war.</translation>
    </message>
    <message>
        <source>No path from here is a counterexample to %1.</source>
        <translation>Kein Pfad ab hier ist ein Gegenbeispiel zu %1.</translation>
    </message>
    <message>
        <source>No path from here meets %1.</source>
        <translation>Kein Pfad ab hier erfüllt %1.</translation>
    </message>
    <message>
        <source>The path to here is a counterexample to %1.</source>
        <translation>Der Pfad bis hier ist ein Gegenbeispiel zu %1.</translation>
    </message>
    <message>
        <source>The path to here meets %1.</source>
        <translation>Der Pfad bis hier erfüllt %1.</translation>
    </message>
    <message>
        <source>A counterexample to %1 can still be reached from here.</source>
        <translation>Ein Gegenbeispiel zu %1 ist von hier aus noch erreichbar.</translation>
    </message>
    <message>
        <source>%1 can still be met from here.</source>
        <translation>%1 ist von hier aus noch erfüllbar.</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>Complete the path</source>
        <translation>Pfad ergänzen</translation>
    </message>
    <message>
        <source>Search again from this node</source>
        <translation>Von diesem Knoten aus erneut suchen</translation>
    </message>
    <message>
        <source>No further steps are known to lead to a witness</source>
        <translation>Es sind keine weiteren Schritte bekannt, die zu einem Zeugen führen</translation>
    </message>
    <message>
        <source>Add the steps that make this path a witness</source>
        <translation>Die Schritte anfügen, die diesen Pfad zum Zeugen machen</translation>
    </message>
</context>
<context>
    <name>accltl::Panes</name>
    <message>
        <source>Check tools</source>
        <translation>Prüfwerkzeuge</translation>
    </message>
    <message>
        <source>Views</source>
        <translation>Ansichten</translation>
    </message>
</context>
<context>
    <name>accltl::PictureOutlet</name>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>There is no picture to export.</source>
        <translation>Es gibt kein Bild zum Exportieren.</translation>
    </message>
    <message>
        <source>There is no picture to copy.</source>
        <translation>Es gibt kein Bild zum Kopieren.</translation>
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
        <translation>MB</translation>
    </message>
    <message>
        <source>Preferences</source>
        <translation>Einstellungen</translation>
    </message>
    <message>
        <source>Those of the system</source>
        <translation>Wie im System</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>A check that needs more than this ends as unknown. The others go on.</source>
        <translation>Eine Prüfung, die mehr braucht, endet mit „unbekannt“. Die anderen laufen weiter.</translation>
    </message>
    <message>
        <source>&amp;Time for each check:</source>
        <translation>&amp;Zeit je Prüfung:</translation>
    </message>
    <message>
        <source>&amp;Memory for each check:</source>
        <translation>&amp;Speicher je Prüfung:</translation>
    </message>
    <message>
        <source>Text &amp;size in all panes:</source>
        <translation>Schrift&amp;größe in allen Bereichen:</translation>
    </message>
    <message>
        <source>Co&amp;lours:</source>
        <translation>&amp;Farben:</translation>
    </message>
</context>
<context>
    <name>accltl::ProbeBar</name>
    <message>
        <source>Is it true here?</source>
        <translation>Gilt das hier?</translation>
    </message>
    <message>
        <source>A sentence, such as %1</source>
        <translation>Eine Aussage, etwa %1</translation>
    </message>
    <message>
        <source>True of the path from the start to here.</source>
        <translation>Wahr für den Pfad vom Anfang bis hier.</translation>
    </message>
    <message>
        <source>False of the path from the start to here.</source>
        <translation>Falsch für den Pfad vom Anfang bis hier.</translation>
    </message>
    <message>
        <source>True here.</source>
        <translation>Hier wahr.</translation>
    </message>
    <message>
        <source>False here.</source>
        <translation>Hier falsch.</translation>
    </message>
    <message>
        <source>Column %1, at %2: %3</source>
        <translation>Spalte %1, bei %2: %3</translation>
    </message>
</context>
<context>
    <name>accltl::ProblemsModel</name>
    <message>
        <source>Error</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Warnung</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
</context>
<context>
    <name>accltl::ProblemsPane</name>
    <message>
        <source>Problems</source>
        <translation>Probleme</translation>
    </message>
    <message>
        <source>No problems</source>
        <translation>Keine Probleme</translation>
    </message>
    <message>
        <source>Problems (%1)</source>
        <translation>Probleme (%1)</translation>
    </message>
</context>
<context>
    <name>accltl::Program</name>
    <message>
        <source>Edit a schema with access restrictions, and see its checks decided and drawn.</source>
        <translation>Ein Schema mit Zugriffsbeschränkungen bearbeiten und seine Prüfungen entscheiden und zeichnen lassen.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Diese Hilfe anzeigen.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Die Version anzeigen.</translation>
    </message>
    <message>
        <source>An .accltl file, or OpenAPI, SQL or PDQ files to import.</source>
        <translation>Eine .accltl-Datei oder zu importierende OpenAPI-, SQL- oder PDQ-Dateien.</translation>
    </message>
    <message>
        <source>There is no display to open a window on. `accltl check FILE` needs none.</source>
        <translation>Es gibt keine Anzeige, auf der sich ein Fenster öffnen ließe. `accltl check DATEI` braucht keine.</translation>
    </message>
</context>
<context>
    <name>accltl::RelevanceView</name>
    <message>
        <source>Filter methods</source>
        <translation>Methoden filtern</translation>
    </message>
    <message>
        <source>Filter queries</source>
        <translation>Abfragen filtern</translation>
    </message>
    <message>
        <source>Cells to look for</source>
        <translation>Gesuchte Zellen</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Relevant</source>
        <translation>Relevant</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Geändert</translation>
    </message>
    <message>
        <source>Unknown</source>
        <translation>Unbekannt</translation>
    </message>
    <message>
        <source>%1 of %2 decided…</source>
        <translation>%1 von %2 entschieden&#xa0;…</translation>
    </message>
    <message>
        <source>Stopped at %1 of %2</source>
        <translation>Gestoppt bei %1 von %2</translation>
    </message>
    <message>
        <source>%1 of %2 relevant</source>
        <translation>%1 von %2 relevant</translation>
    </message>
    <message>
        <source>%1 unknown</source>
        <translation>%1 unbekannt</translation>
    </message>
    <message>
        <source>%1 changed</source>
        <translation>%1 geändert</translation>
    </message>
    <message>
        <source>Stop</source>
        <translation>Stopp</translation>
    </message>
    <message>
        <source>Run again</source>
        <translation>Neu starten</translation>
    </message>
    <message>
        <source>Every cell is decided</source>
        <translation>Alle Zellen sind entschieden</translation>
    </message>
    <message>
        <source>The text has errors. Mend them to see which methods matter to which queries.</source>
        <translation>Der Text hat Fehler. Beheben Sie sie, um zu sehen, welche Methoden für welche Abfragen zählen.</translation>
    </message>
    <message>
        <source>This map shows which methods can lead to new answers of which queries. Declare at least one access and one query to see it.</source>
        <translation>Diese Karte zeigt, welche Methoden zu neuen Antworten welcher Abfragen führen können. Deklarieren Sie dafür mindestens einen Zugriff und eine Abfrage.</translation>
    </message>
    <message>
        <source>No cell passes the filter. Clear it to see the whole map.</source>
        <translation>Keine Zelle passt zum Filter. Leeren Sie ihn, um die ganze Karte zu sehen.</translation>
    </message>
    <message>
        <source>Show stages</source>
        <translation>Phasen zeigen</translation>
    </message>
    <message>
        <source>Show witness</source>
        <translation>Zeugen zeigen</translation>
    </message>
    <message>
        <source>Choose a cell that is decided</source>
        <translation>Wählen Sie eine entschiedene Zelle</translation>
    </message>
    <message>
        <source>✓ the method can lead to a new answer of the query, with no input guessed; –&amp;nbsp;it cannot; ?&amp;nbsp;unknown; ◥&amp;nbsp;changed by the last edit. Click a cell to see why.</source>
        <translation>✓ die Methode kann ohne Raten zu einer neuen Antwort der Abfrage führen; –&amp;nbsp;kann es nicht; ?&amp;nbsp;unbekannt; ◥&amp;nbsp;zuletzt geändert. Ein Klick zeigt den Grund.</translation>
    </message>
    <message>
        <source>For example: %1</source>
        <translation>Zum Beispiel: %1</translation>
    </message>
    <message>
        <source>Relevance</source>
        <translation>Relevanz</translation>
    </message>
</context>
<context>
    <name>accltl::RowsByStep</name>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>First step of each %1</source>
        <translation>Erster von je %1 Schritten</translation>
    </message>
    <message>
        <source>New rows</source>
        <translation>Neue Tupel</translation>
    </message>
    <message>
        <source>other relations</source>
        <translation>andere Relationen</translation>
    </message>
</context>
<context>
    <name>accltl::SchemaView</name>
    <message>
        <source>Schema</source>
        <translation>Schema</translation>
    </message>
    <message>
        <source>Details</source>
        <translation>Details</translation>
    </message>
    <message>
        <source>The schema is drawn once the errors in the text are mended.</source>
        <translation>Das Schema wird gezeichnet, sobald die Fehler im Text behoben sind.</translation>
    </message>
    <message>
        <source>There is no schema yet. Declare a relation and a way to look into it, such as:

relation Person(name, phone)
access lookup on Person(name)</source>
        <translation>Es gibt noch kein Schema. Deklarieren Sie eine Relation und einen Zugriff darauf, etwa:

relation Person(name, phone)
access lookup on Person(name)</translation>
    </message>
    <message>
        <source>A grounded path, which never guesses an input, can use every method.</source>
        <translation>Ein fundierter Pfad, der nie eine Eingabe errät, kann jede Methode verwenden.</translation>
    </message>
</context>
<context>
    <name>accltl::Session</name>
    <message>
        <source>The text has errors. Mend those listed under Problems, and its checks will run.</source>
        <translation>Der Text hat Fehler. Beheben Sie die unter „Probleme“ aufgeführten, dann laufen die Prüfungen.</translation>
    </message>
    <message>
        <source>There is no check yet. Choose New Check from the Check menu to ask a question about the schema.</source>
        <translation>Es gibt noch keine Prüfung. Wählen Sie „Neue Prüfung“ im Menü „Prüfung“, um eine Frage zum Schema zu stellen.</translation>
    </message>
    <message>
        <source>This check was stopped. Choose Run Check from the Check menu to start it again.</source>
        <translation>Diese Prüfung wurde gestoppt. Wählen Sie „Prüfen“ im Menü „Prüfung“, um sie neu zu starten.</translation>
    </message>
    <message>
        <source>This check is being decided…</source>
        <translation>Diese Prüfung wird gerade entschieden&#xa0;…</translation>
    </message>
</context>
<context>
    <name>accltl::StagesView</name>
    <message>
        <source>Stages</source>
        <translation>Phasen</translation>
    </message>
    <message>
        <source>Select another check to see its stages.</source>
        <translation>Wählen Sie eine andere Prüfung, um ihre Phasen zu sehen.</translation>
    </message>
    <message>
        <source>Blocked: %1</source>
        <translation>Blockiert: %1</translation>
    </message>
    <message>
        <source>Loop edges, taken any number of times</source>
        <translation>Schleifenkanten, beliebig oft durchlaufen</translation>
    </message>
    <message>
        <source>Crossing step, which ends the stage</source>
        <translation>Übergangsschritt, der die Phase beendet</translation>
    </message>
    <message>
        <source>Datalog rules: what the loop can reveal</source>
        <translation>Datalog-Regeln: was die Schleife aufdecken kann</translation>
    </message>
    <message>
        <source>Forbidden patterns: what it must not</source>
        <translation>Verbotene Muster: was sie nicht aufdecken darf</translation>
    </message>
</context>
<context>
    <name>accltl::StatisticsView</name>
    <message>
        <source>Rows by step</source>
        <translation>Tupel je Schritt</translation>
    </message>
    <message>
        <source>Time by phase</source>
        <translation>Zeit je Aufgabe</translation>
    </message>
    <message>
        <source>The search as it runs</source>
        <translation>Laufende Suche</translation>
    </message>
    <message>
        <source>The rows that each step of the witness of &lt;b&gt;%1&lt;/b&gt; reveals. Click a bar to go to its step, or double-click to see it.</source>
        <translation>Die Tupel, die jeder Schritt des Zeugen von &lt;b&gt;%1&lt;/b&gt; aufdeckt. Ein Klick auf einen Balken wählt seinen Schritt, ein Doppelklick zeigt ihn.</translation>
    </message>
    <message>
        <source>No check has finished yet. Its time will show here.</source>
        <translation>Noch ist keine Prüfung fertig. Ihre Zeit erscheint dann hier.</translation>
    </message>
    <message>
        <source>Where the time went. Click a bar to select its check.</source>
        <translation>Wofür die Zeit gebraucht wurde. Ein Klick auf einen Balken wählt seine Prüfung.</translation>
    </message>
    <message>
        <source>Where the time went in the slowest checks, %1 of %2. Click a bar to select its check.</source>
        <translation>Wofür die langsamsten Prüfungen (%1 von %2) ihre Zeit brauchten. Ein Klick auf einen Balken wählt seine Prüfung.</translation>
    </message>
    <message>
        <source>No search is running. When a check takes more than a moment, its work and its memory are drawn here as they grow.</source>
        <translation>Es läuft keine Suche. Dauert eine Prüfung länger als einen Moment, werden hier ihr Aufwand und ihr Speicher laufend gezeichnet.</translation>
    </message>
    <message>
        <source>Work, in millions of operations</source>
        <translation>Aufwand in Mio. Operationen</translation>
    </message>
    <message>
        <source>Memory, in megabytes</source>
        <translation>Speicher in Megabyte</translation>
    </message>
    <message>
        <source>Seconds</source>
        <translation>Sekunden</translation>
    </message>
    <message>
        <source>The search for &lt;b&gt;%1&lt;/b&gt; is running.</source>
        <translation>Die Suche für &lt;b&gt;%1&lt;/b&gt; läuft.</translation>
    </message>
    <message>
        <source>The search for &lt;b&gt;%1&lt;/b&gt; has ended.</source>
        <translation>Die Suche für &lt;b&gt;%1&lt;/b&gt; ist beendet.</translation>
    </message>
    <message>
        <source>Statistics</source>
        <translation>Statistik</translation>
    </message>
</context>
<context>
    <name>accltl::StatusLook</name>
    <message>
        <source>waiting</source>
        <translation>wartet</translation>
    </message>
    <message>
        <source>running</source>
        <translation>läuft</translation>
    </message>
    <message>
        <source>stopped</source>
        <translation>gestoppt</translation>
    </message>
    <message>
        <source>unknown</source>
        <translation>unbekannt</translation>
    </message>
    <message>
        <source>yes, expected no</source>
        <translation>ja statt nein</translation>
    </message>
    <message>
        <source>no, expected yes</source>
        <translation>nein statt ja</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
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
        <translation>… und %1 weitere</translation>
    </message>
    <message>
        <source>Step %1: %2</source>
        <translation>Schritt %1: %2</translation>
    </message>
    <message>
        <source>Before the first step</source>
        <translation>Vor dem ersten Schritt</translation>
    </message>
    <message>
        <source>The check is grounded: an input takes only a value that is known by then.</source>
        <translation>Die Prüfung ist fundiert („grounded“): Eine Eingabe nimmt nur Werte an, die bis dahin bekannt sind.</translation>
    </message>
    <message>
        <source>The check is not grounded: an input may be guessed.</source>
        <translation>Die Prüfung ist nicht fundiert (ohne „grounded“): Eingaben dürfen geraten werden.</translation>
    </message>
    <message>
        <source>No value is known from the start.</source>
        <translation>Kein Wert ist von Anfang an bekannt.</translation>
    </message>
    <message>
        <source>Known from the start:</source>
        <translation>Von Anfang an bekannt:</translation>
    </message>
    <message>
        <source>This is the access in question, and it gives the new answer %1.</source>
        <translation>Dies ist der fragliche Zugriff, und er ergibt die neue Antwort %1.</translation>
    </message>
    <message>
        <source>This is the access in question. It leads to the new answer %1 at &lt;a href=&apos;step:%2&apos;&gt;step %2&lt;/a&gt;.</source>
        <translation>Dies ist der fragliche Zugriff. Er führt in &lt;a href=&apos;step:%2&apos;&gt;Schritt %2&lt;/a&gt; zur neuen Antwort %1.</translation>
    </message>
    <message>
        <source>This gives the new answer %1. It could not have been made before the access at &lt;a href=&apos;step:%2&apos;&gt;step %2&lt;/a&gt;.</source>
        <translation>Dieser Schritt ergibt die neue Antwort %1. Vor dem Zugriff in &lt;a href=&apos;step:%2&apos;&gt;Schritt %2&lt;/a&gt; wäre er nicht möglich gewesen.</translation>
    </message>
    <message>
        <source>This could not have been made before the access at &lt;a href=&apos;step:%1&apos;&gt;step %1&lt;/a&gt;.</source>
        <translation>Vor dem Zugriff in &lt;a href=&apos;step:%1&apos;&gt;Schritt %1&lt;/a&gt; wäre dieser Schritt nicht möglich gewesen.</translation>
    </message>
    <message>
        <source>On this path %1 is answered while %2 lacks that answer.</source>
        <translation>Auf diesem Pfad ergibt sich die Antwort %1, die %2 nicht hat.</translation>
    </message>
    <message>
        <source>This path is a counterexample: the formula is false at its first step.</source>
        <translation>Dieser Pfad ist ein Gegenbeispiel: Die Formel ist in seinem ersten Schritt falsch.</translation>
    </message>
    <message>
        <source>%1 is known from the start.</source>
        <translation>%1 ist von Anfang an bekannt.</translation>
    </message>
    <message>
        <source>%1 is one of a fixed set of values.</source>
        <translation>%1 gehört zu einer festen Wertemenge.</translation>
    </message>
    <message>
        <source>%1 is a guess.</source>
        <translation>%1 ist geraten.</translation>
    </message>
    <message>
        <source>%1 came from &lt;a href=&apos;step:%2&apos;&gt;step %2&lt;/a&gt;, as %3.</source>
        <translation>%1 stammt aus &lt;a href=&apos;step:%2&apos;&gt;Schritt %2&lt;/a&gt;, als %3.</translation>
    </message>
    <message>
        <source>It returns no rows.</source>
        <translation>Er liefert keine Tupel.</translation>
    </message>
    <message>
        <source>new</source>
        <translation>neu</translation>
    </message>
    <message>
        <source>The response is too large to show in full: save the witness to see it.</source>
        <translation>Die Rückgabe ist zu groß, um sie ganz zu zeigen: Speichern Sie den Zeugen, um sie zu sehen.</translation>
    </message>
    <message>
        <source>The &lt;a href=&apos;automaton:&apos;&gt;automaton&lt;/a&gt; is in the accepting state %1.</source>
        <translation>Der &lt;a href=&apos;automaton:&apos;&gt;Automat&lt;/a&gt; ist im akzeptierenden Zustand %1.</translation>
    </message>
    <message>
        <source>The &lt;a href=&apos;automaton:&apos;&gt;automaton&lt;/a&gt; is in the state %1.</source>
        <translation>Der &lt;a href=&apos;automaton:&apos;&gt;Automat&lt;/a&gt; ist im Zustand %1.</translation>
    </message>
    <message>
        <source>Further steps have to meet:</source>
        <translation>Weitere Schritte müssen erfüllen:</translation>
    </message>
</context>
<context>
    <name>accltl::Stepper</name>
    <message>
        <source>Go to the start</source>
        <translation>Zum Anfang</translation>
    </message>
    <message>
        <source>Previous step</source>
        <translation>Vorheriger Schritt</translation>
    </message>
    <message>
        <source>Next step</source>
        <translation>Nächster Schritt</translation>
    </message>
    <message>
        <source>Go to the end</source>
        <translation>Zum Ende</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Schritt</translation>
    </message>
    <message>
        <source>%1 (%2)</source>
        <translation>%1 (%2)</translation>
    </message>
    <message>
        <source>Step %1 of %2</source>
        <translation>Schritt %1 von %2</translation>
    </message>
    <message>
        <source>No steps</source>
        <translation>Keine Schritte</translation>
    </message>
</context>
<context>
    <name>accltl::Symbol</name>
    <message>
        <source>type</source>
        <translation>Typ</translation>
    </message>
    <message>
        <source>relation</source>
        <translation>Relation</translation>
    </message>
    <message>
        <source>method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>query</source>
        <translation>Abfrage</translation>
    </message>
    <message>
        <source>formula</source>
        <translation>Formel</translation>
    </message>
    <message>
        <source>automaton</source>
        <translation>Automat</translation>
    </message>
    <message>
        <source>constraint</source>
        <translation>Bedingung</translation>
    </message>
    <message>
        <source>dependency</source>
        <translation>Abhängigkeit</translation>
    </message>
    <message>
        <source>check</source>
        <translation>Prüfung</translation>
    </message>
</context>
<context>
    <name>accltl::TimeByPhase</name>
    <message>
        <source>Milliseconds</source>
        <translation>Millisekunden</translation>
    </message>
    <message>
        <source>whole check</source>
        <translation>ganze Prüfung</translation>
    </message>
    <message>
        <source>other phases</source>
        <translation>andere Aufgaben</translation>
    </message>
</context>
<context>
    <name>accltl::TruthModel</name>
    <message>
        <source>True at step %1: %2</source>
        <translation>Wahr in Schritt %1: %2</translation>
    </message>
    <message>
        <source>False at step %1: %2</source>
        <translation>Falsch in Schritt %1: %2</translation>
    </message>
</context>
<context>
    <name>accltl::TruthTable</name>
    <message>
        <source>Truth of each part of the check at each step</source>
        <translation>Wahrheitswert jedes Teils der Prüfung in jedem Schritt</translation>
    </message>
</context>
<context>
    <name>accltl::ValueModel</name>
    <message>
        <source>“%1” is not one of the values that %2 can have.</source>
        <translation>„%1“ gehört nicht zu den Werten, die %2 haben kann.</translation>
    </message>
    <message>
        <source>“%1” is not a whole number, which %2 has to be.</source>
        <translation>„%1“ ist keine ganze Zahl, wie %2 sie verlangt.</translation>
    </message>
</context>
<context>
    <name>accltl::WitnessAdvice</name>
    <message>
        <source>No witness has been found, and none has been ruled out. Run the check again with more time, or try steps by hand in Explore.</source>
        <translation>Es wurde weder ein Zeuge gefunden noch einer ausgeschlossen. Führen Sie die Prüfung mit mehr Zeit erneut aus, oder probieren Sie unter „Erkunden“ Schritte von Hand.</translation>
    </message>
    <message>
        <source>An answerable check is about every database at once, so no one path is its witness. Try the accesses by hand in Explore, or see in Schema which method can feed which.</source>
        <translation>Eine „answerable“-Prüfung betrifft alle Datenbanken zugleich, daher ist kein einzelner Pfad ihr Zeuge. Probieren Sie die Zugriffe unter „Erkunden“ von Hand, oder sehen Sie unter „Schema“, welche Methode welche versorgen kann.</translation>
    </message>
    <message>
        <source>No tree of steps has this property, so there is none to show. Try steps by hand in Explore.</source>
        <translation>Kein Baum von Schritten hat diese Eigenschaft, also gibt es keinen zu zeigen. Probieren Sie unter „Erkunden“ Schritte von Hand.</translation>
    </message>
    <message>
        <source>The check holds on every path, so there is no counterexample to show. To see what that rests on, look at Stages, or lift a constraint by adding “without” and its name to the check.</source>
        <translation>Die Prüfung gilt auf jedem Pfad, also gibt es kein Gegenbeispiel zu zeigen. Worauf das beruht, sehen Sie unter „Phasen“ oder indem Sie eine Bedingung aufheben: Ergänzen Sie die Prüfung um „without“ und deren Namen.</translation>
    </message>
    <message>
        <source>No path has this property, so there is none to show. Stages tells what blocks the way, and Explore lets you try steps by hand.</source>
        <translation>Kein Pfad hat diese Eigenschaft, also gibt es keinen zu zeigen. „Phasen“ zeigt, was den Weg versperrt, und unter „Erkunden“ können Sie Schritte von Hand probieren.</translation>
    </message>
</context>
<context>
    <name>accltl::WitnessCommands</name>
    <message>
        <source>Another</source>
        <translation>Weiterer</translation>
    </message>
    <message>
        <source>Save…</source>
        <translation>Speichern&#xa0;…</translation>
    </message>
    <message>
        <source>This needs a path, and the witness is a tree</source>
        <translation>Dies braucht einen Pfad, aber der Zeuge ist ein Baum</translation>
    </message>
    <message>
        <source>There is no witness</source>
        <translation>Es gibt keinen Zeugen</translation>
    </message>
    <message>
        <source>Save the witness as JSON</source>
        <translation>Den Zeugen als JSON speichern</translation>
    </message>
    <message>
        <source>Looking for another witness…</source>
        <translation>Suche nach einem weiteren Zeugen&#xa0;…</translation>
    </message>
    <message>
        <source>Find a witness with other methods or another shape</source>
        <translation>Einen Zeugen mit anderen Methoden oder anderer Form suchen</translation>
    </message>
    <message>
        <source>No witness with other methods or another shape was found.</source>
        <translation>Es wurde kein Zeuge mit anderen Methoden oder anderer Form gefunden.</translation>
    </message>
    <message>
        <source>No further witness was found, so this is the first one again.</source>
        <translation>Es wurde kein weiterer Zeuge gefunden, daher ist dies wieder der erste.</translation>
    </message>
    <message>
        <source>Save Witness</source>
        <translation>Zeugen speichern</translation>
    </message>
    <message>
        <source>JSON files (*.json)</source>
        <translation>JSON-Dateien (*.json)</translation>
    </message>
    <message>
        <source>There is no witness to save.</source>
        <translation>Es gibt keinen Zeugen zum Speichern.</translation>
    </message>
    <message>
        <source>Saved the witness as %1.</source>
        <translation>Der Zeuge wurde als %1 gespeichert.</translation>
    </message>
    <message>
        <source>Could not save the witness as %1: %2</source>
        <translation>Der Zeuge konnte nicht als %1 gespeichert werden: %2</translation>
    </message>
</context>
<context>
    <name>accltl::WitnessView</name>
    <message>
        <source>Only new rows</source>
        <translation>Nur Neues</translation>
    </message>
    <message>
        <source>Explore from here</source>
        <translation>Ab hier erkunden</translation>
    </message>
    <message>
        <source>Try other steps by hand, starting from this one</source>
        <translation>Von diesem Schritt aus andere Schritte von Hand probieren</translation>
    </message>
    <message>
        <source>This step</source>
        <translation>Dieser Schritt</translation>
    </message>
    <message>
        <source>What holds when</source>
        <translation>Was wann gilt</translation>
    </message>
    <message>
        <source>There is no witness</source>
        <translation>Es gibt keinen Zeugen</translation>
    </message>
    <message>
        <source>Hide the rows that were known before each step</source>
        <translation>Die Tupel ausblenden, die vor dem jeweiligen Schritt bekannt waren</translation>
    </message>
    <message>
        <source>Witness</source>
        <translation>Zeuge</translation>
    </message>
</context>
</TS>
