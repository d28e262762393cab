# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / breath.n)"
    fr: "(x / inspiration.n|respiration.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / prendre.v :ARG2 x)", "(x :det indef)"]
  - en: "(x / breath.n)"
    fr: "(x / inspiration.n|respiration.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / profond.adj|long.adj|grand.adj :ARG1 x)", "(x :det indef)"]
  - en: "(x / performance.n)"
    fr: "(x / interprétation.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / remarquable.adj|magnifique.adj|superbe.adj|brillant.adj|émouvant.adj :ARG1 x)"
  - en: "(x / operation.n)"
    fr: "(x / intervention.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / subir.v :ARG2 x)"
  - en: "(x / operation.n)"
    fr: "(x / intervention.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / chirurgical.adj :ARG1 x)"
  - en: "(x / food_poisoning.n :det mass :number sg)"
    fr: "(x / intoxication_alimentaire.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / food_poisoning.n :number sg)"
    fr: "(x / intoxication_alimentaire.n :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / food_poisoning.n :det mass :number sg)"
    fr: "(x / intoxication_alimentaire.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / food_poisoning.n :det mass :number sg)"
    fr: "(x / intoxication_alimentaire.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / outcome.n)"
    fr: "(x / issue.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(y2 / douter.v|prédire.v|connaître.v|attendre.v|influencer.v|deviner.v :ARG2 x)"
  - en: "(x / outcome.n)"
    fr: "(x / issue.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :compound (y1 / match.n|élection.n|procès.n|guerre.n|bataille.n|combat.n|\
      négociation.n))"
  - en: "(x / outcome.n)"
    fr: "(x / issue.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / match.n|élection.n|procès.n|guerre.n|bataille.n|\
      combat.n|négociation.n)))"
  - en: "(x / gambling.n :det mass :number sg)"
    fr: "(x / jeu.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / ruine.n|ruiner.v|dette.n|casino.n)"
    unless_fr: ["(x :ARG1-of y2)", "(x :compound y3)"]
  - {en: "(x / game_of_chance.n)", fr: "(x / jeu_de_hasard.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / gambling.n :det mass :number sg)"
    fr: "(x / jeux_d'argent.n :det def :number pl)"
    mainly: fr-en
    cost: -1
    unless_fr: "(x :ARG1-of y1)"
  - {en: "(x / lucky_day.n)", fr: "(x / jour_de_chance.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / diary.n)"
    fr: "(x / journal.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / lire.v|tenir.v|cacher.v :ARG2 x)", "(x :poss (y3 / je.pron))"]
    unless_fr: "(y4 / *.adj :ARG1 x)"
  - en: "(x / diary.n)"
    fr: "(x / journal.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / tenir.v|écrire.v :ARG2 x)"
  - en: "(x / diary.n)"
    fr: "(x / journal.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / écrire.v|noter.v :ARG1-of (p1 / dans.prep :ARG2 x))", "(x :poss y2)"]
  - {en: "(x / diary.n)", fr: "(x / journal_intime.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / hard_work.n)", fr: "(x / labeur.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / premises.n :number pl)"
    fr: "(x / lieu.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :det def)"
      - "(y2 / fouiller.v|quitter.v|évacuer.v|visiter.v|inspecter.v|vider.v :ARG2 x)"
    unless_fr: ["(x :ARG1-of y3)", "(x :compound y4)"]
  - en: "(x / scene.n)"
    fr: "(x / lieu.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y2 / sur.prep :ARG2 x)"]
    unless_fr: ["(y3 / *.adj :ARG1 x)", "(x :compound y4)"]
  - {en: "(x / to-do_list.n)", fr: "(x / liste_des_choses_à_faire.n)", mainly: fr-en, cost: -1.5}
  - en: "(x / book.n)"
    fr: "(x / livre.n)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(y1 / lire.v|écrire.v|publier.v|emprunter.v :ARG2 x)"
  - en: "(x / pound.n)"
    fr: "(x / livre_poids.n)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :count y1)", "(y2 / prendre.v|perdre.v|peser.v :ARG2 x)", "(v :tense past)"]
  - en: "(x / housing.n :det mass :number sg)"
    fr: "(x / logement.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / problème.n|crise.n|marché.n|coût.n|prix.n :ARG1-of (p1 / de.prep :ARG2 x))"
  - en: "(x / share.n)"
    fr: "(x / lot.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(x :ARG1-of (p2 / de.prep))"]
  - en: "(x / share.n)"
    fr: "(x / lot.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(x :compound y2)"]
  - en: "(x / prize.n)"
    fr: "(x / lot.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / gagner.v|attribuer.v|remporter.v|distribuer.v|décerner.v :ARG2 x)"
  - en: "(x / lot.n)"
    fr: "(x / lot.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y2 / être.v :ARG2 x)", "(x :ARG1-of (p3 / de.prep))"]
  - {en: "(x / praise.n :number sg)", fr: "(x / louange.n :number pl)", mainly: fr-en, cost: -0.8}
  - en: "(x / praise.n :det mass :number sg)"
    fr: "(x / louange.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
  - {en: "(x / goggles.n)", fr: "(x / lunettes_de_protection.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / sunglasses.n)", fr: "(x / lunettes_de_soleil.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / dark_glasses.n)", fr: "(x / lunettes_noires.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / teacher.n)"
    fr: "(x / maître.n|maîtresse.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / élève.n|école.n|classe.n|devoir.n|devoirs.n|leçon.n)"
  - en: "(x / teacher.n)"
    fr: "(x / maître.n|maîtresse.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / demander.v|écrire.v :ARG3 x)"
  - en: "(x / command.n)"
    fr: "(x / maîtrise.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / français.n|anglais.n|japonais.n|chinois.n|\
        allemand.n|espagnol.n|mathématiques.n|maths.n|histoire.n|physique.n|chimie.n|biologie.n|\
        science.n|géographie.n|langue.n)))"
      - "(y2 / *.adj :ARG1 x)"
  - en: "(x / command.n)"
    fr: "(x / maîtrise.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / français.n|anglais.n|japonais.n|chinois.n|\
        allemand.n|espagnol.n|mathématiques.n|maths.n|histoire.n|physique.n|chimie.n|biologie.n|\
        science.n|géographie.n|langue.n)))"
      - "(x :poss y2)"
  - en: "(x / disease.n)"
    fr: "(x / mal.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / cause.n|remède.n|guérir.v|symptôme.n)", "(x :quant (y2 / ce.det))"]
  - en: "(x / illness.n :det mass :number sg)"
    fr: "(x / maladie.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / empêcher.v|obliger.v|forcer.v|contraindre.v :ARG1 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / bad_luck.n :number sg)"
    fr: "(x / malchance.n :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / bad_luck.n :det mass :number sg)"
    fr: "(x / malchance.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / round.n)"
    fr: "(x / manche.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / gagner.v|perdre.v|remporter.v|jouer.v :ARG2 x)"
  - en: "(x / round.n)"
    fr: "(x / manche.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / premier.adj|dernier.adj|deuxième.adj|prochain.adj :ARG1 x)", "(x :number sg)"]
  - en: "(x / warrant.n)"
    fr: "(x / mandat.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / voir.v|obtenir.v|montrer.v|délivrer.v :ARG2 x)"
  - en: "(x / warrant.n)"
    fr: "(x / mandat.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / police.n|policier.n|juge.n|fouiller.v)"
  - en: "(x / manner.n :number pl)"
    fr: "(x / manière.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / excellent.adj|poli.adj|rude.adj|mauvais.adj|raffiné.adj|grossier.adj|\
      impeccable.adj|charmant.adj :ARG1 x)"
    unless_fr: ["(x :ARG2 y2)", "(x :ARG1-of (p3 / de.prep))"]
  - en: "(x / manual.n)"
    fr: "(x / manuel.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / lire.v|consulter.v :ARG2 x)", "(x :det def)", "(x :number sg)"]
    unless_fr: ["(x :ARG1-of y4)", "(x :compound y5)"]
