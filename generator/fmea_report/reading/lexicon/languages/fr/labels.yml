label_words:
  document: amdec, amde, étude, rapport, dossier, fiche
  number: n°, numéro
  edition: indice, ind
  made: >-
    création, créé, créée, rédigé, rédaction, établi, réalisé, réalisée, rédigée, établie, préparé, émission, fait,
    faite
  first: initiale, réunion
  later: mise à jour, mis à jour, maj, dernière, modifié, modification, révisé
  by: par
  author: rédacteur, rédactrice, auteur, étudiant, étudiante, élève
  responsible: responsable, pilote, propriétaire, animateur, animatrice, chef, référent, ingénieur
  team: équipe, groupe, groupe de travail, membres
  subject: objet, sujet, titre, intitulé
  thing: >-
    produit, processus, procédé, projet, système, sous système, pièce, équipement, ensemble, moyen, organe, dispositif
  setting: ligne, périmètre
  name: nom, désignation
  filler: niveau, étudié, étudiée
  other: prochaine, échéance, plan, client, fournisseur
  approval: approuvé, validé, approbation, vérifié, vérifiée, approuvée, validée
  signer: vérificateur, approbateur, valideur
  form: formulaire
value_headings: valeur, contenu
names_of_the_method: amdec, amde
document_labels: rédigé par, établi par, préparé par, rédacteur, animateur, dernière mise à jour
document_sections: périmètre, objet, contexte, présentation, approbation, validation, visas, informations, généralités
other_sections: recommandations, prochaines étapes, références, bibliographie, historique, diffusion
teams: auteurs, groupe de travail
roster_headings:
  name: nom, membre, nom et prénom, nom prénom
  role: rôle, fonction, service, poste
  signature: visa
  more: responsabilité
titled_history_headings:
  by: nom
  change: commentaire, observations
loose_teams: groupe
citations: selon
status_labels: statut, état
