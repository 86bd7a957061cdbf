# The keys of a YAML worksheet that are no headings.

keys_of_texts: 説明, 詳細
keys_of_kinds: 種類, 種別, 区分

# Ranges that are not the scale of the ratings.

other_rated_things: コスト, 費用, 優先度, 実施難易度
