--
-- PostgreSQL database dump
--

\restrict qe33qlwaNfnFikmPqfWisCbvGq9dEAfKKLXZaXIWRd1JwyhY6SLuXDWYEpEGAmR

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
    maybe_sent boolean NOT NULL,
    approvals json NOT NULL,
    warnings json NOT NULL,
    sealed_password bytea,
    new_user text NOT NULL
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
    seen_at double precision NOT NULL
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
    trouble_since double precision,
    revision integer NOT NULL,
    announcer integer NOT NULL,
    attempt integer NOT NULL,
    reminders integer NOT NULL,
    announcing boolean NOT NULL,
    escalated boolean NOT NULL,
    erased boolean NOT NULL
);


--
-- Name: uploads; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.uploads (
    id text NOT NULL,
    created_at double precision NOT NULL,
    sealed bytea NOT NULL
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
a81553de-b3df-4e69-a1ce-2b055a717205	1	1797844290749	1797844290749	ispring-bot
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
598e0ab1-ecf6-40da-b294-8b9492f41c59	jobs	\N	\N	\N	\N	t	f	1	1797844290728	1797844292850	ispring-bot	\N	\N	\N	\N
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
52440220-caf3-4d0a-a581-c4d51fa926b9	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zNDQ1ZTZkYjEyNGI6MJSFlIwGa3dhcmdzlH2UdS4=	1797844290889
3c523d75-b257-4c27-9838-c8df8230fbed	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zNDQ1ZTZkYjEyNGI6MZSFlIwGa3dhcmdzlH2UdS4=	1797844290970
0ead4905-26c7-4a60-90be-c42dd66d6e18	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4xNTM2MGFjOGQ5MjY6MJSFlIwGa3dhcmdzlH2UdS4=	1797844291026
99386f24-3779-4bf6-8d3e-c4462a40ef0b	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4xNTM2MGFjOGQ5MjY6MZSFlIwGa3dhcmdzlH2UdS4=	1797844291078
88d3db0e-3e02-487e-bc29-4881b60e3f75	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zNDQ1ZTZkYjEyNGI6MpSFlIwGa3dhcmdzlH2UdS4=	1797844291088
c14bbb0b-964f-4d1f-a057-e17869febc9b	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yNjdlMDI5YTZkNGY6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293056
a78137a8-bdc4-42c8-b9fa-304b6307e376	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iYzM5ZTM0MzA4MjE6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293138
a2a79fd4-24ac-46bf-80d2-fa66e4664922	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41OTMzMjcyZGU3OGM6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293204
b2a6952e-ac14-4bbc-819d-5d591ee37ae0	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5kNzliYmMyNjk2MDM6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293270
e446334d-1d19-46a7-b93b-7759e28ed38e	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40Y2Y2ZGM4NDQ2NjI6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293336
67a8bf80-4bfd-4362-b820-c8ee72b83ff2	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40Y2Y2ZGM4NDQ2NjI6MZSFlIwGa3dhcmdzlH2UdS4=	1797844293383
b4bb9e31-f992-4d4f-bdf1-a36fd3769377	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw0MjdhYzgwZTM5MTGUhZSMBmt3YXJnc5R9lHUu	1797844293431
e4db4182-fefa-452d-a2c3-97bf3968a9b1	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40MjdhYzgwZTM5MTE6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293432
f1601da5-017b-47c3-b05a-53bbee439883	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lZWJjNzgyNWJkN2E6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293538
8c79c89f-9f46-405a-a92c-ad450d685b48	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lZWJjNzgyNWJkN2E6MZSFlIwGa3dhcmdzlH2UdS4=	1797844293579
219ef642-05a2-47c9-9247-0b9126114499	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA45ZDA2NTQxOWY1NjE6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293630
0f5b3789-5c52-4e1d-a67b-52c5fccf5db7	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA45ZDA2NTQxOWY1NjE6MZSFlIwGa3dhcmdzlH2UdS4=	1797844293698
589ee914-e484-451e-a9c7-9e55f126b13a	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxhY2Q0NWZhNDJhMWaUhZSMBmt3YXJnc5R9lHUu	1797844293731
a49cb8c7-c25a-4a8e-84b4-f5f1cc779c56	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hY2Q0NWZhNDJhMWY6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293734
f92d82b7-c01b-43f8-b3e7-1aa057adb844	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4wNzMyMDRhYTExM2Q6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293818
6b436646-6be7-4b9d-9080-f855bdecea52	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4wNzMyMDRhYTExM2Q6MZSFlIwGa3dhcmdzlH2UdS4=	1797844293857
e2e4d81e-30a1-415f-b5fc-fc8483fbf5ce	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwwNzMyMDRhYTExM2SUhZSMBmt3YXJnc5R9lHUu	1797844293858
3049f8ed-da76-41dd-a5d2-4c83ffea3c64	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw2NTYwNzNhOWU0ZmKUhZSMBmt3YXJnc5R9lHUu	1797844293995
1a455589-bb49-4878-a2ff-87dfae38309f	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42NTYwNzNhOWU0ZmI6MJSFlIwGa3dhcmdzlH2UdS4=	1797844293996
6934b742-7faa-42c6-8e15-4bed184c8ef0	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwwYmZjZTgyN2UxNGaUhZSMBmt3YXJnc5R9lHUu	1797844294099
5020941f-efe6-4f0c-a4c6-49c95d9f122a	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4wYmZjZTgyN2UxNGY6MJSFlIwGa3dhcmdzlH2UdS4=	1797844294100
a251881e-1908-452e-8cde-e294ba91294b	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg0ODVhMjM0NTFhOGEyNzA1MTA4YWFiYmSUhZSMBmt3YXJnc5R9lHUu	1797844294178
be80da5e-f477-4397-9458-e4f7373ff2b4	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw4MzFiNTFhMTUyNDaUhZSMBmt3YXJnc5R9lHUu	1797844294234
3a1ac428-d427-46e4-a85f-372d927ff0f6	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44MzFiNTFhMTUyNDY6MJSFlIwGa3dhcmdzlH2UdS4=	1797844294235
a9d35cd3-7482-48fc-95e4-58a663b361fd	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41YjFiMmE1Nzg0OTQ6MJSFlIwGa3dhcmdzlH2UdS4=	1797844294319
d85f5a78-f919-4e6d-b96e-432973a6afcb	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg3OTE3YTBhN2U3OWE2MzdkYzZlNjE0NjmUhZSMBmt3YXJnc5R9lHUu	1797844294355
90ea4780-973a-40a5-8323-dfdb2865d802	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxlY2IyYTU2ZWFlYjmUhZSMBmt3YXJnc5R9lHUu	1797844294542
cf0cef2e-bc02-4154-8111-06cfba924cab	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lY2IyYTU2ZWFlYjk6MJSFlIwGa3dhcmdzlH2UdS4=	1797844294543
141de21d-ae7a-410e-a72f-b6de8d94df00	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lY2IyYTU2ZWFlYjk6M5SFlIwGa3dhcmdzlH2UdS4=	1797844304612
aacd70af-141f-43f8-91a2-cadd2d929b8b	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lY2IyYTU2ZWFlYjk6NJSFlIwGa3dhcmdzlH2UdS4=	1797844314649
4cd6397f-f0bc-4e5a-9b81-170a1141fd6f	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxiM2UwOGYwZTRkZTeUhZSMBmt3YXJnc5R9lHUu	1797844314698
cb1b1fd3-0f88-41b4-8abb-8d7913f5ec3b	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iM2UwOGYwZTRkZTc6MJSFlIwGa3dhcmdzlH2UdS4=	1797844314700
bc4bf5ec-f868-4ecf-a40f-8a6bdae6a31b	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw0Mzk5YjdhN2EwZmOUhZSMBmt3YXJnc5R9lHUu	1797844314774
5e0483d1-3526-4197-b9d5-378380531481	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40Mzk5YjdhN2EwZmM6MJSFlIwGa3dhcmdzlH2UdS4=	1797844314775
c94fd0b1-fbd6-47f0-b1ca-049474435daf	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwzYWYyNGUyYWI1NziUhZSMBmt3YXJnc5R9lHUu	1797844314884
69faf0ee-93c5-40e6-8a39-5e2ffd51ae4b	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zYWYyNGUyYWI1Nzg6MJSFlIwGa3dhcmdzlH2UdS4=	1797844314885
f7e9eea6-82b1-417c-b464-fa4818105fbd	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44ODZkNzc0M2NhOWY6MJSFlIwGa3dhcmdzlH2UdS4=	1797844315024
c9081b80-dead-4f61-a0a2-375364b374d0	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44ODZkNzc0M2NhOWY6MZSFlIwGa3dhcmdzlH2UdS4=	1797844315069
274566cd-6e07-48e1-af30-31b45d5d8a7b	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw4ODZkNzc0M2NhOWaUhZSMBmt3YXJnc5R9lHUu	1797844315070
ba4ad5b9-06f7-4149-907a-c0c447f23520	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw2MmY0ZDViMDZlYWOUhZSMBmt3YXJnc5R9lHUu	1797844315121
67800725-26ac-48d2-a85b-554d6b7744a3	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42MmY0ZDViMDZlYWM6MJSFlIwGa3dhcmdzlH2UdS4=	1797844315122
1fff9c8b-adfe-4c99-83b9-6d48af226f89	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwzYWNmMmE4ZTcxMjKUhZSMBmt3YXJnc5R9lHUu	1797844315182
bf5b5249-44ce-41f7-b2cb-78e0902cb3c0	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zYWNmMmE4ZTcxMjI6MJSFlIwGa3dhcmdzlH2UdS4=	1797844315183
33877eaf-f513-4248-a5a6-63fda80027d7	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw2ZmU4MmU1YTk2MmKUhZSMBmt3YXJnc5R9lHUu	1797844315243
0fd6fbd3-9b71-4c70-b863-090c0164acae	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42ZmU4MmU1YTk2MmI6MJSFlIwGa3dhcmdzlH2UdS4=	1797844315244
cb28ff0d-e4c1-4095-a7df-ebcf5470c3cb	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxkZDYyOTJlZmNmOTSUhZSMBmt3YXJnc5R9lHUu	1797844315325
38eaca9a-30c7-4613-92cd-2d5b1b327721	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5kZDYyOTJlZmNmOTQ6MJSFlIwGa3dhcmdzlH2UdS4=	1797844315326
a9eebf83-fa63-4c15-9feb-7c4be8d0bd0c	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxmYmFhMTM0OTMxNWWUhZSMBmt3YXJnc5R9lHUu	1797844315405
2df3bbea-37ff-442d-a69a-0417e6a8c9e6	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5mYmFhMTM0OTMxNWU6MJSFlIwGa3dhcmdzlH2UdS4=	1797844315405
bfc5e3db-9f21-4135-a00b-9e456bcec9a1	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBgxZGYwMzZkZWQyN2VlMGY0MGQyMmM2YjGUhZSMBmt3YXJnc5R9lHUu	1797844315542
11b804b3-a874-497e-8584-a69ab1caa5e5	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwzMzk1NDcxNmRhM2OUhZSMBmt3YXJnc5R9lHUu	1797844315611
bf65b30f-0984-49e3-8f78-767568798250	gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg5NDVjNjAzZTFjNmY2MGVmOTM1YTI5M2OUhZSMBmt3YXJnc5R9lHUu	1797844316399
1e46d01a-44df-4188-ba4e-911b2207a5d8	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxkM2FmNTk3MDRjNTeUhZSMBmt3YXJnc5R9lHUu	1797844315631
b98c443b-a54b-407c-ae48-2eb1bb420616	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5kM2FmNTk3MDRjNTc6MJSFlIwGa3dhcmdzlH2UdS4=	1797844315633
ed34518d-e025-4933-9e22-f945c30d28b9	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jNjU3ZGQ3NTRlNjA6MJSFlIwGa3dhcmdzlH2UdS4=	1797844316312
202bd673-af30-4dfd-b395-c4e7c45a3d7c	gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw5ZTJmZmMxMzE5Y2aUhZSMBmt3YXJnc5R9lHUu	1797844316402
c7ade465-667a-494c-8946-28a548d5863c	gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA45ZTJmZmMxMzE5Y2Y6MJSFlIwGa3dhcmdzlH2UdS4=	1797844316403
\.


--
-- Data for Name: workflow_output; Type: TABLE DATA; Schema: dbos; Owner: -
--

COPY dbos.workflow_output (workflow_uuid, output, error, retention_timestamp) FROM stdin;
52440220-caf3-4d0a-a581-c4d51fa926b9	gAROLg==	\N	1797844290940
3c523d75-b257-4c27-9838-c8df8230fbed	gAROLg==	\N	1797844291001
0ead4905-26c7-4a60-90be-c42dd66d6e18	gAROLg==	\N	1797844291063
88d3db0e-3e02-487e-bc29-4881b60e3f75	gAROLg==	\N	1797844291126
99386f24-3779-4bf6-8d3e-c4462a40ef0b	gAROLg==	\N	1797844291127
c14bbb0b-964f-4d1f-a057-e17869febc9b	gAROLg==	\N	1797844293108
a78137a8-bdc4-42c8-b9fa-304b6307e376	gAROLg==	\N	1797844293166
a2a79fd4-24ac-46bf-80d2-fa66e4664922	gAROLg==	\N	1797844293232
b2a6952e-ac14-4bbc-819d-5d591ee37ae0	gAROLg==	\N	1797844293299
e446334d-1d19-46a7-b93b-7759e28ed38e	gAROLg==	\N	1797844293360
67a8bf80-4bfd-4362-b820-c8ee72b83ff2	gAROLg==	\N	1797844293426
b4bb9e31-f992-4d4f-bdf1-a36fd3769377	gAROLg==	\N	1797844293487
e4db4182-fefa-452d-a2c3-97bf3968a9b1	gAROLg==	\N	1797844293503
f1601da5-017b-47c3-b05a-53bbee439883	gAROLg==	\N	1797844293573
8c79c89f-9f46-405a-a92c-ad450d685b48	gAROLg==	\N	1797844293639
219ef642-05a2-47c9-9247-0b9126114499	gAROLg==	\N	1797844293670
0f5b3789-5c52-4e1d-a67b-52c5fccf5db7	gAROLg==	\N	1797844293753
589ee914-e484-451e-a9c7-9e55f126b13a	gAROLg==	\N	1797844293775
a49cb8c7-c25a-4a8e-84b4-f5f1cc779c56	gAROLg==	\N	1797844293792
f92d82b7-c01b-43f8-b3e7-1aa057adb844	gAROLg==	\N	1797844293841
e2e4d81e-30a1-415f-b5fc-fc8483fbf5ce	gAROLg==	\N	1797844293943
6b436646-6be7-4b9d-9080-f855bdecea52	gAROLg==	\N	1797844293972
3049f8ed-da76-41dd-a5d2-4c83ffea3c64	gAROLg==	\N	1797844294062
1a455589-bb49-4878-a2ff-87dfae38309f	gAROLg==	\N	1797844294073
6934b742-7faa-42c6-8e15-4bed184c8ef0	gAROLg==	\N	1797844294159
5020941f-efe6-4f0c-a4c6-49c95d9f122a	gAROLg==	\N	1797844294173
a251881e-1908-452e-8cde-e294ba91294b	gAROLg==	\N	1797844294217
be80da5e-f477-4397-9458-e4f7373ff2b4	gAROLg==	\N	1797844294275
3a1ac428-d427-46e4-a85f-372d927ff0f6	gAROLg==	\N	1797844294287
a9d35cd3-7482-48fc-95e4-58a663b361fd	gAROLg==	\N	1797844294341
d85f5a78-f919-4e6d-b96e-432973a6afcb	gAROLg==	\N	1797844294383
cf0cef2e-bc02-4154-8111-06cfba924cab	gAROLg==	\N	1797844295612
141de21d-ae7a-410e-a72f-b6de8d94df00	gAROLg==	\N	1797844304661
aacd70af-141f-43f8-91a2-cadd2d929b8b	gAROLg==	\N	1797844314694
cb1b1fd3-0f88-41b4-8abb-8d7913f5ec3b	gAROLg==	\N	1797844314760
f7e9eea6-82b1-417c-b464-fa4818105fbd	gAROLg==	\N	1797844315053
38eaca9a-30c7-4613-92cd-2d5b1b327721	gAROLg==	\N	1797844315400
2df3bbea-37ff-442d-a69a-0417e6a8c9e6	gAROLg==	\N	1797844315473
b98c443b-a54b-407c-ae48-2eb1bb420616	gAROLg==	\N	1797844315680
5e0483d1-3526-4197-b9d5-378380531481	gAROLg==	\N	1797844315857
69faf0ee-93c5-40e6-8a39-5e2ffd51ae4b	gAROLg==	\N	1797844315973
c9081b80-dead-4f61-a0a2-375364b374d0	gAROLg==	\N	1797844316106
67800725-26ac-48d2-a85b-554d6b7744a3	gAROLg==	\N	1797844316158
bf5b5249-44ce-41f7-b2cb-78e0902cb3c0	gAROLg==	\N	1797844316219
0fd6fbd3-9b71-4c70-b863-090c0164acae	gAROLg==	\N	1797844316289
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
52440220-caf3-4d0a-a581-c4d51fa926b9	SUCCESS	announce	\N	\N	\N	\N	\N	\N	4ef5f0f8f6c2	1797844290888	1797844290940	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844290897	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844290940	null	\N	\N	f	ispring-bot	b9d1ff5f-03ba-49bc-ae94-66fb1ac1626d	\N	\N	\N	\N	\N
3c523d75-b257-4c27-9838-c8df8230fbed	SUCCESS	announce	\N	\N	\N	\N	\N	\N	4ef5f0f8f6c2	1797844290969	1797844291001	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844290974	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844291001	null	\N	\N	f	ispring-bot	4fe5c6fb-df66-4238-9be5-9c8867420633	\N	\N	\N	\N	\N
0ead4905-26c7-4a60-90be-c42dd66d6e18	SUCCESS	announce	\N	\N	\N	\N	\N	\N	4ef5f0f8f6c2	1797844291025	1797844291063	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844291032	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844291063	null	\N	\N	f	ispring-bot	8f12fe68-217c-4bd7-bb0f-0d1cb19f8d5a	\N	\N	\N	\N	\N
88d3db0e-3e02-487e-bc29-4881b60e3f75	SUCCESS	announce	\N	\N	\N	\N	\N	\N	4ef5f0f8f6c2	1797844291087	1797844291126	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844291087	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844291126	null	\N	\N	f	ispring-bot	d9845e55-a9d1-44bc-bcf6-9586adda4c07	\N	\N	\N	\N	\N
99386f24-3779-4bf6-8d3e-c4462a40ef0b	SUCCESS	announce	\N	\N	\N	\N	\N	\N	4ef5f0f8f6c2	1797844291077	1797844291127	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844291087	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844291127	null	\N	\N	f	ispring-bot	75bd5d76-53a6-49af-8748-94e3e48493e4	\N	\N	\N	\N	\N
c14bbb0b-964f-4d1f-a057-e17869febc9b	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293054	1797844293108	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293063	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293108	null	\N	\N	f	ispring-bot	c2c7fbd4-3d9e-4a41-8e31-f2487b149753	\N	\N	\N	\N	\N
a78137a8-bdc4-42c8-b9fa-304b6307e376	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293138	1797844293166	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293144	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293166	null	\N	\N	f	ispring-bot	b3197578-0c7c-4c70-bb3e-76e5d97ae711	\N	\N	\N	\N	\N
a2a79fd4-24ac-46bf-80d2-fa66e4664922	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293204	1797844293232	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293210	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293232	null	\N	\N	f	ispring-bot	c845b61e-3b87-45a3-822f-6b85ac4fe10f	\N	\N	\N	\N	\N
b2a6952e-ac14-4bbc-819d-5d591ee37ae0	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293270	1797844293299	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293277	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293299	null	\N	\N	f	ispring-bot	96dbd798-3b64-4437-92f0-a84d1e31d55e	\N	\N	\N	\N	\N
e446334d-1d19-46a7-b93b-7759e28ed38e	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293335	1797844293360	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293340	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293360	null	\N	\N	f	ispring-bot	22935e6c-b11f-4817-9ac1-c6daafbc7761	\N	\N	\N	\N	\N
67a8bf80-4bfd-4362-b820-c8ee72b83ff2	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293383	1797844293426	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293391	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293426	null	\N	\N	f	ispring-bot	9aa5bdf7-8623-4f01-8ec1-0ebfcd43787a	\N	\N	\N	\N	\N
b4bb9e31-f992-4d4f-bdf1-a36fd3769377	SUCCESS	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293431	1797844293487	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293438	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293487	null	\N	\N	f	ispring-bot	470ac3fb-033d-4646-ad1c-7b9aa3cd1821	\N	\N	\N	\N	\N
e4db4182-fefa-452d-a2c3-97bf3968a9b1	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293432	1797844293503	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293438	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293503	null	\N	\N	f	ispring-bot	9fdc2106-8954-434c-8e0d-a5fe83334155	\N	\N	\N	\N	\N
f1601da5-017b-47c3-b05a-53bbee439883	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293537	1797844293573	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293544	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293573	null	\N	\N	f	ispring-bot	9514da23-b15b-4520-9b56-658de78fb7ad	\N	\N	\N	\N	\N
8c79c89f-9f46-405a-a92c-ad450d685b48	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293578	1797844293639	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293587	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293639	null	\N	\N	f	ispring-bot	85dbd708-5199-40a7-9ba1-33a21a8c7e27	\N	\N	\N	\N	\N
219ef642-05a2-47c9-9247-0b9126114499	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293629	1797844293670	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293643	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293670	null	\N	\N	f	ispring-bot	a15d2ba7-192b-4c78-89c0-7ce1eab6eaa2	\N	\N	\N	\N	\N
0f5b3789-5c52-4e1d-a67b-52c5fccf5db7	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293697	1797844293753	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293706	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293753	null	\N	\N	f	ispring-bot	c8efacc3-220c-4158-b851-83e595db1a92	\N	\N	\N	\N	\N
589ee914-e484-451e-a9c7-9e55f126b13a	SUCCESS	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293730	1797844293775	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293742	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293775	null	\N	\N	f	ispring-bot	1420321a-0166-4ec5-af15-bf2b5fe492d7	\N	\N	\N	\N	\N
a49cb8c7-c25a-4a8e-84b4-f5f1cc779c56	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293732	1797844293792	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293742	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293792	null	\N	\N	f	ispring-bot	132ee027-0592-4eee-8fe6-4a6281130b71	\N	\N	\N	\N	\N
f92d82b7-c01b-43f8-b3e7-1aa057adb844	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293818	1797844293841	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293823	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293841	null	\N	\N	f	ispring-bot	bd5fdca2-0439-4ea8-8a8a-7af682d88d42	\N	\N	\N	\N	\N
e2e4d81e-30a1-415f-b5fc-fc8483fbf5ce	SUCCESS	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293857	1797844293943	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293864	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293943	null	\N	\N	f	ispring-bot	bb586274-fbd0-4618-9b46-6293ff399385	\N	\N	\N	\N	\N
6b436646-6be7-4b9d-9080-f855bdecea52	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293857	1797844293972	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844293864	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844293972	null	\N	\N	f	ispring-bot	7a443321-98dc-4d64-b7b8-310933d19351	\N	\N	\N	\N	\N
3049f8ed-da76-41dd-a5d2-4c83ffea3c64	SUCCESS	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293994	1797844294062	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294004	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294062	null	\N	\N	f	ispring-bot	1f16a623-12e9-4ec7-8c39-37e009827481	\N	\N	\N	\N	\N
1a455589-bb49-4878-a2ff-87dfae38309f	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844293996	1797844294073	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294004	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294073	null	\N	\N	f	ispring-bot	b61d49f7-f5cd-400a-a8d8-2106221228ba	\N	\N	\N	\N	\N
6934b742-7faa-42c6-8e15-4bed184c8ef0	SUCCESS	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294099	1797844294159	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294105	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294159	null	\N	\N	f	ispring-bot	ad5527ae-032a-42f6-b9f6-b1fe383e405b	\N	\N	\N	\N	\N
5020941f-efe6-4f0c-a4c6-49c95d9f122a	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294100	1797844294173	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294105	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294173	null	\N	\N	f	ispring-bot	febc5561-d735-4d72-9586-40500ccdcb04	\N	\N	\N	\N	\N
a251881e-1908-452e-8cde-e294ba91294b	SUCCESS	preview	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294178	1797844294217	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294184	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294217	null	\N	\N	f	ispring-bot	732b95ac-cfdc-465b-a6dc-08766889e8df	\N	\N	\N	\N	\N
be80da5e-f477-4397-9458-e4f7373ff2b4	SUCCESS	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294234	1797844294275	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294239	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294275	null	\N	\N	f	ispring-bot	aa2c132f-f8d5-4758-bea1-641f9ff464de	\N	\N	\N	\N	\N
3a1ac428-d427-46e4-a85f-372d927ff0f6	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294235	1797844294287	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294239	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294287	null	\N	\N	f	ispring-bot	678df0d0-0fe5-4142-8cc8-35da16bdff89	\N	\N	\N	\N	\N
a9d35cd3-7482-48fc-95e4-58a663b361fd	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294318	1797844294341	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294323	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294341	null	\N	\N	f	ispring-bot	277443b3-8e46-497d-999b-65a906ccbea9	\N	\N	\N	\N	\N
d85f5a78-f919-4e6d-b96e-432973a6afcb	SUCCESS	preview	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294354	1797844294383	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294359	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844294383	null	\N	\N	f	ispring-bot	700a0007-2537-4062-8ab3-2bcd08796126	\N	\N	\N	\N	\N
90ea4780-973a-40a5-8323-dfdb2865d802	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294541	1797844294549	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294549	\N	0	\N	\N	afe1084e-6fbf-45a9-bd39-9163cc8e84a8	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	e4ce3fa1-3fe2-4f94-aa16-f7e194e056ed	\N	\N	\N	\N	\N
cf0cef2e-bc02-4154-8111-06cfba924cab	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844294542	1797844295612	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844294549	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844295612	null	\N	\N	f	ispring-bot	fda544f3-410f-4ea9-a965-128bb809a182	\N	\N	\N	\N	\N
141de21d-ae7a-410e-a72f-b6de8d94df00	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844304611	1797844304661	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844304625	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844304661	null	\N	\N	f	ispring-bot	08ab33ff-7692-4fbc-82f4-2b021230bac8	\N	\N	\N	\N	\N
aacd70af-141f-43f8-91a2-cadd2d929b8b	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844314649	1797844314694	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844314658	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844314694	null	\N	\N	f	ispring-bot	3f18df18-e335-4cb2-b4d5-6830719c560b	\N	\N	\N	\N	\N
bc4bf5ec-f868-4ecf-a40f-8a6bdae6a31b	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844314774	1797844314779	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844314779	\N	0	\N	\N	0c1c7347-0462-41d6-8e7b-632978ae6d71	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	66d15abb-f9c4-4176-97c0-d530c0a7d018	\N	\N	\N	\N	\N
c94fd0b1-fbd6-47f0-b1ca-049474435daf	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844314883	1797844314890	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844314890	\N	0	\N	\N	5ec58e16-584a-4cee-b9a5-f2e2b15be5fb	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	f7d49fc0-f74f-4131-8746-c56213891941	\N	\N	\N	\N	\N
f7e9eea6-82b1-417c-b464-fa4818105fbd	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315023	1797844315053	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315029	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844315053	null	\N	\N	f	ispring-bot	4272e38e-e33c-4ce2-805a-e7f5193a0c97	\N	\N	\N	\N	\N
ba4ad5b9-06f7-4149-907a-c0c447f23520	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315121	1797844315128	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315128	\N	0	\N	\N	fee1cf79-d5b9-4034-9053-3f885819788c	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	62414b0f-e8e2-4575-ad43-72b1f1f83c79	\N	\N	\N	\N	\N
33877eaf-f513-4248-a5a6-63fda80027d7	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315242	1797844315249	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315249	\N	0	\N	\N	25715e5f-a866-4716-bb81-9be14b24a3d5	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	7fdd6b38-d2c5-40f7-b055-5eac09f39093	\N	\N	\N	\N	\N
cb28ff0d-e4c1-4095-a7df-ebcf5470c3cb	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315325	1797844315332	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315332	\N	0	\N	\N	0990f2c1-d96f-4086-9337-5f728e134820	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	8730b102-4179-4b0a-bc73-9b95e9b92848	\N	\N	\N	\N	\N
38eaca9a-30c7-4613-92cd-2d5b1b327721	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315325	1797844315400	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315332	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844315400	null	\N	\N	f	ispring-bot	978d9cec-bc29-41c8-8dda-2fe24a765007	\N	\N	\N	\N	\N
a9eebf83-fa63-4c15-9feb-7c4be8d0bd0c	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315404	1797844315411	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315411	\N	0	\N	\N	38973f36-e6d5-4aa1-901f-884d33c492ba	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	064a8bd5-7bae-4617-9f61-6382b28fec10	\N	\N	\N	\N	\N
2df3bbea-37ff-442d-a69a-0417e6a8c9e6	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315405	1797844315473	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315411	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844315473	null	\N	\N	f	ispring-bot	f1c4ae13-ffd7-4616-87c0-bf6c6ef7847e	\N	\N	\N	\N	\N
1e46d01a-44df-4188-ba4e-911b2207a5d8	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315629	1797844315649	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315649	\N	0	\N	\N	345425aa-8b70-4463-be55-47efe8ac75d8	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	99342b27-8930-491f-83a5-ec08866881c9	\N	\N	\N	\N	\N
b98c443b-a54b-407c-ae48-2eb1bb420616	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315632	1797844315680	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315649	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844315680	null	\N	\N	f	ispring-bot	f29f873d-05bb-477c-ad58-d343351eab6b	\N	\N	\N	\N	\N
5e0483d1-3526-4197-b9d5-378380531481	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844314774	1797844315857	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844314779	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844315857	null	\N	\N	f	ispring-bot	9ded6dc8-6952-47d8-bebe-fb289d04ea23	\N	\N	\N	\N	\N
69faf0ee-93c5-40e6-8a39-5e2ffd51ae4b	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844314884	1797844315973	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844314890	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844315973	null	\N	\N	f	ispring-bot	d0d532de-c94c-4be2-9220-e94c38ead3f4	\N	\N	\N	\N	\N
67800725-26ac-48d2-a85b-554d6b7744a3	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315122	1797844316158	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315128	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844316158	null	\N	\N	f	ispring-bot	578c549e-cd56-41fb-b8cd-c12665bf9b93	\N	\N	\N	\N	\N
0fd6fbd3-9b71-4c70-b863-090c0164acae	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315243	1797844316289	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315249	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844316289	null	\N	\N	f	ispring-bot	5e8b554e-4473-45a5-bcbc-d94b16479f88	\N	\N	\N	\N	\N
ed34518d-e025-4933-9e22-f945c30d28b9	PENDING	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844316311	1797844316318	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844316318	\N	0	\N	\N	f7058200-0ac7-4479-a668-0851bd2d3ce9	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	7a841814-c8cb-4e08-927e-9290b86d87e0	\N	\N	\N	\N	\N
202bd673-af30-4dfd-b395-c4e7c45a3d7c	ENQUEUED	provision	\N	\N	\N	\N	\N	\N	\N	1797844316402	1797844316402	1	\N	\N	\N	0	jobs	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	5b0b7349-ebf3-4eac-9ed8-24e77c656607	\N	\N	\N	\N	\N
c7ade465-667a-494c-8946-28a548d5863c	ENQUEUED	announce	\N	\N	\N	\N	\N	\N	\N	1797844316402	1797844316402	1	\N	\N	\N	0	jobs	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	02dc96de-8ef7-4438-a77a-1d0e74e003f6	\N	\N	\N	\N	\N
4cd6397f-f0bc-4e5a-9b81-170a1141fd6f	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844314697	1797844314709	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844314709	\N	0	\N	\N	91d98a91-a3d0-403d-aa53-5a1596d8cde5	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	a7bda1b7-f5f5-453f-99de-f21aed578330	\N	\N	\N	\N	\N
cb1b1fd3-0f88-41b4-8abb-8d7913f5ec3b	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844314699	1797844314760	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844314709	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844314760	null	\N	\N	f	ispring-bot	287dc4b5-b1e4-4259-bbf9-28ef670ba15a	\N	\N	\N	\N	\N
274566cd-6e07-48e1-af30-31b45d5d8a7b	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315070	1797844315074	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315074	\N	0	\N	\N	68fe5926-984d-4271-8f83-9c47055e926d	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	30194e3c-c26c-4579-9a16-c168fc852b31	\N	\N	\N	\N	\N
1fff9c8b-adfe-4c99-83b9-6d48af226f89	PENDING	provision	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315182	1797844315188	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315188	\N	0	\N	\N	90b8bdc8-5fd2-40f5-ac3f-a8f38353b9f6	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	5f570be7-ed01-4658-932a-86b9aa605072	\N	\N	\N	\N	\N
bfc5e3db-9f21-4135-a00b-9e456bcec9a1	PENDING	preview	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315541	1797844315548	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315548	\N	0	\N	\N	0a257bca-0ff6-4774-a4b1-a14eab43ecfd	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	cc750f55-2b2a-4682-ad9c-54a201465ae7	\N	\N	\N	\N	\N
11b804b3-a874-497e-8584-a69ab1caa5e5	PENDING	alert	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315610	1797844315624	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315624	\N	0	\N	\N	ac53a4df-97aa-47c3-81e6-ba3f95ecbefa	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	5943168e-0c01-42e7-a16d-08a92b106b4d	\N	\N	\N	\N	\N
c9081b80-dead-4f61-a0a2-375364b374d0	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315069	1797844316106	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315074	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844316106	null	\N	\N	f	ispring-bot	d51f9eed-3f22-40c5-bd96-0e811653c51d	\N	\N	\N	\N	\N
bf5b5249-44ce-41f7-b2cb-78e0902cb3c0	SUCCESS	announce	\N	\N	\N	\N	\N	\N	280cdc074898	1797844315182	1797844316219	1	\N	\N	\N	1	jobs	\N	\N	\N	1797844315188	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	1797844316219	null	\N	\N	f	ispring-bot	0200b7ce-3cce-4c63-b355-8dc8449f244e	\N	\N	\N	\N	\N
bf65b30f-0984-49e3-8f78-767568798250	ENQUEUED	preview	\N	\N	\N	\N	\N	\N	\N	1797844316398	1797844316398	1	\N	\N	\N	0	jobs	\N	\N	\N	\N	\N	0	\N	\N	\N	\N	py_pickle	\N	f	f	\N	null	\N	\N	f	ispring-bot	0687a2e5-582e-4633-a6ba-c07fc174243d	\N	\N	\N	\N	\N
\.


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0001
\.


--
-- Data for Name: audit; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.audit (id, at, request_id, actor, actor_name, action, state, login, access, why) FROM stdin;
1	1797153090.8735712	3445e6db124b	U0LEAD	Lena Lead	submitted	awaiting_approval	expired@example.com	Publisher in Acme / Sales; manages Acme / Sales	
2	1797585090.9547918	3445e6db124b		ispring-bot	escalated	awaiting_approval	expired@example.com	Publisher in Acme / Sales; manages Acme / Sales	nobody decided within 48 hours
3	1797585091.01931	15360ac8d926	U0LEAD	Lena Lead	submitted	awaiting_approval	reminded@example.com	Publisher in Acme / Sales; manages Acme / Sales	
4	1797844291.0703096	15360ac8d926		ispring-bot	escalated	awaiting_approval	reminded@example.com	Publisher in Acme / Sales; manages Acme / Sales	nobody decided within 48 hours
5	1797844291.078966	3445e6db124b		ispring-bot	expired	expired	expired@example.com	Publisher in Acme / Sales; manages Acme / Sales	nobody decided within 7 days
6	1797844293.0397677	267e029a6d4f	U0LEAD	Lena Lead	submitted	awaiting_approval	waiting@example.com	Publisher in Acme / Sales; manages Acme / Sales	Writes the sales courses
7	1797844293.1339507	bc39e3430821	U0LEAD	Lena Lead	submitted	awaiting_approval	to-deny@example.com	Publisher in Acme / Sales; manages Acme / Sales	Writes the sales courses
8	1797844293.2007058	5933272de78c	U0LEAD	Lena Lead	submitted	awaiting_approval	to-cancel@example.com	Publisher in Acme / Sales; manages Acme / Sales	Writes the sales courses
9	1797844293.2651198	d79bbc269603	U0LEAD	Lena Lead	submitted	awaiting_approval	typed@example.com	Publisher in Acme / Sales; manages Acme / Sales; joins Safety	
10	1797844293.3312995	4cf6dc844662	U0LEAD	Lena Lead	submitted	awaiting_approval	halfway@example.com	Account Administrator in Acme / Sales	
11	1797844293.3740008	4cf6dc844662	U0ADMIN	Adam Admin	approved	awaiting_approval	halfway@example.com	Account Administrator in Acme / Sales	Account Administrator needs 2 approvals. This is number 1.
12	1797844293.4210851	427ac80e3911	U0LEAD	Lena Lead	submitted	queued	created@example.com	Learner in Acme / Sales	
13	1797844293.4590054	427ac80e3911		ispring-bot	creating	creating	created@example.com	Learner in Acme / Sales	
14	1797844293.475292	427ac80e3911		ispring-bot	created	created	created@example.com	Learner in Acme / Sales	iSpring gave a user id
15	1797844293.5336459	eebc7825bd7a	U0LEAD	Lena Lead	submitted	awaiting_approval	cancelled@example.com	Publisher in Acme / Sales; manages Acme / Sales	
16	1797844293.5703962	eebc7825bd7a	U0LEAD	Lena Lead	cancelled	cancelled	cancelled@example.com	Publisher in Acme / Sales; manages Acme / Sales	the requester's wish
17	1797844293.6208518	9d065419f561	U0LEAD	Lena Lead	submitted	awaiting_approval	denied@example.com	Publisher in Acme / Sales; manages Acme / Sales	
18	1797844293.6929352	9d065419f561	U0ADMIN	Adam Admin	denied	denied	denied@example.com	Publisher in Acme / Sales; manages Acme / Sales	Not this quarter
19	1797844293.7248552	acd45fa42a1f	U0LEAD	Lena Lead	submitted	queued	rejected@example.com	Learner in Acme / Sales	
20	1797844293.7606268	acd45fa42a1f		ispring-bot	creating	creating	rejected@example.com	Learner in Acme / Sales	
21	1797844293.7702222	acd45fa42a1f		ispring-bot	failed	failed	rejected@example.com	Learner in Acme / Sales	bad_input
22	1797844293.8143485	073204aa113d	U0LEAD	Lena Lead	submitted	awaiting_approval	seatless@example.com	Publisher in Acme / Sales; manages Acme / Sales	
23	1797844293.8525317	073204aa113d	U0ADMIN	Adam Admin	approved	queued	seatless@example.com	Publisher in Acme / Sales; manages Acme / Sales	Publisher needs 1 approval. This is number 1.
24	1797844293.9047394	073204aa113d		ispring-bot	creating	creating	seatless@example.com	Publisher in Acme / Sales; manages Acme / Sales	
25	1797844293.9304962	073204aa113d		ispring-bot	failed	failed	seatless@example.com	Publisher in Acme / Sales; manages Acme / Sales	no_seats
26	1797844293.987246	656073a9e4fb	U0LEAD	Lena Lead	submitted	queued	doubt-made@example.com	Learner in Acme / Sales	
27	1797844294.0247743	656073a9e4fb		ispring-bot	creating	creating	doubt-made@example.com	Learner in Acme / Sales	
28	1797844294.0344698	656073a9e4fb		ispring-bot	unconfirmed	unconfirmed	doubt-made@example.com	Learner in Acme / Sales	the connection broke (RemoteProtocolError)
29	1797844294.0941982	0bfce827e14f	U0LEAD	Lena Lead	submitted	queued	doubt-lost@example.com	Learner in Acme / Sales	
30	1797844294.1242793	0bfce827e14f		ispring-bot	creating	creating	doubt-lost@example.com	Learner in Acme / Sales	
31	1797844294.1340482	0bfce827e14f		ispring-bot	unconfirmed	unconfirmed	doubt-lost@example.com	Learner in Acme / Sales	the connection broke (RemoteProtocolError)
32	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	queued	row-created@example.com	Learner in Acme / Sales	
33	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	already_there	row-there@example.com	Learner in Acme / Sales	
34	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	wrong	row-wrong@example.com	Learner in Nowhere	
35	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-1@example.com	Publisher in Acme / Sales; manages Acme / Sales	
36	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-2@example.com	Publisher in Acme / Sales; manages Acme / Sales	
37	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-3@example.com	Publisher in Acme / Sales; manages Acme / Sales	
38	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-4@example.com	Publisher in Acme / Sales; manages Acme / Sales	
39	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-5@example.com	Publisher in Acme / Sales; manages Acme / Sales	
40	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-6@example.com	Publisher in Acme / Sales; manages Acme / Sales	
41	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-7@example.com	Publisher in Acme / Sales; manages Acme / Sales	
42	1797844294.2277188	831b51a15246	U0LEAD	Lena Lead	submitted	awaiting_approval	row-8@example.com	Publisher in Acme / Sales; manages Acme / Sales	
43	1797844294.2533565	831b51a15246		ispring-bot	creating	creating	row-created@example.com	Learner in Acme / Sales	
44	1797844294.2683046	831b51a15246		ispring-bot	created	created	row-created@example.com	Learner in Acme / Sales	iSpring gave a user id
45	1797844294.3154156	5b1b2a578494	U0LEAD	Lena Lead	submitted	awaiting_approval	denying@example.com	Publisher in Acme / Sales; manages Acme / Sales	
46	1797844294.5375118	ecb2a56eaeb9	U0LEAD	Lena Lead	submitted	queued	requeued@example.com	Learner in Acme / Sales	
47	1797844294.5663168	ecb2a56eaeb9		ispring-bot	creating	creating	requeued@example.com	Learner in Acme / Sales	
48	1797844294.5735545	ecb2a56eaeb9		ispring-bot	unconfirmed	unconfirmed	requeued@example.com	Learner in Acme / Sales	the connection broke (RemoteProtocolError)
49	1797844304.6042411	ecb2a56eaeb9		ispring-bot	queued	queued	requeued@example.com	Learner in Acme / Sales	a look-up found no account
51	1797844314.7318563	b3e08f0e4de7		ispring-bot	creating	creating	throttled@example.com	Learner in Acme / Sales	
53	1797844314.7698145	4399b7a7a0fc	U0LEAD	Lena Lead	submitted	queued	unclear-made@example.com	Learner in Acme / Sales	
56	1797844314.8790333	3af24e2ab578	U0LEAD	Lena Lead	submitted	queued	unclear-lost@example.com	Learner in Acme / Sales	
59	1797844315.0195043	886d7743ca9f	U0LEAD	Lena Lead	submitted	awaiting_approval	approved@example.com	Publisher in Acme / Sales; manages Acme / Sales	
61	1797844315.1178505	62f4d5b06eac	U0LEAD	Lena Lead	submitted	queued	unsent@example.com	Learner in Acme / Sales	
64	1797844315.2046332	3acf2a8e7122		ispring-bot	creating	creating	unheard@example.com	Learner in Acme / Sales	
65	1797844315.238814	6fe82e5a962b	U0LEAD	Lena Lead	submitted	queued	unread@example.com	Learner in Acme / Sales	
67	1797844315.319054	dd6292efcf94	U0LEAD	Lena Lead	submitted	queued	fault-made@example.com	Learner in Acme / Sales	
70	1797844315.3995113	fbaa1349315e	U0LEAD	Lena Lead	submitted	queued	fault-lost@example.com	Learner in Acme / Sales	
73	1797844315.616682	d3af59704c57	U0LEAD	Lena Lead	submitted	queued	held@example.com	Learner in Acme / Sales	
74	1797844316.3072543	c657dd754e60	U0LEAD	Lena Lead	submitted	awaiting_approval	unposted@example.com	Publisher in Acme / Sales; manages Acme / Sales	
75	1797844316.3985777	9e2ffc1319cf	U0LEAD	Lena Lead	submitted	queued	enqueued@example.com	Learner in Acme / Sales	
50	1797844314.6911612	b3e08f0e4de7	U0LEAD	Lena Lead	submitted	queued	throttled@example.com	Learner in Acme / Sales	
52	1797844314.7377863	b3e08f0e4de7		ispring-bot	queued	queued	throttled@example.com	Learner in Acme / Sales	iSpring did not take the call
54	1797844314.796234	4399b7a7a0fc		ispring-bot	creating	creating	unclear-made@example.com	Learner in Acme / Sales	
55	1797844314.8197217	4399b7a7a0fc		ispring-bot	unconfirmed	unconfirmed	unclear-made@example.com	Learner in Acme / Sales	the connection broke (RemoteProtocolError)
57	1797844314.9089437	3af24e2ab578		ispring-bot	creating	creating	unclear-lost@example.com	Learner in Acme / Sales	
58	1797844314.933391	3af24e2ab578		ispring-bot	unconfirmed	unconfirmed	unclear-lost@example.com	Learner in Acme / Sales	the connection broke (RemoteProtocolError)
60	1797844315.0647724	886d7743ca9f	U0ADMIN	Adam Admin	approved	queued	approved@example.com	Publisher in Acme / Sales; manages Acme / Sales	Publisher needs 1 approval. This is number 1.
62	1797844315.1440172	62f4d5b06eac		ispring-bot	creating	creating	unsent@example.com	Learner in Acme / Sales	
63	1797844315.1789024	3acf2a8e7122	U0LEAD	Lena Lead	submitted	queued	unheard@example.com	Learner in Acme / Sales	
66	1797844315.2668152	6fe82e5a962b		ispring-bot	creating	creating	unread@example.com	Learner in Acme / Sales	
68	1797844315.3529317	dd6292efcf94		ispring-bot	creating	creating	fault-made@example.com	Learner in Acme / Sales	
69	1797844315.3633904	dd6292efcf94		ispring-bot	unconfirmed	unconfirmed	fault-made@example.com	Learner in Acme / Sales	unknown_fault
71	1797844315.4306004	fbaa1349315e		ispring-bot	creating	creating	fault-lost@example.com	Learner in Acme / Sales	
72	1797844315.4525788	fbaa1349315e		ispring-bot	unconfirmed	unconfirmed	fault-lost@example.com	Learner in Acme / Sales	unknown_fault
\.


--
-- Data for Name: facts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.facts (name, value, set_at) FROM stdin;
directory of https://account.invalid	{"all_departments":[{"id":"deae71e7-d19a-5937-bc24-798961a4d1d2","name":"Acme","parent":null,"code":""},{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Sales","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"SAL"},{"id":"261e23b9-c917-5f9c-8474-7af9e0294793","name":"EMEA","parent":"be67ef87-b4e6-54f5-a0f3-ba843051428a","code":""},{"id":"57f95241-8788-5a08-bc14-79c2190f3b21","name":"Americas","parent":"be67ef87-b4e6-54f5-a0f3-ba843051428a","code":""},{"id":"7a7f727f-81fa-582c-b64f-a0f2c9335d26","name":"Support","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"SUP"},{"id":"8c0083c5-0733-514e-beb6-242a596841b2","name":"EMEA","parent":"7a7f727f-81fa-582c-b64f-a0f2c9335d26","code":""},{"id":"70df86a7-7d26-5fd1-a462-8aa51690b7ee","name":"Engineering","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"ENG"}],"all_groups":[{"id":"2ce3a70b-14ec-5012-bc98-456e3fa7465c","name":"Onboarding"},{"id":"ac2a73b7-e0c3-5885-a998-791e531f1ef7","name":"Safety"},{"id":"66454e59-dc35-5eda-8d5d-5a527b05f9bc","name":"Managers"}],"all_roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"},{"id":"057fafb2-0c3f-53df-9974-c8664fb4f535","name":"Department Administrator","kind":"department_administrator"},{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"},{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom"},{"id":"04eccaf5-de63-5d70-a7ed-a750d39720d1","name":"Account Administrator","kind":"administrator"},{"id":"a63c5eb5-f0b1-55a5-a16f-6c8088bc3f1a","name":"Account Owner","kind":"owner"}],"all_fields":[{"name":"login","label":"Login","type":"login","required":true,"choices":[]},{"name":"email","label":"Email","type":"email","required":false,"choices":[]},{"name":"first_name","label":"First Name","type":"string","required":false,"choices":[]},{"name":"last_name","label":"Last Name","type":"string","required":false,"choices":[]},{"name":"job_title","label":"Job Title","type":"string","required":false,"choices":[]},{"name":"phone","label":"Phone","type":"phone","required":false,"choices":[]},{"name":"country","label":"Country","type":"country","required":false,"choices":[]},{"name":"USER_DEFINED_FIELD1","label":"Office","type":"list","required":false,"choices":[{"id":"1","name":"Berlin"},{"id":"2","name":"Austin"}]}]}	1797153090.8045337
hold	Authorization failed: the client id or secret was refused	1797844315.6042724
\.


--
-- Data for Name: homes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.homes (user_id, page, seen_at) FROM stdin;
U0LEAD	0	1797844294.3911867
U0ADMIN	0	1797844294.4023495
U0SECOND	1	1797844294.452701
\.


--
-- Data for Name: messages; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.messages (request_id, key, channel, ts, digest) FROM stdin;
dd6292efcf94	card	C0LEARNING	1797844315.000102	93a961834e376746
3445e6db124b	reminder:5:1	C0LEARNING	1797844290.000004	acd62dc737ef5f99
3445e6db124b	card	C0LEARNING	1797844290.000002	68ac627b410b7505
15360ac8d926	card	C0LEARNING	1797844291.000006	6bdfa6aca0bd1e70
3445e6db124b	approval	C0LEARNING	1797844290.000003	75a3b2df29abd0ff
15360ac8d926	approval	C0LEARNING	1797844291.000007	efe57a90a9fe78a1
3445e6db124b	outcome:0	C0LEARNING	1797844291.000008	817e7848af3745f3
15360ac8d926	reminder:3:1	C0LEARNING	1797844291.000009	f1fc3792e1fd1c2f
267e029a6d4f	card	C0LEARNING	1797844293.000011	f5eca199a5deaffd
267e029a6d4f	approval	C0LEARNING	1797844293.000012	1b87e50f55dd8378
bc39e3430821	card	C0LEARNING	1797844293.000014	e86b50df452270b1
bc39e3430821	approval	C0LEARNING	1797844293.000015	db243fe4220dbf8a
5933272de78c	card	C0LEARNING	1797844293.000017	348cca63fd8f8a4f
5933272de78c	approval	C0LEARNING	1797844293.000018	080359ac3a7cc9f7
d79bbc269603	card	C0LEARNING	1797844293.000020	4daea0d485201f41
d79bbc269603	approval	C0LEARNING	1797844293.000021	f42c7e30b880f1e5
4cf6dc844662	card	C0LEARNING	1797844293.000023	47d1ef483f19e5c0
4cf6dc844662	approval	C0LEARNING	1797844293.000024	bc55c57d705e684f
427ac80e3911	card	C0LEARNING	1797844293.000026	22abb4a632f7df4b
427ac80e3911	outcome:0	C0LEARNING	1797844293.000027	bb154171bbb3f578
eebc7825bd7a	card	C0LEARNING	1797844293.000029	31c19c33d6773240
eebc7825bd7a	approval	C0LEARNING	1797844293.000030	fed869e6b043af38
eebc7825bd7a	outcome:0	C0LEARNING	1797844293.000032	638f19f6944f5437
9d065419f561	card	C0LEARNING	1797844293.000033	84fd50505143165b
9d065419f561	approval	C0LEARNING	1797844293.000034	84ef61de46efc9b1
9d065419f561	outcome:0	C0LEARNING	1797844293.000037	bb97cc6bad55c6fe
acd45fa42a1f	card	C0LEARNING	1797844293.000038	61b73db4e26a6901
acd45fa42a1f	outcome:0	C0LEARNING	1797844293.000039	6b3b6166381829b6
fbaa1349315e	card	C0LEARNING	1797844315.000104	4beb213193264400
073204aa113d	approval	C0LEARNING	1797844293.000042	19e3e8d25d1b8de1
073204aa113d	card	C0LEARNING	1797844293.000041	8cab9c04c7bc741a
073204aa113d	outcome:0	C0LEARNING	1797844293.000043	3de88327beaff712
656073a9e4fb	card	C0LEARNING	1797844294.000045	77f8f9b6953ca8f5
656073a9e4fb	settle:0:0	C0LEARNING	1797844294.000046	1229d987b598fefb
d3af59704c57	card	C0LEARNING	1797844315.000114	141f8af9ffbd51eb
0bfce827e14f	card	C0LEARNING	1797844294.000048	0cdb5ddcb438d663
0bfce827e14f	settle:0:0	C0LEARNING	1797844294.000049	af2ab11093619d55
831b51a15246	rows:0	C0LEARNING	1797844294.000054	07e06cd1636c935a
831b51a15246	approval	C0LEARNING	1797844294.000055	555215b811356efc
831b51a15246	card	C0LEARNING	1797844294.000053	f68128aca657005f
5b1b2a578494	card	C0LEARNING	1797844294.000057	7b1edd6b244ed464
5b1b2a578494	approval	C0LEARNING	1797844294.000058	d2a3abe1e7fe758e
ecb2a56eaeb9	card	C0LEARNING	1797844294.000070	5e25f0503324c7e1
b3e08f0e4de7	card	C0LEARNING	1797844314.000081	015b145d3cbbe3f2
4399b7a7a0fc	card	C0LEARNING	1797844314.000083	8633020687c942bb
3af24e2ab578	card	C0LEARNING	1797844314.000085	3ab11d6655be5f58
886d7743ca9f	card	C0LEARNING	1797844315.000090	89df59b9a9a0fca5
886d7743ca9f	approval	C0LEARNING	1797844315.000091	1c3acaaf97b1da81
62f4d5b06eac	card	C0LEARNING	1797844315.000093	294c62ee6728eb83
3acf2a8e7122	card	C0LEARNING	1797844315.000095	64374ddf588ce466
6fe82e5a962b	card	C0LEARNING	1797844315.000097	f5cf9268928f1139
\.


--
-- Data for Name: people; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.people (id, request_id, state, detail, login_claim, email_claim, decided_by, problem, sender, user_id, "row", version, quorum, changed_at, due_at, absent_before, maybe_sent, approvals, warnings, sealed_password, new_user) FROM stdin;
2	15360ac8d926	awaiting_approval		reminded@example.com	reminded@example.com	\N	\N	\N	\N	0	0	1	1797585091.01931	\N	f	f	[]	[]	\N	{"login":"reminded@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"reminded@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
1	3445e6db124b	expired		\N	\N	\N	\N	\N	\N	0	1	1	1797844291.078966	\N	f	f	[]	[]	\N	{"login":"expired@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"expired@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
3	267e029a6d4f	awaiting_approval		waiting@example.com	waiting@example.com	\N	\N	\N	\N	0	0	1	1797844293.0397677	\N	f	f	[]	[]	\N	{"login":"waiting@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"waiting@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
4	bc39e3430821	awaiting_approval		to-deny@example.com	to-deny@example.com	\N	\N	\N	\N	0	0	1	1797844293.1339507	\N	f	f	[]	[]	\N	{"login":"to-deny@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"to-deny@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
5	5933272de78c	awaiting_approval		to-cancel@example.com	to-cancel@example.com	\N	\N	\N	\N	0	0	1	1797844293.2007058	\N	f	f	[]	[]	\N	{"login":"to-cancel@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"to-cancel@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
6	d79bbc269603	awaiting_approval		typed@example.com	typed@example.com	\N	\N	\N	\N	0	0	1	1797844293.2651198	\N	f	f	[]	[]	\\x67414141414142724b4f314666362d4379623242384d4c583667736a59463656316f70774f654b39676a585967416d59525651767072447843505a465962437357575063353970784e796542565871582d6c753651765652575f63466264717a7447775969656f594666623058414b35645573726a64733d	{"login":"typed@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"typed@example.com","fields":{"first_name":"Zoë","last_name":"O'Brien"},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[{"id":"ac2a73b7-e0c3-5885-a998-791e531f1ef7","name":"Safety"}],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}
7	4cf6dc844662	awaiting_approval		halfway@example.com	halfway@example.com	\N	\N	\N	\N	0	1	2	1797844293.3740008	\N	f	f	["U0ADMIN"]	[]	\N	{"login":"halfway@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"04eccaf5-de63-5d70-a7ed-a750d39720d1","name":"Account Administrator","kind":"administrator"}],"email":"halfway@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
10	9d065419f561	denied	Not this quarter	\N	\N	U0ADMIN	\N	\N	\N	0	1	1	1797844293.6929352	\N	f	f	[]	[]	\N	{"login":"denied@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"denied@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
8	427ac80e3911	created		\N	\N	\N	\N	280cdc074898	34cc7e3f-337d-4eb5-af08-8460449ddbfc	0	2	0	1797844293.475292	\N	t	f	[]	[]	\\x67414141414142724b4f31465749734a4b5a68693852486f2d644f5f6a52485a536d7a5572674f48754e595a5037476e545468693843544c77385175536733474a33636f39386c6254716152564c754d395166783238556d7a5249514b4659656c754a31424e30544b50796978637179564b355f44744d3d	{"login":"created@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"created@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated"}
9	eebc7825bd7a	cancelled		\N	\N	U0LEAD	\N	\N	\N	0	1	1	1797844293.5703962	\N	f	f	[]	[]	\N	{"login":"cancelled@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"cancelled@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
11	acd45fa42a1f	failed	Wrong parameters	\N	\N	\N	bad_input	280cdc074898	\N	0	2	0	1797844293.7702222	\N	t	f	[]	[]	\N	{"login":"rejected@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"rejected@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
13	656073a9e4fb	unconfirmed		doubt-made@example.com	doubt-made@example.com	\N	unsettled	280cdc074898	\N	0	3	0	1797844294.0535595	\N	f	t	[]	[]	\N	{"login":"doubt-made@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"doubt-made@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
12	073204aa113d	failed	Number of user accounts is exceeded	\N	\N	\N	no_seats	280cdc074898	\N	0	3	1	1797844293.9304962	\N	t	f	["U0ADMIN"]	[]	\\x67414141414142724b4f3146696b2d6336616a56584d686d4f484a7a4a504452776f6c4e47574f446762784d4f5653304c44427a5f31365f5171506f51757a5f6d614d48666e64644d5a68576a662d596a765545497a5a746e7a5a5a4c4c34315949725a32463874723164674e73474569356c6c5035303d	{"login":"seatless@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"seatless@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}
14	0bfce827e14f	unconfirmed		doubt-lost@example.com	doubt-lost@example.com	\N	unsettled	280cdc074898	\N	0	3	0	1797844294.1516047	\N	f	t	[]	[]	\N	{"login":"doubt-lost@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"doubt-lost@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
15	831b51a15246	created		\N	\N	\N	\N	280cdc074898	135be65f-4149-4cea-b5cf-51725b510ccc	2	2	0	1797844294.2683046	\N	t	f	[]	[]	\N	{"login":"row-created@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"row-created@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
26	5b1b2a578494	awaiting_approval		denying@example.com	denying@example.com	\N	\N	\N	\N	0	0	1	1797844294.3154156	\N	f	f	[]	[]	\N	{"login":"denying@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"denying@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
28	b3e08f0e4de7	queued		throttled@example.com	throttled@example.com	\N	outage	280cdc074898	\N	0	3	0	1797844314.7377863	1797844434.7377863	t	f	[]	[]	\N	{"login":"throttled@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"throttled@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
30	3af24e2ab578	unconfirmed		unclear-lost@example.com	unclear-lost@example.com	\N	\N	280cdc074898	\N	0	2	0	1797844314.933391	1797844434.959226	t	t	[]	[]	\N	{"login":"unclear-lost@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unclear-lost@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
31	886d7743ca9f	queued		approved@example.com	approved@example.com	\N	\N	\N	\N	0	1	1	1797844315.0647724	1797844315.0647724	f	f	["U0ADMIN"]	[]	\\x67414141414142724b4f3162306d6331755378652d596b346e305930544c314b566b4379345063307234787552714246365259434a486c414b7071757a34634d726267796d47796b4b66746d587a646c59734962786257594942736f6436624f51764d3934664662526d4a724b6c616d664a37633434593d	{"login":"approved@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"approved@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}
32	62f4d5b06eac	creating		unsent@example.com	unsent@example.com	\N	\N	280cdc074898	\N	0	1	0	1797844315.1440172	1797844435.1440172	t	f	[]	[]	\\x67414141414142724b4f3162355152435a315038687266334241575a6d4c4d366444596e39594874537531516c316a37684f485a556b4f396e66734b5f5f4f2d5875787a374545416b52445354474a7969795f466b7651665a77714443385145544357364b33534c4e66456149757336476c53485848493d	{"login":"unsent@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unsent@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated"}
33	3acf2a8e7122	creating		unheard@example.com	unheard@example.com	\N	\N	280cdc074898	\N	0	1	0	1797844315.2046332	1797844435.2046332	t	f	[]	[]	\\x67414141414142724b4f3162354a734b345f70786d39774d39314a442d57497364513252445a5156314b54364c50613873645a7a757a574f4a5469504642796c5f5a47716437747969526535495f6b7a37526d627a324a57555a63364e364262465a623351776e744f495f5a39794e6e79447a567848303d	{"login":"unheard@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unheard@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated"}
34	6fe82e5a962b	creating		unread@example.com	unread@example.com	\N	\N	280cdc074898	8bb05295-0492-491b-be7d-ecb75719fb92	0	1	0	1797844315.2668152	1797844435.2668152	t	f	[]	[]	\N	{"login":"unread@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unread@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
35	dd6292efcf94	unconfirmed	Something unheard of	fault-made@example.com	fault-made@example.com	\N	unknown_fault	280cdc074898	\N	0	2	0	1797844315.3633904	1797844315.3633904	t	t	[]	[]	\N	{"login":"fault-made@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"fault-made@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
36	fbaa1349315e	unconfirmed	Something unheard of	fault-lost@example.com	fault-lost@example.com	\N	unknown_fault	280cdc074898	\N	0	2	0	1797844315.4525788	1797844315.4525788	t	t	[]	[]	\N	{"login":"fault-lost@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"fault-lost@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
37	d3af59704c57	queued		held@example.com	held@example.com	\N	held	\N	\N	0	1	0	1797844315.616682	1797844375.6635473	f	f	[]	[]	\N	{"login":"held@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"held@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
16	831b51a15246	already_there	iSpring already has an account with this e-mail.	\N	\N	\N	\N	\N	\N	3	0	0	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-there@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"row-there@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
17	831b51a15246	wrong	There is no department “Nowhere”. Check its name in iSpring.	\N	\N	\N	\N	\N	\N	4	0	0	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-wrong@example.com","department":{"id":"","name":"Nowhere"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"row-wrong@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
18	831b51a15246	awaiting_approval		row-1@example.com	row-1@example.com	\N	\N	\N	\N	5	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-1@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-1@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
19	831b51a15246	awaiting_approval		row-2@example.com	row-2@example.com	\N	\N	\N	\N	6	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-2@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-2@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
20	831b51a15246	awaiting_approval		row-3@example.com	row-3@example.com	\N	\N	\N	\N	7	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-3@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-3@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
21	831b51a15246	awaiting_approval		row-4@example.com	row-4@example.com	\N	\N	\N	\N	8	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-4@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-4@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
22	831b51a15246	awaiting_approval		row-5@example.com	row-5@example.com	\N	\N	\N	\N	9	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-5@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-5@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
23	831b51a15246	awaiting_approval		row-6@example.com	row-6@example.com	\N	\N	\N	\N	10	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-6@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-6@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
24	831b51a15246	awaiting_approval		row-7@example.com	row-7@example.com	\N	\N	\N	\N	11	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-7@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-7@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
25	831b51a15246	awaiting_approval		row-8@example.com	row-8@example.com	\N	\N	\N	\N	12	0	1	1797844294.2277188	\N	f	f	[]	[]	\N	{"login":"row-8@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-8@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
27	ecb2a56eaeb9	queued		requeued@example.com	requeued@example.com	\N	outage	280cdc074898	\N	0	5	0	1797844304.6042411	1797844434.6459644	t	t	[]	[]	\\x67414141414142724b4f31476a4c484c7a6f69376574743762427135425f5f33524e5239496a75524942485f6b366161384f2d474d476c707057346f7145744337716252462d6666674d5234655a524a3831587254346c5a75536b4e50754147384433614d54515f49774b537a374a71734c416c4664773d	{"login":"requeued@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"requeued@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}
29	4399b7a7a0fc	unconfirmed		unclear-made@example.com	unclear-made@example.com	\N	\N	280cdc074898	\N	0	2	0	1797844314.8197217	1797844434.843555	t	t	[]	[]	\N	{"login":"unclear-made@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unclear-made@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
38	c657dd754e60	awaiting_approval		unposted@example.com	unposted@example.com	\N	\N	\N	\N	0	0	1	1797844316.3072543	\N	f	f	[]	[]	\N	{"login":"unposted@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"unposted@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
39	9e2ffc1319cf	queued		enqueued@example.com	enqueued@example.com	\N	\N	\N	\N	0	0	0	1797844316.3985777	1797844316.3985777	f	f	[]	[]	\N	{"login":"enqueued@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"enqueued@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}
\.


--
-- Data for Name: replicas; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.replicas (id, seen_at) FROM stdin;
280cdc074898	1797844316.0344927
\.


--
-- Data for Name: requests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.requests (id, submission, requester, reason, channel, source, created_at, trouble_since, revision, announcer, attempt, reminders, announcing, escalated, erased) FROM stdin;
656073a9e4fb	V00000044 doubt-made@example.com	U0LEAD		C0LEARNING	\N	1797844293.987246	1797844294.0344698	2	0	0	0	f	f	f
3445e6db124b	V00000001 expired@example.com	U0LEAD		C0LEARNING	\N	1797153090.8735712	\N	2	2	0	5	f	t	f
15360ac8d926	V00000005 reminded@example.com	U0LEAD		C0LEARNING	\N	1797585091.01931	\N	1	1	0	3	f	t	f
267e029a6d4f	V00000010 waiting@example.com	U0LEAD	Writes the sales courses	C0LEARNING	\N	1797844293.0397677	\N	0	0	0	0	f	f	f
bc39e3430821	V00000013 to-deny@example.com	U0LEAD	Writes the sales courses	C0LEARNING	\N	1797844293.1339507	\N	0	0	0	0	f	f	f
5933272de78c	V00000016 to-cancel@example.com	U0LEAD	Writes the sales courses	C0LEARNING	\N	1797844293.2007058	\N	0	0	0	0	f	f	f
d79bbc269603	V00000019 typed@example.com	U0LEAD		C0LEARNING	\N	1797844293.2651198	\N	0	0	0	0	f	f	f
4cf6dc844662	V00000022 halfway@example.com	U0LEAD		C0LEARNING	\N	1797844293.3312995	\N	1	1	0	0	f	f	f
0bfce827e14f	V00000047 doubt-lost@example.com	U0LEAD		C0LEARNING	\N	1797844294.0941982	1797844294.1340482	2	0	0	0	f	f	f
427ac80e3911	V00000025 created@example.com	U0LEAD		C0LEARNING	\N	1797844293.4210851	\N	1	0	0	0	f	f	f
eebc7825bd7a	V00000028 cancelled@example.com	U0LEAD		C0LEARNING	\N	1797844293.5336459	\N	1	1	0	0	f	f	f
9d065419f561	V00000031 denied@example.com	U0LEAD		C0LEARNING	\N	1797844293.6208518	\N	1	1	0	0	f	f	f
831b51a15246	485a23451a8a2705108aabbd	U0LEAD		C0LEARNING	team.csv	1797844294.2277188	\N	1	0	0	0	f	f	f
acd45fa42a1f	V00000036 rejected@example.com	U0LEAD		C0LEARNING	\N	1797844293.7248552	\N	1	0	0	0	f	f	f
5b1b2a578494	V00000056 denying@example.com	U0LEAD		C0LEARNING	\N	1797844294.3154156	\N	0	0	0	0	f	f	f
073204aa113d	V00000040 seatless@example.com	U0LEAD		C0LEARNING	\N	1797844293.8143485	\N	2	1	0	0	f	f	f
dd6292efcf94	V00000099 fault-made@example.com	U0LEAD		C0LEARNING	\N	1797844315.319054	\N	1	0	0	0	f	f	f
ecb2a56eaeb9	V00000069 requeued@example.com	U0LEAD		C0LEARNING	\N	1797844294.5375118	1797844294.5735545	4	4	0	0	f	f	f
fbaa1349315e	V00000103 fault-lost@example.com	U0LEAD		C0LEARNING	\N	1797844315.3995113	\N	1	0	0	0	f	f	f
b3e08f0e4de7	V00000077 throttled@example.com	U0LEAD		C0LEARNING	\N	1797844314.6911612	1797844314.7377863	1	0	0	0	f	f	f
d3af59704c57	V00000110 held@example.com	U0LEAD		C0LEARNING	\N	1797844315.616682	\N	1	0	0	0	f	f	f
4399b7a7a0fc	V00000082 unclear-made@example.com	U0LEAD		C0LEARNING	\N	1797844314.7698145	1797844314.8197217	2	0	0	0	f	f	f
3af24e2ab578	V00000084 unclear-lost@example.com	U0LEAD		C0LEARNING	\N	1797844314.8790333	1797844314.933391	2	0	0	0	f	f	f
886d7743ca9f	V00000086 approved@example.com	U0LEAD		C0LEARNING	\N	1797844315.0195043	\N	1	1	0	0	f	f	f
62f4d5b06eac	V00000092 unsent@example.com	U0LEAD		C0LEARNING	\N	1797844315.1178505	\N	0	0	0	0	f	f	f
3acf2a8e7122	V00000094 unheard@example.com	U0LEAD		C0LEARNING	\N	1797844315.1789024	\N	0	0	0	0	f	f	f
6fe82e5a962b	V00000096 unread@example.com	U0LEAD		C0LEARNING	\N	1797844315.238814	\N	0	0	0	0	f	f	f
c657dd754e60	V00000105 unposted@example.com	U0LEAD		C0LEARNING	\N	1797844316.3072543	\N	0	0	0	0	t	f	f
9e2ffc1319cf	V00000106 enqueued@example.com	U0LEAD		C0LEARNING	\N	1797844316.3985777	\N	0	0	0	0	t	f	f
\.


--
-- Data for Name: uploads; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.uploads (id, created_at, sealed) FROM stdin;
7917a0a7e79a637dc6e61469	1797844294.3787804	\\x67414141414142724b4f31472d4c34355179494c474b4d58325f654b457434765f327150584a726f757572795734365f6c38506b6463443853485373702d486b7630715f567046444d324b48535542455331316f776d3362587971737a434f4259592d6c687a6f64726a7a713768664c766355534e58305533534f516e516961755277366a6d795a6f694e44614b376f70394c65447258596c64456f47484a6632354446445f724b5774596a433162576764585f2d647142376d645a6e35795568337572386d332d45726f747a442d39497a7371446a336465362d4e37326d6571555a535978647a494e476b5078527134554852493674554849756f744b63794458656a52454957567561304430367a7a4b6f784e4e4a3073656a4b6839747767444e3255725f64366b5a437257303455506d796b4365654d347974706f4a6e6d395a7a626d5a786b5a422d48617a48784b5661455842477751486f454c7572616c5255754655634c352d505039633638684646326b456b6c5f5733422d4f57745731386b4f49756c6261726b5f3974797536364c6c6a2d4b4552624f3967474a72474849586f6567794379574536506f3577325f7a48712d6b545541676b61537a6b597530377a786767467076475a6f6c6f353431456236396f4f4158554b65773159654f7242593444574c675748774b575563754c76305a445057466f547350537951655a33775041645a6943635033754f75496a6355522d5235314e61395a694c36414a6f414d3477646f554e36535033355f456e4a616970343774345f6b4c465338486f7a456a6f735a6e76704430543865756c595144474833634632436b6674556a6a69396f696739437138575f46754f5a4c5f4c7069424d674f6576366f765f5165765f4a43514c7755445a426a6847546c486c6d663132684e564b526e773651724e70636f54794c415a6553346f314f727273656636515270787a7067466c3636486570616c343364524543703171504c59496c44734138685035367a686c7477347555515744394f57466f7a684936786a5952355537796e596e333853326c6668344a6b3562587155502d4671792d784973397533434578366751553446756e4530327277536a755f5534455a594e7a6e71525636576e47797143654433514b7764367a6a594f79675a4d70686135556d7455565f33735969576b6341315a616170583764595542365979466177786f7a336e47527676396b34394e5f456862686a6b6f2d305054554b4c6e4b794c693633453639766e49344d6f766b61507732627677534331636d4d38512d57704f4456504a4e586b4f7146384b7463757950386f6356515a6f50656e57716a4c6a4e7a495f4e68486a416d6a6a7665576f69424750307a316b38316d52486a3246427845705378353775344476554e693679436d615037735763357468584d3868615a413472564d5663486657783844333248564b66352d4577447a5f66436a3673752d31386b4a5f4d7a35585f32534e35444533485149796569665a635876764957375a394678447438516765572d4576574c316c43656a4c58475261537735763570346d4b43653172623535637432566344766f7871586b7555377667646e77676f6678346d34504164636454594e6364697a74517964477054305451454977414a39777235694d6a4f3241595034666178354a6e3144626930356c536c763530504b517373522d5573536d515663624d425f7546765145724530526f7161557561366a5f51796f6b61747561396e3636454c464e655130305575784e5f416d77457a553744325f784d627a474a4b62783550624133642d4b41634876767642724748396f464551436152484d445239394b625f627978647569676d345a3964744e7531576e38736e41484770706933735646664c2d6a5a455f365a306169415267376530335230307a4434723474376e696c62492d62687767304d466b34356e744a376949424e2d74566a6f4332705f42537437466d313950747a486d66355455414f4571614b556c5653623076464554764e43784d6d4164474a6748384a393647416d3775546f6a784274765630394b3450596533447032624567712d684e526e7671382d37634e79375f63556938797477666b484e584d73756a514633566a566a365763724a344f326f617150696936576d7947587852386d326e3166736e51593761345867434338704731795633467a784e5964794d357762727750776b43434b545f526744345473634c4663745365316448564b356f7a6b5158614761683241444838652d5f4357645a7137467969673932454b7467783235785379776139486b7345464d4c486a624c4a756343547a753776797969786e43746552757261466c684949774c594254303753517133426c3953595f4b67767172306d4f7965415732597736567a426f536a757955365f46416a2d716679533576796c524e374b4b643038524f6d4d5f7a704a6b67615f6843776932714d4d6e41735a416d30765944633145583668597a596c2d5147594e766f59464b4c4236302d2d70517575587768687645524d424b5953576267655354725a52703370374271585135465366384b5933386336414366366e536b626748687974537a56473549656844754d7a7a31422d6b42794659466b7353336932434a77343946527844554d6a444f503933752d59796d3030636856335541467a4d4b6d736d41706a4f7a6d6f756a2d504b4237797232745346657a733764566e64545a4755545336743372486b786e7731706c6466483968622d5867433044547332456e714162624a5a5f613035554c504e6170304d68653749434658315a4f6968754b4d4b75716930356c326f332d3977336c4d514441756c704e3358584155337177767162514e71552d764974785a696e334e43613834647275306950385f336f45304975733149477168614d524d756d72484536305069654b4f33334f5241437565474a763270724a4636734572625439505631687a312d6d68304d75612d4c5a47784a4543762d534e6d624750354f6e6335735a7553326b34524c543131463641364f796e637338783358716a5535663476563961584e6f454f7a624b69772d4568733636634f545737592d55787075754d634759733568495f73734d32495f4f3444787879353436543574676575624a6f6e633347795159637a4e6e4d6859346e3658377235624b594e677652454e6442386138754b58316d3139594a56595574686a70696a5974584e5355656f4f595138324a7039456e68534553307557614c6a67516747656e5055544a6f666537685f647536774e4c786164697373716d414d41597a34346d6d337075784d3849334e497554547a5555446b44514653455947327652496e364a633149486956756f45354c5338322d62304b586f78663059597761365f3974684e76326f766230306c75452d5f5539744a55747336785453794a703579685a5664425f383175484a5871546b78354a594864367a634d5154684d4e522d45507448306b466f47684868544c57456b533470694c31584d3545496745517953446b656b41725a7672636c2d484969724d4a51657a6f486737455638734c7745366a447239716b6c4d73534a71784c534e
1df036ded27ee0f40d22c6b1	1797844315.5699987	\\x67414141414142724b4f316236654e474e464c555177566674584f456f494c3268746f736e6a474f327a4a477066655a736f4659333750595f3642526b6b787050516b69694576376c704a77735769534c374c67425868383579675f706e436f5f415443466c494b715a744b5a303566796549664d3448697162353559342d635a585048314238335453776c6969373043556871306c4d6f36344e7365334e4e566b594d37636d526c47325f6f727435704c424553662d677a376a58586671706e6e59456748657865506832586d6834486b754e726b495139776262713933794d5049666c3139416d35726f7372684e466c4262636f326a5a6a6d707175556f546a4357776673616367753375615f794a307637506d777975567346756d5358306a39527135624e3567644a65645a464c6635677a6146526f5f456870514e6352786837744c70623457587975703831374f59425f2d4e49494a32656d726f6162365156536d6d49775436596434345151586371706863706e49586379306f46313255705570516f4b744b77764c765a745444473237556e6e6d5964714f694c516d5945745271446f33514f45497143782d5064777a763849333878565341655239306350725343416d396f3438453447743546416c3071397541576e38713765564e6d5933315332725f384d59496a534b4b674f4f463873496e30484b4331314244523952474b63784446796f48657674664f42465470575259386f4c6a6f35646943756c467a537a5746564774554c6f497748326b61516e4e5274494763377466544f70356e4f7444597653422d6f2d724e7364563869493579493561366952526738717575567033564479783855685332385354413369674a52577642566c4374385f42342d435473573250706e4c4e4569323962765a386356474a436368435a5f43374e50764f356f39783145466b4b7061784c583245664358686253696d64726676484c736a6e4b5054644d434c5f306f77554f4b624d763757387263355f72414f4b7a70797435586b443743303549385973516873486e33552d78677a716e5478627868426a34745a6377656c7048312d2d55344871734d4a4f476933624d6c52503566764e68796171634f6a6e2d32504f666b4c3551744c484f33324d364339713165767059456a6569565f6854596a357043326f6148493644736865666f4d516848376c636344686f6f68484c6952586b4c516539374579685a5568424b44535a4668624276535f553369465a4e6f36376d555f77397070434577744b3551535f715a2d73765f726a747452535a6b41305a7a593443435732665f33745354724853502d792d4e354770394f67594f64632d6457476c69464538634a506b777a6342357644655142575776516338776f707866332d484b6f733441684f43675531793167727a4d36714141625a48656d5678574b6f683674696d5750354249373470734535534545754c3549796d4739484b5f7836494a422d59446e496d3436566d4c55634f794865564735644769616354446f42765f777569464465497456686939696f6c6349524441322d2d4c67435a2d73446963734d61357051476a584e55696d6c507a50564630334a6f46684d584379736d544b584865714b52324a5f4b72484948504c7251356a3779394645324f67723258423474516b683632307a463034
945c603e1c6f60ef935a293c	1797844316.3965876	\\x67414141414142724b4f316333614174646a4d6330673945356550384238524b354c7643574e6c497776646a4f52364e70394f532d68336364787a744145616e3871425a366f59747850766a6d49436d69704e36744b2d6a5845526450726367676b4a436e304b4c567845534f546c4d426b5a35476170774469666934734f514250504c46556b51306e546370527558564748656f54756a495658386936656f337666416c34326c6f754e447341303163476e4c4653356e5134777830426e766e6f74663542367a423538756c62734c6c566950565543644d7579686c6e6c2d4a344b65534735336e4e6d5942413266516b4e49754573314850317472702d536137597654657a346f765659695f32483743794442596c343469464a4d6f6671784f31657a515374556376357170614e4d6350693275485f7a5a774276344d69536d763349703178624567785573323044686950706f595265692d546d7562545a727768444148766b4e347969506c307a4a627130324c30335463482d5a426e344a354f565a767854694f554a7331704a5854694a6d72315365464b30694d645f775347356f7345555f4a7a6e356250345a6a7a4f37646f6f426b78575644666a6842614d45386d6f6a6a697548315a2d775034454b3562747a7231476b6544523437586f6e315f715047714b4e6a3447454a454e7755766b535365525f49514e424f345571495666345976687a73344968345a5a726c3243334f71764a5f3266367676446e6453636f307162386a4971435a7165774f654d517a696d42427072775f4b304b5132756b3459677455593877777147587850345473573332506e735867796f47724c685649593441505977306d6d63526d4e646c54666a4a6b46304a575247636f7677325a505670717a4c6855474361645a3866765a4a7a626146413d3d
\.


--
-- Name: audit_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.audit_id_seq', 75, true);


--
-- Name: people_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.people_id_seq', 39, true);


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
-- Name: ix_people_due; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_due ON public.people USING btree (request_id, due_at);


--
-- Name: ix_people_request; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_request ON public.people USING btree (request_id, state, problem);


--
-- Name: ix_people_state; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_people_state ON public.people USING btree (state);


--
-- Name: ix_requests_announcing; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_requests_announcing ON public.requests USING btree (announcing);


--
-- Name: ix_requests_requester; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_requests_requester ON public.requests USING btree (requester, created_at);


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

\unrestrict qe33qlwaNfnFikmPqfWisCbvGq9dEAfKKLXZaXIWRd1JwyhY6SLuXDWYEpEGAmR
