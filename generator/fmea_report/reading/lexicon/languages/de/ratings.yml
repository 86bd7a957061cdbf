# Words that tell one set of ratings from another.

earlier_ratings: >-
  alt, alte, alter, bisher, bisherig, bisherige, vorjahr, vorherig, vorherige, früher, frühere, vorversion, letzte
  bewertung, letztes jahr, letzter stand
before_actions: maßnahme, maßnahmen
hoped_ratings: >-
  soll, ziel, zielwert, geplant, geplante, erwartet, erwartete, prognose, prognostiziert, geschätzt, voraussichtlich
achieved_ratings: ist, erreicht, erreichte, tatsächlich, tatsächliche, bestätigt, verifiziert, nachgewiesen
editions: stand, ausgabe
bare_ratings: bewertung, wert, punkte, note, zahl, stufe
rated_apart: >-
  linie, werk, standort, schicht, frühschicht, spätschicht, nachtschicht, maschine, anlage, variante, modell, produkt,
  konzept, szenario
