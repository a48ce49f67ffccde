--
-- PostgreSQL database dump
--

\restrict 7e9kaQ9QvAU0q9W2pxZVxel7AvZQ46tbTLXYesCpou38RwcGgZVQFPYo4VqRt1D

-- Dumped from database version 16.15
-- Dumped by pg_dump version 16.15

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: idm; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA idm;


--
-- Name: audit_refuse(); Type: FUNCTION; Schema: idm; Owner: -
--

CREATE FUNCTION idm.audit_refuse() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'audit entries cannot be changed or deleted' USING ERRCODE = 'integrity_constraint_violation'; END $$;


--
-- Name: audit_refuse_unarchived(); Type: FUNCTION; Schema: idm; Owner: -
--

CREATE FUNCTION idm.audit_refuse_unarchived() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN
            IF (SELECT max(sequence) FROM removed) > coalesce((
                SELECT entity_id::bigint FROM idm.audit_logs WHERE event = 'AUDIT_ARCHIVE'
                ORDER BY sequence DESC LIMIT 1), 0)
            THEN RAISE EXCEPTION 'audit entries cannot be changed or deleted' USING ERRCODE = 'integrity_constraint_violation'; END IF;
            RETURN NULL;
        END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: audit_logs; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.audit_logs (
    sequence bigint NOT NULL,
    event text NOT NULL COLLATE pg_catalog."C",
    tenant_id uuid,
    actor_id text COLLATE pg_catalog."C",
    subject_id uuid,
    entity_type text COLLATE pg_catalog."C",
    entity_id text COLLATE pg_catalog."C",
    details jsonb NOT NULL,
    trace_id text COLLATE pg_catalog."C",
    occurred_at timestamp with time zone NOT NULL,
    recorded_at timestamp with time zone NOT NULL,
    actor_identifier text COLLATE pg_catalog."C",
    ip_address inet,
    user_agent text,
    actor_salt text,
    actor_tombstone text,
    personal_details jsonb,
    login_digest text COLLATE pg_catalog."C",
    subject_salt text,
    subject_tombstone text,
    hash text NOT NULL,
    mac text NOT NULL
);


--
-- Name: idm_api_keys; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_api_keys (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    name text NOT NULL,
    secret_digest text NOT NULL COLLATE pg_catalog."C",
    scopes json,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone,
    last_used_at timestamp with time zone
);


--
-- Name: idm_attempts; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_attempts (
    id uuid NOT NULL,
    counter text NOT NULL COLLATE pg_catalog."C",
    expires_at timestamp with time zone NOT NULL,
    pending_until timestamp with time zone
);


--
-- Name: idm_changes; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_changes (
    revision bigint NOT NULL,
    stamp text NOT NULL,
    subjects text NOT NULL
);


--
-- Name: idm_grants; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_grants (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    role_id uuid,
    permission text COLLATE pg_catalog."C",
    branch_id text COLLATE pg_catalog."C",
    resource_type text COLLATE pg_catalog."C",
    resource_id text COLLATE pg_catalog."C",
    expires_at timestamp with time zone
);


--
-- Name: idm_identities; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_identities (
    provider character varying(255) NOT NULL COLLATE pg_catalog."C",
    subject character varying(255) NOT NULL COLLATE pg_catalog."C",
    user_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    email text COLLATE pg_catalog."C",
    email_verified boolean NOT NULL,
    last_used_at timestamp with time zone,
    sealed_tokens bytea
);


--
-- Name: idm_legal_holds; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_legal_holds (
    id uuid NOT NULL,
    reason text NOT NULL,
    created_at timestamp with time zone NOT NULL,
    tenant_id uuid,
    user_id uuid,
    period_start timestamp with time zone,
    period_end timestamp with time zone
);


--
-- Name: idm_links; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_links (
    digest character varying(64) NOT NULL COLLATE pg_catalog."C",
    user_id uuid NOT NULL,
    purpose character varying(32) NOT NULL COLLATE pg_catalog."C",
    login_version integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: idm_login_names; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_login_names (
    key text NOT NULL COLLATE pg_catalog."C",
    user_id uuid NOT NULL
);


--
-- Name: idm_mail_queue; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_mail_queue (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    kind character varying(32) NOT NULL COLLATE pg_catalog."C",
    sealed bytea NOT NULL,
    needs_delivery boolean NOT NULL,
    due_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    attempts integer NOT NULL
);


--
-- Name: idm_permissions; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_permissions (
    key text NOT NULL COLLATE pg_catalog."C",
    description text,
    system boolean NOT NULL,
    declared text
);


--
-- Name: idm_refresh_tokens; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_refresh_tokens (
    digest text NOT NULL COLLATE pg_catalog."C",
    session_id uuid NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    used_at timestamp with time zone
);


--
-- Name: idm_roles; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_roles (
    id uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    tenant_id uuid,
    name text NOT NULL,
    description text,
    permissions json NOT NULL,
    system boolean NOT NULL,
    max_holders integer,
    declared json
);


--
-- Name: idm_root_key; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_root_key (
    id integer NOT NULL,
    wrapped bytea NOT NULL
);


--
-- Name: idm_schema_version; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_schema_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: idm_second_factors; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_second_factors (
    user_id uuid NOT NULL,
    sealed_seed bytea NOT NULL,
    confirmed_at timestamp with time zone,
    last_step bigint NOT NULL,
    recovery_digests json NOT NULL
);


--
-- Name: idm_sessions; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_sessions (
    id uuid NOT NULL,
    user_id uuid NOT NULL,
    kind text NOT NULL COLLATE pg_catalog."C",
    secret_digest text COLLATE pg_catalog."C",
    created_at timestamp with time zone NOT NULL,
    last_used_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone NOT NULL,
    idle_seconds integer NOT NULL,
    revoked_at timestamp with time zone,
    ip_address text,
    user_agent text,
    name text
);


--
-- Name: idm_signing_keys; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_signing_keys (
    kid text NOT NULL COLLATE pg_catalog."C",
    sealed_private_key bytea NOT NULL,
    created_at timestamp with time zone NOT NULL,
    expires_at timestamp with time zone
);


--
-- Name: idm_tenants; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_tenants (
    id uuid NOT NULL,
    key text NOT NULL COLLATE pg_catalog."C",
    name text NOT NULL,
    contact_email text,
    contact_phone text,
    custom_fields json NOT NULL,
    allowed_email_pattern text,
    role_limits json NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: idm_users; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_users (
    id uuid NOT NULL,
    tenant_id uuid NOT NULL,
    created_at timestamp with time zone NOT NULL,
    deleted_at timestamp with time zone,
    status text NOT NULL COLLATE pg_catalog."C",
    superadmin boolean NOT NULL,
    branch_id text COLLATE pg_catalog."C",
    search text NOT NULL COLLATE pg_catalog."C",
    username text,
    email text,
    email_verified boolean NOT NULL,
    email_self_entered boolean NOT NULL,
    phone text,
    display_name text,
    first_name text,
    middle_name text,
    last_name text,
    language text NOT NULL,
    password_hash text,
    custom_fields json NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    last_login timestamp with time zone,
    erased_at timestamp with time zone,
    token_version integer NOT NULL,
    login_version integer NOT NULL,
    username_folded text NOT NULL COLLATE pg_catalog."C",
    email_folded text NOT NULL COLLATE pg_catalog."C",
    display_name_folded text NOT NULL COLLATE pg_catalog."C",
    first_name_folded text NOT NULL COLLATE pg_catalog."C",
    last_name_folded text NOT NULL COLLATE pg_catalog."C"
);


--
-- Data for Name: audit_logs; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.audit_logs (sequence, event, tenant_id, actor_id, subject_id, entity_type, entity_id, details, trace_id, occurred_at, recorded_at, actor_identifier, ip_address, user_agent, actor_salt, actor_tombstone, personal_details, login_digest, subject_salt, subject_tombstone, hash, mac) FROM stdin;
1	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	USER_READ	{"key": "USER_READ", "system": true, "description": "See users and what they hold"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	6501c382b39dd1687a6cb302e5c63a41	\N	\N	\N	\N	\N	443c5ce84941ec190dc209e708a80a6208b67f9f25a2cdc9d567c0525f059083	2519d9045a1776c11e18a4ddca35e88b8eed38de04a97d8b8cae505dbb7fcd3e
2	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	USER_MANAGE	{"key": "USER_MANAGE", "system": true, "description": "Create, edit, lock and delete users"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	6abb10e0e6879dcec059744105484444	\N	\N	\N	\N	\N	80cd2994ddb658513a3cf0d298569f5e66573abd885d6d238ec8ecc2726974c7	1020ac0028e63b00836ccf2fbf21fd22fc56cf8dacfcdde6559e6eb836fc4be8
3	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ROLE_READ	{"key": "ROLE_READ", "system": true, "description": "See roles and permissions"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	95b38447c2f677a21147ee6e95b8722d	\N	\N	\N	\N	\N	f5e5429341782c5f1361098cdd2516866adbc72aa232b751a60da0909a4ec79b	6391d147825e336a08f19532bbc9bd255e85413bd6dad8afeaa3442b80ed0dcb
4	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ROLE_MANAGE	{"key": "ROLE_MANAGE", "system": true, "description": "Create, edit and delete roles"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	75548db1b0ec739d82696397ff8f644b	\N	\N	\N	\N	\N	3038dc535067d82133a274d0c7f4e1b4295d3f7924d3cc640e75746fc3218267	fdfb5749e986e67da9085a34f0ef18becd079187d79dbdf62cdd21670f0b7697
5	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ROLE_ASSIGN	{"key": "ROLE_ASSIGN", "system": true, "description": "Give and take roles and permissions"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	37f3c67bd8678eba585f069e6d2fe2a5	\N	\N	\N	\N	\N	9e1a6201a4170f70539b9a44f3caaa53792747514d86e307ae5577399f311d04	635434f06b12ea9ea121b2de9ac8895552979559b5312bbaa8ddcc781db36c6e
6	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	AUDIT_READ	{"key": "AUDIT_READ", "system": true, "description": "Read the audit trail"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	5d0eab3f60a4d2594e1242addc9bde0c	\N	\N	\N	\N	\N	29e97d248dda4db4ed5ad2809bd8cdb21a2bf350eeb843b9f83e044be965cea4	f43778df53964a475b1147cf2f05abdea5444dc1fe5a1e407dd5777d06d83fe6
7	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	AUDIT_WRITE	{"key": "AUDIT_WRITE", "system": true, "description": "Add events to the audit trail"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	4fc5c767c4c33c75e3bf8023f98809a8	\N	\N	\N	\N	\N	d0d36f7a5a88b1edec36fce8f24a999eb3e8fec88befbfa32ae0b6aeafee0e7a	78137a369f526b59a14014fb27611dac196d29c15d5d21b25b5d7e31e533c9a1
8	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	TENANT_MANAGE	{"key": "TENANT_MANAGE", "system": true, "description": "Edit the tenant's settings"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	371fff22f964dd2148f1dae2adaf5f51	\N	\N	\N	\N	\N	36e20ebcc4ad5f2867553b83ed365eeb81ddd8f28fe792b3c322dbb0327f3911	8c59186ede02535e7845ead238fbf81dda1710ba83bf473f34bd4a28cc7acbe2
9	SIGNING_KEY_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	signing-key	906e8fb7e817706caef4fb71	{}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	14bacc002c9c4770eb69bc43a4553dca	\N	\N	\N	\N	\N	e92c96e4dbd3aadedb8689fc42b6aec86541d091ecd904502fac231a61bbd990	41e2b6c8bc599b85077503203ab2a2263a37ce42d42f403806e75535d089c24e
10	TENANT_CREATE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	\N	tenant	c52e0849-7e6b-4004-852f-824fd8c5f04f	{"key": "default", "name": "Default", "roleLimits": {}, "contactEmail": null, "contactPhone": null, "customFields": {}, "allowedEmailPattern": null}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	70e7495b7d9d8f0054e17624adbc3cb6	\N	\N	\N	\N	\N	f0a2b84c0d5add18596ce388df19017a8fcf133742cd2e012ef10f4c37e82fab	5406ea32183238ab74536e8fac42690d234f8c673a0404a269837b059136607a
11	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	ADMIN	{"key": "ADMIN", "name": "Administrator", "system": true, "maxHolders": null, "description": "Every permission within the holder's tenant", "permissions": []}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	887b16f112de70e5efe05c80a8eabeab	\N	\N	\N	\N	\N	4778b9336d19ed1df50e17f72d95629aee5750fef385ee780a9adc24ea8c310f	6652a170d23af4107e8af9c8ab2b1e4bfae39d7bcbdb4a314be995b1dc62c376
12	USER_CREATE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	4e745e16-9b7d-44fc-bbf2-9c0f14a68d69	user	4e745e16-9b7d-44fc-bbf2-9c0f14a68d69	{"status": "ACTIVE", "granted": [{"role": "ADMIN"}], "language": "en", "superadmin": true}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	4002288a20adf22137e6fec58c7f3e09	\N	{"username": "admin"}	\N	fe93a6b3d41566bc18f06db33f12b7c5	\N	e1507920414369efe9143f457581dabffd1b76006408592cad1232a21b36e0de	04a22814ede750c6a6c1a51bc4832b5dcb716e1e67d9809dc72befd50b8eb6b2
13	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	RECIPE_READ	{"key": "RECIPE_READ", "system": true, "description": "See recipes"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	f6c05f4c764a08b979081edd5344d321	\N	\N	\N	\N	\N	1114fcda73a01b27ba3302048f21ed019eef59c6eb1dade25e6e3704b9de86db	8a55fdda6029e4753fc4fce1a6332c4c01dddcb690925363c277cdb0542c0d96
14	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	RECIPE_WRITE	{"key": "RECIPE_WRITE", "system": true, "description": "Create and edit recipes"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	58e0dc8cc9973dbf2068cbdc57e25a63	\N	\N	\N	\N	\N	35b3aaaea2fd4d09f7be124a393fe0f2de55f70406ee3257a1a580a3452e6417	163eb2090412b6f6895de76b0c7d7542c6675870a905c65fe6c676745a58e2c3
15	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	RECIPE_DELETE	{"key": "RECIPE_DELETE", "system": true, "description": "Delete recipes"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	4a0f653e608d66eb45ab660d91d78a8b	\N	\N	\N	\N	\N	717165b478c696e349019cd69a49c8734bbe7cdd43b4eb7f69f51cc08f189c18	6da326c31f97de7905acd5ab65f3c6b168ab1891b1b2b340bcbd7e05222297d3
16	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	BATCH_READ	{"key": "BATCH_READ", "system": true, "description": "See production batches"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	5428c7f66fb0014714aa624458c5bd4e	\N	\N	\N	\N	\N	8e447fae99fb006636f0e5f98352888b0dd715fccf1d5e1ce027cbd8611546f5	93232e3f27023b2c49e23a5a38e64cd237af6e300bdd9324ae5394934f7783c3
17	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	BATCH_WRITE	{"key": "BATCH_WRITE", "system": true, "description": "Create and edit production batches"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	5a36e176e61e765294906030b391f9bf	\N	\N	\N	\N	\N	d65ad0e7c98443d1570185fbea4272be1599a314ef0067b9fec04501c5b72321	7ed30029d34e545f025a28158c64125f835c1f84c7629912acdc8a77e0fb6f5c
18	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	BATCH_COMPLETE	{"key": "BATCH_COMPLETE", "system": true, "description": "Complete production batches"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	6882396c991a1a1db0277a6b8fb5aba3	\N	\N	\N	\N	\N	cd0b7db0285f9e03b35b1302f41794dfdd5cfb821bf45881ce99a19b40b64a61	d3e8f5bf49f4bf0c6eb7bd6fdc72f298e422f4d74b0efd7b485a316ff2764dc4
19	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PRODUCTION_ORDER_READ	{"key": "PRODUCTION_ORDER_READ", "system": true, "description": "See production orders"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	3b3705d4c0041d233790846b995c24ed	\N	\N	\N	\N	\N	1ffe7b291ff9500ab89d944ef47d9eaf73263d4a513b7f4057630a911a2b3a37	499e83e8d6655f7ca6d7730676454d7cde20c145dff8937071b0167d7bbb75c0
20	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PRODUCTION_ORDER_WRITE	{"key": "PRODUCTION_ORDER_WRITE", "system": true, "description": "Create and edit production orders"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	4d52833b8bcee72a9b4e5a7349883979	\N	\N	\N	\N	\N	919bcf6da2564e70e114d2121377bd3e92bf0f0174417ba89936d167fe5ebb93	10387c7873d65be645bbba3a3bb013cf6129582051cefda90d4970600b8ccf7f
21	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	LABEL_READ	{"key": "LABEL_READ", "system": true, "description": "See labels"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	7e92f6cc2021f8b9febc2dabea1e8133	\N	\N	\N	\N	\N	2772ab6b2db4197629c94f616cf5ea78d6a5231ac9f8d566bc8d713b0aaa7186	2a0fa83080b0426d2e7e870522308354c3bd8d6e6105ee58eb909f033b30e07d
22	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	LABEL_WRITE	{"key": "LABEL_WRITE", "system": true, "description": "Create and edit labels"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	32958a8f1676fe0d19ae2da4772de697	\N	\N	\N	\N	\N	5040d01262466afe9e4a71de3a6d70bc1b8fd78da352f813a9021bfd8e3b0a83	11d5eed4f341749b41c14db46633cbec48ae54a66d6a946315725df0158158bb
23	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	STOCK_READ	{"key": "STOCK_READ", "system": true, "description": "See stock"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	85fc3914387c6fbe823e6368526eee31	\N	\N	\N	\N	\N	ab72d49a2a160055bc0bfaf7486f77ca67b9e4cab96f55965e2c7874e3463f98	d1d89bb5ccd93b01e0fb1a9e9d93ab4604334b6cd61ab33a439800c77a6601ef
24	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	STOCK_WRITE	{"key": "STOCK_WRITE", "system": true, "description": "Create and edit stock"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	0bc719c6e2283f25376884758767f431	\N	\N	\N	\N	\N	8c4a96c584576566618d367000637a6731009bf95c2562274a7ba7fa066ec7bb	aa0be20a22102a67aa4432f42d92812842f71a9845af8b6d1fda9053227c9f29
25	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVENTORY_COUNT_READ	{"key": "INVENTORY_COUNT_READ", "system": true, "description": "See inventory counts"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	3479c8daec2e9f475f2a8e50f15d2e5b	\N	\N	\N	\N	\N	397997937c9092c76781980ac004b7b8d349f269e607a55843e4e6114046d3c6	9344f2605cb15287c6ed75bc4beca431bebe8ad3cc0c56550c38596bad97c874
26	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVENTORY_COUNT_WRITE	{"key": "INVENTORY_COUNT_WRITE", "system": true, "description": "Create and edit inventory counts"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	db7287c78f203f8f78c8f30b204a7395	\N	\N	\N	\N	\N	ffc1443d34efe11b65443ac2ff10bb72fbc1a4ad2889450965e0a5e28e78d6e5	1f09783d053c0a036e56f626ecd2d05e811431c5c2619b5b781d926d1ea98a75
27	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	HACCP_READ	{"key": "HACCP_READ", "system": true, "description": "See HACCP plans"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	cdef4295d051040638607fe0a50092f9	\N	\N	\N	\N	\N	8f0e6cc42657ff88551313ae434f00c4d7f328a4ef0b89d8078e583a47eb8bd4	9cf74eb9f30be37e03b30d914aec989a69207827c392983d332db742b0aa689d
28	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	HACCP_WRITE	{"key": "HACCP_WRITE", "system": true, "description": "Create and edit HACCP plans"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	706881f71949c8cbe5a0446505d46a4b	\N	\N	\N	\N	\N	cb67baf49f219faf49b3bca06ed85add868d7f57f2bdb855e48a2f17ff52c878	5ab74e25753a1b32b66af5a9baa0be14631c3efc11ba252048e10c2f11f590f0
29	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	TEMPERATURE_LOG_READ	{"key": "TEMPERATURE_LOG_READ", "system": true, "description": "See temperature logs"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	2a7be7dfe8081334e16c6d26d2bc25eb	\N	\N	\N	\N	\N	4aaa3375153ea72a674e43bfacc89f7d4bdcd45eedf8c7998ede5fe021d51c4e	65d0138261f562707c90cfd000df06778c07131e2f2939e0e2851b50c1632051
30	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	TEMPERATURE_LOG_WRITE	{"key": "TEMPERATURE_LOG_WRITE", "system": true, "description": "Create and edit temperature logs"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	8f031fa2623182b74c78e07857126aef	\N	\N	\N	\N	\N	b75f783431478fdae023bbba5590e482127c2a80334959e516136d85c0c0bea6	b07e292afb11eff59e5758db100a4c4e0f31263be32a78d4acffabb254bacfd7
31	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CLEANING_RECORD_READ	{"key": "CLEANING_RECORD_READ", "system": true, "description": "See cleaning records"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	c98c1c9b98a4c17a55c2274b88e30d05	\N	\N	\N	\N	\N	79b0334ff903a9782c11fefeaed5749539126a21319409044c82ceafc75ecd98	4624306aa0871a9f3865ed1871fa8099c47b0382c0af9ec8e9e7dff62d26ce0d
32	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CLEANING_RECORD_WRITE	{"key": "CLEANING_RECORD_WRITE", "system": true, "description": "Create and edit cleaning records"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	560c63ba14b2dde31baa10e390cb2c6f	\N	\N	\N	\N	\N	e12cac6267a700dbc568d82d1cb5832a5614eba54ae23a437f0dca730c647c96	0c53625898110d201ac9806f177aaffd488a59983002ec6e2ab2e10b9c0ebca2
33	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_INSPECTION_READ	{"key": "GOODS_INSPECTION_READ", "system": true, "description": "See goods inspections"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	770c699d4c5c315cf70a3c75edd7c912	\N	\N	\N	\N	\N	c34e7ca2df8b32bb27ca356cff8cbbdfca1e89cfcee64624d922affe8c1eb23a	fc1ea9aa9c5a0139ecd3d5d2b9fd5833ea1fc044af346247ac297c9003fb6ace
34	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_INSPECTION_WRITE	{"key": "GOODS_INSPECTION_WRITE", "system": true, "description": "Create and edit goods inspections"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	3b624db886bcf254980529c0b3b1f7f7	\N	\N	\N	\N	\N	30504f87fb664ebea0409c7d831c72853fc51f199f73c921545e9d3b6968e05b	fa4b965e0f59ba2a5442a97a434ea4ebbc81ee5ee3c5298d406f1127f4c8584c
35	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PURCHASE_ORDER_READ	{"key": "PURCHASE_ORDER_READ", "system": true, "description": "See purchase orders"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	4a2981881345957e8528c7a6e891cb78	\N	\N	\N	\N	\N	6813b43ff884f91a56b04a868c74e2ddce82fe8fccf9b1c97f331b831a72a0a7	e27cc84a1be38b14097311f7e35be96afb3ae25c9603d13a6183a2d3b8e7efe5
36	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PURCHASE_ORDER_WRITE	{"key": "PURCHASE_ORDER_WRITE", "system": true, "description": "Create and edit purchase orders"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	2129cde8fad790edf91ad5067d18c21d	\N	\N	\N	\N	\N	c7238ba7a1356b688dee2ef1bd18dee3ea2633411a829e645a4c4c13b2a955f7	772e9777ba54b993098fc344c64e153b8693c216bee6a49410b5913247338f43
37	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_RECEIPT_READ	{"key": "GOODS_RECEIPT_READ", "system": true, "description": "See goods receipts"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	1f9cc43d466fa49f1ff20332f388abfe	\N	\N	\N	\N	\N	2e606c51c6ccbc833d575c9e271b159184f73e057bc40fda93917d50bbb2c5f7	d51e62a2d4262029cf9c0c080e7a2f58c2ed2324debf6f72ae274550fd28f321
38	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_RECEIPT_WRITE	{"key": "GOODS_RECEIPT_WRITE", "system": true, "description": "Create and edit goods receipts"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	3f7b6a1d0fe64407cddb993086788ef8	\N	\N	\N	\N	\N	03ee4c9149da48c87bbac1bdc83c0fce6fe2bd70243952d04c6abcff559548ab	b60d961a6b19f1ee0d3122e88c0f6f14744bdbc7e77f3fc8abcdfe558163b1c1
39	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	SUPPLIER_READ	{"key": "SUPPLIER_READ", "system": true, "description": "See suppliers"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	bd099444dde761a0f9199131cc1d20bc	\N	\N	\N	\N	\N	7229dc64f8733e92617fbf8c5485adcf64584d27128d50e7ad9c05fe3421e198	a19e40e0b15b8f5220635ba5725af1d232ad6c8bc7ed9ea30d21b4e0bf71905e
40	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	SUPPLIER_WRITE	{"key": "SUPPLIER_WRITE", "system": true, "description": "Create and edit suppliers"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	fb67ee9554717748d56df805f3edb377	\N	\N	\N	\N	\N	2cbe013e80bd022c51c6181382b59d87ae943b1c8bfa844c6a3c82e70efee5ac	d9787da3eb71a299ac403f2805a0bcac1d352dee4922fd301451ae1cdf5bb52b
41	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ORDER_READ	{"key": "ORDER_READ", "system": true, "description": "See sales orders"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	bb5ce0a70eba10d6b4b0bb93b2a9b856	\N	\N	\N	\N	\N	58882400d0148f062e89b53c44a0289befc84135a441ab72fbd3a662ab519e57	c356438a6b75ba382516df17b09b47f07dd8fd841ded4c62daafc84b2d835003
42	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ORDER_WRITE	{"key": "ORDER_WRITE", "system": true, "description": "Create and edit sales orders"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	0437a3e22a37d444a87dbebfa0346bf7	\N	\N	\N	\N	\N	983a9c52205d5c8bf8deda68cee4ffeee615d1384286ab4cefce6643aa451866	16a66d7d7feb8d63cec8d5a0682abb669df8588727ca3dd7ec82d67c7c91fbda
43	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVOICE_READ	{"key": "INVOICE_READ", "system": true, "description": "See invoices"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	16b3321143aac0f1fb5f9dad72d28042	\N	\N	\N	\N	\N	039b78b3aaa0287eefedc59a8f9bf9eb4aa7b0682116f02f274a790ca239d3b8	03d0aad4a21d461dbe4f43100d72b6424945f80d7549268274b06d1a94de6649
44	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVOICE_WRITE	{"key": "INVOICE_WRITE", "system": true, "description": "Create and edit invoices"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	439f45d2a62f75f523174df1e8f0e4e8	\N	\N	\N	\N	\N	63119329ad29b39821a5a58adb89f4cf28c89338a9fc87dedfdf64360dde5ea3	1ebbb25c106b9f504b10681326f24760dbf11bc7e74633201d4af136bd549c1c
45	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CUSTOMER_READ	{"key": "CUSTOMER_READ", "system": true, "description": "See customers"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	d1a2077cc29e7447edd2f0355e4cdeb4	\N	\N	\N	\N	\N	412d4ca4bb58977828b61629ccbacdec7560b6a30e998bd71a73cf588e1420b1	5135f26c7e1268901f680e2c7d466bd13842402ccf8a62940383af18c01e5ead
46	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CUSTOMER_WRITE	{"key": "CUSTOMER_WRITE", "system": true, "description": "Create and edit customers"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	e088bc19916761cde25b5770f3b7d7af	\N	\N	\N	\N	\N	1200698b697c795f68d33d324b5ac75bd77f35760eb857902e7f83e704976563	5fc27994c9ae1fd5151a22700dc4fa4f4954f8aaefadb73fb33ff688a382dfb4
47	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	PRODUCTION_MANAGER	{"key": "PRODUCTION_MANAGER", "name": "Production manager", "system": true, "maxHolders": null, "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "PRODUCTION_ORDER_READ", "PRODUCTION_ORDER_WRITE", "RECIPE_DELETE", "RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	8914b4bc14a8bff1e7a08bd425486afd	\N	\N	\N	\N	\N	dbcdcfb832e6e6dc85a32a29a62ee2241b1492cfce737f6391f2446e2257f4e6	1b489b2cd8b7ff80f754e690ff0c823dc02b6d2ba80426f3c55e70f9dc589f2c
48	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	PRODUCTION_WORKER	{"key": "PRODUCTION_WORKER", "name": "Production worker", "system": true, "maxHolders": null, "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "LABEL_READ", "LABEL_WRITE", "RECIPE_READ"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	eae972c6b83c4a2236281c34beb4d9ce	\N	\N	\N	\N	\N	b67f7aa577f36fabda1f824cb98469c5522618f6ee1ccfce58fb8ebb0d883925	1fb5744bd073393d276c2747bf406dc53f54f3efaa1dccad8b3b7b79426accf5
49	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	QUALITY_MANAGER	{"key": "QUALITY_MANAGER", "name": "Quality manager", "system": true, "maxHolders": null, "description": null, "permissions": ["CLEANING_RECORD_READ", "CLEANING_RECORD_WRITE", "GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "HACCP_READ", "HACCP_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	581a3870abdfac003c00a3b36185c660	\N	\N	\N	\N	\N	edab800ba734e4ceabb34a1b9cff7ca8f909d2484c783421c0c200c0e491c685	13e1643881ab0a3319d1cfa0bc8a74fbd178345aa489996fd70115ebd51af14b
50	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	QUALITY_INSPECTOR	{"key": "QUALITY_INSPECTOR", "name": "Quality inspector", "system": true, "maxHolders": null, "description": null, "permissions": ["GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	0f889a4b2a182a59d79c1c4fb7a2b1ae	\N	\N	\N	\N	\N	d115b5806a03da4e4fddbddc4626f4175ddc7fe20d6a765b773f3761871bd5c5	3ebf26da9687c5dd4c210999794742aee9b7cad5b68ad4496054e878a8198c7d
51	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	PROCUREMENT_MANAGER	{"key": "PROCUREMENT_MANAGER", "name": "Procurement manager", "system": true, "maxHolders": null, "description": null, "permissions": ["GOODS_RECEIPT_READ", "GOODS_RECEIPT_WRITE", "PURCHASE_ORDER_READ", "PURCHASE_ORDER_WRITE", "SUPPLIER_READ", "SUPPLIER_WRITE"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	6583f971c7cc91611e4f83e8e3a96c9c	\N	\N	\N	\N	\N	9f0cbbd220783e7e5b1c31df345c3a56b27c810afa65cc8eae56386df8cd91bd	60e173962ab1236846186590bc18e7a4ad7e472617523d797f48c3de3b434a0a
52	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	WAREHOUSE_WORKER	{"key": "WAREHOUSE_WORKER", "name": "Warehouse worker", "system": true, "maxHolders": null, "description": null, "permissions": ["INVENTORY_COUNT_READ", "INVENTORY_COUNT_WRITE", "LABEL_READ", "LABEL_WRITE", "STOCK_READ", "STOCK_WRITE"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	154a64a73ba825db4655437d88f91259	\N	\N	\N	\N	\N	61407bd91f05ffb101b334720900b759942420746c3a9d07c7e1a82675bfa345	68b86f36786cfc53e569c7af5731ae1c48d1268679ee3b32e66c5deaeaf1a4dc
53	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	SALES_MANAGER	{"key": "SALES_MANAGER", "name": "Sales manager", "system": true, "maxHolders": null, "description": null, "permissions": ["CUSTOMER_READ", "CUSTOMER_WRITE", "INVOICE_READ", "INVOICE_WRITE", "ORDER_READ", "ORDER_WRITE"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	486bb9451d511540f8e15eecc8ce2762	\N	\N	\N	\N	\N	1db99134f5b3e10ce00f904f89a66aa2b3bf558bd47f5d651ed5caefb50a489f	61c988981113906290839dc73ff932c4a5ff8d3c4dc24c3ed5950aa374898b85
54	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	SALES_STAFF	{"key": "SALES_STAFF", "name": "Sales staff", "system": true, "maxHolders": null, "description": null, "permissions": ["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	8a52e22f6355f4fe8d39069d5fd68a15	\N	\N	\N	\N	\N	f7e26b99dedc3b00cb744daf83106141c8d44b72ca21556a3e1d9ffed8008bcf	3c5d431d229b132e3a912d53b2e94f69297f24d00bddf0ba8d84462387bc149e
55	TENANT_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	00000000-0000-0000-0000-000000000000	\N	tenant	94fcd0a6-2e71-4339-98b2-903e83f73242	{"key": "club", "name": "Grüne Freunde", "roleLimits": {}, "contactEmail": null, "contactPhone": null, "customFields": {}, "allowedEmailPattern": ".*@example\\\\.com"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	0345311ae510757fe6cbeac0c1c7e50f	\N	\N	\N	\N	\N	da9aef619f473e5931fe580dbda080a3177c7ea75e45381ac232a408e733a1f2	3db4a10f4baa2408b97041073d9ccb2c8283224c20fb5f274a8bfec72e1cec13
56	ROLE_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	00000000-0000-0000-0000-000000000000	\N	role	OFFICER	{"key": "OFFICER", "name": "OFFICER", "system": false, "maxHolders": 2, "description": null, "permissions": ["AUDIT_WRITE"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	4d9307856cdf0a3bec1b83494702634a	\N	\N	\N	\N	\N	e01831687f9a7cf148c40e31645568e9cdd21ad8fa6b881c84fd5b17a2998945	76cc012b328538f855627ba20586f9169df448e9fbe8fc1e15426d0ef9987dcc
57	TENANT_UPDATE	94fcd0a6-2e71-4339-98b2-903e83f73242	00000000-0000-0000-0000-000000000000	\N	tenant	94fcd0a6-2e71-4339-98b2-903e83f73242	{"roleLimits": {"new": {"OFFICER": 3}, "old": {}}, "customFields": {"new": {"founded": 2024}, "old": {}}, "updatedFields": ["customFields", "roleLimits"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	6c9a568d17949d9b01af91c5ba76d05d	\N	\N	\N	\N	\N	d9cc78e647d6ec4e0a348f65393d9b7ecc757e3c7a7d0aa5eba5e36ea54e52bf	4d50d921258b43e57fa0e24babfe8dafe8e543245138eda8efdde5dee7cb0856
58	USER_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	00000000-0000-0000-0000-000000000000	ce0e580b-5b86-4786-b5d3-756cbffab3bc	user	ce0e580b-5b86-4786-b5d3-756cbffab3bc	{"status": "ACTIVE", "granted": [{"role": "OFFICER"}, {"role": "PRODUCTION_WORKER"}], "branchId": "north", "language": "en"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	bd9134fd456ac9e435e0c7ad97cfe8a8	\N	{"email": "jdoe@example.com", "phone": "+49 30 123456", "lastName": "Łukasiewicz", "username": "jdoe", "customFields": {"shoe": 42.5}}	\N	848edbcf839352fa5cc9816589bb8fd2	\N	9627b50c22560f6538634e036aa78e993770538d7876c2244e1a84e1b8b8d855	8ab33956083705919cfd387d8d63b1a18508fe69d3248fecfe87278d714596d9
59	GRANT_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	00000000-0000-0000-0000-000000000000	ce0e580b-5b86-4786-b5d3-756cbffab3bc	user	ce0e580b-5b86-4786-b5d3-756cbffab3bc	{"granted": [{"role": "SALES_STAFF", "branchId": "south", "expiresAt": "2026-12-30T06:30:46+00:00"}]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	98f3ca609ddff9ebd27af5ecddc0211f	\N	\N	\N	\N	\N	6683f0349a41b0ef51dd30c9d55f6735f2ee9b2ac9dc1c6d1c6c01b4525df23a	99794f662bf71b3b112316eabad04943a2df459da7fa990b621293fcf854e368
60	GRANT_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	00000000-0000-0000-0000-000000000000	ce0e580b-5b86-4786-b5d3-756cbffab3bc	user	ce0e580b-5b86-4786-b5d3-756cbffab3bc	{"granted": [{"permission": "INVOICE_READ", "resourceId": "7", "resourceType": "invoice"}]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	5466887c69773faa1d4ad23655997e94	\N	\N	\N	\N	\N	69aaf948f1afcdfe05bc26a50afff2b81e60672c689d4157b0a8e19b7dc1278a	a79ab8d1492265660dec675768d1e0d05c0ddc6710f3c02bd06dcb37c3848798
61	USER_LOGIN_SUCCESS	94fcd0a6-2e71-4339-98b2-903e83f73242	ce0e580b-5b86-4786-b5d3-756cbffab3bc	ce0e580b-5b86-4786-b5d3-756cbffab3bc	user	ce0e580b-5b86-4786-b5d3-756cbffab3bc	{"method": "password"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	jdoe	\N	\N	b76351d6b72f832d390bee5782b37f9e	\N	\N	\N	\N	\N	362cabfa24b239551271867b6f008b0ec36b5ef0ce2d316db34269ad18fb7e97	ab27f5b7c9547bde002846338e4229c05d5b806601ab221af05d2c7594396540
62	SESSION_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	ce0e580b-5b86-4786-b5d3-756cbffab3bc	ce0e580b-5b86-4786-b5d3-756cbffab3bc	session	450ee82e-dc4a-4fa9-95c3-b447803d07ef	{"kind": "TOKEN", "userId": "ce0e580b-5b86-4786-b5d3-756cbffab3bc"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	jdoe	\N	\N	091013c3e6d804bad85f0023b42ecac3	\N	\N	\N	\N	\N	061d852e1209bb8a0d39d4f7b3c67430acf7d2965cfd2158a6074d6f348595b8	dc32c5d92bde1faaefa6fe95e988be8dffeebd2d2cfa53e3bf0872799da45d2e
63	SIGNING_KEY_ROTATE	\N	00000000-0000-0000-0000-000000000000	\N	signing-key	01031e40855bc7d97de3a1d3	{"replaces": ["906e8fb7e817706caef4fb71"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	8456a49f756e8f3177f24b102251932d	\N	\N	\N	\N	\N	10c89996347cd8653193e677fec3e0294c1899c5f654ee951fb8ba831dbd1170	4f6c3b1be76fa587a0dea6206921883ad3b49fc7784115829677a27d198ea7d5
64	TEMPERATURE_RECORDED	94fcd0a6-2e71-4339-98b2-903e83f73242	ce0e580b-5b86-4786-b5d3-756cbffab3bc	\N	fridge	3	{"celsius": 4.5}	trace	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	jdoe	2001:db8::1	Oven/1.0	f557794deb4ab6bb31d6ef3d6f6c85f8	\N	\N	\N	\N	\N	4c3db6eeb932b659e930076b80a5e30b623e70f8fcdddd1421117140d7fcca0e	a0aebd96d4f683fae02ce762b88122ff1685449f238c9f47780fee692ebafda4
65	USER_CREATE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	7f3421f2-4e6c-472d-a109-afb7f3a461dd	user	7f3421f2-4e6c-472d-a109-afb7f3a461dd	{"status": "ACTIVE", "language": "en"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	4654f7c58ed134911195d6c348d8f71a	\N	{"username": "careful"}	\N	01c23d3eb9bf94fdeb664115f3a8fbac	\N	771f8be4d61e57359fc1b2112ce633d303a253daf259d0953345b1c32f260f1d	d87ae8e410ce541d77fc2e9fc4d5caa94df33b2c654d8ee89115c772f22fbb67
66	USER_LOGIN_SUCCESS	c52e0849-7e6b-4004-852f-824fd8c5f04f	7f3421f2-4e6c-472d-a109-afb7f3a461dd	7f3421f2-4e6c-472d-a109-afb7f3a461dd	user	7f3421f2-4e6c-472d-a109-afb7f3a461dd	{"method": "password"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	careful	\N	\N	f2a1a5bd5e7b2f56d9899f723abf96a6	\N	\N	\N	\N	\N	690d823fa756ed4b40b960e0fbfcdc5c234e43acb733fb76e706706941f24dae	98b22b4fbf6c9153090d7a8c5ee8a1f2c0c65aa08b9c3e7f0b58a7d3bafbf82b
67	SESSION_CREATE	c52e0849-7e6b-4004-852f-824fd8c5f04f	7f3421f2-4e6c-472d-a109-afb7f3a461dd	7f3421f2-4e6c-472d-a109-afb7f3a461dd	session	64102d5b-25fe-4c73-a97e-9bc39196b28f	{"kind": "TOKEN", "userId": "7f3421f2-4e6c-472d-a109-afb7f3a461dd"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	careful	\N	\N	7b5e866f55355e00a2c918f82c9a1d68	\N	\N	\N	\N	\N	0a2300dab96089f2e62048497ea40519f5709e049c0ec4e30b8a5b822986ebe2	060652723fc92a7224f1df6816cdf6860dbefcd765b392e1db671ccabbaf6cf0
68	TOTP_ENROL	c52e0849-7e6b-4004-852f-824fd8c5f04f	7f3421f2-4e6c-472d-a109-afb7f3a461dd	7f3421f2-4e6c-472d-a109-afb7f3a461dd	user	7f3421f2-4e6c-472d-a109-afb7f3a461dd	{}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	careful	\N	\N	34d65aaf06bdd19942b4394b87cf94d4	\N	\N	\N	\N	\N	b736571a99069e13f37430e4b085852dcbaf8e5b159af87374179bfcc27470f2	03e4424dcdb9af6242e9ec3a2ae10ea6b5183e8bec5edc6bc2f273935d6716e2
69	TOTP_CONFIRM	c52e0849-7e6b-4004-852f-824fd8c5f04f	7f3421f2-4e6c-472d-a109-afb7f3a461dd	7f3421f2-4e6c-472d-a109-afb7f3a461dd	user	7f3421f2-4e6c-472d-a109-afb7f3a461dd	{}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	careful	\N	\N	5fbef4b95940b70be9535efd40ecee32	\N	\N	\N	\N	\N	a25aad604ccbe47c940ae7a02e17f23cc7f813349a56de2c29e61982dff4a80f	2bad3530c037fea641d2b59bdda0bc2db9a85f54de5d2d5c84feef571f73e29b
70	USER_CREATE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	8f202ace-4a49-49f4-9ac2-393e8078c65b	user	8f202ace-4a49-49f4-9ac2-393e8078c65b	{"status": "ACTIVE", "language": "en"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	a3f0ccba15cc9ff30103ad044c176c5c	\N	{"username": "locked"}	\N	7490bc509e9cb24f1fa2feb6019d4800	\N	004976f09afea12809c28b00e0d06786c177b19edb01bbeb192406c4f3954695	7eb567e661a1a633b7b74d66922655af9da9d8c5c768a706306e34c330756aca
71	USER_LOCK	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	8f202ace-4a49-49f4-9ac2-393e8078c65b	user	8f202ace-4a49-49f4-9ac2-393e8078c65b	{"status": {"new": "LOCKED", "old": "ACTIVE"}, "updatedFields": ["status"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	eb4acb506a5fa28690215499bdb00ca0	\N	\N	\N	\N	\N	d19f43a90f6a0f773ddf777a9f1ac48e92324140b54ab2531ff77e0237736c44	708d1471534a45c42dce62974ec2df57411ea287ab5b07bbc042f08fbddc9844
72	USER_CREATE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	3054ab73-214c-457e-b057-aed74dfe8605	user	3054ab73-214c-457e-b057-aed74dfe8605	{"status": "ACTIVE", "language": "en"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	94b7c107ec28011921d4daf3eb0b275f	\N	\N	\N	\N	98edc7dcbcf9804743c4621a01299662b78182a044d5e8d726710f11a97707e5.a50c018462bfcc27f986e31862aa0ea90dc864781b2df5b6305dc8513b80fe2e	166f3458d455e65c75c7ee27bd3f8164266373a4ff14da2a7433d29674e81d86	16a172ab9dea295a24ae15d95974d7a82cac5cf6b82940671ce71c9ca6d14ca4
73	USER_LOGIN_SUCCESS	c52e0849-7e6b-4004-852f-824fd8c5f04f	3054ab73-214c-457e-b057-aed74dfe8605	3054ab73-214c-457e-b057-aed74dfe8605	user	3054ab73-214c-457e-b057-aed74dfe8605	{"method": "password"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	\N	\N	\N	\N	3b0e4abe79ea5b522dd2c24e7bb2d794043c9d1e1c0704ff48b62648f4ea6faf.44da6547b33e631acb6242c5143d091423c8cd072c14a2b8dfc2dd5e8fd5d893	\N	\N	\N	\N	977de6606cc622fe4b66ea0a9b41f37458c61e8f1bd7b46eb2933952dffdec3c	8c3282d612213ba385a7570dc4c96bc3de118d9a54485449ebf78e6bb0efd30f
74	SESSION_CREATE	c52e0849-7e6b-4004-852f-824fd8c5f04f	3054ab73-214c-457e-b057-aed74dfe8605	3054ab73-214c-457e-b057-aed74dfe8605	session	186afdf3-2c6d-44b6-acb4-71da7a9c2190	{"kind": "TOKEN", "userId": "3054ab73-214c-457e-b057-aed74dfe8605"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	\N	\N	\N	\N	96631ed266d6894f7b2b57a4c60a1bb02d5f97c1f46aa3cb944423a7e20daf35.333aeac18dbb85503522556e8d67a4d2e58764625f9dc87f0459aba65038dc83	\N	\N	\N	\N	a521f39380dca0862cb020221eeb04daf7dd860d41697d2caf5b40ca287ed9f3	776c0887f9d0e973be3b35aaf617c5ab3c3d265245b72068aac07cb9d51130ca
75	USER_ERASE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	3054ab73-214c-457e-b057-aed74dfe8605	user	3054ab73-214c-457e-b057-aed74dfe8605	{"updatedFields": ["email", "username"]}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	57831e2450ecace3b18c4da7a2dc6aeb	\N	\N	\N	\N	\N	81292b1fa976c30205029d7320f46e6e94c7283a1a37b4e0468027e369e67df0	df6bf64938c5f674fe4c24daa1e0584d498d673a61cff92c6b622da647951606
76	SESSION_REVOKE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	3054ab73-214c-457e-b057-aed74dfe8605	session	186afdf3-2c6d-44b6-acb4-71da7a9c2190	{"reason": "USER_ERASE", "userId": "3054ab73-214c-457e-b057-aed74dfe8605"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	0e902b4ab918688e2763b09b3b4e8162	\N	\N	\N	\N	\N	a529550d74f9e4904de35f485dfaa3fae9479dc3acc2820cffdd3054aeb3db3b	fb8c389f969cdb0c3fe6c5fb359e8c29a25688ddddea4d9cbd1b4ee434ce643d
77	USER_LOGIN_FAILURE	\N	\N	\N	user	\N	{"reason": "UNKNOWN_USER"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	nobody	192.0.2.1	\N	ff2cf4cbbc60e09ac2093fe7eff105aa	\N	\N	6f0a86eb9c3c9bf1c115554262eb6895bb841b49cbd6240c3c69f9adafb63298	57f6aedc34b43590037aab2f5722f781	\N	162f9e4421a3faf5f59b56c2cf8e58e13a80bfec41c74d8fdf36b88b47d6c1ea	5e2c767c6dcb33b22dadc08a387337dc74dc63a645fe1d1933c0c03c11d01534
78	LEGAL_HOLD_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	00000000-0000-0000-0000-000000000000	ce0e580b-5b86-4786-b5d3-756cbffab3bc	legal-hold	330c0fb8-f45f-4b08-ba63-ecd80f7362cb	{"to": null, "from": null, "userId": "ce0e580b-5b86-4786-b5d3-756cbffab3bc"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	e4a192becf08f529c021377195a7499d	\N	{"reason": "Tax audit"}	\N	141c284bc0e5ff8d2a9f108cb247e7f9	\N	b6165e8cd3945210bf202b1b403162de0e1cd3fc4d02acbef0e5b2c58efac279	e56b5e1c9239b60a38fd97d39111ebf85f2cac4a95a84ba12bc09f502598c95c
79	USER_INVITE	c52e0849-7e6b-4004-852f-824fd8c5f04f	00000000-0000-0000-0000-000000000000	29f1c705-976e-4587-be00-2903853d62fb	user	29f1c705-976e-4587-be00-2903853d62fb	{"status": "INVITED", "granted": [{"role": "SALES_STAFF"}], "language": "en"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	system	\N	\N	0a72810c3164d92dfb4eb672753568e9	\N	{"email": "invited@example.com"}	\N	ba4c1d184e834fb300322eee57e69230	\N	2125aeccd95f75ae53fbb98400fb6a656a1663f0e91b35eb86199db08d8d1a14	eddba27109184f182d574583b3c590ff0477f2c3236dcf0baf8294968cf074c8
80	USER_LOGIN_SUCCESS	94fcd0a6-2e71-4339-98b2-903e83f73242	ce0e580b-5b86-4786-b5d3-756cbffab3bc	ce0e580b-5b86-4786-b5d3-756cbffab3bc	user	ce0e580b-5b86-4786-b5d3-756cbffab3bc	{"method": "password"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	jdoe	\N	\N	35dff57633a8cd2568190446c8e6b847	\N	\N	\N	\N	\N	670a2bffe5c84774a236fa399b3fb4113723d0ae76406ffcddd451ac523e7452	75f6fac0f8eb61defa3501cf49fa71f1a69b672032502ef02cc485dcc696fe6f
81	SESSION_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	ce0e580b-5b86-4786-b5d3-756cbffab3bc	ce0e580b-5b86-4786-b5d3-756cbffab3bc	session	c4574f65-fd4e-49d6-b6c8-2ba10ef462e5	{"kind": "COOKIE", "userId": "ce0e580b-5b86-4786-b5d3-756cbffab3bc"}	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	jdoe	\N	\N	54c41edf290e776d87935aa8fa93fe43	\N	\N	\N	\N	\N	d54ab4a358c4a1205c1e6a5983cd8a4173014f9acd9be9cb420beb8d763e61da	a9f2213af5748d8fbd20625c7245030c6697a86c0ebf58f1a98588bdd278e6da
82	API_KEY_CREATE	94fcd0a6-2e71-4339-98b2-903e83f73242	ce0e580b-5b86-4786-b5d3-756cbffab3bc	ce0e580b-5b86-4786-b5d3-756cbffab3bc	api-key	d00c91f7-881b-40ff-9b8b-3b8e08d4a377	{"scopes": ["RECIPE_READ"], "userId": "ce0e580b-5b86-4786-b5d3-756cbffab3bc", "expiresAt": null}	trace	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	jdoe	2001:db8::1	Oven/1.0	dcbe74368b6c883a51fb5b4383bdac12	\N	{"name": "Oven"}	\N	36a53b38841aeae2f8840fdd907eacf1	\N	f28c08662b0b04951fa3cf7c31ffc718efcbc8449034e48f956733a704b24dc8	4a315f6502298d5be161f14cfb14c2b5b3a397d9787bf03f29b781e144506911
\.


--
-- Data for Name: idm_api_keys; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_api_keys (id, user_id, name, secret_digest, scopes, created_at, expires_at, last_used_at) FROM stdin;
d00c91f7-881b-40ff-9b8b-3b8e08d4a377	ce0e580b-5b86-4786-b5d3-756cbffab3bc	Oven	fed78dfd6f580f04ea25a7b516217fc608646fd0f2840da3ac5524a4233b90a2	["RECIPE_READ"]	2026-12-21 06:30:46+00	\N	\N
\.


--
-- Data for Name: idm_attempts; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_attempts (id, counter, expires_at, pending_until) FROM stdin;
4161e541-8c36-4208-9bfe-153ffd1c9dce	gnuSgqIg7Rkd_VLMi0YRO-Zrc6RUeLWmxcMea_1Yaek	2026-12-21 06:45:46+00	\N
4161e541-8c36-4208-9bfe-153ffd1c9dce	twKXbrocqFA_q4ikkBqH9AO_kPJPSnEQ9Apq62-BZzY	2026-12-21 06:45:46+00	\N
4161e541-8c36-4208-9bfe-153ffd1c9dce	BgIGGABFxt7aAdWf-qRTJ9tiH_OIoqUJwkcfzy4lieU	2026-12-21 06:45:46+00	\N
7ceabea2-ac64-48a3-8fa8-2b2e9eba60b6	NYOAh5eqfUfM1A3BxY_sLnIfrKNuXla6gIKsnz7xBU0	2026-12-21 06:45:46+00	\N
7ceabea2-ac64-48a3-8fa8-2b2e9eba60b6	ejtSFEefIwHPrsqfNzL8VDt95m1cOBnA9aE3txatRKg	2026-12-21 06:45:46+00	\N
\.


--
-- Data for Name: idm_changes; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_changes (revision, stamp, subjects) FROM stdin;
1	a659c849d87a2fd2	signing-keys tenant:c52e0849-7e6b-4004-852f-824fd8c5f04f permissions role:8c92b4db-254e-4472-aad4-b10a3341793b user:4e745e16-9b7d-44fc-bbf2-9c0f14a68d69
2	0db941bfd2a13433	role:4917ea13-c7d5-45ef-b19a-482988fe2851 role:36849a56-4f31-4cce-8c96-a7e63d716597 role:6e850137-f825-4c29-bdcb-019d04023ad6 permissions role:89b12efe-b62d-4fa1-b0f4-d66797d9f2d4 role:3984b3b2-3fb8-4cc8-a4b0-d84ecad2d6fe role:154ef148-1781-4cd9-a4d7-b0b9ce818520 role:77e23a8b-4abd-481f-800d-28106df77aea role:e8dc8849-33d9-47a5-b448-5450d352475c
3	4cd3a92ce374cded	tenant:94fcd0a6-2e71-4339-98b2-903e83f73242
4	58065a155830f2bc	role:a9cc74f0-9c3e-4b84-a3e2-8803c50420ef
5	38d9748febd5132c	tenant:94fcd0a6-2e71-4339-98b2-903e83f73242
6	5f6027c7fa6e2645	user:ce0e580b-5b86-4786-b5d3-756cbffab3bc
7	05ade711fdcdd32f	user:ce0e580b-5b86-4786-b5d3-756cbffab3bc
8	afa2d58f8e969b77	user:ce0e580b-5b86-4786-b5d3-756cbffab3bc
9	2fa22ddfd75f565c	session:450ee82e-dc4a-4fa9-95c3-b447803d07ef
10	8f7eb538bb9f01ac	signing-keys
11	e1b3318793a56a1c	user:7f3421f2-4e6c-472d-a109-afb7f3a461dd
12	2a095cff6fbe5c4b	session:64102d5b-25fe-4c73-a97e-9bc39196b28f
13	3ab8a3d134ee3226	user:8f202ace-4a49-49f4-9ac2-393e8078c65b
14	27e5e9a6d1435059	user:8f202ace-4a49-49f4-9ac2-393e8078c65b
15	93a2ada37570c00f	user:3054ab73-214c-457e-b057-aed74dfe8605
16	91c987fe91f66820	session:186afdf3-2c6d-44b6-acb4-71da7a9c2190
17	41be80b634bf5879	session:186afdf3-2c6d-44b6-acb4-71da7a9c2190 user:3054ab73-214c-457e-b057-aed74dfe8605
18	0cc7fef710399e7b	user:29f1c705-976e-4587-be00-2903853d62fb
19	134a5ad5bd61290e	session:c4574f65-fd4e-49d6-b6c8-2ba10ef462e5
20	a29f728b3c580451	key:d00c91f7-881b-40ff-9b8b-3b8e08d4a377
\.


--
-- Data for Name: idm_grants; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_grants (id, user_id, role_id, permission, branch_id, resource_type, resource_id, expires_at) FROM stdin;
61120316-f7f4-4ed7-bfea-aaa4f7d34ad5	4e745e16-9b7d-44fc-bbf2-9c0f14a68d69	8c92b4db-254e-4472-aad4-b10a3341793b	\N	\N	\N	\N	\N
6182a960-a02c-4a1d-8ff9-362c09eae042	ce0e580b-5b86-4786-b5d3-756cbffab3bc	a9cc74f0-9c3e-4b84-a3e2-8803c50420ef	\N	\N	\N	\N	\N
59ba0bdc-4495-4694-bf35-ce4723aed74b	ce0e580b-5b86-4786-b5d3-756cbffab3bc	89b12efe-b62d-4fa1-b0f4-d66797d9f2d4	\N	\N	\N	\N	\N
33042196-f0a8-48a4-9315-6972ebb07a8e	ce0e580b-5b86-4786-b5d3-756cbffab3bc	36849a56-4f31-4cce-8c96-a7e63d716597	\N	south	\N	\N	2026-12-30 06:30:46+00
cbb09ba8-151d-4d3f-a00a-09ec22e510e8	ce0e580b-5b86-4786-b5d3-756cbffab3bc	\N	INVOICE_READ	\N	invoice	7	\N
c953d86e-139d-4376-8163-c72558742571	29f1c705-976e-4587-be00-2903853d62fb	36849a56-4f31-4cce-8c96-a7e63d716597	\N	\N	\N	\N	\N
\.


--
-- Data for Name: idm_identities; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_identities (provider, subject, user_id, created_at, email, email_verified, last_used_at, sealed_tokens) FROM stdin;
\.


--
-- Data for Name: idm_legal_holds; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_legal_holds (id, reason, created_at, tenant_id, user_id, period_start, period_end) FROM stdin;
330c0fb8-f45f-4b08-ba63-ecd80f7362cb	Tax audit	2026-12-21 06:30:46+00	94fcd0a6-2e71-4339-98b2-903e83f73242	ce0e580b-5b86-4786-b5d3-756cbffab3bc	\N	\N
\.


--
-- Data for Name: idm_links; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_links (digest, user_id, purpose, login_version, expires_at) FROM stdin;
1e8e7042caeafcfdc8a1682f9b1aeffed05777d9330e53c89db8c76c4631a2dd	29f1c705-976e-4587-be00-2903853d62fb	invitation	0	2026-12-24 06:30:46+00
\.


--
-- Data for Name: idm_login_names; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_login_names (key, user_id) FROM stdin;
admin	4e745e16-9b7d-44fc-bbf2-9c0f14a68d69
jdoe	ce0e580b-5b86-4786-b5d3-756cbffab3bc
jdoe@example.com	ce0e580b-5b86-4786-b5d3-756cbffab3bc
4930123456	ce0e580b-5b86-4786-b5d3-756cbffab3bc
careful	7f3421f2-4e6c-472d-a109-afb7f3a461dd
locked	8f202ace-4a49-49f4-9ac2-393e8078c65b
invited@example.com	29f1c705-976e-4587-be00-2903853d62fb
\.


--
-- Data for Name: idm_mail_queue; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_mail_queue (id, user_id, kind, sealed, needs_delivery, due_at, expires_at, attempts) FROM stdin;
\.


--
-- Data for Name: idm_permissions; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_permissions (key, description, system, declared) FROM stdin;
USER_READ	See users and what they hold	t	\N
USER_MANAGE	Create, edit, lock and delete users	t	\N
ROLE_READ	See roles and permissions	t	\N
ROLE_MANAGE	Create, edit and delete roles	t	\N
ROLE_ASSIGN	Give and take roles and permissions	t	\N
AUDIT_READ	Read the audit trail	t	\N
AUDIT_WRITE	Add events to the audit trail	t	\N
TENANT_MANAGE	Edit the tenant's settings	t	\N
RECIPE_READ	See recipes	t	See recipes
RECIPE_WRITE	Create and edit recipes	t	Create and edit recipes
RECIPE_DELETE	Delete recipes	t	Delete recipes
BATCH_READ	See production batches	t	See production batches
BATCH_WRITE	Create and edit production batches	t	Create and edit production batches
BATCH_COMPLETE	Complete production batches	t	Complete production batches
PRODUCTION_ORDER_READ	See production orders	t	See production orders
PRODUCTION_ORDER_WRITE	Create and edit production orders	t	Create and edit production orders
LABEL_READ	See labels	t	See labels
LABEL_WRITE	Create and edit labels	t	Create and edit labels
STOCK_READ	See stock	t	See stock
STOCK_WRITE	Create and edit stock	t	Create and edit stock
INVENTORY_COUNT_READ	See inventory counts	t	See inventory counts
INVENTORY_COUNT_WRITE	Create and edit inventory counts	t	Create and edit inventory counts
HACCP_READ	See HACCP plans	t	See HACCP plans
HACCP_WRITE	Create and edit HACCP plans	t	Create and edit HACCP plans
TEMPERATURE_LOG_READ	See temperature logs	t	See temperature logs
TEMPERATURE_LOG_WRITE	Create and edit temperature logs	t	Create and edit temperature logs
CLEANING_RECORD_READ	See cleaning records	t	See cleaning records
CLEANING_RECORD_WRITE	Create and edit cleaning records	t	Create and edit cleaning records
GOODS_INSPECTION_READ	See goods inspections	t	See goods inspections
GOODS_INSPECTION_WRITE	Create and edit goods inspections	t	Create and edit goods inspections
PURCHASE_ORDER_READ	See purchase orders	t	See purchase orders
PURCHASE_ORDER_WRITE	Create and edit purchase orders	t	Create and edit purchase orders
GOODS_RECEIPT_READ	See goods receipts	t	See goods receipts
GOODS_RECEIPT_WRITE	Create and edit goods receipts	t	Create and edit goods receipts
SUPPLIER_READ	See suppliers	t	See suppliers
SUPPLIER_WRITE	Create and edit suppliers	t	Create and edit suppliers
ORDER_READ	See sales orders	t	See sales orders
ORDER_WRITE	Create and edit sales orders	t	Create and edit sales orders
INVOICE_READ	See invoices	t	See invoices
INVOICE_WRITE	Create and edit invoices	t	Create and edit invoices
CUSTOMER_READ	See customers	t	See customers
CUSTOMER_WRITE	Create and edit customers	t	Create and edit customers
\.


--
-- Data for Name: idm_refresh_tokens; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_refresh_tokens (digest, session_id, expires_at, used_at) FROM stdin;
fa994602034be63925ead08b2fdb9001fb3cf9ac7f0f247f9add7d1b3954466a	450ee82e-dc4a-4fa9-95c3-b447803d07ef	2026-12-28 06:30:46+00	\N
f6d7e8ec72449690012c5180070e04def23de19c62c4c4bd6058b63214d9fe0d	64102d5b-25fe-4c73-a97e-9bc39196b28f	2026-12-28 06:30:46+00	\N
\.


--
-- Data for Name: idm_roles; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_roles (id, key, tenant_id, name, description, permissions, system, max_holders, declared) FROM stdin;
8c92b4db-254e-4472-aad4-b10a3341793b	ADMIN	\N	Administrator	Every permission within the holder's tenant	[]	t	\N	\N
154ef148-1781-4cd9-a4d7-b0b9ce818520	PRODUCTION_MANAGER	\N	Production manager	\N	["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "PRODUCTION_ORDER_READ", "PRODUCTION_ORDER_WRITE", "RECIPE_DELETE", "RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"]	t	\N	{"name": "Production manager", "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "PRODUCTION_ORDER_READ", "PRODUCTION_ORDER_WRITE", "RECIPE_DELETE", "RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"], "max_holders": null}
89b12efe-b62d-4fa1-b0f4-d66797d9f2d4	PRODUCTION_WORKER	\N	Production worker	\N	["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "LABEL_READ", "LABEL_WRITE", "RECIPE_READ"]	t	\N	{"name": "Production worker", "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "LABEL_READ", "LABEL_WRITE", "RECIPE_READ"], "max_holders": null}
3984b3b2-3fb8-4cc8-a4b0-d84ecad2d6fe	QUALITY_MANAGER	\N	Quality manager	\N	["CLEANING_RECORD_READ", "CLEANING_RECORD_WRITE", "GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "HACCP_READ", "HACCP_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]	t	\N	{"name": "Quality manager", "description": null, "permissions": ["CLEANING_RECORD_READ", "CLEANING_RECORD_WRITE", "GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "HACCP_READ", "HACCP_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"], "max_holders": null}
4917ea13-c7d5-45ef-b19a-482988fe2851	QUALITY_INSPECTOR	\N	Quality inspector	\N	["GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]	t	\N	{"name": "Quality inspector", "description": null, "permissions": ["GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"], "max_holders": null}
77e23a8b-4abd-481f-800d-28106df77aea	PROCUREMENT_MANAGER	\N	Procurement manager	\N	["GOODS_RECEIPT_READ", "GOODS_RECEIPT_WRITE", "PURCHASE_ORDER_READ", "PURCHASE_ORDER_WRITE", "SUPPLIER_READ", "SUPPLIER_WRITE"]	t	\N	{"name": "Procurement manager", "description": null, "permissions": ["GOODS_RECEIPT_READ", "GOODS_RECEIPT_WRITE", "PURCHASE_ORDER_READ", "PURCHASE_ORDER_WRITE", "SUPPLIER_READ", "SUPPLIER_WRITE"], "max_holders": null}
6e850137-f825-4c29-bdcb-019d04023ad6	WAREHOUSE_WORKER	\N	Warehouse worker	\N	["INVENTORY_COUNT_READ", "INVENTORY_COUNT_WRITE", "LABEL_READ", "LABEL_WRITE", "STOCK_READ", "STOCK_WRITE"]	t	\N	{"name": "Warehouse worker", "description": null, "permissions": ["INVENTORY_COUNT_READ", "INVENTORY_COUNT_WRITE", "LABEL_READ", "LABEL_WRITE", "STOCK_READ", "STOCK_WRITE"], "max_holders": null}
e8dc8849-33d9-47a5-b448-5450d352475c	SALES_MANAGER	\N	Sales manager	\N	["CUSTOMER_READ", "CUSTOMER_WRITE", "INVOICE_READ", "INVOICE_WRITE", "ORDER_READ", "ORDER_WRITE"]	t	\N	{"name": "Sales manager", "description": null, "permissions": ["CUSTOMER_READ", "CUSTOMER_WRITE", "INVOICE_READ", "INVOICE_WRITE", "ORDER_READ", "ORDER_WRITE"], "max_holders": null}
36849a56-4f31-4cce-8c96-a7e63d716597	SALES_STAFF	\N	Sales staff	\N	["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"]	t	\N	{"name": "Sales staff", "description": null, "permissions": ["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"], "max_holders": null}
a9cc74f0-9c3e-4b84-a3e2-8803c50420ef	OFFICER	94fcd0a6-2e71-4339-98b2-903e83f73242	OFFICER	\N	["AUDIT_WRITE"]	f	2	\N
\.


--
-- Data for Name: idm_root_key; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_root_key (id, wrapped) FROM stdin;
1	\\xf5611d5f76f888ba400f4b3f438f0ecc5be7d7fa60fa6971df19b0e4e27343f7273de3356023ed53ba8d7be1b2b0375a51327daeadd3881571ccc6b0
\.


--
-- Data for Name: idm_schema_version; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_schema_version (version_num) FROM stdin;
0001
\.


--
-- Data for Name: idm_second_factors; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_second_factors (user_id, sealed_seed, confirmed_at, last_step, recovery_digests) FROM stdin;
7f3421f2-4e6c-472d-a109-afb7f3a461dd	\\xcfd1e0729dd17b9995d51a1c5aaf382d095dc9c79100ff2099cee6a6c4cb129a4a371ef27b7638e7bcdfe7728416e35f4a5950caaaa265d599973534	2026-12-21 06:30:46+00	59927821	["1604e13d5668d9427b8d170720718cb8cf12c286691404e44397aec1da85ef42", "1d243e2eb2bf19ccec85f2b1c395b42d899098f846c5ba4acf40dd44edccc28a", "380c88644239d3de058d4298f603f6b4a1b5e713453162c297ec821c92561ab3", "4da2622772298ddd968fa15714a6bef8c1f2761545fd4df3dc233dbd46508c6a", "89ffab0d742d9ff8840f5f24cb01d45817d47c6599ff2700314631cf904cdf0b", "93dab88cb2a81d24170b603ddcb1bed1eae2246bc3a2330f3cf0488ab35bc51b", "cba4130dfdc76264022f911ea0d7d0a5be3998924c618213686e85bcb28c9100", "d210189f9567d3738c0affebf442110a6bf91f6fbdf048cb53647fd19493b3b6", "ea1ad331e616683e8145ccb1f66f360d94fd1151238e5b2dbe845449faaeaa5b", "f1577c4471c1fd06708f2d851111d5a505217aa4f709e54f98de51a97d3ba82b"]
\.


--
-- Data for Name: idm_sessions; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_sessions (id, user_id, kind, secret_digest, created_at, last_used_at, expires_at, idle_seconds, revoked_at, ip_address, user_agent, name) FROM stdin;
450ee82e-dc4a-4fa9-95c3-b447803d07ef	ce0e580b-5b86-4786-b5d3-756cbffab3bc	TOKEN	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	2027-01-20 06:30:46+00	604800	\N	\N	\N	\N
64102d5b-25fe-4c73-a97e-9bc39196b28f	7f3421f2-4e6c-472d-a109-afb7f3a461dd	TOKEN	\N	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	2027-01-20 06:30:46+00	604800	\N	\N	\N	\N
c4574f65-fd4e-49d6-b6c8-2ba10ef462e5	ce0e580b-5b86-4786-b5d3-756cbffab3bc	COOKIE	57bf0199f885e086c153d1e1866bb86bae1c8804844f6dc2e6a05e5fe90313a5	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	2026-12-21 18:30:46+00	1800	\N	\N	\N	\N
\.


--
-- Data for Name: idm_signing_keys; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_signing_keys (kid, sealed_private_key, created_at, expires_at) FROM stdin;
01031e40855bc7d97de3a1d3	\\xea1c8d141a65b6048516060e2921b488095b6290021a0d11cea865dbf3da398e714e0fc3cb8e3ccbf09ad72a517085e22464253c2276d7352e7e97ef437fb2baf031121951134df29505f226efcf97c883ef539ac50ab2af907d983d02815ef7b03634e5ff164a7821f614612daa237f01ba3f4094fedd0ef8659c1b99e54e3871466f1a4767cf810541c39887573681097d3b67802a59801cf4c48cf7a6381a9653c74590120d61f92a9972d605ff4d9d62a0d390809ae89c90c7fc47555c3ad98b9456428463b7e22caf8b5e5900da97eb6c8ce20f801e8855751f6629f4fc4076da88c1e251d421c4a857d3027570869088fc6bbe1dccb0199d12abaaeaa1ca14750eac95dfbe3754e9a6e38bcabcd319d91d4ad3f0647b865ede9bac53116234f0ea1e70eb061b3faac5697eafef543374294f171d61e56c66aa8832e836d772b5ed1d166e21c9e8aa4e55a9c5e7aa6dbbf80bded9ed5af77afff106ac0f908cf36e2f9cbca5fdbad5d11d479024f65db13d55c2427c739cf81511a719ebb706e0de3438cfe41c77a8d7f71659546a2572051ce10ef82ede063f8b291691c9c9ced20f22a908fb2e76088224e5886846e84552284f0c56a8e9b2a9a834af392fce1f9d5aea263005b2145c3957dc17e429dd977b3acc498670f8b27ebfab573b0db3ce99dc1ebd43601e4b56d8edceafe4c271fa6835ae513b1a6f7aacf53202e9495c5ba80869ae5f29a71217bf26a8e949f0dc35f216e4f15ccf135707d2220f6cf36968959c2096cedf991407f60aa28027da06ce5e01c3cfc8c31d011768cdc3d1ab60fcbac5f2558a1070264d0ed64f748416a069036bbc022633ac3d67c0a6922eaeb388de21508138623c40b66ec9ebe8714e7ec2643981a863c9f74ac02ef994aaf8668496b461166bbf0e07e9757800012e83242a6e2ff36a945095398f298205ef88499767b41ab460b5ef573b91c03c062158c5676124f3929a09a2826e1e3cf5e93ec1701cc6b5c8fe4ae4bc936de965fb9eba42925c39969441be435f2e58fd812a0a7b9022405aa13a97690af99bcf6a0db88ec00cabe9d2eeb277966ab727c9c5bdbe5fc2c95f81a7681c38c92896994f85c4ead5bb26323b357a8e6d01ccaee002c39d8c92de196daaf7d7dc1e22b4699bff9ba0a535b85ebcdfb7d1a81337486d34254d1f4ea1d9ab31a97aa4d90246935bf63eee81cecab60ec609ba88c9cc63deb098252daca28560ce8766b30e49c56a6b1da97cee411f9499b9ea9049709f3f72e9146a165ae96580951518db1aa7ad1d058ba88686e0ded42a9f02ecad61529c3b7aadb3ba494befddb6d7cf88faa3c30902ae13e26321bb311b5dd3b4fefda80022196c059c458480f7a69109d1a9a1bdc0cc9f61089440820c66a03097d40b2bd8098bc0dda27fcb02407a634bfc3a1fdcac76015cfa5b5e182c5d410cc212cf657a26924c16c7e9af85eca4ae9e98fa484019900e36a42d95c8f00c6ee27d6f6c0d32720d6c7a866d82dd8c23b2b7ff0b876c203e572c33a455d1fd78cffae553e3cbb6a05cbe57c9faa952cf4f1559c07ec97650c62ceeb316c2d48510ffc6f83d605ace2a79fea47507a1831d63068681f04973a6c87058c08cfed764631fc50f0377b1cca5a747398bced3fc7b99583c4937505fbc99dd701e317cc28a43c4a2e0154f9a77e38aaa18999f6120bd269bfb4ce17375a79d410445980596fcce7bc42d7da4697765239215687af4	2026-12-21 06:30:46+00	\N
906e8fb7e817706caef4fb71	\\x040737b05da684029a5d9af796af61a686d1ebae4771cb3f5e9df1116578045282bb6b7bc4720018538307fc1be6721dc0ac8cceba313258df53825ea371bc4f8075ca3334a029f441817d1f59c66bfd79ad4a0ff9310ecd3cbbe4a4fe8be257221fb2ea68a9450b42023731b0f320dd65f6a04b10bb54c170ab80a91cf1dc8b08c1d9d562703b730b5c9c5376f101d67c7490fbace4d2e3076e5b1f3d6876dfb26ac3077400449632c239aec987f4de48ffdfcf4740b291778a5615cc5ac63425c9024546c7fbf6642197e6cb88317b40a9f41ca1242a6f3c3445af6d7d7653259980b27812162d05b3768fa7a6fd55184ed51486c411a5ea02143459b39eac1b26e839a578b4c55bb9627af8636891295714564f9ef3894f199f19d6845044912bcf8b2ba3be0d2a80a42b0962eb807cc73b6763f3301416ce606b0a0f2dbca23ecf2a44049b5f793b6019cad41a398ca1cc392d971d94cf9b670caa4fda2751d2a9ff37f2d09d1a1d0c712b6901b7fb463546175b0d2795f8f38010b53c9d99f8d65c450710946cfdd8ac02f857707f551efbf41d649577020bae233a4f030bb6e1143f7b582cc4fed3320a36f4b0e586e3857b77324f37a1b515cdd5201d3c56ddeb0d959d2b163051c6ccfd19090ab0811f7c9b4bc0eca52fa04513b700f0de80cc489e405e32aaa918b8a4a914915383806ae30b2c3049900e4067ea83f6dd963e3694de4075acbfd9d8d43042ad83943e87df82bfa47fc946cb67d94971a6c19c15c6c9ccdd7b2325f68b6464523c29b88a36db4e9a7ae21aa087c623f94cd36eea1033fbeb05637414d267ab0573df237d00eb6cc03bb5fb2ce3ce02deb6af0d5247ac6fd929c4c708fa857246c9a5f2488da9d2a472eb92ad38598076422245f2e58850dac9237c98112e35e8f93a6a3c32f7be20290072df21207e8577d24bd3ad717daf8bc18f46d2c6a1ca53a0f3f805d6319a344fb0568b28b3e549c8b0bf023d0c019367b6247dc8ca239356a2ae1b3831a3b784c4992158b93731b090be4b9cbca48509db73ab010e8b7c24657090405f0ea1d9232b32ac66ffc1ab68f14c6d55a8c83f5f8c5c7031d54af9d96f08f2b750fd257afca6a498f5864310c9beb108bdbc146e9bfaca8a3a9a997c940d03f8ce20459f845f04130947ff0118e7521c4ff252a5d8f1fffa6212c89786d6a9e8a0e4e6a1d5bf718665e0c8da87da69905aa3de2a64d7bdf12a4adf001f3f64b581fcb65f8ee548cca6b3190441bbe38c27b301d17be69bbdb9c85998e0e3ef17219016a08d1bc1f4873dd9fadf0ae1fdac8d7d0ae439ce03ec4161e7596e45f67bd9c26529d6511beae3aa4632bea11026656b5f723b0733eda408cf8dbec216efa2216a406093af077462de32694991ecde7e0d284297a0c01f3a90426c15d0df312fc81e09240199ce077bd65b8e3262abd11bff009751807758105ce3cbab948f711b920ca93f6d1fbc22f8b9da4364bea0807aeda76e17507108e374a1fcf55a170c342e42309b7825567ef968b6621cfd451a3a2503cc362b59de1ae26d776b18f831d5e63bb5eb809ed0c819ba51260b1f08f8690f71289316c8ed2df6af9cd4cae25f18ccd6c5e9283d61862eb9239977c5820aab0bf448113e2851b6ea4776012e267f4e32af6beefebe2fe6d46c098ccb404b002f348b5ba29366bdb349a2bf82a30469b498e37f2ccdfefd78956f18d9590f4e3cc2e54d2b6f01d648dda582	2026-12-21 06:30:46+00	2026-12-21 14:31:46+00
\.


--
-- Data for Name: idm_tenants; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_tenants (id, key, name, contact_email, contact_phone, custom_fields, allowed_email_pattern, role_limits, created_at) FROM stdin;
c52e0849-7e6b-4004-852f-824fd8c5f04f	default	Default	\N	\N	{}	\N	{}	2026-12-21 06:30:46+00
94fcd0a6-2e71-4339-98b2-903e83f73242	club	Grüne Freunde	\N	\N	{"founded": 2024}	.*@example\\.com	{"OFFICER": 3}	2026-12-21 06:30:46+00
\.


--
-- Data for Name: idm_users; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_users (id, tenant_id, created_at, deleted_at, status, superadmin, branch_id, search, username, email, email_verified, email_self_entered, phone, display_name, first_name, middle_name, last_name, language, password_hash, custom_fields, updated_at, last_login, erased_at, token_version, login_version, username_folded, email_folded, display_name_folded, first_name_folded, last_name_folded) FROM stdin;
4e745e16-9b7d-44fc-bbf2-9c0f14a68d69	c52e0849-7e6b-4004-852f-824fd8c5f04f	2026-12-21 06:30:46+00	\N	ACTIVE	t	\N	admin	admin	\N	f	f	\N	\N	\N	\N	\N	en	$2b$04$C8ZvV/wEr./hvN6WokmXuOoVfiEW5FV75P0Ic.w.RRP9x3N6AnSZK	{}	2026-12-21 06:30:46+00	\N	\N	0	0	admin				
7f3421f2-4e6c-472d-a109-afb7f3a461dd	c52e0849-7e6b-4004-852f-824fd8c5f04f	2026-12-21 06:30:46+00	\N	ACTIVE	f	\N	careful	careful	\N	f	f	\N	\N	\N	\N	\N	en	$2b$04$R6WVL7RIkI27Yo60nSq3aODFULhxmkkzjSCVqOkzljpchzBpbnovC	{}	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	\N	0	0	careful				
8f202ace-4a49-49f4-9ac2-393e8078c65b	c52e0849-7e6b-4004-852f-824fd8c5f04f	2026-12-21 06:30:46+00	\N	LOCKED	f	\N	locked	locked	\N	f	f	\N	\N	\N	\N	\N	en	$2b$04$DoVgtNys5uaORYpbN8R1gepmYCUEGot41zF9iTLojfpiG6jo4AXRy	{}	2026-12-21 06:30:46+00	\N	\N	1	1	locked				
3054ab73-214c-457e-b057-aed74dfe8605	c52e0849-7e6b-4004-852f-824fd8c5f04f	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	ACTIVE	f	\N		\N	\N	f	f	\N	\N	\N	\N	\N	en	\N	{}	2026-12-21 06:30:46+00	\N	2026-12-21 06:30:46+00	1	1					
29f1c705-976e-4587-be00-2903853d62fb	c52e0849-7e6b-4004-852f-824fd8c5f04f	2026-12-21 06:30:46+00	\N	INVITED	f	\N	invited@example.com	\N	invited@example.com	f	f	\N	\N	\N	\N	\N	en	\N	{}	2026-12-21 06:30:46+00	\N	\N	0	0		invited@example.com			
ce0e580b-5b86-4786-b5d3-756cbffab3bc	94fcd0a6-2e71-4339-98b2-903e83f73242	2026-12-21 06:30:46+00	\N	ACTIVE	f	north	jdoe\njdoe@example.com\n4930123456\n+49 30 123456\nłukasiewicz	jdoe	jdoe@example.com	f	f	+49 30 123456	\N	\N	\N	Łukasiewicz	en	$2b$04$F/JqXGn6u/7jdN/zJWQp9eOoca2MA71zNv.QrhcvBqjJor8eb1GUm	{"shoe": 42.5}	2026-12-21 06:30:46+00	2026-12-21 06:30:46+00	\N	2	0	jdoe	jdoe@example.com			łukasiewicz
\.


--
-- Name: idm_schema_version idm_schema_version_pkc; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_schema_version
    ADD CONSTRAINT idm_schema_version_pkc PRIMARY KEY (version_num);


--
-- Name: audit_logs pk_audit_logs; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.audit_logs
    ADD CONSTRAINT pk_audit_logs PRIMARY KEY (sequence);


--
-- Name: idm_api_keys pk_idm_api_keys; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_api_keys
    ADD CONSTRAINT pk_idm_api_keys PRIMARY KEY (id);


--
-- Name: idm_attempts pk_idm_attempts; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_attempts
    ADD CONSTRAINT pk_idm_attempts PRIMARY KEY (id, counter);


--
-- Name: idm_changes pk_idm_changes; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_changes
    ADD CONSTRAINT pk_idm_changes PRIMARY KEY (revision);


--
-- Name: idm_grants pk_idm_grants; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_grants
    ADD CONSTRAINT pk_idm_grants PRIMARY KEY (id);


--
-- Name: idm_identities pk_idm_identities; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_identities
    ADD CONSTRAINT pk_idm_identities PRIMARY KEY (provider, subject);


--
-- Name: idm_legal_holds pk_idm_legal_holds; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_legal_holds
    ADD CONSTRAINT pk_idm_legal_holds PRIMARY KEY (id);


--
-- Name: idm_links pk_idm_links; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_links
    ADD CONSTRAINT pk_idm_links PRIMARY KEY (digest);


--
-- Name: idm_login_names pk_idm_login_names; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_login_names
    ADD CONSTRAINT pk_idm_login_names PRIMARY KEY (key);


--
-- Name: idm_mail_queue pk_idm_mail_queue; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_mail_queue
    ADD CONSTRAINT pk_idm_mail_queue PRIMARY KEY (id);


--
-- Name: idm_permissions pk_idm_permissions; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_permissions
    ADD CONSTRAINT pk_idm_permissions PRIMARY KEY (key);


--
-- Name: idm_refresh_tokens pk_idm_refresh_tokens; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_refresh_tokens
    ADD CONSTRAINT pk_idm_refresh_tokens PRIMARY KEY (digest);


--
-- Name: idm_roles pk_idm_roles; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_roles
    ADD CONSTRAINT pk_idm_roles PRIMARY KEY (id);


--
-- Name: idm_root_key pk_idm_root_key; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_root_key
    ADD CONSTRAINT pk_idm_root_key PRIMARY KEY (id);


--
-- Name: idm_second_factors pk_idm_second_factors; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_second_factors
    ADD CONSTRAINT pk_idm_second_factors PRIMARY KEY (user_id);


--
-- Name: idm_sessions pk_idm_sessions; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_sessions
    ADD CONSTRAINT pk_idm_sessions PRIMARY KEY (id);


--
-- Name: idm_signing_keys pk_idm_signing_keys; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_signing_keys
    ADD CONSTRAINT pk_idm_signing_keys PRIMARY KEY (kid);


--
-- Name: idm_tenants pk_idm_tenants; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_tenants
    ADD CONSTRAINT pk_idm_tenants PRIMARY KEY (id);


--
-- Name: idm_users pk_idm_users; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_users
    ADD CONSTRAINT pk_idm_users PRIMARY KEY (id);


--
-- Name: idm_identities uq_idm_identities_user_id_provider; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_identities
    ADD CONSTRAINT uq_idm_identities_user_id_provider UNIQUE (user_id, provider);


--
-- Name: idm_links uq_idm_links_user_id_purpose; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_links
    ADD CONSTRAINT uq_idm_links_user_id_purpose UNIQUE (user_id, purpose);


--
-- Name: idm_tenants uq_idm_tenants_key; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_tenants
    ADD CONSTRAINT uq_idm_tenants_key UNIQUE (key);


--
-- Name: ix_audit_logs_actor_id_sequence_tenant_id_event; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_actor_id_sequence_tenant_id_event ON idm.audit_logs USING btree (actor_id, sequence, tenant_id, event);


--
-- Name: ix_audit_logs_entity_id_sequence_tenant_id_entity_type; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_entity_id_sequence_tenant_id_entity_type ON idm.audit_logs USING btree (entity_id, sequence, tenant_id, entity_type);


--
-- Name: ix_audit_logs_entity_type_sequence_tenant_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_entity_type_sequence_tenant_id ON idm.audit_logs USING btree (entity_type, sequence, tenant_id);


--
-- Name: ix_audit_logs_event_sequence_tenant_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_event_sequence_tenant_id ON idm.audit_logs USING btree (event, sequence, tenant_id);


--
-- Name: ix_audit_logs_login_digest; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_login_digest ON idm.audit_logs USING btree (login_digest) WHERE (login_digest IS NOT NULL);


--
-- Name: ix_audit_logs_occurred_at_sequence_tenant_id_event; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_occurred_at_sequence_tenant_id_event ON idm.audit_logs USING btree (occurred_at, sequence, tenant_id, event);


--
-- Name: ix_audit_logs_subject_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_subject_id ON idm.audit_logs USING btree (subject_id) WHERE (subject_id IS NOT NULL);


--
-- Name: ix_audit_logs_tenant_id_event_entity_type; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_tenant_id_event_entity_type ON idm.audit_logs USING btree (tenant_id, event, entity_type);


--
-- Name: ix_audit_logs_tenant_id_sequence; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_audit_logs_tenant_id_sequence ON idm.audit_logs USING btree (tenant_id, sequence);


--
-- Name: ix_idm_api_keys_user_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_api_keys_user_id ON idm.idm_api_keys USING btree (user_id);


--
-- Name: ix_idm_attempts_counter; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_attempts_counter ON idm.idm_attempts USING btree (counter);


--
-- Name: ix_idm_grants_permission; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_grants_permission ON idm.idm_grants USING btree (permission);


--
-- Name: ix_idm_grants_role_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_grants_role_id ON idm.idm_grants USING btree (role_id);


--
-- Name: ix_idm_grants_user_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_grants_user_id ON idm.idm_grants USING btree (user_id);


--
-- Name: ix_idm_login_names_user_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_login_names_user_id ON idm.idm_login_names USING btree (user_id);


--
-- Name: ix_idm_mail_queue_due_at; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_mail_queue_due_at ON idm.idm_mail_queue USING btree (due_at);


--
-- Name: ix_idm_mail_queue_user_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_mail_queue_user_id ON idm.idm_mail_queue USING btree (user_id);


--
-- Name: ix_idm_refresh_tokens_session_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_refresh_tokens_session_id ON idm.idm_refresh_tokens USING btree (session_id);


--
-- Name: ix_idm_roles_key; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_roles_key ON idm.idm_roles USING btree (key);


--
-- Name: ix_idm_roles_tenant_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_roles_tenant_id ON idm.idm_roles USING btree (tenant_id);


--
-- Name: ix_idm_sessions_user_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_sessions_user_id ON idm.idm_sessions USING btree (user_id);


--
-- Name: ix_idm_users_created_at_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_users_created_at_id ON idm.idm_users USING btree (created_at, id);


--
-- Name: ix_idm_users_tenant_id_branch_id_status; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_users_tenant_id_branch_id_status ON idm.idm_users USING btree (tenant_id, branch_id, status) WHERE (deleted_at IS NULL);


--
-- Name: ix_idm_users_tenant_id_created_at_id; Type: INDEX; Schema: idm; Owner: -
--

CREATE INDEX ix_idm_users_tenant_id_created_at_id ON idm.idm_users USING btree (tenant_id, created_at, id);


--
-- Name: audit_logs audit_logs_delete; Type: TRIGGER; Schema: idm; Owner: -
--

CREATE TRIGGER audit_logs_delete AFTER DELETE ON idm.audit_logs REFERENCING OLD TABLE AS removed FOR EACH STATEMENT EXECUTE FUNCTION idm.audit_refuse_unarchived();


--
-- Name: audit_logs audit_logs_personal; Type: TRIGGER; Schema: idm; Owner: -
--

CREATE TRIGGER audit_logs_personal BEFORE UPDATE ON idm.audit_logs FOR EACH ROW WHEN ((NOT ((((NOT (new.actor_identifier IS DISTINCT FROM old.actor_identifier)) AND (NOT (new.ip_address IS DISTINCT FROM old.ip_address)) AND (NOT (new.user_agent IS DISTINCT FROM old.user_agent)) AND (NOT (new.actor_salt IS DISTINCT FROM old.actor_salt)) AND (NOT (new.actor_tombstone IS DISTINCT FROM old.actor_tombstone))) OR ((new.actor_identifier IS NULL) AND (new.ip_address IS NULL) AND (new.user_agent IS NULL) AND (new.actor_salt IS NULL) AND ((old.actor_tombstone IS NULL) AND (new.actor_tombstone IS NOT NULL)))) AND (((NOT (new.personal_details IS DISTINCT FROM old.personal_details)) AND (NOT (new.login_digest IS DISTINCT FROM old.login_digest)) AND (NOT (new.subject_salt IS DISTINCT FROM old.subject_salt)) AND (NOT (new.subject_tombstone IS DISTINCT FROM old.subject_tombstone))) OR ((new.personal_details IS NULL) AND (new.login_digest IS NULL) AND (new.subject_salt IS NULL) AND ((old.subject_tombstone IS NULL) AND (new.subject_tombstone IS NOT NULL)))) AND (((old.actor_tombstone IS NULL) AND (new.actor_tombstone IS NOT NULL)) OR ((old.subject_tombstone IS NULL) AND (new.subject_tombstone IS NOT NULL)))))) EXECUTE FUNCTION idm.audit_refuse();


--
-- Name: audit_logs audit_logs_sealed; Type: TRIGGER; Schema: idm; Owner: -
--

CREATE TRIGGER audit_logs_sealed BEFORE UPDATE OF sequence, event, tenant_id, actor_id, subject_id, entity_type, entity_id, details, trace_id, occurred_at, recorded_at, hash, mac OR TRUNCATE ON idm.audit_logs FOR EACH STATEMENT EXECUTE FUNCTION idm.audit_refuse();


--
-- Name: idm_api_keys fk_idm_api_keys_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_api_keys
    ADD CONSTRAINT fk_idm_api_keys_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_grants fk_idm_grants_permission; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_grants
    ADD CONSTRAINT fk_idm_grants_permission FOREIGN KEY (permission) REFERENCES idm.idm_permissions(key);


--
-- Name: idm_grants fk_idm_grants_role_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_grants
    ADD CONSTRAINT fk_idm_grants_role_id FOREIGN KEY (role_id) REFERENCES idm.idm_roles(id);


--
-- Name: idm_grants fk_idm_grants_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_grants
    ADD CONSTRAINT fk_idm_grants_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_identities fk_idm_identities_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_identities
    ADD CONSTRAINT fk_idm_identities_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_links fk_idm_links_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_links
    ADD CONSTRAINT fk_idm_links_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_login_names fk_idm_login_names_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_login_names
    ADD CONSTRAINT fk_idm_login_names_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_mail_queue fk_idm_mail_queue_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_mail_queue
    ADD CONSTRAINT fk_idm_mail_queue_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_refresh_tokens fk_idm_refresh_tokens_session_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_refresh_tokens
    ADD CONSTRAINT fk_idm_refresh_tokens_session_id FOREIGN KEY (session_id) REFERENCES idm.idm_sessions(id) ON DELETE CASCADE;


--
-- Name: idm_roles fk_idm_roles_tenant_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_roles
    ADD CONSTRAINT fk_idm_roles_tenant_id FOREIGN KEY (tenant_id) REFERENCES idm.idm_tenants(id);


--
-- Name: idm_second_factors fk_idm_second_factors_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_second_factors
    ADD CONSTRAINT fk_idm_second_factors_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_sessions fk_idm_sessions_user_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_sessions
    ADD CONSTRAINT fk_idm_sessions_user_id FOREIGN KEY (user_id) REFERENCES idm.idm_users(id);


--
-- Name: idm_users fk_idm_users_tenant_id; Type: FK CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_users
    ADD CONSTRAINT fk_idm_users_tenant_id FOREIGN KEY (tenant_id) REFERENCES idm.idm_tenants(id);


--
-- PostgreSQL database dump complete
--

\unrestrict 7e9kaQ9QvAU0q9W2pxZVxel7AvZQ46tbTLXYesCpou38RwcGgZVQFPYo4VqRt1D

