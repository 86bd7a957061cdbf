summaries: 合計, 平均値
examples: 記入例, サンプル
legends: 凡例, 評価基準, 評価点, ランク
footers: 作成, 作成者, 承認, 承認者, 確認者, 審査
title_block:
  number: 文書番号, 管理番号
  subject: 製品名, 品名
  company: 会社名
  revision: 版数
  created: 作成日
  revised: 改訂日
  prepared_by: 作成者

dittos: 上記と同じ, 上に同じ
team_headings: 氏名, 部署, 役職
notes: 注記, 凡例
old_editions: 廃止
drafts: 下書き, ドラフト
finals: 確定版, 承認版
guides: 記入方法, 記入要領, 使い方, 書き方
templates: テンプレート, ひな形, 雛形
retirements: 廃止, 削除, 削除済み, 未使用, 使用禁止, アーカイブ
copies: コピー, 印刷
example_marks: 記入例
rater_words: 評価者
weights: 重み, ウェイト
other_documents: コントロールプラン, qc工程表
scale_words: 評価, 評点, 段階
aside_titles: 凡例, 評価基準, 判定基準, リスクマトリクス, リスクマップ, 記入要領, 集計, まとめ, 参加者, 改訂履歴
aside_headings: 点数, 件数, 範囲, 基準, 判定, 区分
jargon: 危険優先数
verdicts: 許容, 許容不可, 対策必須, 対策不要
sums: 小計
form_remarks: 以下余白
reassessments: 対策後, 再評価
sample_ids: 記入例
rating_lines: 評価
legends_of_severity: 影響度, 厳しさ, 重大度
legends_of_occurrence: 発生度, 発生頻度
legends_of_detection: 検出度, 検知度
histories: 履歴
history_headings:
  revision: 版, 版数, 改訂
  date: 日付, 改訂日
  by: 担当, 改訂者
  change: 改訂内容, 変更内容
scale_ends: 最良, 最悪
worst_ends: 最悪
covers: 表紙
actuals: 実績
action_words: 対策, 処置
part_labels:
  subject: 設備名, 部品名
postponements: 変更後, 延期
effectiveness: 効果確認, 有効性
pointers: 別紙
unchanged: 変更なし
references: 関連
header_groups: 解析, 評価, 故障
form_numbers: 様式, 様式第号, 様式番号, 帳票番号, 書式
secrecy_marks: 社外秘, 部外秘, 関係者外秘
terms_of_use: 無断複製, 無断転載
retentions: 保管期間, 保存期間
companies: 株式会社, 有限会社, (株)
key_words: 凡例, 点数
tally_titles: 件数
turned_round: 逆
closing_labels: 配布先
end_marks: 以上
calls_to_act: 対策
loose_dittos: 同じ, 同様, 続き
lower_levels: 下位, 作業要素
recaps: まとめ, 集計, 上位リスク, 重点項目, 高リスク項目
rating_figures: 件数, しきい値, 基準値
former_ratings: 旧, 以前
attendances: 出席者, 参加者
