# The keys of a YAML worksheet that are no headings.

keys_of_texts: testo, dettaglio
keys_of_kinds: tipo

# Ranges that are not the scale of the ratings.

other_rated_things: sforzo, priorità, fattibilità, facilità, azioni
numbered_parts: tabella, tabelle, sezione, sezioni, capitolo, allegato
denials_of_scales: invece, anziché
usual_scales: classica, solita
