summaries: 合计, 总计, 平均
sheet_words: 表
examples: 示例, 范例, 範例
legends: 说明, 评分标准, 注
footers: 批准, 审核, 签名, 编制, 编制人, 审核人, 批准人, 会签, 核准, 審核, 編制, 製表
title_block:
  number: fmea编号, 文件编号
  subject: 项目名称, 产品名称
  company: 公司名称
  customer: 顾客名称, 客户
  revision: 版本, 版次
  revised: 日期, 修订日期, fmea日期
  prepared_by: 编制, 编制人
  team: 核心小组
part_labels:
  part_number: 零件号, 零件编号, 料号
  change_level: 更改等级, 更改水平, 图纸版本
  subject: 设备名称, 零件名称, 設備名稱, 零件名稱

dittos: 同上, 同前
prompts: 填写, 描述, 请, 填寫, 請
team_headings: 姓名, 部门, 职务, 签名, 日期, 部門, 職稱, 簽名
notes: 注, 备注, 说明, 註, 備註, 說明
action_states: 措施状态, 初始状态
old_editions: 旧, 旧版, 作废, 舊, 舊版, 作廢
new_editions: 新版, 最新
drafts: 草稿, 草案, 初稿
finals: 终稿, 終稿, 定稿, 最终版, 最終版, 正式版
guides: 填写说明, 填寫說明, 使用说明, 使用說明, 说明, 說明, 帮助
templates: 模板, 範本
retirements: 作废, 作廢, 已作废, 已作廢, 删除, 刪除, 已删除, 已刪除, 归档, 歸檔, 已归档, 停用, 已停用
caption_words: 项, 項, 目, 行, 的
copies: 副本, 打印, 列印, 排序
example_marks: 示例, 范例, 範例
edition_marks: 版本, 版次
rater_words: 专家, 评分人, 專家, 評分人
weights: 权重, 專家權重, 权重系数, 专家权重, 權重
other_documents: 控制计划, 流程图, 投诉, 管制計畫, 流程圖
references: 对应, 关联, 對應
scale_words: 评分, 打分, 准则, 評分, 準則
aside_titles: >-
  图例, 风险矩阵, 评分标准, 评价准则, 判定标准, 风险等级, 填写说明, 填表说明, 汇总, 统计, 结论, 小组成员,
  修订记录, 圖例, 風險矩陣, 評分標準, 風險等級, 填寫說明, 結論
aside_headings: 等级, 范围, 数量, 占比, 分值, 处理, 风险等级, 等級, 範圍, 數量
jargon: 风险顺序数, 风险优先数
verdicts: 可接受, 不可接受, 高风险, 中风险, 低风险
scoring_words: 评定, 评价, 分值, 评估, 評定, 評價
number_words: {"3": 三, "4": 四, "5": 五, "10": 十}
sums: 小计, 小計
form_remarks: 以下空白
reassessments: 改进后, 改善后, 措施后, 改善後
sample_ids: 例, 示例, 范例
rating_lines: 评分, 评估
legends_of_severity: 严重度, 严重性, 嚴重度, 嚴重性
legends_of_occurrence: 频度, 发生度, 发生率, 頻度, 發生度, 發生率
legends_of_detection: 探测度, 检测度, 探測度, 偵測度, 難檢度
histories: 履历, 修订记录, 变更记录, 履歷, 修訂記錄
history_headings:
  revision: 版本, 版次, 版本号
  date: 日期, 修订日期, 修訂日期, 变更日期
  by: 修订人, 修訂人, 修改人, 编制
  change: 修订内容, 变更内容, 修改内容, 修訂內容, 變更內容
scale_ends: 最低, 最高, 最好, 最差
worst_ends: 最差
covers: 封面, 表头, 基本信息
actuals: 实际, 實際
action_words: 措施, 整改, 對策, 对策
postponements: 延期, 调整后
effectiveness: 有效性, 是否有效, 效果确认, 效果確認
pointers: 见, 参见, 详见, 見, 參見
unchanged: 不变, 不變
header_groups: 分析, 评估, 评价, 失效, 优化, 評估
form_numbers: 表单编号, 表号, 表格编号, 记录编号, 表單編號, 表號, 版本, 版次
secrecy_marks: 机密, 保密, 内部资料, 受控文件, 機密
terms_of_use: 未经许可, 未經許可, 版权所有, 版權所有
retentions: 保存期, 保存年限, 保管期限
terms_of_retention: 年, 永久, 长期
companies: 有限公司
key_words: 说明, 說明, 等级, 等級, 分值
other_keys: 优先, 優先
tally_titles: 数量, 數量
turned_round: 相反
closing_labels: 结论, 結論, 分发
end_marks: 续, 完
calls_to_act: 需改进, 措施, 需改善
loose_dittos: 同, 相同, 续, 續
lower_levels: 较低级别, 較低級別, 低一层次, 低一層次, 工作要素, 作业要素
recaps: 汇总, 彙總, 总结, 總結, 摘要, 高风险项, 高风险项目, 高風險項目, 主要风险, 主要風險, 最高
rating_figures: 数量, 數量, 限值, 阈值, 閾值, 目标, 目標
former_ratings: 原, 原为, 原為
attendances: 参加人员, 与会人员
