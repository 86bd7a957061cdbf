intended: prévue, prévu, cible, prévisionnelle, estimée, souhaitée, limite, délai, planifiée
