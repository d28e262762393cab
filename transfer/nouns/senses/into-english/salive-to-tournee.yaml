# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / breath.n)"
    fr: "(x / salive.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / gaspiller.v|économiser.v|épargner.v|perdre.v|user.v :ARG2 x)"
  - {en: "(x / soy_sauce.n)", fr: "(x / sauce_de_soja.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / screenplay.n)"
    fr: "(x / scénario.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / écrire.v|lire.v|rédiger.v :ARG2 x)"
  - en: "(x / stage.n)"
    fr: "(x / scène.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / rideau.n|acteur.n|actrice.n|chanteur.n|projecteur.n|public.n)"
    unless_fr: ["(x :ARG1-of (p2 / de.prep))", "(x :compound y3)"]
  - en: "(x / stage.n)"
    fr: "(x / scène.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / monter.v :ARG1-of (p1 / sur.prep :ARG2 x))"
  - en: "(x / stage.n)"
    fr: "(x / scène.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / quitter.v :ARG2 x)", "(x :det def)"]
    unless_fr: "(x :ARG1-of (p3 / de.prep))"
  - en: "(x / meaning.n)"
    fr: "(x / sens.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / mot.n|phrase.n|expression.n|terme.n)", "(x :count y2)"]
  - en: "(x / meaning.n)"
    fr: "(x / sens.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / mot.n|phrase.n|expression.n|terme.n)", "(x :quant (y2 / plusieurs.det))"]
  - en: "(x / waiter.n)"
    fr: "(x / serveur.n)"
    mainly: fr-en
    cost: -1
    if_fr: "(y1 / servir.v|apporter.v|renverser.v|prendre.v|sourire.v :ARG1 x)"
  - en: "(x / napkin.n)"
    fr: "(x / serviette.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / tissu.n|papier.n|table.n|nappe.n|assiette.n|fourchette.n)"
  - {en: "(x / cough_syrup.n)", fr: "(x / sirop_contre_la_toux.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / company.n)"
    fr: "(x / société.n)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y3 / directeur.n|président.n|patron.n|employé.n|nom.n|siège.n|fondateur.n|avenir.n|\
        politique.n|argent.n|propriétaire.n :compound x)"
  - en: "(x / company.n)"
    fr: "(x / société.n)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y3 / directeur.n|président.n|patron.n|employé.n|nom.n|siège.n|fondateur.n|avenir.n|\
        politique.n|argent.n|propriétaire.n :ARG1-of (p3 / de.prep :ARG2 x))"
  - en: "(x / company.n)"
    fr: "(x / société.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 / poste.n|employé.n|salarié.n|directeur.n|patron.n|actionnaire.n|faillite.n)"
      - "(x :det def)"
      - "(x :number sg)"
  - en: "(x / party.n)"
    fr: "(x / soirée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / organiser.v|inviter.v|annuler.v :ARG2 x)"
  - en: "(x / party.n)"
    fr: "(x / soirée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :ARG1-of (p / de.prep :ARG2 (y / hier.adv)))", "(y2 / aimer.v|apprécier.v :ARG2 x)"]
  - en: "(x / ground.n)"
    fr: "(x / sol.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 / neige.n|feuille.n|pluie.n|arbre.n|pomme.n|avion.n|oiseau.n|gel.n|jardin.n|cheval.n|\
        pierre.n|tente.n|fruit.n)"
      - "(y2 / sur.prep|à.prep :ARG2 x)"
  - en: "(x / height.n)"
    fr: "(x / sommet.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / popularité.n|gloire.n|carrière.n|puissance.n|\
      pouvoir.n|art.n)))"
  - en: "(x / height.n)"
    fr: "(x / sommet.n)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / popularité.n|gloire.n|carrière.n|puissance.n|\
      pouvoir.n|art.n)))"
  - en: "(x / bell.n)"
    fr: "(x / sonnerie.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / école.n|cours.n|classe.n|retentir.v)"
  - en: "(x / problem.n)"
    fr: "(x / souci.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / être.v :ARG2 x)", "(x :det indef)", "(x :number sg)"]
  - en: "(x / problem.n)"
    fr: "(x / souci.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 :ARG2 x :polarity -)", "(y2 / il_y_a.v|avoir.v :ARG2 x)", "(x :number sg)"]
  - en: "(x / souvenir.n)"
    fr: "(x / souvenir.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / ramener.v|rapporter.v|acheter.v|vendre.v :ARG2 x)"
    unless_fr: ["(y2 / *.adj :ARG1 x)", "(x :ARG1-of (p3 / de.prep))"]
  - en: "(x / major.n)"
    fr: "(x / spécialisation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / changer.v|choisir.v :ARG2 x)"
  - {en: "(x / winter_sport.n)", fr: "(x / sport_d'hiver.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / point.n)"
    fr: "(x / sujet.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / être.v :ARG2 x)", "(y4 :ARG2 x :polarity -)"]
    unless_fr: ["(x :ARG1-of y5)", "(x :compound y6)"]
  - en: "(x / matter.n)"
    fr: "(x / sujet.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / enquêter.v :ARG2 x)", "(x :det def)"]
  - en: "(x / board.n)"
    fr: "(x / tableau.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / épaisseur.n|craie.n|effacer.v|écrire.v)"
  - en: "(x / height.n)"
    fr: "(x / taille.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / poids.n)"
  - en: "(x / height.n)"
    fr: "(x / taille.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / mesurer.v :ARG2 x)", "(x :poss y2)"]
  - en: "(x / rate.n)"
    fr: "(x / tarif.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / journalier.adj|horaire.adj|mensuel.adj|spécial.adj :ARG1 x)"
  - en: "(x / rate.n)"
    fr: "(x / tarif.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / hôtel.n|chambre.n|nuit.n)"
  - en: "(x / temper.n)"
    fr: "(x / tempérament.n|caractère.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / violent.adj|incontrôlable.adj|colérique.adj|explosif.adj :ARG1 x)"
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y5 / se_plaindre.v|parler.v|dépendre.v :ARG2 x)"]
    unless_fr: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y5 / retarder.v|se_gâter.v|s'améliorer.v|s'éclaircir.v|se_rafraîchir.v|se_réchauffer.v \
        :ARG1 x)"
    unless_fr: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(a / bon.adj|mauvais.adj|beau.adj|clément.adj :ARG1 x :tense t)", "(x :det def)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :quant (y1 / ce.det|ce_là.det))", "(y2 / par.prep :ARG2 x)"]
  - en: "(x / weather.n)"
    fr: "(x / temps.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y5 / parler_de.v :ARG2 x)"]
    unless_fr: ["(x :ARG1-of y3)", "(x :rel y4)"]
  - en: "(x / line.n :number pl)"
    fr: "(x / texte.n :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / apprendre.v|oublier.v|répéter.v|réciter.v :ARG2 x)"]
  - en: "(x / line.n :det indef :number pl)"
    fr: "(x / texte.n :det mass :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / apprendre.v|oublier.v|répéter.v|réciter.v :ARG2 x)"]
  - en: "(x / web.n)"
    fr: "(x / toile.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / naviguer.v|surfer.v|site.n|internet.n)"]
  - en: "(x / round.n)"
    fr: "(x / tournée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / payer.v|offrir.v :ARG2 x)"
  - en: "(x / round.n)"
    fr: "(x / tournée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / bière.n|bar.n|verre.n)"
  - en: "(x / round.n)"
    fr: "(x / tournée.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / premier.adj|prochain.adj :ARG1 x)", "(p / pour.prep :ARG1 x)"]
