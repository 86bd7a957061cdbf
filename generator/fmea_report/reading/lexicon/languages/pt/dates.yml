intended: prevista, previsto, planejada, estimada, prazo, limite, previsão
