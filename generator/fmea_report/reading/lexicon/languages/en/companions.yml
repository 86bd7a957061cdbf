# The titles and headings of control plans, process flows and lists of complaints. In a title, a * stands for the rest of a word.
control_plan_titles: control plan, controlplan, cp, pcp, quality plan, inspection plan, qc plan, qc chart
process_flow_titles: process flow*, flow chart, flowchart, flow diagram, flow, pfd, pfc, process map, routing
complaints_titles: complaint*, claim, customer concern, customer issue, customer return, field return, 8d

# Each of these can mean only one thing. A heading under a group is also tried with the group's before it.
companion_headings:
  step_number: >-
    part process number, part process no, process number, process no, operation number, operation no, op no, op number,
    step number, step no, process step number, process step no, op id, step id, process id, station no, oper no, opn no
  item: >-
    process name, process name operation, process step, operation name, step name, process step name, op name,
    process operation, operation process, process stage, activity, work step
  machine: >-
    machine, machine device jig tools mfg, machine device jig tools manufacturing, equipment, machine equipment, tooling,
    machine tool, device, jig, fixture, work centre, work center, workstation
  characteristic_number: >-
    characteristic no, characteristic number, characteristic id, char no, char number, char id, characteristic ref,
    balloon no, balloon number, balloon, bubble no, feature no, feature id, ctq no, dim no, sc no, special characteristic no,
    special characteristic id
  characteristic: >-
    characteristic, product characteristic, characteristic product, characteristic name, key product characteristic,
    product char, feature, control item, check item, inspection item, check point, what is checked, what check,
    what we check, what is controlled, what's controlled,
    characteristic description, significant characteristic description, what is measured, quality characteristic, product feature, design characteristic
  process_characteristic: >-
    process characteristic, characteristic process, process parameter, process char, key control characteristic,
    process variable, key process input, process input, kpiv
  special: >-
    special char class, special characteristic class, special characteristic, special char, class, classification,
    char class, characteristic class, cc sc, sc cc, special class, special characteristic classification, spec char class,
    criticality, safety or ctq, mark, key characteristic
  specification: >-
    specification, product process specification tolerance, product process spec tolerance, specification tolerance, spec,
    tolerance, spec tolerance, acceptance criteria, spec limit, specification limit, nominal tolerance, spec tol
  technique: >-
    evaluation measurement technique, measurement technique, evaluation technique, measurement method, gauge, gage,
    measuring equipment, measurement system, inspection method, evaluation method, test method, measuring instrument,
    measuring device, inspection equipment, measurement equipment, how measured, how checked, how it is checked,
    check method, instrument, measurement tool, how we check, measure method, meas method, measuring method,
    evaluation measurement, measure detection, detection method
  sample_size: sample size, sample qty, sample quantity, how many, sampling size, no samples
  sample_frequency: >-
    sample freq, sample frequency, frequency, freq, how often, sampling frequency, inspection frequency, interval,
    sample size frequency, sample size freq, sampling plan, sampling requirement
  control_method: control method, method control, control type
  reaction_plan: >-
    reaction plan, reaction, reaction plan action, reaction plan corrective action, corrective action, ocap,
    out control action, if out spec, action if not ok, if not ok, action if nok, if it fails, response plan
  owner: owner, responsible, responsibility, owner responsible, reaction plan owner, reaction plan responsible, who
  step_type: >-
    step type, operation type, op type, process type, type step, type operation, activity type, flow symbol,
    process symbol
  id: >-
    complaint no, complaint number, complaint id, complaint ref, claim no, claim number, claim id, 8d no, 8d number, 8d id,
    concern no, rma no, 8d report no
  date: date received, complaint date, date opened, received, date raised, date reported, opened, claim date
  description: >-
    complaint description, problem, defect, failure, symptom, customer complaint, what happened, problem statement,
    complaint text, concern
  fmea_row: >-
    fmea row, fmea id, fmea ref, fmea reference, fmea line, fmea no, fmea row id, fmea item, fmea line no, fmea row no,
    related fmea row, linked fmea row, fmea link, row id, failure mode id, risk id
  status: status, state

# These may mean several things, and the cells and the order of the columns decide.
vague_companion_headings:
  step_number: no, nr, number, id, step, op, operation, process, seq, sequence, station, ref no
  item: process, operation, step, op, description, name, station, task
  characteristic_number: no, nr, number, id, ref
  characteristic: product, parameter, step parameter, item, dimension, ctq
  process_characteristic: process, parameter
  special: symbol, special, key, ctq, critical
  specification: requirement, limit, standard, target, criteria, nominal
  technique: method, measurement, measure, evaluation, how, tool, technique, inspection
  sample_size: size, qty, quantity, n, sample
  sample_frequency: sample, sampling, when
  control_method: method, control, chart type, record, recording method, control record, where recorded
  reaction_plan: action, response
  step_type: type, symbol, kind, category, flow
  id: no, nr, number, id, ref, 8d, case, ticket, complaint, claim
  date: date
  description: description, complaint, issue, details, summary
  fmea_row: fmea, row, line

# The headings of a flow's columns in which a tick gives the step's type.
step_types: >-
  operation, fabrication, fab, process, move, transport, transportation, store, storage, inspect, inspection, delay,
  rework, decision

# Names that tell the FMEAs of one workbook apart.
design_sheets: design
process_sheets: process, manufacturing
# In an FMEA, what shows a heading to be a characteristic's and not a function's.
characteristic_words: characteristic, char, process input, kpiv
# The whole heading of a column of functions that names characteristics.
requirement_headings: requirement, requirements, process requirement, process requirements, product requirement, product requirements

# The columns over which a plan may spread a specification. A tolerance with a sign, as in '+Tol', is one of the limits.
specification_parts:
  nominal: nominal, nom, nominal value, target, target value, set point, setpoint
  tolerance: tolerance, tol
  lower: >-
    lsl, ltl, min, minimum, min value, lower, low, lower limit, low limit, lower spec, lower spec limit, min spec, spec min,
    lower specification limit, lower tolerance, lower tol
  upper: >-
    usl, utl, max, maximum, max value, upper, high, upper limit, high limit, upper spec, upper spec limit, max spec, spec max,
    upper specification limit, upper tolerance, upper tol
  unit: unit, uom, unit of measure
