# Adverbs of degree, manner and comment, by what they modify, into English.
format: 1

rules:
  - en: "(x / about.prep :ARG2 (y / it.pron))"
    fr: "(x / à_ce_sujet.adv)"
    mainly: fr-en
    cost: -2
  - {en: "(x / by_far.adv)", fr: "(x / de_loin.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / être.v :ARG1-of x)"}
  - {en: "(x / by_far.adv)", fr: "(x / de_loin.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG1-of x :degree d)"}
  - {en: "(x / by_far.adv)", fr: "(x / de_loin.adv)", mainly: fr-en, cost: -2.5,
     if_fr: "(v / préférer.v :ARG1-of x)"}
  - {en: "(x / at_all.adv)", fr: "(x / le_moins_du_monde.adv)", mainly: fr-en, cost: -2,
     unless_fr: "(v :ARG1-of x :polarity -)"}
  - {en: "(x / practically.adv)", fr: "(x / pour_ainsi_dire.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / *.adj :ARG1-of x)"}
  - {en: "(x / actually.adv)", fr: "(x / effectivement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / *.v :ARG1-of x)",
     unless_fr: "(x :position front)"}
  - {en: "(x / from_a_distance.adv)", fr: "(x / à_distance.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / voir.v|avoir_l'air.v|observer.v|regarder.v|regarder_concerner.v|sembler.v|\
       paraître.v|ressembler.v|beau.adj|admirer.v :ARG1-of x)"}
  - {en: "(x / backward.adv)", fr: "(x / à_l'envers.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / réciter.v|faire.v|dire.v|dire_à.v|épeler.v|lire.v|compter.v|compter_faire.v|\
       écrire.v|écrire_à.v :ARG1-of x)"}
  - en: "(x / this_way.adv)"
    fr: "(x / de_cette_manière.adv|de_cette_façon.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v :ARG1-of x)"
  - {en: "(x / by.prep :ARG2 (y / that.pron))", fr: "(x / par_là.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / vouloir_dire.v|entendre.v :ARG1-of x)"}
  - en: "(x / in.prep :ARG2 (y / this.pron))"
    fr: "(x / là-dedans.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / impliquer.v|impliqué.adj|croire.v|s'impliquer.v|entraîner.v|se_lancer.v :ARG1-of \
       x)"
  - {en: "(x / out.adv)", fr: "(x / dehors.adv|à_l'extérieur.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / dîner.v|manger.v|déjeuner.v :ARG1-of x)"}
  - {en: "(x / lightly.adv)", fr: "(x / légèrement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / embrasser.v|toucher.v|frapper.v|taper.v|caresser.v|effleurer.v|manger.v|\
       dormir.v|tapoter.v :ARG1-of x)"}
  - {en: "(x / abruptly.adv)", fr: "(x / brutalement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / raccrocher.v|s'arrêter.v|changer.v|freiner.v|cesser.v|chuter.v|interrompre.v|\
       finir.v|finir_par.v|se_terminer.v :ARG1-of x)"}
  - {en: "(x / gently.adv)", fr: "(x / gentiment.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / pousser.v|pousser_plante.v|toucher.v|caresser.v|secouer.v|tapoter.v|poser.v \
       :ARG1-of x)"}
  - {en: "(x / tightly.adv)", fr: "(x / étroitement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / enlacer.v|serrer.v|tenir.v|attacher.v :ARG1-of x)"}
  - {en: "(x / hard.adv)", fr: "(x / durement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / travailler.v|frapper.v|lutter.v :ARG1-of x)"}
  - {en: "(x / quietly.adv)", fr: "(x / sagement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / écouter.v|attendre.v|rester.v|jouer.v|s'asseoir.v|assis.adj :ARG1-of x)"}
  - {en: "(x / deeply.adv)", fr: "(x / à_fond.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / respirer.v|inspirer.v :ARG1-of x)"}
  - {en: "(x / brightly.adv)", fr: "(x / fort.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / briller.v :ARG1-of x)"}
  - {en: "(x / neatly.adv)", fr: "(x / soigneusement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / habiller.v|habillé.adj|plier.v|ranger.v|vêtu.adj :ARG1-of x)"}
  - {en: "(x / fully.adv)", fr: "(x / entièrement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / vêtu.adj|habillé.adj|conscient.adj|satisfait.adj|équipé.adj|rétabli.adj \
       :ARG1-of x)"}
  - {en: "(x / fully.adv)", fr: "(x / parfaitement.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / avoir_l'intention.v|conscient.adj :ARG1-of x)"}
  - {en: "(x / enough.adv)", fr: "(x / suffisamment.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / *.v :ARG1-of x)"}
  - en: "(x / terribly.adv)"
    fr: "(x / atrocement.adv|affreusement.adv)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / *.adj :ARG1-of x)"
  - {en: "(x / pretty.adv)", fr: "(x / plutôt.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / sûr.adj|certain.adj|bon.adj|bien.adj :ARG1-of x)"}
  - {en: "(x / quite.adv)", fr: "(x / tout_à_fait.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / amusant.adj|intéressant.adj|agréable.adj|charmant.adj|remarquable.adj|\
       possible.adj :ARG1-of x)"}
  - {en: "(x / quite.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / possible.adj :ARG1-of x)"}
  - en: "(x / aware.adj :ARG1-of (m / fully.adv))"
    fr: "(x / conscient.adj :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / right.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -2,
     if_fr: ["(v / entendre.v|deviner.v :ARG1-of x)", "(v :ARG1-of x :tense past)"],
     unless_fr: ["(v :ARG1-of x :polarity -)", "(x :ARG1-of m)", "(x :degree d)"]}
  - {en: "(x / well.adv)", fr: "(x / bien.adv)", mainly: fr-en, cost: -2,
     if_fr: "(m / pouvoir.v|savoir.v :ARG2 (v / chanter.v|parler.v|nager.v|danser.v|jouer.v|\
       dormir.v|cuisiner.v|voir.v|entendre.v|écrire.v|conduire.v :ARG1-of x))"}
  - en: "(m / can.v :ARG2 (v :ARG1-of (x / well.adv)))"
    fr: "(m / pouvoir.v|savoir.v :ARG1-of (x / bien.adv) :ARG2 v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / chanter.v|parler.v|nager.v|danser.v|jouer.v|dormir.v|cuisiner.v|écrire.v|\
       conduire.v)"
  - en: "(v / like.v :tense conditional)"
    fr: "(v / prendre.v|boire.v|manger.v :tense conditional :ARG1-of (x / bien.adv))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v :ARG1 (s / je.pron) :ARG2 y)"
  - en: "(v / feel.v :ARG2 (x / good.adj :ARG1 s))"
    fr: "(v / se_sentir.v :ARG1 s :ARG1-of (x / bien.adv))"
    mainly: fr-en
    cost: -2
    unless_fr: [
       "(v :ARG1-of x :polarity -)",
       "(x :degree d)",
       "(v :ARG1-of (k :degree d))",
       "(v :ARG1-of (k / mieux.adv))"]
  - en: "(x / really.adv)"
    fr: "(x / très.adv|trop.adv|trop_quantité.adv)"
    mainly: fr-en
    cost: -2
    if_fr: ["(v / avoir_envie.v :ARG1-of x)", "(v :ARG1-of x :polarity -)"]
  - en: "(v / expensive.adj :ARG1-of (x / very.adv))"
    fr: "(v / coûter_cher.v :ARG1-of (x / très.adv))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG1-of (x / close.adv :ARG1-of (m / too.adv)))"
    fr: "(v :ARG1-of (x / près.adv) :ARG1-of (m / trop_quantité.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / too_close.adv)", fr: "(x / trop_près.adv)", mainly: fr-en, cost: -1.5}
  - {en: "(x / too_close_to.prep)", fr: "(x / trop_près_de.prep)", mainly: fr-en, cost: -3}
  - en: "(x / slowly.adv :degree comparative)"
    fr: "(x / vite.adv :degree less)"
    mainly: fr-en
    cost: -2.5
  - {en: "(v)", fr: "(v :ARG1-of (x / mutuellement.adv))", mainly: fr-en, cost: -2.5,
     if_fr: "(v :ARG2 (s / se.pron))"}
  - en: "(v / and.conj :paired +)"
    fr: "(v / et.conj :ARG1-of (x / à_la_fois.adv))"
    mainly: fr-en
    cost: -2.5
  - {en: "(x / far.adv :degree comparative)", fr: "(x / plus_loin.adv)", mainly: fr-en}
  - {en: "(x / further_on.adv)", fr: "(x / plus_loin.adv)", mainly: fr-en}
  - en: "(x / expensive.adj :ARG1-of (m / too.adv))"
    fr: "(x / trop_cher.adj)"
    mainly: fr-en
    cost: -1
