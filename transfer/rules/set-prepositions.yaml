# Prepositions that one verb, adjective or noun asks for.
format: 1

rules:
  - en: "(y / time.n :det indef :number sg :ARG1-of (l / long.adj))"
    fr: "(y / longtemps.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(p / for.prep|in.prep :ARG2 y)"
  - en: "(v :tense present :perfect + :ARG1-of (x / in_a_while.adv|in_a_long_time.adv|\
        in_ages.adv))"
    fr: "(v :tense past :ARG1-of (x / depuis_longtemps.adv))"
    mainly: en-fr
    cost: -2
  - en: "(v :tense past :perfect + :ARG1-of (x / for_some_time.adv|for_a_while.adv))"
    fr: "(v :tense past :aspect imperfective :ARG1-of (x / depuis_un_certain_temps.adv))"
    mainly: en-fr
    cost: -2.5
    unless_en: "(v :polarity -)"
  - {en: "(x / from_the_beginning.adv)", fr: "(x / depuis_le_début.adv)", mainly: fr-en, cost: -0.6,
     if_fr: "(v / expliquer.v|recommencer.v|raconter.v|reprendre.v|lire.v|répéter.v :ARG1-of x)"}
  - en: "(x / for.prep :ARG2 (y / help.n :det mass :number sg))"
    fr: "(x / à.prep :ARG2 (y / aide.n :det def :number sg))"
    mainly: en-fr
    cost: -1.5
    if_en: "(v / cry.v|shout.v|scream.v|yell.v|call_out.v|cry_out.v :ARG1-of x)"
  - en: "(x / out_of.prep :ARG2 (y :det mass))"
    fr: "(x / par.prep :ARG2 (y :det none))"
    mainly: en-fr
    cost: -1.5
    if_en: "(y / consideration.n|sympathy.n|gratitude.n|loyalty.n|duty.n|compassion.n|pride.n|\
        greed.n)"
    unless_en: "(x :tense t)"
  - en: "(x / by.prep :ARG2 (y :det mass))"
    fr: "(x / par.prep :ARG2 (y :det def))"
    mainly: en-fr
    cost: -0.2
    if_en: "(y / lightning.n|fire.n|fear.n|rain.n|snow.n|smoke.n|noise.n)"
  - {en: "(x / on.prep)", fr: "(x / de.prep)", mainly: en-fr, cost: -0.15,
     if_en: [
       "(n :ARG1-of (a :degree superlative) :ARG1-of x)",
       "(x :ARG2 (y / team.n|earth.n|planet.n|market.n|street.n|list.n))"]}
  - {en: "(x / in.prep)", fr: "(x / par.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / absorb.v :ARG1-of x)"}
  - {en: "(x / on.prep)", fr: "(x / à.prep)", mainly: en-fr, cost: -0.8,
     if_en: ["(v / hang.v|hang_up.v :ARG1-of x)", "(x :ARG2 (y / hook.n|nail.n|hanger.n))"]}
  - en: "(x / suitable.adj :ARG1 s :ARG2 y)"
    fr: "(x / convenir.v :ARG1 s :ARG2 y)"
    mainly: en-fr
    cost: -1
    if_en: "(x :tense t)"
  - {en: "(x / chilly.adj)", fr: "(x / avoir_froid.v)", mainly: en-fr, cost: -1,
     if_en: "(x :tense t :ARG1 (s :class human))"}
  - {en: "(x / hard.adv)", fr: "(x / brusquement.adv)", mainly: en-fr, cost: -0.8,
     if_en: "(v / brake.v :ARG1-of x)"}
  - en: "(p / at.prep :ARG2 (h / one_thing.n :number sg :poss y))"
    fr: "(p / chez.prep :ARG2 y)"
    mainly: fr-en
    cost: -0.2
    if_fr: "(y / dentiste.n|médecin.n|docteur.n|coiffeur.n|boulanger.n|boucher.n|vétérinaire.n|\
        notaire.n|avocat.n|fleuriste.n|épicier.n|pharmacien.n :det def)"
    unless_fr: "(v / aller.v|se_rendre.v|emmener.v|amener.v|retourner.v :ARG1-of p)"
  - en: "(v / get_on.v :ARG2 y)"
    fr: "(v / monter.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / train.n|bus.n|avion.n|métro.n|bateau.n|tramway.n)"
    unless_fr: "(v :ARG2 o)"
  - en: "(v / get.v :ARG1-of (p / into.prep :ARG2 y))"
    fr: "(v / monter.v :ARG1-of (p / dans.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.2
    if_fr: "(y / voiture.n|taxi.n|camion.n|ascenseur.n|camionnette.n)"
    unless_fr: "(v :ARG2 o)"
  - {en: "(x / through.prep)", fr: "(x / à_travers.prep)", mainly: fr-en, cost: -0.15,
     if_fr: "(x :ARG2 (y / fenêtre.n|vitre.n|forêt.n|bois.n|foule.n|mur.n|trou.n|brouillard.n|\
       nuage.n|rideau.n|porte.n|tunnel.n|jumelle.n|verre.n))"}
  - {en: "(x / from.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / absent.adj|absence.n :ARG1-of x)"}
  - {en: "(x / for.prep)", fr: "(x / dans.prep|à.prep)", mainly: fr-en, cost: -0.7,
     if_fr: ["(v / partir.v :ARG1-of x)", "(x :ARG2 (y :class place))"],
     unless_fr: "(y :number n)"}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: ["(v / murmurer.v|chuchoter.v|dire.v :ARG1-of x)", "(x :ARG2 (y / oreille.n))"]}
  - {en: "(x / in.prep)", fr: "(x / à.prep)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / fracture.n|blessure.n|crampe.n :ARG1-of x)"}
  - {en: "(x / at_the_top_of.prep)", fr: "(x / au_sommet_de.prep)", mainly: fr-en, cost: -0.07}
  - {en: "(x / upstairs.adv)", fr: "(x / à_l'étage.adv)", cost: -0.15}
