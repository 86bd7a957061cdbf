label_words:
  document: 문서, 관리, 분석
  number: 번호
  edition: 버전, 개정번호, 개정차수, 개정 no
  date: 일, 일자, 날짜
  made: 작성, 제정, 평가, 실시
  first: 최초
  later: 개정, 수정, 최종
  author: 작성자
  responsible: 책임자, 담당자, 책임, 담당, 리더, 작성부서
  team: 팀, 팀원, 핵심팀, 참석자, 참여자, 상호기능팀
  subject: 대상
  thing: 제품, 공정, 부품, 설비, 시스템, 프로젝트, 품명
  setting: 차종, 모델
  name: 명
  other: 차기, 도면, 고객
  approval: 승인, 검토
  signer: 승인자, 검토자
  form: 양식
value_headings: 내용, 값, 설명
document_labels: 작성자, 작성일, 최종 수정일, 참석자
document_sections: 개요, 목적, 범위, 기본 정보, 문서 정보, 승인
other_sections: 조치, 대책, 참고, 이력
roster_headings:
  name: 성명, 이름, 팀원
  role: 역할, 소속, 부서, 직책, 직위
  date: 일자, 날짜
  signature: 서명
  more: 담당
titled_history_headings:
  by: 담당자
  change: 내용, 비고
status_labels: 상태
