# The keys of a YAML worksheet that are no headings.

keys_of_texts: testo, dettaglio
keys_of_kinds: tipo
