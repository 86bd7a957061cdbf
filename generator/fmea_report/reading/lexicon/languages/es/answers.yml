nothing: >-
  ninguna, ninguno, ninguna acción, no requerida, no se requiere, no aplica, ninguna acción adicional,
  no se requiere acción, no se requiere acción adicional, no procede, no necesaria, no necesario, no es necesario,
  no es necesaria, no requiere, no requiere acción, no requerido, no precisa, sin acción, sin acciones,
  no se requieren acciones, ninguna por el momento, no aplicable, no corresponde, nada
placeholders: por definir, por determinar, por confirmar, a definir, n/p
remarks: observaciones
priorities:
  H: alta
  M: media
  L: baja
months: enero, febrero, marzo, abril, mayo, junio, julio, agosto, septiembre, octubre, noviembre, diciembre

statuses:
  open: >-
    abierto, abierta, pendiente, activo, no iniciado, no iniciada, planificado, planificada, sin iniciar, por iniciar,
    sin empezar, por hacer, programado, programada, planeado, planeada, atrasado, atrasada, retrasado, retrasada,
    vencido, vencida, en espera, aplazado, aplazada, no realizado, no realizada, sin comenzar, pte., pdte.
  decision pending: >-
    decisión pendiente, pendiente de decisión, en estudio, en evaluación, en revisión, propuesto, propuesta
  implementation pending: >-
    en curso, en proceso, en progreso, implementación pendiente, pendiente de implementación, en marcha, en ejecución,
    en desarrollo, iniciado, iniciada, en implementación, en implantación, en trámite
  completed: >-
    completado, completada, cerrado, cerrada, terminado, terminada, mitigado, completo, completa, hecho, hecha,
    realizado, realizada, implementado, implementada, finalizado, finalizada, sí, listo, lista, implantado, implantada,
    ejecutado, ejecutada, cumplido, cumplida, concluido, concluida, resuelto, resuelta, solucionado, solucionada,
    efectuado, efectuada, verificado, verificada, instalado, instalada, aplicado, aplicada, eficaz, corregido,
    corregida, acabado, acabada, mitigada, atendido, atendida
  not implemented: >-
    cancelado, cancelada, descartado, descartada, no implementado, no implementada, no implantado, no implantada, no se
    implementa, rechazado, rechazada
affirmations: sí
negations: todavía no, aún no, no iniciado, no iniciada, no realizado, no realizada, sin avance
unfinished: todavía no, aún no, en curso, en proceso, pendiente, en progreso, en espera, programado, programada
forecasts: previsto, prevista, estimado, estimada
setbacks: no efectivo, no efectiva, no eficaz, ineficaz, no fue efectiva, no confirmado, no confirmada, parcialmente
refusals: >-
  rechazo, rechaza, denegado, denegada, se negó, anulado, anulada, canceló, descartó, abandonado, abandonada,
  suspendido, suspendida, demasiado caro, demasiado cara, muy caro, demasiado costoso, sin presupuesto, no hay
  presupuesto, no viable, no es viable, inviable, no aprobado, no aprobada, riesgo aceptado, se acepta el riesgo,
  obsoleto, obsoleta, retirado de nuevo, retirada de nuevo, desinstalado, revertido, revertida, desactivado,
  desactivada
deliberations: >-
  evaluando, analizando, estudiando, en evaluación, en estudio, en análisis, en revisión, aplazado, aplazada,
  pospuesto, pospuesta
denials: nada, ningún, ninguna
everyday_statuses: activo, en marcha, iniciado, iniciada, en ejecución
all_done: todo hecho, todas completadas, ambas completadas, todas implementadas
preparations: pedido, pedida, solicitado, solicitada, cotizado, cotización
accomplished: >-
  hecho, realizado, realizada, implementado, implementada, instalado, instalada, agregado, agregada, añadido,
  modificado, modificada, actualizado, actualizada, se instaló, se implementó, hecha, añadida, implantado, implantada,
  reemplazado, reemplazada, sustituido, sustituida, colocado, colocada, capacitado, completado, completada, terminado,
  terminada, se realizó, se colocó, se cambió, se agregó, se capacitó, se actualizó, se modificó, se implantó, en uso,
  en funcionamiento

prevention_words: prevención, preventiva
detection_words: detección
correction_words: correctiva
action_labels:
  prevention: prevención, acción preventiva, acción de prevención
  detection: detección, acción de detección
grades:
  "1": muy baja, muy bajo, remota
  "2": baja, bajo, leve, menor
  "3": media, medio, moderada, moderado
  "4": alta, alto, mayor
  "5": muy alta, muy alto, crítica, crítico, catastrófico
works: >-
  nuevo, nueva, ajustado, ajustada, cambiado, cambiada, creado, formado, incluido, incluida, incorporado, agregó,
  añadió, cambió, capacitó, colocó, modificó, realizó, actualizó, montado, montada, calibrado, calibrada, reparado,
  reparada, rediseñado, rediseñada, reforzado, reforzada, creada, incorporada, establecido, establecida, validado,
  validada, impartida, instalaron, implementaron, colocaron, agregaron, realizaron, cambiaron, incluyó, incorporó,
  estableció, reemplazó, sustituyó, ajustó, creó, elaboró, automatizó, calibró, se diseñó, se rediseñó
objections: demasiado, pero, falta, más adelante
removals: retirado, retirada, retiró, eliminado, eliminada, eliminó, quitado
removing: retirar, eliminar, quitar
to_fill_in: pendiente, por definir, por evaluar, por determinar, por confirmar, sin evaluar, sin valorar
status_joiners: y, e
after_second_ratings: si, con, sin, tras, para
before_second_ratings: o, ahora
timeliness: atrasado, atrasada, retrasado, retrasada, vencido, vencida
beside_done: acción, ya, totalmente, el, en, desde, y, al, con éxito, eficacia, en verde
citing: ver, según, por, con, mediante
records: informe, reporte, registro, acta, orden, versión, plano
qualifiers: solo, salvo, excepto, aún, todavía, provisional, temporal, casi, parcial, duplicado, duplicada, sin, queda
in_effect: instalado, instalada, implementado, implementada, implantado, implantada, se instaló
troubles: fuga, defecto, falla, fallo, rechazo, queja, reclamo, reclamaciones, incidencia, problema, recurrencia
as_intended: según lo planificado, según lo previsto, según lo planeado, según lo propuesto
before_troubles: sin, cero, ningún, ninguna, no hay
passing_up: >-
  se, es, son, requiere, requieren, requerida, necesaria, necesario, acción, acciones, medida, adicional, adicionales,
  por el momento, por ahora, recomendada, recomienda, propone, proponen, hay, precisa, toma, toman
content_with: >-
  aceptar, aceptado, aceptable, riesgo aceptado, riesgo aceptable, se acepta, se acepta el riesgo, aceptar el riesgo,
  asumir, asumible, riesgo asumido, mantener
keeping: mantener, se mantiene, se mantienen, suficiente
kept: los, el, controles, actual, actuales, existente, son, plan actual, plan vigente, el plan actual
on_top_of: más allá de, además de
leading_denials: ninguna, ningún, sin
grounds_to_accept: bajo, npr, suficiente
deadlines: para, hasta
ends_of_good_news: desde, detectado, detectada
routines: diario, diaria, semanal, mensual, cada
starts_of_grounds: riesgo, por, porque, controles, severidad, ocurrencia, muy
intentions: será, serán, ser, debe, deben, siendo
ranks: rango
little_words: el, los, las, una, del, al, y, por, para, con, es
plainly_done: >-
  hecho, hecha, realizado, realizada, implementado, implementada, completado, completada, implantado, implantada
closed_in_remarks: cerrado, cerrada
commenting: comentario, nota, observación, observaciones
states: en servicio, en uso, vigente, en vigor
times_past: desde, ya
times_ahead: próxima semana, próximo mes, próximo año
going_on: ver, véase, esto, para, y, con
leading_on: cada, antes
further_verbs: >-
  añadir, agregar, instalar, implementar, implantar, capacitar, formar, verificar, revisar, cambiar, crear, definir,
  realizar, establecer, aumentar, reducir, actualizar, mejorar, incluir, sustituir, colocar
titling_actions: acción, acciones
stages_of_action: corto plazo, largo plazo
in_force: actualizado, actualizada, modificado, modificada
heading_work: descripción, tarea
titling_work: pendientes, próximos pasos
standing_orders: plan de reacción
doubting_changes: si, solo, antes
comparing_rows: como, excepto, salvo, igual
against_marks: aprobado, luego
ways_of_doing: por
fixes: solución, mejora
