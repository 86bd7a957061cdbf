# The keys of a YAML worksheet that are no headings.

# A thing's own text, besides its name, title and description.
keys_of_texts: >-
  text, desc, descr, what, statement, details, detail, method, measure, task, content, strategy, approach, plan,
  recommended, proposed
# Groups of ratings, and the one rating of an effect, a cause or a control.
keys_of_ratings: >-
  rating, score, rank, ranking, evaluation, risk analysis, risk assessment, risk evaluation, risk estimate, factors,
  metrics
# They say whether a control or an action prevents or detects.
keys_of_kinds: type, kind, category, class, control type, action type
# Within an action, its target date.
keys_of_targets: target, due by, by date
# What may stand with a word such as 'after', above the new ratings.
beside_stages: mitigation, control, improvement, countermeasure, fix, state, fmea, implementation, treatment

# Ranges that are not the scale of the ratings.

# What else a team scores, besides the other_scores.
other_rated_things: >-
  action, ease, implementation, feasibility, benefit, payback, urgency, complexity, difficulty, maturity, confidence,
  readiness, skill, competence, training, supplier, vendor, top risk, pareto
# These have such a word, and are about the ratings all the same.
own_rated_things: >-
  priority number, before action, after action, after the action, post action, and action, action threshold, action
  level, action limit
# After a range, as in 'ranked 1-5 by priority'.
other_rankings: by priority, by cost, by effort, by urgency, by rpn, for cost, for effort, for ease, pareto
numbered_parts: table, section, chapter, clause, paragraph, figure, annex, appendix, appendices, attachment, slide, tab
# 'Not the classic 1-10' has a denial, and then only words such as the usual_scales.
denials_of_scales: not, never, instead of, rather than, in place of, unlike, no longer, formerly, replaces
usual_scales: >-
  a, an, classic, classical, usual, standard, traditional, conventional, typical, normal, common, customary, full,
  old, former, textbook, more, aiag, vda, automotive, use, using, from
