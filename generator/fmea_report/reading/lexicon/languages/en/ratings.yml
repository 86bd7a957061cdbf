# Words that tell one set of ratings from another.

# Over ratings that a later review has replaced.
earlier_ratings: >-
  previous, previously, prev, prior, old, older, former, earlier, superseded, obsolete, outdated, historic,
  historical, legacy, archived, past, was, last year, last review, last rev, last revision, last version, last issue,
  last audit, last assessment, last quarter, last month, last time, last fmea, ly
# Beside one of these, 'rev' is a revision of the document, and not 'revised'.
present_ratings: current, this, latest, present, now, today
# With one of these, 'prior' is before the actions, and not an earlier review.
before_actions: prior to, action, mitigation, control, improvement, treatment, measure, countermeasure
# Over new ratings that the actions are meant to bring, and over those that they have brought.
hoped_ratings: >-
  target, targeted, tgt, expected, exp, predicted, pred, prediction, planned, plan, forecast, forecasted, estimated,
  estimate, est, projected, projection, anticipated, goal, aim, objective, desired, intended, proposed, future, to be,
  assumed, provisional,
  required, theoretical, if
achieved_ratings: >-
  actual, actually, act, achieved, verified, validated, confirmed, measured, observed, realised, realized, attained,
  reached, demonstrated, proven, real, obtained, audited, as built, as implemented
# Before a number or a letter, as in 'Rev B'.
editions: rev, revision, ver, version, v, issue, edition, release
# Headings of a rating that leave it to the column before to say which.
bare_ratings: score, rating, rank, ranking, value, points, pts, level, index, grade
# These count failures. Here the plural matters.
counts_of_failures: occurrences, occurences, occurrances
# Over sets of ratings, these name what was rated, and no rater.
rated_apart: >-
  line, plant, site, factory, shift, machine, press, station, cell, variant, model, product, option, concept,
  alternative, scenario, phase, configuration, market, region, ward, building, unit, cavity, mode, winter, summer,
  indoor, outdoor
# With one of these, such a name is that of who rated.
spokespeople: rep, representative, mgmt, management
