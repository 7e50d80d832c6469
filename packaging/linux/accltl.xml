<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="text/x-accltl">
    <comment>AccLTL schema and checks</comment>
    <comment xml:lang="de">AccLTL-Schema und Prüfungen</comment>
    <comment xml:lang="fr">schéma et vérifications AccLTL</comment>
    <sub-class-of type="text/plain"/>
    <icon name="accltl-workbench"/>
    <glob pattern="*.accltl"/>
  </mime-type>
</mime-info>
