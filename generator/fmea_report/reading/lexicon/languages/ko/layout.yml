summaries: 합계, 평균
examples: 예시
legends: 범례, 평가기준, 등급
footers: 작성, 작성자, 검토, 승인
title_block:
  number: 문서번호
  subject: 품명, 제품명
  company: 회사명
  customer: 고객
  revision: 개정번호, 개정, 개정차수
  created: 작성일
  revised: 개정일
  prepared_by: 작성자

dittos: 상동, 위와 같음, 위와 동일
team_headings: 성명, 부서, 직위, 서명
notes: 참고, 비고, 범례
old_editions: 구버전, 폐기
new_editions: 최신
drafts: 초안
finals: 최종, 최종본, 확정
guides: 작성 방법, 작성 요령, 사용법, 도움말
templates: 템플릿, 양식
retirements: 폐기, 삭제, 삭제됨, 삭제 항목, 미사용
copies: 사본, 복사본, 인쇄
example_marks: 예시
rater_words: 평가자
weights: 가중치
other_documents: 관리계획서, 공정흐름도
scale_words: 척도, 평가, 평가기준
aside_titles: 범례, 평가기준, 판정기준, 위험도 매트릭스, 작성요령, 요약, 결론, 참석자, 개정이력
aside_headings: 구분, 점수, 범위, 건수, 기준, 판정
jargon: 위험우선순위
verdicts: 허용, 허용불가
sums: 소계
form_remarks: 이하 여백
reassessments: 조치 후, 개선 후, 재평가
sample_ids: 예, 예시
rating_lines: 평가
legends_of_severity: 심각도
legends_of_occurrence: 발생도
legends_of_detection: 검출도
histories: 이력, 개정이력
history_headings:
  revision: 개정번호, 버전
  date: 일자, 개정일, 개정일자
  by: 작성자
  change: 개정내용, 변경내용, 개정사유
scale_ends: 최저, 최고, 최악
worst_ends: 최악
covers: 표지
actuals: 실적
action_words: 대책, 조치
part_labels:
  subject: 설비명, 부품명
postponements: 변경, 연기
effectiveness: 효과 확인, 유효성
pointers: 별첨
unchanged: 동일
references: 관련, 연계
header_groups: 분석, 평가, 고장
form_numbers: 양식, 양식번호, 서식, 서식번호
secrecy_marks: 대외비, 사내한
terms_of_use: 무단 복제, 무단 전재
retentions: 보존기한, 보존기간, 보존년한, 보존연한, 보관기간
terms_of_retention: 년, 영구
companies: 주식회사, (주)
key_words: 범례, 점수
other_keys: 우선순위
tally_titles: 건수
turned_round: 반대
closing_labels: 결론, 배포처
end_marks: 끝
calls_to_act: 개선, 조치
loose_dittos: 동일, (계속)
lower_levels: 하위, 작업요소
recaps: 요약, 상위 위험, 주요 위험, 고위험 항목
rating_figures: 건수, 기준값, 목표
former_ratings: 기존, 이전
attendances: 참석자
