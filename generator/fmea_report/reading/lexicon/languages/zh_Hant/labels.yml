label_words:
  document: 報告
  number: 編號, 號
  date: 時間
  made: 編製, 編制, 製表, 制訂, 製作, 建立, 評估
  later: 修訂, 最後
  author: 編製人, 編製者, 製表人, 製作人, 撰寫人
  responsible: 負責人, 責任
  team: 小組, 團隊, 成員, 核心小組, 核心團隊
  subject: 主題, 對象
  thing: 產品, 製程, 過程, 專案, 項目, 系統, 設備, 機種
  setting: 型號, 範圍
  name: 名稱
  other: 關鍵, 客戶, 供應商, 頁
  approval: 核准, 審核
  signer: 核准人, 審核人, 核准者, 審核者
  form: 表單
  edition: 版別
value_headings: 內容, 說明
document_labels: 編製, 編製人, 製表人, 最後更新, 核心小組, 小組成員, 團隊成員
document_sections: 範圍, 簡介, 文件資訊, 基本資料, 核准, 簽核
other_sections: 對策, 建議, 參考, 歷史
roster_headings:
  name: 成員, 人員
  role: 部門, 職務, 職稱, 單位
  signature: 簽名
  more: 職責
status_labels: 狀態
