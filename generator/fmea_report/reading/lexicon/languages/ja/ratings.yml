# Words that tell one set of ratings from another.

earlier_ratings: 前回, 旧, 前年, 昨年, 前版
hoped_ratings: 目標, 予測, 予想, 見込, 計画, 予定, 期待
achieved_ratings: 実績, 実際, 検証, 達成
bare_ratings: 評点, 点数, 評価点, ランク, 評価
rated_apart: ライン, 工場, 号機, 機種
spokespeople: 長, 担当
