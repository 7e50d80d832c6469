CREATE INDEX owner_email ON owner (email);
CREATE INDEX pet_owner ON pet (owner_id);
