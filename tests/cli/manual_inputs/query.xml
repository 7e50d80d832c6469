<query>
  <body><atom name="Pet"><variable name="id"/><variable name="name"/></atom></body>
  <head name="Names"><variable name="name"/></head>
</query>
