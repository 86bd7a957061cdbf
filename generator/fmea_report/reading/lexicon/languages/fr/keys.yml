# The keys of a YAML worksheet that are no headings.

keys_of_texts: texte, détail
keys_of_kinds: nature
