-- PostgreSQL database dump
\restrict abc
SET standard_conforming_strings = on;
CREATE TYPE public.mood AS ENUM ('sad', 'it''s fine');
CREATE FUNCTION public.f() RETURNS void AS $body$ CREATE TABLE hidden (a int); $$ $body$ LANGUAGE sql;
CREATE FUNCTION public.g() RETURNS int BEGIN ATOMIC SELECT CASE WHEN true THEN 1 END; END;
DO $$ BEGIN PERFORM 1; END $$;
CREATE TABLE public.users (id bigint NOT NULL, key character varying(9) DEFAULT 'C:\', tags text[] DEFAULT ARRAY['a', 'b'],
    mood public.mood, fulltext tsvector);
CREATE TABLE public."Posts" (id integer, author bigint NOT NULL);
ALTER TABLE public.users_id_seq OWNER TO me;
COPY public.users (id, key) FROM stdin;
1	it's; CREATE TABLE (
\.
ALTER TABLE ONLY public.users ADD CONSTRAINT users_pkey PRIMARY KEY (id);
CREATE INDEX by_author ON public."Posts" USING btree (author DESC NULLS LAST);
CREATE UNIQUE INDEX lowered ON public.users (lower(key));
CREATE UNIQUE INDEX some ON public.users (key) WHERE id > 0;
ALTER TABLE ONLY public."Posts" ADD CONSTRAINT wrote FOREIGN KEY (author) REFERENCES public.users(id) ON DELETE CASCADE;
-- PostgreSQL database dump complete
