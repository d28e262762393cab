# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / rank.n)"
    fr: "(x / rang.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / général.n|capitaine.n|colonel.n|officier.n|lieutenant.n|sergent.n))"
  - en: "(x / rank.n)"
    fr: "(x / rang.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / général.n|capitaine.n|colonel.n|officier.n|\
      lieutenant.n|sergent.n)))"
  - en: "(x / encore.n)"
    fr: "(x / rappel.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / foule.n|public.n|applaudir.v|concert.n)"
  - {en: "(x / chain_reaction.n)", fr: "(x / réaction_en_chaîne.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / front_desk.n)"
    fr: "(x / réception.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / à.prep :ARG2 x)"]
    unless_fr:
      - "(x :ARG1-of y4)"
      - "(y5 / aller.v|assister.v :ARG2 x)"
      - "(y6 / inviter.v|aller.v|assister.v|mariage.n)"
  - en: "(x / crop.n)"
    fr: "(x / récolte.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 / dommage.n|dégât.n|gel.n|grêle.n|sécheresse.n|tempête.n|endommager.v|détruire.v)"
      - "(x :number pl)"
  - en: "(x / recognition.n)"
    fr: "(x / reconnaissance.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / signe.n :compound x)"
  - en: "(x / recognition.n)"
    fr: "(x / reconnaissance.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / signe.n :ARG1-of (p1 / de.prep :ARG2 x))"
  - en: "(x / ruler.n)"
    fr: "(x / règle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / emprunter.v|prêter.v|acheter.v|casser.v :ARG2 x)"
  - en: "(x / ruler.n)"
    fr: "(x / règle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / crayon.n|mesurer.v|tracer.v|centimètre.n)"
  - en: "(x / connection.n)"
    fr: "(x / relation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(y2 / puissant.adj|influent.adj|utile.adj :ARG1 x)"]
  - en: "(x / connection.n)"
    fr: "(x / relation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(y2 / avoir.v :ARG2 x)", "(x :det indef)"]
    unless_fr: ["(y4 / *.adj :ARG1 x)", "(x :ARG1-of (p5 / avec.prep))", "(y6 / avec.prep)"]
  - en: "(x / rest.n)"
    fr: "(x / repos.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(x :number sg)"]
  - en: "(x / leftover.n)"
    fr: "(x / reste.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :number pl)"
      - "(x :ARG1-of (p2 / de.prep :ARG2 (y2 / repas.n|dîner.n|déjeuner.n|restaurant.n|\
        repas_de_midi.n|veille.n)))"
  - en: "(x / leftover.n)"
    fr: "(x / reste.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :number pl)", "(y2 / manger.v|réchauffer.v|finir.v|ramener.v|congeler.v :ARG2 x)"]
  - en: "(x / lapel.n)"
    fr: "(x / revers.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / œillet.n|fleur.n|veste.n|badge.n|insigne.n)"
  - en: "(x / laughter.n :det mass :number sg)"
    fr: "(x / rire.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    unless_fr: ["(x :ARG1-of y1)", "(x :rel y2)", "(y3 / de.prep :ARG2 x)"]
  - {en: "(x / creep.n)", fr: "(x / sale_type.n)", mainly: fr-en, cost: -1.5}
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
  - en: "(x / server.n)"
    fr: "(x / serveur_informatique.n)"
    mainly: fr-en
    cost: -1
    if_fr: "(y1 / en_panne.adj|lent.adj|distant.adj :ARG1 x)"
  - en: "(x / server.n)"
    fr: "(x / serveur_informatique.n)"
    mainly: fr-en
    cost: -1
    if_fr: "(y1 / planter.v|tomber_en_panne.v|redémarrer.v|répondre.v :ARG1 x)"
  - en: "(x / server.n)"
    fr: "(x / serveur_informatique.n)"
    mainly: fr-en
    cost: -1
    if_fr: "(y1 / site.n|données.n|fichier.n|ordinateur.n|réseau.n|internet.n|en_panne.adj)"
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
