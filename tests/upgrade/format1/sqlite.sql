BEGIN TRANSACTION;
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0001');
CREATE TABLE application_versions (
    version_id TEXT NOT NULL PRIMARY KEY,
    version_name TEXT NOT NULL UNIQUE,
    version_timestamp INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000),
    created_at INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000)
, "application_name" TEXT DEFAULT NULL);
INSERT INTO "application_versions" VALUES('d92ba87a-3b38-432c-97d8-2aedb4330894','1',1797844264000,1797844264000,'ispring-bot');
CREATE TABLE audit (
	id INTEGER NOT NULL, 
	at DOUBLE NOT NULL, 
	request_id TEXT NOT NULL, 
	actor TEXT NOT NULL, 
	actor_name TEXT NOT NULL, 
	action TEXT NOT NULL, 
	state TEXT NOT NULL, 
	login TEXT NOT NULL, 
	access TEXT NOT NULL, 
	why TEXT NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "audit" VALUES(1,1.79715306473715066915e+09,'7003864ccd03','U0LEAD','Lena Lead','submitted','awaiting_approval','expired@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(2,1.79758506479054927821e+09,'7003864ccd03','','ispring-bot','escalated','awaiting_approval','expired@example.com','Publisher in Acme / Sales; manages Acme / Sales','nobody decided within 48 hours');
INSERT INTO "audit" VALUES(3,1.7975850648700509071e+09,'45f22972f986','U0LEAD','Lena Lead','submitted','awaiting_approval','reminded@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(4,1.79784426491293406486e+09,'45f22972f986','','ispring-bot','escalated','awaiting_approval','reminded@example.com','Publisher in Acme / Sales; manages Acme / Sales','nobody decided within 48 hours');
INSERT INTO "audit" VALUES(5,1.79784426491967821125e+09,'7003864ccd03','','ispring-bot','expired','expired','expired@example.com','Publisher in Acme / Sales; manages Acme / Sales','nobody decided within 7 days');
INSERT INTO "audit" VALUES(6,1.79784426647150588031e+09,'e81afcce83f8','U0LEAD','Lena Lead','submitted','awaiting_approval','waiting@example.com','Publisher in Acme / Sales; manages Acme / Sales','Writes the sales courses');
INSERT INTO "audit" VALUES(7,1.79784426654765439037e+09,'1cef88e73783','U0LEAD','Lena Lead','submitted','awaiting_approval','to-deny@example.com','Publisher in Acme / Sales; manages Acme / Sales','Writes the sales courses');
INSERT INTO "audit" VALUES(8,1.79784426659709668152e+09,'9c82020d0bb5','U0LEAD','Lena Lead','submitted','awaiting_approval','to-cancel@example.com','Publisher in Acme / Sales; manages Acme / Sales','Writes the sales courses');
INSERT INTO "audit" VALUES(9,1.79784426665362405775e+09,'a79389d362f0','U0LEAD','Lena Lead','submitted','awaiting_approval','typed@example.com','Publisher in Acme / Sales; manages Acme / Sales; joins Safety','');
INSERT INTO "audit" VALUES(10,1.79784426670151543624e+09,'bc24fad1bf62','U0LEAD','Lena Lead','submitted','awaiting_approval','halfway@example.com','Account Administrator in Acme / Sales','');
INSERT INTO "audit" VALUES(11,1.79784426673773598676e+09,'bc24fad1bf62','U0ADMIN','Adam Admin','approved','awaiting_approval','halfway@example.com','Account Administrator in Acme / Sales','Account Administrator needs 2 approvals. This is number 1.');
INSERT INTO "audit" VALUES(12,1.79784426677167177201e+09,'32055f23caea','U0LEAD','Lena Lead','submitted','queued','created@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(13,1.79784426679543185229e+09,'32055f23caea','','ispring-bot','creating','creating','created@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(14,1.79784426680655407904e+09,'32055f23caea','','ispring-bot','created','created','created@example.com','Learner in Acme / Sales','iSpring gave a user id');
INSERT INTO "audit" VALUES(15,1.79784426684674906735e+09,'29ec90698950','U0LEAD','Lena Lead','submitted','awaiting_approval','cancelled@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(16,1.79784426686945962908e+09,'29ec90698950','U0LEAD','Lena Lead','cancelled','cancelled','cancelled@example.com','Publisher in Acme / Sales; manages Acme / Sales','the requester''s wish');
INSERT INTO "audit" VALUES(17,1.79784426691253423685e+09,'ac364a12f831','U0LEAD','Lena Lead','submitted','awaiting_approval','denied@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(18,1.79784426695067667961e+09,'ac364a12f831','U0ADMIN','Adam Admin','denied','denied','denied@example.com','Publisher in Acme / Sales; manages Acme / Sales','Not this quarter');
INSERT INTO "audit" VALUES(19,1.79784426697684383391e+09,'7a44dad0f119','U0LEAD','Lena Lead','submitted','queued','rejected@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(20,1.79784426700459027291e+09,'7a44dad0f119','','ispring-bot','creating','creating','rejected@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(21,1.79784426700844669343e+09,'7a44dad0f119','','ispring-bot','failed','failed','rejected@example.com','Learner in Acme / Sales','bad_input');
INSERT INTO "audit" VALUES(22,1.79784426704340529442e+09,'e88f881517cf','U0LEAD','Lena Lead','submitted','awaiting_approval','seatless@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(23,1.79784426707836103437e+09,'e88f881517cf','U0ADMIN','Adam Admin','approved','queued','seatless@example.com','Publisher in Acme / Sales; manages Acme / Sales','Publisher needs 1 approval. This is number 1.');
INSERT INTO "audit" VALUES(24,1.7978442670986354351e+09,'e88f881517cf','','ispring-bot','creating','creating','seatless@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(25,1.79784426710579276083e+09,'e88f881517cf','','ispring-bot','failed','failed','seatless@example.com','Publisher in Acme / Sales; manages Acme / Sales','no_seats');
INSERT INTO "audit" VALUES(26,1.79784426714249277118e+09,'12b54caa4706','U0LEAD','Lena Lead','submitted','queued','doubt-made@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(27,1.79784426716058707241e+09,'12b54caa4706','','ispring-bot','creating','creating','doubt-made@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(28,1.79784426716672301287e+09,'12b54caa4706','','ispring-bot','unconfirmed','unconfirmed','doubt-made@example.com','Learner in Acme / Sales','the connection broke (RemoteProtocolError)');
INSERT INTO "audit" VALUES(29,1.79784426720288419716e+09,'31fff1ce6a0f','U0LEAD','Lena Lead','submitted','queued','doubt-lost@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(30,1.79784426722065305715e+09,'31fff1ce6a0f','','ispring-bot','creating','creating','doubt-lost@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(31,1.79784426722687029837e+09,'31fff1ce6a0f','','ispring-bot','unconfirmed','unconfirmed','doubt-lost@example.com','Learner in Acme / Sales','the connection broke (RemoteProtocolError)');
INSERT INTO "audit" VALUES(32,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','queued','row-created@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(33,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','already_there','row-there@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(34,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','wrong','row-wrong@example.com','Learner in Nowhere','');
INSERT INTO "audit" VALUES(35,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-1@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(36,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-2@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(37,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-3@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(38,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-4@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(39,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-5@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(40,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-6@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(41,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-7@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(42,1.7978442672963283062e+09,'cec236bbe42c','U0LEAD','Lena Lead','submitted','awaiting_approval','row-8@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(43,1.79784426731660628316e+09,'cec236bbe42c','','ispring-bot','creating','creating','row-created@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(44,1.79784426732850098609e+09,'cec236bbe42c','','ispring-bot','created','created','row-created@example.com','Learner in Acme / Sales','iSpring gave a user id');
INSERT INTO "audit" VALUES(45,1.79784426737425279616e+09,'8ae69ef3d0c7','U0LEAD','Lena Lead','submitted','awaiting_approval','denying@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(46,1.79784426755220532422e+09,'39fca64d2c4e','U0LEAD','Lena Lead','submitted','queued','requeued@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(47,1.7978442675765275955e+09,'39fca64d2c4e','','ispring-bot','creating','creating','requeued@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(48,1.79784426758484482764e+09,'39fca64d2c4e','','ispring-bot','unconfirmed','unconfirmed','requeued@example.com','Learner in Acme / Sales','the connection broke (RemoteProtocolError)');
INSERT INTO "audit" VALUES(49,1.797844277601275444e+09,'39fca64d2c4e','','ispring-bot','queued','queued','requeued@example.com','Learner in Acme / Sales','a look-up found no account');
INSERT INTO "audit" VALUES(50,1797844287.66961,'4d2381f0fff0','U0LEAD','Lena Lead','submitted','queued','throttled@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(51,1.79784428768475079531e+09,'4d2381f0fff0','','ispring-bot','creating','creating','throttled@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(52,1.79784428769026637072e+09,'4d2381f0fff0','','ispring-bot','queued','queued','throttled@example.com','Learner in Acme / Sales','iSpring did not take the call');
INSERT INTO "audit" VALUES(53,1.79784428771638107305e+09,'376a2616cd51','U0LEAD','Lena Lead','submitted','queued','unclear-made@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(54,1.79784428773503804203e+09,'376a2616cd51','','ispring-bot','creating','creating','unclear-made@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(55,1.79784428774492955208e+09,'376a2616cd51','','ispring-bot','unconfirmed','unconfirmed','unclear-made@example.com','Learner in Acme / Sales','the connection broke (RemoteProtocolError)');
INSERT INTO "audit" VALUES(56,1.79784428778763890263e+09,'6acbeddbf187','U0LEAD','Lena Lead','submitted','queued','unclear-lost@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(57,1.79784428780837702752e+09,'6acbeddbf187','','ispring-bot','creating','creating','unclear-lost@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(58,1.79784428781701707844e+09,'6acbeddbf187','','ispring-bot','unconfirmed','unconfirmed','unclear-lost@example.com','Learner in Acme / Sales','the connection broke (RemoteProtocolError)');
INSERT INTO "audit" VALUES(59,1.79784428787555170059e+09,'2bfa38619ab4','U0LEAD','Lena Lead','submitted','awaiting_approval','approved@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(60,1.79784428791233682632e+09,'2bfa38619ab4','U0ADMIN','Adam Admin','approved','queued','approved@example.com','Publisher in Acme / Sales; manages Acme / Sales','Publisher needs 1 approval. This is number 1.');
INSERT INTO "audit" VALUES(61,1.79784428797581648826e+09,'8439f0d257fb','U0LEAD','Lena Lead','submitted','queued','unsent@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(62,1.7978442879921684265e+09,'8439f0d257fb','','ispring-bot','creating','creating','unsent@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(63,1.79784428802230763439e+09,'5caa41d759cf','U0LEAD','Lena Lead','submitted','queued','unheard@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(64,1.79784428803965473176e+09,'5caa41d759cf','','ispring-bot','creating','creating','unheard@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(65,1.79784428806238865848e+09,'048847e796ca','U0LEAD','Lena Lead','submitted','queued','unread@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(66,1.79784428807956552509e+09,'048847e796ca','','ispring-bot','creating','creating','unread@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(67,1.79784428811348509784e+09,'05a7d91dcefc','U0LEAD','Lena Lead','submitted','queued','fault-made@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(68,1.79784428813327741623e+09,'05a7d91dcefc','','ispring-bot','creating','creating','fault-made@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(69,1.7978442881401052475e+09,'05a7d91dcefc','','ispring-bot','unconfirmed','unconfirmed','fault-made@example.com','Learner in Acme / Sales','unknown_fault');
INSERT INTO "audit" VALUES(70,1.79784428816305613522e+09,'8d47732b673d','U0LEAD','Lena Lead','submitted','queued','fault-lost@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(71,1.79784428817982149125e+09,'8d47732b673d','','ispring-bot','creating','creating','fault-lost@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(72,1.79784428819096112244e+09,'8d47732b673d','','ispring-bot','unconfirmed','unconfirmed','fault-lost@example.com','Learner in Acme / Sales','unknown_fault');
INSERT INTO "audit" VALUES(73,1.79784428828075551988e+09,'a866c6c377a8','U0LEAD','Lena Lead','submitted','queued','held@example.com','Learner in Acme / Sales','');
INSERT INTO "audit" VALUES(74,1.79784428909954714778e+09,'7983ed288e20','U0LEAD','Lena Lead','submitted','awaiting_approval','unposted@example.com','Publisher in Acme / Sales; manages Acme / Sales','');
INSERT INTO "audit" VALUES(75,1.797844289152772665e+09,'6434080df17f','U0LEAD','Lena Lead','submitted','queued','enqueued@example.com','Learner in Acme / Sales','');
CREATE TABLE dbos_migrations (version INTEGER NOT NULL PRIMARY KEY);
INSERT INTO "dbos_migrations" VALUES(142);
CREATE TABLE "durable_object_state" (
    "application_name" TEXT NOT NULL,
    "object_name" TEXT NOT NULL,
    "object_id" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    "serialization" TEXT,
    "updated_at" INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000),
    PRIMARY KEY ("application_name", "object_name", "object_id", "key")
);
CREATE TABLE "external_objects" (
    "object_key" TEXT NOT NULL,
    "store_id" TEXT NOT NULL,
    "workflow_uuid" TEXT NOT NULL,
    "created_at" INTEGER NOT NULL,
    PRIMARY KEY ("store_id", "object_key")
);
CREATE TABLE facts (
	name TEXT NOT NULL, 
	value TEXT NOT NULL, 
	set_at DOUBLE NOT NULL, 
	PRIMARY KEY (name)
);
INSERT INTO "facts" VALUES('directory of https://account.invalid','{"all_departments":[{"id":"deae71e7-d19a-5937-bc24-798961a4d1d2","name":"Acme","parent":null,"code":""},{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Sales","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"SAL"},{"id":"261e23b9-c917-5f9c-8474-7af9e0294793","name":"EMEA","parent":"be67ef87-b4e6-54f5-a0f3-ba843051428a","code":""},{"id":"57f95241-8788-5a08-bc14-79c2190f3b21","name":"Americas","parent":"be67ef87-b4e6-54f5-a0f3-ba843051428a","code":""},{"id":"7a7f727f-81fa-582c-b64f-a0f2c9335d26","name":"Support","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"SUP"},{"id":"8c0083c5-0733-514e-beb6-242a596841b2","name":"EMEA","parent":"7a7f727f-81fa-582c-b64f-a0f2c9335d26","code":""},{"id":"70df86a7-7d26-5fd1-a462-8aa51690b7ee","name":"Engineering","parent":"deae71e7-d19a-5937-bc24-798961a4d1d2","code":"ENG"}],"all_groups":[{"id":"2ce3a70b-14ec-5012-bc98-456e3fa7465c","name":"Onboarding"},{"id":"ac2a73b7-e0c3-5885-a998-791e531f1ef7","name":"Safety"},{"id":"66454e59-dc35-5eda-8d5d-5a527b05f9bc","name":"Managers"}],"all_roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"},{"id":"057fafb2-0c3f-53df-9974-c8664fb4f535","name":"Department Administrator","kind":"department_administrator"},{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"},{"id":"bbc4e6ee-8995-5685-bcac-ef2a5f1041b6","name":"Coach","kind":"custom"},{"id":"04eccaf5-de63-5d70-a7ed-a750d39720d1","name":"Account Administrator","kind":"administrator"},{"id":"a63c5eb5-f0b1-55a5-a16f-6c8088bc3f1a","name":"Account Owner","kind":"owner"}],"all_fields":[{"name":"login","label":"Login","type":"login","required":true,"choices":[]},{"name":"email","label":"Email","type":"email","required":false,"choices":[]},{"name":"first_name","label":"First Name","type":"string","required":false,"choices":[]},{"name":"last_name","label":"Last Name","type":"string","required":false,"choices":[]},{"name":"job_title","label":"Job Title","type":"string","required":false,"choices":[]},{"name":"phone","label":"Phone","type":"phone","required":false,"choices":[]},{"name":"country","label":"Country","type":"country","required":false,"choices":[]},{"name":"USER_DEFINED_FIELD1","label":"Office","type":"list","required":false,"choices":[{"id":"1","name":"Berlin"},{"id":"2","name":"Austin"}]}]}',1.79715306467362022401e+09);
INSERT INTO "facts" VALUES('hold','Authorization failed: the client id or secret was refused',1.79784428827711820599e+09);
CREATE TABLE homes (
	user_id TEXT NOT NULL, 
	page INTEGER NOT NULL, 
	seen_at DOUBLE NOT NULL, 
	PRIMARY KEY (user_id)
);
INSERT INTO "homes" VALUES('U0LEAD',0,1.79784426743569850917e+09);
INSERT INTO "homes" VALUES('U0ADMIN',0,1.7978442674473502636e+09);
INSERT INTO "homes" VALUES('U0SECOND',1,1.79784426747398066517e+09);
CREATE TABLE messages (
	request_id TEXT NOT NULL, 
	"key" TEXT NOT NULL, 
	channel TEXT NOT NULL, 
	ts TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	PRIMARY KEY (request_id, "key"), 
	FOREIGN KEY(request_id) REFERENCES requests (id)
);
INSERT INTO "messages" VALUES('7003864ccd03','card','C0LEARNING','1797844264.000002','04f89caf97bd9199');
INSERT INTO "messages" VALUES('7003864ccd03','approval','C0LEARNING','1797844264.000003','75a3b2df29abd0ff');
INSERT INTO "messages" VALUES('7003864ccd03','reminder:5:1','C0LEARNING','1797844264.000004','acd62dc737ef5f99');
INSERT INTO "messages" VALUES('45f22972f986','card','C0LEARNING','1797844264.000006','ee08e2835c78ecaa');
INSERT INTO "messages" VALUES('45f22972f986','approval','C0LEARNING','1797844264.000007','3476a0c6b59c541d');
INSERT INTO "messages" VALUES('45f22972f986','reminder:3:1','C0LEARNING','1797844264.000008','f1fc3792e1fd1c2f');
INSERT INTO "messages" VALUES('7003864ccd03','outcome:0','C0LEARNING','1797844264.000009','817e7848af3745f3');
INSERT INTO "messages" VALUES('e81afcce83f8','card','C0LEARNING','1797844266.000011','d86bb090d035842f');
INSERT INTO "messages" VALUES('e81afcce83f8','approval','C0LEARNING','1797844266.000012','970e0b544e990f8a');
INSERT INTO "messages" VALUES('1cef88e73783','card','C0LEARNING','1797844266.000014','7296072ec1fb846f');
INSERT INTO "messages" VALUES('1cef88e73783','approval','C0LEARNING','1797844266.000015','21488c6787b3bcd0');
INSERT INTO "messages" VALUES('9c82020d0bb5','card','C0LEARNING','1797844266.000017','dee4fa4ba2774357');
INSERT INTO "messages" VALUES('9c82020d0bb5','approval','C0LEARNING','1797844266.000018','83c2f7887e1ebcdc');
INSERT INTO "messages" VALUES('a79389d362f0','card','C0LEARNING','1797844266.000020','0cd779528d1fdabf');
INSERT INTO "messages" VALUES('a79389d362f0','approval','C0LEARNING','1797844266.000021','2796e4fc8d8cfda1');
INSERT INTO "messages" VALUES('bc24fad1bf62','card','C0LEARNING','1797844266.000023','9513a1c7de6fe347');
INSERT INTO "messages" VALUES('bc24fad1bf62','approval','C0LEARNING','1797844266.000024','f44ea1f29c43acee');
INSERT INTO "messages" VALUES('32055f23caea','card','C0LEARNING','1797844266.000026','6bdd3f9d354b517f');
INSERT INTO "messages" VALUES('32055f23caea','outcome:0','C0LEARNING','1797844266.000027','d451621037919eb6');
INSERT INTO "messages" VALUES('29ec90698950','card','C0LEARNING','1797844266.000029','5b45233982ba5d87');
INSERT INTO "messages" VALUES('29ec90698950','approval','C0LEARNING','1797844266.000030','fed869e6b043af38');
INSERT INTO "messages" VALUES('29ec90698950','outcome:0','C0LEARNING','1797844266.000032','638f19f6944f5437');
INSERT INTO "messages" VALUES('ac364a12f831','card','C0LEARNING','1797844266.000033','bbc41ab001e467d7');
INSERT INTO "messages" VALUES('ac364a12f831','approval','C0LEARNING','1797844266.000034','84ef61de46efc9b1');
INSERT INTO "messages" VALUES('ac364a12f831','outcome:0','C0LEARNING','1797844266.000037','bb97cc6bad55c6fe');
INSERT INTO "messages" VALUES('7a44dad0f119','card','C0LEARNING','1797844267.000038','273b7d0ddb1e65ac');
INSERT INTO "messages" VALUES('7a44dad0f119','outcome:0','C0LEARNING','1797844267.000039','6b3b6166381829b6');
INSERT INTO "messages" VALUES('e88f881517cf','card','C0LEARNING','1797844267.000041','3c7f29e7f6e213ad');
INSERT INTO "messages" VALUES('e88f881517cf','approval','C0LEARNING','1797844267.000042','19e3e8d25d1b8de1');
INSERT INTO "messages" VALUES('e88f881517cf','outcome:0','C0LEARNING','1797844267.000044','3de88327beaff712');
INSERT INTO "messages" VALUES('12b54caa4706','card','C0LEARNING','1797844267.000045','d3729737cf5ccba2');
INSERT INTO "messages" VALUES('12b54caa4706','settle:0:0','C0LEARNING','1797844267.000046','c46f8c503a733bec');
INSERT INTO "messages" VALUES('31fff1ce6a0f','card','C0LEARNING','1797844267.000048','c0b491dab167e231');
INSERT INTO "messages" VALUES('31fff1ce6a0f','settle:0:0','C0LEARNING','1797844267.000049','36a835777f331f6a');
INSERT INTO "messages" VALUES('cec236bbe42c','card','C0LEARNING','1797844267.000053','16fe5d9a91e180c4');
INSERT INTO "messages" VALUES('cec236bbe42c','rows:0','C0LEARNING','1797844267.000054','1896bd723d4559bd');
INSERT INTO "messages" VALUES('cec236bbe42c','approval','C0LEARNING','1797844267.000055','e6bb1a17e72ac271');
INSERT INTO "messages" VALUES('8ae69ef3d0c7','card','C0LEARNING','1797844267.000057','647fdfbbdf2133aa');
INSERT INTO "messages" VALUES('8ae69ef3d0c7','approval','C0LEARNING','1797844267.000058','f06ff9286627a630');
INSERT INTO "messages" VALUES('39fca64d2c4e','card','C0LEARNING','1797844267.000073','048841a4f09c3146');
INSERT INTO "messages" VALUES('4d2381f0fff0','card','C0LEARNING','1797844287.000084','420517ffd0aec3f5');
INSERT INTO "messages" VALUES('376a2616cd51','card','C0LEARNING','1797844287.000086','cbb97a7ee0baf8a9');
INSERT INTO "messages" VALUES('6acbeddbf187','card','C0LEARNING','1797844287.000088','c3e24157acbf8cd2');
INSERT INTO "messages" VALUES('2bfa38619ab4','card','C0LEARNING','1797844287.000090','4e86afe0646f3df0');
INSERT INTO "messages" VALUES('2bfa38619ab4','approval','C0LEARNING','1797844287.000091','1c3acaaf97b1da81');
INSERT INTO "messages" VALUES('8439f0d257fb','card','C0LEARNING','1797844287.000096','fa51a064b23a4475');
INSERT INTO "messages" VALUES('5caa41d759cf','card','C0LEARNING','1797844288.000098','b9d753d8095e5f1d');
INSERT INTO "messages" VALUES('048847e796ca','card','C0LEARNING','1797844288.000100','59b1cd98bb603504');
INSERT INTO "messages" VALUES('05a7d91dcefc','card','C0LEARNING','1797844288.000102','82cc7c7813606a9d');
INSERT INTO "messages" VALUES('8d47732b673d','card','C0LEARNING','1797844288.000104','501a2c0c5d182ecb');
INSERT INTO "messages" VALUES('a866c6c377a8','card','C0LEARNING','1797844288.000114','ea7dbef677ddb8f6');
CREATE TABLE notifications (
    message_uuid TEXT NOT NULL DEFAULT (hex(randomblob(16))) PRIMARY KEY,
    destination_uuid TEXT NOT NULL,
    topic TEXT,
    message TEXT NOT NULL,
    created_at_epoch_ms INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000), "serialization" TEXT DEFAULT NULL, "consumed" BOOLEAN NOT NULL DEFAULT FALSE, consumed_by_function_id INTEGER,
    FOREIGN KEY (destination_uuid) REFERENCES workflow_status(workflow_uuid) 
        ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE TABLE "operation_outputs" (
    workflow_uuid TEXT NOT NULL,
    function_id INTEGER NOT NULL,
    function_name TEXT NOT NULL DEFAULT '',
    output TEXT,
    error TEXT,
    child_workflow_id TEXT,
    started_at_epoch_ms INTEGER,
    completed_at_epoch_ms INTEGER,
    serialization TEXT,
    application_name TEXT DEFAULT NULL,
    retention_timestamp INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000),
    PRIMARY KEY (workflow_uuid, function_id)
);
CREATE TABLE people (
	id INTEGER NOT NULL, 
	request_id TEXT NOT NULL, 
	state TEXT NOT NULL, 
	detail TEXT NOT NULL, 
	login_claim TEXT, 
	email_claim TEXT, 
	decided_by TEXT, 
	problem TEXT, 
	sender TEXT, 
	user_id TEXT, 
	"row" INTEGER NOT NULL, 
	version INTEGER NOT NULL, 
	quorum INTEGER NOT NULL, 
	changed_at DOUBLE NOT NULL, 
	due_at DOUBLE, 
	absent_before BOOLEAN NOT NULL, 
	maybe_sent BOOLEAN NOT NULL, 
	approvals JSON NOT NULL, 
	warnings JSON NOT NULL, 
	sealed_password BLOB, 
	new_user TEXT NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(request_id) REFERENCES requests (id), 
	UNIQUE (login_claim), 
	UNIQUE (email_claim)
);
INSERT INTO "people" VALUES(1,'7003864ccd03','expired','',NULL,NULL,NULL,NULL,NULL,NULL,0,1,1,1.79784426491967821125e+09,NULL,0,0,'[]','[]',NULL,'{"login":"expired@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"expired@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(2,'45f22972f986','awaiting_approval','','reminded@example.com','reminded@example.com',NULL,NULL,NULL,NULL,0,0,1,1.7975850648700509071e+09,NULL,0,0,'[]','[]',NULL,'{"login":"reminded@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"reminded@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(3,'e81afcce83f8','awaiting_approval','','waiting@example.com','waiting@example.com',NULL,NULL,NULL,NULL,0,0,1,1.79784426647150588031e+09,NULL,0,0,'[]','[]',NULL,'{"login":"waiting@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"waiting@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(4,'1cef88e73783','awaiting_approval','','to-deny@example.com','to-deny@example.com',NULL,NULL,NULL,NULL,0,0,1,1.79784426654765439037e+09,NULL,0,0,'[]','[]',NULL,'{"login":"to-deny@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"to-deny@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(5,'9c82020d0bb5','awaiting_approval','','to-cancel@example.com','to-cancel@example.com',NULL,NULL,NULL,NULL,0,0,1,1.79784426659709668152e+09,NULL,0,0,'[]','[]',NULL,'{"login":"to-cancel@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"to-cancel@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(6,'a79389d362f0','awaiting_approval','','typed@example.com','typed@example.com',NULL,NULL,NULL,NULL,0,0,1,1.79784426665362405775e+09,NULL,0,0,'[]','[]',X'67414141414142724B4F3071686E33705159416B664352676342564F4A7772687579546B5551516249616A794A6A6D4E3148574F6C465135313666584574764A7638584A444C71475265755F6E626D475258656D7A2D383043344A564C61616C67304D6F323135437237614F353632386C2D315258466B3D','{"login":"typed@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"typed@example.com","fields":{"first_name":"Zoë","last_name":"O''Brien"},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[{"id":"ac2a73b7-e0c3-5885-a998-791e531f1ef7","name":"Safety"}],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}');
INSERT INTO "people" VALUES(7,'bc24fad1bf62','awaiting_approval','','halfway@example.com','halfway@example.com',NULL,NULL,NULL,NULL,0,1,2,1.79784426673773598676e+09,NULL,0,0,'["U0ADMIN"]','[]',NULL,'{"login":"halfway@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"04eccaf5-de63-5d70-a7ed-a750d39720d1","name":"Account Administrator","kind":"administrator"}],"email":"halfway@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(8,'32055f23caea','created','',NULL,NULL,NULL,NULL,'9d1de98e2214','aae5ea4a-4914-4f97-b074-00ef83dcfb19',0,2,0,1.79784426680655407904e+09,NULL,1,0,'[]','[]',X'67414141414142724B4F30714951495A4C5669555131447A6364456666554C524C6A4B485050426A367833354C634A79474F456D6D3463327566654339437A41767943375A397463724253776B41797961464D797047415F64346E656B3851557254475057546B676653563343484A464947622D4B64773D','{"login":"created@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"created@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated"}');
INSERT INTO "people" VALUES(9,'29ec90698950','cancelled','',NULL,NULL,'U0LEAD',NULL,NULL,NULL,0,1,1,1.79784426686945962908e+09,NULL,0,0,'[]','[]',NULL,'{"login":"cancelled@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"cancelled@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(10,'ac364a12f831','denied','Not this quarter',NULL,NULL,'U0ADMIN',NULL,NULL,NULL,0,1,1,1.79784426695067667961e+09,NULL,0,0,'[]','[]',NULL,'{"login":"denied@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"denied@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(11,'7a44dad0f119','failed','Wrong parameters',NULL,NULL,NULL,'bad_input','9d1de98e2214',NULL,0,2,0,1.79784426700844669343e+09,NULL,1,0,'[]','[]',NULL,'{"login":"rejected@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"rejected@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(12,'e88f881517cf','failed','Number of user accounts is exceeded',NULL,NULL,NULL,'no_seats','9d1de98e2214',NULL,0,3,1,1.79784426710579276083e+09,NULL,1,0,'["U0ADMIN"]','[]',X'67414141414142724B4F30725777346870423279706245507157714C4A5F5462783042725147437946624B33635F7958347564704251654A5F6870456159696B646E3046657253485654784E6B67486D50346145343064543271705868666A2D643646497378456D6F564678785368754A575173514A383D','{"login":"seatless@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"seatless@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}');
INSERT INTO "people" VALUES(13,'12b54caa4706','unconfirmed','','doubt-made@example.com','doubt-made@example.com',NULL,'unsettled','9d1de98e2214',NULL,0,3,0,1.79784426717658257482e+09,NULL,0,1,'[]','[]',NULL,'{"login":"doubt-made@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"doubt-made@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(14,'31fff1ce6a0f','unconfirmed','','doubt-lost@example.com','doubt-lost@example.com',NULL,'unsettled','9d1de98e2214',NULL,0,3,0,1.79784426723730373382e+09,NULL,0,1,'[]','[]',NULL,'{"login":"doubt-lost@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"doubt-lost@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(15,'cec236bbe42c','created','',NULL,NULL,NULL,NULL,'9d1de98e2214','7f01d042-c614-4b11-a920-4ddf39954daa',2,2,0,1.79784426732850098609e+09,NULL,1,0,'[]','[]',NULL,'{"login":"row-created@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"row-created@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(16,'cec236bbe42c','already_there','iSpring already has an account with this e-mail.',NULL,NULL,NULL,NULL,NULL,NULL,3,0,0,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-there@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"row-there@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(17,'cec236bbe42c','wrong','There is no department “Nowhere”. Check its name in iSpring.',NULL,NULL,NULL,NULL,NULL,NULL,4,0,0,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-wrong@example.com","department":{"id":"","name":"Nowhere"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"row-wrong@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(18,'cec236bbe42c','awaiting_approval','','row-1@example.com','row-1@example.com',NULL,NULL,NULL,NULL,5,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-1@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-1@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(19,'cec236bbe42c','awaiting_approval','','row-2@example.com','row-2@example.com',NULL,NULL,NULL,NULL,6,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-2@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-2@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(20,'cec236bbe42c','awaiting_approval','','row-3@example.com','row-3@example.com',NULL,NULL,NULL,NULL,7,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-3@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-3@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(21,'cec236bbe42c','awaiting_approval','','row-4@example.com','row-4@example.com',NULL,NULL,NULL,NULL,8,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-4@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-4@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(22,'cec236bbe42c','awaiting_approval','','row-5@example.com','row-5@example.com',NULL,NULL,NULL,NULL,9,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-5@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-5@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(23,'cec236bbe42c','awaiting_approval','','row-6@example.com','row-6@example.com',NULL,NULL,NULL,NULL,10,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-6@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-6@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(24,'cec236bbe42c','awaiting_approval','','row-7@example.com','row-7@example.com',NULL,NULL,NULL,NULL,11,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-7@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-7@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(25,'cec236bbe42c','awaiting_approval','','row-8@example.com','row-8@example.com',NULL,NULL,NULL,NULL,12,0,1,1.7978442672963283062e+09,NULL,0,0,'[]','[]',NULL,'{"login":"row-8@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"row-8@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(26,'8ae69ef3d0c7','awaiting_approval','','denying@example.com','denying@example.com',NULL,NULL,NULL,NULL,0,0,1,1.79784426737425279616e+09,NULL,0,0,'[]','[]',NULL,'{"login":"denying@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"denying@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(27,'39fca64d2c4e','queued','','requeued@example.com','requeued@example.com',NULL,'outage','9d1de98e2214',NULL,0,5,0,1.797844277601275444e+09,1.79784440763095426556e+09,1,1,'[]','[]',X'67414141414142724B4F30726B6D4B2D7A5A554C656B454D766878576D36724E73413739346146626F5851326F734955754B7544485F78716B415247546D464F78316679485F37517648386230737737614D33446B37572D326F7842356A57486D6F69464A4A62765271577970666B5F4E6C5541594A6F3D','{"login":"requeued@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"requeued@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}');
INSERT INTO "people" VALUES(28,'4d2381f0fff0','queued','','throttled@example.com','throttled@example.com',NULL,'outage','9d1de98e2214',NULL,0,3,0,1.79784428769026637072e+09,1.79784440769026637079e+09,1,0,'[]','[]',NULL,'{"login":"throttled@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"throttled@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(29,'376a2616cd51','unconfirmed','','unclear-made@example.com','unclear-made@example.com',NULL,NULL,'9d1de98e2214',NULL,0,2,0,1.79784428774492955208e+09,1.7978444077550554275e+09,1,1,'[]','[]',NULL,'{"login":"unclear-made@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unclear-made@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(30,'6acbeddbf187','unconfirmed','','unclear-lost@example.com','unclear-lost@example.com',NULL,NULL,'9d1de98e2214',NULL,0,2,0,1.79784428781701707844e+09,1.79784440782964682579e+09,1,1,'[]','[]',NULL,'{"login":"unclear-lost@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unclear-lost@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(31,'2bfa38619ab4','queued','','approved@example.com','approved@example.com',NULL,NULL,NULL,NULL,0,1,1,1.79784428791233682632e+09,1.79784428791233682632e+09,0,0,'["U0ADMIN"]','[]',X'67414141414142724B4F305F6876545162375A64413844645A594952767A746D4F455674574151504D4661554C5330386C507245307934556A2D386E564969746D3762486B487071522D734476484851344D392D50657A43305232335649716B756346377133734334646F775534594375694B362D47513D','{"login":"approved@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"approved@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"typed"}');
INSERT INTO "people" VALUES(32,'8439f0d257fb','creating','','unsent@example.com','unsent@example.com',NULL,NULL,'9d1de98e2214',NULL,0,1,0,1.7978442879921684265e+09,1.79784440799216842657e+09,1,0,'[]','[]',X'67414141414142724B4F305F6F783768355950596B397A6A5837464F4C44705551474A4877423445485651614C535972765A6F6E4670555F486A7861316B64625F35337757435F576A755658455877773248764F65454333776B45486F442D686744436471326C335F4D694A447459674159586B6769673D','{"login":"unsent@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unsent@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated"}');
INSERT INTO "people" VALUES(33,'5caa41d759cf','creating','','unheard@example.com','unheard@example.com',NULL,NULL,'9d1de98e2214',NULL,0,1,0,1.79784428803965473176e+09,1.7978444080396547317e+09,1,0,'[]','[]',X'67414141414142724B4F3141613375725444525F4634415F5A706B394B4455634E655A4947777042584E78565244466266565569474459307A4B4D586A486B534B7A354243345F4D305139597473594133635753664344616B4B32716267734A464161797157304233664652714C5451564E76376162453D','{"login":"unheard@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unheard@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":null,"sms_invitation":null,"password_source":"generated"}');
INSERT INTO "people" VALUES(34,'048847e796ca','creating','','unread@example.com','unread@example.com',NULL,NULL,'9d1de98e2214','aed66b5a-a8ae-48d7-8b7c-671d4fdf2c5b',0,1,0,1.79784428807956552509e+09,1.79784440807956552499e+09,1,0,'[]','[]',NULL,'{"login":"unread@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"unread@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(35,'05a7d91dcefc','unconfirmed','Something unheard of','fault-made@example.com','fault-made@example.com',NULL,'unknown_fault','9d1de98e2214',NULL,0,2,0,1.7978442881401052475e+09,1.7978442881401052475e+09,1,1,'[]','[]',NULL,'{"login":"fault-made@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"fault-made@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(36,'8d47732b673d','unconfirmed','Something unheard of','fault-lost@example.com','fault-lost@example.com',NULL,'unknown_fault','9d1de98e2214',NULL,0,2,0,1.79784428819096112244e+09,1.79784428819096112244e+09,1,1,'[]','[]',NULL,'{"login":"fault-lost@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"fault-lost@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(37,'a866c6c377a8','queued','','held@example.com','held@example.com',NULL,'held',NULL,NULL,0,1,0,1.79784428828075551988e+09,1.79784434830187249184e+09,0,0,'[]','[]',NULL,'{"login":"held@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"held@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(38,'7983ed288e20','awaiting_approval','','unposted@example.com','unposted@example.com',NULL,NULL,NULL,NULL,0,0,1,1.79784428909954714778e+09,NULL,0,0,'[]','[]',NULL,'{"login":"unposted@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"191106c4-0eb0-59ca-a506-381e52381d1a","name":"Publisher","kind":"publisher"}],"email":"unposted@example.com","fields":{},"managed_departments":[{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"}],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
INSERT INTO "people" VALUES(39,'6434080df17f','queued','','enqueued@example.com','enqueued@example.com',NULL,NULL,NULL,NULL,0,0,0,1.797844289152772665e+09,1.797844289152772665e+09,0,0,'[]','[]',NULL,'{"login":"enqueued@example.com","department":{"id":"be67ef87-b4e6-54f5-a0f3-ba843051428a","name":"Acme / Sales"},"roles":[{"id":"30faa640-ea60-58cf-ba7c-5e290290bcc6","name":"Learner","kind":"learner"}],"email":"enqueued@example.com","fields":{},"managed_departments":[],"groups":[],"email_invitation":"Welcome! Use these details to sign in to iSpring Learn.","sms_invitation":null,"password_source":"none"}');
CREATE TABLE queues (
    queue_id TEXT PRIMARY KEY DEFAULT (hex(randomblob(16))),
    name TEXT NOT NULL UNIQUE,
    concurrency INTEGER,
    worker_concurrency INTEGER,
    rate_limit_max INTEGER,
    rate_limit_period_sec REAL,
    priority_enabled BOOLEAN NOT NULL DEFAULT FALSE,
    partition_queue BOOLEAN NOT NULL DEFAULT FALSE,
    polling_interval_sec REAL NOT NULL DEFAULT 1.0,
    created_at INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000),
    updated_at INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000)
, "application_name" TEXT DEFAULT NULL, "partition_concurrency" INTEGER DEFAULT NULL, "partition_worker_concurrency" INTEGER DEFAULT NULL, "partition_rate_limit_max" INTEGER DEFAULT NULL, "partition_rate_limit_period_sec" REAL DEFAULT NULL);
INSERT INTO "queues" VALUES('04C42C2884342606688117741353EF16','jobs',NULL,NULL,NULL,NULL,1,0,20.0,1797844264000,1797844266267,'ispring-bot',NULL,NULL,NULL,NULL);
CREATE TABLE replicas (
	id TEXT NOT NULL, 
	seen_at DOUBLE NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "replicas" VALUES('9d1de98e2214',1.79784428897239708898e+09);
CREATE TABLE requests (
	id TEXT NOT NULL, 
	submission TEXT NOT NULL, 
	requester TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	channel TEXT, 
	source TEXT, 
	created_at DOUBLE NOT NULL, 
	trouble_since DOUBLE, 
	revision INTEGER NOT NULL, 
	announcer INTEGER NOT NULL, 
	attempt INTEGER NOT NULL, 
	reminders INTEGER NOT NULL, 
	announcing BOOLEAN NOT NULL, 
	escalated BOOLEAN NOT NULL, 
	erased BOOLEAN NOT NULL, 
	PRIMARY KEY (id), 
	UNIQUE (submission)
);
INSERT INTO "requests" VALUES('7003864ccd03','V00000001 expired@example.com','U0LEAD','','C0LEARNING',NULL,1.79715306473715066915e+09,NULL,2,2,0,5,0,1,0);
INSERT INTO "requests" VALUES('45f22972f986','V00000005 reminded@example.com','U0LEAD','','C0LEARNING',NULL,1.7975850648700509071e+09,NULL,1,1,0,3,0,1,0);
INSERT INTO "requests" VALUES('e81afcce83f8','V00000010 waiting@example.com','U0LEAD','Writes the sales courses','C0LEARNING',NULL,1.79784426647150588031e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('1cef88e73783','V00000013 to-deny@example.com','U0LEAD','Writes the sales courses','C0LEARNING',NULL,1.79784426654765439037e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('9c82020d0bb5','V00000016 to-cancel@example.com','U0LEAD','Writes the sales courses','C0LEARNING',NULL,1.79784426659709668152e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('a79389d362f0','V00000019 typed@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426665362405775e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('bc24fad1bf62','V00000022 halfway@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426670151543624e+09,NULL,1,1,0,0,0,0,0);
INSERT INTO "requests" VALUES('32055f23caea','V00000025 created@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426677167177201e+09,NULL,1,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('29ec90698950','V00000028 cancelled@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426684674906735e+09,NULL,1,1,0,0,0,0,0);
INSERT INTO "requests" VALUES('ac364a12f831','V00000031 denied@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426691253423685e+09,NULL,1,1,0,0,0,0,0);
INSERT INTO "requests" VALUES('7a44dad0f119','V00000036 rejected@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426697684383391e+09,NULL,1,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('e88f881517cf','V00000040 seatless@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426704340529442e+09,NULL,2,1,0,0,0,0,0);
INSERT INTO "requests" VALUES('12b54caa4706','V00000043 doubt-made@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426714249277118e+09,1.79784426716672301287e+09,2,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('31fff1ce6a0f','V00000047 doubt-lost@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426720288419716e+09,1.79784426722687029837e+09,2,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('cec236bbe42c','02544cc4fc2bcac74da487d2','U0LEAD','','C0LEARNING','team.csv',1.7978442672963283062e+09,NULL,1,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('8ae69ef3d0c7','V00000056 denying@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426737425279616e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('39fca64d2c4e','V00000069 requeued@example.com','U0LEAD','','C0LEARNING',NULL,1.79784426755220532422e+09,1.79784426758484482764e+09,4,4,0,0,0,0,0);
INSERT INTO "requests" VALUES('4d2381f0fff0','V00000081 throttled@example.com','U0LEAD','','C0LEARNING',NULL,1797844287.66961,1.79784428769026637072e+09,1,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('376a2616cd51','V00000085 unclear-made@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428771638107305e+09,1.79784428774492955208e+09,2,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('6acbeddbf187','V00000087 unclear-lost@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428778763890263e+09,1.79784428781701707844e+09,2,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('2bfa38619ab4','V00000089 approved@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428787555170059e+09,NULL,1,1,0,0,0,0,0);
INSERT INTO "requests" VALUES('8439f0d257fb','V00000094 unsent@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428797581648826e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('5caa41d759cf','V00000097 unheard@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428802230763439e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('048847e796ca','V00000099 unread@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428806238865848e+09,NULL,0,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('05a7d91dcefc','V00000101 fault-made@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428811348509784e+09,NULL,1,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('8d47732b673d','V00000103 fault-lost@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428816305613522e+09,NULL,1,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('a866c6c377a8','V00000113 held@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428828075551988e+09,NULL,1,0,0,0,0,0,0);
INSERT INTO "requests" VALUES('7983ed288e20','V00000105 unposted@example.com','U0LEAD','','C0LEARNING',NULL,1.79784428909954714778e+09,NULL,0,0,0,0,1,0,0);
INSERT INTO "requests" VALUES('6434080df17f','V00000107 enqueued@example.com','U0LEAD','','C0LEARNING',NULL,1.797844289152772665e+09,NULL,0,0,0,0,1,0,0);
CREATE TABLE streams (
    workflow_uuid TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL,
    "offset" INTEGER NOT NULL, function_id INTEGER NOT NULL DEFAULT 0, "serialization" TEXT DEFAULT NULL,
    PRIMARY KEY (workflow_uuid, key, "offset"),
    FOREIGN KEY (workflow_uuid) REFERENCES workflow_status(workflow_uuid) 
        ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE TABLE uploads (
	id TEXT NOT NULL, 
	created_at DOUBLE NOT NULL, 
	sealed BLOB NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "uploads" VALUES('67005e7bfbb672125092d107',1.79784426742758083345e+09,X'67414141414142724B4F307268425152446144474A4954666947684B32644844696C7A32686D48756C32737573362D2D777841786C3635572D504C55334A586E39634179446A354234647555797230464C62356263676C39454A69314F577353703875384832626A71423457535A6A6B476A6D4A424D765345794775456E70515A385554644141424C70425067527A5071347037676E4F33346C2D314B4D377872595731616D384A64684E47484A6E3143573377436D4573445A6C394F39484230514C694153336D5A73634A684B587435563865653659637734524942784C704F694953574F6F51476351723935334343616949555A704A4D6571494C724A446D2D61574746336A596F446B574B6F2D4637686A635168784566554F6B71744A5537664A41636B646C5F6477742D4961656E51534B344F70536752666545547765555874474769584A626E537159323530693764416A38345353746B7A5F44757050364B6C76634A646741336D4A5965366E4E3173396F5457765658724255635445333777494A51667341303458524164655452432D77535A31582D765A5F535F314356476765676F5939587163344C355F4A37666477475648374675706462532D4631444F784E335030766A6E776F554D5578645745482D6A4339353472583373755F39377A79386A3568534B4F4C76324C754963692D33637673566A335674763630387A6173584B61683063437855577954516A642D67394331743375456D7151755349744F66355546534F45616B6B6A466E61475A35374E73766D4B756853526A596B6B50476933674971333446706E4A715465694371466936423466396E423950374747756576496A486F3332676469534663475A735A6A56515367554848524E5055666634346E6D696E317473594A51326B645172497A497459436A4C4C5F77744A4E6C4F56756C335869587A7335426C6D4569616279336A54613454737271644F467445724F6471496C5F4F3534383954574E7734747370334D4A6A3574585470626C7566544C734F697445755837794563736441746B5975542D6433673851336C6171704F5479344467566E7A4F516872785F74534537666B452D3565593635635F71415F524E3945437A4268337356425431344D396E3852645532464A5436573779325F6177715156456939746B4A56505970697A784D7373732D524369636D6676777076656967354E557971337A4175764A6136645F64626E7035674D396854356C574C7A4856517A494F594162462D647846456B78435159427A48722D6D316B6E697041774A554F73765F6D2D4B6E78306F6356566C4F6553615F543559586656753943644154635239456D51536A64334176463843686E4C354E61376C6169453770756B4A566F744332666A5A30334956674962414E434C49567A644B3258513955484F394A4171333169616E6761666C75433437754B565A526B59654549656F354A44534A2D724C5F7269696F305A54364F5F505063454E707A626D454D49566C584B6B4B59526B6A73626E785337306448446D34454155366332427A6C3854475968325A776135626759764C2D694F75444C513430743265534F4D736F775362314346715F574E424776684E4D35446643435479494C5375696A672D38377137594D766950696A684B537A774443434472666A37327053657A395653316B39506E78412D3167384178677464336557495171384545643056725F33567A455675563757714E69524B5A52337266614256685353313247435F30694C4A4D4B5A6A2D7034766C6F5857585171364C7879714E794E51466643644630633564727046313753352D2D594D61616F6C686D514C48632D713630505F6A4339562D32744D51643747786D546B487A5F534F36687A765A4F4437684A534A5578596C343550414B6531442D7462496D344B6954546134574853344953364B577837345F657A56794343734B55445139396C7865716B47677643574759385264546A6F77784C545F5A5466657A454D67526A39537531737A6C794A536E626274736F364C646F4F3069353331766D396C736B5F6170394E385F726C636E65344F7A6B63493854684B30507952415838426F394C6D6A34653945615F6543333466415F59673644546C663069346B38537367567838484E42597764474B443448333577614B346C74417846537A784F3455566D724A5742396F3559343237753033667A7667485A63366175485679347A6B65514B35624E674B76526547443472526E584A4F6D5470582D4B484E4B35523554586D76665F4151716A794F6F365768744A7276326734444264774B326463434B6E624641384736554D79665A6F4D55653335667448476251422D2D734479784B2D6F356E74364F6F70706A6A733977535F764E6A6E573748487678534446712D504A42545A635372714E6A54553455795A43486A4F4173507858355030495F75483864304A53394D6431433431675030754153536E5F78566737725A5A7737345F704149725A753579734471316D6146453035576363465755793277425F494B79583274354B36615A34444645705366346764467A77476C6A74416E6544456F6C7967324B6B4D524A6D78396E6732414A6D79614F4B437535663756656875326E42754B584B41443367665275684855702D684A6B547546394A78764B7A70626742724F39704833584975524A736937676A493864694148396C4135716C696B37493948547A54744451436C33383342567037787A5F42677171304F6D395671353839745F695F564E554861654A39644E624574664734324F2D577838775F43756548366C6568546149767A35666663624451736243505433586C594C6F305655314D43643132456F495144707A30767047585447426E306F3471576E5F677879446B3152394F57743339524E58354A674838347061325453334362377167703137716C4C517A4B7435525237494D55624870423562303577307873376661634751367879786D6A4A6543595F346F696F676D4564465A6F6F7449345A387430504F6A7A4873774E6A33554C765176764D713170363644714D3351482D705464595138545569426F63593938325F54416433507842773838454F51466632314871616B643142715F2D69316455486F646566627151344356424E44734D5142504E3031444A7A696D5A4E574D6A567A495845663935505A635533745A596E344F48655138585868465F62423666464459774A493845454E63626B36544C7361457A61484570474B5A7454706248766B647950455841634B67575F7773697852544852724C515734736B4E444A6679694275414C794C384E39655854595865733071616F5137376F5F687264457953506A6754596C43503131315F687577475772694F4A4856796675514B5176743159346978516B5F6D753842744179437337425A6733357A3669783156552D39446A314D4944707A766663586B4E474D765234327672726D6446425869365457304E7449484A384F75336E674E626F522D4F6643723478636C663145767757516D32314245514D384A5131326443386E6A4D4B7956552D64583759514E6533535A396A7347334971786D665043756B6B5735554A6545644F54594E656C39794B454B7837316549');
INSERT INTO "uploads" VALUES('87edcfe10ef7b22b2d2d963d',1.79784428825074267394e+09,X'67414141414142724B4F31414A536B446374364F732D7467504831633467456D464F4447766371454B4E6233695973666A3951646D33537863546D5851665A536E5A5A6D564C496574764A47647A4E52777332454A745F514A54435138432D384666595F413470636A765850444B7A74434D63497A4961435F6D63614E4F6C727964366F33454439393248734F704F4B6C76756870353443546D4C554A4C4850586F317834362D3630356762387A3457613565414A3878654550746656386576433832346A51484C3461653179624A58657371537376423855536E6F386F776C397447455472504238344E5755776369503752515F357335762D6B61757A673145324D6E6968394245747039426568437871635163304352456E37613165753874676D47732D6467624369667A4964703855465169564F5732566A6F4E674B69654F503259464F32335A506C72564F3265426576665964503275506F33587573543764427946446152706330765263477870354663684A30522D654473766F695074647852534861396E5A425932737064797267446A445045316B67546D675737464C667035507264375267613777557869555052657A5F47416F4D6A5A444258633474464C2D387643427556707A6F3052773874595331346D476D445542664C75775343496538746E5339596D33747377353569745A51764948322D4868412D4A354E335133724F476B5A6150565730594E6C337A614C7434414C67397738516A33652D5954333670546F444B43777743624B6A337A3563633279533746364469455F302D31746E4B41714341447941416A6E58746356667470305F436575704B415F437A51415950385A6C6C6B71536E364B6546324975754A496D394665424962654967722D393963796464556B4E33796E75724B554946736E494542437435322D32794C64614C6B7850596574676C6A4956725F54656F4546725A3455775A65586F5A7539532D34485754736546707057545571374F2D494D49354C6834306667596662676A745254586F345F594435564C6E49624B6A30346B72436878554D6A6D4C3052374133626450697443555F626937717570362D7038506B42517A5637646C4D5976434C4F494E35546535385F44487177696D4574457A7954794964465A586C44756B55796237594F6534794B375970666E47716E4A7332646D6F6A735F4A376E7467734E576C7A756F6A554E4B7847724B6832566E5A3249777A56534B346E6467585F62424E4D355649317633566A676E787372416A3543394F75624F672D4877663552616B796C47353769376138307756576B717A58483238796E6D35503367306452564D7A357979755372684A787167744B6A66342D71695A6253356877426371795A54496569375A3864684776486849586B6D75706D3065656F50635A75696373325949705F436A5A624830463361515F5064664E537561675541414C6C384B33694357415067596B556A6652715F75384A6A392D756A593636775163724448786242625061594B4678726B4C46475655485A5653504F7831624D34457034473544663478424D30306F76524359644C786C4542556A36623447755F69576C664D6A44756970696458776B743461372D6645784A5251732D6963397470704966587A5F7A584933757648716368586E37414D3868443673306B4E336C7546615838');
INSERT INTO "uploads" VALUES('c6f9d15f1b18d496d47e9e8b',1.7978442891549925804e+09,X'67414141414142724B4F31423966796768656F314E4D6A5635534A71784A784C354F6252414C796A785A574C6633314F5A364D454C45626247764644684577654137426F4B313669634C3455696B393453546D4A46716D6653314C66326970705A5A616B42376931626A764B794A3241615A70444F4D5F52764A746C5071354346376457744C3478437471325F3976646872356D582D4667756764766C6F416A6374637A52436975542D4F76364E656653537849326E3836684D4746656B4A553472697242387173343267364A315866715255316738424C6E5549305077734169736A58304867716F5A76577A477A6568374C4E655A484A7033374275636F6B45455963686C2D397943377252656843444B6A345150526536486F7A43673662764E46466547796F736A64396447395678586A5431393363774979766A6D6A6568356C465246496A445945614F574E7863336A4C61776C484C6B435333707A624D4B33334B5F3554377A4A686C545276713047714435726F713551346C676B376D4D576469374D4E7A4332564B4C54647770644C516A597361516A72384A72462D7978613957392D666844586836782D73696E794B556B687075303254466F665147774339764E5853565A753074526A436671585462324D69684C48354353334639634B3132794C7846577A7844455F5752372D7046764E5A5A5765744B4B6A675139756F6273674F61796D38754A50635A535633615A36707A4B3639744F536A7A7279596E6E7948782D6D646D63697A6E4E63306231465A354B525A68446758326B756374374E6F4557627856495A39655365772D55736D6544675975525070466F7939304D35625A353872574E7033667859763044426B6A532D35685A51715931413443472D55415864526D326B4A5061506F5F786E51376D50636A6D7938513D3D');
CREATE TABLE workflow_events (
    workflow_uuid TEXT NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL, "serialization" TEXT DEFAULT NULL,
    PRIMARY KEY (workflow_uuid, key),
    FOREIGN KEY (workflow_uuid) REFERENCES workflow_status(workflow_uuid) 
        ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE TABLE workflow_events_history (
    workflow_uuid TEXT NOT NULL,
    function_id INTEGER NOT NULL,
    key TEXT NOT NULL,
    value TEXT NOT NULL, "serialization" TEXT DEFAULT NULL,
    PRIMARY KEY (workflow_uuid, function_id, key),
    FOREIGN KEY (workflow_uuid) REFERENCES workflow_status(workflow_uuid)
        ON UPDATE CASCADE ON DELETE CASCADE
);
CREATE TABLE workflow_input (
    workflow_uuid TEXT NOT NULL PRIMARY KEY,
    inputs TEXT,
    retention_timestamp INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000)
);
INSERT INTO "workflow_input" VALUES('d61142d8-e808-402c-917a-1b471c8210c4','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43MDAzODY0Y2NkMDM6MJSFlIwGa3dhcmdzlH2UdS4=',1797844264000);
INSERT INTO "workflow_input" VALUES('bfa40568-55d5-4471-bd22-b5568eae354a','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43MDAzODY0Y2NkMDM6MZSFlIwGa3dhcmdzlH2UdS4=',1797844264000);
INSERT INTO "workflow_input" VALUES('53717ea3-2213-4c5b-af17-b692633ad63d','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40NWYyMjk3MmY5ODY6MJSFlIwGa3dhcmdzlH2UdS4=',1797844264000);
INSERT INTO "workflow_input" VALUES('e0b38a2f-d679-452a-9bd4-6e1fcf523650','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40NWYyMjk3MmY5ODY6MZSFlIwGa3dhcmdzlH2UdS4=',1797844264000);
INSERT INTO "workflow_input" VALUES('fd301194-6e13-459b-9644-8216f336c3d7','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43MDAzODY0Y2NkMDM6MpSFlIwGa3dhcmdzlH2UdS4=',1797844264000);
INSERT INTO "workflow_input" VALUES('d555436a-8312-4ac9-882f-06309d0a35ce','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lODFhZmNjZTgzZjg6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('8cb3ef16-0462-4a1c-a936-37fc5e07d24a','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4xY2VmODhlNzM3ODM6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('d189f7e6-7202-435b-ad73-7cda0e6d2cc2','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA45YzgyMDIwZDBiYjU6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('612979f7-4f82-42c1-8c57-1aac3f73ba36','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hNzkzODlkMzYyZjA6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('43e5ff9d-f6d5-445f-8104-c3775f33d8f5','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iYzI0ZmFkMWJmNjI6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('da8d207e-05d6-4f70-bf74-516684071ba6','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5iYzI0ZmFkMWJmNjI6MZSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('a67c0524-f04b-403c-aa9b-d46f80398338','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwzMjA1NWYyM2NhZWGUhZSMBmt3YXJnc5R9lHUu',1797844266000);
INSERT INTO "workflow_input" VALUES('aa95ef7f-5a93-463d-8488-5239d6fee191','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zMjA1NWYyM2NhZWE6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('063bafb6-8296-438e-991b-faea517b01a9','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yOWVjOTA2OTg5NTA6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('d0aac142-2d77-4aa7-818c-041748b39e7c','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yOWVjOTA2OTg5NTA6MZSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('e1b82809-cd1f-4ce2-af36-d2706e6d4fef','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hYzM2NGExMmY4MzE6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('8f782b1c-2710-45fe-b8b5-502bbb56dbd9','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hYzM2NGExMmY4MzE6MZSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('214f8369-b802-4265-80e7-cef6b019f084','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw3YTQ0ZGFkMGYxMTmUhZSMBmt3YXJnc5R9lHUu',1797844266000);
INSERT INTO "workflow_input" VALUES('7fb4a88a-c06f-46a0-bb18-f037f20970c7','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43YTQ0ZGFkMGYxMTk6MJSFlIwGa3dhcmdzlH2UdS4=',1797844266000);
INSERT INTO "workflow_input" VALUES('76509223-3800-420a-b04a-8a21ce2d9401','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lODhmODgxNTE3Y2Y6MJSFlIwGa3dhcmdzlH2UdS4=',1797844267000);
INSERT INTO "workflow_input" VALUES('21df2693-4603-4e45-9cfd-0a7b0f747a3b','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5lODhmODgxNTE3Y2Y6MZSFlIwGa3dhcmdzlH2UdS4=',1797844267000);
INSERT INTO "workflow_input" VALUES('f795f24c-9d0a-4889-8c45-5e762415ffac','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxlODhmODgxNTE3Y2aUhZSMBmt3YXJnc5R9lHUu',1797844267000);
INSERT INTO "workflow_input" VALUES('0fa5692e-ac83-4df4-adff-7987ab7756e3','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwxMmI1NGNhYTQ3MDaUhZSMBmt3YXJnc5R9lHUu',1797844267000);
INSERT INTO "workflow_input" VALUES('73a2274c-fcc2-492d-848a-8c73f5ffa5e0','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4xMmI1NGNhYTQ3MDY6MJSFlIwGa3dhcmdzlH2UdS4=',1797844267000);
INSERT INTO "workflow_input" VALUES('30e7c4fa-7b59-4c12-936a-11d2bd3e2495','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwzMWZmZjFjZTZhMGaUhZSMBmt3YXJnc5R9lHUu',1797844267000);
INSERT INTO "workflow_input" VALUES('93d45341-0200-4d64-b2bd-69361c1a09a8','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zMWZmZjFjZTZhMGY6MJSFlIwGa3dhcmdzlH2UdS4=',1797844267000);
INSERT INTO "workflow_input" VALUES('2a835393-1871-4aa2-9cbd-359b1d7a3085','gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBgwMjU0NGNjNGZjMmJjYWM3NGRhNDg3ZDKUhZSMBmt3YXJnc5R9lHUu',1797844267000);
INSERT INTO "workflow_input" VALUES('44d88f3c-19ef-4a6d-8b68-b54574728f9c','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxjZWMyMzZiYmU0MmOUhZSMBmt3YXJnc5R9lHUu',1797844267000);
INSERT INTO "workflow_input" VALUES('09e100e9-e1bd-40af-b578-e1e16021114d','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5jZWMyMzZiYmU0MmM6MJSFlIwGa3dhcmdzlH2UdS4=',1797844267000);
INSERT INTO "workflow_input" VALUES('e561a61f-47ee-4308-8c8c-618a8312b368','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44YWU2OWVmM2QwYzc6MJSFlIwGa3dhcmdzlH2UdS4=',1797844267000);
INSERT INTO "workflow_input" VALUES('3b621623-f6dc-4f45-b48b-95ec4c61458d','gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg2NzAwNWU3YmZiYjY3MjEyNTA5MmQxMDeUhZSMBmt3YXJnc5R9lHUu',1797844267000);
INSERT INTO "workflow_input" VALUES('400a540a-7aef-48f4-9108-5d3902f16562','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwzOWZjYTY0ZDJjNGWUhZSMBmt3YXJnc5R9lHUu',1797844267000);
INSERT INTO "workflow_input" VALUES('d8487361-e124-45c0-a41f-a6237fceec8b','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zOWZjYTY0ZDJjNGU6MJSFlIwGa3dhcmdzlH2UdS4=',1797844267000);
INSERT INTO "workflow_input" VALUES('4305cf2b-b85b-4e3e-947c-1f6a6d2625f9','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zOWZjYTY0ZDJjNGU6M5SFlIwGa3dhcmdzlH2UdS4=',1797844277000);
INSERT INTO "workflow_input" VALUES('6910b6e4-b20a-49dd-a35e-528aec48b0c7','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zOWZjYTY0ZDJjNGU6NJSFlIwGa3dhcmdzlH2UdS4=',1797844287000);
INSERT INTO "workflow_input" VALUES('1838669a-0510-44ef-a613-48ba7c9a5ea8','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw0ZDIzODFmMGZmZjCUhZSMBmt3YXJnc5R9lHUu',1797844287000);
INSERT INTO "workflow_input" VALUES('325d048f-e2e6-4676-bde6-00ed9122d5d0','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA40ZDIzODFmMGZmZjA6MJSFlIwGa3dhcmdzlH2UdS4=',1797844287000);
INSERT INTO "workflow_input" VALUES('483202bf-7ec9-46c4-ad6b-54ebf33df827','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwzNzZhMjYxNmNkNTGUhZSMBmt3YXJnc5R9lHUu',1797844287000);
INSERT INTO "workflow_input" VALUES('abd83fce-cfa6-4fe3-a656-ea2fa23a3840','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4zNzZhMjYxNmNkNTE6MJSFlIwGa3dhcmdzlH2UdS4=',1797844287000);
INSERT INTO "workflow_input" VALUES('a8f9c294-b6a4-4b4c-9927-35a5ce83d953','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw2YWNiZWRkYmYxODeUhZSMBmt3YXJnc5R9lHUu',1797844287000);
INSERT INTO "workflow_input" VALUES('072c2be5-8a92-44f1-862d-6803b5a44ada','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42YWNiZWRkYmYxODc6MJSFlIwGa3dhcmdzlH2UdS4=',1797844287000);
INSERT INTO "workflow_input" VALUES('fec3daf8-5fac-48fd-b5af-84fb577028dc','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yYmZhMzg2MTlhYjQ6MJSFlIwGa3dhcmdzlH2UdS4=',1797844287000);
INSERT INTO "workflow_input" VALUES('8af6e21d-505c-4994-aaae-003eb8664fff','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4yYmZhMzg2MTlhYjQ6MZSFlIwGa3dhcmdzlH2UdS4=',1797844287000);
INSERT INTO "workflow_input" VALUES('c4d4d0b3-f3b7-424f-81b7-54c130377326','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwyYmZhMzg2MTlhYjSUhZSMBmt3YXJnc5R9lHUu',1797844287000);
INSERT INTO "workflow_input" VALUES('e3480d33-85cf-4de9-8e1e-668a28a33812','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw4NDM5ZjBkMjU3ZmKUhZSMBmt3YXJnc5R9lHUu',1797844287000);
INSERT INTO "workflow_input" VALUES('02eaa3c2-0dba-45b0-8513-68e7bb34433d','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44NDM5ZjBkMjU3ZmI6MJSFlIwGa3dhcmdzlH2UdS4=',1797844287000);
INSERT INTO "workflow_input" VALUES('2e41482b-2ec1-4b5f-b0ae-872b0cd92abf','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw1Y2FhNDFkNzU5Y2aUhZSMBmt3YXJnc5R9lHUu',1797844288000);
INSERT INTO "workflow_input" VALUES('727b5e32-5861-4949-8603-0b178d1cb05c','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA41Y2FhNDFkNzU5Y2Y6MJSFlIwGa3dhcmdzlH2UdS4=',1797844288000);
INSERT INTO "workflow_input" VALUES('6db71e7c-49ca-4dd1-ae49-b44d8ac992df','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwwNDg4NDdlNzk2Y2GUhZSMBmt3YXJnc5R9lHUu',1797844288000);
INSERT INTO "workflow_input" VALUES('3564c47e-bb00-47fa-b2c7-7cd2587800fd','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4wNDg4NDdlNzk2Y2E6MJSFlIwGa3dhcmdzlH2UdS4=',1797844288000);
INSERT INTO "workflow_input" VALUES('28a02001-5b7b-4cf5-b56c-ec35ac1a3e5b','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwwNWE3ZDkxZGNlZmOUhZSMBmt3YXJnc5R9lHUu',1797844288000);
INSERT INTO "workflow_input" VALUES('4f9717bd-1d9b-489b-a90a-a62c8bb1f310','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA4wNWE3ZDkxZGNlZmM6MJSFlIwGa3dhcmdzlH2UdS4=',1797844288000);
INSERT INTO "workflow_input" VALUES('e1e0a898-e175-44d6-acdb-47be4640c234','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw4ZDQ3NzMyYjY3M2SUhZSMBmt3YXJnc5R9lHUu',1797844288000);
INSERT INTO "workflow_input" VALUES('581b4bbf-c8f8-498c-8944-3695c506f794','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA44ZDQ3NzMyYjY3M2Q6MJSFlIwGa3dhcmdzlH2UdS4=',1797844288000);
INSERT INTO "workflow_input" VALUES('7dab7235-1c75-4ad8-b0c3-f9be06ca4d20','gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBg4N2VkY2ZlMTBlZjdiMjJiMmQyZDk2M2SUhZSMBmt3YXJnc5R9lHUu',1797844288000);
INSERT INTO "workflow_input" VALUES('fc858c32-7740-48eb-9175-dca2ebb9bac6','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAwyNzBkYmFkNmQ2NmSUhZSMBmt3YXJnc5R9lHUu',1797844288000);
INSERT INTO "workflow_input" VALUES('a0a4ca2d-3d9a-49fa-b230-70772e598a44','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAxhODY2YzZjMzc3YTiUhZSMBmt3YXJnc5R9lHUu',1797844288000);
INSERT INTO "workflow_input" VALUES('adbbf916-6e26-4dcc-a079-10f520c23cf8','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA5hODY2YzZjMzc3YTg6MJSFlIwGa3dhcmdzlH2UdS4=',1797844288000);
INSERT INTO "workflow_input" VALUES('58204644-f015-4d52-8fc8-f151b050b4bb','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA43OTgzZWQyODhlMjA6MJSFlIwGa3dhcmdzlH2UdS4=',1797844289000);
INSERT INTO "workflow_input" VALUES('73c532b3-6a84-42a4-8f34-125f15bf0696','gASVKAAAAAAAAAB9lCiMBGFyZ3OUjAw2NDM0MDgwZGYxN2aUhZSMBmt3YXJnc5R9lHUu',1797844289000);
INSERT INTO "workflow_input" VALUES('1d3eef43-997d-48f8-85d5-946054f37d8b','gASVKgAAAAAAAAB9lCiMBGFyZ3OUjA42NDM0MDgwZGYxN2Y6MJSFlIwGa3dhcmdzlH2UdS4=',1797844289000);
INSERT INTO "workflow_input" VALUES('db40ab50-b7f6-4426-b871-7e59e790ef08','gASVNAAAAAAAAAB9lCiMBGFyZ3OUjBhjNmY5ZDE1ZjFiMThkNDk2ZDQ3ZTllOGKUhZSMBmt3YXJnc5R9lHUu',1797844289000);
CREATE TABLE workflow_output (
    workflow_uuid TEXT NOT NULL PRIMARY KEY,
    output TEXT,
    error TEXT,
    retention_timestamp INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000)
);
INSERT INTO "workflow_output" VALUES('d61142d8-e808-402c-917a-1b471c8210c4','gAROLg==',NULL,1797844264000);
INSERT INTO "workflow_output" VALUES('bfa40568-55d5-4471-bd22-b5568eae354a','gAROLg==',NULL,1797844264000);
INSERT INTO "workflow_output" VALUES('53717ea3-2213-4c5b-af17-b692633ad63d','gAROLg==',NULL,1797844264000);
INSERT INTO "workflow_output" VALUES('e0b38a2f-d679-452a-9bd4-6e1fcf523650','gAROLg==',NULL,1797844264000);
INSERT INTO "workflow_output" VALUES('fd301194-6e13-459b-9644-8216f336c3d7','gAROLg==',NULL,1797844264000);
INSERT INTO "workflow_output" VALUES('d555436a-8312-4ac9-882f-06309d0a35ce','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('8cb3ef16-0462-4a1c-a936-37fc5e07d24a','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('d189f7e6-7202-435b-ad73-7cda0e6d2cc2','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('612979f7-4f82-42c1-8c57-1aac3f73ba36','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('43e5ff9d-f6d5-445f-8104-c3775f33d8f5','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('da8d207e-05d6-4f70-bf74-516684071ba6','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('a67c0524-f04b-403c-aa9b-d46f80398338','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('aa95ef7f-5a93-463d-8488-5239d6fee191','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('063bafb6-8296-438e-991b-faea517b01a9','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('d0aac142-2d77-4aa7-818c-041748b39e7c','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('e1b82809-cd1f-4ce2-af36-d2706e6d4fef','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('8f782b1c-2710-45fe-b8b5-502bbb56dbd9','gAROLg==',NULL,1797844266000);
INSERT INTO "workflow_output" VALUES('214f8369-b802-4265-80e7-cef6b019f084','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('7fb4a88a-c06f-46a0-bb18-f037f20970c7','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('76509223-3800-420a-b04a-8a21ce2d9401','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('f795f24c-9d0a-4889-8c45-5e762415ffac','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('21df2693-4603-4e45-9cfd-0a7b0f747a3b','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('0fa5692e-ac83-4df4-adff-7987ab7756e3','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('73a2274c-fcc2-492d-848a-8c73f5ffa5e0','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('30e7c4fa-7b59-4c12-936a-11d2bd3e2495','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('93d45341-0200-4d64-b2bd-69361c1a09a8','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('2a835393-1871-4aa2-9cbd-359b1d7a3085','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('44d88f3c-19ef-4a6d-8b68-b54574728f9c','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('09e100e9-e1bd-40af-b578-e1e16021114d','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('e561a61f-47ee-4308-8c8c-618a8312b368','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('3b621623-f6dc-4f45-b48b-95ec4c61458d','gAROLg==',NULL,1797844267000);
INSERT INTO "workflow_output" VALUES('d8487361-e124-45c0-a41f-a6237fceec8b','gAROLg==',NULL,1797844268000);
INSERT INTO "workflow_output" VALUES('4305cf2b-b85b-4e3e-947c-1f6a6d2625f9','gAROLg==',NULL,1797844277000);
INSERT INTO "workflow_output" VALUES('6910b6e4-b20a-49dd-a35e-528aec48b0c7','gAROLg==',NULL,1797844287000);
INSERT INTO "workflow_output" VALUES('325d048f-e2e6-4676-bde6-00ed9122d5d0','gAROLg==',NULL,1797844287000);
INSERT INTO "workflow_output" VALUES('fec3daf8-5fac-48fd-b5af-84fb577028dc','gAROLg==',NULL,1797844287000);
INSERT INTO "workflow_output" VALUES('4f9717bd-1d9b-489b-a90a-a62c8bb1f310','gAROLg==',NULL,1797844288000);
INSERT INTO "workflow_output" VALUES('581b4bbf-c8f8-498c-8944-3695c506f794','gAROLg==',NULL,1797844288000);
INSERT INTO "workflow_output" VALUES('adbbf916-6e26-4dcc-a079-10f520c23cf8','gAROLg==',NULL,1797844288000);
INSERT INTO "workflow_output" VALUES('abd83fce-cfa6-4fe3-a656-ea2fa23a3840','gAROLg==',NULL,1797844288000);
INSERT INTO "workflow_output" VALUES('072c2be5-8a92-44f1-862d-6803b5a44ada','gAROLg==',NULL,1797844288000);
INSERT INTO "workflow_output" VALUES('8af6e21d-505c-4994-aaae-003eb8664fff','gAROLg==',NULL,1797844288000);
INSERT INTO "workflow_output" VALUES('02eaa3c2-0dba-45b0-8513-68e7bb34433d','gAROLg==',NULL,1797844289000);
INSERT INTO "workflow_output" VALUES('727b5e32-5861-4949-8603-0b178d1cb05c','gAROLg==',NULL,1797844289000);
INSERT INTO "workflow_output" VALUES('3564c47e-bb00-47fa-b2c7-7cd2587800fd','gAROLg==',NULL,1797844289000);
CREATE TABLE workflow_schedules (
    schedule_id TEXT PRIMARY KEY,
    schedule_name TEXT NOT NULL UNIQUE,
    workflow_name TEXT NOT NULL,
    workflow_class_name TEXT,
    schedule TEXT NOT NULL,
    status TEXT NOT NULL DEFAULT 'ACTIVE',
    context TEXT NOT NULL
, "last_fired_at" TEXT DEFAULT NULL, "automatic_backfill" BOOLEAN NOT NULL DEFAULT FALSE, "cron_timezone" TEXT DEFAULT NULL, "queue_name" TEXT DEFAULT NULL, "application_name" TEXT DEFAULT NULL, "object_name" TEXT DEFAULT NULL, "object_id" TEXT DEFAULT NULL, "queue_partition_key" TEXT DEFAULT NULL);
CREATE TABLE workflow_status (
    workflow_uuid TEXT PRIMARY KEY,
    status TEXT,
    name TEXT,
    authenticated_user TEXT,
    assumed_role TEXT,
    authenticated_roles TEXT,
    request TEXT,
    output TEXT,
    error TEXT,
    executor_id TEXT,
    created_at INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000),
    updated_at INTEGER NOT NULL DEFAULT (strftime('%s','now') * 1000),
    application_version TEXT,
    application_id TEXT,
    class_name TEXT DEFAULT NULL,
    config_name TEXT DEFAULT NULL,
    recovery_attempts INTEGER DEFAULT 0,
    queue_name TEXT,
    workflow_timeout_ms INTEGER,
    workflow_deadline_epoch_ms INTEGER,
    inputs TEXT,
    started_at_epoch_ms INTEGER,
    deduplication_id TEXT,
    priority INTEGER NOT NULL DEFAULT 0
, queue_partition_key TEXT, forked_from TEXT, "owner_xid" TEXT DEFAULT NULL, "parent_workflow_id" TEXT DEFAULT NULL, "serialization" TEXT DEFAULT NULL, "delay_until_epoch_ms" BIGINT DEFAULT NULL, "was_forked_from" BOOLEAN NOT NULL DEFAULT FALSE, "rate_limited" BOOLEAN NOT NULL DEFAULT FALSE, "completed_at" BIGINT, "attributes" TEXT, "schedule_name" TEXT, "debounce_deadline_epoch_ms" BIGINT DEFAULT NULL, "is_debounced" BOOLEAN NOT NULL DEFAULT FALSE, "application_name" TEXT DEFAULT NULL, "creator_xid" TEXT DEFAULT NULL, "suspend_key" TEXT DEFAULT NULL, "archive_pending" BOOLEAN DEFAULT NULL, "result_waiter_ids" TEXT DEFAULT NULL, "object_name" TEXT DEFAULT NULL, "object_id" TEXT DEFAULT NULL);
INSERT INTO "workflow_status" VALUES('d61142d8-e808-402c-917a-1b471c8210c4','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'33e53ed61634',1797844264000,1797844264000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844264000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844264000,'null',NULL,NULL,0,'ispring-bot','3d7ff593-eb5c-4175-a7ce-b8bcc69dd8de',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('bfa40568-55d5-4471-bd22-b5568eae354a','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'33e53ed61634',1797844264000,1797844264000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844264000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844264000,'null',NULL,NULL,0,'ispring-bot','22138087-b225-4a21-af6d-a48568aaf2f6',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('53717ea3-2213-4c5b-af17-b692633ad63d','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'33e53ed61634',1797844264000,1797844264000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844264000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844264000,'null',NULL,NULL,0,'ispring-bot','131589a7-518f-4d6e-8565-880ddebcc083',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('e0b38a2f-d679-452a-9bd4-6e1fcf523650','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'33e53ed61634',1797844264000,1797844264000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844264000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844264000,'null',NULL,NULL,0,'ispring-bot','064f7122-824b-4f22-a02f-4e1ce95bac43',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('fd301194-6e13-459b-9644-8216f336c3d7','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'33e53ed61634',1797844264000,1797844264000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844264000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844264000,'null',NULL,NULL,0,'ispring-bot','916fd597-08ed-4103-9a2a-64d653b70a60',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('d555436a-8312-4ac9-882f-06309d0a35ce','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','cb5d2905-3efb-4bdb-a23d-02a9722b5012',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('8cb3ef16-0462-4a1c-a936-37fc5e07d24a','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','1ff1a4e8-a60b-4c89-831f-a45c58aadd8d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('d189f7e6-7202-435b-ad73-7cda0e6d2cc2','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','3433fc7a-de09-4c2e-bbca-d9080bc2fd00',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('612979f7-4f82-42c1-8c57-1aac3f73ba36','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','43b9d72d-54b5-4e82-b340-a6214c82b5f4',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('43e5ff9d-f6d5-445f-8104-c3775f33d8f5','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','45a9501a-e2ae-44b9-947e-b57d6abf3fdd',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('da8d207e-05d6-4f70-bf74-516684071ba6','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','1a542c4a-0c1a-4589-a280-3766c607a0be',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('a67c0524-f04b-403c-aa9b-d46f80398338','SUCCESS','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','fde0ceec-05b0-42e8-a88d-952f64f0f315',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('aa95ef7f-5a93-463d-8488-5239d6fee191','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','0047f098-8090-4375-83d3-a8dd93446381',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('063bafb6-8296-438e-991b-faea517b01a9','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','4ef293c4-47e5-4f1d-8a43-10ec604edb34',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('d0aac142-2d77-4aa7-818c-041748b39e7c','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','1c4ca8e1-f28d-4d4a-b70c-564d166a6dfd',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('e1b82809-cd1f-4ce2-af36-d2706e6d4fef','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','3a9a340f-1031-4227-993f-05b735ac3396',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('8f782b1c-2710-45fe-b8b5-502bbb56dbd9','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844266000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844266000,'null',NULL,NULL,0,'ispring-bot','59431cce-1296-43b6-bf1c-fc910ad4cfde',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('214f8369-b802-4265-80e7-cef6b019f084','SUCCESS','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','fce1442e-659a-4541-9b8b-06cf1153ab45',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('7fb4a88a-c06f-46a0-bb18-f037f20970c7','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844266000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844266000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','a6a14752-39e5-4569-9916-0fa83b8ab3c0',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('76509223-3800-420a-b04a-8a21ce2d9401','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','e7b36000-ebc7-4e07-996a-fe056ed54497',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('21df2693-4603-4e45-9cfd-0a7b0f747a3b','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','eb7fad1b-19f3-414a-a1f6-4f111219956e',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('f795f24c-9d0a-4889-8c45-5e762415ffac','SUCCESS','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','9769db56-d2ae-401f-bec3-b324932c10fa',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('0fa5692e-ac83-4df4-adff-7987ab7756e3','SUCCESS','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','a4e6141c-b9c0-4056-a22d-e42f24b15938',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('73a2274c-fcc2-492d-848a-8c73f5ffa5e0','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','79e091cb-4c42-4f4a-9551-7961bf4aeb76',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('30e7c4fa-7b59-4c12-936a-11d2bd3e2495','SUCCESS','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','2c16f71a-9429-4f61-91a1-17c451fabed3',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('93d45341-0200-4d64-b2bd-69361c1a09a8','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','f37f9daf-15eb-4c1f-b8e1-cc03367cf687',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('2a835393-1871-4aa2-9cbd-359b1d7a3085','SUCCESS','preview',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','4d9ca516-8092-4a3a-98b7-f2c55a94d8c3',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('44d88f3c-19ef-4a6d-8b68-b54574728f9c','SUCCESS','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','743a73c8-ab36-4d65-8e31-00a6df577d86',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('09e100e9-e1bd-40af-b578-e1e16021114d','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','c9b46eaa-e466-4d0b-9cbd-1bd98f12fd79',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('e561a61f-47ee-4308-8c8c-618a8312b368','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','9004f30b-fd0e-4184-a9d9-48d7528ed6f9',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('3b621623-f6dc-4f45-b48b-95ec4c61458d','SUCCESS','preview',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844267000,'null',NULL,NULL,0,'ispring-bot','0b05f9cf-3d60-4285-b287-30e3556fcb1e',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('400a540a-7aef-48f4-9108-5d3902f16562','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844267000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,'c25d7521-c82f-47d8-a546-c34bdb15517c',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','d82d2fa5-1be1-41d2-b819-c2c6cbb20654',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('d8487361-e124-45c0-a41f-a6237fceec8b','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844267000,1797844268000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844267000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844268000,'null',NULL,NULL,0,'ispring-bot','cece8b10-9f8d-4247-a73f-05ac0ca7c322',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('4305cf2b-b85b-4e3e-947c-1f6a6d2625f9','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844277000,1797844277000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844277000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844277000,'null',NULL,NULL,0,'ispring-bot','b05eb217-aea8-4c79-8cdf-09efd26ed4d0',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('6910b6e4-b20a-49dd-a35e-528aec48b0c7','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844287000,'null',NULL,NULL,0,'ispring-bot','863891c8-ff36-4e78-ba7c-de36f5c50a10',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('1838669a-0510-44ef-a613-48ba7c9a5ea8','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,'a6b5e76d-9633-43e6-9c2e-2705e668633c',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','0128d92c-24af-47df-b81f-a1b8e19e078d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('325d048f-e2e6-4676-bde6-00ed9122d5d0','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844287000,'null',NULL,NULL,0,'ispring-bot','aca0bf09-ab76-497d-91b9-cd925f2dadee',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('483202bf-7ec9-46c4-ad6b-54ebf33df827','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,'558be79a-4ab0-43f7-9915-ed2bf8696740',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','e45f626a-1782-4cba-80cc-622a2c40ee19',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('abd83fce-cfa6-4fe3-a656-ea2fa23a3840','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844288000,'null',NULL,NULL,0,'ispring-bot','71a28fdb-eb1c-4a42-ac05-0c79992ba070',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('a8f9c294-b6a4-4b4c-9927-35a5ce83d953','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,'6eac0a94-4400-46f9-b974-48e49e1c6bc0',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','6bfd99e2-3e37-499c-95e0-aec5a3d4e19d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('072c2be5-8a92-44f1-862d-6803b5a44ada','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844288000,'null',NULL,NULL,0,'ispring-bot','2a2f2ba3-a66a-4467-8a30-4300cd905eb8',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('fec3daf8-5fac-48fd-b5af-84fb577028dc','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844287000,'null',NULL,NULL,0,'ispring-bot','77aa0e52-7e44-4d14-a512-7829f1307cfa',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('8af6e21d-505c-4994-aaae-003eb8664fff','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844288000,'null',NULL,NULL,0,'ispring-bot','e33c7f15-bf2e-41c3-a48e-3b4c89b6f435',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('c4d4d0b3-f3b7-424f-81b7-54c130377326','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,'514d6d42-b400-43cf-9e5c-04c76e6ac364',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','4b119f63-ab43-44f7-9755-bcab20c35233',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('e3480d33-85cf-4de9-8e1e-668a28a33812','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844287000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,'4bdc82ff-619d-42af-a138-f0e99f7b06e6',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','3367e702-91ff-4a9f-b40f-203258ae119d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('02eaa3c2-0dba-45b0-8513-68e7bb34433d','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844287000,1797844289000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844287000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844289000,'null',NULL,NULL,0,'ispring-bot','40a4e1fb-f3a3-4fcd-b821-19a160df4699',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('2e41482b-2ec1-4b5f-b0ae-872b0cd92abf','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,'5ad03507-acd3-4c96-a709-82bd758583ef',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','408db01b-0021-47d3-9c5b-8e8647bb5af3',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('727b5e32-5861-4949-8603-0b178d1cb05c','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844289000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844289000,'null',NULL,NULL,0,'ispring-bot','5482399e-e22d-4718-b39b-a7d712f6d10a',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('6db71e7c-49ca-4dd1-ae49-b44d8ac992df','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,'31a416c0-e26b-4e4b-939b-9c801e9b446a',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','831dbb80-f008-4fb1-ba12-34f313974c9c',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('3564c47e-bb00-47fa-b2c7-7cd2587800fd','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844289000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844289000,'null',NULL,NULL,0,'ispring-bot','24510dc5-c1c9-4a23-8276-2addd051de29',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('28a02001-5b7b-4cf5-b56c-ec35ac1a3e5b','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,'61423edf-2e14-474a-9367-c3011f315cc5',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','89f8d960-812a-4896-a67f-c7fb51ebfe91',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('4f9717bd-1d9b-489b-a90a-a62c8bb1f310','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844288000,'null',NULL,NULL,0,'ispring-bot','52ba6dd3-a6b8-4b18-bcc9-64a4fc541264',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('e1e0a898-e175-44d6-acdb-47be4640c234','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,'ea4d491a-a6fa-41c5-a813-26415a56882f',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','64f3e189-4e55-486c-910c-1bc4b3a70228',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('581b4bbf-c8f8-498c-8944-3695c506f794','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844288000,'null',NULL,NULL,0,'ispring-bot','5c2151dd-6c53-41aa-a9d0-feadc710eb09',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('7dab7235-1c75-4ad8-b0c3-f9be06ca4d20','PENDING','preview',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,'dc026762-b969-42ae-bca2-51ead7d974f9',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','3883fb4b-c177-4cbf-869d-08ca05553906',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('fc858c32-7740-48eb-9175-dca2ebb9bac6','PENDING','alert',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,'318b9f26-25b2-4a52-b8b6-68d28781a10a',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','ec65a889-e706-42e5-b2f6-a644092fd995',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('a0a4ca2d-3d9a-49fa-b230-70772e598a44','PENDING','provision',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,'4359dde1-c696-4ea0-b606-9832d98d124f',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','d4aeb623-7e3e-4591-bf38-2580470aca63',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('adbbf916-6e26-4dcc-a079-10f520c23cf8','SUCCESS','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844288000,1797844288000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844288000,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,1797844288000,'null',NULL,NULL,0,'ispring-bot','2a64050b-7d15-404a-a11f-1204ed81ca9b',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('58204644-f015-4d52-8fc8-f151b050b4bb','PENDING','announce',NULL,NULL,NULL,NULL,NULL,NULL,'9d1de98e2214',1797844289000,1797844289000,'1',NULL,NULL,NULL,1,'jobs',NULL,NULL,NULL,1797844289000,NULL,0,NULL,NULL,'1c3ccb95-f40f-4038-950f-fa62a9784ba6',NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','004dca40-a9d0-498d-ac0f-c75e978cce9d',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('73c532b3-6a84-42a4-8f34-125f15bf0696','ENQUEUED','provision',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797844289000,1797844289000,'1',NULL,NULL,NULL,0,'jobs',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','a8147a01-4d14-4fdb-9ae5-f52f6a3b5212',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('1d3eef43-997d-48f8-85d5-946054f37d8b','ENQUEUED','announce',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797844289000,1797844289000,'1',NULL,NULL,NULL,0,'jobs',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','8c814b0f-5741-4978-b82a-28e59592a5c3',NULL,NULL,NULL,NULL,NULL);
INSERT INTO "workflow_status" VALUES('db40ab50-b7f6-4426-b871-7e59e790ef08','ENQUEUED','preview',NULL,NULL,NULL,NULL,NULL,NULL,NULL,1797844289000,1797844289000,'1',NULL,NULL,NULL,0,'jobs',NULL,NULL,NULL,NULL,NULL,0,NULL,NULL,NULL,NULL,'py_pickle',NULL,0,0,NULL,'null',NULL,NULL,0,'ispring-bot','95b9f690-6d8c-43e2-8007-0f9118ebedd6',NULL,NULL,NULL,NULL,NULL);
CREATE INDEX ix_requests_announcing ON requests (announcing);
CREATE INDEX ix_requests_requester ON requests (requester, created_at);
CREATE INDEX ix_people_request ON people (request_id, state, problem);
CREATE INDEX ix_people_due ON people (request_id, due_at);
CREATE INDEX ix_people_state ON people (state);
CREATE INDEX ix_audit_at ON audit (at);
CREATE TRIGGER audit_no_update BEFORE update ON audit BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END;
CREATE TRIGGER audit_no_delete BEFORE delete ON audit BEGIN SELECT RAISE(ABORT, 'the audit trail is append-only'); END;
CREATE INDEX workflow_status_created_at_index ON workflow_status (created_at);
CREATE INDEX idx_workflow_topic ON notifications (destination_uuid, topic);
CREATE INDEX "idx_workflow_status_delayed" ON "workflow_status" ("delay_until_epoch_ms") WHERE status = 'DELAYED';
CREATE INDEX "idx_workflow_status_forked_from" ON "workflow_status" ("forked_from") WHERE "forked_from" IS NOT NULL;
CREATE INDEX "idx_workflow_status_parent_workflow_id" ON "workflow_status" ("parent_workflow_id") WHERE "parent_workflow_id" IS NOT NULL;
CREATE UNIQUE INDEX "uq_workflow_status_dedup_id" ON "workflow_status" ("queue_name", "deduplication_id") WHERE "deduplication_id" IS NOT NULL;
CREATE INDEX "idx_workflow_status_pending" ON "workflow_status" ("created_at") WHERE "status" = 'PENDING';
CREATE INDEX "idx_workflow_status_failed" ON "workflow_status" ("status", "created_at") WHERE "status" IN ('ERROR', 'CANCELLED', 'MAX_RECOVERY_ATTEMPTS_EXCEEDED');
CREATE INDEX "idx_workflow_status_rate_limited" ON "workflow_status" ("queue_name", "started_at_epoch_ms") WHERE "rate_limited" = TRUE;
CREATE INDEX "idx_workflow_status_completed_at" ON "workflow_status" ("completed_at") WHERE "completed_at" IS NOT NULL;
CREATE INDEX "idx_workflow_status_started_at" ON "workflow_status" ("started_at_epoch_ms") WHERE "started_at_epoch_ms" IS NOT NULL;
CREATE INDEX "idx_workflow_status_schedule_name" ON "workflow_status" ("schedule_name") WHERE "schedule_name" IS NOT NULL;
CREATE UNIQUE INDEX "uq_application_versions_owner_version"
    ON application_versions ("application_name", "version_name")
    WHERE "application_name" IS NOT NULL;
CREATE UNIQUE INDEX "uq_application_versions_unclaimed_version"
    ON application_versions ("version_name")
    WHERE "application_name" IS NULL;
CREATE INDEX idx_workflow_input_retention
    ON workflow_input (retention_timestamp);
CREATE INDEX idx_workflow_output_retention
    ON workflow_output (retention_timestamp);
CREATE INDEX idx_operation_outputs_retention
    ON operation_outputs (retention_timestamp);
CREATE INDEX "idx_workflow_status_in_flight_v2" ON "workflow_status" ("queue_name", "status", "priority", "created_at", "application_name") WHERE "status" IN ('ENQUEUED', 'PENDING');
CREATE INDEX "idx_workflow_status_partition_dequeue_v3" ON "workflow_status" ("queue_name", "status", "queue_partition_key", "priority", "created_at", "workflow_uuid", "application_name") WHERE "status" IN ('ENQUEUED', 'PENDING') AND "queue_partition_key" IS NOT NULL;
CREATE INDEX "idx_operation_outputs_completed_at_function_name_v2" ON "operation_outputs" ("completed_at_epoch_ms", "function_name", "application_name");
CREATE INDEX "idx_application_versions_timestamp" ON "application_versions" ("version_timestamp" DESC);
CREATE INDEX "idx_application_versions_owner_timestamp" ON "application_versions" ("application_name", "version_timestamp" DESC);
CREATE INDEX "idx_workflow_status_suspended" ON "workflow_status" ("delay_until_epoch_ms") WHERE "status" = 'SUSPENDED';
CREATE INDEX "idx_workflow_status_deadline_v2" ON "workflow_status" ("workflow_deadline_epoch_ms") WHERE "status" IN ('ENQUEUED', 'PENDING', 'DELAYED', 'SUSPENDED') AND "workflow_deadline_epoch_ms" IS NOT NULL;
CREATE INDEX "idx_external_objects_store_created_at" ON "external_objects" ("store_id", "created_at");
CREATE INDEX "idx_workflow_status_archive_pending" ON "workflow_status" ("application_name", "completed_at", "workflow_uuid") WHERE "archive_pending" IS TRUE;
CREATE INDEX "idx_workflow_status_object" ON "workflow_status" ("object_name", "created_at", "application_name") WHERE "object_name" IS NOT NULL;
CREATE INDEX "idx_workflow_status_object_id" ON "workflow_status" ("object_id", "created_at", "application_name") WHERE "object_id" IS NOT NULL;
COMMIT;
