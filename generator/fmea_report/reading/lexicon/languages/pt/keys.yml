# The keys of a YAML worksheet that are no headings.

keys_of_texts: texto, detalhe
keys_of_kinds: tipo

# Ranges that are not the scale of the ratings.

other_rated_things: custo, esforço, prioridade, facilidade, viabilidade, ações
numbered_parts: tabela, seção, seções
denials_of_scales: não, em vez, ao invés
usual_scales: clássica
