nothing: >-
  keine, entfällt, keine maßnahme, keine maßnahmen, nicht erforderlich, keine weiteren maßnahmen, keine erforderlich,
  keine maßnahmen erforderlich, keine weiteren maßnahmen erforderlich, keine weiteren, keine notwendig, nicht notwendig,
  nicht nötig, keine maßnahme erforderlich, keine maßnahme notwendig, keine maßnahmen notwendig, kein handlungsbedarf,
  derzeit keine, zurzeit keine, z.zt. keine, aktuell keine, entf., ohne, nicht relevant, nicht zutreffend, n.e.
placeholders: offen, k.a., noch festzulegen, noch zu klären, zu definieren, noch offen, n.z., n.v., wird festgelegt
remarks: bemerkung, bemerkungen
priorities:
  H: hoch
  M: mittel
  L: n, niedrig
months: januar, februar, märz, april, mai, juni, juli, august, september, oktober, november, dezember

statuses:
  open: >-
    offen, geplant, nicht begonnen, unbearbeitet, nicht erledigt, noch nicht umgesetzt, zurückgestellt, überfällig,
    nein, noch offen, ausstehend, in planung, eingeplant, nicht gestartet, noch nicht begonnen, verschoben, verzögert,
    in verzug, terminiert, pausiert, wartet, zu erledigen
  decision pending: entscheidung ausstehend, in entscheidung, entscheidung offen, in prüfung, in klärung
  implementation pending: >-
    in umsetzung, in arbeit, umsetzung ausstehend, in bearbeitung, läuft, laufend, begonnen, gestartet, angefangen,
    in bearb., im plan, in erprobung, in test
  completed: >-
    abgeschlossen, erledigt, umgesetzt, fertig, geschlossen, durchgeführt, erledigt am, abgeschlossen am, umgesetzt am,
    wirksam, umgesetzt und wirksam, ja, erl., eingeführt, realisiert, implementiert, behoben, beendet, abgeschl.,
    abgearbeitet, erfolgt, verifiziert, wirksamkeit bestätigt, wirksamkeit nachgewiesen, wirksamkeit geprüft,
    fertiggestellt, gelöst
  not implemented: >-
    verworfen, nicht umgesetzt, abgelehnt, gestrichen, storniert, wird nicht umgesetzt, nicht implementiert
affirmations: ja
negations: >-
  noch nicht, nicht begonnen, nicht erledigt, nicht umgesetzt, nicht abgeschlossen, bisher nichts, noch nichts, noch
  keine
unfinished: >-
  noch nicht, in arbeit, in bearbeitung, in umsetzung, geplant, ausstehend, läuft, laufend, in prüfung, in planung, noch
  offen, verschoben
forecasts: voraussichtlich, bis, soll
setbacks: >-
  nicht wirksam, unwirksam, ohne wirkung, wirksamkeit nicht, nicht bestätigt, nicht nachgewiesen, nicht erfolgreich,
  teilweise
refusals: >-
  verweigert, lehnt ab, ablehnung, zu teuer, kein budget, unwirtschaftlich, nicht wirtschaftlich, nicht machbar, nicht
  möglich, nicht umsetzbar, nicht genehmigt, nicht freigegeben, nicht erforderlich, nicht notwendig, nicht
  weiterverfolgt, risiko akzeptiert, risiko wird akzeptiert, restrisiko akzeptiert, hinfällig, entfällt, entfallen,
  abgebrochen, gestoppt, ausgesetzt, aufgegeben, zurückgezogen, zurückgenommen, wieder entfernt, wieder ausgebaut,
  wieder abgebaut, zurückgebaut, rückgängig, deaktiviert, abgeschaltet
deliberations: >-
  wird geprüft, werden geprüft, wird bewertet, werden bewertet, wird untersucht, in klärung, in abstimmung, in
  diskussion, erwogen
denials: nein, nicht, kein, keine, nichts
everyday_statuses: nein, terminiert, gestartet, im plan, wartet
all_done: alle erledigt, alles erledigt, beide erledigt, alle umgesetzt, beide umgesetzt
preparations: bestellt, angefragt, beantragt, beauftragt, angebot, besprochen
accomplished: >-
  erledigt, umgesetzt, abgeschlossen, eingeführt, eingebaut, installiert, geändert, ergänzt, durchgeführt, freigegeben,
  geschult, ersetzt, montiert, nachgerüstet, getauscht, ausgetauscht, umgestellt, verbaut, realisiert, implementiert,
  unterwiesen, in betrieb genommen, aktualisiert, angepasst, überarbeitet, umgebaut, im einsatz, in betrieb

prevention_words: vermeidung, vermeidungsmaßnahme, vermeidungsmaßnahmen
detection_words: entdeckung, entdeckungsmaßnahme, entdeckungsmaßnahmen
correction_words: korrektur
action_labels:
  prevention: V, VM, vermeidung, vermeidungsmaßnahme
  detection: E, EM, entdeckung, entdeckungsmaßnahme
grades:
  "1": sehr gering, sehr niedrig, unwahrscheinlich
  "2": gering, niedrig, selten
  "3": mittel, mäßig, gelegentlich
  "4": hoch, schwer, wahrscheinlich
  "5": sehr hoch, kritisch, katastrophal, häufig
works: >-
  neu, neue, neuer, neues, angebracht, aufgenommen, beschafft, eingerichtet, eingestellt, erhöht, erneuert, erstellt,
  festgelegt, optimiert, reduziert, verbessert, erweitert, verstärkt, verkürzt, verlängert, integriert, programmiert,
  kalibriert, gekennzeichnet, abgedichtet, repariert, gereinigt, aktiviert, automatisiert, eingesetzt, hinterlegt,
  definiert, hinzugefügt, gewechselt, erfolgt, validiert, verlegt, gesichert, angebaut, montiert
objections: nicht, kein, keine, keinen, zu hoch, aber, statt, später
removals: entfernt, ausgebaut, abgebaut, entfallen
removing: entfernen, ausbauen, abbauen, beseitigen
to_fill_in: noch, offen, ausstehend, nicht bewertet, zu bewerten
status_joiners: und
approvals: i.o., in ordnung
after_second_ratings: wenn, falls, bei, mit, ohne, nach, für
before_second_ratings: oder, sonst, jetzt, evtl
timeliness: überfällig, verzögert, in verzug
beside_done: >-
  maßnahme, bereits, vollständig, komplett, erfolgreich, ist, wurde, und, am, im, seit, termingerecht, geprüft,
  bestätigt, alle
citing: siehe, s., gemäß, gem., lt., laut, mit, durch, von, vgl., anlage, anhang
records: >-
  bericht, prüfbericht, protokoll, änderung, änderungsantrag, äm, index, zeichnung, auftrag, aa, arbeitsanweisung, stand
qualifiers: >-
  nur, außer, bis auf, noch, vorläufig, provisorisch, fast, folgt, fehlt, muss, n.i.o., doppelt, ersetzt durch, ohne,
  nötig, erforderlich, steht aus, wird, werden
in_effect: eingebaut, installiert, eingeführt, montiert, nachgerüstet, umgesetzt, geschult
troubles: >-
  fehler, ausfall, ausfälle, reklamation, reklamationen, leckage, leckagen, ausschuss, beanstandung, beanstandungen,
  auffälligkeiten, probleme, risse, befund
as_intended: wie geplant, wie vorgeschlagen, wie empfohlen, planmäßig
before_troubles: kein, keine, keine weiteren, ohne
passing_up: >-
  maßnahme, maßnahmen, aktion, aktionen, weitere, weiteren, weiterer, zusätzliche, zusätzlichen, erforderlich,
  notwendig, nötig, geplant, vorgesehen, derzeit, aktuell, zurzeit, handlungsbedarf, optimierung, empfohlen, änderung
content_with: >-
  akzeptiert, akzeptieren, akzeptabel, risiko akzeptiert, risiko akzeptabel, risiko wird akzeptiert,
  restrisiko akzeptiert, risiko vertretbar, i.o., beibehalten, restrisiko akzeptabel
keeping: beibehalten, ausreichend, genügen
kept: bestehende, aktuelle, vorhandene, maßnahme, maßnahmen, sind
leading_denials: kein, keine, nicht
grounds_to_accept: gering, niedrig, ausreichend, rpz, bewährt
deadlines: bis
ends_of_good_news: mehr, seit, seitdem, festgestellt, aufgetreten
tenseless: wirksam, fertig
routines: täglich, wöchentlich, monatlich, jährlich, je schicht
starts_of_grounds: risiko, restrisiko, da, weil, sehr, bestehende, vorhandene, auftreten, bedeutung, maßnahmen
intentions: soll, sollen, sollte, muss, müssen, kann
ranks: rang, rangfolge
little_words: >-
  der, die, das, den, dem, des, ein, eine, einer, einen, und, oder, von, vom, im, am, bei, beim, zu, zum, zur, mit,
  für, ist, wird, durch, auf
opposing: nicht, kein, keine
plainly_done: erledigt, umgesetzt, abgeschlossen
closed_in_remarks: geschlossen
commenting: bemerkung, bemerkungen, kommentar, kommentare, anmerkung, anmerkungen, notiz, notizen
states: wirksam, im einsatz, in betrieb, in serie
times_past: seit, bereits
times_ahead: nächste woche, nächsten monat, nächstes jahr, voraussichtlich
going_on: siehe, dies, das, damit, dadurch, und, oder, für, mit, verantwortlich, termin
leading_on: neue, neuen, neuer, nach, vor
german_articles: der, die, das, den, dem, einer, eines, einen, eine, und, für, mit, von, zur, zum
closing_verbs: >-
  einführen, einbauen, prüfen, schulen, ergänzen, erstellen, ändern, anpassen, durchführen, festlegen, installieren,
  nachrüsten, tauschen, ersetzen, erhöhen, reduzieren, überarbeiten, aktualisieren, beschaffen, definieren, vorsehen,
  verkürzen, aufnehmen, umstellen, unterweisen
titling_actions: maßnahme, maßnahmen
stages_of_action: kurzfristig, mittelfristig, langfristig, sofort, sofortmaßnahme
in_force: geändert, angepasst, aktualisiert, ergänzt
heading_work: beschreibung, aufgabe, was
titling_work: offene punkte, nächste schritte
standing_orders: reaktionsplan, notfallplan
doubting_changes: nicht, kein, keine, wenn, sofern, nur, oder, früher
comparing_rows: wie, außer, nicht, nach, analog
against_marks: genehmigt, dann, danach
fixes: lösung, abhilfe
