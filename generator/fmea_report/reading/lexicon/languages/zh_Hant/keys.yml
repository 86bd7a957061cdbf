# The keys of a YAML worksheet that are no headings.

keys_of_texts: 說明
keys_of_kinds: 類型
