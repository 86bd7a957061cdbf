# The headings of a worksheet's columns.
# Lists are separated by commas. Case, accents, punctuation and plural -s are ignored, and any key may be left out.
# Fillers are ignored too, so a heading that depends on one is written as one word: 'actionby' is not 'action'.

headings:
  id: >-
    id, no, nr, num, number, ref, reference, index, serial number, sl no, sr no, s/n, s no, row, line no, row id,
    fmea id, fmea no, fmea ref, risk id, risk no, failure id, failure code, failure no, identifier, hazard id,
    identification number, entry, issue no, sn, seq, sequence no, line id, row no, entry no, record id, unique id, uid,
    risk ref, risk code, hazard no, haz id, failure ref, id no, ref no, reference no, id number, line item, line key, fmeca id,
    line number, row number, item ref, line ref, fmea item, fmea line, risk identifier, ser no, serial no, ident,
    ident no, ident number, idx, sl, fmea number, tracking no, risk number id, case no, scenario no, scenario id
  item: >-
    item, component, part, process step, step, operation, focus element, item function, process function,
    process step function, process step input, part name, component name, item name, process name, process operation,
    station, equipment, asset, item functional identification, nomenclature, subcomponent, sub component, subassembly,
    sub assembly, subprocess, sub process, sub step, substep, process stage, operation name, step name,
    process step name, process activity, key process step, key process step input, process input, item process,
    component function, part function, item component, component item, part component, component part,
    system component, subsystem component, system element, design element, software component, software item,
    software unit, software module, maintainable item, equipment name, asset name, machine, workstation, work station,
    user task, use step, task step, unit operation, process function requirement, item function requirement,
    next higher level, next lower level, next lower level characteristic type, process work element, process item,
    process phase, work activity, work step, job step, task name, activity name, unit name, module name, service name,
    feature name, system name, subsystem name, device name, care step, workflow step, process area, production step,
    manufacturing step, assembly step, equipment item, plant item, lru, work package, where in process, which step,
    what is step, analysis object, major process, main process, functional block, circuit block, work center,
    work centre, production line, assy, sub assy, part name number, part number name, touchpoint, process flow,
    structure element, hardware item, functional location, design item, process segment, high level process, work cell,
    value stream step, test step, piece part, equipment unit, system under analysis, item under analysis,
    unit op,
    functional unit, microservice, sub sys, sys, software function, function item, part name no, function component
  function: >-
    function, function process step, function focus element, function requirement, intended function, item purpose,
    function process step product characteristic, functional requirement, design function, design intent,
    design requirement, required function, primary function, step purpose, process purpose, process requirement,
    next higher level function requirement, focus element function requirement,
    next lower level function requirement characteristic, function process work element process characteristic,
    function process item function system subsystem part element process, what it does, what it should, what should it,
    what should happen, what is it supposed, intended use, intended purpose, intended outcome, desired outcome,
    performance standard, step objective, func, req't, what is it for, performance requirement, product requirement,
    customer requirement, expected behaviour, expected behavior, expected function, desired result,
    functionaldescription
  failure_mode: >-
    failure mode, mode, fm, failure mode fm, failure mode description, failure description, failure type, fault mode,
    failure mode process step, failure mode focus element, failure scenario, what could go wrong, what can go wrong,
    hazardous situation, use error failure mode, failure mode name, failure name, type failure, mode failure, way fail,
    how could it fail, how can it fail, how it fails, what fails, what goes wrong, what might go wrong, malfunction,
    defect mode, error mode, use error, failure event, failure condition, fault type, defect type, nonconformity,
    nonconformance, risk event, risk scenario, risk statement, failure mode hazard, hazard failure mode,
    failure mode risk, risk failure mode, failure mode defect, how it could fail, how it can fail, how might it fail,
    how does it fail, how it breaks, what breaks, what could fail, what can fail, what went wrong, what may go wrong,
    in what ways, failure way, failure case, fault description, fault scenario, undesired event, unwanted event,
    hazardous event, what could happen, what can happen, what might fail, what may fail, ways it can fail,
    ways it could fail, step fail, pfm, fail mode, failure manner, input go wrong, step go wrong, what could break,
    what can break, how can it go wrong, how could it go wrong, how would it fail, how will it fail, failure modality,
    way it fails, risk item, failure point, failure error mode
  failure_mode_id: >-
    failure mode id, mode id, fm id, fm no, failure mode no, failure mode code, mode no, fm code, fm ref,
    failure mode ref, failure mode number, failure mode identifier
  effect: >-
    effect, failure effect, effect failure, effect failure mode, failure effect fe, end effect, system effect,
    effect system, effect customer, customer effect, final effect, global effect, failure consequence, failure impact,
    failure effect global, failure effect end, failure effect system, failure effect final, consequence failure,
    impact failure, result failure, effect user, user effect, end user effect, effect end user, effect patient,
    patient effect, clinical effect, patient harm, user impact, customer impact, system impact, business impact,
    patient impact, impact customer, impact user, impact system, effect product, effect process, system level effect,
    vehicle level effect, mission effect, plant effect, overall effect, top level effect, downstream effect,
    safety effect, what happens, what happens if it fails, what is impact, effect harm, so what, what would happen,
    what happens then, what happens next, then what, why it matters, why does it matter, what customer sees,
    what user sees, who is affected, what is effect, what are consequence, worst case, knock on effect,
    operational impact, impact business, impact patient, failure result, failure outcome, end result,
    customer experience, impact operation, impact production, impact quality, impact safety, impact mission,
    impact vehicle, impact service, effect operation, effect equipment, effect machine, effect next operation,
    effect next process, effect assembly, effect component, effect subsystem, customer sees, user sees,
    effect item function, effect function, customer notices, leadingto, leadsto, resultingin, resultsin
  cause: >-
    cause, failure cause, cause failure, root cause, cause mechanism, cause mechanism failure, failure cause fc,
    cause failure mode, sequence events, reasonably foreseeable sequence events, failure reason, reason failure, why,
    why it fails, why would it happen, why could it happen, source failure, failure source, underlying cause,
    likely cause, contributing factor, initiating event, foreseeable sequence events, root cause failure,
    failure root cause, mechanism failure, cause mechanism failure mode, cause hazard, cause error, cause defect,
    why it happens, why it would happen, why it could happen, why it might happen, why does it happen,
    why might it happen, why would it fail, why does it fail, what causes it, what could cause it, what would cause it,
    how could it happen, how it happens, causal factor, caused, source variation, rca, initiator, proximate cause,
    threat source, source error, source risk, risk source, source problem, hazard cause, why does it occur,
    why would it occur, why it occurs, reason occurrence, cause occurrence, what would make it happen,
    what makes it happen, dueto, causedby, becauseof
  cause_id: cause id, cause no, cause code, fc id, root cause id, failure cause id, fc no, cause ref, cause number
  prevention_control: >-
    prevention, prevention control, control prevention, preventive control, preventative control, prevention method,
    process control prevention, design control prevention, prevention control pc, prevention measure,
    preventive measure, prevention design control, prevention process control, preventive barrier, prevention barrier,
    prevention mechanism, prevention strategy, preventative measure, control preventive, preventive process control,
    preventive design control, occurrence control, occurrence prevention, how prevented, how is it prevented, method prevention,
    means prevention, error proofing, mistake proofing, poka yoke, how we prevent it, how we prevent, how we stop it,
    how we avoid it, what prevents it, what stops it, how prevent, how it is prevented, prev control, prev ctrl,
    preventive safeguard, design provision, control prev, process control prev, design control prev, prevent,
    control prevent, prevent control, process control prevent, design control prevent, avoidance, avoidance measure,
    avoidance control, proactive control, cause control, prevention activity, prevention plan, prevention in place
  detection_control: >-
    detection control, control detection, detection method, method detection, failure detection method,
    process control detection, design control detection, detection control dc, detection measure, detection mean,
    how detected, detection mechanism, detection design control, detection process control, detection mode,
    detective control, control detective, detection strategy, detection technique, detection approach,
    detection signal, detection system, means detection, mode detection, how detect, how is it detected,
    how would it be detected, how will it be detected, how do we detect it, inspection method, monitoring method,
    diagnostic method, diagnostic mechanism, method failure detection, fault detection method, detection verification,
    how we catch it, how we catch, how we detect it, how we detect, how we find it, how we spot it, how we know,
    how would we know, how we would know, how will we know, how would we notice, how we notice, how is it found,
    how found, how caught, how is it caught, how it is detected, how it's detected, how it's checked,
    how is it checked, how checked, what catches it, det control, det ctrl, detected, test method, check method,
    evaluation method, monitoring alerting, detection monitoring, control det, process control det, design control det,
    how it is noticed, how noticed, how it is tested, how tested, control detect, detect control,
    process control detect, design control detect, means detecting, method detecting, method discovery,
    how will it be found, how would it be found, how is it discovered, how discovered, observable symptom,
    failure indication, fault indication, warning sign, detection activity, design validation, validation method,
    detection in place, detection provision, detection plan, machinery control, machine control, equipment control,
    how would we detect it, how will we detect it,
    caughtby, foundby, detectedby, spottedby, how do we find out,
    how would we find out, outflow prevention, outflow control, method detect, detection response, detection recovery, how can it be detected, how can we detect
  control: >-
    control, process control, design control, safeguard, control method, control measure, compensating provision,
    control in place, safeguard in place, measure in place, risk control, barrier, protection, safety mechanism,
    safety measure, control mechanism, control strategy, compensating control, compensating feature, control procedure,
    prevention detection, prevention detection control, control prevention detection, design verification,
    process control prevention detection, design control prevention detection, what we have today, what we have now,
    what we have, what we today, what we now, what we already, what is in place, what's in place, already in place,
    what handles it, how is it controlled, how we control it, how controlled, how handled, how is it handled, ctrl,
    defence, defense, precaution, guardrail, protective measure, protection layer, layer protection,
    risk control in place, mitigation in place, currenthandling, currentpractice, existingpractice, currentmeasure,
    existingmeasure, currentcheck, existingcheck, failure measure, failure handling, fault handling, error handling,
    quality control, qc measure, engineering control, administrative control, compensating measure, recovery provision,
    measure already taken, mitigating factor, already doing, what we are doing, doing now, doing today, already done,
    protective device, interlock, safety device, protective system
  special: >-
    class, classification, special characteristic, special product characteristic, special char, cc sc, sc cc,
    key characteristic, characteristic class, special characteristic class, critical characteristic,
    significant characteristic, special process characteristic, characteristic classification, ctq, ctq cc, char class,
    class symbol, spec char, kpc, kcc, key product characteristic, key control characteristic, safety characteristic,
    critical quality, special class, kc, cls, sp ch, sp char, spl char, key char, crit char, critical char,
    special characteristic symbol, ccp oprp, special feature, special designation
  action: >-
    action, recommended action, action recommended, corrective action, prevention action, preventive action,
    detection action, recommendation, mitigation, action plan, countermeasure, mitigation action, proposed action,
    improvement action, recommended corrective action, mitigation strategy, action required, planned action,
    corrective measure, further action, risk control measure, risk mitigation, proposed task, maintenance task,
    remediation, capa, proposed capa, plan fix, recommended activity, recommended measure, recommended control,
    recommended mitigation, recommended improvement, recommended task, recommended fix, recommended solution,
    recommended maintenance, suggested action, suggested mitigation, suggested improvement, proposed mitigation,
    proposed control, proposed solution, proposed fix, proposed measure, proposed improvement, planned mitigation,
    additional control, additional action, additional measure, additional mitigation, further control, required action,
    action needed, action be taken, action take, action item, action reduce risk, action reduce occurrence,
    action reduce occurrence failure, risk reduction, risk reduction measure, risk reduction action, risk treatment,
    risk response, treatment plan, mitigation plan, mitigation measure, mitigating action, mitigating measure,
    remedial action, remedy, preventative action, corrective preventive action, improvement measure, improvement plan,
    optimization action, counter measure, next step, maintenance action, maintenance strategy, maintenance activity,
    follow up action, what we will, what will we, what we'll, what we need, what we should, what should we,
    what we plan, what will be done, what needs be done, what should be done, what must be done, what to do about it,
    whattodo, todo, what next, how fix, how we fix it, how improve, how we will fix it, corrective, improvement idea,
    improvement proposal, proposed change, design change, recommended change, planned fix, planned improvement,
    planned response, response plan, agreed action, intervention, rec action, corr action, extra control,
    risk reduction plan, what are we going, what we are going, what we're doing about it, what we are doing about it,
    redesign, process change, failure management strategy,
    maintenance recommendation, recommended strategy, proposed strategy, recommended process change,
    proposed process change, proposed safeguard, additional safeguard, recommended safeguard, corrective step,
    mitigation step, risk mitigation strategy, risk management strategy, improvement opportunity,
    improvement suggestion, recommended response, proposed countermeasure, recommended test, way forward,
    design modification, risk elimination, required change, change required, change needed, how mitigate,
    work needed, work required, item reflect design, item reflect evaluation, item reflect process
  owner: >-
    owner, responsible, responsibility, resp, who, assignee, assigned, action owner, responsible person,
    responsible person name, responsibility target date, responsibility target completion date, owner due date,
    responsible target date, person responsible, person in charge, pic, accountable, responsible party,
    responsible department, responsible team, responsible engineer, responsible owner, action responsible,
    responsibility date, resp date, resp target date, owner date, owner target date, owner deadline,
    responsibility due date, responsibility deadline, responsibility completion date, who when, whom, assigned person,
    owner when, action assignee, actionassignedto,
    mitigation owner, dri, area individual responsible completion date, prevention owner, detection owner,
    prevention action owner, detection action owner, actionby, actionedby, ownedby, actionee, action lead,
    action party, action holder, action champion, task owner, lead person, who will, who will it, who does it,
    who owns it, who is responsible, who's responsible, in charge, point contact, poc, spoc, owning team, resp person,
    resp dept, person accountable, rsp, responsible deadline, responsible due date, responsible date, action whom,
    allocated, implementer, action officer, individual responsible, responsible individual, responsible role,
    responsible function, responsible area, who's doing it, who is doing it, delegated, responsible unit,
    responsible group, accountability, ownership, be actioned
  target_date: >-
    target date, due, due date, deadline, target completion date, when, planned date, target completion, eta, timeline,
    timeframe, time frame, action due date, action date due, date due, planned completion, planned completion date,
    expected completion date, estimated completion date, scheduled date, completion target, target close date,
    action target date, action deadline, prevention due date, detection due date, prevention target date,
    detection target date, tcd, ecd, edc, tgt date, date required, required date, need date, needed date, plan date,
    commit date, committed date, commitment date, promise date, promised date, forecast date, finish date,
    est completion, estimated completion, expected completion, expected date, estimated date, target finish,
    planned finish, timescale, when will it be done, completeby, doneby, finishby, needby, neededby, requiredby, action when, tgt,
    tgt completion, goal date, agreed date, proposed date, planned end, planned end date, completion due, due week,
    target week, target month, target quarter, time limit
  status: >-
    status, action status, status action, mitigation status, implementation status, completion status, open closed,
    action state, prevention status, detection status, prevention action status, detection action status,
    action progress, percent complete, pct complete, percent done, progress status, status update, capa status,
    fix status, task status, closure status, where are we, where we are, is it done, open close, done yet, sts,
    action closure status, progress update, state action
  evidence: >-
    evidence, action taken, action taken pointer evidence, action taken completion date, action taken effective date,
    taken action, action completed, verification evidence, verification effectiveness, action implemented,
    implemented action, completed action, measure taken, corrective action taken, action taken date,
    evidence implementation, evidence effectiveness, objective evidence, verification implementation, action performed,
    what was done, what we did, what has been done, work done, action done, closure evidence, closure note, basis closure,
    evidence closure, proof completion, measure implemented, change made, improvement made, step taken,
    action carried out, countermeasure taken, countermeasure implemented, solution implemented, implemented solution,
    implemented measure, implemented change, fix applied, action undertaken, change implemented, completed work,
    work completed, completion note, close out comment, close out note, closure comment, implementation note
  completion_date: >-
    completion date, date completed, completed, closed, date closed, effective date, closure date, date completion,
    date implemented, implementation date, closed date, close date, completed date, action completion date, date done,
    actualdate, actual completion, actual finish, actual close date, acd, done date, date finished, date resolved,
    resolved date, date fixed, date actioned, close out date, closeout date, date complete, date achieved,
    closing date, date closure, actualend, actualenddate
  justification: >-
    justification, remark, rationale, acceptance rationale, reason no action, risk acceptance rationale,
    justification no action, acceptance justification, benefit risk rationale
  rater: rater, expert, assessor, evaluator, rated, rater name, team member, panelist, respondent
  severity: >-
    severity, sev, seriousness, gravity, severity effect, effect severity, severity failure, how bad, severity harm,
    harm severity, consequence severity, impact severity, severity index, severity number, severity factor,
    severity impact, how severe, how serious, svr, sevr, sv, how harmful, degree severity, magnitude effect,
    magnitude impact, svrty, sev'ty
  occurrence: >-
    occurrence, occ, occur, likelihood, probability, prob, frequency, freq, probability occurrence,
    likelihood occurrence, frequency occurrence, failure probability, probability failure, how often, how likely,
    occurrence index, occurrence number, occurrence factor, occurrence probability, occurrence frequency,
    occurrence likelihood, likelihood failure, failure likelihood, frequency failure, probability harm,
    probability occurrence harm, likelihood harm, lik, lklhd, occr, how frequent, how frequently, incidence,
    how common, occurrence rate, rate occurrence, chance occurring, chance occurrence, occurance, occurence, l'hood
  detection: >-
    detection, det, detect, detectability, probability detection, likelihood detection, detection probability,
    ease detection, detection difficulty, non detection, undetectability, failure detection, how hard detect,
    detection index, detection number, detection factor, detection likelihood, detection ability, ability detect,
    difficulty detection, chance detection, detectable, discoverability, probability non detection,
    probability not detecting, escape detection, how hard spot, how hard find, how hard catch, how hard notice,
    how easy detect, how easy spot, how detectable, hard detect, hard spot, dtc, dtn, detn, noticeability,
    likelihood escaping, likelihood escape, probability escape, escape probability, hiddenness, how well detect,
    how likely detect, how likely catch, findability, not detecting, chance not detecting, chance detecting,
    likelihood detecting, likelihood not detecting, probability detecting, invisibility, chance escape,
    chance missing it, chance catching, likelihood going undetected, chance going undetected,
    probability going undetected, likelihood going unnoticed, chance going unnoticed, likelihood being missed
  rpn: rpn, risk priority number, risk priority no, sod, risk priority index, rpn number
  priority: ap, action priority, dfmea ap, pfmea ap, action priority ap, ap h m l, action prio
  failures: failures counted, failure count, number failures, no failures, failures observed
  weeks: weeks, weeks observed, period weeks, monitoring weeks, observation weeks
  severity_class: severity class, severity classification, severity category
  alpha: alpha, α, mode ratio, failure mode ratio
  beta: beta, β, effect probability, failure effect probability, conditional probability, loss probability
  failure_rate: failure rate, lambda, λ, λp, lambda p, part failure rate
  operating_time: operating time, mission time, operating hours, duration
  step_number: >-
    step no, step number, step id, process step no, process step number, process no, process number, operation no,
    operation number, op no, opn no, oper no, op number, station no, station number, task no, task number, process id,
    operation id, process step id, operation code, process code, op seq, operation seq, process seq, step ref,
    process ref, op ref, op code, op id, flow no, pfd no, pfd step, pfd ref, flow chart ref, proc no,
    opr no, part process number, routing no, routing step, stn no, station id, work center no, step code, stage no

# Headings that count only where nothing better stands, or where the cells confirm them.
weak_headings:
  item: >-
    process, system, subsystem, module, element, assembly, unit, area, feature, activity, task, work element,
    sub system, device, service, location, interface, layer, workflow, use case, system function, stage, phase, job,
    package, where, section, product, application, pipeline, node, zone, procedure, parameter, material, tool, subject,
    capability, dependency, subtask, block, thing, object, cell, comp, oper, machinery, instrument, facility, circuit,
    structure, tag, tag no, equipment tag, asset tag, subteam, leg, kit, operation sequence, process sequence
  function: >-
    requirement, purpose, function next higher level, function next lower level, function process item, objective,
    role, goal, intent, aim, duty, specification, deliverable, output, process output
  failure_mode: >-
    failure, fault, defect, hazard, risk, problem, error, risk description, issue, scenario, deviation, threat,
    functional failure, concern, incident, pitfall, weakness, breakdown, mishap, anomaly, adverse event, mistake, flaw
  effect: >-
    consequence, impact, local effect, next level effect, next higher level effect, harm, affect, blast radius,
    outcome, symptom, immediate effect, next effect, next higher effect, subsystem effect, intermediate effect,
    implication, damage, repercussion, aftermath, ramification, injury, loss
  cause: >-
    mechanism, reason, trigger, failure mechanism, origin, degradation mechanism, driver, because, precondition,
    vulnerability
  action: >-
    follow up, solution, fix, improvement, contingency plan, response, treatment, resolution, proposal, suggestion,
    workaround, kaizen
  detection_control: >-
    detection, failure detection, detection failure, test, inspection, monitoring, diagnostic, detective, detector, alert, alarm, signal,
    alerting, observability, indication, validation, testing, dc, qc
  severity: impact, consequence, effect, significance, magnitude, harm, damage, severe
  occurrence: chance, odds, po, oc, possibility, recurrence, likely
  detection: pd, visibility, escape, discovery
  rpn: >-
    risk, criticality, risk priority, priority, total, risk number, rpi, product, risk index, risk factor,
    risk product, criticality index, criticality number, hazard index
  evidence: verification, verified, proof
  failures: failures
  operating_time: t, time, hours
  step_number: op, opn, stn, sta, oper, operation sequence, process sequence
  prevention_control: preventive, preventative, prev, pc
  owner: >-
    champion, lead, risk owner, person, dept, department, contact, leader, trade, craft, team, driver, r/d, staff, initials, crew,
    to be completed by, to be done by
  status: stat, pdca, state, progress, update, rag
  id: line, item no, item number, item id, key, serial, code, record
  control: handling, provision, fallback, redundancy, check, qm
  target_date: commit, timing, schedule, milestone, to be completed by, to be done by, until
  completion_date: >-
    done, complete, implemented, finished, resolved, fixed, completion, actioned, go live, went live, cutin,
    signed off

# The abbreviations that AIAG & VDA forms put in brackets, in every language.
tags:
  failure_mode: FM
  effect: FE
  cause: FC
  prevention_control: PC
  detection_control: DC

# The columns that a failure log has besides.
log_headings:
  date: date, failure date, date of failure, date found, date reported, reported, day
  count: >-
    count, qty, quantity, failures, failure count, number of failures, occurrences, defects, rejects, pieces, pcs,
    units

# One-letter headings, in the order severity, occurrence, detection.
letters: SOD, SLD, SPD, SFD, ILD, IPD

fillers: >-
  of, the, and, or, to, for, on, by, with, in, potential, possible, probable, current, existing, rating, rank, ranking,
  score, value, level, scale, description
before: >-
  initial, original, before, pre, baseline, inherent, old, unmitigated, prior, pre control, pre mitigation, pre action,
  before action, before mitigation, before control, as is, gross, uncontrolled
after: >-
  new, revised, after, post, residual, final, action results, results, resulting, mitigated, updated, predicted,
  target, optimization, optimisation, reassessed, re evaluation, future, improved, expected, rev, adjusted,
  reduced, again, rescored, rerated, re rated, re scored, re assessed, re assessment, reassessment, reevaluated,
  re evaluated, recalculated, post control, post mitigation, post action, after action, after mitigation, after
  control, after improvement, projected, re score, rescore, re scoring, rescoring, re rating, rerating
spreads: std
agreed: agreed, consensus, team

# Of several columns for the item, the function or the effect, these words mark the main one, and those the others.
main_item: focus element, process step
main_effect: end, final, global, system, customer, user, patient, overall, top level, mission, vehicle
side_levels: local, next higher, next lower, next level, work element, process item, sub component, subcomponent
nearer_effects: immediate, intermediate, next, subsystem
main_failure_mode: failure mode

# An action that is said to be in place is a control, and these words tell of which kind.
in_place: current, existing, present, in place, today
built: built, implemented, applied, shipped
of_prevention: prevention, preventive, preventative, prevent
of_detection: detection, detective, detect

# Words that show a heading to be about a function, or about actions.
of_functions: function
of_actions: action, measure
bare_evidence: evidence

# Words that number something, and the things whose numbers are those of steps.
numberings: no, nr, num, number, id, ref
steps: >-
  activity, stage, phase, job, sub step, work step, step, operation, op, opn, oper, stn, process, task, flow, pfd,
  routing, ws, workstation

# Words in the headings of columns that a worksheet often has besides. Their place gives them no meaning.
asides: >-
  note, comment, remark, observation, reference, link, url, ticket, jira, cost, budget, effort, saving, category, type,
  class, priority, supplier, vendor, site, project, version, revision, reviewed, reviewer, approved, approval,
  approver, sign off, signature, author, created, raised, opened, logged, entered, started, updated, modified,
  acceptable, accepted, acceptance, alarp, effectiveness, reduction, clause, regulation, document, photo, attachment,
  assumption, lesson, guide word, guideword, band, risk level, decision, residual, confidence, flag, example, asil,
  sil, rank, basis, related
# The same, but only after the ratings. Before them, 'Source' may be the cause and 'Audit' a control.
late_asides: >-
  source, customer, required, needed, standard, audit, review, tag, reported, identified, start, drawing, effective,
  frequency, interval, rev, contingency, rollback, indicator, kri, date added, added on, date changed, last changed,
  date revised, last revised, informed, notified

# Words in the cells of a column of owners.
roles: >-
  engineer, engineering, eng, manager, mgr, lead, leader, supervisor, foreman, head, director, officer, owner,
  coordinator, planner, buyer, technician, tech, analyst, specialist, adviser, advisor, architect, developer, designer,
  nurse, pharmacist, team, dept, department, quality, qa, qc, qe, production, manufacturing, maintenance, purchasing,
  procurement, logistics, operations, ops, r&d, hr, ehs, hse, sre, devops, facilities, toolroom, fitter, electrician,
  mechanic, operator

# Headings that get a meaning only from their place.
bare_descriptions: description

# The cells of a column that only says yes or no.
ticks: yes, y, x, true
crosses: no, n, false

# Headings that have none of our meanings, although they contain one of the words above.
other_headings: >-
  part no, part number, part id, item code, item type, component id, component type, equipment id, equipment no,
  equipment type, asset id, asset no, function id, function no, requirement id, requirement no, requirement ref,
  control id, control no, control type, control plan, control plan ref, control plan reference, control plan no,
  control effectiveness, risk control id, effect id, effect no, effect category, effect type, cause category,
  cause type, failure mode category, failure category, risk category, risk type, hazard category, failure date,
  action id, action no, action type, action category, action cost, action effectiveness, action ref, mitigation id,
  mitigation type, mitigation cost, mitigation effectiveness, test id, test case, test case id, risk acceptable,
  risk acceptability, risk acceptance, risk class, risk reduction percent, rpn reduction, rpn change, rpn threshold,
  rpn limit, filter code, mission phase, operational mode, operating mode, mission phase operational mode,
  history change authorization, continuous improvement, review date, lead time, cycle time, outcome measure,
  stage gate, detection time, response time, management concurrence, indicator, kpi, metric, success measure,
  performance indicator, process measure, measure success, severity criteria, occurrence evidence, occurrence data,
  failure history, reaction time, type action, action class, type control, hierarchy control, control hierarchy,
  spf, spof, mode operation, requirement type, task type, maintenance type, strategy type, type maintenance, check frequency,
  inspection frequency, test frequency, control frequency, inspection type, detection type, detection stage,
  where detected, detection location, control owner, control responsibility, control location,
  barrier implementation, strength action, action strength

# Words that hint at a meaning in a heading that is otherwise unknown. The cells and the place must agree.
cues_of_functions: >-
  should, supposed, meant, must, purpose, goal, aim, intent, intended, objective, job, duty, expected, expectation,
  needs, good, there for, spec, requirement, achieve, deliver
cues_of_effects: >-
  result, happens, happen if, leads, leading, means, customer, patient, user, guest, client, impact, consequence, harm, outcome,
  damage, downstream, knock on, worst, fallout, hurts, loss, cost us, sees, notices, upshot, pain, hurt, mean, suffers,
  affected, downtime, then
cues_of_causes: >-
  why, because, due, down to, reason, source, origin, root, trigger, driver, comes from, culprit, behind, factor,
  how come, mechanism, underlying, contributory, contributing, arises, condition
cues_of_controls: >-
  today, now, currently, already, in place, catch, caught, check, checked, inspect, inspection, test, monitor, guard,
  safeguard, defence, defense, stops, prevents, spot, gauging, verify, audit, covered, coverage, existing, present
cues_of_marks: >-
  safety, critical, key, special, characteristic, char, symbol, mark, class, flag, regulatory, legal, kpc, kcc, ccp,
  cqa, cpp, cc, sc
cues_of_targets: review, required, needed, due, by, next
cues_of_statuses: status, state, progress, stage, pdca, done, closed, complete, completed, so far, stands
# Words in a heading such as 'Approved', under which a date may be that of the completion.
closings: >-
  approved, approval, sign off, signed, signature, effective, effectiveness, accepted, verified, updated, modified
# Headings over the bare numbers of weeks, months and the like.
periods: wk, week, cw, ww, week no, month, quarter, qtr, sprint
# The cells of a column of special characteristics, besides symbols.
special_marks: cc, sc, yc, ys, os, hi, hic, kpc, kcc, kc, ctq, cts, ccp, oprp, cqa, cpp, pqc
# The cells of a column of statuses that are colours or crosses.
signals: red, amber, yellow, green, r, a, g, x, ok
# The same for the failure mode, and for the action.
cues_of_modes: wrong, break, broken, fail, slip, bug, mistake, glitch, trouble, not work, problem, error, fault, defect
cues_of_actions: >-
  task, idea, change, plan, fix, improve, deal, more, next, will, todo, measure, strategy, recovery, decision
# Words that show a heading to be about what is yet to be done.
proposals: proposed, recommended, suggested, planned, additional, further, extra, next, to add, to implement
recommendations: recommendation
# Under a group of actions, this heads their target date.
bare_targets: target
# With one of these, a status or a date of completion is that of something else than the actions.
other_work: >-
  review, analysis, assessment, fmea, rating, scoring, approval, quote, po, purchase order, budget, complaint, 8d, containment
# These may stand with a status or a date of completion, and leave it that of the actions.
beside_closings: >-
  date, status, state, progress, actual, real, current, latest, final, overall, action, task, fix, work, measure,
  mitigation, countermeasure, corrective, implementation, improvement, item, completion, closure, yes, no, y, n, open,
  closed, done, complete, completed, implemented, dd, mm, yy, yyyy, as, of, on, the, and, or, dt, close, out, update, activity,
  where, it, at, was, recommendation, work order, wo, resolution, execution, follow up, tracking, present, solution,
  plan, issue, risk, ca, today, comment, note, remark
# Words by which a heading tells of something that belongs to an action, as in 'Strength of action'.
relating: of, for, to
# In a heading, these show that a check or its result is only planned.
yet_to_come: will, to be
# In the heading of an action, these show that it is what is done whenever the failure occurs.
responders: operator, crew, pilot, driver
# The groups of the AIAG & VDA form whose columns are numbered 1, 2 and 3.
structure_groups: structure analysis
function_groups: function analysis, functional analysis
failure_groups: failure analysis
# The groups over what came of the actions.
result_groups: result, action result
# A bare word for a date. After an action it hints at the target, and after the action taken at the completion.
cues_of_dates: date
# Headings over what goes into a step, on the Six Sigma sheet.
process_inputs: key process input, process input, key process inputs, process inputs
# Headings that say too little without their cells, as 'Item' over codes.
bare_items: item
# Headings over the name of a row, which is its failure mode where no other column is.
titles: >-
  title, summary, finding, headline
# Headings over the name of whatever the table's title says that it lists.
bare_names: name, label
# Headings of special characteristics that may also sort the rows in any other way.
bare_classes: class, classification
# Cells that say where a row came from, and so are no causes.
provenances: >-
  audit, review, design review, workshop, brainstorm, brainstorming, template, complaint, customer complaint, warranty,
  warranty data, field data, lessons learned, interview, checklist
# Cells that say how a risk is treated, and so are no actions.
risk_strategies: mitigate, accept, transfer, avoid, reduce, tolerate, treat, share
# Cells that say how a test ended, and so are no controls.
test_results: pass, passed, fail, failed, ok, nok, not run
# How the cells of a column of intervals start.
intervals: >-
  hourly, daily, weekly, fortnightly, monthly, quarterly, yearly, annual, annually, continuous, every, each, once, twice
# Words in the heading of a control that limits the effect, and so is neither prevention nor detection.
provisions: >-
  compensating, provision, fallback, redundancy, handling, handled, handles, mitigation, protection, protective,
  safeguard, safety, barrier, risk
# Words in a heading such as 'Closed by', over names.
by_whom: >-
  by
# Words that show a date to be past.
actuals: >-
  actual, real
# A heading with a word of each of these two, as 'Source of score', stands over the grounds for the ratings.
of_grounds: basis, source, origin, reason, reasoning, why, grounds, derivation
of_ratings: rating, score, scoring, ranking, rpn
# Beside the name of a factor, one of these does so too, as in 'Severity reasoning'.
reasonings: reasoning, rationale, justification, explanation, basis, argument, argumentation
# Headings that mostly stand over names, dates or references, but may stand over statuses or controls.
sign_offs: sign off, signoff, signed off
names_of_control_plans: control plan
# Headings over further actions, or over what became of the first ones.
follow_ups: follow up, followup
# Words in the heading of a check that follows an action, and is no further action.
checks_of_actions: effectiveness
# Things whose numbers are not those of the rows.
designators: >-
  refdes, ref des, ref desig, ref designator, reference designator, reference designators, designator, designators,
  reference designation, part designator, component designator, circuit ref, circuit reference, schematic ref
numbered_things: drawing, dwg, req, spec, bom, tag, doc, sop, material, machine, tool, lot, batch
# Things whose status may stay open when their action is done.
outlasting_actions: risk, issue, hazard, failure, item, row, finding
# Further words in the heading of a column that follows the actions up.
trackings: tracker, tracking, audit, actual, latest, current, follow up, review
