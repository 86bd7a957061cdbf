headings:
  item: >-
    fase, fase processo, operazione, componenti, sottosistema, sottoassieme, macchina, impianto, particolare,
    fase lavorazione, livello superiore, livello inferiore, elemento lavoro, sottogruppo, sottofase, apparecchiatura,
    stazione, assieme, lavorazione, macro fase, sottoprocesso, descrizione fase, descrizione operazione,
    descrizione processo, attrezzatura, componente funzione, fase funzione, elemento funzione, fasi, fasi processo,
    operazioni, macchinario
  function: funzione, funzioni, scopo, finalità, funzione requisiti, funzione svolta, funzione richiesta
  failure_mode: >-
    modo guasto, modalità guasto, modi guasto, tipo guasto, modalità errore, modalità guasti, modo errore,
    modo difetto, tipo difetto, modo avaria, situazione pericolosa, cosa può andare storto, non conformità, anomalia,
    modalità fallimento, malfunzionamento, modi errore, tipologia guasto, tipologia difetto, tipo errore,
    descrizione guasto, descrizione difetto, modalità difetto, modi difetto, evento indesiderato, evento avverso,
    descrizione rischio, modalità avaria
  effect: >-
    effetto, effetti, effetto guasto, effetti guasto, effetto finale, effetto cliente, effetti errore, effetto difetto,
    cosa succede, impatto cliente, effetti cliente, effetti difetto, effetto errore, effetti paziente, effetto sistema,
    conseguenze guasto, ripercussioni
  cause: >-
    causa guasto, cause guasto, causa radice, causa errore, cause errore, causa difetto, perché, meccanismo guasto,
    cause meccanismi, causa meccanismo, cause difetto, cause radice, fattori contribuenti, origine guasto
  prevention_control: >-
    prevenzione, controlli prevenzione, controlli preventivi, controllo preventivo, controllo prevenzione,
    misure prevenzione, misure preventive, come si previene, metodi prevenzione, metodo prevenzione,
    misura prevenzione, misura preventiva, controlli processo prevenzione, controlli progetto prevenzione
  detection_control: >-
    controlli rilevazione, metodo rilevazione, metodo rilevamento, controllo rilevazione, controlli rilevamento,
    modalità rilevazione, metodi rilevazione, sistema rilevazione, come si rileva, metodo controllo, metodi controllo,
    controlli individuazione, metodo individuazione, metodi individuazione, modalità rilevamento, metodi rilevamento,
    sistemi rilevamento, sistemi rilevazione, sistema rilevamento, controlli rilevabilità, misure rilevazione,
    controlli processo rilevazione, mezzi rilevazione, modalità controllo
  control: >-
    controlli, controllo, misure controllo, controlli processo, barriere, controlli previsti,
    misure controllo previste, misure in atto, controlli in atto, presidi, misure protezione, misure in essere,
    controlli in essere, sistemi controllo, misure sicurezza, controlli progetto, azioni in atto
  action: >-
    azione, azioni, azioni raccomandate, azione correttiva, azioni correttive, azioni consigliate, provvedimenti,
    provvedimenti migliorativi raccomandati, azione raccomandata, azione consigliata, azioni preventive,
    azioni miglioramento, azioni proposte, azioni migliorative, piano azione, raccomandazioni, contromisure,
    mitigazione, interventi, azioni previste, cosa fare, cosa faremo, azione proposta, azione miglioramento,
    intervento, intervento proposto, contromisura, azioni suggerite, misure correttive, misura correttiva, rimedi,
    rimedio, azioni da intraprendere, interventi proposti, piano miglioramento, misure proposte, azioni da attuare,
    azione preventiva, azione migliorativa, azioni mitigazione, interventi migliorativi, proposte miglioramento,
    piano azioni, raccomandazione
  owner: >-
    responsabile, responsabilità, responsabile scadenza, responsabile data, incaricato, chi, referente, a cura,
    assegnato a, ente responsabile, in carico a, responsabili, funzione responsabile, responsabile azione,
    responsabile attuazione, chi quando
  target_date: >-
    scadenza, data prevista, data obiettivo, entro il, tempistica, entro, entro quando, termine, data scadenza,
    data pianificata, tempi, scadenze, tempistiche, termine previsto, data target, data prevista chiusura,
    data prevista completamento
  status: stato, avanzamento, stato avanzamento, stato azione, stato attuazione, stato azioni, situazione
  evidence: >-
    azioni intraprese, provvedimenti presi, provvedimenti adottati, azioni attuate, azioni eseguite, azioni effettuate,
    azione intrapresa, evidenza, azione adottata, azioni adottate, misure adottate, azioni implementate,
    azioni realizzate, azione eseguita, interventi effettuati, azione attuata, interventi eseguiti,
    azione implementata, evidenze
  rater: valutatore
  severity: gravità, severità
  occurrence: probabilità, frequenza, occorrenza, accadimento, probabilità accadimento
  detection: >-
    rilevabilità, rilevazione, rilevamento, individuabilità, individuazione, identificabilità, rintracciabilità, ril,
    rilev, probabilità rilevazione, probabilità rilevamento, non rilevabilità
  rpn: indice priorità rischio, irp, numero priorità rischio
  step_number: n fase, numero fase, n operazione, numero operazione, codice fase, codice operazione
  special: >-
    caratteristica speciale, caratteristiche speciali, classificazione, caratteristica critica,
    caratteristiche critiche
  completion_date: >-
    data chiusura, data completamento, data effettiva, data attuazione, data realizzazione, completato il, chiuso il,
    fatto il, data esecuzione, eseguito il, data conclusione, data implementazione, attuato il, chiusa il, completata il,
    fatta il, eseguita il, attuata il, conclusa il
  justification: giustificazione, motivazione
  priority: priorità azione
weak_headings:
  failure_mode: >-
    guasto, difetto, rischio, errore, pericolo, avaria, guasti, difetti, errori, rischi, inconveniente, inconvenienti,
    evento
  effect: conseguenza, conseguenze, danno, impatto, danni
  detection_control: rilevazione, rilevamento, verifiche, verifica, collaudo, sintomi, ispezione
  rpn: rischio, criticità, ir
  item: attività, reparto, prodotto, postazione, gruppo, apparato, dispositivo
  function: requisiti
  action: miglioramento, soluzione, soluzioni, miglioramenti, proposte
  completion_date: fatto, completato, chiuso, attuato
  owner: ente
  severity: danno, impatto, magnitudo
letters: GPR, GOR, GFR, SPR, SOR
log_headings:
  count: quantità
fillers: >-
  di, dei, della, potenziale, potenziali, attuale, attuali, delle, possibile, possibili, esistenti
before: iniziale, prima
after: nuovo, nuova, dopo, residuo, risultati
agreed: consenso
main_item: fase del processo
main_effect: finale
side_levels: locale, livello superiore, livello inferiore
main_failure_mode: modo di guasto, modalità di guasto
in_place: attuale, attuali, esistenti, in atto, in essere
of_prevention: prevenzione, preventive
of_detection: rilevazione, rilevamento
bare_descriptions: descrizione
asides: >-
  commento, commenti, osservazioni, costi, categoria, fonte, fornitore, riferimento, approvato, revisione, inizio,
  accettabile, efficacia, aggiornamento, aggiornato, inizio, approvazione
roles: >-
  responsabile, capo, capoturno, qualità, produzione, manutenzione, ufficio, tecnico, acquisti, magazzino, direzione,
  progettazione
steps: fase, attività, operazione, stazione, ciclo
of_functions: funzione, funzioni
of_actions: azione, azioni, provvedimenti
cues_of_functions: deve, scopo, obiettivo
cues_of_effects: cliente, conseguenza, succede, danno
cues_of_causes: perché, origine, motivo
cues_of_statuses: stato, avanzamento
proposals: raccomandate, raccomandata, raccomandati, consigliate, consigliata, proposte, proposta, proposto, ulteriori
structure_groups: analisi della struttura, analisi strutturale
function_groups: analisi delle funzioni, analisi della funzione, analisi funzionale
failure_groups: analisi dei guasti, analisi del guasto
closings: aggiornamento, aggiornato
bare_names: nome, titolo
intervals: giornaliero, giornaliera, settimanale, mensile, trimestrale, semestrale, annuale, ogni
of_grounds: base, fonte, origine, motivo
of_ratings: punteggio, valutazione
titles: titolo
reasonings: motivazione, giustificazione, spiegazione
other_headings: indicatore, indicatori, indicatore monitoraggio, tipo azione, tipo manutenzione, tipo controllo
checks_of_actions: efficacia
outlasting_actions: rischio
