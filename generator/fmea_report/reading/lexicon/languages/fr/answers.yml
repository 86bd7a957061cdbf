nothing: >-
  aucun, aucune, néant, ras, aucune action, pas d'action, sans objet, r.a.s., rien à signaler, non nécessaire,
  pas nécessaire, aucune action requise, aucune action nécessaire, pas d'action requise, pas d'action nécessaire,
  non requis, non requise, non applicable, rien, ø
placeholders: à définir, à déterminer, à confirmer, à préciser, s/o
remarks: remarque
priorities:
  H: haute, élevée
  M: moyenne
  L: basse, faible
months: janvier, février, mars, avril, mai, juin, juillet, août, septembre, octobre, novembre, décembre

statuses:
  open: >-
    ouvert, ouverte, à faire, planifié, planifiée, non commencé, non commencée, en attente, en retard, non, à lancer,
    à planifier, à réaliser, à venir, non démarré, non démarrée, pas commencé, non fait, non réalisé, non réalisée,
    non soldé, non soldée, prévu, prévue, reporté, reportée, bloqué, bloquée, en suspens
  decision pending: décision en attente, en attente de décision, à l'étude, à valider, proposé, proposée, à étudier
  implementation pending: >-
    en cours, mise en œuvre en attente, en attente de mise en œuvre, lancé, lancée, démarré, démarrée, engagé, engagée,
    en cours de réalisation
  completed: >-
    terminé, terminée, fait, soldé, soldée, clos, réalisé, réalisée, faite, clôturé, clôturée, fermé, fermée, achevé,
    achevée, mis en œuvre, mise en œuvre, fait le, terminé le, réalisé le, oui, effectué, effectuée, mis en place,
    finalisée, fini, finie, résolu, résolue, vérifiée, efficace, en place, mis en oeuvre, déployé, déployée, appliqué,
    appliquée, traité, traitée
  not implemented: >-
    abandonné, abandonnée, annulé, annulée, non mis en œuvre, non mise en œuvre, non mis en oeuvre, non mise en oeuvre,
    non implémenté, non implémentée, non retenu, non retenue, rejeté, rejetée
affirmations: oui
negations: pas encore, non réalisé, non réalisée, non commencé, non commencée, non fait, rien à ce jour
unfinished: pas encore, en cours, en attente, prévu, prévue, à faire, planifié, planifiée, reporté, reportée
forecasts: objectif
setbacks: inefficace, non efficace, pas efficace, efficacité non, non confirmé, non confirmée, partiellement
refusals: >-
  refus, refusé, refusée, trop cher, trop chère, trop coûteux, trop coûteuse, pas de budget, sans budget, non
  faisable, pas faisable, irréalisable, non approuvé, non validé, non validée, pas retenu, pas retenue, risque
  accepté, sans suite, abandon, caduc, caduque, obsolète, suspendu, suspendue, retiré à nouveau, de nouveau retiré,
  retiré depuis, désinstallé, désactivé, désactivée, retour en arrière
deliberations: >-
  à l'étude, en étude, en évaluation, en réflexion, en discussion, à étudier, à évaluer, envisagé, envisagée
denials: non, pas, aucun, aucune, rien
everyday_statuses: non, lancé, lancée, démarré, démarrée, engagé, engagée, bloqué, bloquée
all_done: tout est fait, toutes réalisées, toutes soldées
preparations: commandé, commandée, demandé, demandée, devis
accomplished: >-
  fait, réalisé, réalisée, terminé, terminée, installé, installée, ajouté, ajoutée, modifié, modifiée, mis en place,
  mise en place, validé, validée, effectué, effectuée, remplacé, remplacée, posé, posée, déployé, déployée, mis à jour,
  mise à jour faite, soldé, soldée, en place, en service

prevention_words: prévention, préventive, préventif
detection_words: détection
correction_words: corrective
action_labels:
  prevention: prévention, action de prévention, action préventive
  detection: détection, action de détection
grades:
  "1": très faible, négligeable
  "2": faible, mineure, mineur
  "3": moyen, moyenne, modérée, modéré
  "4": élevé, élevée, fort, forte, majeure, majeur, grave
  "5": très élevé, très élevée, critique, catastrophique
works: >-
  nouveau, nouvelle, changé, changée, créé, créée, formé, formés, intégré, monté, montée, réglé, réglée, renforcé,
  renforcée, rédigé, rédigée, formée, intégrée, révisée, réparé, réparée, étalonné, affiché, affichée, augmenté,
  augmentée, réduit, réduite, automatisé, instauré
objections: pas, trop, mais, plus tard
removals: retiré, retirée, supprimé, supprimée, enlevé
removing: retirer, supprimer, enlever
to_fill_in: à définir, à évaluer, à coter, à compléter, non coté
status_joiners: et
after_second_ratings: si, avec, sans, après, pour
before_second_ratings: ou, sinon, maintenant
timeliness: en retard
tenseless: mise en œuvre, en place, efficace
beside_done: déjà, entièrement, le, en, depuis, et, a été, efficacité
citing: voir, selon, par, suivant, n°
records: rapport, fiche, ot, indice, pv
qualifiers: >-
  sauf, seulement, uniquement, reste, encore, provisoire, temporaire, presque, doublon, sans, à suivre, à confirmer,
  à vérifier
in_effect: installé, installée, mis en place, posé, posée
troubles: fuite, défaut, panne, réclamation, rebut, récidive, problème
as_intended: comme prévu, comme proposé
before_troubles: aucun, aucune, pas de, plus de, sans, zéro
passing_up: >-
  de, mesure, requise, requis, nécessaire, supplémentaire, complémentaire, prévue, particulière, pour le moment,
  à ce jour, à ce stade, à mener, recommandée
content_with: accepté, accepter, risque accepté, risque acceptable, en l'état, maîtrise suffisante, maintenir
keeping: maintenir, conserver, suffisant, suffisante
kept: les, le, contrôle, mesure, actuel, actuelle, existant, existante, plan actuel
on_top_of: au-delà de, en plus de
leading_denials: aucun, aucune, pas
grounds_to_accept: faible, ipr, suffisant
deadlines: pour, avant
ends_of_good_news: depuis, constaté, constatée
routines: quotidien, hebdomadaire, mensuel, mensuelle, chaque
starts_of_grounds: risque, criticité, car, gravité, occurrence, très, contrôle
intentions: sera, seront, doit, doivent, être, devra
ranks: rang, classement
little_words: le, la, les, l, un, une, de, du, d, et, ou, au, aux, en, par, pour, sur, dans, est, se
opposing: pas
plainly_done: fait, faite, réalisé, réalisée, terminé, terminée, soldé, soldée
closed_in_remarks: clos, clôturé, clôturée
commenting: commentaire, remarque
states: en place, en service, effectif
times_past: depuis, déjà, mis, mise
times_ahead: semaine prochaine, mois prochain, année prochaine
going_on: voir, cela, ceci, afin, pour, et, avec
leading_on: avec, avant, après
further_verbs: >-
  ajouter, mettre, installer, former, vérifier, contrôler, remplacer, créer, définir, modifier, réaliser, prévoir,
  rédiger, augmenter, réduire, revoir, améliorer, automatiser, sensibiliser, intégrer, mise en place
stages_of_action: court terme, long terme
in_force: modifié, modifiée, mis à jour, mise à jour
titling_work: points ouverts, prochaines étapes
standing_orders: plan de réaction
doubting_changes: pas, seulement, ou, auparavant
comparing_rows: comme, sauf, après, idem
against_marks: devis, puis
ways_of_doing: par
fixes: correctif, amélioration
