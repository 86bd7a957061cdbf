headings:
  id: >-
    lfd nr, laufende nummer, nummer, pos, lfd nummer, fehler nr, risiko nr, fehlernummer, risiko id, zeile,
    zeilennummer, lfd
  item: >-
    bauteil, komponente, prozessschritt, systemelement, arbeitsgang, fokuselement, baugruppe, teil, arbeitsschritt,
    teilprozess, prozesselement, ursachenelement, prozessursachenelement, anlage, maschine, fehlerort,
    fehlerort merkmal, teilsystem, nächsthöhere ebene, nächstniedrigere ebene, betrachtungseinheit, prozessphase,
    arbeitsfolge, arbeitsvorgang, betriebsmittel, bauteilbezeichnung, prozessbezeichnung, prozessobjekt,
    prozessgegenstand, prozessarbeitselement, arbeitselement, aggregat, einzelteil, anlagenteil, gerät, modul,
    arbeitsgangbeschreibung, prozessbeschreibung, prozessablauf, hauptprozess, unterprozess, untersuchungsobjekt,
    bauelement, arbeitsplatz, fertigungsschritt, montageschritt, verfahrensschritt, teilschritt, teilebezeichnung,
    teilename, untersystem, subsystem, strukturelement, funktionseinheit, systemelement funktion,
    prozessschritt funktion, ablaufschritt, arbeitsstation, anlagenkomponente, maschinenteil
  function: >-
    funktion, funktionen, funktion anforderung, funktion prozessschritts, funktion fokuselements, aufgabe funktion,
    sollfunktion, prozessfunktion, bauteilfunktion, zweck, funktionsbeschreibung, forderung, forderungen,
    hauptfunktion, teilfunktion, produktfunktion, systemfunktion, funktionsanforderung
  failure_mode: >-
    fehlerart, fehlermodus, fehlermöglichkeit, ausfallart, fehlfunktion, fehlerbild, fehlerbeschreibung, fehlerarten,
    fehlermöglichkeiten, ausfallmodus, fehlermodi, gefährdungssituation, ausfallarten, was kann schiefgehen,
    was kann schief gehen, was kann passieren, fehlerfall, versagensart, was geht schief, was läuft schief,
    was könnte schiefgehen, was könnte passieren, was kann ausfallen, schadensbild, schadensart, störungsbild,
    störungsart, fehlerszenario, ausfallszenario, risikobeschreibung, problembeschreibung, unerwünschtes ereignis,
    fehlerzustand, ausfallmöglichkeit, ausfallmöglichkeiten, fehlfunktionen, versagensmodus, fehlertyp, ausfallform,
    fehlerform, art fehlers, fehlerbilder, risikoereignis, denkbarer fehler, denkbare fehler
  effect: >-
    fehlerfolge, fehlerfolgen, folge, folgen, fehlerauswirkung, auswirkung, auswirkungen, folgen fehlers,
    folge fehlers, fehlerauswirkungen, ausfallfolge, ausfallfolgen, auswirkung kunden, fehlereffekt, was passiert dann,
    was passiert, kundenauswirkung, was bedeutet das, was wäre die folge, was merkt der kunde, patientengefährdung,
    schadensfolge, schadensfolgen, störungsfolge, störungsfolgen, fehlerwirkung, ausfallwirkung, ausfalleffekt, effekt,
    fehlerkonsequenz, fehlerkonsequenzen, folgewirkung, endauswirkung, systemauswirkung, auswirkung system,
    auswirkung anlage, auswirkung prozess, auswirkung produkt, folgen kunden
  cause: >-
    fehlerursache, fehlerursachen, ursache, ursachen, ursachen fehlers, ursache fehlers, ausfallursache,
    ausfallursachen, grundursache, warum, wodurch, entstehungsursache, woran liegt es, fehlerquelle, fehlerquellen,
    fehlergrund, ausfallgrund, störgrund, wie kommt es dazu, einflussfaktoren, fehlermechanismus, ausfallmechanismus,
    schadensmechanismus, entstehung, fehlerentstehung, hauptursache, kernursache
  prevention_control: >-
    vermeidungsmaßnahme, vermeidungsmaßnahmen, vermeidung, verhütungsmaßnahme, verhütungsmaßnahmen,
    präventionsmaßnahme, präventionsmaßnahmen, vorbeugemaßnahme, vorbeugemaßnahmen, vorbeugung, maßnahmen vermeidung,
    maßnahmen zur vermeidung, wie vermeiden wir, wie verhindern wir, fehlervermeidung, verhütung, prävention,
    vorbeugende maßnahmen, vorbeugende maßnahme, vermeidende maßnahmen, lenkungsmaßnahmen vermeidung, fehlerverhütung,
    vorsorge, vorsorgemaßnahme, vorsorgemaßnahmen, präventivmaßnahme, präventivmaßnahmen, präventive maßnahme,
    präventive maßnahmen, vorbeugungsmaßnahme, vorbeugungsmaßnahmen, maßnahme zur vermeidung,
    fehlervermeidungsmaßnahme, fehlervermeidungsmaßnahmen, vermeiden
  detection_control: >-
    entdeckungsmaßnahme, entdeckungsmaßnahmen, prüfmaßnahme, erkennungsmaßnahme, prüfmaßnahmen, erkennungsmaßnahmen,
    entdeckungsmethode, prüfmethode, maßnahmen zur entdeckung, fehlerentdeckung, wie entdecken wir, wie erkennen wir,
    wie wird geprüft, fehlererkennung, prüfung, prüfungen, überwachung, entdeckende maßnahmen, entdeckende maßnahme,
    wie merken wir, wie fällt es auf, lenkungsmaßnahmen entdeckung, prüfverfahren, erkennungsmethode, kontrollmethode,
    entdeckungsmöglichkeit, erkennungsmöglichkeit, maßnahme zur entdeckung, maßnahmen zur erkennung,
    fehlerentdeckungsmaßnahme, fehlerentdeckungsmaßnahmen, detektionsmaßnahme, detektionsmaßnahmen,
    überwachungsmaßnahme, überwachungsmaßnahmen, prüfmethoden, entdeckung durch, erkennung durch
  control: >-
    kontrollmaßnahme, kontrollmaßnahmen, verhütungs prüfmaßnahmen, kontrolle, kontrollen, schutzmaßnahme,
    schutzmaßnahmen, absicherung, istmaßnahmen, ist maßnahmen, sicherheitsmaßnahmen, vorkehrungen, was haben wir heute,
    abgedeckt durch, lenkungsmaßnahme, ist maßnahme, barrieren, sicherheitsmaßnahme, lenkungsmaßnahmen,
    absicherungsmaßnahmen, schutzeinrichtung, schutzeinrichtungen, vermeidung entdeckung,
    vermeidungs entdeckungsmaßnahmen
  special: >-
    besondere merkmale, besonderes merkmal, bm, klassifizierung, merkmalsklasse, sondermerkmal, sondermerkmale,
    bes merkmal, bes merkmale, merkmalsklassifizierung, kritisches merkmal
  action: >-
    maßnahme, maßnahmen, empfohlene maßnahme, empfohlene maßnahmen, abstellmaßnahme, gegenmaßnahme, abstellmaßnahmen,
    gegenmaßnahmen, empfohlene abstellmaßnahmen, korrekturmaßnahme, korrekturmaßnahmen, verbesserungsmaßnahme,
    verbesserungsmaßnahmen, optimierungsmaßnahme, optimierungsmaßnahmen, geplante maßnahmen, empfehlung,
    risikominderung, risikobeherrschungsmaßnahme, was tun wir, was ist zu tun, aktion, aktionen, verbesserung,
    verbesserungsvorschlag, abhilfe, abhilfemaßnahme, maßnahmenplan, nächste schritte, lösungsansatz, lösungsvorschlag,
    was ändern wir, was machen wir, handlungsbedarf, handlungsempfehlung, sollmaßnahme, sollmaßnahmen,
    maßnahmenvorschlag, maßnahmenvorschläge, verbesserungsidee, verbesserungsvorschläge, verbesserungen, empfehlungen,
    abhilfemaßnahmen, minderungsmaßnahme, minderungsmaßnahmen, risikobehandlung, maßnahmenbeschreibung, aktionsplan,
    zusatzmaßnahme, zusatzmaßnahmen
  owner: >-
    verantwortlich, verantwortlicher, verantwortung, verantwortlich termin, zuständig, name verantwortlichen, v/t,
    verantwortliche, verantwortlichkeit, zuständigkeit, wer, verantw, verantwortlicher termin, kümmerer, bearbeiter,
    zuständiger, federführung, umsetzer, ansprechpartner, verantwortliche person, zust, durch wen, erledigen durch,
    zu erledigen durch, bearbeitung durch, umsetzung durch, maßnahmenverantwortlicher, maßnahmenverantwortliche,
    zuständige, zuständige abteilung, verantwortliche abteilung, verantwortlicher bereich, wer wann, wer bis wann,
    zuständig termin
  target_date: >-
    termin, zieltermin, geplantes fertigstellungsdatum, frist, fällig, fällig am, bis wann, solltermin, plantermin,
    wann, fälligkeit, fälligkeitsdatum, zieldatum, endtermin, umsetzungstermin, erledigen bis, umsetzung bis,
    geplanter fertigstellungstermin, geplanter abschlusstermin, erledigungstermin, realisierungstermin,
    zu erledigen bis, termin soll, solldatum, plandatum, geplant bis, umsetzungsfrist, einführungstermin, zieltermine
  evidence: >-
    getroffene maßnahmen, ergriffene maßnahmen, nachweis, getroffene maßnahme, ergriffene maßnahme,
    durchgeführte maßnahmen, umgesetzte maßnahmen, eingeleitete maßnahmen, wirksamkeitsnachweis, umgesetzte maßnahme,
    durchgeführte maßnahme, was wurde getan, erledigte maßnahme, erledigte maßnahmen, realisierte maßnahme,
    realisierte maßnahmen, eingeführte maßnahme, eingeführte maßnahmen, getr maßnahme, getr maßnahmen,
    abgeschlossene maßnahmen, umsetzungsnachweis
  completion_date: >-
    fertigstellungsdatum, abschlussdatum, erledigt am, umgesetzt am, abgeschlossen am, erledigungsdatum, isttermin,
    istdatum, umsetzungsdatum, tatsächlicher abschlusstermin, tatsächliches fertigstellungsdatum,
    tatsächlicher fertigstellungstermin, erl am, fertig am, realisiert am, eingeführt am, durchgeführt am, termin ist,
    fertiggestellt am, geschlossen am
  justification: begründung, bemerkung, bemerkungen
  rater: bewerter
  severity: >-
    bedeutung, schwere, schweregrad, schadensausmaß, schadensschwere, fehlerschwere, tragweite, ausmaß,
    fehlerbedeutung, schadenshöhe, bedeutung fehlerfolge
  occurrence: >-
    auftreten, auftretenswahrscheinlichkeit, auftrittswahrscheinlichkeit, wahrscheinlichkeit, häufigkeit,
    eintrittswahrscheinlichkeit, auftretungswahrscheinlichkeit, auftretenshäufigkeit, eintritt, vorkommen, auftritt,
    eintrittshäufigkeit, fehlerhäufigkeit, ausfallwahrscheinlichkeit, ausfallhäufigkeit, fehlerwahrscheinlichkeit,
    auftrittshäufigkeit
  detection: >-
    entdeckung, entdeckungswahrscheinlichkeit, entdeckbarkeit, erkennung, erkennbarkeit, erkennungswahrscheinlichkeit,
    entdeckungswahrsch, entdecken, auffindbarkeit, detektierbarkeit, nichtentdeckung, aufdeckung,
    aufdeckungswahrscheinlichkeit, nachweisbarkeit, detektionswahrscheinlichkeit
  rpn: >-
    rpz, risikoprioritätszahl, risikoprioritätzahl, risikozahl, risikokennzahl, risikoprioritätsziffer,
    risikoprioritätskennzahl
  priority: aufgabenpriorität
  step_number: >-
    prozessschritt nr, schritt nr, arbeitsgang nr, ag nr, prozess nr, prozessnummer, arbeitsgangnummer, afo, avo,
    afo nr, vorgangsnummer, vorgang nr, arbeitsfolge nr, schrittnummer, prozessschrittnummer, stationsnummer
  status: >-
    bearbeitungsstand, umsetzungsstand, maßnahmenstatus, erledigungsgrad, umsetzungsgrad, fortschritt, erfüllungsgrad,
    bearbeitungsstatus, umsetzungsstatus, erledigungsstand, erledigungsstatus, maßnahmenstand, abarbeitungsstand,
    abarbeitungsgrad, realisierungsgrad
weak_headings:
  item: >-
    prozess, merkmal, bereich, tätigkeit, schritt, station, phase, vorgang, objekt, ort, einheit, benennung, ablauf,
    gegenstand
  failure_mode: >-
    fehler, risiko, gefährdung, störung, ausfall, abweichung, problem, mangel, gefahr, defekt, versagen, schwachstelle,
    schwachstellen, störungen, risiken, ausfälle
  detection_control: entdeckung, erkennung, em, prüfmittel, entdecken
  severity: auswirkung
  rpn: risiko, summe, gesamt, produkt, risikowert, risikopriorität, kritikalität
  function: anforderung, anforderungen, aufgabe
  effect: schaden, konsequenz, konsequenzen, wirkung
  owner: abteilung, gewerk, abt
  status: stand, zustand
  completion_date: erledigt, umgesetzt, abgeschlossen, fertigstellungstermin, abschlusstermin, erl
  cause: auslöser, grund, gründe
  target_date: bis, fertigstellungstermin, abschlusstermin
  action: lösung, vorschlag
  prevention_control: vm
  special: kl
  step_number: ag, vorg
letters: BAE, AWE, SAE, SWE, BHE, BWE
log_headings:
  date: datum, ausfalldatum
  count: anzahl, menge, stück
fillers: >-
  der, des, und, mögliche, möglicher, potenzielle, potenzieller, potentielle, potentieller, aktuelle, bewertung,
  vorhandene, für, die, derzeitige, bestehende, pot, mögl
before: ist, vorher, vor, derzeitiger zustand, anfangsstand
after: neu, nachher, nach, soll, verbesserter zustand, optimierung, änderungsstand, restrisiko
agreed: konsens
other_headings: >-
  teilenummer, teile nr, filtercode, kennzahl, indikator, art maßnahme, maßnahmenart, maßnahmentyp, prüfintervall,
  prüfhäufigkeit
main_item: fokuselement, fokuselements, prozessschritt, prozessschritts
main_effect: kunde, kunden, endnutzer, endanwender
side_levels: lokal, lokale, nächsthöhere, nächstniedrigere, nächsthöheren, nächstniedrigeren, ursachenelement
main_failure_mode: fehlerart
in_place: >-
  aktuelle, derzeitige, vorhandene, bestehende, derzeitiger zustand, heute, bisher, bisherige, bisheriger, heutige,
  aktueller, derzeitiger, vorhandener
of_prevention: vermeidung, vorbeugende, präventive
of_detection: entdeckung, erkennung, prüfung
bare_descriptions: beschreibung
ticks: ja, j
crosses: nein
asides: >-
  notiz, notizen, kommentar, kommentare, anmerkung, anmerkungen, hinweis, hinweise, kosten, aufwand, kategorie,
  typ, quelle, lieferant, verweis, freigabe, geprüft, erstellt, geändert, beginn, akzeptabel, wirksam,
  erforderlich, aktualisiert, aktualisierung, letzte änderung, beispiel, beginn
roles: >-
  leiter, leitung, meister, qualität, qs, qm, fertigung, produktion, instandhaltung, konstruktion, entwicklung,
  einkauf, logistik, planung, ingenieur, techniker, schichtleiter, arbeitsvorbereitung, labor
numberings: nummer
steps: schritt, vorgang, station, tätigkeit, arbeitsgang, arbeitsschritt, prozessschritt, prozess, arbeitsfolge, ag, ps
of_functions: funktion, funktionen, prozessfunktion
of_actions: maßnahme, maßnahmen
bare_evidence: nachweis
cues_of_functions: soll, sollzustand, ziel, aufgabe, wozu, wofür, vorgabe, anforderung
cues_of_effects: >-
  kunde, kunden, folge, folgen, passiert, merkt, tragweite, wirkung, schaden, ergebnis, führt, bedeutet, betroffen,
  verlust, patient, patienten, anwender
cues_of_causes: >-
  woran, wieso, weshalb, warum, grund, gründe, auslöser, herkunft, woher, liegt, entsteht, faktoren, quelle
cues_of_controls: heute, bisher, derzeit, aktuell, geprüft, prüfen, merken wir
cues_of_marks: merkmal, merkmale, sicherheit, sicherheitsrelevant, kritisch, symbol, kennzeichen, klasse
cues_of_statuses: status, stand, ampel, erledigt, fortschritt
closings: freigabe, geprüft, wirksam, aktualisiert, aktualisierung, geändert, letzte änderung
periods: kw, woche, monat, quartal
special_marks: bm, tld, bms, bmz, bmf
signals: rot, gelb, grün
cues_of_targets: bis, erforderlich, wiedervorlage
cues_of_modes: schief, kaputt, problem, probleme, panne, versagt, ausfallen, falsch
cues_of_actions: ändern, tun, verbessern, plan, idee, vorhaben, aufgabe, was, optimierung
proposals: >-
  empfohlene, empfohlener, vorgeschlagene, vorgeschlagener, geplante, geplanter, zusätzliche, zusätzlicher, weitere,
  künftige, nächste
structure_groups: strukturanalyse
function_groups: funktionsanalyse
failure_groups: fehleranalyse, ausfallanalyse
# An unknown word that ends in one of these is a kind of it, as a 'Schadensursache' is an 'Ursache'.
compound_ends: >-
  ursache, ursachen, auswirkung, auswirkungen, maßnahme, maßnahmen, kontrolle, kontrollen, schritt, fehler,
  verantwortlicher
cues_of_dates: datum
bare_names: bezeichnung, titel
intervals: stündlich, täglich, wöchentlich, monatlich, vierteljährlich, halbjährlich, jährlich
of_grounds: grund, grundlage, quelle, herkunft, herleitung
of_ratings: bewertung, einstufung, rpz
built: umgesetzt, umgesetzte
titles: titel
reasonings: begründung, erläuterung, herleitung
checks_of_actions: wirksamkeit, wirksamkeitskontrolle, wirksamkeitsprüfung
outlasting_actions: risiko, risikostatus
