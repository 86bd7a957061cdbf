summaries: summe, gesamt, mittelwert, durchschnitt
sheet_words: maßnahme, maßnahmen
examples: beispiel, muster
legends: legende, hinweis, kriterien
footers: >-
  erstellt, genehmigt, freigegeben, geprüft, unterschrift, seite,
  erstellt von, geprüft von, genehmigt von, freigegeben von, freigabe
title_block:
  number: fmea nr, fmea nummer, dok nr, dokument nr, dokumentnummer
  subject: gegenstand, thema, produkt, projekt, typ/modell/fertigung/charge, typ/modell/fertigung, typ/modell
  company: firma, unternehmen
  customer: kunde
  revision: stand, ausgabe, änderungsstand
  revised: datum, überarbeitet
  prepared_by: erstellt von, ersteller, bearbeiter
part_labels:
  part_number: teilenummer, teile-nr, sachnummer, sach-nr, artikelnummer, artikel-nr
  change_level: zeichnungsstand, zeichnungsindex, änderungsindex
  subject: maschine, anlage, benennung, teilebezeichnung

dittos: dto., dito, wie oben, siehe oben, s.o., s. o., desgl., w.o.
prompts: was, wie, wer, welche, beschreiben, z.b.
team_headings: abteilung, rolle, unterschrift, datum
notes: hinweis, anmerkung, bemerkung, legende, quelle, siehe
action_states: maßnahmenstand, anfangsstand, änderungsstand, derzeitiger zustand, verbesserter zustand
old_editions: alt, veraltet, archiv, ungültig
new_editions: neu, aktuell
drafts: entwurf, arbeitsstand, arbeitskopie
finals: freigegeben, endgültig, endfassung
guides: anleitung, ausfüllhilfe, hilfe, hinweise, erläuterung, erläuterungen
templates: vorlage, leerformular
retirements: >-
  veraltet, archiv, archiviert, archivierte, ungültig, gelöscht, gelöschte, entfallen, entfallene, entfernt, entfernte,
  gestrichen, gestrichene, nicht verwenden, nicht verwendet
caption_words: nur, ein, eine, einer, zeile, zeilen, einträge, punkte, ausgefüllt, ausgefüllte, ausgefüllten
copies: kopie, druck, druckansicht, ansicht, sortiert, auszug
example_marks: beispiel
edition_marks: stand, index, ausgabe
rater_words: bewerter, experte, bewertet von, teilnehmer
weights: gewicht, gewichtung, expertengewicht
other_documents: produktionslenkungsplan, kontrollplan, prüfplan, prozessablauf, reklamationen, stückliste
references: bezug, verweis, zeile, betroffene id, betroffene ids, betrifft
fmea_references: risiko nr, risiko id, fehler nr
action_words: maßnahme, maßnahmen, aufgabe
scale_words: skala, bewertung, bewertet, bewertungskatalog, kriterien, legende
counted_things: schritt, schritte, zeile, zeilen, seite
aside_titles: >-
  legende, risikomatrix, bewertungsskala, bewertungsschlüssel, bewertungskatalog, risikoklassen, abkürzungen,
  annahmen, anleitung, ausfüllhinweise, zusammenfassung, auswertung, fazit, teilnehmer, unterschriften, verteiler,
  änderungshistorie, erläuterung, erläuterungen
aside_headings: >-
  anzahl, anteil, bereich, von, bis, klasse, stufe, farbe, bewertung, beschreibung, punkte, kumuliert
jargon: rpz, risikoprioritätszahl, rpz-grenzwert
verdicts: rot, gelb, grün, akzeptabel, inakzeptabel, nicht akzeptabel, vertraulich
scoring_words: punkte, bewertungsskala, bewertungszahlen, einstufung
number_words: {"3": drei, "4": vier, "5": fünf, "10": zehn}
sums: zwischensumme, summe rpz, gesamt rpz
form_remarks: fortsetzung auf, weitere zeilen, eigene darstellung
reassessments: nach maßnahmen, neubewertung, restrisiko
sample_ids: beispiel, bsp
unchosen: bitte wählen, auswählen
rating_lines: bewertung, risiko
legends_of_severity: bedeutung, schwere
legends_of_occurrence: auftreten, auftretenswahrscheinlichkeit, häufigkeit
legends_of_detection: entdeckung, entdeckungswahrscheinlichkeit, entdeckbarkeit
worst_severity: katastrophal
histories: historie, änderungshistorie, änderungsverlauf, änderungen
history_headings:
  revision: stand, index, ausgabe, änderungsstand
  date: datum
  by: bearbeiter, autor, geändert von, ersteller
  change: änderung, änderungen, beschreibung, änderungsgrund, beschreibung der änderung
scale_ends: niedrigste, niedrigster, höchste, höchster, am niedrigsten, am höchsten, beste, bester, am besten, schlechteste, schlechtester, am schlechtesten
worst_ends: schlechteste, schlechtester, am schlechtesten
covers: deckblatt, titelblatt, kopfdaten, stammdaten, allgemeines
actuals: ist
postponements: neu, neuer, verschoben
effectiveness: wirksam, wirksamkeit, wirksamkeitsprüfung
pointers: siehe, vgl
unchanged: unverändert, gleich
activities: tätigkeit, aktivität, aufgabe
lists_of_work: maßnahmenliste, maßnahmenplan, lop, liste, blatt
not_verdicts: erforderlich, nötig
faults: nicht, falsch, fehlt, fehlerhaft, veraltet, verspätet, unvollständig
doubtful_titles: auswertung
around_scales: >-
  von, zwischen, je, jeweils, mit, auf, einer, eine, im, bereich, wobei, nach, gemäß, pro, punkten, stufen, wird,
  werden, erfolgt, sind, ist, alle
header_groups: >-
  analyse, fehleranalyse, risikoanalyse, strukturanalyse, funktionsanalyse, bewertung, risikobewertung, zustand,
  optimierung, beschreibung
form_numbers: formblatt, formblatt nr, formular, formular nr, vordruck, vorlage, dok nr, gedruckt am, druckdatum
secrecy_marks: vertraulich, streng vertraulich, intern
terms_of_use: >-
  nur für den internen gebrauch, nur zum internen gebrauch, nicht dem änderungsdienst, alle rechte vorbehalten,
  schutzvermerk
retentions: aufbewahrung, aufbewahrungsfrist, aufbewahrungsdauer, archivierung
terms_of_retention: jahre, jahr
companies: gmbh, ag, kg
key_words: legende, schlüssel, punkte, stufe
other_keys: priorität
tally_titles: anzahl, zusammenfassung
key_purposes: für
turned_round: umgekehrt
closing_labels: verteiler, fazit, nächste überprüfung, teilnehmer
closing_remarks: zuletzt geändert, erstellt mit, siehe auch
end_marks: ende, fortsetzung, entwurf
text_hints: freitext
limits: grenzwert rpz, eingriffsgrenze rpz, schwellenwert
marked_rows: rot, alles
calls_to_act: zuerst, maßnahme, handeln, handlungsbedarf, dringend
date_leads: vom, datum
loose_dittos: gleich, dasselbe, Forts, Fortsetzung, wie vor
row_citations: wie zeile, wie nr, siehe zeile, siehe nr
lower_levels: nächstniedrigere, nächstniedrigeren, ursachenelement
recaps: >-
  zusammenfassung, übersicht, rangfolge, höchste, höchste rpz, top risiken, höchste risiken, größte risiken,
  hauptrisiken
rating_figures: anzahl, grenzwert, grenze, ziel, zielwert
former_ratings: war, vorher, früher, bisher, zuvor
attendances: teilnehmer, teilnehmende
