label_words:
  document: amef, amfe, documento, análisis, informe
  title: análisis de modo y efecto de falla, análisis modal de fallos y efectos
  number: número, núm, código, folio, clave
  reference: referencia
  edition: edición
  date: fecha
  made: elaboración, elaborado, creación, emisión, realizado, preparado
  first: inicio, inicial
  later: actualización, actualizado, última, modificación
  by: por
  author: elabora, elaboró, realizó, alumno, alumna, estudiante, elaborador, analista
  responsible: responsabilidad, dueño, propietario, líder, coordinador, facilitador, encargado, jefe, ingeniero
  team: >-
    equipo de trabajo, equipo multidisciplinario, equipo amef, equipo amfe, integrantes, participantes, miembros,
    equipo principal, grupo, grupo de trabajo, equipo de mejora, equipo responsable
  subject: título, equipo analizado
  thing: >-
    producto, proceso, proyecto, sistema, subsistema, pieza, componente, servicio, máquina, parte, denominación,
    dispositivo
  setting: línea, alcance, área
  name: nombre, descripción
  filler: nivel, analizado, multidisciplinario, multifuncional, analizada, evaluado
  other: próxima, fecha clave, plano, cliente, proveedor, página, hoja
  approval: aprobado, aprobación, revisado, verificado, autorizado
  signer: revisó, aprobó, autorizó, revisor, aprobador
  form: formato, plantilla
value_headings: valor, detalle, contenido, descripción
names_of_the_method: amef, amfe
document_labels: >-
  elaborado por, preparado por, elaboró, facilitador, participantes, integrantes, última actualización, fecha de
  elaboración
document_sections: >-
  alcance, introducción, objetivo, contexto, identificación, aprobación, aprobaciones, firmas, información, control
  del documento, resumen
other_sections: acción, acciones, recomendaciones, mitigación, próximos pasos, referencias, bibliografía, historial
teams: equipo, responsables, autores, grupo de trabajo
roster_headings:
  name: nombre, integrante, miembro, participante
  role: rol, cargo, puesto, función, departamento
  date: fecha
  signature: firma
  more: responsabilidad, responsabilidades, correo, decisión
titled_history_headings:
  by: elaborado por, elaboró, nombre
  change: observaciones, comentarios
# The word for both, so the value decides.
teams_or_machines: equipo
loose_teams: grupo
citations: según, fuente
status_labels: estado
