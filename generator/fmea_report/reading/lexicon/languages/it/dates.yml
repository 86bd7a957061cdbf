intended: prevista, previsto, pianificata, stimata, termine, entro, scadenza
