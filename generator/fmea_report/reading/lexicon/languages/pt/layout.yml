summaries: soma, média
sheet_words: ações
examples: exemplo
footers: elaborado, verificado, aprovado, assinatura, elaborado por, verificado por, aprovado por
title_block:
  subject: produto, projeto
  revision: revisão
  revised: data
  team: equipe

dittos: igual acima, conforme acima
prompts: qual, descreva
team_headings: cargo, assinatura, data
notes: observação, obs
old_editions: antigo, antiga
new_editions: novo, nova, atual
drafts: rascunho, minuta
finals: aprovado
guides: instruções, ajuda, leia-me, como preencher
templates: modelo, guia
retirements: arquivado, excluído, excluída, removido, removida, não usar, não utilizado
caption_words: apenas, linha, itens, preenchido
copies: impressão
example_marks: exemplo
edition_marks: revisão, versão
rater_words: avaliador, especialista
weights: peso, ponderação
other_documents: plano de controle, fluxograma, reclamações
references: linha, ids afetados
action_words: ação, tarefa
scale_words: pontuação, notas
aside_titles: >-
  legenda, matriz de risco, critérios de avaliação, premissas, instruções, resumo, conclusão, assinaturas, histórico
  de revisões
aside_headings: nível, faixa, quantidade, índice, descrição
verdicts: vermelho, amarelo, aceitável, inaceitável
scoring_words: avaliação, índice, classificação
number_words: {"4": quatro, "10": dez}
sums: npr médio
form_remarks: elaborado pelo autor, elaboração própria
reassessments: reavaliação, após ações, após as ações
sample_ids: exemplo
rating_lines: avaliação, risco
legends_of_severity: severidade, gravidade
legends_of_occurrence: ocorrência, probabilidade
legends_of_detection: detecção, deteção
histories: histórico
history_headings:
  revision: revisão, versão
  date: data
  change: alteração, alterações, descrição
scale_ends: mais baixo, mais alto, melhor, pior
worst_ends: pior
covers: capa, cabeçalho
bare_modes: modo
actuals: realizado
part_labels:
  subject: equipamento, nome da peça
postponements: novo, nova, reprogramado
pointers: vide
unchanged: inalterado
activities: atividade, tarefa
faults: não, errado, errada, incorreto, incorreta, desatualizado
around_scales: onde, com, em, sendo, conforme, pontos, níveis
header_groups: análise, avaliação, identificação, falha
form_numbers: formulário, modelo
terms_of_use: cópia não controlada, reprodução proibida, direitos reservados
retentions: tempo de retenção, retenção
companies: ltda, lda
key_words: legenda, pontos, onde
other_keys: prioridade
tally_titles: quantidade, resumo
closing_labels: distribuição, conclusão, próxima revisão, observações, obs
closing_remarks: última atualização
end_marks: fim
calls_to_act: ação
loose_dittos: mesmo, o mesmo, continuação
row_citations: igual à linha, ver linha
lower_levels: nível inferior, elemento de trabalho
recaps: resumo, top riscos, principais riscos, maiores riscos, riscos prioritários
rating_figures: contagem, quantidade
