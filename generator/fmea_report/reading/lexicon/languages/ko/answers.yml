nothing: >-
  없음, 해당 없음, 조치 없음, 불필요, 조치 불필요, 해당 사항 없음, 추가 조치 없음, 추가 조치 불필요, 필요 없음,
  특이 사항 없음, 대책 없음, 해당 무
placeholders: 미정, 추후 결정, 미확정
remarks: 비고

statuses:
  open: >-
    미착수, 미완료, 미결, 미실시, 오픈, 예정, 보류, 아니오, 아니요, 계획, 계획 중, 대기, 지연, 미진행, 미조치, 미완,
    진행 예정, 미시행
  decision pending: 결정 보류, 결정 대기, 검토 중
  implementation pending: >-
    실행 보류, 실행 대기, 진행 중, 진행, 조치 중, 적용 중, 개선 중, 검증 중, 추진 중, 실시 중, 선정 중, 제작 중,
    설치 중, 개발 중, 시험 중, 준비 중
  completed: >-
    완료, 완료됨, 조치 완료, 적용 완료, 종결, 종료, 예, 개선 완료, 실시 완료, 반영 완료, 검증 완료, 설치 완료,
    시행 완료, 처리 완료, 완료함, 적용됨, 조치됨, 완결, 완, 해결, 해결됨
  not implemented: 실행 안 함, 실행되지 않음, 실행하지 않음, 미적용, 취소, 기각
affirmations: 예
negations: 미착수, 미완료, 미실시, 아직
unfinished: 진행 중, 진행중, 검토 중, 검토중, 예정, 대기
forecasts: 예상
setbacks: 효과 없음, 효과없음, 미확인, 일부
refusals: >-
  거부, 거절, 반려, 철회, 중단, 포기, 철거, 원복, 다시 제거, 예산 없음, 예산 부족, 비용
  과다, 적용 불가, 위험 수용, 리스크 수용
deliberations: 평가 중, 조사 중, 협의 중, 논의 중, 고려 중
all_done: 모두 완료, 전체 완료
preparations: 발주, 주문, 요청, 견적
accomplished: 완료, 적용됨, 설치됨, 적용함, 설치함, 교체함, 추가함, 변경함, 실시함, 반영함, 도입함, 반영됨

prevention_words: 예방, 예방조치
detection_words: 검출, 검출조치
correction_words: 시정, 시정조치
action_labels:
  prevention: 예방, 예방 조치
  detection: 검출, 검출 조치
grades:
  "1": 매우 낮음
  "2": 낮음
  "3": 보통, 중간
  "4": 높음
  "5": 매우 높음, 치명적
works: 적용, 설치, 추가, 변경, 도입, 실시, 교체, 개정, 반영, 개선, 보완, 제작, 수정, 시행
status_joiners: 및
priorities:
  H: 높음, 상
  M: 보통, 중간, 중
  L: 낮음, 하
everyday_statuses: 계획, 지연
timeliness: 지연
tenseless: 완료, 완, 종료, 조치 완료, 적용 완료, 개선 완료
beside_done: 모두, 및, 효과 확인, 조치, 대책, 개선, 적용
citing: 참조, 첨부
records: 보고서
qualifiers: 임시, 제외, 필요, 잔여, 부분, 까지, 중복
troubles: 불량, 재발, 누설, 누유, 이상, 문제
after_troubles: 없음
content_with: 현행 유지, 현상 유지, 현 수준 유지, 현 관리 유지, 유지, 수용, 허용, 위험 수용, 허용 가능
objections: 필요, 요망
ranks: 순위
opposing: 미
plainly_done: 완료
closed_in_remarks: 종결
commenting: 비고
times_ahead: 다음 주, 다음 달, 내년
going_on: 및
leading_on: 및
closing_verbs: 추가, 도입, 실시, 설치, 변경, 개정, 강화, 적용, 교육, 개선, 교체
titling_actions: 대책
stages_of_action: 단기, 장기
doubting_changes: 경우, 불가
fixes: 해결책
