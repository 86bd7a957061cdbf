# The keys of a YAML worksheet that are no headings.

keys_of_texts: 상세
keys_of_kinds: 유형, 종류

# Ranges that are not the scale of the ratings.

other_rated_things: 비용, 우선순위, 실행 난이도
