label_words:
  document: 文書, 管理, 資料, 解析
  number: 番号
  edition: 版数, 改訂番号, 改訂版, 改訂no, バージョン, リビジョン, 版
  date: 日, 日付, 年月日
  made: 作成, 実施, 発行, 制定, 記入, 起案
  first: 初版
  later: 改訂, 改定, 最終, 更新
  author: 作成者, 実施者, 著者, 記入者, 起案者
  responsible: 責任者, 担当, 担当者, リーダー, 作成部署, 作成部門, 担当部署
  team: チーム, メンバー, 参加者, コアチーム, 検討メンバー
  subject: 対象, 件名, テーマ
  thing: 製品, 工程, 部品, 設備, 装置, システム, プロジェクト, 品名, 機種
  setting: 型式
  name: 名
  other: 次回, 期限, 図面, 顧客
  approval: 承認, 審査, 確認
  signer: 承認者, 審査者, 確認者
  form: 様式
value_headings: 値, 説明
document_labels: 作成者, 作成日, 最終更新, 最終更新日, 参加者
document_sections: 概要, 目的, 範囲, 基本情報, 文書情報, 承認, はじめに
other_sections: 対策, 処置, 参考, 履歴
teams: 体制
roster_headings:
  name: 氏名, 名前, メンバー
  role: 役割, 所属, 部署, 部門, 役職
  date: 日付
  signature: 署名, 印
  more: 担当
titled_history_headings:
  by: 作成者, 担当者
  change: 内容, 改訂理由
status_labels: ステータス, 状態
