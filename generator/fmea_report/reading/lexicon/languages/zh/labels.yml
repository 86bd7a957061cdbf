label_words:
  document: 文件, 文档, 报告, 分析
  title: 失效模式与影响分析, 失效模式及影响分析, 潜在失效模式及后果分析
  number: 编号, 号, 编码
  edition: 版本, 版次, 版
  date: 日期, 时间
  made: 编制, 创建, 制定, 制表, 发布, 编写, 评估, 拟制, 制订, 起草, 填写, 填表
  first: 初始, 原始, 开始, 初版
  later: 修订, 更新, 修改, 最新, 最后
  author: >-
    编制人, 编制者, 制表人, 作者, 分析人, 分析人员, 撰写人, 编写人, 创建人, 创建者, 起草人, 填写人, 填表人,
    拟制人
  responsible: 负责人, 责任人, 责任, 职责, 组长, 主持人, 编制部门, 责任部门, 维护者
  team: 小组, 团队, 成员, 核心小组, 核心团队, 跨职能团队, 多方论证小组, 参与人员, 参加人员, 评审者, 评审人, 评审人员
  subject: 对象, 主题
  thing: 产品, 过程, 工序, 项目, 系统, 零件, 设备, 设计, 流程, 工艺, 模块
  setting: 型号, 车型, 范围, 适用范围
  name: 名称
  other: 关键, 下次, 顾客, 客户, 供应商, 图纸, 页
  approval: 批准, 审核, 审批, 校对
  signer: 批准人, 审核人, 审批人, 校对人
  form: 表单, 模板
value_headings: 内容, 说明, 值, 详情
document_labels: 编制, 编制人, 编制日期, 编写人, 作者, 最后更新, 核心小组, 小组成员, 团队成员
document_sections: 概述, 目的, 范围, 简介, 文档信息, 文档控制, 项目信息, 审批, 批准, 签署
other_sections: 措施, 建议, 行动, 参考, 历史, 记录
teams: 责任人
roster_headings:
  name: 姓名, 成员, 人员
  role: 角色, 部门, 职务, 职位, 岗位
  date: 日期
  signature: 签名, 签字
  more: 职责, 职责范围, 序号
titled_history_headings:
  by: 作者, 编制人, 编写人
  change: 说明, 描述, 变更描述, 修订说明, 变更说明, 备注
status_labels: 状态, 文档状态
