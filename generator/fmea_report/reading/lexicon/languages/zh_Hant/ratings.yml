# Words that tell one set of ratings from another.

earlier_ratings: 上次, 上版, 上一版, 舊, 去年, 前次
hoped_ratings: 目標, 預計, 預期, 預測, 計畫, 計劃, 預估
achieved_ratings: 實際, 驗證, 達成, 實績
bare_ratings: 評分, 分值, 分數, 得分, 等級
rated_apart: 產線, 生產線, 號線, 工廠, 車間, 型號
