# Words that tell one set of ratings from another.

earlier_ratings: 이전, 전회, 전년, 작년, 종전
hoped_ratings: 목표, 예상, 예측, 계획, 기대
achieved_ratings: 실적, 실제, 검증, 달성
bare_ratings: 점수, 등급, 평점
rated_apart: 라인, 공장, 호기, 모델
