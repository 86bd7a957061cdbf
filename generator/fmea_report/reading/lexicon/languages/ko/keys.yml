# The keys of a YAML worksheet that are no headings.

keys_of_texts: 상세
keys_of_kinds: 유형, 종류
