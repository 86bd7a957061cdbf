headings:
  id: n°, numéro, repère
  item: >-
    composant, élément, opération, étape, organe, pièce, équipement, étape processus, sous ensemble, poste,
    poste travail, matériel, phase processus, élément étudié, opération processus, niveau supérieur, niveau inférieur,
    élément travail, élément central, constituant, sous processus, étape procédé, étape fabrication, phase opération,
    opération phase, composant fonction, élément fonction, sous étape, sous équipement, produit processus,
    produit process, désignation opération, nom pièce
  function: >-
    fonction, fonction exigence, fonction attendue, rôle, fonction assurée, finalité, fonction service,
    fonction principale, fonction requise
  failure_mode: >-
    mode défaillance, mode échec, type défaillance, mode panne, mode dégradation, dysfonctionnement,
    situation dangereuse, que peut il arriver, défaillance constatée, événement redouté, non conformité, mode défaut,
    événement indésirable, type défaut, type panne, scénario défaillance, risque identifié
  effect: >-
    effet, effet défaillance, effet client, effet système, effet final, effet utilisateur, conséquence défaillance,
    impact client, répercussion, effet défaut, effet produit, conséquence client, effet patient, effet global,
    effet installation
  cause: >-
    cause défaillance, cause racine, origine défaillance, cause mécanisme, pourquoi, facteur contributif,
    facteur favorisant, origine défaut, cause défaut, cause première, cause profonde, mécanisme défaillance
  prevention_control: >-
    prévention, moyen prévention, mesure prévention, contrôle préventif, contrôle prévention, maîtrise prévention,
    maîtrise processus prévention, comment éviter, dispositif prévention, préventif, plan prévention,
    barrière prévention, maîtrise conception prévention, disposition préventive, moyen préventif, détrompeur
  detection_control: >-
    moyen détection, mode détection, méthode détection, plan surveillance, contrôle détection, mesure détection,
    maîtrise détection, maîtrise processus détection, moyen contrôle, comment détecter, surveillance, plan contrôle,
    dispositif détection, plan validation, signe avant coureur, détecté par, barrière détection,
    maîtrise conception détection, système détection, méthode contrôle, moyen surveillance, contrôle prévu
  control: >-
    contrôle, maîtrise, moyen maîtrise, mesure maîtrise, barrière, mesure en place, moyen en place, disposition,
    dispositif maîtrise, parade, moyen protection, barrière sécurité, mesure sécurité, élément maîtrise,
    dispositif en place, mesure contrôle, action maîtrise existante, déjà en place, ce qui existe
  special: caractéristique spéciale, caract spéciale, car spé, caractéristique critique, caractéristique clé
  action: >-
    action corrective, action recommandée, action préventive, action proposée, mesure corrective, plan action,
    action amélioration, action mener, action à mener, action envisagée, action prévue, recommandation, préconisation,
    mesure préconisée, action maintenance, mesure réduction risque, action engager, action préconisée, action décidée,
    action à entreprendre, que faire, quoi faire, à faire, ce qu'on fait, ce qu'on va faire,
    amélioration, amélioration proposée, solution proposée, mesure proposée,
    mesure à prendre, action correctrice, mesure à mettre en œuvre, mesure à mettre en oeuvre,
    action à mettre en œuvre, action à mettre en oeuvre, action à mettre en place, mesure à mettre en place,
    mesure envisagée, remède, axe amélioration, piste amélioration, proposition amélioration, action réduction,
    action à réaliser, mesure amélioration, mesure complémentaire, solution envisagée, traitement risque,
    mesure atténuation, prochaine mesure, prochaine action, prochaine étape
  owner: >-
    responsable, pilote, responsable délai, responsable action, qui, responsable échéance, pilote délai, porteur,
    acteur, en charge, référent, chargé action, intervenant, affecté à, attribué à, par qui, responsabilité,
    service responsable, personne responsable, pilote action, qui quand
  target_date: >-
    délai, échéance, date cible, date prévue, date limite, date butoir, quand, pour quand, date échéance,
    date objectif, date fin prévue, date cible achèvement, date visée, date réalisation prévue, délai prévu,
    délai réalisation, date prévisionnelle, date planifiée, à faire pour, échéancier
  status: >-
    statut, état, avancement, état avancement, taux avancement, suivi action, état action, statut action,
    avancement action
  evidence: >-
    action réalisée, mesure prise, preuve, action menée, action prise, action entreprise, action mise en place,
    action mise en œuvre, mesure appliquée, action effectuée, action engagée, mesure réalisée, mesure mise en place,
    action mise en oeuvre, action appliquée
  completion_date: >-
    date réalisation, date clôture, réalisé le, fait le, soldé le, clôturé le, terminé le, date réelle, date effective,
    date solde, date achèvement, date réalisée, clos le, effectué le, date fin réelle, date réalisation effective,
    mis en place le, réalisée le, faite le, soldée le, clôturée le, terminée le, close le, effectuée le
  justification: remarque
  rater: évaluateur
  severity: gravité, sévérité, grav
  occurrence: >-
    fréquence, probabilité, apparition, fréquence apparition, probabilité apparition, probabilité occurrence,
    occurrence probabilité, vraisemblance
  detection: détectabilité, nd, probabilité non détection, non détectabilité, risque non détection, aptitude détection
  rpn: >-
    ipr, npr, indice priorité risque, indice criticité, nombre priorité risque, niveau priorité risque,
    indice risque priorité
  step_number: >-
    n° opération, n° étape, numéro opération, numéro étape, n° op, n° phase, numéro phase, n° poste, n° gamme,
    code opération
  priority: priorité action
weak_headings:
  item: >-
    processus, sous système, système, activité, tâche, ensemble, lieu, atelier, produit, désignation, article, procédé,
    installation, secteur
  failure_mode: défaillance, défaut, risque, panne, danger, problème, erreur, aléa, écart, dérive
  rpn: criticité, c, ic, risque
  function: exigence, besoin, objectif
  effect: effet local, dommage, incidence
  cause: origine
  status: avanct, suivi, situation
  completion_date: fait, soldé, terminé, clôturé
  special: cs
  target_date: planning
  detection_control: symptôme
letters: GFD, GOD, GPD, GFN, GON
log_headings:
  count: nombre, quantité, qté
fillers: >-
  de, du, la, le, les, et, sur, potentiel, potentielle, actuel, actuelle, cotation, indice, des, existant, existante
before: initiale, avant
after: après, nouvelle, nouveau, résiduel, résiduelle, finale, révisée, résultats
agreed: consensus
main_item: élément étudié, étape processus
main_effect: client, système, utilisateur
side_levels: niveau supérieur, niveau inférieur
main_failure_mode: mode de défaillance
in_place: actuel, actuelle, existant, existante, en place
of_prevention: préventive, préventif
ticks: oui
crosses: non
asides: >-
  commentaire, observation, coût, catégorie, famille, fournisseur, référence, visa, validé, revue, début, création,
  efficacité, mise à jour, priorité, début, approbation, lien
roles: >-
  responsable, chef, qualité, méthodes, ingénieur, technicien, directeur, direction, achats, logistique, atelier,
  laboratoire, cadre, équipe, bureau
numberings: n°, nº, numéro
steps: phase, poste, tâche, étape, gamme, processus
of_functions: fonction
of_actions: mesure
cues_of_functions: doit, but, objectif, rôle, attendu, exigence
cues_of_effects: client, conséquence, résultat, impact, entraîne
cues_of_causes: pourquoi, origine, raison
cues_of_controls: aujourd'hui, actuellement, surveillance, vérification
cues_of_marks: sécurité, clé, symbole, caractéristique
cues_of_statuses: état, statut, avancement
periods: semaine, mois
signals: rouge, orange, jaune, vert
proposals: >-
  proposé, recommandé, recommandée, proposée, préconisée, complémentaire, supplémentaire, prochaine, prochain,
  envisagée, à prévoir
structure_groups: analyse de la structure, analyse de structure, analyse structurelle
function_groups: analyse fonctionnelle, analyse des fonctions, analyse de la fonction
failure_groups: analyse des défaillances, analyse de la défaillance, analyse de défaillance
closings: mise à jour
bare_names: nom, libellé, intitulé
intervals: quotidien, hebdomadaire, mensuel, mensuelle, trimestriel, semestriel, annuel, annuelle, chaque
of_grounds: base, source, origine, raison
of_ratings: cotation, notation, ipr
built: appliquée
titles: titre, intitulé
reasonings: justificatif, explication, argumentaire
other_headings: indicateur, indicateur suivi, indicateur efficacité, type contrôle
checks_of_actions: efficacité
outlasting_actions: risque
