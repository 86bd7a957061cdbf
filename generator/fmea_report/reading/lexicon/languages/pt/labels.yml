label_words:
  document: análise, relatório
  title: análise de modos de falha, análise de modos de falha e efeitos, análise de modo e efeito de falha
  edition: revisão, versão, edição
  date: data
  made: elaboração, criação, emissão
  first: início
  later: atualização, atualizado, alteração
  responsible: responsável, dono, proprietário, responsabilidade, coordenador, responsável técnico
  team: equipe, equipa, equipe multifuncional, membros
  subject: objeto
  thing: produto, processo, projeto, peça, equipamento
  setting: linha, escopo
  name: nome, descrição, denominação
  filler: analisado, avaliado
  other: desenho, fornecedor, folha
  approval: aprovado, aprovação
  signer: aprovador
  form: formulário
  author: aluno, aluna, discente, executante, emitente, autores
value_headings: conteúdo, descrição, detalhe
document_labels: última atualização, data de elaboração
document_sections: >-
  escopo, introdução, identificação, aprovação, aprovações, assinaturas, informações, dados gerais, visão geral
other_sections: ação, ações, recomendações, mitigação, próximos passos, referências, histórico
teams: responsáveis
roster_headings:
  name: membro
  role: papel, função, setor
  signature: assinatura
  more: responsabilidade
titled_history_headings:
  by: responsável
  change: observações, mudanças
status_labels: situação
