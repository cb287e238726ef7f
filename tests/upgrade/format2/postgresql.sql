--
-- PostgreSQL database dump
--

\restrict RNrEPi5D93fGNJAI0IpK254dzfCEY9Cb4P88leH14OFUGfmSddmqSrAAxDzoTbv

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
-- Name: dbos; Type: SCHEMA; Schema: -; Owner: -
--

CREATE SCHEMA dbos;


--
-- Name: enqueue_workflow(text, text, json[], json, text, text, text, text, bigint, bigint, text, integer, text, text, text, bigint, text, text, text); Type: FUNCTION; Schema: dbos; Owner: -
--

CREATE FUNCTION dbos.enqueue_workflow(workflow_name text, queue_name text, positional_args json[] DEFAULT ARRAY[]::json[], named_args json DEFAULT '{}'::json, class_name text DEFAULT NULL::text, config_name text DEFAULT NULL::text, workflow_id text DEFAULT NULL::text, app_version text DEFAULT NULL::text, timeout_ms bigint DEFAULT NULL::bigint, deadline_epoch_ms bigint DEFAULT NULL::bigint, deduplication_id text DEFAULT NULL::text, priority integer DEFAULT NULL::integer, queue_partition_key text DEFAULT NULL::text, authenticated_user text DEFAULT NULL::text, authenticated_roles text DEFAULT NULL::text, delay_until_epoch_ms bigint DEFAULT NULL::bigint, application_name text DEFAULT NULL::text, object_name text DEFAULT NULL::text, object_id text DEFAULT NULL::text) RETURNS text
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    v_workflow_id TEXT;
    v_serialized_inputs TEXT;
    v_owner_xid TEXT;
    v_recovery_attempts INT4 := 0;
    v_priority INT4;
    v_status TEXT;
BEGIN

    -- Validate required parameters
    IF workflow_name IS NULL OR workflow_name = '' THEN
        RAISE EXCEPTION 'Workflow name cannot be null or empty';
    END IF;
    IF queue_name IS NULL OR queue_name = '' THEN
        RAISE EXCEPTION 'Queue name cannot be null or empty';
    END IF;
    IF named_args IS NOT NULL AND jsonb_typeof(named_args::jsonb) != 'object' THEN
        RAISE EXCEPTION 'Named args must be a JSON object';
    END IF;
    IF workflow_id IS NOT NULL AND workflow_id = '' THEN
        RAISE EXCEPTION 'Workflow ID cannot be an empty string if provided.';
    END IF;
    IF delay_until_epoch_ms IS NOT NULL AND delay_until_epoch_ms < 0 THEN
        RAISE EXCEPTION 'delay_until_epoch_ms must be >= 0';
    END IF;
    IF (object_name IS NULL) != (object_id IS NULL) THEN
        RAISE EXCEPTION 'object_name and object_id must be given together';
    END IF;
    IF object_name = '' OR object_id = '' THEN
        RAISE EXCEPTION 'object_name and object_id cannot be empty strings';
    END IF;
    IF object_name IS NOT NULL AND (class_name IS NOT NULL OR config_name IS NOT NULL) THEN
        RAISE EXCEPTION 'object_name and object_id cannot be combined with class_name or config_name';
    END IF;

    v_workflow_id := COALESCE(workflow_id, gen_random_uuid()::TEXT);
    v_owner_xid := gen_random_uuid()::TEXT;
    v_priority := COALESCE(priority, 0);
    v_serialized_inputs := json_build_object(
        'positionalArgs', positional_args,
        'namedArgs', named_args
    )::TEXT;
    v_status := CASE WHEN delay_until_epoch_ms IS NULL THEN 'ENQUEUED' ELSE 'DELAYED' END;

    INSERT INTO "dbos".workflow_status (
        workflow_uuid, status,
        name, class_name, config_name,
        queue_name, deduplication_id, priority, queue_partition_key,
        application_version,
        recovery_attempts,
        workflow_timeout_ms, workflow_deadline_epoch_ms,
        parent_workflow_id, owner_xid, serialization,
        authenticated_user, authenticated_roles,
        delay_until_epoch_ms, application_name,
        object_name, object_id
    ) VALUES (
        v_workflow_id, v_status,
        workflow_name, class_name, config_name,
        queue_name, deduplication_id, v_priority, queue_partition_key,
        app_version,
        v_recovery_attempts,
        timeout_ms, deadline_epoch_ms,
        NULL, v_owner_xid, 'portable_json',
        authenticated_user, authenticated_roles,
        delay_until_epoch_ms, application_name,
        object_name, object_id
    )
    ON CONFLICT (workflow_uuid)
    DO UPDATE SET
        updated_at = EXCLUDED.updated_at;

    INSERT INTO "dbos".workflow_input (
        workflow_uuid, inputs
    ) VALUES (
        v_workflow_id, v_serialized_inputs
    )
    ON CONFLICT (workflow_uuid) DO NOTHING;

    RETURN v_workflow_id;

EXCEPTION
    WHEN unique_violation THEN
        RAISE EXCEPTION 'DBOS queue duplicated'
            USING DETAIL = format('Workflow %s with queue %s and deduplication ID %s already exists', v_workflow_id, queue_name, deduplication_id),
                ERRCODE = 'unique_violation';
END;
$$;


--
-- Name: notifications_function(); Type: FUNCTION; Schema: dbos; Owner: -
--

CREATE FUNCTION dbos.notifications_function() RETURNS trigger
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    payload text := NEW.destination_uuid || '::' || NEW.topic;
BEGIN
    PERFORM pg_notify('dbos_notifications_channel', payload);
    RETURN NEW;
END;
$$;


--
-- Name: send_message(text, json, text, text); Type: FUNCTION; Schema: dbos; Owner: -
--

CREATE FUNCTION dbos.send_message(destination_id text, message json, topic text DEFAULT NULL::text, message_id text DEFAULT NULL::text) RETURNS void
    LANGUAGE plpgsql
    SET search_path TO 'pg_catalog', 'pg_temp'
    AS $$
DECLARE
    v_topic TEXT := COALESCE(topic, '__null__topic__');
    v_message_id TEXT := COALESCE(message_id, gen_random_uuid()::TEXT);
BEGIN
    INSERT INTO "dbos".notifications (
        destination_uuid, topic, message, message_uuid, serialization
    ) VALUES (
        destination_id, v_topic, message, v_message_id, 'portable_json'
    )
    ON CONFLICT (message_uuid) DO NOTHING;
    UPDATE "dbos".workflow_status
    -- Status is tested in SET, not WHERE, so the planner cannot scan idx_workflow_status_suspended.
    SET delay_until_epoch_ms = CASE WHEN status = 'SUSPENDED' THEN 0 ELSE delay_until_epoch_ms END
    WHERE workflow_uuid = destination_id
        AND suspend_key = v_topic;
EXCEPTION
    WHEN foreign_key_violation THEN
        RAISE EXCEPTION 'DBOS non-existent workflow'
            USING DETAIL = format('Destination workflow %s does not exist', destination_id),
                ERRCODE = 'foreign_key_violation';
END;
$$;


--
-- Name: audit_no_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.audit_no_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'the audit trail is append-only'; END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: application_versions; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.application_versions (
    version_id text NOT NULL,
    version_name text NOT NULL,
    version_timestamp bigint DEFAULT ((EXTRACT(epoch FROM now()) * 1000.0))::bigint NOT NULL,
    created_at bigint DEFAULT ((EXTRACT(epoch FROM now()) * 1000.0))::bigint NOT NULL,
    application_name text
);


--
-- Name: dbos_migrations; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.dbos_migrations (
    version bigint NOT NULL
);


--
-- Name: durable_object_state; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.durable_object_state (
    application_name text NOT NULL,
    object_name text NOT NULL,
    object_id text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    serialization text,
    updated_at bigint DEFAULT ((EXTRACT(epoch FROM clock_timestamp()) * 1000.0))::bigint NOT NULL
);


--
-- Name: event_dispatch_kv; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.event_dispatch_kv (
    service_name text NOT NULL,
    workflow_fn_name text NOT NULL,
    key text NOT NULL,
    value text,
    update_seq numeric(38,0),
    update_time numeric(38,15)
);


--
-- Name: external_objects; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.external_objects (
    object_key text NOT NULL,
    store_id text NOT NULL,
    workflow_uuid text NOT NULL,
    created_at bigint NOT NULL
);


--
-- Name: notifications; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.notifications (
    message_uuid text DEFAULT gen_random_uuid() NOT NULL,
    destination_uuid text NOT NULL,
    topic text,
    message text NOT NULL,
    created_at_epoch_ms bigint DEFAULT ((EXTRACT(epoch FROM now()) * 1000.0))::bigint NOT NULL,
    serialization text,
    consumed boolean DEFAULT false NOT NULL,
    consumed_by_function_id integer
);


--
-- Name: operation_outputs; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.operation_outputs (
    workflow_uuid text NOT NULL,
    function_id integer NOT NULL,
    function_name text DEFAULT ''::text NOT NULL,
    output text,
    error text,
    child_workflow_id text,
    started_at_epoch_ms bigint,
    completed_at_epoch_ms bigint,
    serialization text,
    application_name text,
    retention_timestamp bigint DEFAULT ((EXTRACT(epoch FROM now()) * 1000.0))::bigint NOT NULL
);


--
-- Name: queues; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.queues (
    queue_id text DEFAULT (gen_random_uuid())::text NOT NULL,
    name text NOT NULL,
    concurrency integer,
    worker_concurrency integer,
    rate_limit_max integer,
    rate_limit_period_sec double precision,
    priority_enabled boolean DEFAULT false NOT NULL,
    partition_queue boolean DEFAULT false NOT NULL,
    polling_interval_sec double precision DEFAULT 1.0 NOT NULL,
    created_at bigint DEFAULT ((EXTRACT(epoch FROM now()) * 1000.0))::bigint NOT NULL,
    updated_at bigint DEFAULT ((EXTRACT(epoch FROM now()) * 1000.0))::bigint NOT NULL,
    application_name text,
    partition_concurrency integer,
    partition_worker_concurrency integer,
    partition_rate_limit_max integer,
    partition_rate_limit_period_sec double precision
);


--
-- Name: streams; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.streams (
    workflow_uuid text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    "offset" integer NOT NULL,
    function_id integer DEFAULT 0 NOT NULL,
    serialization text
);


--
-- Name: workflow_events; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.workflow_events (
    workflow_uuid text NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    serialization text
);


--
-- Name: workflow_events_history; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.workflow_events_history (
    workflow_uuid text NOT NULL,
    function_id integer NOT NULL,
    key text NOT NULL,
    value text NOT NULL,
    serialization text
);


--
-- Name: workflow_input; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.workflow_input (
    workflow_uuid text NOT NULL,
    inputs text,
    retention_timestamp bigint DEFAULT ((EXTRACT(epoch FROM clock_timestamp()) * 1000.0))::bigint NOT NULL
);


--
-- Name: workflow_output; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.workflow_output (
    workflow_uuid text NOT NULL,
    output text,
    error text,
    retention_timestamp bigint DEFAULT ((EXTRACT(epoch FROM now()) * 1000.0))::bigint NOT NULL
);


--
-- Name: workflow_schedules; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.workflow_schedules (
    schedule_id text NOT NULL,
    schedule_name text NOT NULL,
    workflow_name text NOT NULL,
    workflow_class_name text,
    schedule text NOT NULL,
    status text DEFAULT 'ACTIVE'::text NOT NULL,
    context text NOT NULL,
    last_fired_at text,
    automatic_backfill boolean DEFAULT false NOT NULL,
    cron_timezone text,
    queue_name text,
    application_name text,
    object_name text,
    object_id text,
    queue_partition_key text
);


--
-- Name: workflow_status; Type: TABLE; Schema: dbos; Owner: -
--

CREATE TABLE dbos.workflow_status (
    workflow_uuid text NOT NULL,
    status text,
    name text,
    authenticated_user text,
    assumed_role text,
    authenticated_roles text,
    request text,
    output text,
    error text,
    executor_id text,
    created_at bigint DEFAULT ((EXTRACT(epoch FROM clock_timestamp()) * 1000.0))::bigint NOT NULL,
    updated_at bigint DEFAULT ((EXTRACT(epoch FROM clock_timestamp()) * 1000.0))::bigint NOT NULL,
    application_version text,
    application_id text,
    class_name character varying(255) DEFAULT NULL::character varying,
    config_name character varying(255) DEFAULT NULL::character varying,
    recovery_attempts bigint DEFAULT 0,
    queue_name text,
    workflow_timeout_ms bigint,
    workflow_deadline_epoch_ms bigint,
    inputs text,
    started_at_epoch_ms bigint,
    deduplication_id text,
    priority integer DEFAULT 0 NOT NULL,
    queue_partition_key text,
    forked_from text,
    owner_xid text,
    parent_workflow_id text,
    serialization text,
    delay_until_epoch_ms bigint,
    was_forked_from boolean DEFAULT false NOT NULL,
    rate_limited boolean DEFAULT false NOT NULL,
    completed_at bigint,
    attributes jsonb,
    schedule_name text,
    debounce_deadline_epoch_ms bigint,
    is_debounced boolean DEFAULT false NOT NULL,
    application_name text,
    creator_xid text,
    suspend_key text,
    archive_pending boolean,
    result_waiter_ids text[],
    object_name text,
    object_id text
);


--
-- Name: alembic_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: alerts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alerts (
    id text NOT NULL,
    subject text NOT NULL,
    cause text NOT NULL,
    raised_at double precision NOT NULL,
    owed boolean NOT NULL,
    posts json DEFAULT '{}'::json NOT NULL
);


--
-- Name: audit; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.audit (
    id integer NOT NULL,
    at double precision NOT NULL,
    request_id text NOT NULL,
    actor text NOT NULL,
    actor_name text NOT NULL,
    action text NOT NULL,
    state text NOT NULL,
    login text NOT NULL,
    access text NOT NULL,
    why text NOT NULL
);


--
-- Name: audit_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.audit_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: audit_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.audit_id_seq OWNED BY public.audit.id;


--
-- Name: facts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.facts (
    name text NOT NULL,
    value text NOT NULL,
    set_at double precision NOT NULL
);


--
-- Name: homes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.homes (
    user_id text NOT NULL,
    page integer NOT NULL,
    seen_at double precision NOT NULL
);


--
-- Name: leavers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.leavers (
    user_id text NOT NULL,
    email text,
    noticed_at double precision NOT NULL,
    had_an_account boolean NOT NULL
);


--
-- Name: messages; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.messages (
    request_id text NOT NULL,
    key text NOT NULL,
    channel text NOT NULL,
    ts text NOT NULL,
    digest text NOT NULL
);


--
-- Name: people; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.people (
    id integer NOT NULL,
    request_id text NOT NULL,
    state text NOT NULL,
    detail text NOT NULL,
    login_claim text,
    email_claim text,
    decided_by text,
    problem text,
    sender text,
    user_id text,
    "row" integer NOT NULL,
    version integer NOT NULL,
    quorum integer NOT NULL,
    changed_at double precision NOT NULL,
    due_at double precision,
    absent_before boolean NOT NULL,
    approvals json NOT NULL,
    warnings json NOT NULL,
    sealed_password bytea,
    new_user text NOT NULL,
    queued_at double precision DEFAULT '0'::double precision NOT NULL,
    allowed_under text DEFAULT ''::text NOT NULL,
    unclear_at double precision,
    fault text,
    troubled_since double precision,
    reminders integer DEFAULT 0 NOT NULL,
    shown boolean DEFAULT false NOT NULL,
    follows integer,
    account_id text,
    account_claim text,
    baseline json DEFAULT '[]'::json NOT NULL,
    is_sequel boolean DEFAULT false NOT NULL,
    question text DEFAULT ''::text NOT NULL,
    looked_at double precision
);


--
-- Name: people_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.people_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: people_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.people_id_seq OWNED BY public.people.id;


--
-- Name: replicas; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.replicas (
    id text NOT NULL,
    seen_at double precision NOT NULL,
    config text DEFAULT ''::text NOT NULL
);


--
-- Name: requests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.requests (
    id text NOT NULL,
    submission text NOT NULL,
    requester text NOT NULL,
    reason text NOT NULL,
    channel text,
    source text,
    created_at double precision NOT NULL,
    revision integer NOT NULL,
    announcer integer NOT NULL,
    attempt integer NOT NULL,
    reminders integer NOT NULL,
    announcing boolean NOT NULL,
    escalated boolean NOT NULL,
    erased boolean NOT NULL,
    returns integer DEFAULT 0 NOT NULL,
    asked_at double precision DEFAULT '0'::double precision NOT NULL,
    kind text DEFAULT 'create'::text NOT NULL
);


--
-- Name: terms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.terms (
    account_id text NOT NULL,
    ending text NOT NULL,
    day date NOT NULL,
    request_id text NOT NULL,
    role_id text NOT NULL,
    granted text NOT NULL,
    warned boolean NOT NULL,
    next_try double precision NOT NULL,
    follow_up text
);


--
-- Name: uploads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.uploads (
    id text NOT NULL,
    created_at double precision NOT NULL,
    sealed bytea NOT NULL,
    requester text DEFAULT ''::text NOT NULL,
    owed boolean DEFAULT true NOT NULL
);


--
-- Name: audit id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit ALTER COLUMN id SET DEFAULT nextval('public.audit_id_seq'::regclass);


--
-- Name: people id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people ALTER COLUMN id SET DEFAULT nextval('public.people_id_seq'::regclass);


--
-- Data for Name: application_versions; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.application_versions (version_id, version_name, version_timestamp, created_at, application_name) FROM stdin;
d5b01a49-fa31-494e-8aab-5e775e918727	1	1798135708663	1798135708663	ispring-bot
\.


--
-- Data for Name: dbos_migrations; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.dbos_migrations (version) FROM stdin;
142
\.


--
-- Data for Name: durable_object_state; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.durable_object_state (application_name, object_name, object_id, key, value, serialization, updated_at) FROM stdin;
\.


--
-- Data for Name: event_dispatch_kv; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.event_dispatch_kv (service_name, workflow_fn_name, key, value, update_seq, update_time) FROM stdin;
\.


--
-- Data for Name: external_objects; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.external_objects (object_key, store_id, workflow_uuid, created_at) FROM stdin;
\.


--
-- Data for Name: notifications; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.notifications (message_uuid, destination_uuid, topic, message, created_at_epoch_ms, serialization, consumed, consumed_by_function_id) FROM stdin;
\.


--
-- Data for Name: operation_outputs; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.operation_outputs (workflow_uuid, function_id, function_name, output, error, child_workflow_id, started_at_epoch_ms, completed_at_epoch_ms, serialization, application_name, retention_timestamp) FROM stdin;
\.


--
-- Data for Name: queues; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.queues (queue_id, name, concurrency, worker_concurrency, rate_limit_max, rate_limit_period_sec, priority_enabled, partition_queue, polling_interval_sec, created_at, updated_at, application_name, partition_concurrency, partition_worker_concurrency, partition_rate_limit_max, partition_rate_limit_period_sec) FROM stdin;
17e35847-beee-4257-9d37-c35b7f32b24e	jobs	\N	\N	\N	\N	t	f	20	1798135708646	1798135712244	ispring-bot	\N	\N	\N	\N
\.


--
-- Data for Name: streams; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.streams (workflow_uuid, key, value, "offset", function_id, serialization) FROM stdin;
\.


--
-- Data for Name: workflow_events; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.workflow_events (workflow_uuid, key, value, serialization) FROM stdin;
\.


--
-- Data for Name: workflow_events_history; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.workflow_events_history (workflow_uuid, function_id, key, value, serialization) FROM stdin;
\.


--
-- Data for Name: workflow_input; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.workflow_input (workflow_uuid, inputs, retention_timestamp) FROM stdin;
25d223a2-3fb8-453e-adc7-7612bead5fdc	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw2MzE1OWQ3OTI5MTOUhZSMBmt3YXJnc5R9lHUu	1798135712407
ff78a946-4c4e-4ff1-9f02-82a960bb89d4	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yMDE1ZWUwOGY3YTI6MJSFlIwGa3dhcmdzlH2UdS4=	1798135712500
0a9712e3-9e3f-46bb-99ff-2f0fc5c8d2e3	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zZWRjOWIyZDMxNzU6MJSFlIwGa3dhcmdzlH2UdS4=	1798135712518
2fa790d7-4ad8-4e8e-8cd4-1cca06a3e6e5	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jMWQ1YTNlMDEwZWE6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716343
cc68ef29-1064-4df2-966e-cf711c617b71	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lNWI1NjM5ZjA3OGQ6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716344
361d909c-3f75-42b0-9af9-61ca642bcd6f	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4wMjE3NTRiNjk3ZmU6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716346
5d019e2a-0879-4bfa-86f1-e70b0f75dd0e	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iZjZiZWJlOTY2OTc6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716563
378ab394-d4da-4b71-b611-47f7ab69e73e	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jODc0MmNjN2QzZGM6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716660
e6fb45d1-e872-46ef-8aee-bf309e60c523	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43M2U4MjhiYzM3MzE6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716737
0d2b15e3-b6d9-4f9f-ab63-fda5abc4713b	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43M2U4MjhiYzM3MzE6MZSFlIwGa3dhcmdzlH2UdS4=	1798135716792
c95d5dc8-df47-4021-b262-b2f8a32dafd4	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hODg5NTIxYjA5N2I6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716884
51b0160e-8a78-4b3a-953f-e757d6e09f2e	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hM2RmZWU1MjIzYjc6MJSFlIwGa3dhcmdzlH2UdS4=	1798135716993
c34cadf2-185f-4c7d-98c1-e0b8e8250792	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42NzE2Y2YzMDllOGE6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717158
0d597356-1be6-4c8b-a397-828bfd636932	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43MTg2OWI5MGEyYjc6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717253
e427fe2f-110a-4045-92a9-074d1297fd92	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43MTg2OWI5MGEyYjc6MZSFlIwGa3dhcmdzlH2UdS4=	1798135717318
f094c7e0-7682-4caf-9fd0-d3b67b4853b4	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41ZGU1Mzk2ODdlYjk6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717414
2c1e0c54-5d92-443d-b787-3b790f28d1f8	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4xYWNmODY5YzY3MDM6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717519
3dad4c42-d74e-4d39-a28d-1e398392831c	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4xYWNmODY5YzY3MDM6MZSFlIwGa3dhcmdzlH2UdS4=	1798135717572
adea45e7-30d6-4591-b0d5-d673f6a82409	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwxYWNmODY5YzY3MDOUhZSMBmt3YXJnc5R9lHUu	1798135717573
1355bde6-fa0d-401f-9e0a-f23dda22c000	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBhlNTk3YjM3NzY2ZTU5Y2IzZGM5M2MxNmWUhZSMBmt3YXJnc5R9lHUu	1798135717593
785a51f8-a355-4fc0-a0c1-0a0de9dc3a17	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw1YzJlZDk5NDMyZWKUhZSMBmt3YXJnc5R9lHUu	1798135717696
659b07ce-28de-4a6f-883c-1a5f0d74f99b	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41YzJlZDk5NDMyZWI6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717697
790aea89-e425-4393-adb9-c574d4675702	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iM2U1NTg2OTYxNjc6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717801
ca579215-575e-4a88-95e3-974261c65dfb	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44N2U3ZWJkZjdhMGQ6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717872
7d446b7e-a0e9-4e97-be67-10d4c8957de1	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42MTVhNzNlM2E2YzU6MJSFlIwGa3dhcmdzlH2UdS4=	1798135717914
3279671f-98ec-4f17-9fb8-1249fc55d0bd	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42MTVhNzNlM2E2YzU6MpSFlIwGa3dhcmdzlH2UdS4=	1798135727960
7e1ad4b8-163c-4d15-a936-4ebb882761b6	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42ZDY2ZGIzMTk4MTI6MJSFlIwGa3dhcmdzlH2UdS4=	1798135728120
2dec426a-fd7e-4dcd-8f17-22f407bad72a	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw5M2EzZDE0OWQ2MGOUhZSMBmt3YXJnc5R9lHUu	1798135728173
6601cede-7ffc-4fe7-86a8-516504d377d3	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41NDFjN2Y3ODBmYjQ6MJSFlIwGa3dhcmdzlH2UdS4=	1798135728347
cc38e0a5-893e-4383-b634-71bc04c651c3	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zMDM0YzdiMWZhZGY6MJSFlIwGa3dhcmdzlH2UdS4=	1798135728517
eaf61240-ed5a-49f9-8844-176bdb7e6fe9	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43OTEwNGE2ZDFhMTg6MJSFlIwGa3dhcmdzlH2UdS4=	1798135728653
517fcd33-5665-4ba3-ad61-846d6fc654ec	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5kZDU3MGJjMzRjZjY6MJSFlIwGa3dhcmdzlH2UdS4=	1798135728780
0ec93d13-eab2-4464-9a46-f0fada9d956c	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jZWI1MzJmMzYyOTQ6MJSFlIwGa3dhcmdzlH2UdS4=	1798135728916
38cea838-0952-4ba5-9fd2-ea11feed316a	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zZWIzODlmOTQ2NTM6MJSFlIwGa3dhcmdzlH2UdS4=	1798135729073
3cfe587f-d8c3-4a59-84be-fdc7a1f3954f	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41OGIwZTFlZjRlZjI6MJSFlIwGa3dhcmdzlH2UdS4=	1798135729214
c7fed39c-a3ef-4b33-bb18-289338ea01c3	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41MWNiODU4ODg2NzU6MJSFlIwGa3dhcmdzlH2UdS4=	1798135729392
688af298-c903-4b90-a586-3dc34308c011	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42NGQxZjg3NzU5NmM6MJSFlIwGa3dhcmdzlH2UdS4=	1798135729499
d0ccde70-2949-4955-8997-e3e1cf0b31d9	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iYWI0ZTFjYTUwMTA6MJSFlIwGa3dhcmdzlH2UdS4=	1798135729574
a80a0cd0-4426-4701-a890-8d6e53203738	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44NWJlY2Y2YWYwMGM6MJSFlIwGa3dhcmdzlH2UdS4=	1798135729685
758ff5f7-7269-49e1-b038-11b8c1f0f458	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg1NWRjNGVmNzYxNGJiN2JkNWYzNzZiNDWUhZSMBmt3YXJnc5R9lHUu	1798135729779
ca570885-9b25-4f5e-b0c6-b3dd56b68b3d	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lNDVkMmQyZjk2ZDM6MJSFlIwGa3dhcmdzlH2UdS4=	1798135730150
29f65fa6-06a3-45f2-8303-04b538082a41	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBhlNmI3OWY0NDcwMmY1MTZiM2EwYjE2ZTWUhZSMBmt3YXJnc5R9lHUu	1798135730485
833ebc9e-daa2-44b5-8cb8-094aff42fe0c	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBhlMWM0NDhkNDU5MGI4ZDMzNTg3Mjc1NTeUhZSMBmt3YXJnc5R9lHUu	1798135730590
a97dbc65-f850-493e-8b96-504e50f60b16	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42MDk5MTY2MGZkMzA6MJSFlIwGa3dhcmdzlH2UdS4=	1798135730966
e38e4fad-afce-4f61-90d3-4badb505b091	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4wYzcyNWFkOWU0ZmI6MJSFlIwGa3dhcmdzlH2UdS4=	1798135731136
fcbb047a-6ae0-416d-983a-4ea89c8b7747	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jY2Y4MjllNzI5MmY6MJSFlIwGa3dhcmdzlH2UdS4=	1798135731687
1148a148-cdd8-427c-beb4-841a8af821d2	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jY2Y4MjllNzI5MmY6MZSFlIwGa3dhcmdzlH2UdS4=	1798135731838
ed2c6bb2-4781-4f02-a534-0696e43eb1b9	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxjY2Y4MjllNzI5MmaUhZSMBmt3YXJnc5R9lHUu	1798135731840
0409b2b3-d1bc-4c9a-9112-7be387570746	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iMmUwN2ZkMzA2MWY6MJSFlIwGa3dhcmdzlH2UdS4=	1798135732054
97a6de4c-0383-4907-b930-494dc7eda695	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jZmM4N2EyMWUyOTY6MJSFlIwGa3dhcmdzlH2UdS4=	1798135732166
e17b048d-b963-4cd6-a28d-616fba2406b5	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zZGRlNDhlMmE5ZTk6MJSFlIwGa3dhcmdzlH2UdS4=	1798135734305
59ee3f8e-c932-4a35-a112-65a8a0a15ced	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44NmRkZjc4OGEwNjE6MJSFlIwGa3dhcmdzlH2UdS4=	1798135736482
b3efb5af-55fc-4f31-9476-a4b821d2ac49	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40OWFjNWU2NzJmMzg6MJSFlIwGa3dhcmdzlH2UdS4=	1798135738586
59fc2d86-18cc-4abb-b891-5ffb8c85be78	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44MzgwYmJmZjIxNGE6MJSFlIwGa3dhcmdzlH2UdS4=	1798135740712
0ea24a03-2fbb-4bf8-8a6d-260d8e30407d	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yNjFjNjkyN2I0YTM6MJSFlIwGa3dhcmdzlH2UdS4=	1798135742892
29a98235-f248-4402-a2ea-e4c1e00ba428	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5mNWRhYTI2YjYwZjg6MJSFlIwGa3dhcmdzlH2UdS4=	1798135745104
82ec632d-bdde-4803-9c83-986288bdba88	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yN2U3MDg5ZWI4OWU6MJSFlIwGa3dhcmdzlH2UdS4=	1798135747208
6544e2c6-c2db-4ab2-8210-d07da3d250d3	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44MDAxMzA5ZjNhZmU6MJSFlIwGa3dhcmdzlH2UdS4=	1798135749853
4ad8af28-2c00-4369-b941-a6ed83afb489	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44MDAxMzA5ZjNhZmU6MZSFlIwGa3dhcmdzlH2UdS4=	1798135749971
fd460d48-8bfd-4e2c-8501-98decaf2c4ce	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw4MDAxMzA5ZjNhZmWUhZSMBmt3YXJnc5R9lHUu	1798135749973
b6034adb-487a-413b-964c-649191abd4b9	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iMjQzMjQ0NDg2OTg6MJSFlIwGa3dhcmdzlH2UdS4=	1798135750106
7aa2d02d-3d45-470f-8e2a-916deb37db60	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg2YzQwMTZjN2YzYmU0N2UxZDU3MjNlMTKUhZSMBmt3YXJnc5R9lHUu	1798135750176
22a4386f-1844-4a8a-acf5-3298ca3b6816	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg5ODA1MDdiZGMzMzQ2YWI5MzU2YmY1NDiUhZSMBmt3YXJnc5R9lHUu	1798135750402
4a722fec-a793-4dfd-b803-006080ab354d	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hYTQyMWQ0NmI0ZDI6MJSFlIwGa3dhcmdzlH2UdS4=	1798135750433
3c8fb041-5804-41be-b897-734736b2c35c	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iMjQzMjQ0NDg2OTg6MZSFlIwGa3dhcmdzlH2UdS4=	1798135750462
48ff7c58-be07-46a0-a3ba-c53a9957f3cc	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxiMjQzMjQ0NDg2OTiUhZSMBmt3YXJnc5R9lHUu	1798135750464
\.


--
-- Data for Name: workflow_output; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.workflow_output (workflow_uuid, output, error, retention_timestamp) FROM stdin;
ff78a946-4c4e-4ff1-9f02-82a960bb89d4	gAROLg==	\N	1798135712593
0a9712e3-9e3f-46bb-99ff-2f0fc5c8d2e3	gAROLg==	\N	1798135712600
cc68ef29-1064-4df2-966e-cf711c617b71	gAROLg==	\N	1798135716429
2fa790d7-4ad8-4e8e-8cd4-1cca06a3e6e5	gAROLg==	\N	1798135716440
5d019e2a-0879-4bfa-86f1-e70b0f75dd0e	gAROLg==	\N	1798135716608
378ab394-d4da-4b71-b611-47f7ab69e73e	gAROLg==	\N	1798135716695
e6fb45d1-e872-46ef-8aee-bf309e60c523	gAROLg==	\N	1798135716792
0d2b15e3-b6d9-4f9f-ab63-fda5abc4713b	gAROLg==	\N	1798135716873
c95d5dc8-df47-4021-b262-b2f8a32dafd4	gAROLg==	\N	1798135716935
51b0160e-8a78-4b3a-953f-e757d6e09f2e	gAROLg==	\N	1798135717101
c34cadf2-185f-4c7d-98c1-e0b8e8250792	gAROLg==	\N	1798135717248
0d597356-1be6-4c8b-a397-828bfd636932	gAROLg==	\N	1798135717286
e427fe2f-110a-4045-92a9-074d1297fd92	gAROLg==	\N	1798135717402
f094c7e0-7682-4caf-9fd0-d3b67b4853b4	gAROLg==	\N	1798135717445
2c1e0c54-5d92-443d-b787-3b790f28d1f8	gAROLg==	\N	1798135717557
adea45e7-30d6-4591-b0d5-d673f6a82409	gAROLg==	\N	1798135717628
3dad4c42-d74e-4d39-a28d-1e398392831c	gAROLg==	\N	1798135717676
1355bde6-fa0d-401f-9e0a-f23dda22c000	gAROLg==	\N	1798135717683
785a51f8-a355-4fc0-a0c1-0a0de9dc3a17	gAROLg==	\N	1798135717753
659b07ce-28de-4a6f-883c-1a5f0d74f99b	gAROLg==	\N	1798135717770
790aea89-e425-4393-adb9-c574d4675702	gAROLg==	\N	1798135717853
ca579215-575e-4a88-95e3-974261c65dfb	gAROLg==	\N	1798135717906
7d446b7e-a0e9-4e97-be67-10d4c8957de1	gAROLg==	\N	1798135720955
3279671f-98ec-4f17-9fb8-1249fc55d0bd	gAROLg==	\N	1798135728038
7e1ad4b8-163c-4d15-a936-4ebb882761b6	gAROLg==	\N	1798135728253
2dec426a-fd7e-4dcd-8f17-22f407bad72a	gAROLg==	\N	1798135728289
6601cede-7ffc-4fe7-86a8-516504d377d3	gAROLg==	\N	1798135728482
cc38e0a5-893e-4383-b634-71bc04c651c3	gAROLg==	\N	1798135728600
eaf61240-ed5a-49f9-8844-176bdb7e6fe9	gAROLg==	\N	1798135728753
517fcd33-5665-4ba3-ad61-846d6fc654ec	gAROLg==	\N	1798135728850
0ec93d13-eab2-4464-9a46-f0fada9d956c	gAROLg==	\N	1798135729010
38cea838-0952-4ba5-9fd2-ea11feed316a	gAROLg==	\N	1798135729188
3cfe587f-d8c3-4a59-84be-fdc7a1f3954f	gAROLg==	\N	1798135729305
c7fed39c-a3ef-4b33-bb18-289338ea01c3	gAROLg==	\N	1798135729468
688af298-c903-4b90-a586-3dc34308c011	gAROLg==	\N	1798135729559
d0ccde70-2949-4955-8997-e3e1cf0b31d9	gAROLg==	\N	1798135729661
a80a0cd0-4426-4701-a890-8d6e53203738	gAROLg==	\N	1798135729760
758ff5f7-7269-49e1-b038-11b8c1f0f458	gAROLg==	\N	1798135729975
ca570885-9b25-4f5e-b0c6-b3dd56b68b3d	gAROLg==	\N	1798135730293
29f65fa6-06a3-45f2-8303-04b538082a41	gAROLg==	\N	1798135730566
833ebc9e-daa2-44b5-8cb8-094aff42fe0c	gAROLg==	\N	1798135730648
a97dbc65-f850-493e-8b96-504e50f60b16	gAROLg==	\N	1798135731055
e38e4fad-afce-4f61-90d3-4badb505b091	gAROLg==	\N	1798135731254
fcbb047a-6ae0-416d-983a-4ea89c8b7747	gAROLg==	\N	1798135731771
ed2c6bb2-4781-4f02-a534-0696e43eb1b9	gAROLg==	\N	1798135732067
97a6de4c-0383-4907-b930-494dc7eda695	gAROLg==	\N	1798135735250
e17b048d-b963-4cd6-a28d-616fba2406b5	gAROLg==	\N	1798135737423
59ee3f8e-c932-4a35-a112-65a8a0a15ced	gAROLg==	\N	1798135739541
b3efb5af-55fc-4f31-9476-a4b821d2ac49	gAROLg==	\N	1798135741658
59fc2d86-18cc-4abb-b891-5ffb8c85be78	gAROLg==	\N	1798135743759
0ea24a03-2fbb-4bf8-8a6d-260d8e30407d	gAROLg==	\N	1798135745999
29a98235-f248-4402-a2ea-e4c1e00ba428	gAROLg==	\N	1798135748162
6544e2c6-c2db-4ab2-8210-d07da3d250d3	gAROLg==	\N	1798135749914
b6034adb-487a-413b-964c-649191abd4b9	gAROLg==	\N	1798135750149
82ec632d-bdde-4803-9c83-986288bdba88	gAROLg==	\N	1798135750323
\.


--
-- Data for Name: workflow_schedules; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.workflow_schedules (schedule_id, schedule_name, workflow_name, workflow_class_name, schedule, status, context, last_fired_at, automatic_backfill, cron_timezone, queue_name, application_name, object_name, object_id, queue_partition_key) FROM stdin;
\.


--
-- Data for Name: workflow_status; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.workflow_status (workflow_uuid, status, name, authenticated_user, assumed_role, authenticated_roles, request, output, error, executor_id, created_at, updated_at, application_version, application_id, class_name, config_name, recovery_attempts, queue_name, workflow_timeout_ms, workflow_deadline_epoch_ms, inputs, started_at_epoch_ms, deduplication_id, priority, queue_partition_key, forked_from, owner_xid, parent_workflow_id, serialization, delay_until_epoch_ms, was_forked_from, rate_limited, completed_at, attributes, schedule_name, debounce_deadline_epoch_ms, is_debounced, application_name, creator_xid, suspend_key, archive_pending, result_waiter_ids, object_name, object_id) FROM stdin;
25d223a2-3fb8-453e-adc7-7612bead5fdc	PENDING	alert	\N	\N	\N	\N	\N	\N	19608d318614	1798135712405	1798135712443	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135712443	\N	0	\N	\N	686ab7df-eec8-4555-8b14-b43ef18ce8e8	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	f9c5a098-4644-4895-b2c6-05dd1fccdfb7	\N	\N	\N	\N	\N
ff78a946-4c4e-4ff1-9f02-82a960bb89d4	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135712498	1798135712593	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135712508	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135712593	null	\N	\N	f	ispring-bot	6f7412a2-32dd-44f4-8958-6a875d0e07ef	\N	\N	\N	\N	\N
0a9712e3-9e3f-46bb-99ff-2f0fc5c8d2e3	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135712517	1798135712600	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135712536	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135712600	null	\N	\N	f	ispring-bot	81dcfdcd-5f7a-4422-a15b-e09ddd6fab58	\N	\N	\N	\N	\N
361d909c-3f75-42b0-9af9-61ca642bcd6f	PENDING	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716345	1798135716352	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716352	\N	0	\N	\N	61971282-f5a6-4145-96b4-db901e737753	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	b1054b03-e9cf-4d03-bc47-177471102ce3	\N	\N	\N	\N	\N
cc68ef29-1064-4df2-966e-cf711c617b71	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716344	1798135716429	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716352	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135716429	null	\N	\N	f	ispring-bot	a222eb38-06e4-419b-80a8-d317fce8e92d	\N	\N	\N	\N	\N
2fa790d7-4ad8-4e8e-8cd4-1cca06a3e6e5	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716343	1798135716440	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716352	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135716440	null	\N	\N	f	ispring-bot	fe999018-9885-4c7e-88af-9ab2c78e2761	\N	\N	\N	\N	\N
5d019e2a-0879-4bfa-86f1-e70b0f75dd0e	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716562	1798135716608	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716570	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135716608	null	\N	\N	f	ispring-bot	c6c0eb6c-09d0-4df8-9c32-7eadb18915fa	\N	\N	\N	\N	\N
378ab394-d4da-4b71-b611-47f7ab69e73e	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716659	1798135716695	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716666	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135716695	null	\N	\N	f	ispring-bot	a1bb4fcd-70ee-4957-9e48-06d273bbf2c3	\N	\N	\N	\N	\N
e6fb45d1-e872-46ef-8aee-bf309e60c523	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716736	1798135716792	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716743	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135716792	null	\N	\N	f	ispring-bot	b8e0621c-c99b-4c3b-b4dd-069874a44aa2	\N	\N	\N	\N	\N
0d2b15e3-b6d9-4f9f-ab63-fda5abc4713b	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716792	1798135716873	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716802	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135716873	null	\N	\N	f	ispring-bot	c598e829-91cf-463c-81cf-213473abc888	\N	\N	\N	\N	\N
c95d5dc8-df47-4021-b262-b2f8a32dafd4	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716883	1798135716935	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135716892	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135716935	null	\N	\N	f	ispring-bot	a2cd36ba-0027-4cf5-a3f7-9992a7e32218	\N	\N	\N	\N	\N
51b0160e-8a78-4b3a-953f-e757d6e09f2e	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135716993	1798135717101	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717002	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717101	null	\N	\N	f	ispring-bot	eeea98c4-d731-4a4c-9054-3690df30c732	\N	\N	\N	\N	\N
c34cadf2-185f-4c7d-98c1-e0b8e8250792	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717158	1798135717248	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717163	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717248	null	\N	\N	f	ispring-bot	8b2b2987-00bc-420a-9a0d-072289e75690	\N	\N	\N	\N	\N
0d597356-1be6-4c8b-a397-828bfd636932	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717252	1798135717286	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717258	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717286	null	\N	\N	f	ispring-bot	e33c0176-2d17-4885-8ee9-80e71148fce7	\N	\N	\N	\N	\N
e427fe2f-110a-4045-92a9-074d1297fd92	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717317	1798135717402	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717329	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717402	null	\N	\N	f	ispring-bot	e9e37570-b048-4f86-b146-2e834922a785	\N	\N	\N	\N	\N
f094c7e0-7682-4caf-9fd0-d3b67b4853b4	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717413	1798135717445	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717421	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717445	null	\N	\N	f	ispring-bot	037914e1-20a1-4423-a378-9246c14b9282	\N	\N	\N	\N	\N
2c1e0c54-5d92-443d-b787-3b790f28d1f8	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717519	1798135717557	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717526	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717557	null	\N	\N	f	ispring-bot	6c5e9c8a-8000-4217-abc3-48353d964bce	\N	\N	\N	\N	\N
adea45e7-30d6-4591-b0d5-d673f6a82409	SUCCESS	provision	\N	\N	\N	\N	\N	\N	19608d318614	1798135717573	1798135717628	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717580	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717628	null	\N	\N	f	ispring-bot	d5f3657c-f553-4074-9889-fa0634f2cedb	\N	\N	\N	\N	\N
3dad4c42-d74e-4d39-a28d-1e398392831c	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717571	1798135717676	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717580	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717676	null	\N	\N	f	ispring-bot	c5cca430-7eeb-48f1-aa0e-4fea3abdfd92	\N	\N	\N	\N	\N
1355bde6-fa0d-401f-9e0a-f23dda22c000	SUCCESS	preview	\N	\N	\N	\N	\N	\N	19608d318614	1798135717592	1798135717683	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717601	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717683	null	\N	\N	f	ispring-bot	9696d521-9a50-4b1e-a561-9bd288751c1a	\N	\N	\N	\N	\N
785a51f8-a355-4fc0-a0c1-0a0de9dc3a17	SUCCESS	provision	\N	\N	\N	\N	\N	\N	19608d318614	1798135717696	1798135717753	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717704	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717753	null	\N	\N	f	ispring-bot	30f12141-67ae-47c9-84b8-09e5e4f8f0f9	\N	\N	\N	\N	\N
659b07ce-28de-4a6f-883c-1a5f0d74f99b	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717697	1798135717770	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717704	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717770	null	\N	\N	f	ispring-bot	db7a71da-c06e-45e7-ab1d-4f5ae51d14dd	\N	\N	\N	\N	\N
790aea89-e425-4393-adb9-c574d4675702	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717800	1798135717853	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717808	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717853	null	\N	\N	f	ispring-bot	a69ba56e-7ad5-4c4f-942b-f5276f5ce44f	\N	\N	\N	\N	\N
ca579215-575e-4a88-95e3-974261c65dfb	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717872	1798135717906	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717878	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135717906	null	\N	\N	f	ispring-bot	c75f64a8-1eb7-4884-945a-1dbb0a990cf5	\N	\N	\N	\N	\N
7d446b7e-a0e9-4e97-be67-10d4c8957de1	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135717914	1798135720955	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135717920	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135720955	null	\N	\N	f	ispring-bot	b62dbe2e-7357-4521-b97e-a994ea86fed5	\N	\N	\N	\N	\N
3279671f-98ec-4f17-9fb8-1249fc55d0bd	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135727958	1798135728038	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135727979	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135728038	null	\N	\N	f	ispring-bot	39820ec7-807f-4ee0-a5e1-96baec6d61e1	\N	\N	\N	\N	\N
7e1ad4b8-163c-4d15-a936-4ebb882761b6	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135728119	1798135728253	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135728134	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135728253	null	\N	\N	f	ispring-bot	c2ed5b98-8a6d-4cdd-b0db-6464c0e4dbf3	\N	\N	\N	\N	\N
2dec426a-fd7e-4dcd-8f17-22f407bad72a	SUCCESS	alert	\N	\N	\N	\N	\N	\N	19608d318614	1798135728172	1798135728289	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135728202	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135728289	null	\N	\N	f	ispring-bot	b26d50f9-2af1-420d-8675-ee883ca92c25	\N	\N	\N	\N	\N
6601cede-7ffc-4fe7-86a8-516504d377d3	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135728346	1798135728482	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135728362	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135728482	null	\N	\N	f	ispring-bot	3c8c3bd5-6238-46d0-adab-64d5b9f6b364	\N	\N	\N	\N	\N
cc38e0a5-893e-4383-b634-71bc04c651c3	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135728517	1798135728600	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135728538	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135728600	null	\N	\N	f	ispring-bot	72fbf5d2-1768-4d06-a0a3-a4083ead5c79	\N	\N	\N	\N	\N
eaf61240-ed5a-49f9-8844-176bdb7e6fe9	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135728649	1798135728753	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135728674	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135728753	null	\N	\N	f	ispring-bot	bbbbb9f9-7292-4fd3-9579-ff7ee3de849c	\N	\N	\N	\N	\N
517fcd33-5665-4ba3-ad61-846d6fc654ec	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135728779	1798135728850	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135728798	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135728850	null	\N	\N	f	ispring-bot	b5a64e2d-84c5-4bd9-bdfa-83275f2a5265	\N	\N	\N	\N	\N
0ec93d13-eab2-4464-9a46-f0fada9d956c	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135728915	1798135729010	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135728936	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729010	null	\N	\N	f	ispring-bot	cf2f7b61-03ae-49a7-81d7-f176558cb9b2	\N	\N	\N	\N	\N
38cea838-0952-4ba5-9fd2-ea11feed316a	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135729071	1798135729188	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135729086	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729188	null	\N	\N	f	ispring-bot	bb8b25f8-ac4a-49b8-bb7c-cdc5c972c605	\N	\N	\N	\N	\N
3cfe587f-d8c3-4a59-84be-fdc7a1f3954f	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135729212	1798135729305	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135729230	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729305	null	\N	\N	f	ispring-bot	45a9f0a4-ae56-4829-8375-bd63740a86d2	\N	\N	\N	\N	\N
688af298-c903-4b90-a586-3dc34308c011	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135729498	1798135729559	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135729514	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729559	null	\N	\N	f	ispring-bot	a4fd7266-9c86-4580-9542-6b3e6cd009e3	\N	\N	\N	\N	\N
d0ccde70-2949-4955-8997-e3e1cf0b31d9	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135729573	1798135729661	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135729585	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729661	null	\N	\N	f	ispring-bot	a1fce256-f59e-43cc-9c8d-9dc90cc31a6b	\N	\N	\N	\N	\N
758ff5f7-7269-49e1-b038-11b8c1f0f458	SUCCESS	preview	\N	\N	\N	\N	\N	\N	19608d318614	1798135729778	1798135729975	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135729791	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729975	null	\N	\N	f	ispring-bot	5fd5ab8e-fc37-4e79-9536-2413473c007c	\N	\N	\N	\N	\N
ca570885-9b25-4f5e-b0c6-b3dd56b68b3d	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135730149	1798135730293	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135730159	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135730293	null	\N	\N	f	ispring-bot	da94ca70-05c9-4e9a-a277-ab5fc0e3b842	\N	\N	\N	\N	\N
29f65fa6-06a3-45f2-8303-04b538082a41	SUCCESS	preview	\N	\N	\N	\N	\N	\N	19608d318614	1798135730484	1798135730566	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135730502	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135730566	null	\N	\N	f	ispring-bot	4280f802-4d3e-4feb-b7a8-e4a070a475b2	\N	\N	\N	\N	\N
833ebc9e-daa2-44b5-8cb8-094aff42fe0c	SUCCESS	preview	\N	\N	\N	\N	\N	\N	19608d318614	1798135730589	1798135730648	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135730601	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135730648	null	\N	\N	f	ispring-bot	7d145bfa-adaf-4068-baca-a4fbb733f364	\N	\N	\N	\N	\N
97a6de4c-0383-4907-b930-494dc7eda695	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135732166	1798135735250	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135732181	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135735250	null	\N	\N	f	ispring-bot	0210ca39-4735-44cc-8e1a-62c419c52b82	\N	\N	\N	\N	\N
e17b048d-b963-4cd6-a28d-616fba2406b5	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135734305	1798135737423	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135734340	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135737423	null	\N	\N	f	ispring-bot	49dd556f-a646-459a-87b7-7b53a97d501e	\N	\N	\N	\N	\N
59ee3f8e-c932-4a35-a112-65a8a0a15ced	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135736482	1798135739541	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135736495	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135739541	null	\N	\N	f	ispring-bot	6582e962-f4a8-4f3a-ac0c-7e78b233079e	\N	\N	\N	\N	\N
c7fed39c-a3ef-4b33-bb18-289338ea01c3	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135729390	1798135729468	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135729402	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729468	null	\N	\N	f	ispring-bot	459b3c85-726c-4434-a246-c80a5ede386b	\N	\N	\N	\N	\N
a80a0cd0-4426-4701-a890-8d6e53203738	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135729680	1798135729760	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135729699	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135729760	null	\N	\N	f	ispring-bot	c873188f-49ee-4817-b93c-a8d98e5a8538	\N	\N	\N	\N	\N
a97dbc65-f850-493e-8b96-504e50f60b16	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135730966	1798135731055	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135730978	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135731055	null	\N	\N	f	ispring-bot	ac4ff12f-fcb9-40a4-be3e-71e080537ed1	\N	\N	\N	\N	\N
e38e4fad-afce-4f61-90d3-4badb505b091	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135731135	1798135731254	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135731165	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135731254	null	\N	\N	f	ispring-bot	275cd18e-c734-4c2c-9db0-27ccc7d35a6b	\N	\N	\N	\N	\N
fcbb047a-6ae0-416d-983a-4ea89c8b7747	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135731686	1798135731771	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135731701	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135731771	null	\N	\N	f	ispring-bot	f885e19c-f578-486b-88fe-db730fdd1ff3	\N	\N	\N	\N	\N
1148a148-cdd8-427c-beb4-841a8af821d2	PENDING	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135731837	1798135731882	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135731882	\N	0	\N	\N	a353e509-7fe3-4573-bd15-a8e1ebe5ca76	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	ae66350f-d892-4bf3-9604-92212303d1d7	\N	\N	\N	\N	\N
ed2c6bb2-4781-4f02-a534-0696e43eb1b9	SUCCESS	provision	\N	\N	\N	\N	\N	\N	19608d318614	1798135731840	1798135732067	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135731882	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135732067	null	\N	\N	f	ispring-bot	546d83b7-4ddd-445b-a91a-8c951913144b	\N	\N	\N	\N	\N
0409b2b3-d1bc-4c9a-9112-7be387570746	PENDING	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135732052	1798135732064	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135732064	\N	0	\N	\N	62bb169f-6c55-4e28-97d9-e0d716d94f9b	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	f70ced5d-9f71-461d-8c20-577569035b63	\N	\N	\N	\N	\N
b3efb5af-55fc-4f31-9476-a4b821d2ac49	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135738585	1798135741658	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135738605	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135741658	null	\N	\N	f	ispring-bot	784506c4-9de2-4c44-b093-a6195369854b	\N	\N	\N	\N	\N
59fc2d86-18cc-4abb-b891-5ffb8c85be78	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135740711	1798135743759	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135740722	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135743759	null	\N	\N	f	ispring-bot	ba4c2e23-e98e-4b51-a114-086b4c2e88c0	\N	\N	\N	\N	\N
0ea24a03-2fbb-4bf8-8a6d-260d8e30407d	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135742891	1798135745999	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135742924	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135745999	null	\N	\N	f	ispring-bot	2c99e675-cde2-401b-9cd4-b6e7c7978758	\N	\N	\N	\N	\N
29a98235-f248-4402-a2ea-e4c1e00ba428	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135745103	1798135748162	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135745119	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135748162	null	\N	\N	f	ispring-bot	d9186b35-7edb-46fe-baf0-61988be4995a	\N	\N	\N	\N	\N
6544e2c6-c2db-4ab2-8210-d07da3d250d3	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135749853	1798135749914	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135749859	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135749914	null	\N	\N	f	ispring-bot	c36e83ce-cf27-4030-8f7e-fa7a8904d7f9	\N	\N	\N	\N	\N
4ad8af28-2c00-4369-b941-a6ed83afb489	PENDING	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135749970	1798135749991	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135749991	\N	0	\N	\N	233d9d1f-2c6c-440b-8b68-ecd252823592	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	f21d05e6-4ccd-41c2-9f92-d9ad4b7fb8d2	\N	\N	\N	\N	\N
fd460d48-8bfd-4e2c-8501-98decaf2c4ce	PENDING	provision	\N	\N	\N	\N	\N	\N	19608d318614	1798135749973	1798135749991	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135749991	\N	0	\N	\N	233d9d1f-2c6c-440b-8b68-ecd252823592	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	07d222af-5f7a-4646-b543-328aa09524a6	\N	\N	\N	\N	\N
b6034adb-487a-413b-964c-649191abd4b9	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135750105	1798135750149	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135750112	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135750149	null	\N	\N	f	ispring-bot	c58e4d38-9668-40b6-8445-ad1b52092d07	\N	\N	\N	\N	\N
7aa2d02d-3d45-470f-8e2a-916deb37db60	PENDING	preview	\N	\N	\N	\N	\N	\N	19608d318614	1798135750175	1798135750185	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135750185	\N	0	\N	\N	b8f2601b-1bc4-4f68-b7d7-2712fee20b30	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	8c69c3a3-3dd2-4473-9551-195f24e9deed	\N	\N	\N	\N	\N
82ec632d-bdde-4803-9c83-986288bdba88	SUCCESS	announce	\N	\N	\N	\N	\N	\N	19608d318614	1798135747207	1798135750323	1	\N	\N	\N	1	jobs	\N	\N	\N	1798135747222	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1798135750323	null	\N	\N	f	ispring-bot	44bfb25f-634c-4e2b-9b96-60ecab238a73	\N	\N	\N	\N	\N
22a4386f-1844-4a8a-acf5-3298ca3b6816	ENQUEUED	preview	\N	\N	\N	\N	\N	\N	\N	1798135750400	1798135750400	1	\N	\N	\N	0	jobs	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	ce8397ca-633c-4c89-b139-d09a0fb58e3f	\N	\N	\N	\N	\N
4a722fec-a793-4dfd-b803-006080ab354d	ENQUEUED	announce	\N	\N	\N	\N	\N	\N	\N	1798135750430	1798135750430	1	\N	\N	\N	0	jobs	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	73ec052f-7a50-4c44-8748-768d0c8b02ac	\N	\N	\N	\N	\N
3c8fb041-5804-41be-b897-734736b2c35c	ENQUEUED	announce	\N	\N	\N	\N	\N	\N	\N	1798135750460	1798135750460	1	\N	\N	\N	0	jobs	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	b532fb64-f2f9-4116-bfd4-912e1095013f	\N	\N	\N	\N	\N
48ff7c58-be07-46a0-a3ba-c53a9957f3cc	ENQUEUED	provision	\N	\N	\N	\N	\N	\N	\N	1798135750463	1798135750463	1	\N	\N	\N	0	jobs	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	2d4d6043-2475-4e47-bb2c-a3a7b7898fcb	\N	\N	\N	\N	\N
\.


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0007
\.


--
-- Data for Name: alerts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alerts (id, subject, cause, raised_at, owed, posts) FROM stdin;
63159d792913	ends_soon	{"account_ids": ["46e39d92-5c78-4c56-913c-7605bf913035"], "to": "U0LEAD", "words": "2090-05-13"}	3798093602.37937	t	{}
93a3d149d60c	no_seats		3798093618.1579943	f	{"C0LEARNING": ["C0LEARNING", "1798135728.000077"]}
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, request_id, actor, actor_name, action, state, login, access, why) FROM stdin;
1	3797398800.8611355	4bd8722fa9c8	U0LEAD	Lena Lead	submitted	awaiting_approval	expired@example.com	Publisher in Acme / Sales; manages Acme / Sales	
2	3797398800.9639473	6c39a8515563	U0LEAD	Lena Lead	submitted	queued	end-passed@example.com	change Learner in Acme / Sales; until 2090-05-09	
3	3797398800.9887924	6c39a8515563		ispring-bot	sending	sending	end-passed@example.com	change Learner in Acme / Sales; until 2090-05-09	
4	3797398801.005434	6c39a8515563		ispring-bot	done	done	end-passed@example.com	change Learner in Acme / Sales; until 2090-05-09	iSpring accepted it, and the account was read back
5	3797398801.0448728	41b740af2468	U0LEAD	Lena Lead	submitted	queued	end-warned@example.com	change Learner in Acme / Sales; until 2090-05-12	
6	3797398801.0694404	41b740af2468		ispring-bot	sending	sending	end-warned@example.com	change Learner in Acme / Sales; until 2090-05-12	
7	3797398801.083354	41b740af2468		ispring-bot	done	done	end-warned@example.com	change Learner in Acme / Sales; until 2090-05-12	iSpring accepted it, and the account was read back
8	3797398801.11812	8d5ea9b36556	U0LEAD	Lena Lead	submitted	queued	end-owed@example.com	change Learner in Acme / Sales; until 2090-05-13	
9	3797398801.1348295	8d5ea9b36556		ispring-bot	sending	sending	end-owed@example.com	change Learner in Acme / Sales; until 2090-05-13	
10	3797398801.1514945	8d5ea9b36556		ispring-bot	done	done	end-owed@example.com	change Learner in Acme / Sales; until 2090-05-13	iSpring accepted it, and the account was read back
11	3797398801.235979	dcd12b18996e	U0LEAD	Lena Lead	submitted	awaiting_approval	role-over@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-09	
12	3797398801.289857	dcd12b18996e	U0ADMIN	Adam Admin	approved	queued	role-over@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-09	This change needs 1 approval. This is number 1.
13	3797398801.3271303	dcd12b18996e		ispring-bot	sending	sending	role-over@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-09	
14	3797398801.344488	dcd12b18996e		ispring-bot	done	done	role-over@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-09	iSpring accepted it, and the account was read back
15	3797398801.417401	f503d75816ef	U0LEAD	Lena Lead	submitted	awaiting_approval	role-warned@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-12	
16	3797398801.4703007	f503d75816ef	U0ADMIN	Adam Admin	approved	queued	role-warned@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-12	This change needs 1 approval. This is number 1.
17	3797398801.5041456	f503d75816ef		ispring-bot	sending	sending	role-warned@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-12	
18	3797398801.5203238	f503d75816ef		ispring-bot	done	done	role-warned@example.com	change Learner in Acme / Sales → Publisher in Acme / Sales; manages Acme / Sales; role until 2090-05-12	iSpring accepted it, and the account was read back
19	3797398801.5621533	a0f5c290b01c	U0KATE	Kate Smith	submitted	queued	kate-earlier@example.com	deactivate Learner in Acme / Sales	
20	3797398801.5842333	a0f5c290b01c		ispring-bot	sending	sending	kate-earlier@example.com	deactivate Learner in Acme / Sales	
21	3797398801.5989323	a0f5c290b01c		ispring-bot	done	done	kate-earlier@example.com	deactivate Learner in Acme / Sales	iSpring accepted it, and the account was read back
22	3798007200.02769	4bd8722fa9c8		ispring-bot	expired	expired	expired@example.com	Publisher in Acme / Sales; manages Acme / Sales	nobody decided within 7 days
23	3798093602.4490767	2015ee08f7a2		ispring-bot	submitted	awaiting_approval	role-over@example.com	change Publisher in Acme / Sales; manages Acme / Sales and Acme / Support → Learner in Acme / Sales	The role was granted until 2090-05-09, in request dcd12b18996e. Someone has changed the roles since, so the bot does not end it unasked.
24	3798093602.503257	3edc9b2d3175		ispring-bot	submitted	awaiting_approval	end-passed@example.com	deactivate Learner in Acme / Sales	This account was to end on 2090-05-09, and is still active.
25	3798093606.3288937	c1d5a3e010ea		ispring-bot	submitted	awaiting_approval	left@example.com	deactivate Learner in Acme / Sales	This person has been deactivated in Slack.
26	3798093606.3288937	e5b5639f078d		ispring-bot	submitted	awaiting_approval	left-kept@example.com	deactivate Learner in Acme / Sales	This person has been deactivated in Slack.
27	3798093606.3288937	021754b697fe		ispring-bot	submitted	awaiting_approval	left-unasked@example.com	deactivate Learner in Acme / Sales	This person has been deactivated in Slack.
28	3798093606.551727	bf6bebe96697	U0LEAD	Lena Lead	submitted	awaiting_approval	waiting@example.com	Publisher in Acme / Sales; manages Acme / Sales; courses Fire Safety; due 2090-05-30; until 2090-05-20; role until 2090-05-14	
29	3798093606.6520476	c8742cc7d3dc	U0LEAD	Lena Lead	submitted	awaiting_approval	to-cancel@example.com	Publisher in Acme / Sales; manages Acme / Sales	Writes the sales courses
30	3798093606.7294445	73e828bc3731	U0LEAD	Lena Lead	submitted	awaiting_approval	halfway@example.com	Account Administrator in Acme / Sales	
31	3798093606.7928057	73e828bc3731	U0ADMIN	Adam Admin	approved	awaiting_approval	halfway@example.com	Account Administrator in Acme / Sales	Account Administrator needs 2 approvals. This is number 1.
32	3798093606.8790994	a889521b097b	U0LEAD	Lena Lead	submitted	queued	created@example.com	Learner in Acme / Sales	
33	3798093606.896323	a889521b097b		ispring-bot	creating	creating	created@example.com	Learner in Acme / Sales	
34	3798093606.916458	a889521b097b		ispring-bot	created	created	created@example.com	Learner in Acme / Sales	iSpring gave a user id
35	3798093606.987931	a3dfee5223b7	U0LEAD	Lena Lead	submitted	queued	planned@example.com	Learner in Acme / Sales; courses Fire Safety; due 2090-05-30; until 2090-05-20	
36	3798093607.002741	a3dfee5223b7		ispring-bot	creating	creating	planned@example.com	Learner in Acme / Sales; courses Fire Safety; due 2090-05-30; until 2090-05-20	
37	3798093607.021264	a3dfee5223b7		ispring-bot	created	created	planned@example.com	Learner in Acme / Sales; courses Fire Safety; due 2090-05-30; until 2090-05-20	iSpring gave a user id
38	3798093607.0481596	a3dfee5223b7		ispring-bot	sending	sending	planned@example.com	enrol Learner in Acme / Sales; courses Fire Safety; due 2090-05-30	
39	3798093607.05863	a3dfee5223b7		ispring-bot	done	done	planned@example.com	enrol Learner in Acme / Sales; courses Fire Safety; due 2090-05-30	iSpring accepted it, and the account was read back
40	3798093607.0693	a3dfee5223b7		ispring-bot	sending	sending	planned@example.com	change Learner in Acme / Sales; until 2090-05-20	
41	3798093607.0815606	a3dfee5223b7		ispring-bot	done	done	planned@example.com	change Learner in Acme / Sales; until 2090-05-20	iSpring accepted it, and the account was read back
43	3798093607.1931047	6716cf309e8a	U0LEAD	Lena Lead	cancelled	cancelled	cancelled@example.com	Publisher in Acme / Sales; manages Acme / Sales	the requester's wish
44	3798093607.2466936	71869b90a2b7	U0LEAD	Lena Lead	submitted	awaiting_approval	denied@example.com	Publisher in Acme / Sales; manages Acme / Sales	
58	3798093607.7964926	b3e558696167	U0LEAD	Lena Lead	submitted	queued	unenrolled@example.com	Learner in Acme / Sales; courses Fire Safety	
42	3798093607.152961	6716cf309e8a	U0LEAD	Lena Lead	submitted	awaiting_approval	cancelled@example.com	Publisher in Acme / Sales; manages Acme / Sales	
47	3798093607.4216385	5de539687eb9		ispring-bot	scheduled	scheduled	starter@example.com	Learner in Acme / Sales; courses Fire Safety; due 2090-05-30; from 2090-05-12; until 2090-05-20	for 2090-05-12
57	3798093607.7478657	5c2ed99432eb		ispring-bot	created	created	row-created@example.com	Learner in Acme / Sales	iSpring gave a user id
62	3798093607.8398657	b3e558696167		ispring-bot	failed	failed	unenrolled@example.com	enrol Learner in Acme / Sales; courses Fire Safety	not_enrolled
45	3798093607.308373	71869b90a2b7	U0ADMIN	Adam Admin	denied	denied	denied@example.com	Publisher in Acme / Sales; manages Acme / Sales	Not this quarter
46	3798093607.4093537	5de539687eb9	U0LEAD	Lena Lead	submitted	queued	starter@example.com	Learner in Acme / Sales; courses Fire Safety; due 2090-05-30; from 2090-05-12; until 2090-05-20	
51	3798093607.689395	5c2ed99432eb	U0LEAD	Lena Lead	submitted	queued	row-created@example.com	Learner in Acme / Sales	
52	3798093607.689395	5c2ed99432eb	U0LEAD	Lena Lead	submitted	queued	row-starter@example.com	Learner in Acme / Sales; courses Fire Safety; from 2090-05-12	
53	3798093607.689395	5c2ed99432eb	U0LEAD	Lena Lead	submitted	already_there	row-there@example.com	Learner in Acme / Sales	
54	3798093607.689395	5c2ed99432eb	U0LEAD	Lena Lead	submitted	wrong		row 5	
56	3798093607.7277017	5c2ed99432eb		ispring-bot	creating	creating	row-created@example.com	Learner in Acme / Sales	
60	3798093607.8257217	b3e558696167		ispring-bot	created	created	unenrolled@example.com	Learner in Acme / Sales; courses Fire Safety	iSpring gave a user id
65	3798093607.886586	87e7ebdf7a0d		ispring-bot	failed	failed	rejected@example.com	Learner in Acme / Sales	bad_input
48	3798093607.514024	1acf869c6703	U0LEAD	Lena Lead	submitted	awaiting_approval	starting-publisher@example.com	Publisher in Acme / Sales; manages Acme / Sales; from 2090-05-12	
50	3798093607.614953	1acf869c6703		ispring-bot	scheduled	scheduled	starting-publisher@example.com	Publisher in Acme / Sales; manages Acme / Sales; from 2090-05-12	for 2090-05-12
55	3798093607.722403	5c2ed99432eb		ispring-bot	scheduled	scheduled	row-starter@example.com	Learner in Acme / Sales; courses Fire Safety; from 2090-05-12	for 2090-05-12
64	3798093607.8799314	87e7ebdf7a0d		ispring-bot	creating	creating	rejected@example.com	Learner in Acme / Sales	
67	3798093607.9237194	615a73e3a6c5		ispring-bot	creating	creating	doubted@example.com	Learner in Acme / Sales	
49	3798093607.563832	1acf869c6703	U0ADMIN	Adam Admin	approved	queued	starting-publisher@example.com	Publisher in Acme / Sales; manages Acme / Sales; from 2090-05-12	Publisher needs 1 approval. This is number 1.
59	3798093607.80844	b3e558696167		ispring-bot	creating	creating	unenrolled@example.com	Learner in Acme / Sales; courses Fire Safety	
61	3798093607.835967	b3e558696167		ispring-bot	sending	sending	unenrolled@example.com	enrol Learner in Acme / Sales; courses Fire Safety	
63	3798093607.86849	87e7ebdf7a0d	U0LEAD	Lena Lead	submitted	queued	rejected@example.com	Learner in Acme / Sales	
66	3798093607.9111595	615a73e3a6c5	U0LEAD	Lena Lead	submitted	queued	doubted@example.com	Learner in Acme / Sales	
68	3798093607.9319386	615a73e3a6c5		ispring-bot	unconfirmed	unconfirmed	doubted@example.com	Learner in Acme / Sales	the connection broke (ServerDisconnectedError)
69	3798093618.1121144	6d66db319812	U0LEAD	Lena Lead	submitted	queued	seatless@example.com	Learner in Acme / Sales	
70	3798093618.1422873	6d66db319812		ispring-bot	creating	creating	seatless@example.com	Learner in Acme / Sales	
71	3798093618.1579943	6d66db319812		ispring-bot	failed	failed	seatless@example.com	Learner in Acme / Sales	no_seats
72	3798093618.3392954	541c7f780fb4	U0LEAD	Lena Lead	submitted	queued	changed@example.com	change Learner in Acme / Sales; new Last Name	
73	3798093618.388591	541c7f780fb4		ispring-bot	sending	sending	changed@example.com	change Learner in Acme / Sales; new Last Name	
74	3798093618.4301033	541c7f780fb4		ispring-bot	done	done	changed@example.com	change Learner in Acme / Sales; new Last Name	iSpring accepted it, and the account was read back
75	3798093618.4971323	3034c7b1fadf	U0LEAD	Lena Lead	submitted	queued	off@example.com	deactivate Learner in Acme / Sales	
76	3798093618.5352883	3034c7b1fadf		ispring-bot	sending	sending	off@example.com	deactivate Learner in Acme / Sales	
77	3798093618.564902	3034c7b1fadf		ispring-bot	done	done	off@example.com	deactivate Learner in Acme / Sales	iSpring accepted it, and the account was read back
78	3798093618.642205	79104a6d1a18	U0LEAD	Lena Lead	submitted	queued	back@example.com	reactivate Learner in Acme / Sales	
79	3798093618.679824	79104a6d1a18		ispring-bot	sending	sending	back@example.com	reactivate Learner in Acme / Sales	
80	3798093618.7094855	79104a6d1a18		ispring-bot	done	done	back@example.com	reactivate Learner in Acme / Sales	iSpring accepted it, and the account was read back
81	3798093618.7693577	dd570bc34cf6	U0LEAD	Lena Lead	submitted	queued	enrolled@example.com	enrol Learner in Acme / Sales; courses Fire Safety	
82	3798093618.8050194	dd570bc34cf6		ispring-bot	sending	sending	enrolled@example.com	enrol Learner in Acme / Sales; courses Fire Safety	
83	3798093618.8209624	dd570bc34cf6		ispring-bot	done	done	enrolled@example.com	enrol Learner in Acme / Sales; courses Fire Safety	iSpring accepted it, and the account was read back
84	3798093618.9068284	ceb532f36294	U0LEAD	Lena Lead	submitted	queued	back-later@example.com	reactivate Learner in Acme / Sales; from 2090-05-12	
85	3798093618.9421024	ceb532f36294		ispring-bot	scheduled	scheduled	back-later@example.com	reactivate Learner in Acme / Sales; from 2090-05-12	for 2090-05-12
86	3798093619.0576324	3eb389f94653	U0LEAD	Lena Lead	submitted	awaiting_approval	change-waiting@example.com	change Learner + Publisher in Acme / Sales; manages Acme / Sales; leaves Onboarding; new Last Name	
87	3798093619.1919055	58b0e1ef4ef2	U0LEAD	Lena Lead	submitted	awaiting_approval	off-waiting@example.com	deactivate Learner + Publisher in Acme / Sales; manages Acme / Sales	
88	3798093619.3653336	51cb85888675	U0LEAD	Lena Lead	submitted	awaiting_approval	back-waiting@example.com	reactivate Learner + Publisher in Acme / Sales; manages Acme / Sales	
89	3798093619.49331	64d1f877596c	U0LEAD	Lena Lead	submitted	queued	change-refused@example.com	change Learner in Acme / Sales; new Last Name	
90	3798093619.513231	64d1f877596c		ispring-bot	sending	sending	change-refused@example.com	change Learner in Acme / Sales; new Last Name	
91	3798093619.524806	64d1f877596c		ispring-bot	failed	failed	change-refused@example.com	change Learner in Acme / Sales; new Last Name	not_allowed
92	3798093619.566431	bab4e1ca5010	U0KATE	Kate Smith	submitted	queued	kate-off@example.com	deactivate Learner in Acme / Sales	
93	3798093619.5911064	bab4e1ca5010		ispring-bot	sending	sending	kate-off@example.com	deactivate Learner in Acme / Sales	
94	3798093619.610818	bab4e1ca5010		ispring-bot	done	done	kate-off@example.com	deactivate Learner in Acme / Sales	iSpring accepted it, and the account was read back
95	3798093619.6732206	85becf6af00c	U0KATE	Kate Smith	submitted	queued	kate-ended@example.com	change Learner in Acme / Sales; until 2090-05-20	
96	3798093619.7034044	85becf6af00c		ispring-bot	sending	sending	kate-ended@example.com	change Learner in Acme / Sales; until 2090-05-20	
97	3798093619.7304163	85becf6af00c		ispring-bot	done	done	kate-ended@example.com	change Learner in Acme / Sales; until 2090-05-20	iSpring accepted it, and the account was read back
98	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-1@example.com	Coach in Acme / Sales; manages Acme / Sales	
99	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-2@example.com	Coach in Acme / Sales; manages Acme / Sales	
100	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-3@example.com	Coach in Acme / Sales; manages Acme / Sales	
101	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-4@example.com	Coach in Acme / Sales; manages Acme / Sales	
102	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-5@example.com	Coach in Acme / Sales; manages Acme / Sales	
103	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-6@example.com	Coach in Acme / Sales; manages Acme / Sales	
104	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-7@example.com	Coach in Acme / Sales; manages Acme / Sales	
105	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-8@example.com	Coach in Acme / Sales; manages Acme / Sales	
106	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-9@example.com	Coach in Acme / Sales; manages Acme / Sales	
107	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-10@example.com	Coach in Acme / Sales; manages Acme / Sales	
108	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-11@example.com	Coach in Acme / Sales; manages Acme / Sales	
109	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-12@example.com	Coach in Acme / Sales; manages Acme / Sales	
110	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-13@example.com	Coach in Acme / Sales; manages Acme / Sales	
111	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-14@example.com	Coach in Acme / Sales; manages Acme / Sales	
112	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-15@example.com	Coach in Acme / Sales; manages Acme / Sales	
113	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-16@example.com	Coach in Acme / Sales; manages Acme / Sales	
114	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-17@example.com	Coach in Acme / Sales; manages Acme / Sales	
115	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-18@example.com	Coach in Acme / Sales; manages Acme / Sales	
116	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-19@example.com	Coach in Acme / Sales; manages Acme / Sales	
117	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-20@example.com	Coach in Acme / Sales; manages Acme / Sales	
118	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-21@example.com	Coach in Acme / Sales; manages Acme / Sales	
119	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-22@example.com	Coach in Acme / Sales; manages Acme / Sales	
120	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-23@example.com	Coach in Acme / Sales; manages Acme / Sales	
121	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-24@example.com	Coach in Acme / Sales; manages Acme / Sales	
122	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-25@example.com	Coach in Acme / Sales; manages Acme / Sales	
123	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-26@example.com	Coach in Acme / Sales; manages Acme / Sales	
124	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-27@example.com	Coach in Acme / Sales; manages Acme / Sales	
125	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-28@example.com	Coach in Acme / Sales; manages Acme / Sales	
126	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-29@example.com	Coach in Acme / Sales; manages Acme / Sales	
127	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-30@example.com	Coach in Acme / Sales; manages Acme / Sales	
128	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-31@example.com	Coach in Acme / Sales; manages Acme / Sales	
129	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-32@example.com	Coach in Acme / Sales; manages Acme / Sales	
130	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-33@example.com	Coach in Acme / Sales; manages Acme / Sales	
131	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-34@example.com	Coach in Acme / Sales; manages Acme / Sales	
132	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-35@example.com	Coach in Acme / Sales; manages Acme / Sales	
133	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-36@example.com	Coach in Acme / Sales; manages Acme / Sales	
134	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-37@example.com	Coach in Acme / Sales; manages Acme / Sales	
135	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-38@example.com	Coach in Acme / Sales; manages Acme / Sales	
136	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-39@example.com	Coach in Acme / Sales; manages Acme / Sales	
137	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-40@example.com	Coach in Acme / Sales; manages Acme / Sales	
138	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-41@example.com	Coach in Acme / Sales; manages Acme / Sales	
139	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-42@example.com	Coach in Acme / Sales; manages Acme / Sales	
140	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-43@example.com	Coach in Acme / Sales; manages Acme / Sales	
141	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-44@example.com	Coach in Acme / Sales; manages Acme / Sales	
142	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-45@example.com	Coach in Acme / Sales; manages Acme / Sales	
143	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-46@example.com	Coach in Acme / Sales; manages Acme / Sales	
144	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-47@example.com	Coach in Acme / Sales; manages Acme / Sales	
145	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-48@example.com	Coach in Acme / Sales; manages Acme / Sales	
146	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-49@example.com	Coach in Acme / Sales; manages Acme / Sales	
147	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-50@example.com	Coach in Acme / Sales; manages Acme / Sales	
148	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-51@example.com	Coach in Acme / Sales; manages Acme / Sales	
149	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-52@example.com	Coach in Acme / Sales; manages Acme / Sales	
150	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-53@example.com	Coach in Acme / Sales; manages Acme / Sales	
151	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-54@example.com	Coach in Acme / Sales; manages Acme / Sales	
152	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-55@example.com	Coach in Acme / Sales; manages Acme / Sales	
153	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-56@example.com	Coach in Acme / Sales; manages Acme / Sales	
154	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-57@example.com	Coach in Acme / Sales; manages Acme / Sales	
155	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-58@example.com	Coach in Acme / Sales; manages Acme / Sales	
156	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-59@example.com	Coach in Acme / Sales; manages Acme / Sales	
157	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-60@example.com	Coach in Acme / Sales; manages Acme / Sales	
158	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-61@example.com	Coach in Acme / Sales; manages Acme / Sales	
159	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-62@example.com	Coach in Acme / Sales; manages Acme / Sales	
160	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-63@example.com	Coach in Acme / Sales; manages Acme / Sales	
161	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-64@example.com	Coach in Acme / Sales; manages Acme / Sales	
162	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-65@example.com	Coach in Acme / Sales; manages Acme / Sales	
163	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-66@example.com	Coach in Acme / Sales; manages Acme / Sales	
164	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-67@example.com	Coach in Acme / Sales; manages Acme / Sales	
165	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-68@example.com	Coach in Acme / Sales; manages Acme / Sales	
166	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-69@example.com	Coach in Acme / Sales; manages Acme / Sales	
167	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-70@example.com	Coach in Acme / Sales; manages Acme / Sales	
168	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-71@example.com	Coach in Acme / Sales; manages Acme / Sales	
169	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-72@example.com	Coach in Acme / Sales; manages Acme / Sales	
170	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-73@example.com	Coach in Acme / Sales; manages Acme / Sales	
171	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-74@example.com	Coach in Acme / Sales; manages Acme / Sales	
172	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-75@example.com	Coach in Acme / Sales; manages Acme / Sales	
173	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-76@example.com	Coach in Acme / Sales; manages Acme / Sales	
174	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-77@example.com	Coach in Acme / Sales; manages Acme / Sales	
175	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-78@example.com	Coach in Acme / Sales; manages Acme / Sales	
176	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-79@example.com	Coach in Acme / Sales; manages Acme / Sales	
177	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-80@example.com	Coach in Acme / Sales; manages Acme / Sales	
178	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-81@example.com	Coach in Acme / Sales; manages Acme / Sales	
179	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-82@example.com	Coach in Acme / Sales; manages Acme / Sales	
180	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-83@example.com	Coach in Acme / Sales; manages Acme / Sales	
181	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-84@example.com	Coach in Acme / Sales; manages Acme / Sales	
182	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-85@example.com	Coach in Acme / Sales; manages Acme / Sales	
183	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-86@example.com	Coach in Acme / Sales; manages Acme / Sales	
184	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-87@example.com	Coach in Acme / Sales; manages Acme / Sales	
185	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-88@example.com	Coach in Acme / Sales; manages Acme / Sales	
186	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-89@example.com	Coach in Acme / Sales; manages Acme / Sales	
187	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-90@example.com	Coach in Acme / Sales; manages Acme / Sales	
188	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-91@example.com	Coach in Acme / Sales; manages Acme / Sales	
189	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-92@example.com	Coach in Acme / Sales; manages Acme / Sales	
190	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-93@example.com	Coach in Acme / Sales; manages Acme / Sales	
191	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-94@example.com	Coach in Acme / Sales; manages Acme / Sales	
192	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-95@example.com	Coach in Acme / Sales; manages Acme / Sales	
193	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-96@example.com	Coach in Acme / Sales; manages Acme / Sales	
194	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-97@example.com	Coach in Acme / Sales; manages Acme / Sales	
195	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-98@example.com	Coach in Acme / Sales; manages Acme / Sales	
196	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-99@example.com	Coach in Acme / Sales; manages Acme / Sales	
197	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-100@example.com	Coach in Acme / Sales; manages Acme / Sales	
198	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-101@example.com	Coach in Acme / Sales; manages Acme / Sales	
199	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-102@example.com	Coach in Acme / Sales; manages Acme / Sales	
200	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-103@example.com	Coach in Acme / Sales; manages Acme / Sales	
201	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-104@example.com	Coach in Acme / Sales; manages Acme / Sales	
202	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-105@example.com	Coach in Acme / Sales; manages Acme / Sales	
203	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-106@example.com	Coach in Acme / Sales; manages Acme / Sales	
204	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-107@example.com	Coach in Acme / Sales; manages Acme / Sales	
205	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-108@example.com	Coach in Acme / Sales; manages Acme / Sales	
206	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-109@example.com	Coach in Acme / Sales; manages Acme / Sales	
207	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-110@example.com	Coach in Acme / Sales; manages Acme / Sales	
208	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-111@example.com	Coach in Acme / Sales; manages Acme / Sales	
209	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-112@example.com	Coach in Acme / Sales; manages Acme / Sales	
210	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-113@example.com	Coach in Acme / Sales; manages Acme / Sales	
211	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-114@example.com	Coach in Acme / Sales; manages Acme / Sales	
212	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-115@example.com	Coach in Acme / Sales; manages Acme / Sales	
213	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-116@example.com	Coach in Acme / Sales; manages Acme / Sales	
214	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-117@example.com	Coach in Acme / Sales; manages Acme / Sales	
215	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-118@example.com	Coach in Acme / Sales; manages Acme / Sales	
216	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-119@example.com	Coach in Acme / Sales; manages Acme / Sales	
217	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-120@example.com	Coach in Acme / Sales; manages Acme / Sales	
218	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-121@example.com	Coach in Acme / Sales; manages Acme / Sales	
219	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-122@example.com	Coach in Acme / Sales; manages Acme / Sales	
220	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-123@example.com	Coach in Acme / Sales; manages Acme / Sales	
221	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-124@example.com	Coach in Acme / Sales; manages Acme / Sales	
222	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-125@example.com	Coach in Acme / Sales; manages Acme / Sales	
223	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-126@example.com	Coach in Acme / Sales; manages Acme / Sales	
224	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-127@example.com	Coach in Acme / Sales; manages Acme / Sales	
225	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-128@example.com	Coach in Acme / Sales; manages Acme / Sales	
226	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-129@example.com	Coach in Acme / Sales; manages Acme / Sales	
227	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-130@example.com	Coach in Acme / Sales; manages Acme / Sales	
228	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-131@example.com	Coach in Acme / Sales; manages Acme / Sales	
229	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-132@example.com	Coach in Acme / Sales; manages Acme / Sales	
230	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-133@example.com	Coach in Acme / Sales; manages Acme / Sales	
231	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-134@example.com	Coach in Acme / Sales; manages Acme / Sales	
232	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-135@example.com	Coach in Acme / Sales; manages Acme / Sales	
233	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-136@example.com	Coach in Acme / Sales; manages Acme / Sales	
234	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-137@example.com	Coach in Acme / Sales; manages Acme / Sales	
235	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-138@example.com	Coach in Acme / Sales; manages Acme / Sales	
236	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-139@example.com	Coach in Acme / Sales; manages Acme / Sales	
237	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-140@example.com	Coach in Acme / Sales; manages Acme / Sales	
238	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-141@example.com	Coach in Acme / Sales; manages Acme / Sales	
239	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-142@example.com	Coach in Acme / Sales; manages Acme / Sales	
240	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-143@example.com	Coach in Acme / Sales; manages Acme / Sales	
241	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-144@example.com	Coach in Acme / Sales; manages Acme / Sales	
242	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-145@example.com	Coach in Acme / Sales; manages Acme / Sales	
243	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-146@example.com	Coach in Acme / Sales; manages Acme / Sales	
244	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-147@example.com	Coach in Acme / Sales; manages Acme / Sales	
245	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-148@example.com	Coach in Acme / Sales; manages Acme / Sales	
246	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-149@example.com	Coach in Acme / Sales; manages Acme / Sales	
247	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-150@example.com	Coach in Acme / Sales; manages Acme / Sales	
248	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-151@example.com	Coach in Acme / Sales; manages Acme / Sales	
249	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-152@example.com	Coach in Acme / Sales; manages Acme / Sales	
250	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-153@example.com	Coach in Acme / Sales; manages Acme / Sales	
251	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-154@example.com	Coach in Acme / Sales; manages Acme / Sales	
252	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-155@example.com	Coach in Acme / Sales; manages Acme / Sales	
253	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-156@example.com	Coach in Acme / Sales; manages Acme / Sales	
254	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-157@example.com	Coach in Acme / Sales; manages Acme / Sales	
255	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-158@example.com	Coach in Acme / Sales; manages Acme / Sales	
256	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-159@example.com	Coach in Acme / Sales; manages Acme / Sales	
257	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-160@example.com	Coach in Acme / Sales; manages Acme / Sales	
258	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-161@example.com	Coach in Acme / Sales; manages Acme / Sales	
259	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-162@example.com	Coach in Acme / Sales; manages Acme / Sales	
260	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-163@example.com	Coach in Acme / Sales; manages Acme / Sales	
261	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-164@example.com	Coach in Acme / Sales; manages Acme / Sales	
262	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-165@example.com	Coach in Acme / Sales; manages Acme / Sales	
263	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-166@example.com	Coach in Acme / Sales; manages Acme / Sales	
264	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-167@example.com	Coach in Acme / Sales; manages Acme / Sales	
265	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-168@example.com	Coach in Acme / Sales; manages Acme / Sales	
266	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-169@example.com	Coach in Acme / Sales; manages Acme / Sales	
267	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-170@example.com	Coach in Acme / Sales; manages Acme / Sales	
268	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-171@example.com	Coach in Acme / Sales; manages Acme / Sales	
269	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-172@example.com	Coach in Acme / Sales; manages Acme / Sales	
270	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-173@example.com	Coach in Acme / Sales; manages Acme / Sales	
271	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-174@example.com	Coach in Acme / Sales; manages Acme / Sales	
272	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-175@example.com	Coach in Acme / Sales; manages Acme / Sales	
273	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-176@example.com	Coach in Acme / Sales; manages Acme / Sales	
274	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-177@example.com	Coach in Acme / Sales; manages Acme / Sales	
275	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-178@example.com	Coach in Acme / Sales; manages Acme / Sales	
276	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-179@example.com	Coach in Acme / Sales; manages Acme / Sales	
277	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-180@example.com	Coach in Acme / Sales; manages Acme / Sales	
278	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-181@example.com	Coach in Acme / Sales; manages Acme / Sales	
279	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-182@example.com	Coach in Acme / Sales; manages Acme / Sales	
280	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-183@example.com	Coach in Acme / Sales; manages Acme / Sales	
281	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-184@example.com	Coach in Acme / Sales; manages Acme / Sales	
282	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-185@example.com	Coach in Acme / Sales; manages Acme / Sales	
283	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-186@example.com	Coach in Acme / Sales; manages Acme / Sales	
284	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-187@example.com	Coach in Acme / Sales; manages Acme / Sales	
285	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-188@example.com	Coach in Acme / Sales; manages Acme / Sales	
286	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-189@example.com	Coach in Acme / Sales; manages Acme / Sales	
287	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-190@example.com	Coach in Acme / Sales; manages Acme / Sales	
288	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-191@example.com	Coach in Acme / Sales; manages Acme / Sales	
289	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-192@example.com	Coach in Acme / Sales; manages Acme / Sales	
290	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-193@example.com	Coach in Acme / Sales; manages Acme / Sales	
291	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-194@example.com	Coach in Acme / Sales; manages Acme / Sales	
292	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-195@example.com	Coach in Acme / Sales; manages Acme / Sales	
293	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-196@example.com	Coach in Acme / Sales; manages Acme / Sales	
294	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-197@example.com	Coach in Acme / Sales; manages Acme / Sales	
295	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-198@example.com	Coach in Acme / Sales; manages Acme / Sales	
296	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-199@example.com	Coach in Acme / Sales; manages Acme / Sales	
297	3798093620.005751	e45d2d2f96d3	U0LEAD	Lena Lead	submitted	awaiting_approval	long-200@example.com	Coach in Acme / Sales; manages Acme / Sales	
298	3798093620.9483366	60991660fd30	U0LEAD	Lena Lead	submitted	awaiting_approval	denying@example.com	Publisher in Acme / Sales; manages Acme / Sales	
299	3798093621.1229315	0c725ad9e4fb	U0LEAD	Lena Lead	submitted	queued	to-move@example.com	Learner in Acme / Sales; from 2090-05-12	
301	3798093621.6779213	ccf829e7292f	U0LEAD	Lena Lead	submitted	awaiting_approval	stale@example.com	Publisher in Acme / Sales; manages Acme / Sales	
302	3798093621.821057	ccf829e7292f	U0ADMIN	Adam Admin	approved	queued	stale@example.com	Publisher in Acme / Sales; manages Acme / Sales	Publisher needs 1 approval. This is number 1.
305	3798093622.0339136	b2e07fd3061f	U0LEAD	Lena Lead	submitted	awaiting_approval	unposted@example.com	Publisher in Acme / Sales; manages Acme / Sales	
307	3798093622.184826	cfc87a21e296		ispring-bot	sending	sending	change-unheard@example.com	change Learner in Acme / Sales; new Last Name	
309	3798093624.3358784	3dde48e2a9e9		ispring-bot	sending	sending	off-unsent@example.com	deactivate Learner in Acme / Sales	
300	3798093621.1638947	0c725ad9e4fb		ispring-bot	scheduled	scheduled	to-move@example.com	Learner in Acme / Sales; from 2090-05-12	for 2090-05-12
303	3798093621.999543	ccf829e7292f		ispring-bot	creating	creating	stale@example.com	Publisher in Acme / Sales; manages Acme / Sales	
306	3798093622.161171	cfc87a21e296	U0LEAD	Lena Lead	submitted	queued	change-unheard@example.com	change Learner in Acme / Sales; new Last Name	
308	3798093624.2949667	3dde48e2a9e9	U0LEAD	Lena Lead	submitted	queued	off-unsent@example.com	deactivate Learner in Acme / Sales	
311	3798093626.5131187	86ddf788a061		ispring-bot	sending	sending	back-unsent@example.com	reactivate Learner in Acme / Sales	
304	3798093622.045248	ccf829e7292f		ispring-bot	created	created	stale@example.com	Publisher in Acme / Sales; manages Acme / Sales	iSpring gave a user id
310	3798093626.476762	86ddf788a061	U0LEAD	Lena Lead	submitted	queued	back-unsent@example.com	reactivate Learner in Acme / Sales	
312	3798093628.579811	49ac5e672f38	U0LEAD	Lena Lead	submitted	queued	enrol-unheard@example.com	enrol Learner in Acme / Sales; courses Fire Safety	
313	3798093628.614398	49ac5e672f38		ispring-bot	sending	sending	enrol-unheard@example.com	enrol Learner in Acme / Sales; courses Fire Safety	
314	3798093630.7058115	8380bbff214a	U0LEAD	Lena Lead	submitted	queued	following@example.com	Learner in Acme / Sales; courses Fire Safety; until 2090-05-20	
315	3798093630.7238054	8380bbff214a		ispring-bot	creating	creating	following@example.com	Learner in Acme / Sales; courses Fire Safety; until 2090-05-20	
316	3798093630.7427015	8380bbff214a		ispring-bot	created	created	following@example.com	Learner in Acme / Sales; courses Fire Safety; until 2090-05-20	iSpring gave a user id
317	3798093630.7579856	8380bbff214a		ispring-bot	sending	sending	following@example.com	enrol Learner in Acme / Sales; courses Fire Safety	
318	3798093632.884042	261c6927b4a3	U0LEAD	Lena Lead	submitted	queued	unsent@example.com	Learner in Acme / Sales	
319	3798093632.906005	261c6927b4a3		ispring-bot	creating	creating	unsent@example.com	Learner in Acme / Sales	
320	3798093635.097389	f5daa26b60f8	U0LEAD	Lena Lead	submitted	queued	unheard@example.com	Learner in Acme / Sales	
321	3798093635.1216307	f5daa26b60f8		ispring-bot	creating	creating	unheard@example.com	Learner in Acme / Sales	
322	3798093637.2025156	27e7089eb89e	U0LEAD	Lena Lead	submitted	queued	unclear@example.com	Learner in Acme / Sales	
323	3798093637.2226067	27e7089eb89e		ispring-bot	creating	creating	unclear@example.com	Learner in Acme / Sales	
324	3798093639.2706547	27e7089eb89e		ispring-bot	unconfirmed	unconfirmed	unclear@example.com	Learner in Acme / Sales	the connection broke (ServerDisconnectedError)
325	3798093639.8455486	8001309f3afe	U0LEAD	Lena Lead	submitted	awaiting_approval	approved@example.com	Publisher in Acme / Sales; manages Acme / Sales	
326	3798093639.9479356	8001309f3afe	U0ADMIN	Adam Admin	approved	queued	approved@example.com	Publisher in Acme / Sales; manages Acme / Sales	Publisher needs 1 approval. This is number 1.
327	3798093640.0987973	b24324448698	U0LEAD	Lena Lead	submitted	awaiting_approval	enqueued@example.com	Publisher in Acme / Sales; manages Acme / Sales	
328	3798093640.403096	aa421d46b4d2	U0LEAD	Lena Lead	submitted	queued	unqueued@example.com	Learner in Acme / Sales	
329	3798093640.428031	b24324448698	U0ADMIN	Adam Admin	approved	queued	enqueued@example.com	Publisher in Acme / Sales; manages Acme / Sales	Publisher needs 1 approval. This is number 1.
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value, set_at) FROM stdin;
directory of https://account.invalid	{"all_departments":[{"id":"deae71e7-d19a-5937-bc24-798961a4d1d2","name":"Acme","parent":null,"code":""},{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Sales","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"SAL"},{"id":"261e23b9-c917-5f9c-8474-7af9e0294793","name":"EMEA","parent":"be67ef87-b4e6-54f5-a0f3-ba843051428a","code":""},{"id":"57f95241-8788-5a08-bc14-79c2190f3b21","name":"Americas","parent":"be67ef87-b4e6-54f5-a0f3-ba843051428a","code":""},{"id":"7a7f727f-81fa-582c-b64f-a0f2c9335d26","name":"Support","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"SUP"},{"id":"8c0083c5-0733-514e-beb6-242a596841b2","name":"EMEA","parent":"7a7f727f-81fa-582c-b64f-a0f2c9335d26","code":""},{"id":"70df86a7-7d26-5fd1-a462-8aa51690b7ee","name":"Engineering","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"ENG"}],"all_groups":[{"id":"2ce3a70b-14ec-5012-bc98-456e3fa7465c","name":"Onboarding"},{"id":"ac2a73b7-e0c3-5885-a998-791e531f1ef7","name":"Safety"},{"id":"66454e59-dc35-5eda-8d5d-5a527b05f9bc","name":"Managers"}],"all_roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null},{"id":"057fafb2-0c3f-53df-9974-c8664fb4f535","name":"Department Administrator","kind":"department_administrator","variant":null},{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null},{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null},{"id":"04eccaf5-de63-5d70-a7ed-a750d39720d1","name":"Account Administrator","kind":"administrator","variant":null},{"id":"a63c5eb5-f0b1-55a5-a16f-6c8088bc3f1a","name":"Account Owner","kind":"owner","variant":null}],"all_fields":[{"name":"login","label":"Login","type":"login","required":true,"choices":[]},{"name":"email","label":"Email","type":"email","required":false,"choices":[]},{"name":"first_name","label":"First Name","type":"string","required":false,"choices":[]},{"name":"last_name","label":"Last Name","type":"string","required":false,"choices":[]},{"name":"job_title","label":"Job Title","type":"string","required":false,"choices":[]},{"name":"phone","label":"Phone","type":"phone","required":false,"choices":[]},{"name":"country","label":"Country","type":"country","required":false,"choices":[]},{"name":"USER_DEFINED_FIELD1","label":"Office","type":"list","required":false,"choices":[{"id":"1","name":"Berlin"},{"id":"2","name":"Austin"}]}],"smart_groups":[{"id":"24cfe62d-0353-546d-86b5-d8a7c93bbc5a","name":"Everyone in EMEA"}],"all_courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]},{"id":"e669fd7f-2289-516a-b5bc-88e27a755a12","name":"Data Privacy","is_track":false,"parts":[]},{"id":"bbf83a92-6288-52b7-b8db-287bc8589c2f","name":"Sales Basics","is_track":false,"parts":[]},{"id":"133f1669-3537-524d-8349-9ee5b1af3ee1","name":"Pricing","is_track":false,"parts":[]},{"id":"0ad67cd4-fa12-56ef-8577-1aa5f9c81bf9","name":"Sales Onboarding","is_track":true,"parts":["bbf83a92-6288-52b7-b8db-287bc8589c2f","133f1669-3537-524d-8349-9ee5b1af3ee1"]}]}	3797398800.60437
leavers compared		3798093602.234168
audited config	{"channel": "C0LEARNING", "command": "/ispring", "timezone": "Europe/Berlin", "requesters": [{"who": ["U0LEAD", "U0KATE"], "departments": ["Sales"], "groups": null, "may": ["create", "change", "deactivate", "reactivate", "enrol"]}], "approvers": [{"who": ["U0ADMIN", "U0SECOND"], "backups": [], "roles": null, "departments": null, "quorum": 1, "may": ["create", "change", "deactivate", "reactivate", "enrol"]}, {"who": ["U0ADMIN", "U0SECOND"], "backups": [], "roles": ["Account Administrator"], "departments": null, "quorum": 2, "may": ["create"]}], "approval.learners": false, "approval.remind_every_hours": 24.0, "approval.escalate_after_hours": 48.0, "approval.expire_after_days": 7.0, "presets": [{"name": "Starter", "department": "Sales", "roles": [], "managed_departments": [], "groups": ["Onboarding"], "courses": [], "due_days": null, "invitation": "email", "email_text": null, "sms_text": null}], "form.email_text": "Welcome! Use these details to sign in to iSpring Learn.", "form.sms_text": "Your iSpring Learn sign-in details:", "form.phone_region": null, "form.password_min_length": 6, "ispring.settle_seconds": 10.0, "ispring.retry_minutes": 30.0, "limits.requests_per_hour": 500, "storage.retention_days": null, "seats.total": 1000, "seats.idle_days": 90, "leavers.action": "ask"}	3798093602.3225465
buttons withdrawn	3797488802.3235188	3798093602.3235188
seats counted	33	3798093602.4045906
leavers		3798093606.3288937
deactivations by U0KATE		3798093619.6732206
deactivations by U0LEAD		3798093624.2949667
\.


--
-- Data for Name: homes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.homes (user_id, page, seen_at) FROM stdin;
U0LEAD	0	3798093620.765653
U0ADMIN	0	3798093620.8154635
\.


--
-- Data for Name: leavers; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.leavers (user_id, email, noticed_at, had_an_account) FROM stdin;
U1LEFTBEFORE	\N	3797398800.6182413	f
U1LEFT	\N	3798093602.4049764	t
U1LEFTKEPT	\N	3798093602.4431877	t
U1LEFTUNASKED	\N	3798093602.4847326	t
U1LEFTLAST	left-last@example.com	3798093640.424905	f
\.


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.messages (request_id, key, channel, ts, digest) FROM stdin;
6c39a8515563	card	C0LEARNING	1798135709.000007	cf34a0d1e6920bb0
6c39a8515563	finished:0	C0LEARNING		
41b740af2468	card	C0LEARNING	1798135709.000009	8a5cff7fb40c48a1
41b740af2468	finished:0	C0LEARNING		
8d5ea9b36556	card	C0LEARNING	1798135709.000011	d68e5d4beb02c251
8d5ea9b36556	finished:0	C0LEARNING		
60991660fd30	card	C0LEARNING	1798135731.000123	cce203536bacb7bb
dcd12b18996e	approval	C0LEARNING	1798135709.000014	ed9e0ee66bee0ba8
dcd12b18996e	card	C0LEARNING	1798135709.000013	64ff87ca2eeff5c6
dcd12b18996e	outcome:0	C0LEARNING	1798135709.000015	6554c1d4d6c9fdb6
ccf829e7292f	card	C0LEARNING	1798135731.000144	7f8a5b9f16bb3057
f503d75816ef	approval	C0LEARNING	1798135709.000018	e879bec8d6c0956e
f503d75816ef	card	C0LEARNING	1798135709.000017	68bb4889207876d5
f503d75816ef	outcome:0	C0LEARNING	1798135709.000019	a44ee51f6a41a9e1
a0f5c290b01c	card	C0LEARNING	1798135709.000021	ab52162b65a7eccc
a0f5c290b01c	finished:0	C0LEARNING		
4bd8722fa9c8	card	C0LEARNING	1798135708.000004	03e0da29b550b5d5
4bd8722fa9c8	approval	C0LEARNING	1798135708.000005	7f0ebe540d1b0519
4bd8722fa9c8	outcome:0	C0LEARNING	1798135709.000026	ff465e63a8a598ad
2015ee08f7a2	card	C0LEARNING	1798135712.000030	37c8a982e1ad8d47
3edc9b2d3175	approval@U0ADMIN	D0ADMIN	1798135712.000031	21347041f5cde758
2015ee08f7a2	approval	C0LEARNING	1798135712.000032	7b76ba0940488a91
3edc9b2d3175	approval@U0SECOND	D0SECOND	1798135712.000033	21347041f5cde758
c1d5a3e010ea	approval@U0ADMIN	D0ADMIN	1798135716.000034	162401fba3ef6de8
e5b5639f078d	approval@U0ADMIN	D0ADMIN	1798135716.000035	3897cd9e56dff6a5
e5b5639f078d	approval@U0SECOND	D0SECOND	1798135716.000037	3897cd9e56dff6a5
c1d5a3e010ea	approval@U0SECOND	D0SECOND	1798135716.000036	162401fba3ef6de8
bf6bebe96697	card	C0LEARNING	1798135716.000039	32f5bba2669ef134
bf6bebe96697	approval	C0LEARNING	1798135716.000040	6b58f9317e7a38ea
c8742cc7d3dc	card	C0LEARNING	1798135716.000042	a8338f9ca5ab584c
c8742cc7d3dc	approval	C0LEARNING	1798135716.000043	6cd0fba9d8f402e0
73e828bc3731	card	C0LEARNING	1798135716.000045	992dcf629a428cd9
73e828bc3731	approval	C0LEARNING	1798135716.000046	21b5b097a619cc31
a889521b097b	card	C0LEARNING	1798135716.000048	7b920a3f403f67cf
a889521b097b	finished:0	C0LEARNING		
a3dfee5223b7	card	C0LEARNING	1798135717.000050	6402ce7500d948f2
a3dfee5223b7	finished:0	C0LEARNING		
6716cf309e8a	card	C0LEARNING	1798135717.000052	ceae729ac994201b
6716cf309e8a	approval	C0LEARNING	1798135717.000053	098cf67c743a7ab9
71869b90a2b7	card	C0LEARNING	1798135717.000055	00299db359d72706
71869b90a2b7	approval	C0LEARNING	1798135717.000056	c15d9b6d80bb2d5c
71869b90a2b7	outcome:0	C0LEARNING	1798135717.000059	6fe5e4005ebbeb4e
5de539687eb9	card	C0LEARNING	1798135717.000060	111277faaddd132c
1acf869c6703	approval	C0LEARNING	1798135717.000063	207c0ffe7ef812f4
1acf869c6703	card	C0LEARNING	1798135717.000062	3a7df04000b02ff1
5c2ed99432eb	card	C0LEARNING	1798135717.000067	b66e25db67fa642e
b3e558696167	card	C0LEARNING	1798135717.000069	fae9a945287a1cff
b3e558696167	finished:0	C0LEARNING		
87e7ebdf7a0d	card	C0LEARNING	1798135717.000071	5470b973d97533b6
87e7ebdf7a0d	finished:0	C0LEARNING		
615a73e3a6c5	card	C0LEARNING	1798135719.000073	460435e4f3f1758b
615a73e3a6c5	settle:0:0	C0LEARNING	1798135728.000074	935c554c65fcf1f9
6d66db319812	card	C0LEARNING	1798135728.000076	d0f0b1bf9bd900c0
6d66db319812	finished:0	C0LEARNING		
541c7f780fb4	card	C0LEARNING	1798135728.000079	527dd8e4ed02a2fe
541c7f780fb4	finished:0	C0LEARNING		
3034c7b1fadf	card	C0LEARNING	1798135728.000081	2ef6e50f25089241
3034c7b1fadf	finished:0	C0LEARNING		
79104a6d1a18	card	C0LEARNING	1798135728.000083	d8fee78225df5db0
79104a6d1a18	finished:0	C0LEARNING		
dd570bc34cf6	card	C0LEARNING	1798135728.000085	79c504bf54761853
dd570bc34cf6	finished:0	C0LEARNING		
ceb532f36294	card	C0LEARNING	1798135728.000087	e709a59464d878d6
3eb389f94653	card	C0LEARNING	1798135729.000089	83fff4d8a3c07178
3eb389f94653	approval	C0LEARNING	1798135729.000090	5073539905014b57
58b0e1ef4ef2	card	C0LEARNING	1798135729.000092	c92200fb25ad9b2c
58b0e1ef4ef2	approval	C0LEARNING	1798135729.000093	9f5d927c3674533a
51cb85888675	card	C0LEARNING	1798135729.000095	23fa1851b94c93e5
51cb85888675	approval	C0LEARNING	1798135729.000096	29d566f69d03e612
64d1f877596c	card	C0LEARNING	1798135729.000098	672609f66f36a2a6
64d1f877596c	finished:0	C0LEARNING		
bab4e1ca5010	card	C0LEARNING	1798135729.000100	e0befcfafabd97c7
bab4e1ca5010	finished:0	C0LEARNING		
60991660fd30	approval	C0LEARNING	1798135731.000124	77595950af1a1038
0c725ad9e4fb	card	C0LEARNING	1798135731.000128	f9ea08eb13165c6f
ccf829e7292f	approval	C0LEARNING	1798135731.000145	ec3f4383a7b29504
cfc87a21e296	card	C0LEARNING	1798135734.000150	5e59289c5e5ae1bb
85becf6af00c	card	C0LEARNING	1798135729.000102	fa0dbdf40fc0142e
85becf6af00c	finished:0	C0LEARNING		
e45d2d2f96d3	approval	C0LEARNING	1798135730.000107	7db282883677a0e2
3dde48e2a9e9	card	C0LEARNING	1798135736.000153	cdae0e7fbc5a9ba7
e45d2d2f96d3	card	C0LEARNING	1798135730.000106	f1fedf9690cdb1d8
86ddf788a061	card	C0LEARNING	1798135738.000156	403d2b3e09268fc1
49ac5e672f38	card	C0LEARNING	1798135740.000159	455bc4df139c24c6
8380bbff214a	card	C0LEARNING	1798135742.000162	94345d6f48b22861
261c6927b4a3	card	C0LEARNING	1798135744.000165	38ed11a1996edfe0
f5daa26b60f8	card	C0LEARNING	1798135747.000168	fb194e3792343d2e
27e7089eb89e	card	C0LEARNING	1798135749.000171	7d8b11f2a87f148a
8001309f3afe	card	C0LEARNING	1798135749.000176	c2efbe34d203e187
8001309f3afe	approval	C0LEARNING	1798135749.000177	55eb0d1ed43a73f3
b24324448698	card	C0LEARNING	1798135750.000181	3da4c8cca51ce00e
b24324448698	approval	C0LEARNING	1798135750.000182	e599ef207de1e8b1
\.


--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.people (id, request_id, state, detail, login_claim, email_claim, decided_by, problem, sender, user_id, "row", version, quorum, changed_at, due_at, absent_before, approvals, warnings, sealed_password, new_user, queued_at, allowed_under, unclear_at, fault, troubled_since, reminders, shown, follows, account_id, account_claim, baseline, is_sequel, question, looked_at) FROM stdin;
2	6c39a8515563	done		\N	\N	\N	\N	66437e27d5ea	59e4f509-e54d-43bc-9232-ff01c670aa93	0	3	0	3797398801.005434	\N	t	[]	[]	\N	{"before":{"id":"59e4f509-e54d-43bc-9232-ff01c670aa93","login":"end-passed@example.com","email":"end-passed@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"End-Passed","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":"2090-05-09","role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":true,"kind":"change"}	3797398800.9639473	2545a8fee02d8542	\N	\N	\N	0	f	\N	59e4f509-e54d-43bc-9232-ff01c670aa93	\N	[]	f		\N
3	41b740af2468	done		\N	\N	\N	\N	66437e27d5ea	f9bab43e-12b8-4a83-8933-c52d621dc41d	0	3	0	3797398801.083354	\N	t	[]	[]	\N	{"before":{"id":"f9bab43e-12b8-4a83-8933-c52d621dc41d","login":"end-warned@example.com","email":"end-warned@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"End-Warned","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":"2090-05-12","role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":true,"kind":"change"}	3797398801.0448728	2545a8fee02d8542	\N	\N	\N	0	f	\N	f9bab43e-12b8-4a83-8933-c52d621dc41d	\N	[]	f		\N
4	8d5ea9b36556	done		\N	\N	\N	\N	66437e27d5ea	46e39d92-5c78-4c56-913c-7605bf913035	0	3	0	3797398801.1514945	\N	t	[]	[]	\N	{"before":{"id":"46e39d92-5c78-4c56-913c-7605bf913035","login":"end-owed@example.com","email":"end-owed@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"End-Owed","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":"2090-05-13","role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":true,"kind":"change"}	3797398801.11812	2545a8fee02d8542	\N	\N	\N	0	f	\N	46e39d92-5c78-4c56-913c-7605bf913035	\N	[]	f		\N
1	4bd8722fa9c8	expired		\N	\N	\N	\N	\N	\N	0	1	1	3798007200.02769	\N	f	[]	[]	\N	{"login":"expired@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"expired@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3797398800.8611355		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235c94058ac76bc2fb9	3797398800.8575497
11	e5b5639f078d	awaiting_approval		\N	\N	\N	\N	\N	\N	0	0	1	3798093606.3288937	\N	f	[]	[]	\N	{"before":{"id":"e4d4902f-35c8-493a-a8e4-88cfc2edcd78","login":"left-kept@example.com","email":"left-kept@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Left-Kept","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"left","is_doubtful":true,"is_past_allowance":false,"kind":"deactivate"}	3798093606.3288937		\N	\N	\N	0	f	\N	e4d4902f-35c8-493a-a8e4-88cfc2edcd78	e4d4902f-35c8-493a-a8e4-88cfc2edcd78 left	[]	f	c6c0d2356e7692342bfa21d8	\N
12	021754b697fe	awaiting_approval		\N	\N	\N	\N	\N	\N	0	0	1	3798093606.3288937	\N	f	[]	[]	\N	{"before":{"id":"50b05282-ba89-46c1-9969-aab25110093f","login":"left-unasked@example.com","email":"left-unasked@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Left-Unasked","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"left","is_doubtful":true,"is_past_allowance":false,"kind":"deactivate"}	3798093606.3288937		\N	\N	\N	0	f	\N	50b05282-ba89-46c1-9969-aab25110093f	50b05282-ba89-46c1-9969-aab25110093f left	[]	f	c6c0d2356e7692342bfa21d8	\N
13	bf6bebe96697	awaiting_approval		waiting@example.com	waiting@example.com	\N	\N	\N	\N	0	0	1	3798093606.551727	\N	f	[]	[]	\\x67414141414142724c562d6b656a7a4d5a6566514a6b5642386a4d4a4251457942437a415945614d43443535644a4a527a2d5f3559325447726f4541316154316c70526363337966494f315f68584c444f487a4c577a7450652d504631324b4857425a5459556c4c5f6f724965614c343874412d464a773d	{"login":"waiting@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"waiting@example.com","fields":{"first_name":"Zoë"},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed","given":null,"wished_role":"","plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":"2090-05-30","due_days":null,"start":null,"end":"2090-05-20","role_end":"2090-05-14"},"kind":"create"}	3798093606.551727		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235c94058ac76bc2fb9	3798093606.5484385
5	dcd12b18996e	done		\N	\N	\N	\N	66437e27d5ea	2bbf23b2-963e-48c6-9186-a3b537df2000	0	4	1	3797398801.344488	\N	t	["U0ADMIN"]	[]	\N	{"before":{"id":"2bbf23b2-963e-48c6-9186-a3b537df2000","login":"role-over@example.com","email":"role-over@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Role-Over","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":"2090-05-09"},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"new_managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3797398801.289857	2545a8fee02d8542	\N	\N	\N	0	f	\N	2bbf23b2-963e-48c6-9186-a3b537df2000	\N	[]	f		\N
6	f503d75816ef	done		\N	\N	\N	\N	66437e27d5ea	22f22360-bbab-44ce-832c-63aa584b4ab9	0	4	1	3797398801.5203238	\N	t	["U0ADMIN"]	[]	\N	{"before":{"id":"22f22360-bbab-44ce-832c-63aa584b4ab9","login":"role-warned@example.com","email":"role-warned@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Role-Warned","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":"2090-05-12"},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"new_managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3797398801.4703007	2545a8fee02d8542	\N	\N	\N	0	f	\N	22f22360-bbab-44ce-832c-63aa584b4ab9	\N	[]	f		\N
10	c1d5a3e010ea	awaiting_approval		\N	\N	\N	\N	\N	\N	0	0	1	3798093606.3288937	\N	f	[]	[]	\N	{"before":{"id":"baa6eaf7-7317-4c43-82d3-693490f204f7","login":"left@example.com","email":"left@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Left","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"left","is_doubtful":true,"is_past_allowance":false,"kind":"deactivate"}	3798093606.3288937		\N	\N	\N	0	f	\N	baa6eaf7-7317-4c43-82d3-693490f204f7	baa6eaf7-7317-4c43-82d3-693490f204f7 left	[]	f	c6c0d2356e7692342bfa21d8	\N
7	a0f5c290b01c	done		\N	\N	\N	\N	66437e27d5ea	2dbc8ef8-a6c0-4d76-90f3-352c20e45ec4	0	3	0	3797398801.5989323	\N	t	[]	[]	\N	{"before":{"id":"2dbc8ef8-a6c0-4d76-90f3-352c20e45ec4","login":"kate-earlier@example.com","email":"kate-earlier@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Kate-Earlier","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"kind":"deactivate"}	3797398801.5621533	2545a8fee02d8542	\N	\N	\N	0	f	\N	2dbc8ef8-a6c0-4d76-90f3-352c20e45ec4	\N	[]	f		\N
8	2015ee08f7a2	awaiting_approval		\N	\N	\N	\N	\N	\N	0	0	1	3798093602.4490767	\N	f	[]	[]	\N	{"before":{"id":"2bbf23b2-963e-48c6-9186-a3b537df2000","login":"role-over@example.com","email":"role-over@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Role-Over","last_name":"Ng"},"role_ids":["191106c4-0eb0-59ca-a506-381e52381d1a"],"managed_department_ids":["be67ef87-b4e6-54f5-a0f3-ba843051428a","7a7f727f-81fa-582c-b64f-a0f2c9335d26"],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},{"id":"7a7f727f-81fa-582c-b64f-a0f2c9335d26","name":"Acme / Support"}],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"role_end","is_doubtful":true,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"new_managed_departments":[],"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3798093602.4490767		\N	\N	\N	0	f	\N	2bbf23b2-963e-48c6-9186-a3b537df2000	2bbf23b2-963e-48c6-9186-a3b537df2000 role_end	[]	f	c6c0d2354156ca81057e8f6b	\N
9	3edc9b2d3175	awaiting_approval		\N	\N	\N	\N	\N	\N	0	0	1	3798093602.503257	\N	f	[]	[]	\N	{"before":{"id":"59e4f509-e54d-43bc-9232-ff01c670aa93","login":"end-passed@example.com","email":"end-passed@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"End-Passed","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"end_passed","is_doubtful":true,"is_past_allowance":false,"kind":"deactivate"}	3798093602.503257		\N	\N	\N	0	f	\N	59e4f509-e54d-43bc-9232-ff01c670aa93	59e4f509-e54d-43bc-9232-ff01c670aa93 end_passed	[]	f	c6c0d2356e7692342bfa21d8	\N
14	c8742cc7d3dc	awaiting_approval		to-cancel@example.com	to-cancel@example.com	\N	\N	\N	\N	0	0	1	3798093606.6520476	\N	f	[]	[]	\N	{"login":"to-cancel@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"to-cancel@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093606.6520476		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235c94058ac76bc2fb9	3798093606.648844
15	73e828bc3731	awaiting_approval		halfway@example.com	halfway@example.com	\N	\N	\N	\N	0	1	2	3798093606.7294445	\N	f	["U0ADMIN"]	[]	\N	{"login":"halfway@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"04eccaf5-de63-5d70-a7ed-a750d39720d1","name":"Account Administrator","kind":"administrator","variant":null}],"email":"halfway@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093606.7294445		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235ca325ca051811e3f	3798093606.7269554
16	a889521b097b	created		\N	\N	\N	\N	19608d318614	a7d847b8-6414-49db-a511-c11104941f85	0	3	0	3798093606.916458	\N	t	[]	[]	\\x67414141414142724c562d6b37334766654670344b6549624d455267493464556e58714d5f4277395a6a76686b316437654b4b773030773465716e7571416c4a385971464d51496d70666b5f727955575533724c59676f6c6a575666366f4b68474857586f495a434b747365772d6364693256554453303d	{"login":"created@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"created@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093606.8790994	2545a8fee02d8542	\N	\N	\N	0	f	\N	a7d847b8-6414-49db-a511-c11104941f85	\N	[]	f		3798093606.8765497
17	a3dfee5223b7	created		\N	\N	\N	\N	19608d318614	2d9f637d-fd56-4aa8-8f8a-78750dd2215f	0	3	0	3798093607.021264	\N	t	[]	[]	\N	{"login":"planned@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"planned@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":"2090-05-30","due_days":null,"start":null,"end":"2090-05-20","role_end":null},"kind":"create"}	3798093606.987931	2545a8fee02d8542	\N	\N	\N	0	f	\N	2d9f637d-fd56-4aa8-8f8a-78750dd2215f	\N	[]	f		3798093606.985098
18	a3dfee5223b7	done		\N	\N	\N	\N	19608d318614	2d9f637d-fd56-4aa8-8f8a-78750dd2215f	0	3	0	3798093607.05863	\N	t	[]	[]	\N	{"before":{"id":"2d9f637d-fd56-4aa8-8f8a-78750dd2215f","login":"planned@example.com","email":"planned@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{},"role_ids":[],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":"2090-05-30","due_days":null,"start":null,"end":null,"role_end":null},"cause":"sequel","is_doubtful":false,"is_past_allowance":false,"kind":"enrol"}	3798093607.021264		\N	\N	\N	0	f	\N	2d9f637d-fd56-4aa8-8f8a-78750dd2215f	\N	[]	t		\N
20	6716cf309e8a	cancelled		\N	\N	U0LEAD	\N	\N	\N	0	1	1	3798093607.1931047	\N	f	[]	[]	\N	{"login":"cancelled@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"cancelled@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.152961		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235c94058ac76bc2fb9	3798093607.150297
21	71869b90a2b7	denied	Not this quarter	\N	\N	U0ADMIN	\N	\N	\N	0	1	1	3798093607.308373	\N	f	[]	[]	\N	{"login":"denied@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"denied@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.2466936		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235c94058ac76bc2fb9	3798093607.243463
23	1acf869c6703	scheduled		starting-publisher@example.com	starting-publisher@example.com	\N	\N	\N	\N	0	2	1	3798093607.614953	3798244800	f	["U0ADMIN"]	[]	\N	{"login":"starting-publisher@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"starting-publisher@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":"2090-05-12","end":null,"role_end":null},"kind":"create"}	3798093607.563832	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093607.511429
26	5c2ed99432eb	already_there	iSpring already has an account with this e-mail.	\N	\N	\N	\N	\N	\N	4	0	0	3798093607.689395	\N	f	[]	[]	\N	{"login":"row-there@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"row-there@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.689395		\N	\N	\N	0	f	\N	\N	\N	[]	f		\N
25	5c2ed99432eb	scheduled		row-starter@example.com	row-starter@example.com	\N	\N	\N	\N	3	1	0	3798093607.722403	3798244800	f	[]	[]	\N	{"login":"row-starter@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"row-starter@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":null,"due_days":null,"start":"2090-05-12","end":null,"role_end":null},"kind":"create"}	3798093607.689395	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		\N
19	a3dfee5223b7	done		\N	\N	\N	\N	19608d318614	2d9f637d-fd56-4aa8-8f8a-78750dd2215f	0	3	0	3798093607.0815606	\N	t	[]	[]	\N	{"before":{"id":"2d9f637d-fd56-4aa8-8f8a-78750dd2215f","login":"planned@example.com","email":"planned@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{},"role_ids":[],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":"2090-05-20","role_end":null},"cause":"sequel","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3798093607.021264		\N	\N	\N	0	f	\N	2d9f637d-fd56-4aa8-8f8a-78750dd2215f	\N	[]	t		\N
22	5de539687eb9	scheduled		starter@example.com	starter@example.com	\N	\N	\N	\N	0	1	0	3798093607.4216385	3798244800	f	[]	[]	\\x67414141414142724c562d6c5642484b6e7654654f525967743961484870356776794a32534a4c33366342327465444c5439736c44674c73727a516b5332443076646b6f54316776474f6f44416967667451477666375450594139614d75564344564e6673746f50356e44776c4e4c772d3576393258593d	{"login":"starter@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"starter@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed","given":null,"wished_role":"","plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":"2090-05-30","due_days":null,"start":"2090-05-12","end":"2090-05-20","role_end":null},"kind":"create"}	3798093607.4093537	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093607.4068174
24	5c2ed99432eb	created		\N	\N	\N	\N	19608d318614	a35e0651-d911-4677-9b3e-46a1956a90f5	2	3	0	3798093607.7478657	\N	t	[]	[]	\N	{"login":"row-created@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"row-created@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.689395	2545a8fee02d8542	\N	\N	\N	0	f	\N	a35e0651-d911-4677-9b3e-46a1956a90f5	\N	[]	f		\N
30	87e7ebdf7a0d	failed	Wrong parameters	\N	\N	\N	bad_input	19608d318614	\N	0	2	0	3798093607.886586	\N	t	[]	[]	\N	{"login":"rejected@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"rejected@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.86849	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093607.86662
31	615a73e3a6c5	unconfirmed		doubted@example.com	doubted@example.com	\N	unsettled	19608d318614	\N	0	9	0	3798093607.9319386	3798094227.9688396	f	[]	[]	\N	{"login":"doubted@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"doubted@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.9111595	2545a8fee02d8542	3798093607.9319386	\N	3798093607.9319386	0	f	\N	\N	\N	[]	f		\N
27	5c2ed99432eb	wrong	Start: “someday” is not a date that the bot can read. Write it as year-month-day, like 2024-12-31.	\N	\N	\N	\N	\N	\N	5	0	0	3798093607.689395	\N	f	[]	[]	\N	{"login":"row-wrong@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"row-wrong@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":{"cells":{"login":"","start":"someday","email":"row-wrong@example.com"},"faults":["start"]},"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.689395		\N	\N	\N	0	f	\N	\N	\N	[]	f		\N
29	b3e558696167	failed	Wrong parameters	\N	\N	\N	not_enrolled	19608d318614	\N	0	2	0	3798093607.8398657	\N	t	[]	[]	\N	{"before":{"id":"c803b7f1-6f99-4d56-8fa0-7fdf994c26f2","login":"unenrolled@example.com","email":"unenrolled@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{},"role_ids":[],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"sequel","is_doubtful":false,"is_past_allowance":false,"kind":"enrol"}	3798093607.8257217		\N	\N	\N	0	f	\N	c803b7f1-6f99-4d56-8fa0-7fdf994c26f2	\N	[]	t		\N
28	b3e558696167	created		\N	\N	\N	\N	19608d318614	c803b7f1-6f99-4d56-8fa0-7fdf994c26f2	0	3	0	3798093607.8257217	\N	t	[]	[]	\N	{"login":"unenrolled@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"unenrolled@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093607.7964926	2545a8fee02d8542	\N	\N	\N	0	f	\N	c803b7f1-6f99-4d56-8fa0-7fdf994c26f2	\N	[]	f		3798093607.7943897
32	6d66db319812	failed	Number of user accounts is exceeded	\N	\N	\N	no_seats	19608d318614	\N	0	2	0	3798093618.1579943	\N	t	[]	[]	\\x67414141414142724c562d774749494977493458537a4953617849424a77424d504a754a454a516b3350304a637a484f64625f50396a41364a59314345337839724d5957444238724f345a5454443275706b677877367a2d374f796768475f7469667131684d7a565733786a454b4a65567239713745593d	{"login":"seatless@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"seatless@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093618.1121144	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093618.1078134
33	541c7f780fb4	done		\N	\N	\N	\N	19608d318614	2f238ea1-65a2-466f-8ed8-5a3ddf9ca187	0	3	0	3798093618.4301033	\N	t	[]	[]	\N	{"before":{"id":"2f238ea1-65a2-466f-8ed8-5a3ddf9ca187","login":"changed@example.com","email":"changed@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Changed","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[{"name":"last_name","label":"Last Name","value":"Berg","old":"Ng","new":"Berg"}],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3798093618.3392954	2545a8fee02d8542	\N	\N	\N	0	f	\N	2f238ea1-65a2-466f-8ed8-5a3ddf9ca187	\N	[]	f		\N
34	3034c7b1fadf	done		\N	\N	\N	\N	19608d318614	ce83d8b3-1c13-4d87-a8cb-83789aba5e6f	0	3	0	3798093618.564902	\N	t	[]	[]	\N	{"before":{"id":"ce83d8b3-1c13-4d87-a8cb-83789aba5e6f","login":"off@example.com","email":"off@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Off","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"kind":"deactivate"}	3798093618.4971323	2545a8fee02d8542	\N	\N	\N	0	f	\N	ce83d8b3-1c13-4d87-a8cb-83789aba5e6f	\N	[]	f		\N
37	ceb532f36294	scheduled		back-later@example.com	back-later@example.com	\N	\N	\N	\N	0	1	0	3798093618.9421024	3798244800	f	[]	[]	\N	{"before":{"id":"78063b5f-e2c6-4cf8-b608-7b7111a1a438","login":"back-later@example.com","email":"back-later@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":false,"fields":{"first_name":"Back-Later","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":"2090-05-12","end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"reactivate"}	3798093618.9068284	2545a8fee02d8542	\N	\N	\N	0	f	\N	78063b5f-e2c6-4cf8-b608-7b7111a1a438	78063b5f-e2c6-4cf8-b608-7b7111a1a438	[]	f		\N
36	dd570bc34cf6	done		\N	\N	\N	\N	19608d318614	becc60b4-aa40-431a-afce-a334ab65f743	0	3	0	3798093618.8209624	\N	t	[]	[]	\N	{"before":{"id":"becc60b4-aa40-431a-afce-a334ab65f743","login":"enrolled@example.com","email":"enrolled@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Enrolled","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"kind":"enrol"}	3798093618.7693577	2545a8fee02d8542	\N	\N	\N	0	f	\N	becc60b4-aa40-431a-afce-a334ab65f743	\N	[]	f		\N
35	79104a6d1a18	done		\N	\N	\N	\N	19608d318614	b9e3cb2c-0599-43b4-9f01-c44a37b83556	0	3	0	3798093618.7094855	\N	t	[]	[]	\N	{"before":{"id":"b9e3cb2c-0599-43b4-9f01-c44a37b83556","login":"back@example.com","email":"back@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":false,"fields":{"first_name":"Back","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"reactivate"}	3798093618.642205	2545a8fee02d8542	\N	\N	\N	0	f	\N	b9e3cb2c-0599-43b4-9f01-c44a37b83556	\N	[]	f		\N
38	3eb389f94653	awaiting_approval		change-waiting@example.com	change-waiting@example.com	\N	\N	\N	\N	0	0	1	3798093619.0576324	\N	f	[]	[]	\N	{"before":{"id":"7b922687-532e-4757-858c-865ef4c6f612","login":"change-waiting@example.com","email":"change-waiting@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Change-Waiting","last_name":"Ng","phone":"+14155550199"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6","191106c4-0eb0-59ca-a506-381e52381d1a"],"managed_department_ids":["be67ef87-b4e6-54f5-a0f3-ba843051428a"],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null},{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[{"name":"last_name","label":"Last Name","value":"Berg","old":"Ng","new":"Berg"}],"joins":[],"leaves":[{"id":"2ce3a70b-14ec-5012-bc98-456e3fa7465c","name":"Onboarding"}],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3798093619.0576324		\N	\N	\N	0	f	\N	7b922687-532e-4757-858c-865ef4c6f612	7b922687-532e-4757-858c-865ef4c6f612	[]	f	c6c0d235363de93afe4d85fd	\N
39	58b0e1ef4ef2	awaiting_approval		off-waiting@example.com	off-waiting@example.com	\N	\N	\N	\N	0	0	1	3798093619.1919055	\N	f	[]	[]	\N	{"before":{"id":"f560f861-456a-484f-b30f-df2fd78fc409","login":"off-waiting@example.com","email":"off-waiting@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Off-Waiting","last_name":"Ng","phone":"+14155550199"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6","191106c4-0eb0-59ca-a506-381e52381d1a"],"managed_department_ids":["be67ef87-b4e6-54f5-a0f3-ba843051428a"],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null},{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"kind":"deactivate"}	3798093619.1919055		\N	\N	\N	0	f	\N	f560f861-456a-484f-b30f-df2fd78fc409	f560f861-456a-484f-b30f-df2fd78fc409	[]	f	c6c0d235363de93afe4d85fd	\N
41	64d1f877596c	failed	Permission Denied	\N	\N	\N	not_allowed	19608d318614	\N	0	2	0	3798093619.524806	\N	t	[]	[]	\N	{"before":{"id":"7fb90d28-ab85-450a-a473-dcdb5bf225f7","login":"change-refused@example.com","email":"change-refused@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Change-Refused","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[{"name":"last_name","label":"Last Name","value":"Berg","old":"Ng","new":"Berg"}],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3798093619.49331	2545a8fee02d8542	\N	\N	\N	0	f	\N	7fb90d28-ab85-450a-a473-dcdb5bf225f7	\N	[]	f		\N
40	51cb85888675	awaiting_approval		back-waiting@example.com	back-waiting@example.com	\N	\N	\N	\N	0	0	1	3798093619.3653336	\N	f	[]	[]	\N	{"before":{"id":"97df2726-a28d-421b-8ac8-ffad92d5abeb","login":"back-waiting@example.com","email":"back-waiting@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":false,"fields":{"first_name":"Back-Waiting","last_name":"Ng","phone":"+14155550199"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6","191106c4-0eb0-59ca-a506-381e52381d1a"],"managed_department_ids":["be67ef87-b4e6-54f5-a0f3-ba843051428a"],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null},{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"reactivate"}	3798093619.3653336		\N	\N	\N	0	f	\N	97df2726-a28d-421b-8ac8-ffad92d5abeb	97df2726-a28d-421b-8ac8-ffad92d5abeb	[]	f	c6c0d235363de93afe4d85fd	\N
250	86ddf788a061	sending		back-unsent@example.com	back-unsent@example.com	\N	\N	19608d318614	\N	0	1	0	3798093626.5131187	3798094466.5131187	t	[]	[]	\N	{"before":{"id":"98037a25-9d0c-4df8-9850-66dc53feb210","login":"back-unsent@example.com","email":"back-unsent@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":false,"fields":{"first_name":"Back-Unsent","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"reactivate"}	3798093626.476762	2545a8fee02d8542	\N	\N	\N	0	f	\N	98037a25-9d0c-4df8-9850-66dc53feb210	98037a25-9d0c-4df8-9850-66dc53feb210	[["status", "inactive"], ["roles", "30faa640-ea60-58cf-ba7c-5e290290bcc6"], ["managed_departments", ""], ["department", "be67ef87-b4e6-54f5-a0f3-ba843051428a"], ["login", "back-unsent@example.com"], ["email", "back-unsent@example.com"], ["field:first_name", "Back-Unsent"], ["field:last_name", "Ng"]]	f		\N
42	bab4e1ca5010	done		\N	\N	\N	\N	19608d318614	314015f5-fcd5-4a49-a6b9-5f23824c022b	0	3	0	3798093619.610818	\N	t	[]	[]	\N	{"before":{"id":"314015f5-fcd5-4a49-a6b9-5f23824c022b","login":"kate-off@example.com","email":"kate-off@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Kate-Off","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"kind":"deactivate"}	3798093619.566431	2545a8fee02d8542	\N	\N	\N	0	f	\N	314015f5-fcd5-4a49-a6b9-5f23824c022b	\N	[]	f		\N
44	e45d2d2f96d3	awaiting_approval		long-1@example.com	long-1@example.com	\N	\N	\N	\N	2	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-1@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-1@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
43	85becf6af00c	done		\N	\N	\N	\N	19608d318614	925ddb35-e97c-4966-88dd-62e43f7b422d	0	3	0	3798093619.7304163	\N	t	[]	[]	\N	{"before":{"id":"925ddb35-e97c-4966-88dd-62e43f7b422d","login":"kate-ended@example.com","email":"kate-ended@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Kate-Ended","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":"2090-05-20","role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":true,"kind":"change"}	3798093619.6732206	2545a8fee02d8542	\N	\N	\N	0	f	\N	925ddb35-e97c-4966-88dd-62e43f7b422d	\N	[]	f		\N
241	e45d2d2f96d3	awaiting_approval		long-198@example.com	long-198@example.com	\N	\N	\N	\N	199	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-198@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-198@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
242	e45d2d2f96d3	awaiting_approval		long-199@example.com	long-199@example.com	\N	\N	\N	\N	200	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-199@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-199@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
243	e45d2d2f96d3	awaiting_approval		long-200@example.com	long-200@example.com	\N	\N	\N	\N	201	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-200@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-200@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
248	cfc87a21e296	sending		change-unheard@example.com	change-unheard@example.com	\N	\N	19608d318614	\N	0	1	0	3798093622.184826	3798094462.184826	t	[]	[]	\N	{"before":{"id":"30c67d6b-ea78-4ba7-98fb-a01e58eedc45","login":"change-unheard@example.com","email":"change-unheard@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Change-Unheard","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[{"name":"last_name","label":"Last Name","value":"Berg","old":"Ng","new":"Berg"}],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3798093622.161171	2545a8fee02d8542	\N	\N	\N	0	f	\N	30c67d6b-ea78-4ba7-98fb-a01e58eedc45	30c67d6b-ea78-4ba7-98fb-a01e58eedc45	[["status", "active"], ["roles", "30faa640-ea60-58cf-ba7c-5e290290bcc6"], ["managed_departments", ""], ["department", "be67ef87-b4e6-54f5-a0f3-ba843051428a"], ["login", "change-unheard@example.com"], ["email", "change-unheard@example.com"], ["field:first_name", "Change-Unheard"], ["field:last_name", "Ng"]]	f		\N
249	3dde48e2a9e9	sending		off-unsent@example.com	off-unsent@example.com	\N	\N	19608d318614	\N	0	1	0	3798093624.3358784	3798094464.3358784	t	[]	[]	\N	{"before":{"id":"262eac26-bcac-4e03-85be-b3ec18ea1f83","login":"off-unsent@example.com","email":"off-unsent@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Off-Unsent","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"kind":"deactivate"}	3798093624.2949667	2545a8fee02d8542	\N	\N	\N	0	f	\N	262eac26-bcac-4e03-85be-b3ec18ea1f83	262eac26-bcac-4e03-85be-b3ec18ea1f83	[["status", "active"], ["roles", "30faa640-ea60-58cf-ba7c-5e290290bcc6"], ["managed_departments", ""], ["department", "be67ef87-b4e6-54f5-a0f3-ba843051428a"], ["login", "off-unsent@example.com"], ["email", "off-unsent@example.com"], ["field:first_name", "Off-Unsent"], ["field:last_name", "Ng"]]	f		\N
45	e45d2d2f96d3	awaiting_approval		long-2@example.com	long-2@example.com	\N	\N	\N	\N	3	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-2@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-2@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
46	e45d2d2f96d3	awaiting_approval		long-3@example.com	long-3@example.com	\N	\N	\N	\N	4	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-3@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-3@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
47	e45d2d2f96d3	awaiting_approval		long-4@example.com	long-4@example.com	\N	\N	\N	\N	5	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-4@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-4@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
48	e45d2d2f96d3	awaiting_approval		long-5@example.com	long-5@example.com	\N	\N	\N	\N	6	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-5@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-5@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
49	e45d2d2f96d3	awaiting_approval		long-6@example.com	long-6@example.com	\N	\N	\N	\N	7	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-6@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-6@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
50	e45d2d2f96d3	awaiting_approval		long-7@example.com	long-7@example.com	\N	\N	\N	\N	8	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-7@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-7@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
51	e45d2d2f96d3	awaiting_approval		long-8@example.com	long-8@example.com	\N	\N	\N	\N	9	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-8@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-8@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
52	e45d2d2f96d3	awaiting_approval		long-9@example.com	long-9@example.com	\N	\N	\N	\N	10	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-9@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-9@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
53	e45d2d2f96d3	awaiting_approval		long-10@example.com	long-10@example.com	\N	\N	\N	\N	11	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-10@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-10@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
54	e45d2d2f96d3	awaiting_approval		long-11@example.com	long-11@example.com	\N	\N	\N	\N	12	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-11@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-11@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
55	e45d2d2f96d3	awaiting_approval		long-12@example.com	long-12@example.com	\N	\N	\N	\N	13	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-12@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-12@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
56	e45d2d2f96d3	awaiting_approval		long-13@example.com	long-13@example.com	\N	\N	\N	\N	14	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-13@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-13@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
57	e45d2d2f96d3	awaiting_approval		long-14@example.com	long-14@example.com	\N	\N	\N	\N	15	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-14@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-14@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
58	e45d2d2f96d3	awaiting_approval		long-15@example.com	long-15@example.com	\N	\N	\N	\N	16	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-15@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-15@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
59	e45d2d2f96d3	awaiting_approval		long-16@example.com	long-16@example.com	\N	\N	\N	\N	17	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-16@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-16@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
60	e45d2d2f96d3	awaiting_approval		long-17@example.com	long-17@example.com	\N	\N	\N	\N	18	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-17@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-17@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
61	e45d2d2f96d3	awaiting_approval		long-18@example.com	long-18@example.com	\N	\N	\N	\N	19	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-18@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-18@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
62	e45d2d2f96d3	awaiting_approval		long-19@example.com	long-19@example.com	\N	\N	\N	\N	20	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-19@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-19@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
63	e45d2d2f96d3	awaiting_approval		long-20@example.com	long-20@example.com	\N	\N	\N	\N	21	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-20@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-20@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
64	e45d2d2f96d3	awaiting_approval		long-21@example.com	long-21@example.com	\N	\N	\N	\N	22	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-21@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-21@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
65	e45d2d2f96d3	awaiting_approval		long-22@example.com	long-22@example.com	\N	\N	\N	\N	23	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-22@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-22@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
66	e45d2d2f96d3	awaiting_approval		long-23@example.com	long-23@example.com	\N	\N	\N	\N	24	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-23@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-23@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
67	e45d2d2f96d3	awaiting_approval		long-24@example.com	long-24@example.com	\N	\N	\N	\N	25	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-24@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-24@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
68	e45d2d2f96d3	awaiting_approval		long-25@example.com	long-25@example.com	\N	\N	\N	\N	26	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-25@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-25@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
69	e45d2d2f96d3	awaiting_approval		long-26@example.com	long-26@example.com	\N	\N	\N	\N	27	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-26@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-26@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
70	e45d2d2f96d3	awaiting_approval		long-27@example.com	long-27@example.com	\N	\N	\N	\N	28	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-27@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-27@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
71	e45d2d2f96d3	awaiting_approval		long-28@example.com	long-28@example.com	\N	\N	\N	\N	29	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-28@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-28@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
72	e45d2d2f96d3	awaiting_approval		long-29@example.com	long-29@example.com	\N	\N	\N	\N	30	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-29@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-29@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
73	e45d2d2f96d3	awaiting_approval		long-30@example.com	long-30@example.com	\N	\N	\N	\N	31	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-30@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-30@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
74	e45d2d2f96d3	awaiting_approval		long-31@example.com	long-31@example.com	\N	\N	\N	\N	32	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-31@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-31@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
75	e45d2d2f96d3	awaiting_approval		long-32@example.com	long-32@example.com	\N	\N	\N	\N	33	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-32@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-32@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
76	e45d2d2f96d3	awaiting_approval		long-33@example.com	long-33@example.com	\N	\N	\N	\N	34	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-33@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-33@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
77	e45d2d2f96d3	awaiting_approval		long-34@example.com	long-34@example.com	\N	\N	\N	\N	35	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-34@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-34@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
78	e45d2d2f96d3	awaiting_approval		long-35@example.com	long-35@example.com	\N	\N	\N	\N	36	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-35@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-35@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
79	e45d2d2f96d3	awaiting_approval		long-36@example.com	long-36@example.com	\N	\N	\N	\N	37	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-36@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-36@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
80	e45d2d2f96d3	awaiting_approval		long-37@example.com	long-37@example.com	\N	\N	\N	\N	38	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-37@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-37@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
81	e45d2d2f96d3	awaiting_approval		long-38@example.com	long-38@example.com	\N	\N	\N	\N	39	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-38@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-38@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
82	e45d2d2f96d3	awaiting_approval		long-39@example.com	long-39@example.com	\N	\N	\N	\N	40	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-39@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-39@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
83	e45d2d2f96d3	awaiting_approval		long-40@example.com	long-40@example.com	\N	\N	\N	\N	41	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-40@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-40@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
84	e45d2d2f96d3	awaiting_approval		long-41@example.com	long-41@example.com	\N	\N	\N	\N	42	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-41@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-41@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
85	e45d2d2f96d3	awaiting_approval		long-42@example.com	long-42@example.com	\N	\N	\N	\N	43	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-42@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-42@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
86	e45d2d2f96d3	awaiting_approval		long-43@example.com	long-43@example.com	\N	\N	\N	\N	44	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-43@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-43@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
87	e45d2d2f96d3	awaiting_approval		long-44@example.com	long-44@example.com	\N	\N	\N	\N	45	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-44@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-44@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
88	e45d2d2f96d3	awaiting_approval		long-45@example.com	long-45@example.com	\N	\N	\N	\N	46	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-45@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-45@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
89	e45d2d2f96d3	awaiting_approval		long-46@example.com	long-46@example.com	\N	\N	\N	\N	47	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-46@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-46@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
90	e45d2d2f96d3	awaiting_approval		long-47@example.com	long-47@example.com	\N	\N	\N	\N	48	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-47@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-47@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
91	e45d2d2f96d3	awaiting_approval		long-48@example.com	long-48@example.com	\N	\N	\N	\N	49	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-48@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-48@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
92	e45d2d2f96d3	awaiting_approval		long-49@example.com	long-49@example.com	\N	\N	\N	\N	50	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-49@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-49@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
93	e45d2d2f96d3	awaiting_approval		long-50@example.com	long-50@example.com	\N	\N	\N	\N	51	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-50@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-50@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
94	e45d2d2f96d3	awaiting_approval		long-51@example.com	long-51@example.com	\N	\N	\N	\N	52	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-51@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-51@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
95	e45d2d2f96d3	awaiting_approval		long-52@example.com	long-52@example.com	\N	\N	\N	\N	53	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-52@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-52@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
96	e45d2d2f96d3	awaiting_approval		long-53@example.com	long-53@example.com	\N	\N	\N	\N	54	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-53@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-53@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
97	e45d2d2f96d3	awaiting_approval		long-54@example.com	long-54@example.com	\N	\N	\N	\N	55	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-54@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-54@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
98	e45d2d2f96d3	awaiting_approval		long-55@example.com	long-55@example.com	\N	\N	\N	\N	56	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-55@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-55@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
99	e45d2d2f96d3	awaiting_approval		long-56@example.com	long-56@example.com	\N	\N	\N	\N	57	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-56@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-56@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
100	e45d2d2f96d3	awaiting_approval		long-57@example.com	long-57@example.com	\N	\N	\N	\N	58	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-57@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-57@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
101	e45d2d2f96d3	awaiting_approval		long-58@example.com	long-58@example.com	\N	\N	\N	\N	59	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-58@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-58@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
102	e45d2d2f96d3	awaiting_approval		long-59@example.com	long-59@example.com	\N	\N	\N	\N	60	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-59@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-59@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
103	e45d2d2f96d3	awaiting_approval		long-60@example.com	long-60@example.com	\N	\N	\N	\N	61	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-60@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-60@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
104	e45d2d2f96d3	awaiting_approval		long-61@example.com	long-61@example.com	\N	\N	\N	\N	62	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-61@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-61@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
105	e45d2d2f96d3	awaiting_approval		long-62@example.com	long-62@example.com	\N	\N	\N	\N	63	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-62@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-62@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
106	e45d2d2f96d3	awaiting_approval		long-63@example.com	long-63@example.com	\N	\N	\N	\N	64	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-63@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-63@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
107	e45d2d2f96d3	awaiting_approval		long-64@example.com	long-64@example.com	\N	\N	\N	\N	65	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-64@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-64@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
108	e45d2d2f96d3	awaiting_approval		long-65@example.com	long-65@example.com	\N	\N	\N	\N	66	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-65@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-65@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
109	e45d2d2f96d3	awaiting_approval		long-66@example.com	long-66@example.com	\N	\N	\N	\N	67	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-66@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-66@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
110	e45d2d2f96d3	awaiting_approval		long-67@example.com	long-67@example.com	\N	\N	\N	\N	68	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-67@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-67@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
111	e45d2d2f96d3	awaiting_approval		long-68@example.com	long-68@example.com	\N	\N	\N	\N	69	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-68@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-68@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
112	e45d2d2f96d3	awaiting_approval		long-69@example.com	long-69@example.com	\N	\N	\N	\N	70	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-69@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-69@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
113	e45d2d2f96d3	awaiting_approval		long-70@example.com	long-70@example.com	\N	\N	\N	\N	71	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-70@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-70@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
114	e45d2d2f96d3	awaiting_approval		long-71@example.com	long-71@example.com	\N	\N	\N	\N	72	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-71@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-71@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
115	e45d2d2f96d3	awaiting_approval		long-72@example.com	long-72@example.com	\N	\N	\N	\N	73	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-72@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-72@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
116	e45d2d2f96d3	awaiting_approval		long-73@example.com	long-73@example.com	\N	\N	\N	\N	74	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-73@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-73@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
117	e45d2d2f96d3	awaiting_approval		long-74@example.com	long-74@example.com	\N	\N	\N	\N	75	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-74@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-74@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
118	e45d2d2f96d3	awaiting_approval		long-75@example.com	long-75@example.com	\N	\N	\N	\N	76	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-75@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-75@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
119	e45d2d2f96d3	awaiting_approval		long-76@example.com	long-76@example.com	\N	\N	\N	\N	77	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-76@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-76@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
120	e45d2d2f96d3	awaiting_approval		long-77@example.com	long-77@example.com	\N	\N	\N	\N	78	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-77@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-77@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
121	e45d2d2f96d3	awaiting_approval		long-78@example.com	long-78@example.com	\N	\N	\N	\N	79	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-78@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-78@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
122	e45d2d2f96d3	awaiting_approval		long-79@example.com	long-79@example.com	\N	\N	\N	\N	80	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-79@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-79@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
123	e45d2d2f96d3	awaiting_approval		long-80@example.com	long-80@example.com	\N	\N	\N	\N	81	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-80@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-80@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
124	e45d2d2f96d3	awaiting_approval		long-81@example.com	long-81@example.com	\N	\N	\N	\N	82	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-81@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-81@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
125	e45d2d2f96d3	awaiting_approval		long-82@example.com	long-82@example.com	\N	\N	\N	\N	83	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-82@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-82@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
126	e45d2d2f96d3	awaiting_approval		long-83@example.com	long-83@example.com	\N	\N	\N	\N	84	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-83@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-83@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
127	e45d2d2f96d3	awaiting_approval		long-84@example.com	long-84@example.com	\N	\N	\N	\N	85	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-84@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-84@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
128	e45d2d2f96d3	awaiting_approval		long-85@example.com	long-85@example.com	\N	\N	\N	\N	86	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-85@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-85@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
129	e45d2d2f96d3	awaiting_approval		long-86@example.com	long-86@example.com	\N	\N	\N	\N	87	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-86@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-86@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
130	e45d2d2f96d3	awaiting_approval		long-87@example.com	long-87@example.com	\N	\N	\N	\N	88	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-87@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-87@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
131	e45d2d2f96d3	awaiting_approval		long-88@example.com	long-88@example.com	\N	\N	\N	\N	89	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-88@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-88@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
132	e45d2d2f96d3	awaiting_approval		long-89@example.com	long-89@example.com	\N	\N	\N	\N	90	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-89@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-89@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
133	e45d2d2f96d3	awaiting_approval		long-90@example.com	long-90@example.com	\N	\N	\N	\N	91	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-90@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-90@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
134	e45d2d2f96d3	awaiting_approval		long-91@example.com	long-91@example.com	\N	\N	\N	\N	92	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-91@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-91@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
135	e45d2d2f96d3	awaiting_approval		long-92@example.com	long-92@example.com	\N	\N	\N	\N	93	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-92@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-92@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
136	e45d2d2f96d3	awaiting_approval		long-93@example.com	long-93@example.com	\N	\N	\N	\N	94	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-93@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-93@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
137	e45d2d2f96d3	awaiting_approval		long-94@example.com	long-94@example.com	\N	\N	\N	\N	95	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-94@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-94@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
138	e45d2d2f96d3	awaiting_approval		long-95@example.com	long-95@example.com	\N	\N	\N	\N	96	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-95@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-95@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
139	e45d2d2f96d3	awaiting_approval		long-96@example.com	long-96@example.com	\N	\N	\N	\N	97	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-96@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-96@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
140	e45d2d2f96d3	awaiting_approval		long-97@example.com	long-97@example.com	\N	\N	\N	\N	98	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-97@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-97@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
141	e45d2d2f96d3	awaiting_approval		long-98@example.com	long-98@example.com	\N	\N	\N	\N	99	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-98@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-98@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
142	e45d2d2f96d3	awaiting_approval		long-99@example.com	long-99@example.com	\N	\N	\N	\N	100	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-99@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-99@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
143	e45d2d2f96d3	awaiting_approval		long-100@example.com	long-100@example.com	\N	\N	\N	\N	101	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-100@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-100@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
144	e45d2d2f96d3	awaiting_approval		long-101@example.com	long-101@example.com	\N	\N	\N	\N	102	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-101@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-101@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
145	e45d2d2f96d3	awaiting_approval		long-102@example.com	long-102@example.com	\N	\N	\N	\N	103	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-102@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-102@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
146	e45d2d2f96d3	awaiting_approval		long-103@example.com	long-103@example.com	\N	\N	\N	\N	104	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-103@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-103@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
147	e45d2d2f96d3	awaiting_approval		long-104@example.com	long-104@example.com	\N	\N	\N	\N	105	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-104@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-104@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
148	e45d2d2f96d3	awaiting_approval		long-105@example.com	long-105@example.com	\N	\N	\N	\N	106	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-105@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-105@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
149	e45d2d2f96d3	awaiting_approval		long-106@example.com	long-106@example.com	\N	\N	\N	\N	107	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-106@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-106@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
150	e45d2d2f96d3	awaiting_approval		long-107@example.com	long-107@example.com	\N	\N	\N	\N	108	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-107@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-107@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
151	e45d2d2f96d3	awaiting_approval		long-108@example.com	long-108@example.com	\N	\N	\N	\N	109	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-108@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-108@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
152	e45d2d2f96d3	awaiting_approval		long-109@example.com	long-109@example.com	\N	\N	\N	\N	110	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-109@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-109@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
153	e45d2d2f96d3	awaiting_approval		long-110@example.com	long-110@example.com	\N	\N	\N	\N	111	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-110@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-110@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
154	e45d2d2f96d3	awaiting_approval		long-111@example.com	long-111@example.com	\N	\N	\N	\N	112	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-111@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-111@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
155	e45d2d2f96d3	awaiting_approval		long-112@example.com	long-112@example.com	\N	\N	\N	\N	113	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-112@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-112@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
156	e45d2d2f96d3	awaiting_approval		long-113@example.com	long-113@example.com	\N	\N	\N	\N	114	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-113@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-113@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
157	e45d2d2f96d3	awaiting_approval		long-114@example.com	long-114@example.com	\N	\N	\N	\N	115	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-114@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-114@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
158	e45d2d2f96d3	awaiting_approval		long-115@example.com	long-115@example.com	\N	\N	\N	\N	116	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-115@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-115@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
159	e45d2d2f96d3	awaiting_approval		long-116@example.com	long-116@example.com	\N	\N	\N	\N	117	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-116@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-116@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
160	e45d2d2f96d3	awaiting_approval		long-117@example.com	long-117@example.com	\N	\N	\N	\N	118	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-117@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-117@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
161	e45d2d2f96d3	awaiting_approval		long-118@example.com	long-118@example.com	\N	\N	\N	\N	119	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-118@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-118@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
162	e45d2d2f96d3	awaiting_approval		long-119@example.com	long-119@example.com	\N	\N	\N	\N	120	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-119@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-119@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
163	e45d2d2f96d3	awaiting_approval		long-120@example.com	long-120@example.com	\N	\N	\N	\N	121	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-120@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-120@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
164	e45d2d2f96d3	awaiting_approval		long-121@example.com	long-121@example.com	\N	\N	\N	\N	122	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-121@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-121@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
165	e45d2d2f96d3	awaiting_approval		long-122@example.com	long-122@example.com	\N	\N	\N	\N	123	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-122@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-122@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
166	e45d2d2f96d3	awaiting_approval		long-123@example.com	long-123@example.com	\N	\N	\N	\N	124	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-123@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-123@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
167	e45d2d2f96d3	awaiting_approval		long-124@example.com	long-124@example.com	\N	\N	\N	\N	125	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-124@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-124@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
168	e45d2d2f96d3	awaiting_approval		long-125@example.com	long-125@example.com	\N	\N	\N	\N	126	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-125@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-125@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
169	e45d2d2f96d3	awaiting_approval		long-126@example.com	long-126@example.com	\N	\N	\N	\N	127	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-126@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-126@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
170	e45d2d2f96d3	awaiting_approval		long-127@example.com	long-127@example.com	\N	\N	\N	\N	128	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-127@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-127@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
171	e45d2d2f96d3	awaiting_approval		long-128@example.com	long-128@example.com	\N	\N	\N	\N	129	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-128@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-128@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
172	e45d2d2f96d3	awaiting_approval		long-129@example.com	long-129@example.com	\N	\N	\N	\N	130	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-129@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-129@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
173	e45d2d2f96d3	awaiting_approval		long-130@example.com	long-130@example.com	\N	\N	\N	\N	131	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-130@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-130@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
174	e45d2d2f96d3	awaiting_approval		long-131@example.com	long-131@example.com	\N	\N	\N	\N	132	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-131@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-131@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
175	e45d2d2f96d3	awaiting_approval		long-132@example.com	long-132@example.com	\N	\N	\N	\N	133	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-132@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-132@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
176	e45d2d2f96d3	awaiting_approval		long-133@example.com	long-133@example.com	\N	\N	\N	\N	134	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-133@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-133@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
177	e45d2d2f96d3	awaiting_approval		long-134@example.com	long-134@example.com	\N	\N	\N	\N	135	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-134@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-134@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
178	e45d2d2f96d3	awaiting_approval		long-135@example.com	long-135@example.com	\N	\N	\N	\N	136	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-135@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-135@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
179	e45d2d2f96d3	awaiting_approval		long-136@example.com	long-136@example.com	\N	\N	\N	\N	137	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-136@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-136@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
180	e45d2d2f96d3	awaiting_approval		long-137@example.com	long-137@example.com	\N	\N	\N	\N	138	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-137@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-137@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
181	e45d2d2f96d3	awaiting_approval		long-138@example.com	long-138@example.com	\N	\N	\N	\N	139	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-138@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-138@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
182	e45d2d2f96d3	awaiting_approval		long-139@example.com	long-139@example.com	\N	\N	\N	\N	140	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-139@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-139@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
183	e45d2d2f96d3	awaiting_approval		long-140@example.com	long-140@example.com	\N	\N	\N	\N	141	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-140@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-140@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
184	e45d2d2f96d3	awaiting_approval		long-141@example.com	long-141@example.com	\N	\N	\N	\N	142	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-141@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-141@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
185	e45d2d2f96d3	awaiting_approval		long-142@example.com	long-142@example.com	\N	\N	\N	\N	143	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-142@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-142@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
186	e45d2d2f96d3	awaiting_approval		long-143@example.com	long-143@example.com	\N	\N	\N	\N	144	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-143@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-143@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
187	e45d2d2f96d3	awaiting_approval		long-144@example.com	long-144@example.com	\N	\N	\N	\N	145	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-144@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-144@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
188	e45d2d2f96d3	awaiting_approval		long-145@example.com	long-145@example.com	\N	\N	\N	\N	146	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-145@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-145@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
189	e45d2d2f96d3	awaiting_approval		long-146@example.com	long-146@example.com	\N	\N	\N	\N	147	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-146@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-146@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
190	e45d2d2f96d3	awaiting_approval		long-147@example.com	long-147@example.com	\N	\N	\N	\N	148	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-147@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-147@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
191	e45d2d2f96d3	awaiting_approval		long-148@example.com	long-148@example.com	\N	\N	\N	\N	149	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-148@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-148@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
192	e45d2d2f96d3	awaiting_approval		long-149@example.com	long-149@example.com	\N	\N	\N	\N	150	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-149@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-149@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
193	e45d2d2f96d3	awaiting_approval		long-150@example.com	long-150@example.com	\N	\N	\N	\N	151	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-150@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-150@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
194	e45d2d2f96d3	awaiting_approval		long-151@example.com	long-151@example.com	\N	\N	\N	\N	152	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-151@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-151@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
195	e45d2d2f96d3	awaiting_approval		long-152@example.com	long-152@example.com	\N	\N	\N	\N	153	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-152@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-152@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
196	e45d2d2f96d3	awaiting_approval		long-153@example.com	long-153@example.com	\N	\N	\N	\N	154	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-153@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-153@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
197	e45d2d2f96d3	awaiting_approval		long-154@example.com	long-154@example.com	\N	\N	\N	\N	155	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-154@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-154@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
198	e45d2d2f96d3	awaiting_approval		long-155@example.com	long-155@example.com	\N	\N	\N	\N	156	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-155@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-155@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
199	e45d2d2f96d3	awaiting_approval		long-156@example.com	long-156@example.com	\N	\N	\N	\N	157	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-156@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-156@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
200	e45d2d2f96d3	awaiting_approval		long-157@example.com	long-157@example.com	\N	\N	\N	\N	158	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-157@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-157@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
201	e45d2d2f96d3	awaiting_approval		long-158@example.com	long-158@example.com	\N	\N	\N	\N	159	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-158@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-158@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
202	e45d2d2f96d3	awaiting_approval		long-159@example.com	long-159@example.com	\N	\N	\N	\N	160	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-159@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-159@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
203	e45d2d2f96d3	awaiting_approval		long-160@example.com	long-160@example.com	\N	\N	\N	\N	161	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-160@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-160@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
204	e45d2d2f96d3	awaiting_approval		long-161@example.com	long-161@example.com	\N	\N	\N	\N	162	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-161@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-161@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
205	e45d2d2f96d3	awaiting_approval		long-162@example.com	long-162@example.com	\N	\N	\N	\N	163	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-162@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-162@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
206	e45d2d2f96d3	awaiting_approval		long-163@example.com	long-163@example.com	\N	\N	\N	\N	164	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-163@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-163@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
207	e45d2d2f96d3	awaiting_approval		long-164@example.com	long-164@example.com	\N	\N	\N	\N	165	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-164@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-164@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
208	e45d2d2f96d3	awaiting_approval		long-165@example.com	long-165@example.com	\N	\N	\N	\N	166	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-165@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-165@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
209	e45d2d2f96d3	awaiting_approval		long-166@example.com	long-166@example.com	\N	\N	\N	\N	167	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-166@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-166@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
210	e45d2d2f96d3	awaiting_approval		long-167@example.com	long-167@example.com	\N	\N	\N	\N	168	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-167@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-167@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
211	e45d2d2f96d3	awaiting_approval		long-168@example.com	long-168@example.com	\N	\N	\N	\N	169	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-168@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-168@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
212	e45d2d2f96d3	awaiting_approval		long-169@example.com	long-169@example.com	\N	\N	\N	\N	170	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-169@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-169@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
213	e45d2d2f96d3	awaiting_approval		long-170@example.com	long-170@example.com	\N	\N	\N	\N	171	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-170@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-170@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
214	e45d2d2f96d3	awaiting_approval		long-171@example.com	long-171@example.com	\N	\N	\N	\N	172	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-171@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-171@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
215	e45d2d2f96d3	awaiting_approval		long-172@example.com	long-172@example.com	\N	\N	\N	\N	173	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-172@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-172@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
216	e45d2d2f96d3	awaiting_approval		long-173@example.com	long-173@example.com	\N	\N	\N	\N	174	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-173@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-173@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
217	e45d2d2f96d3	awaiting_approval		long-174@example.com	long-174@example.com	\N	\N	\N	\N	175	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-174@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-174@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
218	e45d2d2f96d3	awaiting_approval		long-175@example.com	long-175@example.com	\N	\N	\N	\N	176	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-175@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-175@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
219	e45d2d2f96d3	awaiting_approval		long-176@example.com	long-176@example.com	\N	\N	\N	\N	177	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-176@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-176@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
220	e45d2d2f96d3	awaiting_approval		long-177@example.com	long-177@example.com	\N	\N	\N	\N	178	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-177@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-177@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
221	e45d2d2f96d3	awaiting_approval		long-178@example.com	long-178@example.com	\N	\N	\N	\N	179	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-178@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-178@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
222	e45d2d2f96d3	awaiting_approval		long-179@example.com	long-179@example.com	\N	\N	\N	\N	180	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-179@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-179@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
223	e45d2d2f96d3	awaiting_approval		long-180@example.com	long-180@example.com	\N	\N	\N	\N	181	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-180@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-180@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
224	e45d2d2f96d3	awaiting_approval		long-181@example.com	long-181@example.com	\N	\N	\N	\N	182	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-181@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-181@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
225	e45d2d2f96d3	awaiting_approval		long-182@example.com	long-182@example.com	\N	\N	\N	\N	183	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-182@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-182@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
226	e45d2d2f96d3	awaiting_approval		long-183@example.com	long-183@example.com	\N	\N	\N	\N	184	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-183@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-183@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
227	e45d2d2f96d3	awaiting_approval		long-184@example.com	long-184@example.com	\N	\N	\N	\N	185	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-184@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-184@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
228	e45d2d2f96d3	awaiting_approval		long-185@example.com	long-185@example.com	\N	\N	\N	\N	186	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-185@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-185@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
229	e45d2d2f96d3	awaiting_approval		long-186@example.com	long-186@example.com	\N	\N	\N	\N	187	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-186@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-186@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
230	e45d2d2f96d3	awaiting_approval		long-187@example.com	long-187@example.com	\N	\N	\N	\N	188	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-187@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-187@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
231	e45d2d2f96d3	awaiting_approval		long-188@example.com	long-188@example.com	\N	\N	\N	\N	189	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-188@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-188@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
232	e45d2d2f96d3	awaiting_approval		long-189@example.com	long-189@example.com	\N	\N	\N	\N	190	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-189@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-189@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
233	e45d2d2f96d3	awaiting_approval		long-190@example.com	long-190@example.com	\N	\N	\N	\N	191	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-190@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-190@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
234	e45d2d2f96d3	awaiting_approval		long-191@example.com	long-191@example.com	\N	\N	\N	\N	192	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-191@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-191@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
235	e45d2d2f96d3	awaiting_approval		long-192@example.com	long-192@example.com	\N	\N	\N	\N	193	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-192@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-192@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
236	e45d2d2f96d3	awaiting_approval		long-193@example.com	long-193@example.com	\N	\N	\N	\N	194	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-193@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-193@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
237	e45d2d2f96d3	awaiting_approval		long-194@example.com	long-194@example.com	\N	\N	\N	\N	195	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-194@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-194@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
238	e45d2d2f96d3	awaiting_approval		long-195@example.com	long-195@example.com	\N	\N	\N	\N	196	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-195@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-195@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
239	e45d2d2f96d3	awaiting_approval		long-196@example.com	long-196@example.com	\N	\N	\N	\N	197	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-196@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-196@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
240	e45d2d2f96d3	awaiting_approval		long-197@example.com	long-197@example.com	\N	\N	\N	\N	198	0	1	3798093620.005751	\N	f	[]	[]	\N	{"login":"long-197@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom","variant":null}],"email":"long-197@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.005751		\N	\N	\N	0	t	\N	\N	\N	[]	f	c6c0d235be2137d04ea4d837	\N
244	60991660fd30	awaiting_approval		denying@example.com	denying@example.com	\N	\N	\N	\N	0	0	1	3798093620.9483366	\N	f	[]	[]	\N	{"login":"denying@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"denying@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093620.9483366		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235c94058ac76bc2fb9	3798093620.9427276
245	0c725ad9e4fb	scheduled		to-move@example.com	to-move@example.com	\N	\N	\N	\N	0	1	0	3798093621.1638947	3798244800	f	[]	[]	\N	{"login":"to-move@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"to-move@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":"2090-05-12","end":null,"role_end":null},"kind":"create"}	3798093621.1229315	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093621.1085873
247	b2e07fd3061f	awaiting_approval		unposted@example.com	unposted@example.com	\N	\N	\N	\N	0	0	1	3798093622.0339136	\N	f	[]	[]	\N	{"login":"unposted@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"unposted@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093622.0339136		\N	\N	\N	0	f	\N	\N	\N	[]	f	c6c0d235c94058ac76bc2fb9	3798093622.024994
246	ccf829e7292f	created		\N	\N	\N	\N	19608d318614	be415cc5-4685-421a-87ee-d7178a8837aa	0	4	1	3798093622.045248	\N	t	["U0ADMIN"]	[]	\N	{"login":"stale@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"stale@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093621.821057	2545a8fee02d8542	\N	\N	\N	0	f	\N	be415cc5-4685-421a-87ee-d7178a8837aa	\N	[]	f		3798093621.673276
251	49ac5e672f38	sending		\N	\N	\N	\N	19608d318614	\N	0	1	0	3798093628.614398	3798094468.614398	t	[]	[]	\N	{"before":{"id":"742051ef-f984-4a43-8fba-7dca7a699552","login":"enrol-unheard@example.com","email":"enrol-unheard@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{"first_name":"Enrol-Unheard","last_name":"Ng"},"role_ids":["30faa640-ea60-58cf-ba7c-5e290290bcc6"],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"asked","is_doubtful":false,"is_past_allowance":false,"kind":"enrol"}	3798093628.579811	2545a8fee02d8542	\N	\N	\N	0	f	\N	742051ef-f984-4a43-8fba-7dca7a699552	742051ef-f984-4a43-8fba-7dca7a699552 courses	[]	f		\N
252	8380bbff214a	created		\N	\N	\N	\N	19608d318614	a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93	0	3	0	3798093630.7427015	\N	t	[]	[]	\N	{"login":"following@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"following@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":null,"due_days":null,"start":null,"end":"2090-05-20","role_end":null},"kind":"create"}	3798093630.7058115	2545a8fee02d8542	\N	\N	\N	0	f	\N	a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93	\N	[]	f		3798093630.701403
253	8380bbff214a	sending		\N	\N	\N	\N	19608d318614	\N	0	1	0	3798093630.7579856	3798094470.7579856	t	[]	[]	\N	{"before":{"id":"a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93","login":"following@example.com","email":"following@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{},"role_ids":[],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[{"id":"fa9a62b4-5607-5d04-b229-dba3f54574fa","name":"Fire Safety","is_track":false,"parts":[]}],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"cause":"sequel","is_doubtful":false,"is_past_allowance":false,"kind":"enrol"}	3798093630.7427015		\N	\N	\N	0	f	\N	a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93	a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93 courses	[]	t		\N
254	8380bbff214a	queued		\N	\N	\N	\N	\N	\N	0	0	0	3798093630.7427015	0	f	[]	[]	\N	{"before":{"id":"a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93","login":"following@example.com","email":"following@example.com","department_id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","active":true,"fields":{},"role_ids":[],"managed_department_ids":[],"group_ids":[],"has_left":false,"is_owner":false,"added":null,"last_sign_in":null,"access":{"department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"managed_departments":[],"groups":[]},"end":null,"role_end":null,"enrolled":[]},"plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":"2090-05-20","role_end":null},"cause":"sequel","is_doubtful":false,"is_past_allowance":false,"new_login":null,"new_email":null,"new_department":null,"new_roles":null,"new_managed_departments":null,"edits":[],"joins":[],"leaves":[],"new_password":false,"lifts":[],"ends_sooner":false,"kind":"change"}	3798093630.7427015		\N	\N	\N	0	f	\N	a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93	a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93 sequel	[]	t		\N
255	261c6927b4a3	creating		unsent@example.com	unsent@example.com	\N	\N	19608d318614	\N	0	1	0	3798093632.906005	3798093752.906005	t	[]	[]	\\x67414141414142724c562d2d7348334b6f334a675a625739705f454e744737766b30524877624538344944364a6c33356771305470347a66456d544b314c333758363664507550736f304a563241797844744930494c56433349753648755435777644775478515a3162386961732d6476316c755366733d	{"login":"unsent@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"unsent@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093632.884042	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093632.876173
256	f5daa26b60f8	creating		unheard@example.com	unheard@example.com	\N	\N	19608d318614	\N	0	1	0	3798093635.1216307	3798093755.1216307	t	[]	[]	\\x67414141414142724c565f424174764b336e72665361376f73537842474245334f436c4335314265594836675f74353945415f526f396d4d38346b7272544478574f6b4d44777847797a597337736773635749695956383339695763566a5f61316341556f4e41644b6f42586b5f592d667a39616f4a383d	{"login":"unheard@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"unheard@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093635.097389	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093635.0908146
257	27e7089eb89e	unconfirmed		unclear@example.com	unclear@example.com	\N	\N	19608d318614	\N	0	2	0	3798093639.2706547	3798093639.7706547	t	[]	[]	\N	{"login":"unclear@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"unclear@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093637.2025156	2545a8fee02d8542	3798093639.2706547	\N	3798093639.2706547	0	f	\N	\N	\N	[]	f		3798093637.1969767
258	8001309f3afe	queued		approved@example.com	approved@example.com	\N	\N	\N	\N	0	1	1	3798093639.9479356	0	f	["U0ADMIN"]	[]	\N	{"login":"approved@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"approved@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093639.9479356	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093639.8397646
260	aa421d46b4d2	queued		unqueued@example.com	unqueued@example.com	\N	\N	\N	\N	0	0	0	3798093640.403096	0	f	[]	[]	\N	{"login":"unqueued@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner","variant":null}],"email":"unqueued@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093640.403096	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093640.366887
259	b24324448698	queued		enqueued@example.com	enqueued@example.com	\N	\N	\N	\N	0	1	1	3798093640.428031	0	f	["U0ADMIN"]	[]	\N	{"login":"enqueued@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher","variant":null}],"email":"enqueued@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none","given":null,"wished_role":"","plan":{"courses":[],"due":null,"due_days":null,"start":null,"end":null,"role_end":null},"kind":"create"}	3798093640.428031	2545a8fee02d8542	\N	\N	\N	0	f	\N	\N	\N	[]	f		3798093640.095235
\.


--
-- Data for Name: replicas; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.replicas (id, seen_at, config) FROM stdin;
19608d318614	3798093640.436852	00be6ffd
\.


--
-- Data for Name: requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.requests (id, submission, requester, reason, channel, source, created_at, revision, announcer, attempt, reminders, announcing, escalated, erased, returns, asked_at, kind) FROM stdin;
b3e558696167	V00000068 unenrolled@example.com	U0LEAD		C0LEARNING	\N	3798093607.7964926	2	0	0	0	f	f	f	0	3798093607.7964926	create
6c39a8515563	V00000006	U0LEAD		C0LEARNING	\N	3797398800.9639473	1	0	0	0	f	f	f	0	3797398800.9639473	change
a889521b097b	V00000047 created@example.com	U0LEAD		C0LEARNING	\N	3798093606.8790994	1	0	0	0	f	f	f	0	3798093606.8790994	create
41b740af2468	V00000008	U0LEAD		C0LEARNING	\N	3797398801.0448728	1	0	0	0	f	f	f	0	3797398801.0448728	change
8d5ea9b36556	V00000010	U0LEAD		C0LEARNING	\N	3797398801.11812	1	0	0	0	f	f	f	0	3797398801.11812	change
e45d2d2f96d3	55dc4ef7614bb7bd5f376b45	U0LEAD		C0LEARNING	long.csv	3798093620.005751	0	0	0	0	f	f	f	0	3798093620.005751	create
dcd12b18996e	V00000012	U0LEAD		C0LEARNING	\N	3797398801.235979	2	1	0	0	f	f	f	0	3797398801.235979	change
87e7ebdf7a0d	V00000070 rejected@example.com	U0LEAD		C0LEARNING	\N	3798093607.86849	1	0	0	0	f	f	f	0	3798093607.86849	create
a3dfee5223b7	V00000049 planned@example.com	U0LEAD		C0LEARNING	\N	3798093606.987931	3	0	0	0	f	f	f	0	3798093606.987931	create
f503d75816ef	V00000016	U0LEAD		C0LEARNING	\N	3797398801.417401	2	1	0	0	f	f	f	0	3797398801.417401	change
a0f5c290b01c	V00000020	U0KATE		C0LEARNING	\N	3797398801.5621533	1	0	0	0	f	f	f	0	3797398801.5621533	deactivate
4bd8722fa9c8	V00000002 expired@example.com	U0LEAD		C0LEARNING	\N	3797398800.8611355	1	1	0	0	f	f	f	0	3797398800.8611355	create
2015ee08f7a2	089f5ed4666348b9531bc640		The role was granted until 2090-05-09, in request dcd12b18996e. Someone has changed the roles since, so the bot does not end it unasked.	C0LEARNING	\N	3798093602.4490767	0	0	0	0	f	f	f	0	3798093602.4490767	change
3edc9b2d3175	d8dc0bc13a2bc68015081086		This account was to end on 2090-05-09, and is still active.	\N	\N	3798093602.503257	0	0	0	0	f	f	f	0	3798093602.503257	deactivate
021754b697fe	74945d9bba84f14bc25c66c8		This person has been deactivated in Slack.	\N	\N	3798093606.3288937	0	0	0	0	t	f	f	0	3798093606.3288937	deactivate
e5b5639f078d	72c3c6ae1a1b6e3624d4bf63		This person has been deactivated in Slack.	\N	\N	3798093606.3288937	0	0	0	0	f	f	f	0	3798093606.3288937	deactivate
c1d5a3e010ea	a6a4ef821cf1b6395cd49faf		This person has been deactivated in Slack.	\N	\N	3798093606.3288937	0	0	0	0	f	f	f	0	3798093606.3288937	deactivate
bf6bebe96697	V00000038 waiting@example.com	U0LEAD		C0LEARNING	\N	3798093606.551727	0	0	0	0	f	f	f	0	3798093606.551727	create
c8742cc7d3dc	V00000041 to-cancel@example.com	U0LEAD	Writes the sales courses	C0LEARNING	\N	3798093606.6520476	0	0	0	0	f	f	f	0	3798093606.6520476	create
6716cf309e8a	V00000051 cancelled@example.com	U0LEAD		C0LEARNING	\N	3798093607.152961	1	0	0	0	f	f	f	0	3798093607.152961	create
73e828bc3731	V00000044 halfway@example.com	U0LEAD		C0LEARNING	\N	3798093606.7294445	2	1	0	0	f	f	f	0	3798093606.7294445	create
ceb532f36294	V00000086	U0LEAD		C0LEARNING	\N	3798093618.9068284	1	0	0	0	f	f	f	0	3798093618.9068284	reactivate
71869b90a2b7	V00000054 denied@example.com	U0LEAD		C0LEARNING	\N	3798093607.2466936	1	1	0	0	f	f	f	0	3798093607.2466936	create
5de539687eb9	V00000058 starter@example.com	U0LEAD		C0LEARNING	\N	3798093607.4093537	1	0	0	0	f	f	f	0	3798093607.4093537	create
1acf869c6703	V00000061 starting-publisher@example.com	U0LEAD		C0LEARNING	\N	3798093607.514024	2	1	0	0	f	f	f	0	3798093607.514024	create
615a73e3a6c5	V00000072 doubted@example.com	U0LEAD		C0LEARNING	\N	3798093607.9111595	2	2	0	0	f	f	f	0	3798093607.9111595	create
5c2ed99432eb	e597b37766e59cb3dc93c16e	U0LEAD		C0LEARNING	short.csv	3798093607.689395	2	0	0	0	f	f	f	0	3798093607.689395	create
3eb389f94653	V00000088	U0LEAD		C0LEARNING	\N	3798093619.0576324	0	0	0	0	f	f	f	0	3798093619.0576324	change
6d66db319812	V00000075 seatless@example.com	U0LEAD		C0LEARNING	\N	3798093618.1121144	1	0	0	0	f	f	f	0	3798093618.1121144	create
58b0e1ef4ef2	V00000091	U0LEAD		C0LEARNING	\N	3798093619.1919055	0	0	0	0	f	f	f	0	3798093619.1919055	deactivate
541c7f780fb4	V00000078	U0LEAD		C0LEARNING	\N	3798093618.3392954	1	0	0	0	f	f	f	0	3798093618.3392954	change
3034c7b1fadf	V00000080	U0LEAD		C0LEARNING	\N	3798093618.4971323	1	0	0	0	f	f	f	0	3798093618.4971323	deactivate
51cb85888675	V00000094	U0LEAD		C0LEARNING	\N	3798093619.3653336	0	0	0	0	f	f	f	0	3798093619.3653336	reactivate
79104a6d1a18	V00000082	U0LEAD		C0LEARNING	\N	3798093618.642205	1	0	0	0	f	f	f	0	3798093618.642205	reactivate
dd570bc34cf6	V00000084	U0LEAD		C0LEARNING	\N	3798093618.7693577	1	0	0	0	f	f	f	0	3798093618.7693577	enrol
64d1f877596c	V00000097	U0LEAD		C0LEARNING	\N	3798093619.49331	1	0	0	0	f	f	f	0	3798093619.49331	change
60991660fd30	V00000122 denying@example.com	U0LEAD		C0LEARNING	\N	3798093620.9483366	0	0	0	0	f	f	f	0	3798093620.9483366	create
bab4e1ca5010	V00000099	U0KATE		C0LEARNING	\N	3798093619.566431	1	0	0	0	f	f	f	0	3798093619.566431	deactivate
85becf6af00c	V00000101	U0KATE		C0LEARNING	\N	3798093619.6732206	1	0	0	0	f	f	f	0	3798093619.6732206	change
b2e07fd3061f	V00000147 unposted@example.com	U0LEAD		C0LEARNING	\N	3798093622.0339136	0	0	0	0	t	f	f	0	3798093622.0339136	create
0c725ad9e4fb	V00000125 to-move@example.com	U0LEAD		C0LEARNING	\N	3798093621.1229315	1	0	0	0	f	f	f	0	3798093621.1229315	create
ccf829e7292f	V00000143 stale@example.com	U0LEAD		C0LEARNING	\N	3798093621.6779213	2	1	0	0	t	f	f	0	3798093621.6779213	create
cfc87a21e296	V00000149	U0LEAD		C0LEARNING	\N	3798093622.161171	0	0	0	0	f	f	f	0	3798093622.161171	change
3dde48e2a9e9	V00000151	U0LEAD		C0LEARNING	\N	3798093624.2949667	0	0	0	0	f	f	f	0	3798093624.2949667	deactivate
86ddf788a061	V00000154	U0LEAD		C0LEARNING	\N	3798093626.476762	0	0	0	0	f	f	f	0	3798093626.476762	reactivate
49ac5e672f38	V00000158	U0LEAD		C0LEARNING	\N	3798093628.579811	0	0	0	0	f	f	f	0	3798093628.579811	enrol
8380bbff214a	V00000160 following@example.com	U0LEAD		C0LEARNING	\N	3798093630.7058115	1	0	0	0	f	f	f	0	3798093630.7058115	create
261c6927b4a3	V00000163 unsent@example.com	U0LEAD		C0LEARNING	\N	3798093632.884042	0	0	0	0	f	f	f	0	3798093632.884042	create
f5daa26b60f8	V00000166 unheard@example.com	U0LEAD		C0LEARNING	\N	3798093635.097389	0	0	0	0	f	f	f	0	3798093635.097389	create
27e7089eb89e	V00000169 unclear@example.com	U0LEAD		C0LEARNING	\N	3798093637.2025156	1	0	0	0	f	f	f	0	3798093637.2025156	create
8001309f3afe	V00000175 approved@example.com	U0LEAD		C0LEARNING	\N	3798093639.8455486	1	1	0	0	t	f	f	0	3798093639.8455486	create
aa421d46b4d2	V00000183 unqueued@example.com	U0LEAD		C0LEARNING	\N	3798093640.403096	0	0	0	0	t	f	f	0	3798093640.403096	create
b24324448698	V00000180 enqueued@example.com	U0LEAD		C0LEARNING	\N	3798093640.0987973	1	1	0	0	t	f	f	0	3798093640.0987973	create
\.


--
-- Data for Name: terms; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.terms (account_id, ending, day, request_id, role_id, granted, warned, next_try, follow_up) FROM stdin;
f9bab43e-12b8-4a83-8933-c52d621dc41d	end	2090-05-12	41b740af2468	30faa640-ea60-58cf-ba7c-5e290290bcc6	30faa640-ea60-58cf-ba7c-5e290290bcc6 over 	t	0	\N
22f22360-bbab-44ce-832c-63aa584b4ab9	role_end	2090-05-12	f503d75816ef	191106c4-0eb0-59ca-a506-381e52381d1a	191106c4-0eb0-59ca-a506-381e52381d1a over be67ef87-b4e6-54f5-a0f3-ba843051428a	t	0	\N
46e39d92-5c78-4c56-913c-7605bf913035	end	2090-05-13	8d5ea9b36556	30faa640-ea60-58cf-ba7c-5e290290bcc6	30faa640-ea60-58cf-ba7c-5e290290bcc6 over 	t	0	\N
2bbf23b2-963e-48c6-9186-a3b537df2000	role_end	2090-05-09	dcd12b18996e	191106c4-0eb0-59ca-a506-381e52381d1a	191106c4-0eb0-59ca-a506-381e52381d1a over be67ef87-b4e6-54f5-a0f3-ba843051428a	t	3798097202.4490767	2015ee08f7a2
2d9f637d-fd56-4aa8-8f8a-78750dd2215f	end	2090-05-20	a3dfee5223b7	30faa640-ea60-58cf-ba7c-5e290290bcc6	30faa640-ea60-58cf-ba7c-5e290290bcc6 over 	f	0	\N
925ddb35-e97c-4966-88dd-62e43f7b422d	end	2090-05-20	85becf6af00c	30faa640-ea60-58cf-ba7c-5e290290bcc6	30faa640-ea60-58cf-ba7c-5e290290bcc6 over 	f	0	\N
a2b14930-9ccc-4deb-a18c-2fd4c2c1bf93	end	2090-05-20	8380bbff214a	30faa640-ea60-58cf-ba7c-5e290290bcc6	30faa640-ea60-58cf-ba7c-5e290290bcc6 over 	f	0	\N
\.


--
-- Data for Name: uploads; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.uploads (id, created_at, sealed, requester, owed) FROM stdin;
e6b79f44702f516b3a0b16e5	3798093620.4820833	\\x67414141414142724c562d794f4f576339646438443235484c4d72746145564f69534256717a74624959616344454165725268523037716e5f3779435830595571625f5342744c47715a634d58394a2d627a6f7a7a4c7166705758564969415232516d56622d446a687563474d45585a752d774466347a52454b5a30754478314b39734a704d797353522d65432d64794f77367346636e4b6855687549644c6c6d516a6b2d516d717837425554564466394643615330587061644234784641596f574949544a59745450455273704a62334b2d6d5f676939544149314b505f427a50475f5f304a6f58674b5163514e5779385864435f3953644439574b4e2d537a626738797a656276472d7743574c62753178426864754130525931675a77786156756537452d7a4c6c78654f797369766a62364a6366476b5f6a67795464674c6c2d46774e534146664a4b4e3149684a746443784c6165796a61785a45457665304e73387678326364446564773375564a516658595f37466e6c5472317531664a635546616b41713666784c672d713538747035735f43436b5f4739366971446a3965633855362d5f6e767362395f424e45705569697864504c714c596d6a42635058535742455a4e6e75575979506f6b373746464f467547374f70564958523235746e326e717676713757656e7533417a5538344331506f73744b6e3873456956334f3074784639585052526b61516e527144673649675665685f744d434466626966345876786d4b6a3941314e445051395f774179714d554776354f3057414a534177674f626a68426a733245345279634554715a63643335783931517676444872554e4c67755a5176336c6d30545842524b346931694e69394e37306f454e4732776b58703049596b524c36774459385f754f596856586366654f45796d623232756f757857547430575f5a4c65476c66425050316956336a4b665555783764743757586747397a7063776a346b356744324368646b3069705a425575444f6f2d69634259694d546736553977433955696f5745564943636f4159562d66344243712d4b7174446868564c77446b554e7a4b397733394e4c6e4c484c34626b73694a42314b706d786d77456e575f6a766971697476547068516d412d574173565f42426b655270326f5a7a53693776356d7743653874764e706a6371594e414f4c78335a4152434f6f2d364648342d315f374d655971716f54727251505459305a79737a78484454434a38327071324a63506f6f6544624f44314431386937695a696d41617a41543934517356786834792d783072794a375276386346475f6e396c716b57624251364d5641314676625f57536854794970616b424d456755465453444c6f343831454b564a5247435731474d314357575f34446b7944616e4f745a4a55525a72544e7266676b423937633362585a306351354b5f6a584859784a64494e45544262706967304376597149345375556a48565643597278426e416d6a66314f673266575a35494d616d5a3862644e78424e4670335f304f59773975356d50776766573550794f56326146435248306478396c636d567046334743533937524e6a4e576f527a6937386935324835674a6e712d47336659614168517a31445233305a3738456e62593255424356686a76535f6563316271676f735a4c69417951664e6662586e64634735525a505846786a6d70536f754549784143326c2d4d2d636a6c7750695758764648714250634a6d355176653854506a374a666b775f72413163336d725475734138465a45325f4c7a4f4b446949502d77716f34357879306f48316a71507a39436e79525a394d5f4a503054314a4f64354d766f365a5241486c686468456a4e64716972734e78625a3878565676476136327251724d362d6b6659644d674667554f4d78325f78574343747730476b736a554b646e38586b75626f4a546c50486e513834396b374873537a54336d2d69696b346a523068696c346b75693032766f4c2d642d6d316f35464b6f7368517a697074416a4a704b4630304b7765393958664a7034716d5f70474e3078636a366864487044344277323645494b6f3679524c7171454e5161656d7974646e666438374842384f45622d73594f69735134392d3555704a52377748694b47676c6a3872345a33776f79796d595779475a5550675432465331444a504951464d466f4e6d567938646a7441487246454158763755746e375a3241447269447038754246466330374f4c643775335a3046725954795171754531356e645f395f6a6450777759444952315965533566333262377870687963784e36534e5661325570733066426f645f6e304e6e59773043505958435f6952507437495a755f76627a494471723871777a666764787956514764376158677a3957384b79394b77356a426e79374330744669324e326c6c66476d5f5766376953396d39745546346662746839724d516343476f4e6276504f686b5864683149696777306c684c61475672684d4d5a56465959654a4353464f7938485a77526659396549685333626c54476843727a35684d4d7579344971346a3036537665524e64475f5769616246716972645a73446436356a344f556c5265317a675758307779386e424a36515343323770413252735655762d786f35536363765244626c7137684473483441504c3438777957384d4249576b4456736c50493576336b4f54624749485234537342756a7557743546644f4939356167735f4d6379667758654f31537a616e69436c7a496b6e31624e45494e44355f6231376545644f6e6d5774454d6e7364664577673979567330304e63456e726954746349734a67744b555644667a366650675467325439575145564d315333414b5575634f346442796c5a63364a362d54792d442d394d71517962707859484f336f6a73457a4441305f78702d326e716e4546304c4a454b6c73654637506162364f4c47736132516174364f464c4f3869534b6c6d566a526144594b6946553462697275652d546f477a52557073455558566f4273644f533032394f30374871742d613053326a3633306772323749503132413073796e6a4377416849417a6a65795049304c4a725358785a7269346962376a793878592d52726b3859737638713775334478317441726f4a7673557737487775663845424745483936546162356e6e4d3971366b3045416b6777415335654c477a5678486e65703543577550793053624e6c5a6b635369735a4d5451682d69364568367568525a4e704345687468324a523156344c756a3279444d507344747671515354524e50593862676873744430745167754962776630746f30334f4950455a366133666f4573324f427947663031714b526171436d65435f7a7543366275565f54306d4647763871766476536567687446334d345072454338694a7a4279455f764b32484e34386651727275725750374d66654577417a5279594e4b75384878557a6a554e513563716c68416d6964556f4b657134556d422d4f654c32446278447771644164576374745635784a7a6f625f6b7a646a5863677a6434673038496150496c54687648707162635a646f38423335586f31303458727143555457776a65396b5339794e416d514357444772597974396a366e3056676f594d462d544972424c58374177435f6f6b45424145487059742d5332515f6835784b6b5654415572436553416a4b77593061355930615a677867683059784f6949346d71767544502d72396c6d335f504e366d5f346c426c35777476464b3548454c5a626359564f547371386c5247586e4569305a7854785335337a4e464a6c58456c54592d314c6e45523663624e58584858697442736f6f7843756449704f433955514c6a364f33496a6a4f5475764548654d64365a5459314862436d764262795152624f6c596272705834374b317047425a4c6c616b6c3131354a65697748692d4f7362366e4239316e5167447972535f773956416f5652503070697244697a302d68443861596462614a3141635f6c5778417a356f6f4c357673742d5f386b737a385657596853727a676f4935515f2d57727a3576764a6878334443665262346c6b534249665279386e636644715635467330304c46654233356e49465a3053752d783843344c6233537a4547444c7035484d67736c74545a6f34476e62706b4a7838667441756f49506f53516d30446f31782d7a59326f793974764b7439367571525a524238503845346477434871593446477648624156654f62794e666c56346f474a30334d6d3330317876475167474f5468445669643532466762744c697a7874553263346c544d5035767641754436345a4b6e4e746971463430496d5f50556764747764505a764e63363451336e64746a5777333279647230534b4c61427176765931636170326e4a5767763374386e4d38574e6a436658556656566262325868456432777145474336774b79383272356e554c7558434732647245445a35464f703834714851786e66433131373550746a4b4e6c386f6f506f73513448555936596e4a313344446c736d7a6b72776e303337705462312d6c5245366c344a71587a44436454696538542d3853563469716954564a504475656845336367313949484f7031436c6d47676e36376845557075482d316b326c2d5634464767416d53627543794d6f4435595a6431624f424967714a444a564f614877514a3444445a4d414568334f4e31697a56386a7a70554f5f5737645648514847684f4a74625a73527565334c726135497631535a5a5f4b614f4164796934666e6674316845736c4e463250774d6b425f7739583131574a67616559364470426a527251506d4f6676793445654e4558314238664e4e48676c626570706a77356a6448394e465063633944704e74315456477842586c5a334854386b72306951367153324f57566847676569474b525071387a48536b30523965506c636d7844534c7054545a6a45377336562d31484a316d68784d4c742d4a68635a475f544c746a33677136694c696b6a316166426d695451795a642d4d774d397266757648724d7830467641715a5343525270576568557a5a524342652d59697931384f6a6839564430655a4461364f2d6570304f546e656d366935586d77414e4279594e66424166695872664d7a623064355668625042634a6c315251765f4a4e32787655694f75334b3857487571505437374a526b48436f7a557a42777a505f4f414f4a36687143417754555a484b5553424a4f6d377261426138465635413141316f326b7930574f4739335857716b764b736757735f777136477051704b59545a4e4968783058664352334166486a4f6f56526a583443437666665469466446345f6d3071487952307a31634a386f77656a337a5847434548547431664a34615761562d533939516f732d444f6d59576a6e4e785f7634395578796548706d7a476a71554f734e65316743746a58517439794356656f54336861572d43694833484273724f716557426a63755638424a424d66614a4b487256704951454777416d742d5661344e76524730794864494c7244316271582d32674a4941796e41704773394835736534394178756e5834657745336364514f6579634865356839555576576e4e47554239495f66756d59736d67796e71387941636d4e745a726d4a65506a444c5857415346443162784b354671695671566e5f564d70796e35626c4c47642d666c4446314b6f2d466b736d502d4d5057674447427a5f473354396437526a6f4a3638334337474a496c33325849575a6830486c4a5765534a5966686d51766f6d6a5a384d657565504e47546b64434e4c4e4e725561457167564c714670536e6252347069316b6a336a7946434d61707532354d577764494c706455466136512d5331315a4b5872516b614350765075774f4c692d78434b635643515031526a6353432d534b7372674d346867633143463156343d	U0LEAD	f
e1c448d4590b8d3358727557	3798093620.5827417	\\x67414141414142724c562d792d4c30446478434e50457172674f626350455f62794979347236354d676f6468424b455f5365394f536459495379546c5a626a4366486e50544e305758644b6d445467634a5745785f5f6832304e306e54526932343542625168576c4f756d6659356c6677777038426b4f574b496549614e3463764f426431687152576e4b4f6a665a37575a4b65484e6d49595056596c41786556796e4c3246544578646e2d487a4871625872584a42427550564b3470312d303350753330426e63597952426c5732452d58546e435438624f696b653062367044777869317246623675636354776155353230364b7356694e47794f4472514a76583152716c41673942744c6c523970456c6e3142424b59756755676a65644b5535412d505a4675456369706449674f2d4a4d446751462d717278636352497a314677433849307a50736c35694b36517137454a4f44666a4a6f376671634f69525554416e4a4d4131322d626e6c31326678526c6b522d5346675a766275584c32542d354f7362786c3951324945547968333574444f616c665a683037717967706e7545537564474333364b7254536b71382d4946654c4b7177355958554430765f345a695948563267766636704a34384143574b466974754944465276634e4f704259353343486e463632785944415179385f736d51585372765774335a4c775463477935336e6853574734796a76494b39643231795a546c744a645f4374466f696765634631514879635a6c764a423031756c35576d7254634b765466647a7a44496a6f45414556666c6668317034624c6730556b5a4634397354724b772d7058366839543130334a656343706675386b6d39686668415658506a46493172594b574f436d7a547153746632417a4d4e7838655f557341377877432d5f62367554414a4534543338525379677837564e7643624261596b614561793747684a563336785f486c684c72433775312d50687a4d5a5f5a7679743369657032546e58396c537038383965777054615074664977466e657536694c637a7a61325450624a6e575675657a553930656a7031445033684335786b54646f4a2d45594c393343716d34515070743152564d636c556e7a39755f6275664d6e2d5f385437797634326e42383650765858744f5a576c506c5776763465574a4370766c4a5970646c48664d5135413159723169696a386666467033596e6a474b73637358724a65447873494c467157466c634b6e646d4b784336564231426843484866647867704a546569557337496133704236355f765a593671564a545f3053394773646f425a774e4267505073325177453562502d37684c324a6e543862316e753546704365446a47686c61783359692d5242375878444534753759306c325a486871645a38724f6333614756567664543351746f33305f77463131435854513657704c673d3d	U0LEAD	f
6c4016c7f3be47e1d5723e12	3798093640.1726046	\\x67414141414142724c565f47435a36696f3479427a49574a517169416d74516172325734314d5078494473526c646e67776d52355662576370485875743433397a397a786b6b2d7836376c3976464637474f314c4f562d69536765364b756633484258332d4b6a6b387041655847756b7a2d394c702d725644494c7938425149446f6c4334674e6e4f6362586c6e6f30574a37554a6638314c376943327449555579784e35384b36705134636241366b6d746f59624335705a42474f79574867435837544875746b6a654945665a76777434757a426f714c7a32767557495f363033676a656d454f49766735684175776a6658315062575357654f4f70396638526b5545537044586d6374587170415666314e684e334a664468563333516c4a4b51564653387876784b5577664a38342d384b783478393641634245756268774e6b6b5f476869737a57635374364f3158736a392d49556851616543746e555a744e5f68597433385344444f71736a6f6d645a394468546870467577492d416f4e53775077505045626c6b34365369744a7364746d4a5379766d72546b735057434a694b514c69326c33364a6c2d78315961544b737a64335a2d32497058412d77775575356e56456c39426d5f39376943635a4a3771313846764b433953374d757242495a5f6c617579386a65364168333376326c4e4346495f762d2d42647561664d463036734a664b59655866485965336e336d58764a7574533330726c496b734f4a655f75316b6d79664e3552526d5a347132386b714e355977675351505437307747435344337065686e305a75536f4d5651377a674e41324432664477326e50686550527841486f4e6662705436754148456874676f77564c643466504d6e43577573474a5445326e784a575472416179664b6f556d75354e505a4f6f32764665726355463576454e5974496956454f616b7a7953376d4c6374425a6a6938513444566678546d4b49774b51504b4f6d6352586362665a4176354f544671365033734d4d3872554b584848536750635a6a422d2d58683265394d5f6f67485f6931314d5f34566d5172395275535337363164374b72686a49686167434166546d77526b5f524e746669546c49716166336b5552444b4347587a715559616948415f31453049645a73446a45414f7a4130757a496f626d764b394546554f764a347141334f457838546d645043716d524e4659676a44765f5546754b79436d74357458577a4e7436374e69613651776169494f655175684a47527a7733746d584552776b6d52523547467a4439673849324448424c52573238542d4853457156654e51536f545564754b4c686741486451616e344852323966643651566d4e797754314657324c703266624d617978785f6d4a445949484337765845513570634f59684b66544568353930307943385855706b71334b6c563173436a4f345a6c70385f6957482d634573355573414d69495357625177784b704676674d5a3876634d794e416b3344397663566a59646259614162684d6e30506e2d4961416c37786b41553657714b6962585270635f57714667436e47446c6d596348507631487457654764517153743159795977593346335f61456435707236662d543764385373515171762d786572436c796d666e5f3076497946493867625931424b47364e6a5f52755577354d6c7a6744414f662d3474787548525058654f706b6a56533458505454623457763555444c6263434e58547539614352494e4a6e506964525056304374574938796c574b75615654485a7a5a7561434b727a31644c72794755454a6b30704a354548534d6c3152624b41705545757a65514254636567596a6f39594c757a474f7157474d71614841376e4341776e7772594732666b6b69726b786c3777695576432d43436a5645796544465066394d3643395742576550575842445f6870763330496775573569533170744735666b6d34316f6b334354767831376e6e744a70315a306a6c4676624631577738676d716669322d6a476858705f30454b7961377652786c584e4731317a36324235635662486259797472674d68384a4e425437556f2d4f665265694741334f32396f63497048525a77385861564a4839615a515a59796f5234474c43696a4d79752d4856464e47356c75704e44375f3934447459705a7852784a7a61665034775a4f5f4a5345704f43376b71377835774b7561733435556f6d6f373354384b644e75614570774d6132496a4b6e4e393171644861794f586569492d4d466230365a54476448524b5232306e35684c45616e356b4e78594669657479476a6e565455515234474c5f6238517a7a48645848433976313331337a4d7a526e5078776667556f30306153763366767a63706b716774644c707a4a32444832365a5879457438596349544c78392d6d7146596475715f413738334e74356f776d416650317538654e48456e764b725f7361744d656761586f4c497a4a5f765f4c6e7249376757366b6e674a2d6b686f44334e50303442695932705f4b2d53736a5352374833774278364f5a70515a4d746851676136673166766a503179355a4a4e6b616b344d39356f4d704a4233495a4932714d2d645361316b554b46596f48686d644e4251364553387a787a3571424830463147622d62565f5633383761646e776a51496748383075395671433351465041544d414b6c55545645505f5968575373487a6e7359724c5a792d446a64357a5370343552767a6764617a577644754a42487a3548315855533237494e4f41633956747a4875357a6c5965616b675978696e4279654f5f484f4d74504f553479424b575f42326568413048774f477a77552d535f35484b5a324d612d7968517470645463533952486f4638546f37436e5f49744533576b566855435843524672574f4934374f667138775f45734d4b48412d5567362d33635175334f557051345441673236325857434e6c376c4272623968716f354c6d37537633476148365742466349784b70647776536d6f65364167695775376855696954384b5f35784a533772475946535a745761664d734736573439504b36736e3668366a5155576b7157523871357169444e3447626f475976624d634671733430646d6f6f6b575175586a57327944325f456c5f4870786f68574d356933756f58786c76614f583367353636785369496467746a717877387336634972476c4f61525971426c6b5658694f72753066672d574e676a2d4c36474c6437374150797877564836726a46424e7746574e47545855536e57614463764a746a6a365477476858665f6b77664c6b612d7a58375572546a654e4563636f43494d43316b56515f377a5a524d4d7072375630357552546136354d375268464d524a344b5538597657735f435f6f625a3266555346464a7748454f75636938424c31367a64533437526d4c74714f69556c476d37724e4f78396d6a4379546c4d495437637a514342554457544c4c764767445f597171554172786d52754d4b547044594c50377470694a392d354f304b506a5f48477379595a736c766e314f724b454a4151354657765f78555a474b39586161526d5f72467a746662777343614569333773766231736b496f464636782d77386b7779626c76614a5f485476482d7472594154786472667058564d427a3179303763706862335150664341493669696554542d427966316d347865715569515948417432446c41753832544e6d2d364f4675345f6662714d4d42393130744971624766577557676c715f67354464486e397a58472d446a6d7a34566441764e765643786c78424747734b4671447245514d4859374841544a71644b45626336567644335177506354443466552d386b534d39507352314956714675517a63355342513875492d62516b726353544e4a6d346e533868377a4161647852383358763965436e4f4230314c385a347430486c385565566b6b4d63664e6d49733967426e5043744a6433413469436e422d303336585f6b4d7667513d3d	U0LEAD	t
980507bdc3346ab9356bf548	3798093640.390971	\\x67414141414142724c565f476255596362514f74756e6177554f62694f767945386c612d6e4e79784a39344278314f6147574c5a346e5f4c4f3866366d58654e3342506746474c6437446b686d4e4a57364e52325a534573684e343269364a587557656739376b6c636f4259375f4e303165594d6c4c3237546a76665a4a695350544a74566f777268496e3467744150544b734876516f336d506772676a3144724e493675334c7872623571334d716e4355467055474e7454486f586343562d44617a4c324558744e6e614d4b38794971554f3977796d5538354d4d347730465138795877564d46623661495f5a39674655344e35316e334a6b4146725a31445a5636616f374c716a575f726d3578614379624c6f7654434536586139785545734776637334662d526e516b5f55424e5a6a595154454d58485f4c6671743178444e437257457945425f506969617633334835666e47456472395f69504e76435f47594b4f44456b537a5241525332436f6f41474c70466635585a736d726f796a4f544f63445563632d7042457a337161764a5f413351306f59677971376c7664495f73504434586179364b3943755f4f657258512d4c6f763933506b35734c3755697938693168706f583249484a386b586d635853743944475f4347496b76674d78385837353364495f61784a326d356f5369533069326555346263395369437a76684c4a454663354e775a4e7465313065797148514b446e4c7a6e44476c424e725a497778705056324f5574564e6e6741505f42332d68634e4c655757483045704a6e366e62527a374d33436b5a34393238463243596f4b3969795466356d4a7075477959734458686c534a645a386c36576538516a5677564578544a72317343485f373761427957485a525444594c6f5169426d65685670373668586b5467535f2d5843745a527551584b4f696869366e347a7741394e456f5f2d3244326d64695355786f6e574c426149526938326848545f70715175487652684553703774587a306b5244437a73576d614d53614459383261332d5a4a5173354d6753457273323673514c714f77637a7a4a7276365866706a6d4a6f50633675643337773d3d	U0LEAD	t
\.


--
-- Name: audit_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.audit_id_seq', 329, true);


--
-- Name: people_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.people_id_seq', 260, true);


--
-- Name: application_versions application_versions_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.application_versions
    ADD CONSTRAINT application_versions_pkey PRIMARY KEY (version_id);


--
-- Name: application_versions application_versions_version_name_key; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.application_versions
    ADD CONSTRAINT application_versions_version_name_key UNIQUE (version_name);


--
-- Name: dbos_migrations dbos_migrations_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.dbos_migrations
    ADD CONSTRAINT dbos_migrations_pkey PRIMARY KEY (version);


--
-- Name: durable_object_state durable_object_state_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.durable_object_state
    ADD CONSTRAINT durable_object_state_pkey PRIMARY KEY (application_name, object_name, object_id, key);


--
-- Name: event_dispatch_kv event_dispatch_kv_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.event_dispatch_kv
    ADD CONSTRAINT event_dispatch_kv_pkey PRIMARY KEY (service_name, workflow_fn_name, key);


--
-- Name: external_objects external_objects_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.external_objects
    ADD CONSTRAINT external_objects_pkey PRIMARY KEY (store_id, object_key);


--
-- Name: notifications notifications_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.notifications
    ADD CONSTRAINT notifications_pkey PRIMARY KEY (message_uuid);


--
-- Name: operation_outputs operation_outputs_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.operation_outputs
    ADD CONSTRAINT operation_outputs_pkey PRIMARY KEY (workflow_uuid, function_id);


--
-- Name: queues queues_name_key; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.queues
    ADD CONSTRAINT queues_name_key UNIQUE (name);


--
-- Name: queues queues_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.queues
    ADD CONSTRAINT queues_pkey PRIMARY KEY (queue_id);


--
-- Name: streams streams_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.streams
    ADD CONSTRAINT streams_pkey PRIMARY KEY (workflow_uuid, key, "offset");


--
-- Name: workflow_events_history workflow_events_history_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_events_history
    ADD CONSTRAINT workflow_events_history_pkey PRIMARY KEY (workflow_uuid, function_id, key);


--
-- Name: workflow_events workflow_events_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_events
    ADD CONSTRAINT workflow_events_pkey PRIMARY KEY (workflow_uuid, key);


--
-- Name: workflow_input workflow_input_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_input
    ADD CONSTRAINT workflow_input_pkey PRIMARY KEY (workflow_uuid);


--
-- Name: workflow_output workflow_output_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_output
    ADD CONSTRAINT workflow_output_pkey PRIMARY KEY (workflow_uuid);


--
-- Name: workflow_schedules workflow_schedules_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_schedules
    ADD CONSTRAINT workflow_schedules_pkey PRIMARY KEY (schedule_id);


--
-- Name: workflow_schedules workflow_schedules_schedule_name_key; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_schedules
    ADD CONSTRAINT workflow_schedules_schedule_name_key UNIQUE (schedule_name);


--
-- Name: workflow_status workflow_status_pkey; Type: CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_status
    ADD CONSTRAINT workflow_status_pkey PRIMARY KEY (workflow_uuid);


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


--
-- Name: alerts alerts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);


--
-- Name: audit audit_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.audit
    ADD CONSTRAINT audit_pkey PRIMARY KEY (id);


--
-- Name: facts facts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.facts
    ADD CONSTRAINT facts_pkey PRIMARY KEY (name);


--
-- Name: homes homes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.homes
    ADD CONSTRAINT homes_pkey PRIMARY KEY (user_id);


--
-- Name: leavers leavers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.leavers
    ADD CONSTRAINT leavers_pkey PRIMARY KEY (user_id);


--
-- Name: messages messages_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_pkey PRIMARY KEY (request_id, key);


--
-- Name: people people_email_claim_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_email_claim_key UNIQUE (email_claim);


--
-- Name: people people_login_claim_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_login_claim_key UNIQUE (login_claim);


--
-- Name: people people_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_pkey PRIMARY KEY (id);


--
-- Name: replicas replicas_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.replicas
    ADD CONSTRAINT replicas_pkey PRIMARY KEY (id);


--
-- Name: requests requests_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_pkey PRIMARY KEY (id);


--
-- Name: requests requests_submission_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.requests
    ADD CONSTRAINT requests_submission_key UNIQUE (submission);


--
-- Name: terms terms_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.terms
    ADD CONSTRAINT terms_pkey PRIMARY KEY (account_id, ending);


--
-- Name: uploads uploads_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.uploads
    ADD CONSTRAINT uploads_pkey PRIMARY KEY (id);


--
-- Name: idx_application_versions_owner_timestamp; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_application_versions_owner_timestamp ON dbos.application_versions USING btree (application_name, version_timestamp DESC);


--
-- Name: idx_application_versions_timestamp; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_application_versions_timestamp ON dbos.application_versions USING btree (version_timestamp DESC);


--
-- Name: idx_external_objects_store_created_at; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_external_objects_store_created_at ON dbos.external_objects USING btree (store_id, created_at);


--
-- Name: idx_operation_outputs_completed_at_function_name_v2; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_operation_outputs_completed_at_function_name_v2 ON dbos.operation_outputs USING btree (completed_at_epoch_ms, function_name) INCLUDE (application_name);


--
-- Name: idx_operation_outputs_retention; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_operation_outputs_retention ON dbos.operation_outputs USING btree (retention_timestamp);


--
-- Name: idx_workflow_input_retention; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_input_retention ON dbos.workflow_input USING btree (retention_timestamp);


--
-- Name: idx_workflow_output_retention; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_output_retention ON dbos.workflow_output USING btree (retention_timestamp);


--
-- Name: idx_workflow_status_archive_pending; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_archive_pending ON dbos.workflow_status USING btree (application_name, completed_at, workflow_uuid) WHERE (archive_pending IS TRUE);


--
-- Name: idx_workflow_status_attributes; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_attributes ON dbos.workflow_status USING gin (attributes) WHERE (attributes IS NOT NULL);


--
-- Name: idx_workflow_status_completed_at; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_completed_at ON dbos.workflow_status USING btree (completed_at) WHERE (completed_at IS NOT NULL);


--
-- Name: idx_workflow_status_deadline_v2; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_deadline_v2 ON dbos.workflow_status USING btree (workflow_deadline_epoch_ms) WHERE ((status = ANY (ARRAY['ENQUEUED'::text, 'PENDING'::text, 'DELAYED'::text, 'SUSPENDED'::text])) AND (workflow_deadline_epoch_ms IS NOT NULL));


--
-- Name: idx_workflow_status_delayed; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_delayed ON dbos.workflow_status USING btree (delay_until_epoch_ms) WHERE (status = 'DELAYED'::text);


--
-- Name: idx_workflow_status_failed; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_failed ON dbos.workflow_status USING btree (status, created_at) WHERE (status = ANY (ARRAY['ERROR'::text, 'CANCELLED'::text, 'MAX_RECOVERY_ATTEMPTS_EXCEEDED'::text]));


--
-- Name: idx_workflow_status_forked_from; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_forked_from ON dbos.workflow_status USING btree (forked_from) WHERE (forked_from IS NOT NULL);


--
-- Name: idx_workflow_status_in_flight_v2; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_in_flight_v2 ON dbos.workflow_status USING btree (queue_name, status, priority, created_at) INCLUDE (application_name) WHERE (status = ANY (ARRAY['ENQUEUED'::text, 'PENDING'::text]));


--
-- Name: idx_workflow_status_object; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_object ON dbos.workflow_status USING btree (object_name, created_at) INCLUDE (application_name) WHERE (object_name IS NOT NULL);


--
-- Name: idx_workflow_status_object_id; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_object_id ON dbos.workflow_status USING btree (object_id, created_at) INCLUDE (application_name) WHERE (object_id IS NOT NULL);


--
-- Name: idx_workflow_status_parent_workflow_id; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_parent_workflow_id ON dbos.workflow_status USING btree (parent_workflow_id) WHERE (parent_workflow_id IS NOT NULL);


--
-- Name: idx_workflow_status_partition_dequeue_v3; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_partition_dequeue_v3 ON dbos.workflow_status USING btree (queue_name, status, queue_partition_key, priority, created_at, workflow_uuid) INCLUDE (application_name) WHERE ((status = ANY (ARRAY['ENQUEUED'::text, 'PENDING'::text])) AND (queue_partition_key IS NOT NULL));


--
-- Name: idx_workflow_status_pending; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_pending ON dbos.workflow_status USING btree (created_at) WHERE (status = 'PENDING'::text);


--
-- Name: idx_workflow_status_rate_limited; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_rate_limited ON dbos.workflow_status USING btree (queue_name, started_at_epoch_ms) WHERE (rate_limited = true);


--
-- Name: idx_workflow_status_schedule_name; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_schedule_name ON dbos.workflow_status USING btree (schedule_name) WHERE (schedule_name IS NOT NULL);


--
-- Name: idx_workflow_status_started_at; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_started_at ON dbos.workflow_status USING btree (started_at_epoch_ms) WHERE (started_at_epoch_ms IS NOT NULL);


--
-- Name: idx_workflow_status_suspended; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_status_suspended ON dbos.workflow_status USING btree (delay_until_epoch_ms) WHERE (status = 'SUSPENDED'::text);


--
-- Name: idx_workflow_topic; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX idx_workflow_topic ON dbos.notifications USING btree (destination_uuid, topic);


--
-- Name: uq_application_versions_owner_version; Type: INDEX; Schema: dbos; Owner: -
--

CREATE UNIQUE INDEX uq_application_versions_owner_version ON dbos.application_versions USING btree (application_name, version_name) WHERE (application_name IS NOT NULL);


--
-- Name: uq_application_versions_unclaimed_version; Type: INDEX; Schema: dbos; Owner: -
--

CREATE UNIQUE INDEX uq_application_versions_unclaimed_version ON dbos.application_versions USING btree (version_name) WHERE (application_name IS NULL);


--
-- Name: uq_workflow_status_dedup_id; Type: INDEX; Schema: dbos; Owner: -
--

CREATE UNIQUE INDEX uq_workflow_status_dedup_id ON dbos.workflow_status USING btree (queue_name, deduplication_id) WHERE (deduplication_id IS NOT NULL);


--
-- Name: workflow_status_created_at_index; Type: INDEX; Schema: dbos; Owner: -
--

CREATE INDEX workflow_status_created_at_index ON dbos.workflow_status USING btree (created_at);


--
-- Name: ix_audit_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_audit_at ON public.audit USING btree (at);


--
-- Name: ix_people_account; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_account ON public.people USING btree (account_id);


--
-- Name: ix_people_account_claim; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX ix_people_account_claim ON public.people USING btree (account_claim);


--
-- Name: ix_people_approved; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_approved ON public.people USING btree (changed_at, state, request_id) WHERE (quorum > 0);


--
-- Name: ix_people_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_due ON public.people USING btree (request_id, due_at);


--
-- Name: ix_people_due_at; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_due_at ON public.people USING btree (due_at);


--
-- Name: ix_people_question; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_question ON public.people USING btree (state, question, request_id, "row");


--
-- Name: ix_people_request; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_request ON public.people USING btree (request_id, state, problem, is_sequel, changed_at);


--
-- Name: ix_people_row; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_row ON public.people USING btree (request_id, "row");


--
-- Name: ix_people_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_state ON public.people USING btree (state, changed_at);


--
-- Name: ix_requests_announcing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_requests_announcing ON public.requests USING btree (announcing);


--
-- Name: ix_requests_requester; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_requests_requester ON public.requests USING btree (requester, created_at);


--
-- Name: ix_terms_day; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_terms_day ON public.terms USING btree (day);


--
-- Name: notifications dbos_notifications_trigger; Type: TRIGGER; Schema: dbos; Owner: -
--

CREATE TRIGGER dbos_notifications_trigger AFTER INSERT ON dbos.notifications FOR EACH ROW EXECUTE FUNCTION dbos.notifications_function();


--
-- Name: audit audit_no_change; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER audit_no_change BEFORE DELETE OR UPDATE OR TRUNCATE ON public.audit FOR EACH STATEMENT EXECUTE FUNCTION public.audit_no_change();


--
-- Name: notifications notifications_destination_uuid_fkey; Type: FK CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.notifications
    ADD CONSTRAINT notifications_destination_uuid_fkey FOREIGN KEY (destination_uuid) REFERENCES dbos.workflow_status(workflow_uuid) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: streams streams_workflow_uuid_fkey; Type: FK CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.streams
    ADD CONSTRAINT streams_workflow_uuid_fkey FOREIGN KEY (workflow_uuid) REFERENCES dbos.workflow_status(workflow_uuid) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: workflow_events_history workflow_events_history_workflow_uuid_fkey; Type: FK CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_events_history
    ADD CONSTRAINT workflow_events_history_workflow_uuid_fkey FOREIGN KEY (workflow_uuid) REFERENCES dbos.workflow_status(workflow_uuid) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: workflow_events workflow_events_workflow_uuid_fkey; Type: FK CONSTRAINT; Schema: dbos; Owner: -
--

ALTER TABLE ONLY dbos.workflow_events
    ADD CONSTRAINT workflow_events_workflow_uuid_fkey FOREIGN KEY (workflow_uuid) REFERENCES dbos.workflow_status(workflow_uuid) ON UPDATE CASCADE ON DELETE CASCADE;


--
-- Name: messages messages_request_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.messages
    ADD CONSTRAINT messages_request_id_fkey FOREIGN KEY (request_id) REFERENCES public.requests(id);


--
-- Name: people people_request_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.people
    ADD CONSTRAINT people_request_id_fkey FOREIGN KEY (request_id) REFERENCES public.requests(id);


--
-- PostgreSQL database dump complete
--

\unrestrict RNrEPi5D93fGNJAI0IpK254dzfCEY9Cb4P88leH14OFUGfmSddmqSrAAxDzoTbv
