# The words around a table: sheet names, legends, totals and the title block.
# Lists are separated by commas. Case, accents, punctuation and plural -s are ignored, and any key may be left out.

summaries: total, sum, average, avg, mean, median, max, maximum, min, minimum, subtotal, grand total, std
# A sheet's name marks it as an example, or as revised, only if its other words are these.
sheet_words: fmea, fmeca, sheet, worksheet, table, action, mitigation, risk, rpn, analysis, assessment, control, filled
examples: example, sample, demo
# What a rating's heading says of a scale that runs the other way.
reversals: >-
  1 worst, 1 is worst, 1 most severe, 1 catastrophic, 1 undetectable, 10 best, 10 is best, 10 easy, higher is better
legends: legend, key, note, scale, criteria, rank, rating, score, level, meaning, definition, guideline, instructions
footers: >-
  prepared, approved, reviewed, checked, signed, signature, approval, page, copyright, printed, form no, compiled by,
  written by, authorised by, authorized by, supplier signature, customer signature, sign and date, sign date

title_block:
  number: >-
    fmea number, fmea no, fmea id, fmea id number, document number, document no, doc no, pfmea id number, document id,
    doc id
  type: fmea type, type
  subject: subject, item, product, process, part name, project, product name, process name, process product name
  scope: scope
  company: company, company name, organization, organisation, supplier
  customer: customer, customer name
  revision: revision, rev, version, issue, revision level, rev no, revision no
  created: created, start date, fmea date orig, date orig, original date, fmea start date, pfmea start date
  revised: >-
    revised, date, revision date, fmea date rev, date rev, fmea date, last updated, fmea revision date, revised date,
    last review, last reviewed
  prepared_by: prepared, author, responsible, fmea owner
  team: team, core team, cross functional team, team members
  confidentiality: confidentiality, confidentiality level
  rating_scale: rating scale
  already_reversed: already reversed
  responsibility: process responsibility, design responsibility
part_labels:
  part_number: >-
    part number, part numbers, part no, part nr, p/n, item number, item no, customer part number, customer part no,
    part number/latest change level
  change_level: >-
    change level, latest change level, engineering change level, eng change level, ec level, ecl, drawing revision,
    drawing rev, drawing level, part revision, part rev
  subject: equipment, equipment name, machine, machine name, machinery name, asset, system name, type model fabrication load,
    type model fabrication, type model production, type model

# From level 1 to 10, as Stamatis (1995) names them.
levels:
  severity: No, Very slight, Slight, Minor, Moderate, Significant, Major, Extreme, Serious, Hazardous
  occurrence: Almost never, Remote, Very slight, Slight, Low, Medium, Moderately high, High, Very high, Almost certain
  detection: >-
    Almost certain, Very high, High, Moderately high, Medium, Low, Slight, Very slight, Remote, Almost impossible
  severity_class: Catastrophic, Critical, Marginal, Minor

# What stands for the cell above. Signs such as 〃 are known already.
dittos: >-
  ditto, do., as above, same as above, Same as Above, see above, idem, id., same as previous, as previous, as per above
# How a line of help under the header starts its cells.
prompts: enter, describe, list the, state the, what, how, who, when, which, in what way, e.g., specify, identify
# The headings of a list of the team, or of a sign-off.
team_headings: name, department, role, signature, sign, title, position, date, company, initials, email, phone
notes: >-
  note, nb, remark, comment, legend, key, source, see, see also, reference, scale, rating scale, abbreviation,
  disclaimer
action_states: action state, initial state, revision state, state of action, change state

# Sheets' names.
old_editions: old, older, obsolete, superseded, archive, archived, backup, previous, outdated, do not use
new_editions: new, current, latest
# Editions that are not yet, or are, the agreed one.
drafts: draft, working, working copy, working draft, working version, work in progress, wip
finals: final, final version, approved, released, signed off, issued
# Sheets whose rows only show how to fill in the form, and those of which that is less sure.
guides: >-
  instructions, how to, how to use, how to fill, user instructions, how to fill in, how to fill out, how to complete, read me, readme, guidance,
  guideline, user guide, quick guide, help, tutorial, start here, getting started, quick start, walkthrough,
  explanation
templates: template, blank, blank form, empty form, guide, illustration, ex, dummy, practice, exercise
# The titles of rows that no longer count.
retirements: >-
  obsolete, obsoleted, superseded, archive, archived, old, outdated, deleted, removed, retired, withdrawn, cancelled,
  canceled, discontinued, deprecated, dropped, discarded, void, unused, not used, not in use, do not use, no
  longer used, no longer in use, no longer valid, no longer applicable, no longer relevant, not applicable, trash,
  recycle bin, graveyard, historical, rejected, voided, ignore, out of scope, to be deleted, to delete,
  don't use, superceded
# Sheets that name failure modes for another purpose than to analyse them.
lists_and_logs: lists, lookup, drop down, dropdown, library, catalogue, catalog, log, returns, history
# Single words that may stand beside those of an example, a guide, a template or a retirement in a title.
caption_words: >-
  a, an, this, these, is, are, only, below, following, row, line, item, entry, entries, data, failure, mode, step,
  process, design, completed, worked, just, kept, reference, record, version, form
# What shows a sheet to be a copy or a view of another.
copies: >-
  copy, duplicate, backup, print, printable, printout, view, export, sorted, filtered, ranked, ranking, extract,
  summary, dashboard, pareto, report, chart, pivot, rpn, data, top risk, high risk, priority
edition_marks: revision, rev, version, ver, issue, draft, v
rater_words: rater, rated by, expert, assessor, evaluator, team member, participant, respondent
weights: weight, weighting, wt, rater weight, expert weight, member weight, weight of rater, weight of expert
other_documents: control plan, process flow, flow chart, complaint, bill of material, bom, dvp, test plan
# What the heading of a column says that holds the ids of the FMEA's rows.
references: ref, reference, row, line, linked, related, affected id, affected ids, applies to
fmea_references: >-
  fmea, pfmea, dfmea, fmeca, risk id, risk no, risk number, risk ref, failure id, failure no, failure ref, mode id
# What the heading of a column says that numbers the actions themselves.
action_words: action, task, capa, ticket

# Legends.
scale_words: scale, rated, rating, scored, score, scoring, ranked, ranking, criteria, legend
# The names of a scale's ends, as in '1 = lowest, 6 = highest', and those of its bad end.
scale_ends: lowest, highest, best, worst, minimum, maximum
worst_ends: worst
# 'Rated in steps 1-4' states no scale.
counted_things: step, row, line, item, page, station, operation, op, column, sheet, week, phase, voltage, no
# The titles of what stands around the rows, and the headings of its columns.
aside_titles: >-
  open point,
  legend, key, status key, colour key, color key, colour code, color code, risk key, risk matrix, matrix, heat map,
  heatmap, risk level, risk class, risk classes, risk classification, risk band, risk category, risk acceptance,
  acceptance criteria, criteria, scale, scoring, scoring guide, rating guide, guide, guideline, guidance, threshold,
  abbreviation, acronym, glossary, definition, assumption, reference, instructions, how to use, how to use this sheet,
  how to use this template, how to complete, summary, statistics, overview, dashboard, pareto, pareto chart, top, top
  risk, top failure mode, priorities, conclusion, observation, lessons learned, parking lot, open question, out of
  scope, sign-off, signoff, signature, approvals, team member, core team, attendee, participant, distribution list,
  revision history, change history, document history, version history, change log, revision log, revision record,
  related documents, applicable documents, reference documents, scope, next steps, key findings, findings, special
  characteristics, chart data, recommendations
aside_headings: >-
  count, number, share, percent, percentage, cum, cumulative, cumulative percent, range, from, to, class, band,
  colour, color, factor, metric, value, description, term, abbreviation, column, attendee, present, reduction,
  decision, response, interpretation, action required, risk level, rpn range
# Words for the FMEA itself, which hardly a failure has in its name.
jargon: >-
  rpn, risk priority number, failure modes, fmea, pfmea, dfmea, uncontrolled when printed, uncontrolled if printed,
  uncontrolled copy, all rights reserved, company confidential, proprietary and confidential, aiag, count of, number
  of risks, actions open, actions closed, open actions, closed actions, grand total
# What a key calls its classes.
verdicts: >-
  red, amber, yellow, orange, green, acceptable, unacceptable, tolerable, intolerable, alarp, accept, monitor, low
  risk, medium risk, high risk, high risks, moderate risk, confidential, signed, yes, no, high priority, medium
  priority, low priority
# Looser words for rating, beside which a range may be the scale.
scoring_words: rate, rank, likert, graded, assessed, evaluated, value, given a number
number_words: {"1": one, "3": three, "4": four, "5": five, "6": six, "7": seven, "10": ten}
# What shows a form or a standard that has a scale of its own.
of_hfmea: hfmea, healthcare fmea, health care fmea, single point weakness, haz score, healthcare failure mode
ten_level_standards: aiag, vda, j1739
# What labels a sum wherever it stands in a text, and how a form's own remarks start.
sums: >-
  subtotal, sub-total, total for, average for, section total, section average, overall average, average rpn, total rpn,
  rpn total, average score, average rating, mean rpn, sum of rpn
extremes: highest, lowest
form_remarks: >-
  insert new row, insert row above, insert additional row, add row as, add more row, add additional row, end of fmea,
  end of document, end of table, intentionally left blank, intentionally blank, continued on, continued from, copyright,
  template by, template provided by, no failure mode identified
# What the title of a short table of known rows says, if it has their new ratings.
reassessments: >-
  after action, after the action, after corrective, after mitigation, after improvement, after control, after
  implementation, after countermeasure, post mitigation, post action, residual, re-evaluation, reevaluation,
  re-assessment, reassessment, re-scoring, rescoring, re-scored, re-rated, revised rpn, revised rating, recalculated
# What a line of help has under a rating, what an unused drop-down shows, and the id of a form's own example.
cell_hints: >-
  see scale, see table, see legend, see key, see criteria, dropdown, drop-down, required, mandatory, int, integer,
  number, numeric, score, rating
unchosen: select, choose, please select, select one, choose an item
sample_ids: example, ex, e.g., eg, sample
# What may label a line with all the ratings of a block.
rating_lines: risk, rating, score, scoring, risk rating, risk score, assessment
legends_of_severity: severity, sev, impact, consequence, seriousness
legends_of_occurrence: occurrence, occurence, occurance, occ, likelihood, probability, frequency
legends_of_detection: detection, det, detectability, detect
# A legend that names level 1 so runs the other way.
worst_severity: catastrophic, hazardous, critical, fatal, very high
worst_occurrence: frequent, very high, almost certain
worst_detection: undetectable, almost impossible, impossible

histories: history, change log, changelog, revision log, revision record, change record, revisions
history_headings:
  revision: revision, rev, rev no, revision no, revision level, rev level, version, ver, issue
  date: date, revision date, rev date, date of change, date revised, change date
  by: by, author, changed by, revised by, prepared by, name, editor, who, originator, updated by
  change: >-
    change, description, description of change, change description, reason for change, reason, summary of changes,
    details, comment, remark, revision description, nature of change, changes made, revision history
# Words for a figure under the RPNs, as in 'Highest RPN'.
tallies: >-
  highest, lowest, top, threshold, limit
# How a template's row starts that only shows how to fill it in.
example_marks: >-
  example, e.g., eg
# The names of a sheet that holds the title block.
covers: >-
  cover, coversheet, title, front, header, info, information, general, document control, planning, preparation, step 1,
  summary, overview, about, readme, metadata, document details, project details
# What marks a second target date as the one that holds.
postponements: revised, new, extended, rescheduled, updated, postponed
# What heads the verdict on whether an action worked.
effectiveness: effective, effectiveness, efficacy, worked
# How a cell starts that only says where the action is written.
pointers: see, refer to
# A new rating that stays as it was.
unchanged: unchanged, same, no change, n/c, nc, as before
# What heads a step in an FMEA, but the action in a list of actions.
activities: activity, task
# Where such a cell sends the reader.
lists_of_work: list, log, tracker, sheet, tab
# With these, a heading about effectiveness asks something else: 'Cost effective?'.
not_verdicts: cost, required, needed, necessary
# In a title block these name a place or a stage, and not the subject.
not_subjects: location, where, area, zone, section, phase, stage
# Words that show a text to name a failure, whatever else it has: 'FMEA not updated', 'Subtotal wrong'.
faults: >-
  not, wrong, wrongly, incorrect, missing, missed, omitted, skipped, late, delayed, incomplete, outdated, out of date,
  ignored, forgotten, used, fails, too, miscalculated, mismatch, inaccurate, infringement, infringed, illegible, leaked,
  corrupted, broken, cracked, stuck, damaged, worn
# Titles that may as well name a part or a step, or head failures that are not yet rated.
doubtful_titles: >-
  key, scale, guide, top, matrix, dashboard, threshold, reference, observation, signature, sign-off, signoff,
  approvals, scope, open question, parking lot, next steps, findings, priorities
# The words that may stand next to a scale's range. After 'presses' or before 'bar', it is about something else.
around_scales: >-
  a, an, all, each, every, are, is, was, were, be, from, between, at, as, where, using, use, used, per, according,
  based, range, ranging, ranged, go, run, given, throughout, only, here, respectively, inclusive, point, level,
  factor, risk, matrix, grid, table, system, scheme, method, model, whole, integer, number, numeric, ordinal, linear,
  simple, standard, higher, lower, we, our, this, so, then, see, instead, rather, not, but, if, rpn, sod, out, max,
  maximum, everything, them, it, unless, except
# What else is scored or has a rate.
other_scores: audit, satisfaction, pain, priority, effort, cost, flow rate, feed rate, line rate, ph, torque, load
# With these, the most of an RPN is a limit or a finding.
not_the_most: allowed, acceptable, permitted, tolerable, threshold, limit, found, highest, observed
# What headings over groups of columns say, and the values of a title block hardly do.
header_groups: >-
  analysis, identification, evaluation, assessment, failure, hazard, rating, scoring, ranking, description, details,
  information, definition, what, results, mitigation, optimization, optimisation, conditions, follow-up
# A form's foot: what stands before its number, how it limits its use, and how long it is kept.
form_numbers: >-
  form, form no, form number, form ref, form id, format, format no, template, template no, template id, template ref,
  doc, doc no, doc ref, doc id, document no, document ref, document number, record no, annexure, annexure no, sop no,
  ref sop no, effective, effective date, printed, printed on, print date
secrecy_marks: >-
  confidential, strictly confidential, company confidential, proprietary, internal, internal use, restricted,
  controlled document, controlled copy, master copy, uncontrolled, do not copy, commercial in confidence
terms_of_use: >-
  confidential do not distribute, confidential do not forward, not for distribution,
  internal use only, printed copies are, uncontrolled when printed, uncontrolled if printed, uncontrolled once
  printed, all rights reserved, not to be reproduced, not be copied or, without written permission, without prior
  written, proprietary and confidential, confidential and proprietary, this document is the property, this document
  contains, valid only on the day, for reference only
retentions: retention period, retention time, record retention
orders_to_keep: retention, retain for, retain this, keep for, keep this record
terms_of_retention: year, yr, month, permanent, life
companies: ltd, limited, inc, llc, plc, corp, corporation, pvt, pty, bhd
# A key in a sentence: what announces it, what else it may be about, and what says which factor it is for.
key_words: key, level, value, points, weight, where
other_keys: >-
  risk level, risk class, confidence, urgency, status
tally_titles: count of, number of risks, number of failure, total, summary, tally, found, distribution, breakdown, results
key_purposes: for
turned_round: reverse, reversed, inverse, inverted, opposite, other way, flipped
# What stands alone in the column of the modes and is a remark: before a colon, at its start, or as a whole.
closing_labels: >-
  next review, next review date, next review due, review date, review due, distribution, cc, copy to, conclusion,
  todo, to do, summary, assumption, status, attendees, participants, present, location
closing_remarks: >-
  last updated, last reviewed, last saved, updated after, updated on, reviewed with, reviewed on, to be reviewed,
  generated by, generated on, generated with, exported from, exported on, created with, see also, continued overleaf,
  highlighted rows, highlighted cells, shaded cells, yellow cells, grey cells, gray cells, items in red, rows in red,
  rows in bold, overall residual risk, all risks are, anything over, anything above, thanks to, more to come, checked by,
  reviewed by the team, agreed by the team, approved by the team, next meeting, who was there, done with the team, customer approval
end_marks: end, the end, continued, contd, to be continued, to be completed, etc
# What a line of help has under the failure mode.
text_hints: text, free text, string
# A remark that says which rows to act on: the name of its limit, how it starts, and what it calls for.
limits: limit, action limit, threshold, action threshold, cut-off, cutoff, max score, action level
marked_rows: red, the red, do the red, amber, anything, everything, top
calls_to_act: action, act, do first, ones first, fix first, fix now, urgent, priority
# What may stand with a lone date or revision.
date_leads: as of, as at, updated, revised, reviewed, dated, date, draft, first draft, meeting
# What stands for the cell above, but only in a failure's texts and first ratings.
loose_dittos: same, the same, do, as before, cont, contd, cont'd, cont’d, continued
# How a cell names an earlier row that has its text: 'Same as row 2'.
row_citations: >-
  same as, same as row, same as line, same as no, same as id, as row, as line, see row, see line, ditto row
# What heads an item that belongs to a cause, and so changes within one mode.
lower_levels: >-
  next lower, lower level, work element, cause element, sub component, subcomponent, child part, 4m, 5m, 6m
# The words of a title under which rows are listed again.
recaps: >-
  top, top three, top five, top ten, top failure, top failure mode, top item, top issue, highest, high risk, high rpn,
  high priority, summary, recap, overview, pareto, ranking, ranked, sorted, worst, key risk, main risk, major risk,
  biggest risk, critical risk, critical item, critical failure, critical failure mode, most critical, priority,
  priority list, priority item
# What else labels a line with a figure under each rating.
rating_figures: >-
  count, target, goal, acceptance limit, upper limit, highest value, max value, number of ratings, no of ratings,
  weight factor, weighting factor, worst case, max allowed
# In a rating's remark, these mark a rating that is gone.
former_ratings: was, previously, formerly, originally, prev
# What labels a list of those who took part.
attendances: attendees, core team, fmea team
