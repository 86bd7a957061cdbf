# Words that tell one set of ratings from another.

earlier_ratings: 上次, 上版, 上一版, 旧, 去年, 上年, 以往, 前次
hoped_ratings: 目标, 预计, 预期, 预测, 计划, 预估
achieved_ratings: 实际, 验证, 达成, 实绩
bare_ratings: 评分, 分值, 分数, 得分, 等级
rated_apart: 产线, 生产线, 号线, 工厂, 车间, 白班, 夜班, 方案, 型号
