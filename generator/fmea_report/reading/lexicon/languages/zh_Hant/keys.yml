# The keys of a YAML worksheet that are no headings.

keys_of_texts: 說明
keys_of_kinds: 類型

# Ranges that are not the scale of the ratings.

other_rated_things: 優先級, 實施難度
