# Words that tell one set of ratings from another.

earlier_ratings: anterior, antigo, antiga, ano passado
before_actions: ação, ações
hoped_ratings: meta, alvo, previsto, prevista, esperado, esperada, planejado, planejada, planeado, planeada
achieved_ratings: real, realizado, realizada, atingido, atingida, alcançado, alcançada, obtido, obtida
editions: revisão, versão
bare_ratings: nota, valor, pontuação, índice, pontos
rated_apart: linha, fábrica, produto, cenário, opção
