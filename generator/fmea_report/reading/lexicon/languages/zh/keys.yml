# The keys of a YAML worksheet that are no headings.

keys_of_texts: 内容, 说明
keys_of_kinds: 类型

# Ranges that are not the scale of the ratings.

other_rated_things: 成本, 优先级, 实施难度, 可行性
denials_of_scales: 而非, 不是, 而不是
