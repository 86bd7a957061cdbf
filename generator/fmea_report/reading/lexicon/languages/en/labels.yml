# The kinds of word that the labels of a title block are made of. Each word has one kind in all languages.
label_words:
  document: >-
    fmea, fmeca, fmeda, hfmea, sfmea, mfmea, ufmea, document, doc, report, analysis, study, assessment, risk
    assessment, worksheet, record, file, sop, annex, risk analysis, risk register, ra, qra, qrm
  title: >-
    failure mode and effects analysis, failure mode and effect analysis, failure mode effects analysis, failure mode
    effect analysis, failure mode effects and criticality analysis
  number: >-
    number, no, nr, num, id, code, identifier, control no, control number, note number, note no, reg no, registration
    no, registration number
  # Alone, it may be the part's or a page's.
  reference: ref, reference, sheet id, sheet ref
  edition: >-
    revision, rev, version, ver, issue, iss, edition, draft, amendment, iteration, revision status, rev status, revn,
    vers
  date: date, dated
  made: >-
    created, creation, originated, prepared, preparation, compiled, issued, completed, conducted, performed, done,
    written, drafted, analysed, analyzed, assessed, filled in, filled out, carried out, submitted, made, developed,
    authored, established, raised, evaluated, submission, scored, analysis run, prep, prepd, prep d, drawn, drawn up,
    produced, finalised, finalized, recorded, documented, entered
  first: >-
    original, orig, origination, initial, start, started, opened, first, meeting, workshop, session, event, held, kick
    off, study period, analysis period, assessment period, initiation, initiated
  later: >-
    revised, updated, update, last, latest, modified, edited, changed, last review, last reviewed, latest review,
    released, effective, release, amended, as of, exported, generated, lastmod, edit, change, published, publication,
    valid from, effective from, timestamp, snapshot, captured, status date, saved, amended on, status as of
  # A review may be the last or the next.
  review: review, reviewed
  by: by
  author: author, originator, analyst, preparer, editor, student, compiler, co author
  responsible: >-
    responsible, responsibility, resp, owner, lead, leader, facilitator, moderator, coordinator, engineer, manager,
    champion, person, in charge, black belt, green belt, maintainer, chair, chairperson, led, facilitated, owned,
    maintained, supervisor, contact, dri, accountable, steward, custodian, poc, point of contact, investigator,
    evaluator, designer, quality engineer, responsible department, responsible party, risk owner, sponsor, auditor,
    expert, specialist, consultant, scribe, recorder, officer, director, architect, supplier contact, supplier quality
    engineer, instructor, advisor, design authority, technical authority
  team: >-
    team, member, participant, attendee, group members, core team, cross functional, team members, cft, contributor,
    reviewer, assessor, rater, rated by, present, attendance, group member, group, working group, panel, stakeholder,
    sme, involved, team and roles, team roles, participants roles, squad, committee, review board, crew, workgroup,
    task force, collaborator
  subject: >-
    subject, topic, title, object, focus, target system, target process, target product, applies to, applicable to,
    analysis target, target of analysis, target service, target component, target module, target device
  thing: >-
    product, process, system, subsystem, sub system, project, item, part, component, assembly, equipment, machine,
    service, device, design, procedure, application, vehicle, experiment, asset, module, programme, program,
    instrument, workflow, platform, software, feature, assy, vessel, aircraft, rocket, payload, board, circuit, tool,
    device type, product type, equipment type, machine type, product family, subassembly, robot, drone, app,
    installation, pipeline, unit under test, article, machinery
  # They tell what the FMEA is about, but are not its subject's name.
  setting: >-
    line, area, site, facility, plant, scope, model, test, method, task, activity, operation, unit, mission,
    repository, repo, use case, package, library, case study, work cell, workstation, station, boundary, family,
    commodity, pathway, spacecraft, satellite, treatment, technique, process step
  name: name, description
  filler: >-
    under, being, at, under study, under review, under analysis, studied, selected, considered, examined,
    multidisciplinary, this, yyyy, yy, mm, dd, mmm, utc, baseline
  # With one of these, a label is about something else: 'Key date', 'Form no.'.
  other: >-
    next, due, key, target, deadline, expiry, expires, valid, until, planned, print, printed, drawing, customer,
    supplier, page, sheet, hw, hardware, firmware, year, order, previous, related, standard, type, status, note, rpn,
    threshold, rating, severity, occurrence, detection, total, cost, price, launch, phone, tel, fax, roll, lot, batch,
    serial, room, contract, po, sop date, part of, schema, api, sop target, installed, commissioned, incident, outage,
    supersedes, superseded, replaces, parent, source, based on, upstream, input, eta, expiration, linked
  # The same, unless they name a team or a process.
  milestone: go live, ppap, milestone, delivery, ship, freeze, runoff, calibration
  approval: approved, approval, authorised, authorized, checked, signed, signed off, endorsed
  # Each says 'approved by' in one word.
  signer: approver, checker, signatory, verifier
  form: form, template, format no, format number
# Labels of a revision that may also be those of a ticket or a problem.
loose_revision_labels: issue
# What heads the second column of a table of labels, as in 'Item | Value'.
value_headings: value, detail, description, content, information, info, entry, data
# What heads the counts beside a column of items.
tallied: >-
  count, total, qty, quantity, number of, no of, open, closed, overdue, action, failure mode, cause, high risk, max rpn,
  highest rpn, average rpn
# Labels that are never the value of the label before them.
never_values: owner, reviewed, reviewer, facilitator, participants, attendees, signature, confidential
# Their values may have the FMEA's revision and date, as in 'Draft v0.3, 2026-03-01'.
status_labels: status, document status, doc status, state
names_of_the_method: fmea, fmeca, fmeda, hfmea, sfmea, mfmea, ufmea
# Labels that no part and no action would have, and that therefore count anywhere on a page.
document_labels: >-
  prepared by, compiled by, authored by, written by, drafted by, analysed by, analyzed by, conducted by, facilitated
  by, facilitator, analyst, participants, attendees, last updated, last revised, last reviewed, last modified,
  revision date, date prepared, team leader
# Besides the covers, the sections that may hold fields of the title block.
document_sections: >-
  scope, introduction, purpose, context, background, identification, approval, sign off, signoff, signature,
  authorisation, authorization, review, ownership, maintenance of this document, document, meta, setup, definition,
  system description, product description, process description, device description, control block, properties,
  administration, administrative, details, basics, charter, version control, revision control, methodology, approach
# Besides the covers, the words of a caption over a title block.
block_captions: title block, header, document, project, general, info, information, details, data, identification
# In a sheet's name they say nothing, as in 'Team sheet'.
pages_of_a_book: sheet, page, tab
# Besides the covers, the whole names of sheets that may hold the title block.
opening_sheets: doc control, read me, index, contents, start, home, intro, main
# The sections whose 'Owner', 'Date' and 'Version' are those of something else.
other_sections: >-
  action, mitigation, recommendation, countermeasure, next step, follow up, task, todo, to do, references,
  bibliography, sources, related, see also, incident, finding, history, changelog, change log, control plan, licence,
  license, glossary, dependencies, complaint, 8d, capa, distribution, verification, corrective, evidence, testing,
  test results, environment, fishbone, ishikawa, root cause
# Besides the team's own words, what titles a table of the team.
teams: >-
  roles and responsibilities, authors, people, who took part, personnel, team, group members, working group, expert
  panel, project group
# The columns of a table of people.
roster_headings:
  name: >-
    name, names, full name, member, team member, member name, participant, attendee, person, representative, who, name
    and title, name and role, name surname, printed name, assigned to, team member name
  role: >-
    role, function, department, dept, title, job title, position, discipline, expertise, area, designation,
    organisation, organization, role title, role function, function role, role department, department function, fmea
    role, role in fmea, team role, subteam
  date: date, date signed, signed on, sign date, approval date
  signature: signature, sign, signed, initials, signature date, sign date and time
  more: >-
    responsibility, responsibilities, email, e mail, phone, contact, company, contribution, attendance, present,
    status, decision, no, notes, comments
# A value that starts with them explains its label, and gives nothing.
explaining_words: >-
  that, which, who, whom, whose, what, how, being, should, must, e.g., enter, describe, name of, list of, see, please
# They head a history's columns only under its title.
titled_history_headings:
  revision: edition, version no, version number, revision number, issue no, doc version, document version
  date: issue date, release date, effective date, date issued, updated
  by: owner, modified by, edited by, created by, responsible, prepared
  change: summary, notes, change summary, what changed, modification, amendment, update, changes description
# In a title, they may also be about things.
loose_teams: group, panel, stakeholder, present
# A revision or a date after them is that of the document which they cite.
citations: >-
  based on, according to, source, see, iso, iec, sae, mil, handbook, standard, drawing, supersedes, replaces, as per,
  per the, per aiag, rated per, ratings per, scored per, prepared per, fmea manual, reference manual
of_the_method: fmea, fmeca, rpn, severity, failure mode
