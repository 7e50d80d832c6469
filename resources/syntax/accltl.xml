<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE language>
<!-- The workbench and Kate share this definition. A test keeps its lists equal to the lexer's. -->
<language name="AccLTL" section="Scientific" version="1" kateversion="5.62" extensions="*.accltl"
          mimetype="text/x-accltl" indenter="normal">
  <highlighting>
    <list name="reserved">
      <item>exists</item> <item>and</item> <item>or</item> <item>not</item> <item>true</item> <item>false</item>
    </list>
    <list name="declarations">
      <item>type</item> <item>enum</item> <item>relation</item> <item>access</item> <item>idempotent</item>
      <item>exact</item> <item>known</item> <item>query</item> <item>formula</item> <item>automaton</item>
      <item>constraint</item> <item>dependency</item> <item>check</item>
    </list>
    <list name="constraints">
      <item>disjoint</item> <item>key</item> <item>fd</item> <item>order</item> <item>flow</item>
    </list>
    <list name="checks">
      <item>sat</item> <item>valid</item> <item>nonempty</item> <item>contained</item> <item>relevant</item>
      <item>answerable</item> <item>possible</item>
    </list>
    <list name="clauses">
      <item>on</item> <item>initial</item> <item>accepting</item> <item>when</item> <item>before</item>
      <item>from</item> <item>in</item> <item>to</item> <item>grounded</item> <item>without</item>
      <item>expect</item> <item>yes</item> <item>no</item>
    </list>
    <list name="temporal">
      <item>X</item> <item>WX</item> <item>F</item> <item>G</item> <item>U</item> <item>R</item> <item>W</item>
      <item>EX</item> <item>AX</item>
    </list>
    <list name="types">
      <item>string</item> <item>int</item> <item>bool</item>
    </list>
    <contexts>
      <context name="Normal" attribute="Normal" lineEndContext="#stay">
        <DetectSpaces/>
        <Detect2Chars char="/" char1="/" attribute="Comment" context="Line comment"/>
        <Detect2Chars char="/" char1="*" attribute="Comment" context="Block comment" beginRegion="comment"/>
        <DetectChar char="&quot;" attribute="String" context="String"/>
        <AnyChar String="“”„" attribute="String" context="Curly string"/>
        <DetectChar char="{" attribute="Normal" beginRegion="automaton"/>
        <DetectChar char="}" attribute="Normal" endRegion="automaton"/>
        <!-- Few words are reserved: these are a column, a declared name or a relation, whatever they are called. -->
        <RegExpr String="[\p{L}_][\p{L}\p{M}\p{N}_#']*(?=:)|(?&lt;=\.)\p{Ll}+\b(?![_(])|[URW](?=[(.])" attribute="Normal"/>
        <keyword String="reserved" attribute="Keyword"/>
        <keyword String="declarations" attribute="Declaration"/>
        <keyword String="constraints" attribute="Keyword"/>
        <keyword String="checks" attribute="Keyword"/>
        <keyword String="clauses" attribute="Keyword"/>
        <keyword String="temporal" attribute="Temporal"/>
        <keyword String="types" attribute="Type"/>
        <RegExpr String="IsBind_[\p{L}\p{M}\p{N}_#']+|[\p{L}\p{M}\p{N}_#']+_(?:pre|post)(?![\p{L}\p{M}\p{N}_#'])" attribute="Atom"/>
        <RegExpr String="[\p{L}_][\p{L}\p{M}\p{N}_#']*" attribute="Normal"/>
        <RegExpr String="-?[0-9]+" attribute="Number"/>
        <AnyChar String="!&amp;|=&lt;&gt;-¬∧∨→↔≠∃" attribute="Operator"/>
      </context>
      <context name="String" attribute="String" lineEndContext="#pop">
        <RegExpr String="\\." attribute="String"/>
        <DetectChar char="&quot;" attribute="String" context="#pop"/>
      </context>
      <context name="Curly string" attribute="String" lineEndContext="#pop">
        <RegExpr String="\\." attribute="String"/>
        <AnyChar String="“”&quot;" attribute="String" context="#pop"/>
      </context>
      <context name="Line comment" attribute="Comment" lineEndContext="#pop"/>
      <context name="Block comment" attribute="Comment" lineEndContext="#stay">
        <Detect2Chars char="*" char1="/" attribute="Comment" context="#pop" endRegion="comment"/>
      </context>
    </contexts>
    <itemDatas>
      <itemData name="Normal" defStyleNum="dsNormal" spellChecking="false"/>
      <itemData name="Declaration" defStyleNum="dsKeyword" spellChecking="false"/>
      <itemData name="Keyword" defStyleNum="dsAttribute" spellChecking="false"/>
      <itemData name="Temporal" defStyleNum="dsBuiltIn" spellChecking="false"/>
      <itemData name="Type" defStyleNum="dsDataType" spellChecking="false"/>
      <itemData name="Atom" defStyleNum="dsFunction" spellChecking="false"/>
      <itemData name="Operator" defStyleNum="dsOperator" spellChecking="false"/>
      <itemData name="Number" defStyleNum="dsDecVal" spellChecking="false"/>
      <itemData name="String" defStyleNum="dsString" spellChecking="false"/>
      <itemData name="Comment" defStyleNum="dsComment"/>
    </itemDatas>
  </highlighting>
  <general>
    <comments>
      <comment name="singleLine" start="//"/>
      <comment name="multiLine" start="/*" end="*/" region="comment"/>
    </comments>
    <keywords casesensitive="1" additionalDeliminator="&quot;¬∧∨→↔≠∃&#160;"/>
  </general>
</language>
