# Words that tell one set of ratings from another.

earlier_ratings: ancien, ancienne, précédent, précédente, antérieur, antérieure, année dernière
hoped_ratings: >-
  cible, visé, visée, prévu, prévue, prévisionnel, prévisionnelle, attendu, attendue, estimé, estimée, objectif,
  escompté, escomptée
achieved_ratings: >-
  réel, réelle, obtenu, obtenue, atteint, atteinte, réalisé, réalisée, vérifié, vérifiée, constaté, constatée
bare_ratings: cotation, note, valeur, indice, niveau
rated_apart: ligne, usine, équipe de nuit, équipe de jour, variante, modèle, produit, scénario
