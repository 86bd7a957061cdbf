headings:
  id: código, núm
  item: >-
    componente, elemento, etapa, operación, paso proceso, etapa proceso, pieza, equipo, paso, subproceso, máquina,
    parte, artículo, subconjunto, elemento enfoque, estación, función proceso requisitos, nivel superior,
    nivel inferior, siguiente nivel superior, siguiente nivel inferior, elemento trabajo, conjunto, módulo, activo,
    fase proceso, nombre proceso, paso clave proceso, proceso función, elemento función, ítem función,
    artículo función, operación función, operación o función, componente función, subetapa, puesto trabajo,
    estación trabajo, nombre pieza, nombre producto proceso, ensamble, subensamble
  function: >-
    función, funciones, función requisito, propósito, finalidad, qué hace, función principal, función requerida,
    función deseada
  failure_mode: >-
    modo falla, modo fallo, tipo falla, tipo fallo, modo avería, forma falla, situación peligrosa, qué puede fallar,
    qué puede salir mal, cómo puede fallar, no conformidad, qué podría fallar, qué podría salir mal, qué puede pasar,
    qué podría pasar, qué falla, cómo falla, qué sale mal, descripción falla, descripción fallo, evento adverso,
    evento no deseado, escenario fallo, escenario falla, modo error, modo defecto, tipo defecto, tipo error,
    descripción riesgo, riesgo identificado, evento riesgo, descripción defecto
  effect: >-
    efecto, efecto falla, efecto fallo, efecto final, efecto cliente, efecto sistema, consecuencia falla,
    consecuencia fallo, qué pasa, qué ocurre, impacto cliente, repercusión, qué provoca, qué pasaría, qué sucede,
    a quién afecta, qué consecuencias tiene, afectación, efecto paciente, efecto usuario, efecto proceso,
    efecto producto, efecto modo falla, efecto modo fallo, repercusiones
  cause: >-
    causa, causa falla, causa fallo, causa raíz, causa mecanismo, causa mecanismo falla, causa mecanismo fallo,
    causa modo fallo, causa modo falla, por qué, origen fallo, origen falla, a qué se debe, factores contribuyentes,
    por qué ocurre, por qué pasa, por qué sucede, por qué falla, qué lo causa, qué lo provoca, mecanismo falla,
    mecanismo fallo, causa origen, causa básica, factor contribuyente, factores causales
  prevention_control: >-
    prevención, control prevención, controles prevención, controles proceso prevención, control preventivo,
    controles preventivos, controles diseño prevención, método prevención, medida prevención, medida preventiva,
    cómo se previene, cómo se evita, preventivo, método preventivo, barreras preventivas, sistema prevención
  detection_control: >-
    controles detección, controles proceso detección, control detección, método detección, controles diseño detección,
    medio detección, medida detección, forma detección, control detectivo, cómo se detecta, cómo detectamos,
    método inspección, sistema detección, mecanismo detección, modo detección, método verificación, cómo lo detectamos
  control: >-
    controles, medidas ensayo control, controles proceso, controles diseño, método control, medida control,
    verificación control, medidas ensayo control previstas, medidas control previstas, cómo se controla, barreras,
    salvaguarda, salvaguardas, medidas seguridad, mecanismo control, sistema control, defensas,
    controles prevención detección
  action: >-
    acción, acciones, acción recomendada, acciones recomendadas, acción correctiva, acciones correctivas,
    acción correctora, mitigación, acción preventiva, acciones preventivas, acciones correctoras, acción propuesta,
    acciones propuestas, acción mejora, acciones mejora, plan acción, recomendación, recomendaciones,
    medida correctiva, medida correctora, tarea propuesta, acción detección, acciones a tomar, acciones previstas,
    qué haremos, qué hacer, mejora propuesta, propuesta mejora, contramedida, medidas propuestas, medidas a tomar,
    solución propuesta, acción sugerida, acciones sugeridas, tarea mantenimiento, acción detectiva, qué vamos a hacer,
    cómo se soluciona, cómo mejorar, próximos pasos, plan mejora, plan mitigación, actividades mejora,
    acción a implantar, acciones a implantar, acciones a implementar, acciones a realizar, medidas a implantar,
    medidas mejora, controles propuestos, acciones requeridas, oportunidad mejora, tratamiento riesgo,
    medidas mitigación
  target_date: >-
    fecha objetivo, fecha límite, plazo, fecha prevista, fecha compromiso, fecha meta, fecha planificada, cuándo,
    para cuándo, vencimiento, fecha vencimiento, fecha tope, fecha estimada, fecha programada, fecha entrega,
    fecha prevista finalización, fecha objetivo terminación, fecha propuesta, fecha planeada, fecha plan,
    plazo ejecución, f prevista, f límite, fecha promesa, fecha estimada cierre, fecha prevista cierre,
    fecha prevista implantación, cronograma
  status: >-
    estado, estatus, avance, estado acción, grado avance, porcentaje avance, situación, progreso, estado avance,
    estado implantación, estado implementación
  evidence: >-
    acciones tomadas, acción tomada, acciones implementadas, acciones implantadas, evidencia, acciones realizadas,
    acción realizada, acción implementada, acciones adoptadas, medidas adoptadas, acciones emprendidas,
    acciones ejecutadas, medidas tomadas, qué se hizo, acciones efectuadas, acción implantada, acciones aplicadas,
    acciones llevadas a cabo, medidas implementadas, acción ejecutada, medidas aplicadas
  completion_date: >-
    fecha cierre, fecha realización, fecha finalización, fecha terminación, fecha real, fecha implantación,
    fecha implementación, fecha ejecución, realizado el, cerrado el, fecha cumplimiento, f cierre, f real,
    fecha efectiva, fecha conclusión, fecha efectividad, fecha realizada, fecha real cierre, realizada el,
    cerrada el, implantada el, completada el
  justification: justificación, observaciones
  rater: evaluador
  severity: severidad, gravedad
  occurrence: >-
    ocurrencia, frecuencia, probabilidad, ocu, ocur, ocurr, probabilidad ocurrencia, aparición, probabilidad aparición,
    frecuencia aparición
  detection: >-
    detección, detectabilidad, probabilidad detección, no detección, capacidad detección, dificultad detección,
    facilidad detección, probabilidad no detección
  rpn: número prioridad riesgo, índice prioridad riesgo, nrp, número prioritario riesgo, nivel prioridad riesgo
  owner: >-
    responsabilidad, responsabilidad fecha meta terminación, responsabilidad fecha objetivo, encargado, quién,
    responsable plazo, responsable fecha, persona responsable, área responsable, a cargo, asignado, asignado a, dueño,
    propietario, responsables, ejecutor, responsable acción, responsable ejecución, departamento responsable,
    quién cuándo
  step_number: >-
    no operación, número operación, no paso, número paso, nº operación, no proceso, nº fase, nº estación,
    código operación, número proceso
  special: >-
    característica especial, clasificación, clase, clasif, clas, características especiales, característica crítica,
    característica clave
  priority: prioridad acción, pa amefp, pa amefd, pa amef, pa amfe
weak_headings:
  item: proceso, sistema, subsistema, actividad, tarea, área, servicio, producto, zona, puesto
  failure_mode: >-
    falla, fallo, riesgo, peligro, defecto, avería, falla funcional, problema, desviación, incidencia, incidente
  effect: consecuencia, impacto, daño, síntoma
  detection_control: detección, inspección, verificación
  severity: impacto
  rpn: criticidad, riesgo
  function: requerimiento
  action: mejora, solución, medidas, tratamiento, propuesta, soluciones, sugerencia
  owner: departamento, depto, dpto
  status: seguimiento, cumplimiento
  completion_date: hecho, realizado, cerrado, completado, terminado
  cause: origen, motivo, razón, detonante
  priority: pa
  occurrence: incidencia
log_headings:
  date: fecha
  count: cantidad
fillers: del, el, y, potencial, potenciales, actual, actuales, posible, los, las, existente
before: inicial, antes
after: nuevo, nueva, después, resultados, revisado, revisada
agreed: consenso
main_item: elemento de enfoque, paso del proceso
main_effect: cliente, sistema, usuario
side_levels: nivel superior, nivel inferior
main_failure_mode: modo de falla, modo de fallo
in_place: actual, actuales, existente, hoy, actualmente, vigente
of_prevention: prevención, preventiva
of_detection: detección
bare_descriptions: descripción
ticks: sí
asides: >-
  nota, comentario, observación, coste, costo, categoría, tipo, fuente, proveedor, referencia, aprobado, revisión,
  inicio, aceptable, eficacia, actualización, actualizado, prioridad, ejemplo, inicio, aprobación, enlace
roles: >-
  jefe, jefa, gerente, calidad, producción, mantenimiento, ingeniería, ingeniero, técnico, compras, almacén,
  encargado, coordinador, dirección, laboratorio
numberings: núm
steps: paso, etapa, actividad, tarea, operación, estación, proceso
of_functions: función, funciones
of_actions: acción, acciones, medidas
bare_evidence: evidencia
cues_of_functions: sirve, debe, debería, objetivo, misión, requisito, esperado
cues_of_effects: >-
  cliente, pasa, ocurre, resultado, provoca, afecta, afectación, daño, paciente, usuario, pasaría, consumidor, pérdida,
  perjuicio
cues_of_causes: por qué, porque, origen, motivo, razón, debido, fuente, factor, factores, se debe
cues_of_controls: hoy, ahora, actualmente, vigilancia, inspección, verificación, revisamos, cubre, cobertura
cues_of_marks: clave, crítica, crítico, seguridad, símbolo, característica
cues_of_statuses: estado, situación, avance, semáforo
closings: aprobado, eficacia, actualización, actualizado
periods: semana, sem, mes
signals: rojo, amarillo, ámbar, verde
cues_of_targets: revisión, antes
cues_of_modes: mal, rompe, falla, fallar, error, problema
cues_of_actions: cambiar, arreglamos, arreglar, mejorar, hacer, haremos, vamos, plan, tarea
proposals: >-
  propuesta, propuesto, recomendada, recomendado, sugerida, sugerido, adicional, adicionales, a implantar,
  a implementar, por implementar
structure_groups: análisis de estructura, análisis de la estructura, análisis estructural
function_groups: análisis de función, análisis de la función, análisis de funciones, análisis funcional
failure_groups: análisis de falla, análisis de la falla, análisis de fallo
cues_of_dates: fecha
bare_names: nombre, título
intervals: diario, diaria, semanal, quincenal, mensual, trimestral, semestral, anual, cada
of_grounds: base, fuente, origen, motivo, razón
of_ratings: calificación, puntuación, puntaje, valoración, npr
built: aplicada, implantada
reasonings: justificación, explicación, fundamento
other_headings: indicador, indicador evaluación, indicador seguimiento, tipo acción, tipo mantenimiento, tipo control
letters: GAD
checks_of_actions: eficacia, efectividad
outlasting_actions: riesgo
