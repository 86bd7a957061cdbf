# The keys of a YAML worksheet that are no headings.

keys_of_texts: text, inhalt
keys_of_kinds: typ, art

# Ranges that are not the scale of the ratings.

other_rated_things: maßnahme, maßnahmen, kosten, aufwand, priorität, umsetzbarkeit, nutzen, dringlichkeit
numbered_parts: tabelle, tabellen, abschnitt, abschnitte, kapitel, anhang, anlage, anlagen
denials_of_scales: nicht, statt, anstatt, anstelle
usual_scales: üblich, übliche, üblichen, klassische, klassischen, wie
