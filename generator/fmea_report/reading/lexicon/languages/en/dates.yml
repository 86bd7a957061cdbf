# With those for putting off, what may stand between an old target date and the new one.
beside_postponements: to, from, until, moved, slipped, pushed, now, was, old, orig, original, originally, rev
# Words that make a heading's date of completion a target. Such a date must never close an action.
intended: >-
  target, planned, expected, estimated, forecast, scheduled, due, promised, anticipated, proposed, projected,
  requested, agreed, committed, tentative, desired, intended, suggested, goal, deadline, timeframe, time
  frame, timeline, timescale, required completion, required date, to be completed, to be closed,
  to be done, to be implemented, plan, est, latest completion, original, revised completion, new completion, extended,
  rescheduled, postponed, eta, exp, proj, sched, tgt
