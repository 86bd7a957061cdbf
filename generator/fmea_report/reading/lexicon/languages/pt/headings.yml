headings:
  item: >-
    operação, etapa processo, peça, equipamento, subconjunto, posto, elemento foco, nome processo,
    função processo requisitos, próximo nível superior, próximo nível inferior, nível superior, nível inferior,
    elemento trabalho, ativo, função processo, item função, processo função, etapa processo função, nome componente,
    nome peça, posto trabalho, estação, passo processo, descrição processo, descrição operação, descrição etapa
  function: função, funções, objetivo etapa, finalidade, função requerida, função item, função principal
  failure_mode: >-
    modo falha, tipo falha, modo avaria, forma falha, situação perigosa, o que pode dar errado, como pode falhar,
    não conformidade, descrição falha, modo erro, tipo defeito, risco identificado, descrição risco, o que pode falhar,
    o que pode acontecer, evento indesejado
  effect: >-
    efeito, efeito falha, efeito falha global, efeito cliente, efeito sistema, efeito final, consequência falha,
    o que acontece, efeito paciente, efeito processo, efeito produto, efeito local falha, impacto falha
  cause: >-
    causa falha, causa mecanismo, causa raiz, causa mecanismo falha, por que ocorre, porquê, mecanismo falha,
    origem falha, causa provável, causas prováveis, fatores contribuintes, motivo falha, causa fundamental
  prevention_control: >-
    prevenção, controle prevenção, controle processo prevenção, controle projeto prevenção, controle preventivo,
    método prevenção, medida prevenção, controlo prevenção, como prevenir, como evitar, controlo preventivo,
    meio prevenção, forma prevenção, barreira preventiva
  detection_control: >-
    como detecta, como detecta hoje, como detectamos,
    controle detecção, controle processo detecção, controle projeto detecção, método detecção, meio detecção,
    forma detecção, controlo deteção, método deteção, controle detectivo, como detectar, como é detectado,
    método inspeção, modo detecção, sistema detecção, meio deteção, modo deteção, medida detecção, método verificação
  control: >-
    controle, controlo, controle processo, controle projeto, medida controle, barreira, como é controlado,
    meio controle, método controle, forma controle, medida controlo, método controlo, mecanismo controle
  action: >-
    ação, ações, ação recomendada, ações recomendadas, ação corretiva, ação preventiva, plano ação, mitigação,
    ações corretivas, ações preventivas, ação proposta, ações propostas, ação melhoria, ações melhoria, recomendação,
    recomendações, contramedida, ação detecção, tarefa manutenção, o que fazer, o que será feito, melhoria proposta,
    proposta melhoria, ação sugerida, ações sugeridas, tratativa, acção, acções, acções recomendadas, acção correctiva,
    acções correctivas, medida corretiva, medidas recomendadas, plano ações, ações mitigação, tarefa proposta,
    ação a tomar, ações a tomar, ações a serem tomadas, ação a ser tomada, plano melhoria, solução proposta,
    sugestão melhoria, medidas propostas, atividade manutenção
  owner: >-
    responsável, responsável prazo, responsáveis, responsabilidade, quem, responsável data, atribuído a, dono,
    executor, encarregado, responsável ação, responsável pela ação, área responsável, setor responsável, quem quando
  target_date: >-
    prazo, data prevista, data limite, data alvo, quando, até quando, previsão, data planejada, data meta,
    previsão conclusão, data planejada conclusão, data prazo, prazo final, data programada, data objetivo,
    prazo conclusão, prazo previsto, data prevista conclusão, data planeada, prazo execução
  status: situação, andamento, progresso, situação ação, status ação, estado ação, andamento ação
  evidence: >-
    ações tomadas, ação tomada, evidência, ações realizadas, ação realizada, ações implementadas, medidas tomadas,
    medidas implantadas, ações executadas, providências tomadas, medidas adotadas, ações implantadas, ação executada,
    ações efetuadas, acções tomadas, ação implementada, ação implantada, ações adotadas, o que foi feito
  justification: justificativa, observações
  rater: avaliador
  severity: severidade, gravidade, sever
  occurrence: ocorrência, frequência, probabilidade, ocor, oco, ocorr, probabilidade ocorrência
  detection: >-
    detecção, deteção, detectabilidade, detec, detetabilidade, não detecção, probabilidade detecção,
    dificuldade detecção
  rpn: número prioridade risco, grau prioridade risco, índice prioridade risco, coeficiente prioridade risco
  step_number: no operação, número operação, no etapa, número etapa, nº processo, código operação, nº passo
  special: classificação, características especiais, carac especial
  completion_date: >-
    data conclusão, data efetivação, data real, data realização, data implementação, data fechamento, concluído em,
    realizado em, data término, finalizado em, data efetiva, data implantação, data encerramento, data execução,
    encerrado em, implementado em, concluída em, realizada em, finalizada em, encerrada em, implementada em
  priority: prioridade ação
weak_headings:
  item: processo, atividade, tarefa, setor, produto, serviço, passo
  function: requisito
  failure_mode: falha, risco, perigo, defeito, falha funcional, erro, desvio
  detection_control: detecção, inspeção, verificação, monitoramento
  rpn: risco, criticidade
  effect: consequência, dano, sintoma
  action: melhoria, solução, sugestão, sugestões, soluções, providências
  completion_date: feito, concluído, implementado
  cause: origem
  status: acompanhamento
log_headings:
  date: data
  count: quantidade
fillers: da, do, dos, das, potenciais, atual, atuais, possível, possíveis
after: novo, nova, após, depois
agreed: consenso
main_item: elemento foco, etapa do processo
main_failure_mode: modo de falha
in_place: atual, atuais
of_prevention: prevenção
of_detection: detecção, deteção
bare_descriptions: descrição
ticks: sim
crosses: não
asides: >-
  observação, comentário, custo, fornecedor, aprovado, revisão, aceitável, atualização, atualizado, prioridade,
  aprovação
roles: chefe, qualidade, produção, manutenção, engenharia, engenheiro, coordenador, líder, analista, almoxarifado
steps: passo, atividade, tarefa, operação, processo, posto, estação
of_functions: função, funções
of_actions: ação, ações
bare_evidence: evidência
cues_of_functions: deve, serve, objetivo
cues_of_effects: cliente, consequência, acontece, dano
cues_of_causes: por que, origem, motivo, razão
cues_of_statuses: situação, andamento
proposals: recomendada, proposta, sugerida, adicionais
structure_groups: análise da estrutura, análise de estrutura, análise estrutural
function_groups: análise da função, análise de função, análise funcional
failure_groups: análise de falha, análise da falha
closings: atualização, atualizado
cues_of_dates: data
bare_names: nome, título
intervals: diário, diária, semanal, mensal, trimestral, semestral, anual
of_grounds: base, fonte, origem, motivo, razão
of_ratings: pontuação, escore, avaliação
built: implementada, implementado, implantada
reasonings: justificativa, justificação, explicação
other_headings: tipo ação, tipo manutenção, tipo controle
outlasting_actions: risco
