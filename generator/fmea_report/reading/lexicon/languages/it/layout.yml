summaries: totale
sheet_words: azioni
examples: esempio
legends: legenda
footers: redatto, verificato, approvato, redatto da, verificato da, approvato da
title_block:
  subject: prodotto, progetto
  company: azienda
  revision: revisione
  prepared_by: redatto

dittos: come sopra, c.s., vedi sopra
prompts: quale, descrivere, indicare
team_headings: nome, reparto, ruolo
notes: legenda, fonte
old_editions: vecchio, vecchia, superato, precedente
new_editions: nuovo, nuova, attuale
drafts: bozza
finals: approvato, definitiva
guides: istruzioni, aiuto, leggimi
templates: modello, guida
retirements: >-
  superato, superati, obsoleti, archivio, archiviati, eliminato, eliminati, eliminate, rimossi, annullati, non usare
caption_words: righe, voci, compilato, compilata
copies: stampa, ordinato, estratto
example_marks: esempio
edition_marks: revisione, versione
rater_words: valutatore, esperto
weights: peso
other_documents: piano di controllo, reclami
references: rif, riferimento, riga
action_words: azione
scale_words: scala, punteggio, criteri
aside_titles: >-
  matrice di rischio, criteri di valutazione, abbreviazioni, ipotesi, istruzioni, riepilogo, conclusioni,
  partecipanti, firme, storico revisioni
aside_headings: livello, intervallo, classe, valore, punteggio, descrizione
verdicts: rosso, giallo, accettabile, inaccettabile, non accettabile
scoring_words: valutazione, indici, punteggi
number_words: {"4": quattro, "5": cinque, "10": dieci}
sums: subtotale, ipr totale
form_remarks: elaborazione propria
reassessments: rivalutazione, dopo le azioni, residuo
sample_ids: esempio
rating_lines: valutazione, rischio
legends_of_severity: gravità, severità
legends_of_occurrence: probabilità, frequenza
legends_of_detection: rilevabilità
histories: storico, cronologia
history_headings:
  revision: revisione, versione
  by: autore
  change: modifica, modifiche, descrizione
scale_ends: più basso, più alto, minimo, massimo, migliore, peggiore
worst_ends: peggiore
covers: copertina, frontespizio, intestazione
bare_modes: modo
actuals: effettiva, effettivo
part_labels:
  subject: linea, macchina, impianto
postponements: nuova, riprogrammata
effectiveness: efficacia
pointers: vedi
unchanged: invariato
activities: attività
faults: errato, errata, mancante
around_scales: da, tra, con, dove, per, su, ciascuno, punti, livelli
header_groups: analisi, valutazione, guasto
form_numbers: mod, mod del, modulo, modulo n, modello
secrecy_marks: riservato, documento riservato
terms_of_use: copia non controllata, riproduzione vietata, diritti riservati
retentions: conservazione, tempo di conservazione
terms_of_retention: anni
companies: S.p.A., S.r.l., srl
key_words: livello, punti
other_keys: priorità
key_purposes: per
turned_round: invertita, invertito
closing_labels: distribuzione, conclusioni, prossima revisione
closing_remarks: ultimo aggiornamento
limits: soglia
calls_to_act: azione, intervenire
loose_dittos: uguale, stesso, (segue)
row_citations: come riga, vedi riga
lower_levels: livello inferiore, elemento di lavoro
recaps: riepilogo, sintesi, top rischi, rischi principali, principali rischi, rischi prioritari
rating_figures: conteggio, obiettivo
former_ratings: prima
attendances: partecipanti
