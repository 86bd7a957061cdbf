# The keys of a YAML worksheet that are no headings.

keys_of_texts: texto, detalle
keys_of_kinds: tipo

# Ranges that are not the scale of the ratings.

other_rated_things: costo, coste, esfuerzo, prioridad, facilidad, viabilidad, acciones
numbered_parts: tabla, sección, secciones, capítulo, anexo
denials_of_scales: en lugar, en vez
usual_scales: habitual, clásica
