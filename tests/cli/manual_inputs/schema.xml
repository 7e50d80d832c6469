<schema>
  <relations>
    <relation name="Pet">
      <attribute name="id"/>
      <attribute name="name"/>
      <access-method name="listPets"/>
    </relation>
  </relations>
</schema>
