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
