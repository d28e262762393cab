# What "faire" means with an object or a complement, into English.
format: 1

verbs:
  do someone good: {fr: faire du bien à quelqu'un, cost: {fr-en: 0, en-fr: -2}}

rules:
  - en: "(x / hurt.v :ARG1 (s :poss p))"
    fr: "(x / faire_mal.v :ARG1 (s :poss p) :ARG2 (o / je.pron|tu.pron|il.pron|elle.pron|\
      nous.pron|vous.pron|ils.pron|elles.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(s / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / hurt.v :ARG1 (s :poss o))"
    fr: "(x / faire_mal.v :ARG1 (s :det def) :ARG2 o)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(s / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
        nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
        tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
        nuque.n|cuisse.n)"
      - "(o / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / hurt.v)"
    fr: "(x / faire_mal.v :ARG2 (o / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|\
      ils.pron|elles.pron))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x :ARG1 (s / ce.pron) :tense present)"
      - "(x :ARG1-of (c / quand.conj|lorsque.conj|ici.adv|là.adv|où.adv))"
  - en: "(x / do_someone_good.v :ARG2 o)"
    fr: "(x / faire_du_bien.v|faire_de_bien.v :ARG2 o)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(o / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
    unless_fr: "(x :ARG1-of (m / beaucoup.adv))"
  - en: "(x / do_a_lot_of_good.v)"
    fr: "(x / faire_de_bien.v :ARG1-of (m / beaucoup.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / be.v :ARG2 (y / part.det :of z))"
    fr: "(x / faire_partie.v :ARG2 z)"
    mainly: fr-en
    cost: -2
    unless_fr: "(z / club.n|association.n|parti.n|syndicat.n|chorale.n|organisation.n)"
  - en: "(x / careful.adj)"
    fr: "(x / faire_attention.v)"
    mainly: fr-en
    cost: -1.5
    unless_fr:
      - "(x :ARG2 y)"
      - "(x :tense present :ARG1 (s / il.pron|elle.pron|ils.pron|je.pron))"
      - "(x :ARG1-of (p / à.prep|à_faire.prep))"
      - "(x :ARG1-of (p / en.prep :ARG2 (c / classe.n|cours.n)))"
      - "(x :polarity - :tense past)"
  - en: "(x / careful.adj :ARG2 v)"
    fr: "(x / faire_attention.v :ARG1-of (p / à_faire.prep :ARG2 v))"
    mainly: fr-en
    cost: -3
  - en: "(x / watch_out.v)"
    fr: "(x / faire_attention.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :mood imperative :ARG2 (y / voiture.n|pickpocket.n|chien.n|voleur.n|marche.n|\
      serpent.n|verglas.n|circulation.n|trou.n|camion.n|requin.n|ours.n))"
  - en: "(x / party.v)"
    fr: "(x / faire.v :ARG2 (y / fête.n :det def :number sg))"
    mainly: fr-en
    cost: -3
    unless_fr: ["(y :ARG1-of m)", "(y :rel r)"]
  - en: "(x / party.v)"
    fr: "(x / faire_la_fête.v)"
    mainly: fr-en
    cost: -2
  - en: "(x / exercise.v)"
    fr: "(x / faire.v :ARG2 (y / exercice.n :det mass :number sg))"
    mainly: fr-en
    cost: -3
    unless_fr: "(y :ARG1-of m)"
  - en: "(x / exercise.v)"
    fr: "(x / faire_de_l'exercice.v)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / tell_the_difference.v :ARG2 z)"
    fr: "(x / faire.v :ARG2 (y / différence.n :det def :number sg) :ARG1-of (p / entre.prep :ARG2 \
      z))"
    mainly: fr-en
    cost: -4
  - en: "(x / tell_the_difference.v)"
    fr: "(x / faire_la_différence.v)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(c / savoir.v|arriver_à_faire.v|capable.adj|incapable.adj :ARG2 x)"
  - en: "(x / like.prep :ARG1 (v :ARG1 (o / one.pron)) :ARG2 (w / what.pron))"
    fr: "(x / faire.v :ARG1 (v :ARG1 (o / on.pron)) :ARG2 (w / quoi.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(v / *.v|*.adj|*.prep)"
  - en: "(x / be.v :tense present :perfect + :ARG1 (i / it.pron) :ARG2 y :ARG1-of (d / since.prep \
      :ARG2 z))"
    fr: "(x / faire.v :tense present :ARG1 (i / ce.pron) :ARG2 y :ARG1-of (d / depuis.prep :ARG2 \
      z))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / seconde.n|minute.n|heure.n|jour.n|semaine.n|mois.n|an.n|année.n|siècle.n|\
      décennie.n|moment.n|éternité.n)"
  - en: "(x / be.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (y / mètre.n|kilomètre.n|centimètre.n|millimètre.n|acre.n|hectare.n|pied.n|\
        pouce.n|mile.n|mètre_carré.n|litre.n :count n))"
      - "(x :tense present :ARG1 (s / *.n))"
    unless_fr: "(s :class human)"
  - en: "(x / be.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / taille.n|poids.n :ARG1-of (a / même.adj)))"
  - en: "(y / weather.n :det def :number sg)"
    fr: "(y / temps.n :det def :number sg :rel (x / faire.v :tense present|future :ARG1 (i / \
      il.pron) :ARG2 y))"
    mainly: fr-en
    cost: -4
  - en: "(x / how.adv :ARG1 (y / weather.n :det def :number sg))"
    fr: "(x / faire.v :ARG1 (i / il.pron) :ARG2 (y / temps.n :number sg :quant (q / quel.det)))"
    mainly: fr-en
    cost: -4
    unless_fr: "(x :tense present)"
  - en: "(x / do.v :ARG2 (w / what.pron) :ARG1-of (p / with.prep :ARG2 z))"
    fr: "(x / faire_de_quelqu'un.v :ARG2 (w / quoi.pron) :ARG3 z)"
    mainly: fr-en
    cost: -3
    if_fr: "(z / ce.pron)"
    unless_fr: ["(k / savoir.v :ARG2 x)", "(x :ARG1 (o / on.pron))", "(w :rel (r / être.v))"]
  - en: "(x / make.v :ARG2 y :ARG3 z :hint-dative shifted)"
    fr: "(x / faire.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -3
    if_fr: ["(y :class human)", "(z :class human|pronoun)"]
    unless_fr: "(x :voice passive)"
  - en: "(x / make.v :ARG2 y :ARG3 z :hint-dative shifted)"
    fr: "(x / faire.v :ARG2 y :ARG1-of (p / de.prep :ARG2 z))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / quoi.pron :rel (r / être.v))"
  - en: "(x / make.v :ARG2 y :ARG3 z :hint-dative shifted)"
    fr: "(x / faire_de_quelqu'un.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -3
    if_fr: "(y :class human)"
  - en: "(x / make.v :ARG2 y :ARG3 z :hint-dative shifted)"
    fr: "(x / faire_de_quelqu'un.v :ARG2 y :ARG3 z)"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / endroit.n|lieu.n)", "(z / monde.n)"]
  - en: "(x / make.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive :ARG1-of (p / pour.prep|avec.prep))", "(x :tense present)"]
    unless_fr: "(x :ARG1 s)"
  - en: "(x / make.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -1.8
    if_fr: "(x :ARG2 (y / livraison.n|saisie.n|arrestation.n|paiement.n|dépôt.n|retrait.n|\
      réparation.n|ajustement.n|correction.n|modification.n|progrès.n|serment.n|vœu.n|gaffe.n))"
  - en: "(x / make.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / quelque_chose.pron :task (t / manger.v|boire.v)))"
  - en: "(x / make.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / bêtise.n :ARG1-of (a / gros.adj|grand.adj|énorme.adj)))"
  - en: "(x / give.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG3 z :ARG2 (y / injection.n|rabais.n|vaccin.n|démonstration.n|frayeur.n|\
      résumé.n|devis.n|ordonnance.n|faveur.n))"
    unless_fr: "(y / faveur.n)"
  - en: "(x / run.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / examen.n|analyse.n :number pl))"
  - en: "(x / run.v :ARG2 (y / errand.n))"
    fr: "(x / faire.v :ARG2 (y / course.n))"
    mainly: fr-en
    cost: -2
    if_fr: "(y :task x)"
  - en: "(x / draw.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG3 z :ARG2 (y / plan.n|schéma.n|carte.n :det indef :number sg))"
  - en: "(x / get.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / tatouage.n|piercing.n))"
    unless_fr: "(w / faire.v :ARG2 x)"
  - en: "(x / have.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / expérience.n :ARG1-of (a / semblable.adj|similaire.adj|mauvais.adj|\
      étrange.adj|désagréable.adj|même.adj|terrible.adj|incroyable.adj|merveilleux.adj|\
      inoubliable.adj|douloureux.adj|agréable.adj|formidable.adj|traumatisant.adj)))"
  - en: "(x / have.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / allergie.n|asthme.n|diabète.n|insomnie.n|hémorragie.n|fièvre.n|\
      infection.n))"
  - en: "(x / do.v)"
    fr: "(x / faire.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (y / partie.n :det def :ARG1-of (a / difficile.adj|facile.adj|dur.adj)))"
