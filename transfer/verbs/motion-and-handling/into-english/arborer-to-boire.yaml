# French verbs of motion and handling in their contexts: arborer to boire.
format: 1

rules:
  - en: "(x / fly.v)"
    fr: "(x / arborer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / drapeau.n|pavillon.n))"
  - en: "(x / have_done.v :ARG1 r :ARG2 (c / pull.v :hint-voice passive :ARG2 (y / tooth.n)))"
    fr: "(x / arracher.v :ARG2 (y / dent.n) :ARG3 r :ARG1 (b / on.pron))"
    mainly: fr-en
    cost: -4
  - en: "(x / make_sure.v :ARG2 (v :tense present))"
    fr: "(x / s'arranger.v :ARG1-of (b / pour_que_sans_temps.conj :ARG2 v))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (c :class human|pronoun))"
    unless_fr: ["(x :ARG1 (d / ce.pron))", "(v :tense t)"]
  - en: "(x / manage_to.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / s'arranger.v :ARG1 s :ARG1-of (b / pour.prep :ARG2 (v :ARG1 s)))"
    mainly: fr-en
    cost: -3
    if_fr: "(s :class human|pronoun)"
    unless_fr: "(s / ce.pron)"
  - en: "(x / give_up.v)"
    fr: "(x / arrêter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / chocolat.n|café.n|cigarette.n|tabac.n|viande.n|sucre.n|drogue.n|sport.n|\
      piano.n))"
  - en: "(x / arrest.v)"
    fr: "(x / arrêter.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :voice passive)", "(x :tense past)", "(x :ARG2 (b / et.conj))"]
    unless_fr: "(x :ARG1 s)"
  - en: "(x / arrive.v :ARG1-of (b / at.prep :ARG2 y))"
    fr: "(x / arriver_à.v|arriver_lieu.v :ARG2 y)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(y / gare.n|station.n|aéroport.n|hôtel.n|lac.n|stade.n|bureau.n|école.n|village.n|\
      maison.n|restaurant.n|hôpital.n|arrêt.n|arrêt_de_bus.n|sommet.n|destination.n|plage.n|\
      parc.n|théâtre.n|cinéma.n|bibliothèque.n|magasin.n|fête.n|réunion.n|port.n|frontière.n|\
      banque.n|musée.n|camp.n|rivière.n|station_de_métro.n|église.n|université.n|porte.n|\
      carrefour.n|concert.n)"
    unless_fr: "(y / maison.n :det def :number sg)"
  - en: "(x / get_arrive.v :ARG2 y)"
    fr: "(x / arriver.v :ARG1-of (b / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2.2
    if_fr: "(y / gare.n|station.n|aéroport.n|hôtel.n|lac.n|stade.n|bureau.n|école.n|village.n|\
      maison.n|restaurant.n|hôpital.n|arrêt.n|arrêt_de_bus.n|sommet.n|destination.n|plage.n|\
      parc.n|théâtre.n|cinéma.n|bibliothèque.n|magasin.n|fête.n|réunion.n|port.n|frontière.n|\
      banque.n|musée.n|camp.n|rivière.n|station_de_métro.n|église.n|université.n|porte.n|\
      carrefour.n|concert.n)"
    unless_fr: "(y / maison.n)"
  - en: "(x / reach.v)"
    fr: "(x / arriver_à.v|arriver_lieu.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / cheville.n|genou.n|taille.n|épaule.n|cou.n|menton.n|plafond.n))"
    unless_fr: "(x :ARG1 (c :class human))"
  - en: "(x / come.v :ARG1-of (c / up_to.prep :ARG2 (z :poss y)))"
    fr: "(x / arriver_à.v :ARG2 y :ARG1-of (b / jusque.prep|à.prep :ARG2 (z :det def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(z / taille.n|genou.n|épaule.n|cou.n|menton.n)"
  - en: "(x / come_to_an_end.v)"
    fr: "(x / arriver_à.v|arriver_lieu.v :ARG2 (b / fin.n :number sg :poss (c / il.pron)))"
    mainly: fr-en
    cost: -4
  - en: "(x / get_there.v)"
    fr: "(x / arriver_lieu.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (c / à_quelle_heure.adv|quand.adv|à_temps.adv|à_l'heure.adv|en_train.adv|\
      en_voiture.adv))"
  - en: "(x / get_there.v)"
    fr: "(x / arriver_lieu.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(c / lorsque.conj|quand.conj|dès_que.conj :ARG2 x)"
  - en: "(x / happen.v)"
    fr: "(x / arriver.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / genre.n|truc.n|chose.n|accident.n|erreur.n|malheur.n|miracle.n|\
      sorte.n))"
  - en: "(x / come.v :tense present :progressive +)"
    fr: "(x / arriver.v :tense present)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / je.pron|nous.pron))"
    unless_fr: ["(x :ARG1-of m)", "(c / *.conj :ARG2 x)"]
  - en: "(x / happen.v :tense present :ARG1 (c / it.pron))"
    fr: "(x / arriver.v :tense present :ARG1 (b / ce.pron))"
    mainly: fr-en
    cost: -1.2
    unless_fr: ["(x :ARG1-of m)", "(x :ARG2 y)", "(x :mood question)"]
  - en: "(x / get_there.v)"
    fr: "(x / arriver_lieu.v :ARG2 (b / ce.pron))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (c / en_bus.adv|en_taxi.adv|à_pied.adv|en_avion.adv|en_métro.adv|\
      à_vélo.adv|avant.adv))"
  - en: "(x / happen.v)"
    fr: "(x / arriver.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG1 (b / rien.pron))"
  - en: "(x / come.v :tense present :progressive + :ARG1-of (c / right_away.adv))"
    fr: "(x / arriver.v :tense present :ARG1-of (b / tout_de_suite.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (d / je.pron|nous.pron))"
  - en: "(x / sit.v)"
    fr: "(x / assis.adj)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(b / adorer.v|aimer.v|détester.v|pouvoir.v|préférer.v :ARG2 x)"
  - en: "(x / attached.adj)"
    fr: "(x / attaché.adj)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG1 (b :class human))"
  - en: "(x / attach.v)"
    fr: "(x / attacher.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / importance.n|valeur.n))"
  - en: "(x / fasten.v :ARG2 (y / seat_belt.n))"
    fr: "(x / attacher.v|mettre.v :ARG2 (y / ceinture.n))"
    mainly: fr-en
    cost: -3
    if_fr: "(x / attacher.v)"
  - en: "(x / get_attached.v :ARG2 y)"
    fr: "(x / attacher.v :ARG2 (b / se.pron) :ARG1-of (c / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
  - en: "(x / get_attached.v :ARG2 y)"
    fr: "(x / attacher.v :ARG2 (b / se.pron) :ARG3 y)"
    mainly: fr-en
    cost: -3
  - en: "(x / grab.v)"
    fr: "(x / attraper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / portefeuille.n|bas.n|bout.n|poignée.n|chapeau.n|parapluie.n|serviette.n|\
      stylo.n|verre.n))"
  - en: "(x / catch.v :ARG1-of (d / in.prep :ARG2 (e / act.n :det def :number sg)))"
    fr: "(x / attraper.v|prendre.v|surprendre.v :ARG1-of (b / sur.prep :ARG2 (c / fait.n :det def \
      :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / grab.v)"
    fr: "(x / attraper.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (b / par.prep :ARG2 (c / cou.n|bras.n|main.n|col.n|cheveu.n|manche.n|\
      épaule.n|poignet.n)))"
  - en: "(x / fast.adj)"
    fr: "(x / avancer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / montre.n|horloge.n|pendule.n|réveil.n))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (c / de.prep))"]
  - en: "(x / fast.adj :tense present)"
    fr: "(x / avancer.v :tense present)"
    mainly: fr-en
    cost: -2.7
    if_fr: "(x :ARG1 (b / montre.n|horloge.n|pendule.n|réveil.n))"
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (c / de.prep))"]
  - en: "(x / step_inside.v)"
    fr: "(x / avancer.v :ARG1-of (b / à_l'intérieur.adv))"
    mainly: fr-en
    cost: -3
    unless_fr: "(x :ARG2 y)"
  - en: "(x / prove_be.v)"
    fr: "(x / s'avérer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / dangereux.adj|utile.adj|difficile.adj|efficace.adj|inutile.adj|\
      fatal.adj|impossible.adj))"
    unless_fr: "(x :ARG2 (c :tense t))"
  - en: "(x / turn_down.v :ARG2 y)"
    fr: "(x / baisser.v :ARG2 (b / son.n :det def :number sg :ARG1-of (c / de.prep :ARG2 y)))"
    mainly: fr-en
    cost: -4
  - en: "(x / dump.v)"
    fr: "(x / balancer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / homme.n|petit_ami.n|petite_amie.n|copain.n|copine.n|mari.n|femme.n))"
  - en: "(x / throw.v)"
    fr: "(x / balancer.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (b / *.n))"
      - "(x :ARG1-of (c / par.prep|dans.prep|sur.prep|à.prep|par_la_fenêtre.adv))"
  - en: "(x / sweep_away.v)"
    fr: "(x / balayer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / tsunami.n|inondation.n|vague.n|tempête.n|ouragan.n|vent.n|courant.n))"
  - en: "(x / based.adj)"
    fr: "(x / se_baser.v)"
    mainly: fr-en
    cost: -2
    unless_fr: "(x :ARG1 (b :class human))"
  - en: "(x / based.adj :tense present)"
    fr: "(x / se_baser.v :tense present)"
    mainly: fr-en
    cost: -2.7
    unless_fr: "(x :ARG1 (b :class human))"
  - en: "(x / based.adj :tense past)"
    fr: "(x / se_baser.v :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -2.7
    unless_fr: "(x :ARG1 (b :class human))"
  - en: "(x / flap.v :ARG2 (y / wing.n :poss (b / it.pron)))"
    fr: "(x / battre.v :ARG2 (y / aile.n :det indef))"
    mainly: fr-en
    cost: -3
  - en: "(x / delude.v :ARG2 (e / self.pron))"
    fr: "(x / bercer.v :ARG2 (b / se.pron) :ARG1-of (c / de.prep :ARG2 (d / illusion.n :det indef \
      :number pl)))"
    mainly: fr-en
    cost: -4
  - en: "(x / have.v)"
    fr: "(x / boire.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (b / verre.n|coup.n|pot.n))"
    unless_fr: ["(x :ARG2 (d :ARG1-of (e / de.prep)))", "(x :ARG2 (f :compound c))"]
