# The keys of a YAML worksheet that are no headings.

keys_of_texts: 内容, 说明
keys_of_kinds: 类型
