nothing: >-
  nenhuma, nenhum, nenhuma ação, não necessária, não se aplica, não aplicável, não necessário, não requerida,
  não requer ação, nenhuma ação necessária, nenhuma ação requerida, sem ação, sem ações, não há, nenhuma no momento,
  desnecessário
placeholders: a definir, a confirmar, a determinar
remarks: observações
priorities:
  L: baixa
months: janeiro, fevereiro, março, abril, maio, junho, julho, agosto, setembro, outubro, novembro, dezembro

statuses:
  open: >-
    aberto, aberta, pendente, em aberto, não iniciado, não iniciada, planejado, planejada, atrasado, atrasada, não,
    a iniciar, a fazer, por fazer, a realizar, aguardando, em atraso, planeado, planeada, no prazo, não concluído,
    não concluída, agendado, agendada
  decision pending: decisão pendente, em análise, em estudo, em avaliação, proposto, proposta
  implementation pending: >-
    em andamento, em curso, implementação pendente, andamento, em execução, em progresso, em processo, em implantação,
    em implementação, em desenvolvimento
  completed: >-
    concluído, concluída, fechado, fechada, feito, feita, encerrado, encerrada, implantado, implantada, sim, executado,
    executada, resolvido, resolvida, efetuado, efetuada, corrigido, corrigida, atendido
  not implemented: não implementado, não implementada, não implantado, não implantada, rejeitado, rejeitada
affirmations: sim
negations: ainda não, não iniciado, não iniciada, não realizado, não realizada
unfinished: ainda não, em andamento, em curso, pendente, aguardando, planejado, planejada
forecasts: previsão
setbacks: não eficaz, não efetiva, não efetivo, ineficaz, não confirmado, não confirmada, parcialmente
refusals: >-
  recusado, recusada, recusou, rejeitou, negado, negada, reprovado, reprovada, cancelou, suspenso, suspensa, muito
  caro, muito cara, caro demais, sem verba, sem orçamento, inviável, não aprovado, não aprovada, risco aceito, risco
  aceite, removido novamente, removida novamente, desinstalado, desativado, desativada, desfeito, desfeita
deliberations: avaliando, analisando, estudando, em avaliação, em análise, em estudo, em discussão, adiado, adiada
denials: não, nenhum, nenhuma
everyday_statuses: não, no prazo, em processo
all_done: tudo feito, todas concluídas, ambas concluídas
preparations: encomendado, encomendada, solicitado, solicitada, orçamento
accomplished: >-
  feito, concluído, concluída, implantado, implantada, instalado, instalada, incluído, incluída, alterado, alterada,
  atualizado, atualizada, feita, trocado, trocada, substituído, substituída, treinado, treinada, executado, executada,
  adicionado, adicionada, revisado, revisada, em uso, em funcionamento

prevention_words: prevenção, preventiva
detection_words: detecção, deteção
correction_words: corretiva
action_labels:
  prevention: prevenção, ação preventiva
  detection: detecção, deteção, ação de detecção
grades:
  "1": muito baixa, muito baixo
  "2": baixa, baixo
  "3": médio
  "4": elevado
  "5": muito alta, muito alto
works: >-
  novo, nova, criado, implementado, realizado, criada, inserido, inserida, elaborado, elaborada, padronizado,
  padronizada, aplicado, aplicada, reforçado, confeccionado, desenvolvido, definido, definida
objections: não, demais
removals: removido, removida
removing: remover
to_fill_in: a definir, a avaliar, pendente
status_joiners: e
beside_done: ação, já, em, no dia, e, com sucesso, foi
citing: conforme, vide, com, pela, pelo
records: relatório, os, ata, versão, revisão, desenho
qualifiers: só, somente, apenas, exceto, ainda, provisório, quase, sem
troubles: vazamento, defeito, falha, reclamação, reclamações, refugo, reincidência, ocorrência
before_troubles: sem, nenhum, nenhuma
passing_up: ação, ações, é, são, necessária, necessário, requerida, requer, adicionais, no momento, há, recomendada
content_with: aceitar, aceito, aceitável, risco aceito, risco aceitável, aceitar o risco, manter
keeping: manter
kept: os, o, controle, controlo, atual, atuais, plano atual, plano vigente, plano existente
on_top_of: além de, além do, além dos
leading_denials: nenhuma, nenhum, não, sem
grounds_to_accept: baixo
deadlines: até
starts_of_grounds: risco, pois
intentions: serão, sendo, devem
ranks: posição
little_words: o, os, um, uma, da, dos, na, em, e, com, ao
opposing: não
plainly_done: feito, feita, concluído, concluída
closed_in_remarks: fechado, fechada, encerrado, encerrada
commenting: observação, observações, obs
states: em serviço, em uso, em vigor
times_past: já
times_ahead: próximo ano
going_on: isso, isto, com
further_verbs: adicionar, treinar, criar, trocar, substituir, atualizar, melhorar, estabelecer, reduzir, elaborar
titling_actions: ação, ações
stages_of_action: curto prazo, longo prazo
in_force: atualizado, atualizada
heading_work: descrição, tarefa
titling_work: pendências, próximos passos
standing_orders: plano de reação
doubting_changes: não, apenas
comparing_rows: exceto, após
against_marks: aprovado, depois
fixes: solução, melhoria
