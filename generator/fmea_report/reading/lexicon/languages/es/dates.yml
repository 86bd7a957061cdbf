intended: prevista, previsto, estimada, objetivo, programada, compromiso, tentativa, propuesta, límite, plazo, planificada, planeada
