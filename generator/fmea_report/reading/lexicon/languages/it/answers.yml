nothing: >-
  nessuna, nessuno, nessuna azione, non necessaria, non necessario, non richiesta, non richiesto, non prevista,
  non applicabile, nessuna azione richiesta, nessuna azione necessaria, nessun intervento, nulla, niente
placeholders: da definire, da confermare, da stabilire
priorities:
  L: bassa
months: gennaio, febbraio, marzo, aprile, maggio, giugno, luglio, agosto, settembre, ottobre, novembre, dicembre

statuses:
  open: >-
    aperto, aperta, da fare, non iniziato, non iniziata, pianificato, pianificata, da avviare, da iniziare, in attesa,
    in ritardo, programmato, programmata, non avviato, non avviata, da pianificare, da eseguire, da attuare, in sospeso,
    rinviato, rinviata, scaduto, scaduta
  decision pending: decisione in sospeso, in attesa di decisione, in valutazione, da valutare, allo studio
  implementation pending: >-
    in corso, implementazione in sospeso, in attesa di attuazione, avviato, avviata, in lavorazione, in esecuzione,
    in atto, in svolgimento, in attuazione
  completed: >-
    completato, completata, chiuso, chiusa, fatto, fatta, eseguito, eseguita, concluso, conclusa, attuato, attuata,
    implementato, implementata, effettuato, effettuata, realizzato, realizzata, terminato, terminata, risolto, risolta,
    verificato, verificata, ultimato, ultimata, finito, finita, completate, completati, chiuse, eseguite, installato,
    installata
  not implemented: >-
    annullato, annullata, non implementato, non implementata, non attuato, non attuata, scartato, scartata, respinto,
    respinta
affirmations: sì
negations: non ancora, non iniziato, non iniziata, non eseguito, non eseguita
unfinished: non ancora, in corso, in attesa, da fare, pianificato, pianificata
forecasts: previsto, entro
setbacks: non efficace, inefficace, non confermato, non confermata, parzialmente
refusals: >-
  rifiutato, rifiutata, rifiuto, bocciato, bocciata, abbandonato, abbandonata, sospeso, sospesa, troppo costoso,
  troppo costosa, troppo caro, nessun budget, senza budget, non fattibile, non approvato, non approvata, rischio
  accettato, superato da, superata da, rimosso di nuovo, nuovamente rimosso, disinstallato, disattivato, disattivata
deliberations: >-
  in valutazione, valutando, allo studio, in esame, in discussione, da valutare, rinviato, rinviata, rimandato,
  rimandata
denials: nessun, nessuna, niente
all_done: tutto fatto, tutte completate, entrambe completate
preparations: ordinato, ordinata, ordinati, ordinate, richiesto, richiesta
accomplished: >-
  fatto, eseguito, eseguita, installato, installata, introdotto, introdotta, aggiunto, aggiunta, modificato, modificata,
  aggiornato, aggiornata, fatta, effettuato, effettuata, sostituito, sostituita, montato, montata, implementato,
  implementata, realizzato, realizzata, completato, completata, installati, installate, introdotti, sostituiti,
  inserito, inserita, in uso, in funzione

prevention_words: prevenzione, preventiva, preventive
detection_words: rilevazione, rilevamento, individuazione
correction_words: correttiva, correttive
action_labels:
  prevention: prevenzione, azione preventiva
  detection: rilevazione, rilevamento, individuazione
grades:
  "1": molto bassa, molto basso, trascurabile
  "2": bassa, basso, lieve
  "3": moderato
  "4": elevata, elevato
  "5": molto alta, molto alto, catastrofica
works: >-
  nuovo, nuova, cambiato, formato, cambiata, formati, creato, creata, definito, definita, tarato, rinforzato, applicato,
  applicata, adottato, adottata, attivato, attivata, revisionato, revisionata
objections: non, troppo
removals: rimosso, rimossa, eliminato
removing: rimuovere, eliminare
to_fill_in: da definire, da valutare
status_joiners: e, ed
everyday_statuses: avviato, avviata, in lavorazione, in atto, scaduto, scaduta
timeliness: in ritardo, scaduto, scaduta
beside_done: azione, già, il, dal, a, efficacia, esito positivo
citing: vedi, vedere, come da, da, rif.
records: rapporto, verbale, modifica, disegno
qualifiers: tranne, eccetto, soltanto, ancora, provvisorio, manca, senza, parziale
troubles: perdita, perdite, difetto, difetti, guasto, guasti, reclami, scarto, scarti
before_troubles: nessun, nessuna, senza
passing_up: >-
  azione, azioni, ulteriore, ulteriori, necessaria, necessarie, richiesta, richieste, prevista, previste, intervento,
  al momento, per ora, sono, correttiva, raccomandata
content_with: accettato, accettabile, accettare, rischio accettato, rischio accettabile, mantenere
keeping: mantenere, sufficienti, adeguati
kept: i, controlli, attuali, esistenti, piano attuale, il piano attuale
on_top_of: oltre a
leading_denials: nessuna, nessun, non
grounds_to_accept: basso
deadlines: entro
starts_of_grounds: rischio, perché
intentions: sarà, saranno, deve, essere
ranks: posizione
little_words: il, lo, gli, i, di, della, dei, nel, nella, per, su
plainly_done: >-
  fatto, fatta, completato, completata, eseguito, eseguita, implementato, implementata, attuato, attuata
closed_in_remarks: chiuso, chiusa
commenting: commento, commenti, osservazioni
states: in servizio, in uso, in vigore
times_past: dal, dalla, già
times_ahead: prossima settimana, prossimo mese, prossimo anno
going_on: vedi, questo, con
further_verbs: >-
  aggiungere, installare, introdurre, formare, verificare, sostituire, creare, definire, modificare, aggiornare,
  aumentare, ridurre, prevedere, implementare
titling_actions: azione, azioni
stages_of_action: breve termine, lungo termine
in_force: aggiornato, aggiornata, modificato, modificata
heading_work: descrizione
titling_work: punti aperti
standing_orders: piano di reazione
doubting_changes: non, se
comparing_rows: come, tranne, dopo
against_marks: approvato, poi
fixes: soluzione, rimedio
