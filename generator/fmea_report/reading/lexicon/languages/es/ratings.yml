# Words that tell one set of ratings from another.

earlier_ratings: anterior, anteriores, previo, previa, antiguo, antigua, año pasado
before_actions: acción, acciones
hoped_ratings: >-
  objetivo, meta, previsto, prevista, esperado, esperada, estimado, estimada, planificado, planificada, proyectado,
  proyectada
achieved_ratings: real, logrado, lograda, alcanzado, alcanzada, obtenido, obtenida, verificado, verificada
editions: edición
bare_ratings: valor, puntuación, puntaje, calificación, valoración, nivel, puntos
rated_apart: línea, planta, turno, máquina, modelo, producto, escenario, opción
