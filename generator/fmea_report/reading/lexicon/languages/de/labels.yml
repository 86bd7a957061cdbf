label_words:
  document: dokument, dok, analyse, bericht, risikoanalyse
  title: fehlermöglichkeits und einflussanalyse
  number: nummer, kennung
  edition: ausgabe, stand, index, änderungsstand, änderungsindex, änd stand
  date: datum
  made: erstellt, erstell, erstellung, angelegt, durchgeführt, bearbeitet, aufgestellt, verfasst
  first: erstausgabe, beginn, start, sitzung
  later: >-
    geändert, änderung, überarbeitet, überarbeitung, letzte, zuletzt, aktualisiert, freigabe, gültig ab,
    aktualisierung, bearbeitung, verändert
  by: von, durch
  author: ersteller, erstellerin, autor, verfasser, bearbeiter, bearbeiterin, bearb, autoren, autorin
  responsible: >-
    verantwortlich, verantwortlicher, verantwortliche, verantwortung, verantw, leiter, leitung, moderation,
    moderatorin, projektleiter, projektleitung, teamleiter, zuständig, ansprechpartner, fachverantwortlicher
  team: teilnehmer, mitglieder, kernteam, beteiligte, arbeitsgruppe, gruppe, teammitglieder
  subject: gegenstand, objekt, titel, thema, betrachtungsumfang, analyseumfang
  thing: >-
    produkt, prozess, projekt, bauteil, baugruppe, teil, anlage, gerät, maschine, arbeitsgang, erzeugnis, artikel,
    komponente, fahrzeug, systemelement, teile, benennung
  setting: linie, umfang, geltungsbereich, anwendungsbereich
  name: bezeichnung
  filler: am, vom, interdisziplinäres, betrachtetes, betrachteter, untersuchtes, betrachtung
  other: nächste, termin, stichtag, zeichnung, kunde, lieferant, seite, blatt, serienstart, liefertermin
  approval: freigegeben, genehmigt, geprüft
  signer: prüfer, freigeber, genehmiger
  form: formblatt, formular, vorlage
value_headings: wert, inhalt, angabe, beschreibung
document_labels: >-
  erstellt von, erstellt am, ersteller, verfasser, moderator, teilnehmer, letzte änderung, zuletzt aktualisiert
document_sections: >-
  geltungsbereich, anwendungsbereich, umfang, betrachtungsumfang, einleitung, zweck, kontext, freigabe, genehmigung,
  unterschriften, dokumenteninformation, dokumentenlenkung, systembeschreibung, übersicht, überblick
other_sections: >-
  maßnahme, maßnahmen, massnahmen, maßnahmenplan, empfehlungen, nächste schritte, quellen, referenzen, literatur,
  historie, änderungshistorie, verteiler
teams: verantwortlichkeiten, autoren
roster_headings:
  name: teilnehmer, mitglied, teammitglied
  role: rolle, funktion, abteilung, bereich, fachbereich
  date: datum
  signature: unterschrift, visum
  more: aufgabe, verantwortung, telefon, firma, nr
titled_history_headings:
  by: name, verfasser, erstellt von, verantwortlich
  change: bemerkung, kommentar, inhalt
loose_teams: gruppe
citations: gemäß, quelle, siehe, handbuch, zeichnung
# With a date after it, it only says 'as of'.
as_of_labels: stand
status_labels: dokumentstatus
