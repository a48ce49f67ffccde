--
-- PostgreSQL database dump
--

\restrict cenngw5bpUQgk7r4pmYqNxlQlNnvQZQjSfEc2wYrJZnjaPR4IYRmlRmfDxRawEn

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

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
-- Name: idm_audit_pending; Type: TABLE; Schema: idm; Owner: -
--

CREATE TABLE idm.idm_audit_pending (
    "position" bigint NOT NULL,
    bulk boolean NOT NULL,
    mac text NOT NULL,
    content text NOT NULL
);


--
-- Name: idm_audit_pending_position_seq; Type: SEQUENCE; Schema: idm; Owner: -
--

CREATE SEQUENCE idm.idm_audit_pending_position_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: idm_audit_pending_position_seq; Type: SEQUENCE OWNED BY; Schema: idm; Owner: -
--

ALTER SEQUENCE idm.idm_audit_pending_position_seq OWNED BY idm.idm_audit_pending."position";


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
-- Name: idm_audit_pending position; Type: DEFAULT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_audit_pending ALTER COLUMN "position" SET DEFAULT nextval('idm.idm_audit_pending_position_seq'::regclass);


--
-- Data for Name: audit_logs; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.audit_logs (sequence, event, tenant_id, actor_id, subject_id, entity_type, entity_id, details, trace_id, occurred_at, recorded_at, actor_identifier, ip_address, user_agent, actor_salt, actor_tombstone, personal_details, login_digest, subject_salt, subject_tombstone, hash, mac) FROM stdin;
1	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	USER_READ	{"key": "USER_READ", "system": true, "description": "See users and what they hold"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	866d9589c83f9a7310565d884e2afcea	\N	\N	\N	\N	\N	a2fc54fb3765ac065d3e07ac038a1e089f95510dd1964bdf08a7170a004314ef	6afa8a977f3bc26ffcfa12ea123d7532123feec4d07cfb60022b2a8e81fce1cc
2	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	USER_MANAGE	{"key": "USER_MANAGE", "system": true, "description": "Create, edit, lock and delete users"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	f5811da1fc5279984f64304c5081a827	\N	\N	\N	\N	\N	efefd9f7d5abc1a8897b0c58720a6c33c18a7f9d7479122be30d80a9ecc16bea	3fb3471086790a3e09228f2b03f7c7ccb36d4e76aa33a9b85eda468f9bf058d1
3	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ROLE_READ	{"key": "ROLE_READ", "system": true, "description": "See roles and permissions"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	6122ab03baa5ccf78e833dc1d0aa2885	\N	\N	\N	\N	\N	c89c3a8fca6dc9f48659b698faba02148544b00230e3eea0a02bbed59f3ff648	95b85750bd6aea018cccba9ebe3b0b99aa6c92dfad5ac50ebbbddd789369646e
4	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ROLE_MANAGE	{"key": "ROLE_MANAGE", "system": true, "description": "Create, edit and delete roles"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	44925773f0939610b69d4f8fc124687d	\N	\N	\N	\N	\N	168365f7a1fc57c288d77f6f154a9a0cc69cfee4c7104b0095d4bafb3934291d	23c477f399bc3384cffac8f839a450fc24fe463769fea361549e293a8baa63d4
5	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ROLE_ASSIGN	{"key": "ROLE_ASSIGN", "system": true, "description": "Give and take roles and permissions"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	a821a2928bb0fa981311f4ef7c250450	\N	\N	\N	\N	\N	beb02b8b84f21a764a39713393fec104df5512130bacc1b3b605abfcf47c3c7a	57f34d4fa9b2651650b5630c4ebcad36aeacc25011a4f68b5e1ed44a548d6bf3
6	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	AUDIT_READ	{"key": "AUDIT_READ", "system": true, "description": "Read the audit trail"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	396744efa323cd42bef4bf0904c9da5a	\N	\N	\N	\N	\N	8bfcefcaa346b0f0ca2f4806c0c9572a18e95871d800ed62237d9d35c28536b2	d07758f7ca0c68d153df3cb581d763c3ea0c9e7714b846486710f9b3ae585e62
7	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	AUDIT_WRITE	{"key": "AUDIT_WRITE", "system": true, "description": "Add events to the audit trail"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	160c7ad5e4ec53c84ce2fb18f010da05	\N	\N	\N	\N	\N	ca4bcf27ebba24faa71b154665c28e1e2cfc749445719445dfd8014700aa195c	a8931f00a011084896699514f3615da87c9f1fccd9420b9a062c6f1e3e6c9a77
8	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	TENANT_MANAGE	{"key": "TENANT_MANAGE", "system": true, "description": "Edit the tenant's settings"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	e0ca3eab5540721727d9768aa897ce27	\N	\N	\N	\N	\N	150078c1d20d9901f06577884c35ad2db3aa4dcab836358fe067a7726ddd083b	71f0be92920ddca61aecf868c9e85ffbc4db4eda0968928a6f3d9075ed8d28ee
9	SIGNING_KEY_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	signing-key	7f467e78631e620569f028e9	{}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	0335c51d0a22cce2d3dbb59e7c6c24cc	\N	\N	\N	\N	\N	b3a47c69c93d82791a1ffbab4317b3065c248e45db5a4b2ca34e8c59249aa1e9	38cbd4e2bfcd2c19c2a7c41481e6d9617f0d5ebd51e3585b2fd247d1d00b7ff1
10	TENANT_CREATE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	\N	tenant	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	{"key": "default", "name": "Default", "roleLimits": {}, "contactEmail": null, "contactPhone": null, "customFields": {}, "allowedEmailPattern": null}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	06eeb3d95ea1c019eb90d2ef6665e4c8	\N	\N	\N	\N	\N	bc880fb1a9474dcb8c78ed16169168b91ca320e4e623c86f83233883f7b4d067	e616f13c66126dbd992c27c90c5d9a2507eaeccac0008f6adc5c963e8a2098ef
11	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	ADMIN	{"key": "ADMIN", "name": "Administrator", "system": true, "maxHolders": null, "description": "Every permission within the holder's tenant", "permissions": []}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	9b2d9c45e718e93dcd6df20c312a4248	\N	\N	\N	\N	\N	00928ba009282d311dca5e27636e558e6547241571accbca9a744b2a7e110a16	e98c8748c9f256215d139e744ee1703bb93eed1a7a12dd32e1bfe7f81cebc260
12	USER_CREATE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	4a886c74-8f0c-4628-96c9-ec27542c828b	user	4a886c74-8f0c-4628-96c9-ec27542c828b	{"status": "ACTIVE", "granted": [{"role": "ADMIN"}], "language": "en", "superadmin": true}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	90d39047bf8da9c340a9b9b8b5691800	\N	{"username": "admin"}	\N	5388abd24afe2315aad9993cb48c9221	\N	fb3326822b3f98e43f739fa0e855b044138165c34a0539f55bcea56352bf09f8	bf7fe84c2633feb437fa3914cc22a592ff899f02eb1d26662a1df08b6cfd568a
13	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	RECIPE_READ	{"key": "RECIPE_READ", "system": true, "description": "See recipes"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	b890180dfe1689fd0c8e459526edc5b1	\N	\N	\N	\N	\N	2cf6a7cab5ba44cb9a0bc7e79199ffdf9baf05be4311155dcecee8cbbd59d13e	33f29d549832896d2be960a13061532c9f171fa83348fab1ece7514942374e49
14	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	RECIPE_WRITE	{"key": "RECIPE_WRITE", "system": true, "description": "Create and edit recipes"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	4474cc50f670fd34f81e2ec932b49767	\N	\N	\N	\N	\N	f070594a1ae9cf00f93a0e81ac54d5077ea69c2492dcf3d8b01a94e1d9d063c5	cab57b2d5cc0e2005a2431cad3508042ea145a68cc5ec9a7cc679797ad0854f5
15	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	RECIPE_DELETE	{"key": "RECIPE_DELETE", "system": true, "description": "Delete recipes"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	7acf16c5acb65318e6097f8738975c44	\N	\N	\N	\N	\N	08d007de11fcfc29ddb71bcdbfcadba2701b1e090229d436c57e75ba7cc87639	74c54358150a1a2b0b9ff9305f89943bc4e08e7df8a3c0300f1f8695a3249d98
16	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	BATCH_READ	{"key": "BATCH_READ", "system": true, "description": "See production batches"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	a648e27d5297ab5ae79aedeb3f7649f4	\N	\N	\N	\N	\N	23a7cd5f9393731dfe4a9784ee9edad4f2f0020a0047b0d8d39c5796ecf5b240	b72492bfdb0f40caf661bfa1b6eacbf04e13dd3c1c056becb22b9c66019b1f85
17	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	BATCH_WRITE	{"key": "BATCH_WRITE", "system": true, "description": "Create and edit production batches"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	df52009a9444caeba200f41710f947a1	\N	\N	\N	\N	\N	25c4afa8872ca31f745ece0446052eae67d428128c88bb223c9e993e5585c66b	538f24c624e6e9947f76845e2efbe78e19b9d4b85867704f850185d2c9c1e739
18	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	BATCH_COMPLETE	{"key": "BATCH_COMPLETE", "system": true, "description": "Complete production batches"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	8c0c82a4c9e6127365e88b27d67763a2	\N	\N	\N	\N	\N	7906a4ab1c6c47ce76d894be127b71537b828b2d6bcbe4b22c375c02d1d42609	41a270af4a1c7858596c1232cf17c08b6ffe70089eef299f6fd13f3cb1ae88e2
19	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PRODUCTION_ORDER_READ	{"key": "PRODUCTION_ORDER_READ", "system": true, "description": "See production orders"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	64833e2efaabcc02a66e00ba349edeb4	\N	\N	\N	\N	\N	e1607fa557e5d66353fbfc763f63a747f3241c7ce5916a2e797c4f0c7ac4f703	cc8d061af88f514186a81b3038ecc17de90f3f8b6a5d9a280bc44eda0f05178e
20	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PRODUCTION_ORDER_WRITE	{"key": "PRODUCTION_ORDER_WRITE", "system": true, "description": "Create and edit production orders"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	1950d24b336149f40cfe0bd27dc7db6f	\N	\N	\N	\N	\N	36436f7056f94abbf3a85e065a256b6b80b039dbf6ff86b898128873c2453e42	8559d8f07bdfa991ae370a9cac18dfb5bae2ba71905b4baf0cec724c9399ee07
21	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	LABEL_READ	{"key": "LABEL_READ", "system": true, "description": "See labels"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	28d091be51a6385aaa7259b06e1baf2f	\N	\N	\N	\N	\N	4c6f1fe8fd05bd82e5581984bdff6d5afb7b8d742209aa7fe35ac7e3dcfa0fe1	556c19567253dd2ca1e9c8f6527a132d82a593fa72bf4ad3861069cf398f3ba8
22	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	LABEL_WRITE	{"key": "LABEL_WRITE", "system": true, "description": "Create and edit labels"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	57a58f824af18a249557139f1b3eabc5	\N	\N	\N	\N	\N	2b394349aebf236757ebe3cb8c35e803eb39d6f9c68f64d089ad85ada0544395	72f109098634ba6d3cb527a1bb652d3d307b3cbdeb5fdfe35e11d1a75e506c52
23	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	STOCK_READ	{"key": "STOCK_READ", "system": true, "description": "See stock"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	94bc7a84c4d5870b91f0a5de81420d08	\N	\N	\N	\N	\N	84158f8e38a05d7c261d0f26a5a9a55e6dba695b38659f4496d4e168b731f899	703ba8438219be23e9b61176d6315c87d1d845b9269259d7213a9e0f0a020989
24	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	STOCK_WRITE	{"key": "STOCK_WRITE", "system": true, "description": "Create and edit stock"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	947f4e0a4dce00f808b2e1a549d3e2a9	\N	\N	\N	\N	\N	41414728cd990983a8e395cb84e9db3980516035626645805e75413671c3ba5f	a85e491c03e9b3280bc7b70ac1103d6ae309f21010c930617f119e9f59d20164
25	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVENTORY_COUNT_READ	{"key": "INVENTORY_COUNT_READ", "system": true, "description": "See inventory counts"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	05e9d40e54c8baea25c25d7872b4bc65	\N	\N	\N	\N	\N	a6d65368625833df076cea93cc27708a639fa8f5c7937a7eff7be572aa8e2b1a	77baff2ded3abf0b943d561365d574e62de16f034f4082c7917f0e001e5a88a8
26	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVENTORY_COUNT_WRITE	{"key": "INVENTORY_COUNT_WRITE", "system": true, "description": "Create and edit inventory counts"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	0723403623c1b4feaa63f3b61ea8f37b	\N	\N	\N	\N	\N	9ffa36ad48e0e74eb5af7a30d76e1965cbfddb816ed418ac33529e18d8aef01f	6f225ad743dce6e6257cec33a3ed62389918ca831b9606856f654c985ea6d6c6
27	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	HACCP_READ	{"key": "HACCP_READ", "system": true, "description": "See HACCP plans"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	d3c6f150d48e04d0e79451398bf46709	\N	\N	\N	\N	\N	e68b393c8db81f013cc6bab75854d98235b1f06f1aca458de7c12f9a0c815df4	c0ef85d4df046211960dba024ea6e9eb29c714810e1bfee86f456124ddfbe620
28	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	HACCP_WRITE	{"key": "HACCP_WRITE", "system": true, "description": "Create and edit HACCP plans"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	e86b381d65972d3e1a3a5ca55849f26c	\N	\N	\N	\N	\N	9bd7026f4d2fd8c40d3bfd19412ee067eb59c3092bea96d3dff9125af362d7f8	cdad591d1773ca76ebfb2a27c4506ee16d0674848ab9dea1cecfa7941692eed2
29	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	TEMPERATURE_LOG_READ	{"key": "TEMPERATURE_LOG_READ", "system": true, "description": "See temperature logs"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	038a4605c9e6bec5b6433be223ff47ed	\N	\N	\N	\N	\N	cd9f60f80d5e41e21b6a77d6d6a3a82942870fbe2ccdd2b7933c4350642445ee	8ede7b493be5922f9983be92ef0b3e81532e0f40edd422d5a0c62034b8c1348e
30	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	TEMPERATURE_LOG_WRITE	{"key": "TEMPERATURE_LOG_WRITE", "system": true, "description": "Create and edit temperature logs"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	acf763d387df9d377d7d2796cf5dd6f0	\N	\N	\N	\N	\N	c14aa2b0449c7bcf5bdf5cfdb70baa27c18109354a8a9e076b4390f9b8e4e7a1	9873931ba418dda2b547a25ff255c72b080b1fa09a54a2b3c2c9277ffadeadbc
31	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CLEANING_RECORD_READ	{"key": "CLEANING_RECORD_READ", "system": true, "description": "See cleaning records"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	b85a19324bf3e006cb039c29b80793d9	\N	\N	\N	\N	\N	d84eaf0dc331d23b8912af80aa9a17995cb4672beae931bd92fd865fd5bd624c	a9dbaaeb43fa73d5aace00b7be49affdc7d697f6c049f0569046d08ed12fdc5f
32	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CLEANING_RECORD_WRITE	{"key": "CLEANING_RECORD_WRITE", "system": true, "description": "Create and edit cleaning records"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	282d75d5a354247d2789f9803f200e38	\N	\N	\N	\N	\N	8a1fab86cfcab2f0a7c8bc81aab0d90632496616cc8722c1f5ca1c5c649fb816	d8025456b31f3407de82e0b8a2efd0be24196aa0b27b5cd1b58483cd84d7dacc
33	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_INSPECTION_READ	{"key": "GOODS_INSPECTION_READ", "system": true, "description": "See goods inspections"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	9fe615b891dd3c0410ede2ed7d77cd8c	\N	\N	\N	\N	\N	d730a2e367f585341c14e22108f4f23fae03d95bda018ed778d10bdaa97bb3a8	0a673da322979c989fdec606b7ceaf27042f0259a1199e5e16725f8c1c70c6c5
34	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_INSPECTION_WRITE	{"key": "GOODS_INSPECTION_WRITE", "system": true, "description": "Create and edit goods inspections"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	0f4e9f056ec9f83a1ba970ceec9d08d5	\N	\N	\N	\N	\N	e33e1c6b98e862f133c6bc32cdde6cc65d9fd32c5667478f19e4a549a1fed4fe	56c819faaf9f8fd622aadd0a85622fd14c785e2869078150f95715f5ec12ef27
35	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PURCHASE_ORDER_READ	{"key": "PURCHASE_ORDER_READ", "system": true, "description": "See purchase orders"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	021f59a8cc16a1079800edfb699aa5e2	\N	\N	\N	\N	\N	9b05f8d0df81d1f3969c71584c944af54b81ac96a150ed64241aa02c3054dd25	2ce361645c582bd56d8e4518860c066f8dbbc2d29c479f6f74762a7a75c76229
36	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	PURCHASE_ORDER_WRITE	{"key": "PURCHASE_ORDER_WRITE", "system": true, "description": "Create and edit purchase orders"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	eec53759cdd47f8966b86be7ffc82bb3	\N	\N	\N	\N	\N	2b67732fe43efbd60decd9cd8f425a8602d556a7263b496cec3f0d64d6c1ec8a	5f4e793e2caac7e5c79f3df85810433b79f3bdf094c510b42d6a8b3d3e10cebc
37	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_RECEIPT_READ	{"key": "GOODS_RECEIPT_READ", "system": true, "description": "See goods receipts"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	6a3abe0f95fed0d4f16fc8a837ebd66c	\N	\N	\N	\N	\N	f75c285581213a6b773317dfa3b85b9281474aee0fc44f1e26384795f99a703f	7deebfb39e10a31fb8c8c1458f3f4d4febdba683f8e8bbbc73f763762e95d3be
38	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	GOODS_RECEIPT_WRITE	{"key": "GOODS_RECEIPT_WRITE", "system": true, "description": "Create and edit goods receipts"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	b2afe73ffafd3438b04195c57790482f	\N	\N	\N	\N	\N	d512ff638dd07feaa492aa5474d84458ce99ac084766dfbe76c53a4e2a65cfb5	ec3d1127cb22736d507e48a4ef5fdb9e52b6ac01d791b94426e0510c87a0e7c0
39	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	SUPPLIER_READ	{"key": "SUPPLIER_READ", "system": true, "description": "See suppliers"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	fa6715485c58762d7caa6908ff22f4c5	\N	\N	\N	\N	\N	41dbd570e1b775722baba2b5712c2c9935b70b69463f1e9a19c1556972e5981f	9ac4c4d903ba7b8cd1a829acdf9c2e40f4dab866e73857ee266ee4eade83463d
40	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	SUPPLIER_WRITE	{"key": "SUPPLIER_WRITE", "system": true, "description": "Create and edit suppliers"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	761b3bbddc75b20b73afca63f221b373	\N	\N	\N	\N	\N	8278423b178c2a3e890b0c0e0ac59a0d7fe77cf6ee6200e88d7e2b0cf480f5dd	cd5e11d10d01933c482ecd9bac10df927bd47a05e45b60a7473e5876f7b7dff0
41	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ORDER_READ	{"key": "ORDER_READ", "system": true, "description": "See sales orders"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	ef67ca2110151a22e4e27ae49772049c	\N	\N	\N	\N	\N	01b2e3f92250644eff492bc75d96335829aeb0aa86dad09c7a9393e5363b3240	5d062ef67d8b5ab9f6bd2fee6356d6d3cfea02505760ebf9bf128502c800fb38
42	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	ORDER_WRITE	{"key": "ORDER_WRITE", "system": true, "description": "Create and edit sales orders"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	16042ba6f8ebaad87bfe15f3e165774a	\N	\N	\N	\N	\N	8f5d929cc1b7160196c4749900b8b0f73f646cb84ad1f78675a893bd0dde8e70	e41a936ba10aeb46d604142e7878bf0e56ad11fb9561e24a787dfe6d645023b1
43	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVOICE_READ	{"key": "INVOICE_READ", "system": true, "description": "See invoices"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	9ef52282a6bcde8c929f6279c5646e8f	\N	\N	\N	\N	\N	dbf99b5ea82a2d5d799f7dac00720d93fd52f207166dc0fae2ba0282d47d9e5e	d553488e3a8bafa88a36c6f2bb057356013aca47370ff91ffd58cc1b37aa0018
44	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	INVOICE_WRITE	{"key": "INVOICE_WRITE", "system": true, "description": "Create and edit invoices"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	20945f9b33918391599b83711112d82f	\N	\N	\N	\N	\N	46120872c8641718efbd44ebd0b66b4b0dfce8cef3eb1e0f4f71e76a7c6165a8	26ab3cb0b034218b8e94691ef6eb73da3928cd6d5090fc1cccda28b8f8b6ff37
45	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CUSTOMER_READ	{"key": "CUSTOMER_READ", "system": true, "description": "See customers"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	6843457f52b2e7cf59431f60e36f6359	\N	\N	\N	\N	\N	2338e6e1cafd1ccf31682a86def1bc8f6255d697714602908cb67a38b120715e	69efc0248d2dff7e90a44264a522a7d1c6f00fcf4f4e6965dbd8766a2d8ad935
46	PERMISSION_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	permission	CUSTOMER_WRITE	{"key": "CUSTOMER_WRITE", "system": true, "description": "Create and edit customers"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	cd45ef353c2705bc57ac75a1c16a77fa	\N	\N	\N	\N	\N	44c43fa85080e6aecaf644ba0c4df66e4f8ce786871dd959cb6aaaddb7d07281	0470edc34f1b4678bab79c0c8b9440c7876c891dc4ccedeba4631173769c2c27
47	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	PRODUCTION_MANAGER	{"key": "PRODUCTION_MANAGER", "name": "Production manager", "system": true, "maxHolders": null, "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "PRODUCTION_ORDER_READ", "PRODUCTION_ORDER_WRITE", "RECIPE_DELETE", "RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	06a94e7133fe20f8857d1ab6de334cc9	\N	\N	\N	\N	\N	d62eb1f856744513f2b70211e2bbfdba3601af1722ac97770f40b7f48a75f025	1aebd7b0e26333de66e89ca9d17349d2755db3afcd1fbb6f77954defaabb59fb
48	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	PRODUCTION_WORKER	{"key": "PRODUCTION_WORKER", "name": "Production worker", "system": true, "maxHolders": null, "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "LABEL_READ", "LABEL_WRITE", "RECIPE_READ"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	237c61b1d9d5374b5b4baddb3ad208af	\N	\N	\N	\N	\N	c1e847fa6cbfc34b7cf7f56165c23fa1e2ef3ba4023dd8a30a06e245263d4714	3cd8fcefc6f7209b31c9bc67bb3fd9b505f52d4b3d80e2503989c4be7dfaf470
49	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	QUALITY_MANAGER	{"key": "QUALITY_MANAGER", "name": "Quality manager", "system": true, "maxHolders": null, "description": null, "permissions": ["CLEANING_RECORD_READ", "CLEANING_RECORD_WRITE", "GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "HACCP_READ", "HACCP_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	1ba295b5fc03b1eae0f1330368d758a6	\N	\N	\N	\N	\N	768f9304b50ad01c65e9c2511c4c90d42abfa55771c3d77934116e91661c6207	9691644c620d905ac75137ae311704b9697bc80d2bcd23e7b5e290261b9781aa
50	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	QUALITY_INSPECTOR	{"key": "QUALITY_INSPECTOR", "name": "Quality inspector", "system": true, "maxHolders": null, "description": null, "permissions": ["GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	c59830bce8b901cefa5fb32b5acf61c7	\N	\N	\N	\N	\N	2f93fecfcd3380cef30b0cb44a938008255438727d19665e32d9398189303fb0	ce8105044822dd466908e8fa832eb054f573011cc3a18dab407d5deb6088c661
51	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	PROCUREMENT_MANAGER	{"key": "PROCUREMENT_MANAGER", "name": "Procurement manager", "system": true, "maxHolders": null, "description": null, "permissions": ["GOODS_RECEIPT_READ", "GOODS_RECEIPT_WRITE", "PURCHASE_ORDER_READ", "PURCHASE_ORDER_WRITE", "SUPPLIER_READ", "SUPPLIER_WRITE"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	c8db4a727974dbe66868230f1da44adc	\N	\N	\N	\N	\N	954d08dcb407e57dbd1a39162ec2d1bcc1fa9e1745b79dee80eea5005b8629bc	39197c921b0034b232ae191bb0875226b31da28bcb076b825be927f1c5465bea
52	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	WAREHOUSE_WORKER	{"key": "WAREHOUSE_WORKER", "name": "Warehouse worker", "system": true, "maxHolders": null, "description": null, "permissions": ["INVENTORY_COUNT_READ", "INVENTORY_COUNT_WRITE", "LABEL_READ", "LABEL_WRITE", "STOCK_READ", "STOCK_WRITE"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	cb744f57d1417190113bd86ec4e92333	\N	\N	\N	\N	\N	1af6ccbc349a11349d0eeef8b4747b9c3fa1972c81ac51b7d44e3f5752eea92c	8ac7c6506dff07643eb3fcbc2cdbc018e611e01f95930f43fca828ee3307b003
53	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	SALES_MANAGER	{"key": "SALES_MANAGER", "name": "Sales manager", "system": true, "maxHolders": null, "description": null, "permissions": ["CUSTOMER_READ", "CUSTOMER_WRITE", "INVOICE_READ", "INVOICE_WRITE", "ORDER_READ", "ORDER_WRITE"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	413ca270f9f88ef42fca333f1a8be583	\N	\N	\N	\N	\N	a07916828e8a0af4e10b869e5136e35ec0b3dd3cabc29a2b19f380c00ab548f3	7b7518640c6812760190cce2a1acd431f394d3571e8839ec46e9dc4c5100aaa1
54	ROLE_CREATE	\N	00000000-0000-0000-0000-000000000000	\N	role	SALES_STAFF	{"key": "SALES_STAFF", "name": "Sales staff", "system": true, "maxHolders": null, "description": null, "permissions": ["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	c75d23245ece5e49c4ac4a4f7abc7b71	\N	\N	\N	\N	\N	11c0b353ff00313169adcb0bfa8a16f8267bed8b1bd99d02376bd7f327f23707	e4510cad82513d3635aff46fcc06a9c56790b760860366cc2b38cbbf4805c83f
55	TENANT_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	00000000-0000-0000-0000-000000000000	\N	tenant	218acebb-1f7a-4337-add7-11e2cd6c25b9	{"key": "club", "name": "Grüne Freunde", "roleLimits": {}, "contactEmail": null, "contactPhone": null, "customFields": {}, "allowedEmailPattern": ".*@example\\\\.com"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	ed7681b329dc344d0e06ae8866c490fa	\N	\N	\N	\N	\N	f6395f4e3356a68a68ad16f57531357ce7b62123a4c57ceacc8dc7eca97bc322	a4bb2531ed00630d4ba6e359fa0e5ceaf813e1c0a7e7cb5daf185bd18cb05749
56	ROLE_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	00000000-0000-0000-0000-000000000000	\N	role	OFFICER	{"key": "OFFICER", "name": "OFFICER", "system": false, "maxHolders": 2, "description": null, "permissions": ["AUDIT_WRITE"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	c95f12c1f64a381e8b7198f9dcaefab9	\N	\N	\N	\N	\N	b86ca027dce5648b25fbfae3c90ab549bc8289773a1f70bb848c8ac64c122c12	75c7818affc9bfe6cd4cd2090efb53916b60472444b30017cadf571f0b6c99f8
57	TENANT_UPDATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	00000000-0000-0000-0000-000000000000	\N	tenant	218acebb-1f7a-4337-add7-11e2cd6c25b9	{"roleLimits": {"new": {"OFFICER": 3}, "old": {}}, "customFields": {"new": {"founded": 2024}, "old": {}}, "updatedFields": ["customFields", "roleLimits"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	530bd0dbbf897abefc8b98fe0fd00f5c	\N	\N	\N	\N	\N	36f1e66c0fb28e464bfb90467668acb842fb8fa1c200f72eaae935565b309af7	2bb57bd3e409e95cd490b232e2886c1447c8f829749e6f0378561d27f8fd2635
58	USER_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	00000000-0000-0000-0000-000000000000	c55d5ed2-267a-4a9b-9335-54e6803abe38	user	c55d5ed2-267a-4a9b-9335-54e6803abe38	{"status": "ACTIVE", "granted": [{"role": "OFFICER"}, {"role": "PRODUCTION_WORKER"}], "branchId": "north", "language": "en"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	2feb650ca1e180d2f41c50bcccce71cb	\N	{"email": "jdoe@example.com", "phone": "+49 30 123456", "lastName": "Łukasiewicz", "username": "jdoe", "customFields": {"shoe": 42.5}}	\N	586c230a7d865a0f63c9d3e1952605a1	\N	43450eae89dd43441e51a915b7e5d502781ea74340210e5a68acac2682a9753a	1797608b481ea0809916322bd1fe3ae9fbf0293e6bd9f08ddc11ac2e2b009a89
59	GRANT_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	00000000-0000-0000-0000-000000000000	c55d5ed2-267a-4a9b-9335-54e6803abe38	user	c55d5ed2-267a-4a9b-9335-54e6803abe38	{"granted": [{"role": "SALES_STAFF", "branchId": "south", "expiresAt": "2027-01-02T16:59:37+00:00"}]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	07d5316e06ab21da34a0131b7f9f6b81	\N	\N	\N	\N	\N	8db1e067017996d95e824ed69c84de5899360c97ea8ae421efe17843de6b89b1	ee6856bb66cfaa43ce72bb83f4b94e640496507ceb8a06551a57be4a826a304f
60	GRANT_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	00000000-0000-0000-0000-000000000000	c55d5ed2-267a-4a9b-9335-54e6803abe38	user	c55d5ed2-267a-4a9b-9335-54e6803abe38	{"granted": [{"permission": "INVOICE_READ", "resourceId": "7", "resourceType": "invoice"}]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	ad44c52a60e25d082597a1d5bbcd071f	\N	\N	\N	\N	\N	dcdbc3fdebfd14005e7a3a42e28107fd0cf95df1587ad65df7e583a874326faf	247451557c61a81132dd429679ca88292012b9a739c675f29a7086a1c73effe6
61	USER_LOGIN_SUCCESS	218acebb-1f7a-4337-add7-11e2cd6c25b9	c55d5ed2-267a-4a9b-9335-54e6803abe38	c55d5ed2-267a-4a9b-9335-54e6803abe38	user	c55d5ed2-267a-4a9b-9335-54e6803abe38	{"method": "password"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	jdoe	\N	\N	90999248525301f94162464bc8bc273f	\N	\N	\N	\N	\N	04cae6675dfbf1a6f80bcbfee5ab2168f8459657c2b11bf5cce1cab618b97d9c	260141890da85e7f2dd3798c9c8e9aba490c79c1ba58801fa941d891f95f0823
62	SESSION_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	c55d5ed2-267a-4a9b-9335-54e6803abe38	c55d5ed2-267a-4a9b-9335-54e6803abe38	session	7e09b17f-3ba3-46f6-b5ba-82fd4ccc3a45	{"kind": "TOKEN", "userId": "c55d5ed2-267a-4a9b-9335-54e6803abe38"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	jdoe	\N	\N	9e60505f716e84f49e0e93df493ea2c3	\N	\N	\N	\N	\N	22c2c28d90dbc86d3e5f37b3c9507338fc1ff02265461119de94599d1b7702c0	b3c0536fac3b8b5ce58c7a9ce356dde1ee739d2a1196d8eb9306d50b7a3fd960
63	SIGNING_KEY_ROTATE	\N	00000000-0000-0000-0000-000000000000	\N	signing-key	755ee61107ef99fe8dbaa58c	{"replaces": ["7f467e78631e620569f028e9"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	e5d38efa953d5e8b3d75dc9e28ce079c	\N	\N	\N	\N	\N	45515a85153ab7fa9e5ea56e5bd1a93011c377fac45c9768a04a8153dd9c1d6c	ad23abbc47616c79aa017fd49f693b49064f48e7db3180b6c50711d9ae7cbfc2
64	TEMPERATURE_RECORDED	218acebb-1f7a-4337-add7-11e2cd6c25b9	c55d5ed2-267a-4a9b-9335-54e6803abe38	\N	fridge	3	{"celsius": 4.5}	trace	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	jdoe	2001:db8::1	Oven/1.0	3ad62a584b25f4d6864e5c2b0c7f978e	\N	\N	\N	\N	\N	d4e73d793a2cf2f9396b6a3a3f4ecfde025caf6cbce80d952a04ed6f8b79e88e	f38dbe0e9ccddd3447c524ff10499cf93c9d56206b659a2f5c8299288956fd8a
65	USER_CREATE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	2a396655-a4a7-4175-aa17-bc81b516f21a	user	2a396655-a4a7-4175-aa17-bc81b516f21a	{"status": "ACTIVE", "language": "en"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	71b805218bf47cc645b53b786eae0c9e	\N	{"username": "careful"}	\N	004d8b75edc89988a2b44e26defb274f	\N	b20cd1d9610d11520d499a0d135aeb9aa6c8da2fee182881a6225c888fbb9d14	35d9bd24550c2a4b3b0af88772452665355c39d30172d91d4c53991e412e95e9
66	USER_LOGIN_SUCCESS	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2a396655-a4a7-4175-aa17-bc81b516f21a	2a396655-a4a7-4175-aa17-bc81b516f21a	user	2a396655-a4a7-4175-aa17-bc81b516f21a	{"method": "password"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	careful	\N	\N	b32723b9e8cf9a6467fb7fe08d135d9f	\N	\N	\N	\N	\N	633c7a70a7a7f044083bc30e87daf8ee2113b15e623ccc81f8ee55fdecc31323	d7a7f4205c44a09ae3293d7b82b7411c95ec007a664612ce93f29ffd6a49fcc4
67	SESSION_CREATE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2a396655-a4a7-4175-aa17-bc81b516f21a	2a396655-a4a7-4175-aa17-bc81b516f21a	session	306e6571-5d12-44a7-92ff-36d3649fbda3	{"kind": "TOKEN", "userId": "2a396655-a4a7-4175-aa17-bc81b516f21a"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	careful	\N	\N	4d5902f6397c081e1cf359f10c3c2d1a	\N	\N	\N	\N	\N	01904c592b9f156ac2840f4c074bb9d9e1ecf3bdb9b8ea8af873e4dd919e20d4	4b630f73b167d265a55c22576e3a89492811a581397c920f76e074b506f31a54
68	TOTP_ENROL	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2a396655-a4a7-4175-aa17-bc81b516f21a	2a396655-a4a7-4175-aa17-bc81b516f21a	user	2a396655-a4a7-4175-aa17-bc81b516f21a	{}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	careful	\N	\N	2b42c979ab9a589a0e123dab59c0b5ec	\N	\N	\N	\N	\N	952956c92a5d191f847a1a133014db7f55eb6b380fe78a4b3b57cb1dfedd02fe	35cc8ab744a52eed1f483a69502f9add7f8ee19ddceb1641a0683369dbbcb8e8
69	TOTP_CONFIRM	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2a396655-a4a7-4175-aa17-bc81b516f21a	2a396655-a4a7-4175-aa17-bc81b516f21a	user	2a396655-a4a7-4175-aa17-bc81b516f21a	{}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	careful	\N	\N	aab42892aa1147e0d66d99ca31c06b2f	\N	\N	\N	\N	\N	50fca0a1f5ae2e43923ba62fbf648b2a7584815fa945662e5da07ae84ffdebb0	c6d46b4798a81385a82c093955a2b24ac9257fe54f5253537d5fe57921fa52fa
70	USER_CREATE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a	user	71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a	{"status": "ACTIVE", "language": "en"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	b6a842dd7302db5dfc9442280cb00888	\N	{"username": "locked"}	\N	1c5d797a0a30f8246a30eb0cf8d8efec	\N	e79e3400b03031a34ec2abdc20a8c217641e1cfe4cdeadc457f4ec81982ed819	29565fbc0af2bacafffe7da401a8c27767303c50f769e44de36ad1b2d64f5d0e
71	USER_LOCK	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a	user	71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a	{"status": {"new": "LOCKED", "old": "ACTIVE"}, "updatedFields": ["status"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	8186c5429e07191cbc5c8c7ce5230d6f	\N	\N	\N	\N	\N	7f36bb17a5290322e3107a8d59374d1c4f0327251defe08c41f6c01eda6c8e48	cd096a354e15679a7fb4f3337beea9a61ca850022db6ede7fcd8308a5000902d
72	USER_CREATE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	311410c5-8d3a-4271-a1c7-383a03bc238b	user	311410c5-8d3a-4271-a1c7-383a03bc238b	{"status": "ACTIVE", "language": "en"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	2cbf2734def4ce6c17df96832e3183cc	\N	\N	\N	\N	7f724b50da50627c6bf6d7fca276a757f7384ac73c2ef7818747abc2ae4d541b.c18e80cb02f198d9ffdfd2b35be1497ecdcaeea490e161744c9d283e0b8e7fd2	ddda013ff0da7356883b205d42c7f0757993f285d5b91fb254984cbeaf8ead87	006d6eb4d8895896c2663f34b2602c4786ba0ea26bdcd56c5acea6f311d4c681
73	USER_LOGIN_SUCCESS	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	311410c5-8d3a-4271-a1c7-383a03bc238b	311410c5-8d3a-4271-a1c7-383a03bc238b	user	311410c5-8d3a-4271-a1c7-383a03bc238b	{"method": "password"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	\N	\N	\N	\N	11652d966ba9e71e673979c79d734bbcfb23d4296e1d973381f157b72667fbbd.514047f528e61dcda84098ad4dc21ab499c3b547796994beebbfe7154579afbf	\N	\N	\N	\N	89ab172ab5e208fbc9e20e9795f24cf26b22e3a8d57cc37ed6d215c66b7ac10f	cb33bf7b902dc35ef89bba7c50ccec375a5300e34154cbc099a142b63825c5fd
74	SESSION_CREATE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	311410c5-8d3a-4271-a1c7-383a03bc238b	311410c5-8d3a-4271-a1c7-383a03bc238b	session	78663f7d-5286-4a11-acea-833c88635419	{"kind": "TOKEN", "userId": "311410c5-8d3a-4271-a1c7-383a03bc238b"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	\N	\N	\N	\N	8943af81a2d6715bc29bf62fa7d03a563430cffb546125493af093b17b428518.9b6d61674b897c0b1c3a67756c329f99b1085a6e95c70ecd9b98ad6748b296de	\N	\N	\N	\N	c22b37dd562c6b150bce6e3747ebd17da319ad9b9becba0a1196464720f13393	d8e91ee2eb869103179127bd4b3d991b16fee56381ce94fd60e137cf46625d89
75	USER_ERASE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	311410c5-8d3a-4271-a1c7-383a03bc238b	user	311410c5-8d3a-4271-a1c7-383a03bc238b	{"updatedFields": ["email", "username"]}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	38464819b35cc0066a0edf66b291d851	\N	\N	\N	\N	\N	a045a2731b0c260a81c2fc5ecf6c79aa84ec8546b3d7820644fbede0bfca1197	5a9aaafa0205292fcb03fe85714ee4e08af74332b1c39ae1a02ea522b76042c1
76	SESSION_REVOKE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	311410c5-8d3a-4271-a1c7-383a03bc238b	session	78663f7d-5286-4a11-acea-833c88635419	{"reason": "USER_ERASE", "userId": "311410c5-8d3a-4271-a1c7-383a03bc238b"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	9a16945aadbfd6d9f33464823f91ae4d	\N	\N	\N	\N	\N	0621e576d4003e3427e45170bc605d34cb5fa898b428980f58cbc497490aea26	2ad3adfae784c001d85d3a4608873aea9edcfa48e9f6c6ac429457966d1ba28e
77	USER_LOGIN_FAILURE	\N	\N	\N	user	\N	{"reason": "UNKNOWN_USER"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	nobody	192.0.2.1	\N	a7fda77fecc6c82a162aa441e0499c62	\N	\N	694442505dc0d45f7a969cea0a76d5544e7928c0b0b6a32d9456b131d31dc5e0	38cc7cdf32f3b49018694a99467cbbbc	\N	c2d6233785545abcd9ea861165fc79281c6e2d74fb31765cbae73fce08ea6aea	3b555a7ae873938005fe1465e4f2e3bbd6c4492f5c282263052e99663657c3dc
78	LEGAL_HOLD_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	00000000-0000-0000-0000-000000000000	c55d5ed2-267a-4a9b-9335-54e6803abe38	legal-hold	6202ec06-aba4-4378-b0da-0bc27dab8995	{"to": null, "from": null, "userId": "c55d5ed2-267a-4a9b-9335-54e6803abe38"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	e12072e91d7dc880e9e86a45c0cb22f3	\N	{"reason": "Tax audit"}	\N	b429131d584bb0fb4f03b9e119ddf5a3	\N	a16ae860635f0722a3bca24a77715e1d98455da6cbdb03efe544edc74e55f1b8	3c9a8c6c573d5ea7818f8f510f705ad5d25cde665d2da657359c76006ae0712c
79	USER_INVITE	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	00000000-0000-0000-0000-000000000000	c11d08df-28e1-4fb3-8e9d-7a2a75a947c2	user	c11d08df-28e1-4fb3-8e9d-7a2a75a947c2	{"status": "INVITED", "granted": [{"role": "SALES_STAFF"}], "language": "en"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	system	\N	\N	1749f6528b0380578cc456865544b1a2	\N	{"email": "invited@example.com"}	\N	833602cd2ffef37d94f56f4310db0982	\N	43259cd9604848bea49356609adcc0d02f90e551c781c79a7f08cde64cc212d5	9b0243d8411e3bcc04a4557922a36a54c0c232b2edeef1742e85d39bba695d71
80	USER_LOGIN_SUCCESS	218acebb-1f7a-4337-add7-11e2cd6c25b9	c55d5ed2-267a-4a9b-9335-54e6803abe38	c55d5ed2-267a-4a9b-9335-54e6803abe38	user	c55d5ed2-267a-4a9b-9335-54e6803abe38	{"method": "password"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	jdoe	\N	\N	a4a517d5d32027f03812f777041aa8ef	\N	\N	\N	\N	\N	d3a6a3de55ea01fc0cbb269a076d67bae771c82d59d9a6f9d633876d52201ea9	0f8080b1e634449957d6e2decad477f4d4ef59e4754d363cb450919adff1ed39
81	SESSION_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	c55d5ed2-267a-4a9b-9335-54e6803abe38	c55d5ed2-267a-4a9b-9335-54e6803abe38	session	f5ba168f-120f-4646-9238-3c0e35b02ca3	{"kind": "COOKIE", "userId": "c55d5ed2-267a-4a9b-9335-54e6803abe38"}	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	jdoe	\N	\N	0c2a7c76e41f4080e6a8db659ea5f50d	\N	\N	\N	\N	\N	1b3bdc4f778234ae76e4a02d6343dc08a988d3d72ecaea24f6cf8c519d761342	97ffd2c14ef697c62a41eadaad85791001e427110a8218c419aafadead20aaac
82	API_KEY_CREATE	218acebb-1f7a-4337-add7-11e2cd6c25b9	c55d5ed2-267a-4a9b-9335-54e6803abe38	c55d5ed2-267a-4a9b-9335-54e6803abe38	api-key	f39d2745-c5be-4523-ab04-01a530c7543f	{"scopes": ["RECIPE_READ"], "userId": "c55d5ed2-267a-4a9b-9335-54e6803abe38", "expiresAt": null}	trace	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	jdoe	2001:db8::1	Oven/1.0	0a4775d12fe7331179a0ec4a0a15e29b	\N	{"name": "Oven"}	\N	e93bfc3b0c4598c267bb147786cb39a6	\N	eff518d11f1b786103b02956ef1934cb60c61eea019773d4295a367c093a9c57	239b719182b6ead71ffc66d03336da4e6e7277456f37bc8e471cb475eceeeaf4
\.


--
-- Data for Name: idm_api_keys; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_api_keys (id, user_id, name, secret_digest, scopes, created_at, expires_at, last_used_at) FROM stdin;
f39d2745-c5be-4523-ab04-01a530c7543f	c55d5ed2-267a-4a9b-9335-54e6803abe38	Oven	c7de9c82119e531f260030d4f1541dd2f7347322e0685d2d8b8d86651a6e69fc	["RECIPE_READ"]	2026-12-24 16:59:37+00	\N	\N
\.


--
-- Data for Name: idm_attempts; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_attempts (id, counter, expires_at, pending_until) FROM stdin;
042d83df-1e81-4fe7-b899-4f70e7a8ad54	PpmtwQpYI11SBdvDyNwDG8bEFgq-ETBgI9rxT4xwGok	2026-12-24 17:14:37+00	\N
042d83df-1e81-4fe7-b899-4f70e7a8ad54	c--QuY7o8XwQ4FX0gFMpFAI9EDz2I1Fi-6PJ6uP5DKg	2026-12-24 17:14:37+00	\N
042d83df-1e81-4fe7-b899-4f70e7a8ad54	0D2M8Ny63FPB_FNWO1Tpu1c6IQSjPlvdQS0uca8AH4k	2026-12-24 17:14:37+00	\N
f455b588-959a-4e37-9be4-e482bc7b273f	Tshnc5ijA8LGCdcTJwlKcgorAqlzYsD8aE00msl7joo	2026-12-24 17:14:37+00	\N
f455b588-959a-4e37-9be4-e482bc7b273f	1im9jYA3vE5VYUySdKoXj116IBaeyVGi_vNsZrx294o	2026-12-24 17:14:37+00	\N
\.


--
-- Data for Name: idm_audit_pending; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_audit_pending ("position", bulk, mac, content) FROM stdin;
\.


--
-- Data for Name: idm_changes; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_changes (revision, stamp, subjects) FROM stdin;
1	938b15dfae391f80	user:4a886c74-8f0c-4628-96c9-ec27542c828b permissions signing-keys tenant:7a34b75b-808d-4a4b-ad02-0a61b2a237e8 role:9886f580-d1a6-4b5a-8328-b6e138580d14
2	980eb2c43d2be170	role:3269546b-a479-4980-afde-bdaede326e14 role:ea00407c-0058-4b4f-ba20-0a4e6dffd638 role:dc52e0c9-b7ed-4082-ae82-cbf886845538 permissions role:81e8fe2a-b8bb-4486-af70-fbc18a5d4ae6 role:f78f80f6-10bc-4d3c-8be7-7743d360d215 role:3af3bf20-89f8-4c39-8b81-c3ccbafe8d8c role:bd8c7e23-03a5-4d77-9c51-f671358185f3 role:f912f96c-c47c-4075-b653-3e9a45525c1a
3	83c8225508c4df8b	tenant:218acebb-1f7a-4337-add7-11e2cd6c25b9
4	077cd7caf5cc321e	role:0018ccb8-f8d7-43bc-a003-c7888dde4ff6
5	819d2fcfe85c2097	tenant:218acebb-1f7a-4337-add7-11e2cd6c25b9
6	83c8789fa4bf6826	user:c55d5ed2-267a-4a9b-9335-54e6803abe38
7	ccc0f976aac144a2	user:c55d5ed2-267a-4a9b-9335-54e6803abe38
8	c0bcacd3392339cf	user:c55d5ed2-267a-4a9b-9335-54e6803abe38
9	276a44fdfae71fc5	logins
10	52a34a04649a7ed5	signing-keys
11	4cd99278d0446124	user:2a396655-a4a7-4175-aa17-bc81b516f21a
12	5b3259fe27e3c465	logins
13	59abc8b1b3a3de3e	user:71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a
14	365ca01eec5df428	user:71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a
15	47ddddd5bc4108f1	user:311410c5-8d3a-4271-a1c7-383a03bc238b
16	1cf392169227c45f	logins
17	95fbbb027c15ab99	session:78663f7d-5286-4a11-acea-833c88635419 user:311410c5-8d3a-4271-a1c7-383a03bc238b
18	fc073772ce3c1d79	user:c11d08df-28e1-4fb3-8e9d-7a2a75a947c2
19	ea9c52a29b2da616	logins
20	800c1e54a89eab13	key:f39d2745-c5be-4523-ab04-01a530c7543f
\.


--
-- Data for Name: idm_grants; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_grants (id, user_id, role_id, permission, branch_id, resource_type, resource_id, expires_at) FROM stdin;
3c0518c4-277f-4f7d-a097-81c31da438f3	4a886c74-8f0c-4628-96c9-ec27542c828b	9886f580-d1a6-4b5a-8328-b6e138580d14	\N	\N	\N	\N	\N
2485561b-4896-491c-8b5f-d3720376f001	c55d5ed2-267a-4a9b-9335-54e6803abe38	3269546b-a479-4980-afde-bdaede326e14	\N	\N	\N	\N	\N
32a83cae-fb99-46de-9349-27936255caf5	c55d5ed2-267a-4a9b-9335-54e6803abe38	0018ccb8-f8d7-43bc-a003-c7888dde4ff6	\N	\N	\N	\N	\N
c4b7630b-6f2d-43b2-886c-368acb026bca	c55d5ed2-267a-4a9b-9335-54e6803abe38	dc52e0c9-b7ed-4082-ae82-cbf886845538	\N	south	\N	\N	2027-01-02 16:59:37+00
f2fdfdcd-60b3-45c8-abac-38dff598e134	c55d5ed2-267a-4a9b-9335-54e6803abe38	\N	INVOICE_READ	\N	invoice	7	\N
026d6c06-b0a6-4c23-96cc-8ee4361a10ad	c11d08df-28e1-4fb3-8e9d-7a2a75a947c2	dc52e0c9-b7ed-4082-ae82-cbf886845538	\N	\N	\N	\N	\N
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
6202ec06-aba4-4378-b0da-0bc27dab8995	Tax audit	2026-12-24 16:59:37+00	218acebb-1f7a-4337-add7-11e2cd6c25b9	c55d5ed2-267a-4a9b-9335-54e6803abe38	\N	\N
\.


--
-- Data for Name: idm_links; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_links (digest, user_id, purpose, login_version, expires_at) FROM stdin;
91f78f303f9c384f0a0e690036b94ff33ef98b562d2d4fe2b814be1a8d0cf19e	c11d08df-28e1-4fb3-8e9d-7a2a75a947c2	invitation	0	2026-12-27 16:59:37+00
\.


--
-- Data for Name: idm_login_names; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_login_names (key, user_id) FROM stdin;
admin	4a886c74-8f0c-4628-96c9-ec27542c828b
4930123456	c55d5ed2-267a-4a9b-9335-54e6803abe38
jdoe	c55d5ed2-267a-4a9b-9335-54e6803abe38
jdoe@example.com	c55d5ed2-267a-4a9b-9335-54e6803abe38
careful	2a396655-a4a7-4175-aa17-bc81b516f21a
locked	71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a
invited@example.com	c11d08df-28e1-4fb3-8e9d-7a2a75a947c2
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
18aa2d24cccbcc7b9df8f98e68c6802018669e2cf6db3002a4b22057d89def0a	7e09b17f-3ba3-46f6-b5ba-82fd4ccc3a45	2026-12-31 16:59:37+00	\N
acc5e396e92d131033cea5a451bd8d9e2aa967e8afee5501c35e2c9259aa19fe	306e6571-5d12-44a7-92ff-36d3649fbda3	2026-12-31 16:59:37+00	\N
\.


--
-- Data for Name: idm_roles; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_roles (id, key, tenant_id, name, description, permissions, system, max_holders, declared) FROM stdin;
9886f580-d1a6-4b5a-8328-b6e138580d14	ADMIN	\N	Administrator	Every permission within the holder's tenant	[]	t	\N	\N
f912f96c-c47c-4075-b653-3e9a45525c1a	PRODUCTION_MANAGER	\N	Production manager	\N	["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "PRODUCTION_ORDER_READ", "PRODUCTION_ORDER_WRITE", "RECIPE_DELETE", "RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"]	t	\N	{"name": "Production manager", "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "PRODUCTION_ORDER_READ", "PRODUCTION_ORDER_WRITE", "RECIPE_DELETE", "RECIPE_READ", "RECIPE_WRITE", "STOCK_READ"], "max_holders": null}
3269546b-a479-4980-afde-bdaede326e14	PRODUCTION_WORKER	\N	Production worker	\N	["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "LABEL_READ", "LABEL_WRITE", "RECIPE_READ"]	t	\N	{"name": "Production worker", "description": null, "permissions": ["BATCH_COMPLETE", "BATCH_READ", "BATCH_WRITE", "LABEL_READ", "LABEL_WRITE", "RECIPE_READ"], "max_holders": null}
81e8fe2a-b8bb-4486-af70-fbc18a5d4ae6	QUALITY_MANAGER	\N	Quality manager	\N	["CLEANING_RECORD_READ", "CLEANING_RECORD_WRITE", "GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "HACCP_READ", "HACCP_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]	t	\N	{"name": "Quality manager", "description": null, "permissions": ["CLEANING_RECORD_READ", "CLEANING_RECORD_WRITE", "GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "HACCP_READ", "HACCP_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"], "max_holders": null}
f78f80f6-10bc-4d3c-8be7-7743d360d215	QUALITY_INSPECTOR	\N	Quality inspector	\N	["GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"]	t	\N	{"name": "Quality inspector", "description": null, "permissions": ["GOODS_INSPECTION_READ", "GOODS_INSPECTION_WRITE", "TEMPERATURE_LOG_READ", "TEMPERATURE_LOG_WRITE"], "max_holders": null}
3af3bf20-89f8-4c39-8b81-c3ccbafe8d8c	PROCUREMENT_MANAGER	\N	Procurement manager	\N	["GOODS_RECEIPT_READ", "GOODS_RECEIPT_WRITE", "PURCHASE_ORDER_READ", "PURCHASE_ORDER_WRITE", "SUPPLIER_READ", "SUPPLIER_WRITE"]	t	\N	{"name": "Procurement manager", "description": null, "permissions": ["GOODS_RECEIPT_READ", "GOODS_RECEIPT_WRITE", "PURCHASE_ORDER_READ", "PURCHASE_ORDER_WRITE", "SUPPLIER_READ", "SUPPLIER_WRITE"], "max_holders": null}
bd8c7e23-03a5-4d77-9c51-f671358185f3	WAREHOUSE_WORKER	\N	Warehouse worker	\N	["INVENTORY_COUNT_READ", "INVENTORY_COUNT_WRITE", "LABEL_READ", "LABEL_WRITE", "STOCK_READ", "STOCK_WRITE"]	t	\N	{"name": "Warehouse worker", "description": null, "permissions": ["INVENTORY_COUNT_READ", "INVENTORY_COUNT_WRITE", "LABEL_READ", "LABEL_WRITE", "STOCK_READ", "STOCK_WRITE"], "max_holders": null}
ea00407c-0058-4b4f-ba20-0a4e6dffd638	SALES_MANAGER	\N	Sales manager	\N	["CUSTOMER_READ", "CUSTOMER_WRITE", "INVOICE_READ", "INVOICE_WRITE", "ORDER_READ", "ORDER_WRITE"]	t	\N	{"name": "Sales manager", "description": null, "permissions": ["CUSTOMER_READ", "CUSTOMER_WRITE", "INVOICE_READ", "INVOICE_WRITE", "ORDER_READ", "ORDER_WRITE"], "max_holders": null}
dc52e0c9-b7ed-4082-ae82-cbf886845538	SALES_STAFF	\N	Sales staff	\N	["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"]	t	\N	{"name": "Sales staff", "description": null, "permissions": ["CUSTOMER_READ", "ORDER_READ", "ORDER_WRITE", "STOCK_READ"], "max_holders": null}
0018ccb8-f8d7-43bc-a003-c7888dde4ff6	OFFICER	218acebb-1f7a-4337-add7-11e2cd6c25b9	OFFICER	\N	["AUDIT_WRITE"]	f	2	\N
\.


--
-- Data for Name: idm_root_key; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_root_key (id, wrapped) FROM stdin;
1	\\xb867a9e148f584a11699d4eb7212acc9a97d0e4bcf9223ec59cf8373017418280e7aa637a4f45e5945ac88b6e7ff94c036b2e2dd8ee1bde22b069371
\.


--
-- Data for Name: idm_schema_version; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_schema_version (version_num) FROM stdin;
0002
\.


--
-- Data for Name: idm_second_factors; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_second_factors (user_id, sealed_seed, confirmed_at, last_step, recovery_digests) FROM stdin;
2a396655-a4a7-4175-aa17-bc81b516f21a	\\x18cca740217e02ea77c8d88737db5c8955f76b833c6a01d474f3046a05c1ebc42874db3373f8d288675f9f8f91512e2a804e1f4f84db8d1cf1f668fb	2026-12-24 16:59:37+00	59937719	["138008de86b851b4e07ee6cfa53840f4b3209be420c2177ba7d1f86680794bc0", "21a11c19dd1ee61b056878abdb670c0576e9cb1d6be073b61e795d500395d863", "2354c30feaa8b146ac3c3a8d6f51f2529ffa03071c8e632be52c1838e039602b", "2bf12b9cc420663176462477f1d469e1e96b9ae862238afe5b23ce9967947160", "5337cf06d13c9ed28ed105eaf3d3dc3c2cd37fc2955bc44167dc645ed0826a29", "7ad3b5092c12e61907c115b20bea802948265cbb56f83d03d5b95eff6561f8e0", "c333f8baac2f8ee01e99d2530ff624cba4771b47d42ef70b72c21c506811917b", "c5d94580f3ad004af361a60bf01d2cc78e45be45a3f344040aec8d6bdb5be943", "e654c8115935432f8c3337bd8903230171d170c2d07179fbca9feb852f06f08f", "f05615c56fdca9c4996e16bf06cc23cec42e652d686956b5b15046d34cde9db0"]
\.


--
-- Data for Name: idm_sessions; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_sessions (id, user_id, kind, secret_digest, created_at, last_used_at, expires_at, idle_seconds, revoked_at, ip_address, user_agent, name) FROM stdin;
7e09b17f-3ba3-46f6-b5ba-82fd4ccc3a45	c55d5ed2-267a-4a9b-9335-54e6803abe38	TOKEN	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	2027-01-23 16:59:37+00	604800	\N	\N	\N	\N
306e6571-5d12-44a7-92ff-36d3649fbda3	2a396655-a4a7-4175-aa17-bc81b516f21a	TOKEN	\N	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	2027-01-23 16:59:37+00	604800	\N	\N	\N	\N
f5ba168f-120f-4646-9238-3c0e35b02ca3	c55d5ed2-267a-4a9b-9335-54e6803abe38	COOKIE	0ca4f7a64f0ee49c0c8542e538632faebb07bc81e9902e8b2132812cf9fd9895	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	2026-12-25 04:59:37+00	1800	\N	\N	\N	\N
\.


--
-- Data for Name: idm_signing_keys; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_signing_keys (kid, sealed_private_key, created_at, expires_at) FROM stdin;
755ee61107ef99fe8dbaa58c	\\xfe2d36673cb258a7c82bfaba629132db82cb5152a046530e98df8a7a7036d858ec95a364cfded3493efc9a849dcd07386ce06f8f2f0f79aabdf429e6c32acc5c77e1b34a827b781c020fe37d599c17a431c0253d3464ea19ffa3dca0a092f5a1eb70193586da2b79f77c991d799c3ce1c445e1ed0b214c1918d4b85c25efa01f17344f913f6168fedccf10fd31e864b68fa6cf72c19ae1bfa253b01511264c28b5399ed9186694d654e345b9c26de64d4a580033950e91b569e236858196d66b884a900356e6188f26a067afdb7b3a2cc6b32685d89203d05c95b0a45c5288108c4fa05ff30d6dc65aa0aecc2a1300d3d08e3c0a1e2abcd19c14954b9edaf505aa995a60c02a1b3cdcb4db2364aa3977e96a9b8a960309315691610868f3a80c0d1af845ccaee3be48bea7b30b5e0cd5457e95590ba464bab184b543082c53d2b833acdfa96be8322524d6d4ceceff9c16e7cacd58b9a2bccfbc925581cbe8cebc254ca67df3606d235d8029a4e58cc31d6c3d84de5292e8f03f80eea61114d5369db58f240a41ec85668e9a0ccf125b9c1c626842d1d05a667ade180ff04b84731556d7924924842da3adbee306dd4df9ef6eaeaf4771b4271dbd5d6cb68d3a706234f489574ba6a74a3102c1f376e8dccf8fee5b714e15aadb0f9de58e1c7959d254b8d422e1d21ec4880bb04da27de6c20aeb1295e1aebd59128bf309d1c6ea4e7afc484d6f377e807e8d2428109425954c22cc4f437af392b6ad6dd849f31169edbf33bb2fb6b8c112799ef1d0c3b535916c54eaf694a224fce09f27ff47d170d8598f16e4604289d5f838bd65f519de77ccd53662b726437be9c881703e1d12a96692d06ac7b28a14331382ff8d2cd510483769cf48f09e1fcf8b6796d6fad2de48a8b2b315aa7aca8d60fcbebe8d2ae3df709bc1933ec5724242bdcdfe189dd8454ead45d7ae0ec9f8a3182ae90a9f942be0b1726baa23f41b85d115537a0bcd35e82d3ee18797823fe7dc8f439850cc19fccc23ef0f6736a8076c4e39a75d76629a036beb256c7bde6c353674a259b649c3a86540a1a71991ee0824cbc54747500d10de32d032996c6d0b6fd7a83a8d140a06c2bc1571789cf5ab6613da86a366d1f48fcbfe1e233247c10ddecce411ec0946a63f42c7d474a83559c49a6c85ef9b00a905fecbb6819868a393ee1814c5494acad531a1e92a3ede602fe5144f1fb01249f35cf6f4740306b43231a7d429840df8b4f78a1592b7d0ce541cb180522d15db144f123cb69e7e8e98a5bb3563eaecb0e8be494ad3d24e6d93fba606eb9f16bcd30d80080926aa239fc683c65b9f05db694317877585f537129351c05f84f5487dbab0e70a6fdb6e3a4ee3eedd8f2055ce9a7d77dd0f69e35e416055bb842a36803bc7c4c4a27a02224968942f37f565aca7ca76b8ee5fb2e880436e47a7a8c81563819bc7430be12680782850e23d8db337a03fd60d61707b8f5d143364d856a0a0f4ca4d06f7b5d429d572396ecef2d2cf2db760aa770195db84c74c69a6996265a7ac2fd9d8f9d8c291ba7bb2d1c0e3341512e7ccb618317bc83827756505ac5ddd9444da424f60185d6c6e39f1c12018b855fb7a261ef7866a55416bc221d4835db236ce95ce998eeca32280ddeea469b66ecaf2b1ffca47114c6b1272b4d57bd0adfff432c15caa982ddf787b2dac0fc0d2bd87a880e6a03fe632060ba7de97c0654772ff5bc3de1807c81e9734cb95e462ad6b	2026-12-24 16:59:37+00	\N
7f467e78631e620569f028e9	\\x267becc47ba31a57913f6858c26ff9bccfb7ed80fa32025dd97d236e8218dda7b20314b43ef907bb3da842064ff980e58553985a60ccacf8a3af2ea31f980a01c18309faa67b0499e0c79a309f737ff00c5c70906b0b58129b4fbdf2cf33ea0bf46ebeedcc8560a79dd38aa2edd671097f7a1a5881e703fe78c0aeeaeaf5b38db68b7ecdf46165b46f9845300d8a1c6a8328c9bbb30d6274ecd10541d00b216051faaebc374aa2c8e15ad398a8151edb8301fe590215d216289cca79f13f1896ffc558f888d4c33187cb94b6fe93d9be277b4e5203160971d17b08702a4a47ad67ef8a550f5c6d2cfdb6946f0521903d897b315a27ae2e26b1502913eb2bb85a8b7763ec7f8440f3753882a86bc79079b3f3ed7c349b472f05fd754f0c320478046212c682a5f5d37ec1cf4a427a0aaea8f78d43d0e968a15e33005101aa802585120818b3cf8e61af4d1897cfbd241621e0c056c763867a74565a3272f0059e0322c497ab4a1b81a1636eb815323c69f693fe301e333bd5544e1374ded34c35ce56d0e979f3d906ad0332921fb1c3989d28da67462da931fa501e4b22eab51762641a9b70c381f06bec50cc14062c9bbbc340c1490d226a117c6d2d1ae2cfe828f1d0e52835247b741a88a75d2f478017d4b7f40ad6cf0d8db952dcaef8bb94a5f0c6253f4ae14edc0149a3b4aa25d4cddc8aed97249898a6ffe81daff24f19b0e7cf855821765d4aa7b782535a38993d496535cb69cf57b3e0f55a31b6e58e26a2bf747d4f56ad91d2afc92c2fe84db8f2a320f85eb245154a78837a2b53644ed76bbe6f36db9563e054508f41bd3993ae5889ef68b44b14a0e13cbe5f58d0bd2ce154676167ce871ae039462720844e48369414fd7496b0cbb24f52fc570c00e13f2ac1f0a92d1edbbbc7c877c27cf3402eed3d585e8904b3a5d444fff971f8edce3703eb45657b9ba61061f93cf5fcfafec26a275cdf15565b7619d1b3cd294e43293a9335b266a9fe7310f700552b2ff34e7dfdb993754cb1716bf5bb0cb7195f539de5e837aa5f907e9b39f587f45e11eb0818a5bbbd9e74fde0a5783d192d5275eed8816f32f6c37ff341149e212239ef9498b587397015ce49efd038e3d12a40038a74a8b64d57bdafd824da08cfdf4f0a57e27584da1378085980231108505349692754dd52be4645d0d0d8d190d25b18fec598041f9564c4b23c4b692e5b9d1d1c4e0ec01c77da71548b0c5d69b339dc7e3dd5cc228bce821ece5516559de4874d9eeddc8d656c971f6ff81e49a4105b52c646ff5cdcacca5fcec765c5540c57142efe7811645dace6191f23b52010df192157e7bdefaa965b61a3657d65b3b9dc31287587ebd1a0b88411d6db072be6e40427f76135ced22d3b4334b3c784088218b4d3b694173a1b02130e41451ff7d020e07994b2642a1098f2eba5eb5ce103f6c0de6ba446a9d8361c38ab312cf42c5aa65d0534f7f73b237eabe03924c6ffc694c05978bb19f3217138bff1d60dbf48057c12a4b042d20f390b80ccfd1c8e38cd9ce2046b217bd59f60c295edf6f080008dadb986c86c7c7804e7cbd127145e1db0aa8a3a1aee5de99123ce83d84f0d70c03a01b24279ef69caebc2e5acf8438516debf666cea46fe45ab4cde74a071ef5427f62455399dbe3d45c66b3edb562716daef31c92df9daab49c057f6bc812ae882ad1b26985e9cb4742d553dccaadf3b9a188767f65e9cf0b8c250e1d8fed0bcdc	2026-12-24 16:59:37+00	2026-12-25 01:00:37+00
\.


--
-- Data for Name: idm_tenants; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_tenants (id, key, name, contact_email, contact_phone, custom_fields, allowed_email_pattern, role_limits, created_at) FROM stdin;
7a34b75b-808d-4a4b-ad02-0a61b2a237e8	default	Default	\N	\N	{}	\N	{}	2026-12-24 16:59:37+00
218acebb-1f7a-4337-add7-11e2cd6c25b9	club	Grüne Freunde	\N	\N	{"founded": 2024}	.*@example\\.com	{"OFFICER": 3}	2026-12-24 16:59:37+00
\.


--
-- Data for Name: idm_users; Type: TABLE DATA; Schema: idm; Owner: -
--

COPY idm.idm_users (id, tenant_id, created_at, deleted_at, status, superadmin, branch_id, search, username, email, email_verified, email_self_entered, phone, display_name, first_name, middle_name, last_name, language, password_hash, custom_fields, updated_at, last_login, erased_at, token_version, login_version, username_folded, email_folded, display_name_folded, first_name_folded, last_name_folded) FROM stdin;
4a886c74-8f0c-4628-96c9-ec27542c828b	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2026-12-24 16:59:37+00	\N	ACTIVE	t	\N	admin	admin	\N	f	f	\N	\N	\N	\N	\N	en	$2b$04$uq8rdVS05K4XIGIET0wyXeNIRSXQBXBrzXn2/CbhwFHaxJouNKTfa	{}	2026-12-24 16:59:37+00	\N	\N	0	0	admin				
2a396655-a4a7-4175-aa17-bc81b516f21a	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2026-12-24 16:59:37+00	\N	ACTIVE	f	\N	careful	careful	\N	f	f	\N	\N	\N	\N	\N	en	$2b$04$VkYxuNAXCQe.eLIvtHZc1.yIvmDGzLA2i4VLlN6sbGk4pI6ruoMq6	{}	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	\N	0	0	careful				
71d58dab-ecdf-4f07-bf84-fb4d68ddbd5a	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2026-12-24 16:59:37+00	\N	LOCKED	f	\N	locked	locked	\N	f	f	\N	\N	\N	\N	\N	en	$2b$04$qOzy7X3FXau5AuF3l.WzoOAGPMIIukyFi/UpUyvBxgOFIhQjlyAVS	{}	2026-12-24 16:59:37+00	\N	\N	1	1	locked				
311410c5-8d3a-4271-a1c7-383a03bc238b	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	ACTIVE	f	\N		\N	\N	f	f	\N	\N	\N	\N	\N	en	\N	{}	2026-12-24 16:59:37+00	\N	2026-12-24 16:59:37+00	1	1					
c11d08df-28e1-4fb3-8e9d-7a2a75a947c2	7a34b75b-808d-4a4b-ad02-0a61b2a237e8	2026-12-24 16:59:37+00	\N	INVITED	f	\N	invited@example.com	\N	invited@example.com	f	f	\N	\N	\N	\N	\N	en	\N	{}	2026-12-24 16:59:37+00	\N	\N	0	0		invited@example.com			
c55d5ed2-267a-4a9b-9335-54e6803abe38	218acebb-1f7a-4337-add7-11e2cd6c25b9	2026-12-24 16:59:37+00	\N	ACTIVE	f	north	jdoe\njdoe@example.com\n4930123456\n+49 30 123456\nłukasiewicz	jdoe	jdoe@example.com	f	f	+49 30 123456	\N	\N	\N	Łukasiewicz	en	$2b$04$3Zp.kbQ7Exwl1bsOYKGJKOqUeb5tvH8Q5UNsf4RmBKCDFu8NI5oOa	{"shoe": 42.5}	2026-12-24 16:59:37+00	2026-12-24 16:59:37+00	\N	2	0	jdoe	jdoe@example.com			łukasiewicz
\.


--
-- Name: idm_audit_pending_position_seq; Type: SEQUENCE SET; Schema: idm; Owner: -
--

SELECT pg_catalog.setval('idm.idm_audit_pending_position_seq', 16, true);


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
-- Name: idm_audit_pending pk_idm_audit_pending; Type: CONSTRAINT; Schema: idm; Owner: -
--

ALTER TABLE ONLY idm.idm_audit_pending
    ADD CONSTRAINT pk_idm_audit_pending PRIMARY KEY ("position");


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

\unrestrict cenngw5bpUQgk7r4pmYqNxlQlNnvQZQjSfEc2wYrJZnjaPR4IYRmlRmfDxRawEn

