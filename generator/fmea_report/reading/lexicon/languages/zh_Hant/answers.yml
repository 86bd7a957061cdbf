nothing: 無需措施, 暫無, 無需, 無措施, 不適用, 沒有, 無需改善, 無需採取措施, 免
placeholders: 待確定, 待確認

statuses:
  open: 未開始, 開放, 待處理, 未結案, 未啟動, 待辦, 未關閉, 規劃中, 計劃中, 計畫中, 未實施, 未執行
  decision pending: 待決策, 尚未決策, 待決定, 評估中, 待評估
  implementation pending: 進行中, 待實施, 尚未執行, 執行中, 驗證中, 待驗證, 處理中, 實施中, 追蹤中, 測試中
  completed: >-
    已關閉, 已實施, 已執行, 結案, 已結案, 已驗證, 已導入, 已處理, 已解決, 已落實, 關閉, 完畢, 驗證有效, 驗證通過,
    已經完成
  not implemented: 不執行, 不實施, 不予實施, 不採納
negations: 未開始, 未實施, 未執行
unfinished: 進行中, 實施中, 計劃中, 待驗證
forecasts: 預計, 計劃
setbacks: 無效, 未確認, 未驗證
refusals: >-
  拒絕, 否決, 駁回, 放棄, 撤銷, 作廢, 終止, 暫停, 擱置, 未核准, 未採納, 太貴, 成本過高,
  無預算, 沒有預算, 接受風險, 風險接受, 風險可接受
deliberations: 評估中, 討論中, 調查中, 考慮, 待評估, 推遲
denials: 沒有
preparations: 已訂購, 已下單, 已申請, 詢價
accomplished: 已實施, 已安裝, 已導入, 已更換, 已培訓, 已加裝, 已修訂, 已優化, 已執行, 已驗證, 已調整, 已採用, 完畢

prevention_words: 預防
detection_words: 探測, 檢測, 偵測
correction_words: 矯正, 糾正
action_labels:
  prevention: 預防, 預防措施
  detection: 探測, 探測措施, 偵測, 偵測措施, 檢測
grades:
  "1": 極低
  "2": 輕微
  "3": 普通
  "4": 嚴重
  "5": 極高
works: 加裝, 更換, 導入, 修訂, 安裝, 優化, 改為, 調整, 培訓, 採用, 增設
status_joiners: 並
tenseless: 關閉, 結案
beside_done: 已經, 於, 並, 如期, 實施, 驗證, 對策
citing: 見, 詳見, 參見
records: 報告, 記錄, 紀錄
qualifiers: 僅, 臨時, 暫, 還, 將, 重複
in_effect: 已安裝, 已加裝, 已導入, 已更換
troubles: 洩漏, 異常, 客訴, 再發
before_troubles: 無, 未見, 未發現, 沒有
passing_up: 採取, 進一步, 額外, 建議, 對策
content_with: 風險可接受, 接受風險, 維持現狀, 保持現狀
keeping: 維持, 足夠
kept: 現有, 現行, 管制
leading_denials: 無, 暫無, 暫不
objections: 擬, 建議
opposing: 無, 沒
plainly_done: 已實施, 已落實
closed_in_remarks: 已關閉, 已結案
commenting: 備註
times_ahead: 下週, 預計
going_on: 並, 見
further_verbs: 增設, 加裝, 安裝, 加強, 更換, 優化, 培訓, 導入, 採用, 修訂, 實施, 設置
stages_of_action: 長期, 臨時
all_done: 均已實施
standing_orders: 反應計畫
