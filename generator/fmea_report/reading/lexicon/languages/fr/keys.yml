# The keys of a YAML worksheet that are no headings.

keys_of_texts: texte, détail
keys_of_kinds: nature

# Ranges that are not the scale of the ratings.

other_rated_things: coût, faisabilité, priorité, facilité, urgence
numbered_parts: tableau, tableaux, chapitre, annexe
denials_of_scales: pas, non, au lieu, plutôt que
usual_scales: habituelle, classique, sur
