<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.accltl.Workbench</id>
  <name>AccLTL Workbench</name>
  <summary>Decide what can be learnt through forms, APIs and indexes</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <description>
    <p>
      Data often sits behind interfaces that answer only when certain fields are filled in. Type such a schema, or
      import it from OpenAPI, SQL or PDQ, and ask whether a query can be answered, whether an access is relevant to it,
      and what a restriction changes.
    </p>
    <p>Each verdict is proved, and comes with a path to step through or with the reason why there is none.</p>
  </description>
  <launchable type="desktop-id">accltl-workbench.desktop</launchable>
  <provides>
    <binary>accltl</binary>
    <binary>accltl-workbench</binary>
    <mediatype>text/x-accltl</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
</component>
