# The keys of a YAML worksheet that are no headings.

keys_of_texts: texto, detalhe
keys_of_kinds: tipo
