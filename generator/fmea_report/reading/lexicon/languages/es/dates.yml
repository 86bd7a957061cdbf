intended: prevista, previsto, estimada, objetivo, programada, compromiso, propuesta, límite, plazo, planificada, planeada
