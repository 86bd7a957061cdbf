summaries: suma, promedio
sheet_words: amef, amfe, acciones
examples: ejemplo
legends: leyenda, criterios, nota
footers: elaborado, elaboró, revisado, revisó, aprobado, aprobó, firma, elaborado por, revisado por, aprobado por
title_block:
  number: número amef, no amef, número amfe, amef número, amef no
  subject: producto, proyecto, artículo
  company: empresa
  customer: cliente
  revised: fecha
  prepared_by: elaborado por, preparado por, elaboró
  team: equipo trabajo
part_labels:
  part_number: número de parte, no. de parte, número de pieza
  change_level: nivel de cambio, último nivel de cambio, nivel de ingeniería
  subject: nombre de la parte, nombre de parte, máquina

dittos: ídem, igual que arriba, igual al anterior
prompts: qué, cómo, cuál, describa, indique
team_headings: nombre, departamento, puesto, firma, fecha
notes: nota, leyenda, fuente, observación
old_editions: antiguo, antigua, anterior, obsoleto
new_editions: nuevo, nueva, actual, vigente
drafts: borrador
finals: aprobado, definitivo
guides: instrucciones, instructivo, ayuda, léame, cómo usar
templates: plantilla, guía
retirements: >-
  obsoleto, obsoleta, archivado, archivada, eliminado, eliminada, anulado, anulada, cancelado, no usar, no utilizado
caption_words: solo, fila, elemento, completado
copies: copia, impresión, vista, ordenado
example_marks: ejemplo
edition_marks: revisión, versión
rater_words: evaluador, experto
weights: peso, ponderación
other_documents: plan de control, diagrama de flujo, reclamaciones
references: referencia, fila, ids afectados, aplica a
fmea_references: amef, amfe
action_words: acción, tarea
scale_words: escala, calificación, puntuación, criterios
counted_things: paso, fila, línea
aside_titles: >-
  leyenda, simbología, matriz de riesgo, criterios de evaluación, abreviaturas, supuestos, instrucciones, resumen,
  conclusiones, participantes, firmas, control de cambios, historial de cambios
aside_headings: nivel, rango, cantidad, porcentaje, acumulado, valor, descripción, autorizó
jargon: amef, amfe
verdicts: rojo, amarillo, verde, aceptable, inaceptable, confidencial
scoring_words: valoración, califica, evaluación, puntúa
number_words: {"4": cuatro, "5": cinco, "10": diez}
sums: npr total, npr promedio
form_remarks: elaboración propia
reassessments: reevaluación, después de las acciones, tras las acciones
sample_ids: ejemplo, ej
rating_lines: valoración, riesgo
legends_of_severity: severidad, gravedad
legends_of_occurrence: ocurrencia, frecuencia, probabilidad
legends_of_detection: detección, detectabilidad
worst_severity: catastrófico
histories: historial, control de cambios
history_headings:
  date: fecha
  by: autor, responsable
  change: cambio, descripción, descripción del cambio, motivo
scale_ends: más bajo, más baja, más alto, más alta, mínimo, máximo, mínima, máxima, mejor, peor
worst_ends: peor
covers: portada, carátula, encabezado, datos generales
# Headings over the ids of rows, in a list of actions.
bare_modes: modo
postponements: nueva, nuevo, reprogramada
effectiveness: eficaz, eficacia, efectiva, efectividad
pointers: ver, véase
unchanged: igual, sin cambio
activities: actividad, actividades, tarea
faults: incorrecto, incorrecta, faltante, incompleto, incompleta, desactualizado, desactualizada
around_scales: de, con, donde, para, por, según, cada, una, sobre, puntos, niveles, se, es, siendo
header_groups: análisis, evaluación, valoración, identificación, falla, fallo
form_numbers: formato, formato no, formulario, código, forma
secrecy_marks: confidencial, uso interno, documento controlado, copia controlada
terms_of_use: copia no controlada, prohibida su reproducción, derechos reservados
retentions: tiempo de retención, retención, conservar
terms_of_retention: años
companies: S.A., S.L.
key_words: leyenda, clave, nivel, puntos, donde
other_keys: prioridad
tally_titles: cantidad, resumen
key_purposes: para
turned_round: inverso, inversa, invertida, invertido
closing_labels: distribución, conclusión, próxima revisión, observaciones
closing_remarks: última actualización, véase también
end_marks: continúa
limits: umbral
marked_rows: rojo
calls_to_act: actuar, acción, urgente
loose_dittos: igual, mismo, lo mismo, continuación
row_citations: igual que fila, igual a fila, ver fila
lower_levels: nivel inferior, elemento de trabajo
recaps: resumen, top riesgos, principales riesgos, riesgos principales, mayores riesgos, riesgos prioritarios
rating_figures: cantidad, recuento, límite, objetivo, meta
former_ratings: era, antes
attendances: asistentes
