# With those for putting off, what may stand between an old target date and the new one.
beside_postponements: to, from, until, moved, slipped, pushed, now, was, old, orig, original, originally, rev
# Words that make a heading's date of completion a target. Such a date must never close an action.
intended: >-
  target, planned, expected, estimated, forecast, scheduled, due, promised, anticipated, proposed, projected, required,
  requested, agreed, committed, tentative, desired, intended, suggested, recommended, goal, deadline, timeframe, time
  frame, timeline, timescale, to be, plan, est, latest, original, revised completion, new completion, extended,
  rescheduled, postponed, eta, exp, proj, sched, tgt, done by, complete by, finish by
