# The words within cells: statuses, refusals to act, placeholders and months.
# Lists are separated by commas. Case, accents, punctuation and plural -s are ignored, and any key may be left out.

nothing: >-
  none, no, no action, none required, not required, none needed, no action required, no action needed, nil,
  none at this   time, none at present, none planned, none recommended, no action taken, no further action,
  no further action required, no action necessary, none necessary, not needed, not necessary, no further action needed,
  no further action necessary, no additional action, no additional action required, no additional action needed,
  no action at this time, no action required at this time, no action planned, no action recommended,
  no recommended action, no recommendation, none identified, none proposed, none for now, none currently, nothing,
  nothing required, nothing further, nothing to do, do nothing, nfa, none req'd, not req'd, no action req'd, no need,
  n/r, nr, nar, none yet, none so far, none as of now, none at this point in time, no recs
placeholders: >-
  tbd, tba, tbc, n/a, na, n.a., todo, unknown, pending, x, xx, nan, null, not rated, to be determined, to be defined,
  to be confirmed, to be decided, to be announced, to be advised, to be agreed, to be assigned, not yet defined,
  not   yet known, not applicable, t.b.d., to be discussed
# Headings of a justification that may hold anything else as well.
remarks: remark
priorities:
  H: h, high
  M: m, medium
  L: l, low
months: january, february, march, april, may, june, july, august, september, october, november, december

statuses:
  open: >-
    open, active, new, not started, to do, todo, planned, overdue, late, opened, pending action, not done, not complete,
    not completed, incomplete, not yet, not yet started, not yet done, not yet implemented, not yet completed, on hold,
    delayed, postponed, deferred, scheduled, assigned, backlog, reopened, tbd, tba, no, n, false, blocked, untouched,
    not begun, not yet begun, yet to start, to be started, to start, to be done, to be implemented, to be scheduled,
    still open, past due, behind schedule, behind, at risk, off track, hold, parked, queued, waiting, unassigned,
    unresolved, unmitigated, not fixed, not closed, not addressed, needs action, action required, action needed,
    planning, identified, not yet scheduled, pending start, future, idea, future work
  decision pending: >-
    decision pending, proposed, under review, pending decision, pending, in review, under evaluation,
    under     investigation, under consideration, under discussion, under study, investigating, evaluating,
    pending approval, awaiting approval, awaiting decision, pending review, recommended, suggested, needs review,
    quoting, to be reviewed, to be evaluated
  implementation pending: >-
    implementation pending, in progress, ongoing, started, in work, wip, pending implementation, in process, underway,
    on track, doing, in hand, under progress, under implementation, in implementation, in prog, inprog, in development,
    in dev, under development, in testing, in test, under test, in trial, on trial, on schedule, on target,
    working on it, work in progress, initiated, being implemented, implementing, pending verification,
    pending validation, awaiting verification, in verification, in validation, progressing, continuing, monitoring,
    testing, partial, verifying, validating, in design, under trial, rolling out, in build, in procurement
  completed: >-
    completed, complete, done, closed, implemented, finished, verified, mitigated, resolved, 100%, completed on,
    closed on, done on, implemented on, closed out, action completed, action complete, action closed, fully implemented,
    completed and verified, implemented and verified, closed and verified, effective, verified effective, yes, y, true,
    deployed, installed, fixed, sorted, actioned, signed off, in place, compl., comp., cmplt, cmpl, clsd, cld, complet,
    completd, compleated, compeleted, validated, finalised, finalized, accomplished, achieved, executed, addressed,
    solved, remediated, corrected, rectified, incorporated, released, merged, shipped, rolled out, carried out,
    concluded, fulfilled, put in place, closed off, wrapped up, close, in use, in service, live since, went live,
    gone live, action taken, applied, handled, enforced, live in production, completed late, closed late,
    done late, fitted, retrofitted, commissioned, introduced, up and running, complied, complied with
  not implemented: >-
    not implemented, rejected, cancelled, canceled, discarded, dropped, will not be implemented, not to be implemented,
    wont do, won't do, won't fix, abandoned, withdrawn, declined, not pursued, won't implement, will not implement,
    will not do, will not fix, not doing, not going ahead, descoped, withdrew, not to be pursued
# What a column headed 'Completed' may hold in place of a date.
affirmations: yes, y
# Words in an account of the action taken that say outright that it is not done.
negations: >-
  not yet, not started, not done, not implemented, not completed, not complete, not installed, not fitted, not finished,
  not carried out, not performed, not taken, nothing so far, nothing yet, nothing done, none yet, none so far, no
  progress, yet to, to be done, to be installed, to be fitted, to be implemented, to be completed
# Words that show that work is still going on.
unfinished: >-
  not yet, not started, in progress, ongoing, underway, pending, awaiting, waiting, eta, on hold, to be, will,
  planned   for, scheduled for, delayed, postponed, in process, under way, on going, being, working on, under review,
  under   investigation, under evaluation, under development, still open, tbd, deferred, trial running
# Words that make a completion date a forecast.
forecasts: planned, plan, expected, target, due, estimated, est, forecast, by, tbc, tentative
# Words that put a completed action in doubt.
setbacks: >-
  not effective, ineffective, had no effect, effectiveness not, not confirmed, not verified, not validated, unconfirmed,
  unverified, unsuccessful, not successful, did not work, does not work, did not help, no improvement, trial failed,
  test failed, validation failed, verification failed, reopened, reverted, partly done, partly implemented,
  partially   done, partially implemented, partially complete, partially completed, partly, partially, half done,
  almost done, nearly done, almost complete, nearly complete, mostly done, mostly complete, did not pass,
  failed verification, failed validation, still leaks, still leaking, still failing, still fails, still occurs, recurred
# Words that say that an action was refused or undone. Those of the status 'not implemented' count too.
refusals: >-
  refused, refuses, refusal, denied, vetoed, turned down, rejects the, not approved, not accepted, not agreed, not
  funded, not feasible, not possible, not viable, not practical, not justified, not needed, not required, not
  necessary, not applicable, not adopted, not worth, not proceeding, not going ahead, infeasible, unfeasible,
  impractical, unnecessary, too expensive, too costly, cost too high, cost prohibitive, no budget, no funding, no
  money, no resources, no action, no change, no longer needed, no longer required, no longer used, no longer in use,
  risk accepted, risk is accepted, accepted risk, accepted the risk, accept the risk, accept risk, accepted as is,
  left as is, decided against, decided not, could not be, won't, superseded, obsolete, shelved, scrapped, stopped,
  halted, suspended, paused, aborted, discontinued, waived, cancel, cancellation, removed again, later removed, since
  removed, then removed, taken out again, taken off again, uninstalled, dismantled, undone, reversed, rolled back,
  changed back, went back, switched off, turned off, disabled, deactivated, bypassed
# Words that say that an action is not settled. Those of the open and pending statuses count too.
deliberations: >-
  evaluating, considering, considered, under consideration, investigating, reviewing, assessing, studying, exploring,
  discussing, looking into, looking at, under discussion, in discussion, under study, undecided, no decision,
  not   decided, outstanding, maybe, perhaps, except, apart from, to follow, budget approved, capex approved,
  funding approved, quote approved, date changed, date moved, date extended
# First words that deny what follows, as in 'No sensor fitted'.
denials: no, not, never, nothing, cannot, can't, unable, wasn't, weren't, hasn't, haven't, didn't
# Statuses that mean something else within a sentence, as in 'Burr removed by new tool'.
everyday_statuses: >-
  new, active, no, n, false, todo, behind, at risk, hold, parked, queued, unassigned, unresolved, planning, identified,
  recommended, suggested, in development, in dev, in testing, in test, under test, in trial, on schedule, on target,
  initiated, implementing, in verification, in validation, continuing, to start, action required, action needed, future,
  idea, monitoring, testing, partial, verifying, validating, in design, in build, in procurement
# What an account of several actions may say to complete them all.
all_done: >-
  all done, both done, all completed, both completed, all complete, all implemented, both implemented, all closed, all
  actions done, all actions completed, all actions implemented, both actions done, both actions completed, both
  actions implemented
# Steps that come before the work, and so do not show that it was done.
preparations: >-
  ordered, requested, quoted, quote, quotation, proposed, discussed, contacted, submitted, drafted, raised, planned,
  scheduled, started, on order
# Words that tell of work that was done.
accomplished: >-
  done, completed, complete, implemented, installed, fitted, added, introduced, released, replaced, changed, updated,
  revised, trained, verified, validated, closed, finished, passed, in place, in use, approved, redesigned, modified,
  retrained, calibrated, recalibrated, commissioned, deployed, mounted, upgraded, retrofitted, refitted, rebuilt,
  repaired, rolled out, incorporated, reprogrammed, rewired, rerouted, relocated, reinforced, machined, welded,
  went live, carried out, executed, interlocked, swapped, resized, upsized

# Words in a heading that give the kind of its actions. With a word for correction, it gives none.
prevention_words: prevention, preventive, preventative
detection_words: detection, detective
correction_words: corrective
# What announces the kind of an action within a cell, as in 'P: ... D: ...'.
action_labels:
  prevention: P, PA, prev, prevent, prevention, preventive, prevention action, preventive action
  detection: D, DA, det, detect, detection, detection action

# Ratings in words, from the least to the most. They only put the levels in order that a refusal suggests.
grades:
  "1": very low, vl, negligible, insignificant, trivial, rare, improbable, remote, very unlikely
  "2": low, l, minor, marginal, slight, unlikely, uncommon, seldom
  "3": medium, m, med, moderate, possible, occasional, sometimes
  "4": high, h, major, serious, significant, likely, probable, often
  "5": very high, vh, critical, catastrophic, severe, extreme, frequent, very likely, almost certain, certain
# Words for detection, from the least risk to the most.
detection_grades:
  "1": very easy, obvious, excellent
  "2": easy, good
  "3": fair
  "4": hard, difficult, poor
  "5": very hard, very difficult, impossible, undetectable

# Further words for work. They count only beside new ratings.
works: >-
  new, now, adjusted, adopted, amended, applied, automated, built, checked, cleaned, conducted, configured, confirmed,
  converted, corrected, created, defined, designed, developed, documented, doubled, enabled, enforced, established,
  extended, fixed, improved, included, increased, integrated, issued, labelled, labeled, launched, live, locked,
  lowered, made, marked, merged, moved, optimised, optimized, performed, programmed, published, qualified, reduced,
  reworked, rewritten, running, set, shortened, specified, standardised, standardized, switched to, tested, tightened,
  written, activated, aligned, anchored, assembled, attached, audited, balanced, bolted, bonded, briefed, certified,
  chamfered, clamped, coated, coded, connected, crimped, deburred, decreased, displayed, drilled, educated, embedded,
  enclosed, enlarged, equipped, error proofed, expanded, fabricated, flushed, glued, guarded, hardened, hired, inserted,
  inspected, instituted, insulated, laminated, lengthened, lubricated, mandated, migrated, mistake proofed, overhauled,
  painted, patched, pinned, polished, posted, potted, printed, provided, rearranged, reconfigured, rectified,
  refactored, refurbished, reground, renewed, reorganised, reorganized, repositioned, resolved, restricted, retorqued,
  routed, sealed, secured, segregated, separated, serviced, sharpened, shielded, shimmed, simplified, soldered, solved,
  stiffened, stocked, strengthened, substituted, thickened, torqued, tuned, widened, wired, wrapped, rewrote, wrote,
  put in, put on, training held, training given, operational, in service, in production, in operation,
  switched supplier, on site, proven, proved, held training, gave training, did it,
  policy signed, procedure signed, sop signed
# Words that show an account with no word for done to be a reason, and no report of work.
objections: >-
  not, no, never, too, against, instead, but, cannot, can't, don't, doesn't, didn't, isn't, wasn't, wouldn't, couldn't,
  unable, lack, would, should, could, might, if, until, later, next year, next week, next month, next quarter
# Words for taking something away, in an account and in an action.
removals: removed, taken out, taken off, taken away, deleted, eliminated, retired, binned, gone
removing: remove, removal, delete, eliminate, retire, take out, take off, get rid, design out
# How a cell starts that holds the place of a rating.
to_fill_in: >-
  todo, to do, tbd, tba, tbc, to be, not yet, not rated, not assessed, not scored, unrated, unscored, pending, fill in,
  fixme
# What joins two words for done.
status_joiners: and
# How an action starts. Words that often start other texts, such as test and check, are left out.
imperatives: >-
  add, adopt, apply, automate, build, buy, calibrate, consider, create, define, develop, enable, enforce, ensure,
  establish, fit, implement, improve, increase, install, introduce, investigate, make, move, perform, provide,
  redesign, reduce, remove, replace, require, retrain, revise, specify, standardise, standardize, train, upgrade, use,
  validate, verify, write, log, monitor, weigh
# Words that are commoner in effects than in causes, and the reverse.
of_effects: >-
  customer, user, patient, client, guest, injury, injured, harm, death, fire, loss, lost, downtime, outage, delay,
  delayed, scrap, rework, reject, rejected, complaint, recall, cost, fine, cannot, unable, stops, unavailable,
  unusable, crash, breach, dissatisfied
of_causes: >-
  worn, wear, fatigue, missing, wrong, incorrect, insufficient, inadequate, lack, poor, bug, error, mistake, forgot,
  forgets, untrained, training, supplier, loose, dirty, dirt, dust, contamination, misconfigured, too, excessive,
  faulty, defective, expired, aged, ageing, aging, drift, vibration
# What says that all is well. It means done only beside other statuses, or beside a word for done.
approvals: ok, okay, o.k., all ok
# Statuses beside which 'OK' may only mean on time.
# Besides the open statuses, the headings under which a yes means not done.
left_to_do: outstanding, action open, action outstanding, action overdue, follow up required, follow up needed
# In a rating's remark, a number is a second rating between or beside these, as in '9 if undetected' and 'could be 9'.
after_second_ratings: if, when, unless, with, without, by, for, after, once, otherwise
before_second_ratings: be, now, to, or, else, otherwise, maybe, perhaps, possibly, then, residual, target
old_entries: old, before
# Headings of the evidence under which a team may name a check that it only plans.
names_of_checks: verification, validation, verification method, verification plan
timeliness: late, overdue, delayed, at risk, off track, behind, behind schedule, past due
# Words for done that may also say when an action is to be complete, as 'Complete 2027-03-04' does under 'Due'.
tenseless: complete, compl., comp., effective, in place, released, close, in use, in service
# Words that take nothing from a word for done, as in 'Action already closed'.
beside_done: >-
  action, task, item, work, all, both, already, now, fully, successfully, is, was, has been, have been, and, status,
  as planned, on time, early, ahead of schedule, as of, w.e.f., since, on, in, at, effectiveness, confirmed, tested,
  checked, approved, passed, working, works, it, today, yesterday, last week, last month, last year, already in,
  this week, permanently, implementation, installation, time, thanks, dusted, to production, to prod, in prod,
  on all lines, all lines, all shifts, on all shifts, all sites, all stations, all machines, in code, green,
  last monday, last tuesday, last wednesday, last thursday, last friday, ages ago, long ago,
  works well, working well, all good, as recommended, as proposed, as agreed, been, at last service,
  at last shutdown, by supplier, by contractor,
  by vendor, by the supplier, by the contractor, by the vendor
# Stops for work. After a month or a year they only say when, as in 'Completed during the Oct outage'.
occasions: >-
  outage, shutdown, turnaround, overhaul, stoppage, service, maintenance, audit, visit, inspection, pm, release,
  update, break
before_occasions: during, during the, in, in the, at, at the
# What may stand with the name of a record.
citing: >-
  see, per, via, under, with, ref, refer to, cf, no, nr, number, attached, attachment, above, below, note, comment,
  minutes, photo, evidence, on file, by, vide, as per
# Records that may be cited for finished work, as in 'Closed per ECN 4711'.
records: >-
  ecn, eco, ecr, ecm, dcn, dcr, pcn, mcr, moc, cr, capa, car, ncr, 8d, wo, work order, sop, wi, rev, revision, version,
  v, ver, release, build, commit, pr, mr, issue, ticket, jira, report, test report, tr, doc, document, drawing, dwg, fw,
  firmware, sw, sprint, change, change order, audit, cpk, ppk, log, record, procedure, control plan, cp, ppap, dvp, rpn,
  board
# Words that limit a status of done, as in 'Done, guard fitted on one press only'.
qualifiers: >-
  handled by,
  moved, po, purchase order, addressed in, addressed by, addressed under, effective with, effective from,
  only, except, excluding, apart from, partial, part of, half, some, most, mostly, almost, nearly, first, next, rest,
  remaining, remain, still, yet, need, needed, required, must, to follow, temporary, temporarily, interim,
  provisional, provisionally, prototype, pilot, draft, running, monitoring, failed, fail, duplicate, dup, replaced by,
  covered by, moved to, merged with, merged into, transferred, without, subject to, unless, when, once, before, soon,
  tomorrow, nok, ng, tbc, nfa, na, ko, nio, wip, eta, problem, worse, get, getting, have, scope, elsewhere, new
  action, new ticket, new issue, wrong, wrongly, incorrectly, badly, budget, capex, est, estimated, expected, target,
  forecast, after, new capa, ticket created, new date
# Words by which a status cell tells that the work is in effect, as 'Guard fitted' does.
in_effect: >-
  installed, fitted, implemented, introduced, added, replaced, in place, in use, deployed, retrofitted, rolled out,
  trained, retrained, commissioned
# Words by which an action's own text tells that it was done.
reporting: >-
  fixed in, implemented in, added in, done in, resolved in, was added, was fixed, was replaced, was installed,
  was implemented, were added, were replaced, has been, have been, already implemented, already done, now uses, now has
# What a team is glad to have none of, as in 'Seal changed, no leaks since'.
troubles: >-
  leak, leakage, leaking, defect, failure, fail, fault, recurrence, reoccurrence, repeat, issue, problem, complaint,
  reject, scrap, crack, cracking, error, incident, escape, damage, wear, jam, return, finding, deviation,
  nonconformance, ncr, burr, rework, downtime, outage, trip, alarm, concern, injury, mix up, corrosion, breakage, noise,
  slip, drift, miss, stoppage
# After a word for done, these are no plan.
as_intended: >-
  as planned, as proposed, as scheduled, as recommended, as suggested, as requested, on schedule, according to plan
before_troubles: no, zero, 0, no more, no further, no new, no repeat, no customer, no field, without
# What may follow a denial in a cell that proposes no action, as in 'No further design change needed for now'.
passing_up: >-
  action, actions, measure, mitigation, recommendation, recommended, control, change, improvement, countermeasure,
  corrective, preventive, treatment, risk reduction, further, additional, more, new, other, extra, specific, special,
  immediate, required, needed, necessary, req'd, reqd, req, planned, proposed, identified, warranted, taken, is, are,
  at this time, at this stage, at this point, at present, at the moment, for now, currently, presently, deemed,
  considered, applicable, design, process, reduction, possible, practicable, feasible, safeguard, capa, work,
  follow up, task
# What stands in the place of an action where the team lives with the risk.
content_with: >-
  accept, accepted, acceptable, accept risk, accept the risk, risk accepted, risk is accepted, risk acceptable,
  risk is acceptable, acceptable risk, accepted risk, accept as is, accepted as is, acceptable as is, tolerate,
  tolerable, ok, ok as is, as is, leave as is, keep as is, live with it, status quo, low risk, risk is low, low rpn,
  below threshold, rpn below threshold, rpn acceptable, rpn is acceptable, residual risk accepted,
  residual risk acceptable, accept residual risk, broadly acceptable, afap, alarp, risk reduced as far as possible,
  reduced as far as possible, adequate, sufficient, adequately controlled, controls ok, controls in place,
  already covered, already mitigated, already controlled, covered by existing controls, covered by current controls,
  under control, continue as is, keep, maintain, retain, unchanged, as existing, as current, same as current,
  risk accepted by team, accepted by team, accepted by management, accept residual, low priority,
  below action threshold, below action limit, below cut-off, within acceptable limits, within limits, no pm,
  no scheduled maintenance, run to failure, run to fail, rtf
# With those of the next list, these say that the controls stay as they are.
keeping: maintain, keep, retain, continue, continue with, adequate, sufficient, suffice, acceptable, enough, effective
kept: >-
  current, existing, present, control, measure, practice, the, are, is, deemed, considered, in place, safeguard,
  current plan, existing plan, current pm, existing pm, current pm schedule, current schedule,
  current inspection, existing inspection, current procedure, existing procedure, current process, current strategy,
  current monitoring
# What stands between a denial and the controls that there are, as in 'None beyond RC-01'.
on_top_of: beyond, in addition to, over and above
# What denies a trouble from behind, as Japanese and Korean do.
after_troubles: free
# How such a cell starts.
leading_denials: no, none, not, nothing, nil
# Words that show a clause after 'Accept' or 'n/a' to be its reason, and no action.
grounds_to_accept: >-
  low, acceptable, adequate, sufficient, threshold, rpn, ap, alarp, proven, covered, existing, current, tolerable,
  negligible, rare, unlikely, too expensive, not worth
# What is left at the end of 'Done by 7/19' without its date.
deadlines: by, until, due, to
# What may follow such a denial within its clause.
ends_of_good_news: >-
  since, found, seen, observed, reported, detected, noted, so far, to date, in, after, during, at, on, for
# Words that show an account to tell of a routine, so that its 'scheduled' or 'will' is no work left to do.
routines: hourly, daily, weekly, monthly, quarterly, yearly, annually, every, each shift, per shift, automatically
# How else such a reason starts.
starts_of_grounds: >-
  risk, residual, severity, occurrence, detection, likelihood, probability, impact, score, rating, s, o, d, the,
  below, under, within, very, already, as, because, since, due to, controls, well, it, this, considered, deemed,
  broadly
# Words after which a participle tells of work that is still to be done.
intentions: must, shall, should, can, could, may be, might, need, needed, want, to get, to be
# How a status starts that asks whether the work is in effect.
checking: check, verify, confirm, ensure, make sure, is, are, was, has, have
# What may be in place, or added, while the action is not done.
not_the_work: >-
  plan, order, po, ticket, task, owner, date, reminder, containment, workaround, manual check, old, trial, test unit,
  sample, dummy, one, few, day shift, night shift, contract, quote, rfq, rating, rpn, score, scope, status, target,
  budget, priority, study
# With these, such words name the work itself.
kinds_of_work: control plan, maintenance plan, pm plan, inspection plan, sampling plan, reaction plan, check valve
# What heads a row's place in the order of risk.
ranks: rank, ranking, risk rank, rpn rank, priority rank
# Words that a rewording may add or leave out.
little_words: >-
  a, an, the, of, to, in, on, at, by, for, from, with, and, or, is, are, was, be, do, does, did, it, its, as, due,
  during, when, into, get, has, have
# Words that turn a text into its opposite.
opposing: no, not, never, cannot, non, doesn, don, isn, didn, won
# Words for done that hardly ever describe a part or a control, and so may count outside a column of statuses.
plainly_done: done, completed, complete, implemented, action closed, closed out
# What a column of comments may start with too.
closed_in_remarks: closed, finished
# What heads such a column.
commenting: comment, note, remark, update, observation
# States that a time may turn into a plan, as in 'In service 2031', and what shows that time to be past or ahead.
states: >-
  in service, in use, in place, effective, live, go live, operational, in production, in operation, on site,
  up and running
times_past: >-
  since, was, were, has been, have been, already, went, gone, put, now, verified, confirmed, proved, proven, found,
  last
times_ahead: >-
  next week, next month, next quarter, next year, next release, next sprint, next shutdown, next outage,
  next revision, next version, upcoming, tomorrow, later this year
# How a line starts that goes on with the action above it, and how one ends that the next must go on with.
going_on: >-
  this, that, these, it, they, the, which, so, see, refer, ref, note, nb, per, as, because, since, if, when, to, for,
  with, and, or, but, on, in, at, of, by, from, e.g., i.e., eg, ie, including, owner, resp, due, target, cost,
  expected, reduces, prevents, should, will, would, no, not, needs, requires, waiting, awaiting, currently, already,
  high priority, medium priority, low priority
leading_on: >-
  new, all, each, every, per, before, after, between, than, that, using, via, including, automatic, automated,
  additional, second, daily, weekly, monthly, annual, calibrated, approved, existing, current
# How else the line of an action starts. Other texts start so too.
further_verbs: >-
  adjust, alert, align, amend, analyse, analyze, assess, assign, audit, block, cache, change, check, clean, conduct,
  configure, confirm, convert, design, disable, document, educate, encrypt, evaluate, extend, fix, hire, hold,
  identify, include, inspect, integrate, issue, keep, label, limit, lock, lower, mandate, mark, measure, modify,
  notify, offer, optimise, optimize, order, pin, prepare, purchase, put, qualify, raise, record, relocate, repair,
  request, restrict, retry, review, rewrite, rotate, run, schedule, send, separate, set, shorten, simplify, stock,
  store, study, switch, test, tighten, track, update
# What the title of one failure's actions has beside that failure.
titling_actions: action, action plan, recommended, corrective, mitigation, countermeasure, failure mode, risk, rpn
# An action with one of these may end in the tick that is to be made.
marking: mark, tick, sign, show, display, stamp, icon
# With a role, these make a line an owner. The next list starts the lines of actions that follow each other.
groups_of_people: team, dept, department, group, lead, manager, engineer, supervisor
stages_of_action: >-
  short term, long term, medium term, immediate, interim, permanent, containment, corrective, temporary, phase, step
# Words by which a status cell tells of the work beside new ratings.
in_force: >-
  updated, revised, changed, modified, redesigned, signed, issued, released, upgraded, rebuilt, repaired, relocated,
  calibrated, enabled, automated, published
# What may be the subject of those words, whatever the action calls it.
standing_rules: policy, procedure, sop, work instruction
# What may stand before 'no action' as its reason.
ordinary: standard, normal, routine, minor, fine, good, stable, controlled, mitigated, by design
# What heads the actions of a list that has one of the titles after it.
heading_work: >-
  description, fix, task, work, work item, what, improvement, measure, treatment, change, title, summary
tasks: task, work item
titling_work: >-
  open item, open point, to do, todo, backlog, next step, follow up, work item, tracker, open issue, remediation, roadmap,
  improvement plan, mitigation plan, treatment plan
# Titles over what is to be done whenever a failure occurs, which is no action against it.
standing_orders: >-
  reaction plan, troubleshooting, runbook, playbook, contingency, incident response, emergency, ocap
# Beside 'O 4→2', these make it a denial, a condition, an option or history.
doubting_changes: >-
  not, never, cannot, can't, doesn't, won't, if, unless, until, only, or, option, was, previously, formerly, rev,
  revision
# What else the heading of new ratings may say, and the headings for later that are never theirs.
beside_new_ratings: rating, score, risk, outlook, result, value, action, mitigation, fix, estimate, effect, impact
no_new_ratings: rev
# Before the id of a row, these show that the text is about another.
comparing_rows: like, unlike, as, than, except, excluding, not, after, before, from, similar, same
# Titles over statuses that are not those of the actions.
other_progress: review, rating, scoring, analysis, approval, sign off, test
# In an action that has a mark for done, these show that the mark is about one step, or is the action's own subject.
against_marks: approved, agreed, then, to do, todo, until, button, status
# After a word for done outside a column of statuses, these tell how the work is to be done: 'done by the operator'.
ways_of_doing: >-
  by operator, by the operator, by supplier, by the supplier, by vendor, by the vendor, by contractor,
  by the contractor, by qa, by quality, in code, all shifts, all lines
# What else may head the remarks on an action.
beside_commenting: closure, closing, status, progress, follow up, general, additional, other, further, latest
# What heads the actions of a list that has little else, and what may stand with it.
fixes: fix, solution, resolution, improvement, measure, treatment, task, to do, todo, next step, plan, change
beside_fixes: proposed, planned, suggested, recommended, agreed, possible, design, the, our
# What else heads the failures in such a list.
heading_troubles: issue, problem, concern, top risk
