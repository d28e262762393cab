# "Toujours", "encore" and a final "là", into English.
format: 1

rules:
  # "Toujours" is "still" of a state that could have ended.
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -1.5,
     if_fr: [
       "(v :ARG1-of x :tense present)",
       "(v / dormir.v|étudier.v|éprouver.v|chez.prep|malade.adj|au_chômage.adj|en_panne.adj \
         :ARG1-of x)"],
     unless_fr: [
       "(v :ARG1-of x :polarity -)",
       "(v :ARG1-of (c / quand.conj|lorsque.conj|par_terre.adv|sur.prep|dans.prep|bien.adv|\
         avec.prep|après.prep|avant.prep))"]}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / penser.v|croire.v|trouver.v :tense present :ARG1-of x :ARG1 (s / je.pron) :ARG2 \
       (c :tense t))"}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / avoir.v :tense present :ARG1-of x :ARG2 (o :det def))",
     unless_fr: [
       "(o / mot.n|rôle.n|temps.n|choix.n|nez.n|air.n|impression.n)",
       "(o :ARG1-of (a / même.adj|dernier.adj|bon.adj))",
       "(v :ARG1-of x :polarity -)"]}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / avoir.v :tense present :ARG1-of x :ARG2 (o / sentiment.n|fièvre.n|doute.n|\
       espoir.n))"}
  - {en: "(x / still.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -1.5,
     if_fr: "(v / être.v :tense present :ARG1-of x :ARG2 (o :poss p :class human))"}
  - {en: "(x / always.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / ouvert.adj :ARG1-of x :ARG1 (s / porte.n :poss p))"}
  - {en: "(x / always.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :ARG1-of (w / pourquoi.adv) :ARG1-of (k / aussi_degré.adv|si.adv))"}
  - {en: "(x / always.adv)", fr: "(x / toujours.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / compter.v|compter_sur.v :ARG1-of x :ARG2 (o :number pl))"}
  - {en: "(x / up.adj)", fr: "(x / debout.adj)", mainly: fr-en, cost: -2,
     if_fr: ["(x :ARG1-of (m / encore.adv|toujours.adv|déjà.adv))", "(x :ARG1 (k :class human))"]}
  - {en: "(x / up.adj)", fr: "(x / debout.adj)", mainly: fr-en, cost: -2,
     if_fr: [
       "(x :ARG1-of (m / encore.adv|toujours.adv|déjà.adv))",
       "(x :ARG1 (k / il.pron|elle.pron|ils.pron|elles.pron))"]}

  # "Encore" adds one more.
  - {en: "(x / again.adv)", fr: "(x / encore.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v / en_retard.adj :ARG1-of x)",
     unless_fr: "(v :ARG1-of x :polarity -)"}
  - en: "(v :ARG2 (y :quant (q / more.det :ARG1-of (x / a_little.adv))))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG2 (y :quant (q / un_peu.det)))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG2 (y :quant (x / more.det)))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG2 (y :det mass))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / vouloir.v|prendre.v|désirer.v|donner.v|apporter.v|verser.v|servir.v)"
  - en: "(v :ARG2 (y :quant (x / more.det)))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG2 (y :det mass))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(m / pouvoir.v :mood question :ARG2 v)"
  - en: "(v :ARG2 (y / one_thing.n :number sg :quant (x / another.det)))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG2 (y / un.num))"
    mainly: fr-en
    cost: -2.5
  - en: "(v :ARG2 (y / something.pron :ARG1-of (x / other.adj)))"
    fr: "(v :ARG1-of (x / encore.adv) :ARG2 (y / quelque_chose.pron))"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / vouloir.v|désirer.v|avoir_besoin.v)"
  - {en: "(x / even.adv)", fr: "(x / encore.adv)", mainly: fr-en, cost: -2,
     if_fr: "(v :ARG1-of x :degree comparative)"}
  - en: "(x / a_little_longer.adv)"
    fr: "(x / encore_un_peu.adv|encore_un_petit_peu.adv)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v / attendre.v|rester.v|dormir.v|patienter.v|tenir.v :ARG1-of x)"
  - en: "(x / a_little_more.adv)"
    fr: "(x / encore_un_peu.adv|encore_un_petit_peu.adv)"
    mainly: fr-en
  - {en: "(x / a_while_longer.adv)", fr: "(x / encore_un_moment.adv)", mainly: fr-en, cost: -2.5}
  - en: "(x / much_longer.adv)"
    fr: "(x / encore_longtemps.adv|bien_longtemps.adv)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(v :ARG1-of x :mood question)"
  - en: "(x / for_a_long_time.adv)"
    fr: "(x / encore_longtemps.adv|bien_longtemps.adv)"
    mainly: fr-en

  # A final "là" is the time of speaking.
  - {en: "(x / right_now.adv)", fr: "(x / là.adv)", mainly: fr-en, cost: -2,
     if_fr: [
       "(v :ARG1-of x :tense present)",
       "(v / avoir_le_temps.v|essayer.v|occupé.adj|avoir_besoin.v|avoir_envie.v|pressé.adj|\
         d'humeur.adj|plaisanter.v :ARG1-of x)"],
     unless_fr: "(v :ARG1-of (m / maintenant.adv))"}
