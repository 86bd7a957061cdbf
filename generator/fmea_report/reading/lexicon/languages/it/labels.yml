label_words:
  document: analisi, scheda
  number: codice
  edition: revisione, versione, edizione
  made: emissione, redatto, compilato, creazione, compilazione, preparato, redazione, eseguito
  first: iniziale
  later: aggiornamento, aggiornato, ultima, ultimo, agg
  by: da
  author: autore, compilatore, redattore, autori, studente, studenti
  responsible: responsabile, coordinatore, referente, capo
  team: gruppo, gruppo di lavoro, partecipanti, squadra, team di lavoro
  subject: oggetto, titolo
  thing: >-
    prodotto, progetto, impianto, macchina, particolare, denominazione, articolo, macchinario, apparecchiatura,
    attrezzatura
  setting: linea
  name: descrizione
  filler: in esame, analizzato, del, della, dell
  other: prossima, scadenza, disegno, fornitore, foglio
  approval: approvato, approvazione, verificato, controllato
  signer: approvatore, verificatore
value_headings: valore, contenuto, descrizione
document_labels: redatto da, compilato da, preparato da, partecipanti, ultimo aggiornamento
document_sections: >-
  scopo, ambito, campo di applicazione, introduzione, contesto, approvazione, approvazioni, firme, informazioni, dati
  generali
other_sections: azione, azioni, raccomandazioni, prossimi passi, riferimenti, storico
teams: autori, gruppo di lavoro
roster_headings:
  name: nome, nominativo, nome e cognome, partecipante
  role: ruolo, funzione, reparto, qualifica
  date: data
  more: responsabilità
titled_history_headings:
  by: redatto da, nome
  change: note, motivo
loose_teams: gruppo
status_labels: stato
