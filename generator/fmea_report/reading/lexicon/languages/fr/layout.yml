summaries: somme, moyenne
sheet_words: amdec
examples: exemple
legends: légende, critères
footers: >-
  rédigé, établi, validé, approuvé, vérifié, visa, rédigé par, établi par, validé par, approuvé par, vérifié par
title_block:
  number: n° amdec, numéro amdec
  subject: produit, projet, objet
  company: société
  customer: client
  prepared_by: rédacteur, auteur, animateur
  team: équipe, participants
  revision: indice, révision
  created: date création, date analyse
  revised: date révision, date mise à jour
part_labels:
  part_number: référence pièce, numéro de pièce
  change_level: indice de modification, indice du plan
  subject: équipement, système, désignation pièce

dittos: ibid., comme ci-dessus, voir ci-dessus
prompts: quel, quelle, décrire, indiquer
team_headings: nom, service, rôle, visa
notes: remarque, légende, nota, voir
old_editions: ancien, ancienne, obsolète, périmé
new_editions: nouveau, nouvelle, actuel, actuelle
drafts: brouillon, ébauche
finals: finale, validé, validée, définitif, définitive
guides: mode d'emploi, emploi, notice, aide, consignes, lisez-moi
templates: modèle, trame, vierge
retirements: >-
  obsolète, périmé, archivé, archivée, supprimé, supprimée, retiré, retirée, annulé, annulée, ne pas utiliser, non
  utilisé
caption_words: un, une, ligne, élément, uniquement, rempli, remplie
copies: copie, impression, vue, trié, extrait
example_marks: exemple
edition_marks: révision, rév, indice, ind
rater_words: évaluateur
weights: poids, pondération
other_documents: plan de surveillance, synoptique, réclamations
references: réf, ligne, ids concernés
fmea_references: amdec
action_words: tâche, action
scale_words: échelle, cotation, coté, cotée, noté, notée, barème, critères
counted_things: étape, ligne
aside_titles: >-
  légende, matrice de criticité, grille de cotation, échelle de cotation, barème, seuil, abréviations, hypothèses,
  synthèse, bilan, groupe de travail, historique des modifications, mode d'emploi
aside_headings: niveau, seuil, plage, décision, cumul, couleur, note, valeur
jargon: ipr, npr, amdec, seuil de criticité
verdicts: rouge, jaune, vert, inacceptable, à surveiller, confidentiel
scoring_words: notation, évaluation, indice
number_words: {"3": trois, "4": quatre, "5": cinq, "10": dix}
of_machinery_amdec: c, criticité
sums: sous-total, criticité totale, criticité moyenne
form_remarks: suite page
reassessments: après actions, réévaluation, résiduel, résiduelle
sample_ids: exemple
rating_lines: cotation, risque
legends_of_severity: gravité, sévérité
legends_of_occurrence: fréquence, probabilité, apparition
legends_of_detection: détectabilité
worst_severity: catastrophique
histories: historique, évolutions
history_headings:
  revision: indice
  by: auteur, rédacteur, par
  change: modification, objet, nature de la modification, évolution
scale_ends: plus faible, plus bas, plus élevé, plus élevée, meilleur, pire
worst_ends: pire
covers: page de garde, couverture, en-tête
actuals: réel, réelle, réalisé
postponements: nouveau, nouvelle, révisé, révisée, reporté
effectiveness: efficace, efficacité
pointers: voir, cf
unchanged: inchangé, inchangée
activities: activité, tâche
faults: pas, non, erroné, erronée, manquant, manquante, incomplet, incomplète, en retard
doubtful_titles: seuil
around_scales: >-
  à, a, entre, où, avec, pour, par, selon, chacun, chacune, chaque, une, en, point, niveaux, est, sont, noté, notés,
  cotés
header_groups: évaluation, cotation, défaillance
form_numbers: formulaire, formulaire n°, imprimé, modèle, imprimé le
secrecy_marks: confidentiel, document confidentiel, diffusion restreinte, usage interne
terms_of_use: reproduction interdite, tous droits réservés, copie non contrôlée, seule la version
retentions: durée de conservation, conservation, archivage
terms_of_retention: ans
companies: sas, sarl
key_words: légende, niveau
other_keys: priorité
tally_titles: nombre de, synthèse
key_purposes: pour
turned_round: inversé, inversée
closing_labels: diffusion, prochaine revue
closing_remarks: mis à jour le, voir aussi
end_marks: fin, suite
limits: seuil
marked_rows: rouge
calls_to_act: agir, prioritaire
loose_dittos: identique, même, (suite)
row_citations: idem ligne, comme ligne, voir ligne
lower_levels: niveau inférieur, élément de travail
recaps: synthèse, résumé, récapitulatif, top risques, principaux risques, risques majeurs, risques prioritaires
rating_figures: nombre, limite, objectif, cible
former_ratings: était, avant, auparavant
