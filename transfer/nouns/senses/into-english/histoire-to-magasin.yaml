# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
  - en: "(x / history.n)"
    fr: "(x / histoire.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / pays.n|ville.n|nation.n|peuple.n|région.n)"]
  - en: "(x / history.n)"
    fr: "(x / histoire.n)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(y1 / australien.adj|américain.adj|français.adj|japonais.adj|chinois.adj|anglais.adj|\
        européen.adj|allemand.adj|romain.adj|canadien.adj|russe.adj|britannique.adj|mondial.adj|\
        moderne.adj|contemporain.adj|antique.adj|médiéval.adj :ARG1 x)"
      - "(x :number sg)"
  - en: "(x / history.n :det mass :number sg)"
    fr: "(x / histoire.n :det def :number sg)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(y1 / australien.adj|américain.adj|français.adj|japonais.adj|chinois.adj|anglais.adj|\
      européen.adj|allemand.adj|romain.adj|canadien.adj|russe.adj|britannique.adj|mondial.adj|\
      moderne.adj|contemporain.adj|antique.adj|médiéval.adj :ARG1 x)"
  - en: "(x / history.n :det mass :number sg)"
    fr: "(x / histoire.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y / intérêt.n)", "(y2 / pour.prep|à.prep :ARG2 x)"]
    unless_fr: "(x :ARG1-of y3)"
  - en: "(x / history.n :det mass :number sg)"
    fr: "(x / histoire.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / étudier.v|enseigner.v|s'intéresser.v :ARG2 x)"
    unless_fr: ["(x :ARG1-of (p2 / *.prep))", "(x :rel y3)"]
  - en: "(x / fuss.n :number sg)"
    fr: "(x / histoire.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :quant (y1 / ce.det))", "(x :whole w)", "(y3 / être.v :ARG2 x)"]
  - en: "(x / fuss.n :det mass :number sg)"
    fr: "(x / histoire.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :quant (y1 / ce.det))", "(x :whole w)", "(y3 / être.v :ARG2 x)"]
  - {en: "(x / statesman.n)", fr: "(x / homme_d'état.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / mankind.n :det mass :number sg)"
    fr: "(x / homme_espèce.n :det def :number sg)"
    mainly: fr-en
    cost: -1
  - en: "(x / picture.n)"
    fr: "(x / illustration.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / valoir.v :ARG1 x)"
  - en: "(x / sight.n)"
    fr: "(x / image.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / de.prep :ARG2 (y1 / accident.n|sang.n)))"
  - en: "(x / feeling.n)"
    fr: "(x / impression.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(y1 / avoir.v :ARG2 x)"
      - "(x :det indef)"
      - "(y3 / mauvais.adj|étrange.adj|drôle.adj|bizarre.adj :ARG1 x)"
  - en: "(x / sign.n)"
    fr: "(x / indication.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / lire.v :ARG2 x)"
  - en: "(x / news.n :det def :number sg)"
    fr: "(x / information.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / regarder.v|écouter.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / news.n :det def :number sg)"
    fr: "(x / information.n :det def :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / à.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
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
  - en: "(x / thank-you_letter.n)"
    fr: "(x / lettre_de_remerciement.n)"
    mainly: fr-en
    cost: -0.45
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
  - {en: "(x / grocery_store.n)", fr: "(x / magasin_d'alimentation.n)", mainly: fr-en, cost: -0.45}
