# Words that tell one set of ratings from another.

earlier_ratings: precedente, precedenti, vecchio, vecchia, anno scorso
before_actions: azione, azioni
hoped_ratings: obiettivo, previsto, prevista, atteso, attesa, stimato, stimata, pianificato, pianificata
achieved_ratings: >-
  effettivo, effettiva, reale, ottenuto, ottenuta, raggiunto, raggiunta, verificato, verificata, consuntivo
editions: revisione, versione
bare_ratings: punteggio, valore, voto, indice, livello
rated_apart: linea, stabilimento, macchina, modello, prodotto, opzione
