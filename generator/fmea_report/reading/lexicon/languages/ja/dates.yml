intended: 予定, 目標, 見込, 期限
