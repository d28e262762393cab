# The English for French conjunctions and gerunds, by the clauses that they join.
format: 1

rules:
  - en: "(x / although.conj)"
    fr: "(x / même_si.conj)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (c :tense past))", "(v :tense past :ARG2 (u :ARG1-of x))"]
    unless_fr: ["(c :perfect +)", "(w :tense conditional)"]
  - en: "(x / although.conj)"
    fr: "(x / même_si.conj)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (c :tense past))", "(v :tense past :ARG1-of x)"]
    unless_fr: ["(c :perfect +)", "(w :tense conditional)"]
  - {en: "(x / when.conj)", fr: "(x / alors_que.conj)", mainly: fr-en, cost: -1,
     if_fr: "(x :ARG2 (c :tense past :perfect +))"}
  - {en: "(x / as.conj)", fr: "(x / alors_que.conj)", mainly: fr-en, cost: -0.8,
     if_fr: "(x :ARG2 (c / approcher.v|s'approcher.v|monter.v|grandir.v|vieillir.v|avancer.v))"}
  - en: "(x / while.conj)"
    fr: "(x / tant_que.conj)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (c / là.adv|ici.adv|y.adv|chaud.adj|durer.v|pouvoir.v))"
    unless_fr: ["(c :polarity -)", "(v :polarity - :ARG1-of x)", "(v / pouvoir.v :ARG1-of x)"]
  - en: "(x / as_long_as.conj)"
    fr: "(x / pour_autant_que.conj)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (c :ARG1 (s / tu.pron|vous.pron|il.pron|elle.pron)))"
    unless_fr: "(c / savoir.v|se_souvenir.v|pouvoir.v)"
  - {en: "(x / as.conj)", fr: "(x / comme.conj)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :position front)"}
  - {en: "(v)", fr: "(v :link (m / alors.conj))", mainly: fr-en, cost: -1,
     if_fr: "(v :ARG1-of (w / si.conj))"}
  - en: "(v :ARG1-of w)"
    fr: "(v :ARG1-of w)"
    mainly: fr-en
    cost: 1.5
    required: fr-en
    if_fr: "(v / savoir.v|ignorer.v|se_demander.v :ARG1-of (w / quand.conj :ARG2 (c :tense \
      future|conditional)))"
    unless_fr: "(v :ARG2 y)"
  - en: "(x / to.conj)"
    fr: "(x / pour.prep)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :ARG2 (v / *.adj|*.prep|*.adv :ARG1 s))"
    unless_fr:
      - "(v :perfect +)"
      - "(w / remercier.v|s'excuser.v|désolé.adj :ARG1-of x)"
      - "(v / ce_soir.adv|demain.adv|aujourd'hui.adv|minuit.adv|midi.adv|maintenant.adv)"

  # A gerund names the means, unless its verb is one that goes on meanwhile.
  - en: "(x / by.prep)"
    fr: "(x / en_faisant.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x :ARG2 (y / utiliser.v|conduire.v|employer.v|prendre.v|travailler.v|faire.v|vendre.v|\
        acheter.v|dire.v|mentir.v|tricher.v|suivre.v|étudier.v|pratiquer.v|appuyer.v|ajouter.v|\
        donner.v|offrir.v|payer.v|poser.v|demander.v|refuser.v|choisir.v|éviter.v|essayer.v|\
        changer.v|réduire.v|augmenter.v|boire.v|écrire.v|enseigner.v|économiser.v|investir.v|\
        comparer.v|montrer.v|envoyer.v|être.v))"
      - "(v / *.v :ARG1-of x)"
    unless_fr:
      - "(v / se_blesser.v|se_brûler.v|s'endormir.v|tomber.v|écouter.v|regarder.v|chanter.v|\
        siffler.v|fredonner.v|parler.v|manger.v|lire.v|se_faire_mal.v|se_casser.v|rencontrer.v|\
        mourir.v)"
      - "(v :class state)"
      - "(y :ARG2 (z / bain.n|douche.n|petit_déjeuner.n|café.n|thé.n|vaisselle.n|course.n|\
        promenade.n))"
  - {en: "(x / participial.prep)", fr: "(x / en_faisant.prep)", mainly: fr-en, cost: -1.4,
     if_fr: "(x :position front :ARG2 (y / repenser.v|regarder.v|réfléchir.v|se_retourner.v|\
       tapoter.v|se_lever.v|supposer.v))"}
  - en: "(x / by.prep)"
    fr: "(x / en_faisant.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(x :ARG2 (y / *.v :ARG2 z))"
      - "(v / compliquer.v|aggraver.v|gâcher.v|ruiner.v|perdre.v|risquer.v|enfreindre.v|\
        détruire.v|changer.v|rendre_adjectif.v|faire.v|obtenir.v|attirer.v|impressionner.v|\
        remercier.v|punir.v|protéger.v|soutenir.v|arrêter.v|ouvrir.v|empêcher.v|se_faire_mal.v|\
        convaincre.v :ARG2 u :ARG1-of x)"
  - en: "(v :ARG1 s :ARG1-of (x / on_the_way_to.prep :ARG2 z))"
    fr: "(v :ARG1 s :ARG1-of (x / en_faisant.prep :ARG2 (y / aller_à_lieu.v :ARG1 s :ARG2 z)))"
    mainly: fr-en
    cost: -2
  - en: "(v :ARG1 s :ARG1-of (x / on_the_way_to.prep :ARG2 z))"
    fr: "(v :ARG1 s :ARG1-of (x / en_faisant.prep :ARG2 (y / aller.v :ARG1 s :ARG1-of (p / \
      à.prep :ARG2 z))))"
    mainly: fr-en
    cost: -2
  - en: "(v :ARG2 y)"
    fr: "(v :ARG2 y)"
    mainly: fr-en
    cost: 2
    required: fr-en
    if_fr: "(v / vivre.v|rester.v|attendre.v|travailler.v|durer.v|dormir.v|habiter.v|étudier.v \
      :ARG2 (y / temps.n :quant (q / combien.det)))"
