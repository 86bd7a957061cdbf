# The keys of a YAML worksheet that are no headings.

keys_of_texts: text, inhalt
keys_of_kinds: typ, art
