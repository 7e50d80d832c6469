CREATE TABLE owner (id integer PRIMARY KEY, email text);
CREATE TABLE pet (id integer PRIMARY KEY, owner_id integer NOT NULL REFERENCES owner (id), name text);
