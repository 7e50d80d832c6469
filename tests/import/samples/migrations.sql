CREATE TABLE a (id int PRIMARY KEY, old text UNIQUE, n int);
CREATE TABLE a (id int PRIMARY KEY, old text UNIQUE, n int);
CREATE TABLE b (ref int REFERENCES a (id)); CREATE TABLE gone (x int); CREATE INDEX i ON a (n);
ALTER TABLE a RENAME TO c; ALTER TABLE c DROP COLUMN old, ADD COLUMN fresh boolean, ALTER n TYPE text;
ALTER TABLE c RENAME COLUMN id TO number; DROP INDEX i; DROP TABLE gone;
