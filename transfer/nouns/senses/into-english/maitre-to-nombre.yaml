# The sense, number and article that a noun's neighbours choose, into English.
format: 1

rules:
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
  - en: "(x / marriage.n)"
    fr: "(x / mariage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / souffrir.v|prendre_fin.v|durer.v|effrayer.v|échouer.v|survivre.v|se_terminer.v \
      :ARG1 x)"
  - en: "(x / marriage.n)"
    fr: "(x / mariage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / sauver.v|détruire.v|ruiner.v|briser.v|consentir.v|s'opposer.v :ARG2 x)"
  - en: "(x / marriage.n)"
    fr: "(x / mariage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / coutume.n|institution.n|année.n|an.n|échec.n :compound x)"
  - en: "(x / marriage.n)"
    fr: "(x / mariage.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / coutume.n|institution.n|année.n|an.n|échec.n :ARG1-of (p1 / de.prep :ARG2 x))"
  - en: "(x / marriage.n :det mass :number sg)"
    fr: "(x / mariage.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / effrayer.v|changer.v|exiger.v :ARG1 x)"
    unless_fr: "(x :ARG1-of y2)"
  - en: "(x / marriage.n :det mass :number sg)"
    fr: "(x / mariage.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / croire_en.v|croire.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - {en: "(x / draw.n)", fr: "(x / match_nul.n)", mainly: fr-en, cost: -1.5}
  - {en: "(x / thanks.n :number pl)", fr: "(x / merci.n :number pl)", mainly: fr-en, cost: -0.8}
  - en: "(x / weather.n)"
    fr: "(x / météo.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / bon.adj|mauvais.adj|clément.adj|beau.adj|favorable.adj|exécrable.adj|\
      affreux.adj|doux.adj :ARG1 x)"
  - en: "(x / weather.n)"
    fr: "(x / météo.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / changer.v|s'améliorer.v|se_dégrader.v :ARG1 x)"
  - en: "(x / weather.n :det mass :number sg)"
    fr: "(x / météo.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (p1 / comme.prep))"
  - {en: "(x / shoe_rack.n)", fr: "(x / meuble_à_chaussures.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / look.n)"
    fr: "(x / mine.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / drôle.adj|triste.adj|sombre.adj|grave.adj|sévère.adj|étrange.adj :ARG1 x)"
  - en: "(x / role_model.n)"
    fr: "(x / modèle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(x :poss y1)"
      - "(y2 / être.v :ARG2 x :ARG1 (z2 / je.pron|tu.pron|il.pron|elle.pron|vous.pron|nous.pron|\
        ils.pron|elles.pron|père.n|mère.n))"
  - en: "(x / role_model.n)"
    fr: "(x / modèle.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :poss y1)", "(y2 / être.v :ARG2 x :ARG1 (z2 / \"Tom\"|\"Mary\"|\"Marie\"))"]
  - en: "(x / time.n)"
    fr: "(x / moment.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(x :number sg)", "(y3 / être.v :ARG2 x)"]
    unless_fr: ["(y4 / *.adj :ARG1 x)", "(x :rel y5)"]
  - en: "(x / time.n)"
    fr: "(x / moment.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :ARG2 y1)", "(x :det def)"]
  - en: "(x / time.n :number sg)"
    fr: "(x / moment.n :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / passer.v :ARG2 x)", "(x :det indef)"]
    unless_fr: "(y3 / *.adj :ARG1 x)"
  - en: "(x / time.n :det mass :number sg)"
    fr: "(x / moment.n :det indef :number pl)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / passer.v :ARG2 x)", "(x :det indef)"]
    unless_fr: "(y3 / *.adj :ARG1 x)"
  - en: "(x / change.n :det mass :number sg)"
    fr: "(x / monnaie.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / avoir.v|avoir_besoin.v|faire.v :ARG2 x)"
  - en: "(x / change.n :det mass :number sg)"
    fr: "(x / monnaie.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / avoir.v|avoir_besoin.v|faire.v :ARG2 x)"
  - en: "(x / mountain.n :det def :number pl)"
    fr: "(x / montagne.n :det def :number sg)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(y1 / à.prep :ARG2 x)"
    unless_fr: "(x :ARG1-of y2)"
  - {en: "(x / sugar_cube.n)", fr: "(x / morceau_de_sucre.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / thank-you_note.n)", fr: "(x / mot_de_remerciement.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / reason.n)"
    fr: "(x / motif.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 y1)"
  - en: "(x / reason.n)"
    fr: "(x / motif.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / avoir.v :ARG2 x)", "(y2 :ARG2 x :polarity -)"]
  - {en: "(x / native_speaker.n)", fr: "(x / natif.n)", mainly: fr-en, cost: -0.45}
  - {en: "(x / carelessness.n)", fr: "(x / négligence.n)", mainly: fr-en, cost: -0.45}
  - en: "(x / negligence.n :det mass :number sg)"
    fr: "(x / négligence.n :det indef :number sg)"
    mainly: fr-en
    cost: -0.8
  - en: "(x / snowfall.n)"
    fr: "(x / neige.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det indef)", "(x :number sg)", "(y3 / *.adj :ARG1 x)"]
  - en: "(x / dark.n)"
    fr: "(x / noir.n)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :det def)"
      - "(x :number sg)"
      - "(y4 / avoir_peur.v|craindre.v|s'adapter.v|s'habituer.v :ARG2 x)"
    unless_fr: "(x :ARG1-of y3)"
  - en: "(x / dark.n)"
    fr: "(x / noir.n)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :det def)", "(x :number sg)", "(y4 / dans.prep :ARG2 x)"]
    unless_fr: "(x :ARG1-of y3)"
  - en: "(x / noun.n)"
    fr: "(x / nom.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(y1 / verbe.n|adjectif.n|majuscule.n|pluriel.n)", "(x :number pl)"]
  - en: "(x / count.n)"
    fr: "(x / nombre.n)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(x :det def)", "(y2 / inclure.v)"]
    unless_fr: ["(x :ARG1-of y3)", "(x :compound y4)"]
