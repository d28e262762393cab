# What "avoir" means in context, into English.
format: 1

verbs:
  have pins and needles: {fr: avoir des fourmillements, cost: {fr-en: -2, en-fr: -1.5}}

rules:
  - en: "(x / have_the_impression.v :tense present :ARG2 (v :tense present :hint-subject same))"
    fr: "(x / avoir_l'impression_de.v :tense present :ARG2 v)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(v / *.v|*.adj|*.prep|*.adv)"
    unless_fr: "(v :perfect +)"
  - en: "(x / have_the_impression.v :tense past :ARG2 (v :tense past :hint-subject same))"
    fr: "(x / avoir_l'impression_de.v :tense past :ARG2 v)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(v / *.v|*.adj|*.prep|*.adv)"
  - en: "(x / have_the_impression.v :tense present :ARG2 (v :tense present :perfect + \
      :hint-subject same))"
    fr: "(x / avoir_l'impression_de.v :tense present :ARG2 (v :perfect +))"
    mainly: fr-en
    cost: -3.5
  - en: "(x / used_to.v :tense past :ARG2 (v :ARG1 s))"
    fr: "(x / avoir_l'habitude.v|avoir_pour_habitude.v :tense past :aspect imperfective :ARG1 s \
      :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -4
    unless_fr: "(x :polarity -)"
  - en: "(v :tense present :ARG1 s :ARG1-of (x / usually.adv))"
    fr: "(x / avoir_l'habitude.v|avoir_pour_habitude.v :tense present :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(v / prendre.v|manger.v|aller.v|se_lever.v|se_coucher.v|lire.v|boire.v|faire.v|\
        se_promener.v|déjeuner.v|dîner.v|acheter.v|regarder.v)"
      - "(v :ARG1-of (k / *.adv|à.prep|dans.prep|avant.prep|après.prep))"
    unless_fr: ["(x :polarity -)", "(w :ARG2 x)", "(x :ARG1-of m)"]
  - en: "(x / in_the_habit.adj)"
    fr: "(x / avoir_pour_habitude.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :polarity -)"
  - en: "(x / can.v :tense t :ARG2 (a / afford.v :ARG1 s :ARG2 v))"
    fr: "(x / avoir_les_moyens.v :tense t :ARG1 s :ARG2 v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :tense present|past|conditional)"
  - en: "(x / can.v :tense t :ARG2 (a / afford.v :ARG1 s :ARG2 z))"
    fr: "(x / avoir.v :tense t :ARG1 s :ARG2 (y / moyen.n :det def :number pl :ARG1-of (p / \
      de.prep :ARG2 z)))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :tense present|past|conditional)"
  - en: "(x / can.v :tense t :ARG2 (a / afford.v :ARG1 s :ARG2 (v :ARG1 s)))"
    fr: "(x / avoir.v :tense t :ARG1 s :ARG2 (y / moyen.n :det def :number pl :ARG2 (v :ARG1 (o / \
      on.pron))))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :tense present|past|conditional)"
  - en: "(x / hurt.v :ARG1 (y :poss s))"
    fr: "(x / avoir_mal.v :ARG1 s :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
        nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
        tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
        nuque.n|cuisse.n)"
      - "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
    unless_fr: "(y / tête.n|gorge.n|dent.n|dos.n|ventre.n|estomac.n|oreille.n)"
  - en: "(x / hurt.v :ARG1 (y :poss s) :ARG1-of (m / really.adv))"
    fr: "(x / avoir_mal.v :ARG1 s :ARG1-of (p / à.prep :ARG2 (y :det def)) :ARG1-of (m / \
      très.adv))"
    mainly: fr-en
    cost: -3.5
    if_fr:
      - "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
        nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
        tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
        nuque.n|cuisse.n)"
      - "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / hurt.v :ARG1 (s / it.pron))"
    fr: "(x / avoir_mal.v :ARG1 (s / je.pron|tu.pron|vous.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (m / ici.adv|là.adv|où.adv))"
  - en: "(x / cold.adj :ARG1 (y :poss s))"
    fr: "(x / avoir_froid.v :ARG1 s :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / warm.adj :ARG1 (y :poss s))"
    fr: "(x / avoir_chaud.v :ARG1 s :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / want.v :ARG1-of (m / really.adv))"
    fr: "(x / avoir_envie.v :ARG1-of (m / très.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / want.v)"
    fr: "(x / avoir_envie.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG1-of (m / toujours.adv|jamais.adv))", "(x :tense past)"]
  - en: "(x / have_a_feeling.v)"
    fr: "(x / avoir_l'impression.v :ARG1-of (m / bien.adv))"
    mainly: fr-en
    cost: -2
  - en: "(x / old.adj :measure y)"
    fr: "(x / avoir.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr: ["(y / siècle.n)", "(y :count n)"]
  - en: "(x / old.adj :measure y)"
    fr: "(x / avoir.v :ARG2 y)"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / semaine.n|mois.n|jour.n :count n)"
      - "(x :ARG1 (s / bébé.n|enfant.n|chiot.n|chaton.n|fils.n|fille.n|nourrisson.n))"
    unless_fr: "(x :ARG1-of (p / *.prep))"
  - en: "(x / turn.v :ARG2 n)"
    fr: "(x / avoir.v :ARG2 (y / an.n :number pl :count n))"
    mainly: fr-en
    cost: -3
    if_fr: "(v / venir_de.v :ARG2 x)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :tense past :ARG2 y :ARG1-of (p / pour.prep :ARG2 (z / rien.pron|dollar.n|euro.n|\
      yen.n|anniversaire.n)))"
    unless_fr: "(x :aspect imperfective)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :tense past :ARG2 y :ARG1-of (h / comment.adv|où.adv|pour_rien.adv|\
      gratuitement.adv|pour_trois_fois_rien.adv))"
    unless_fr: ["(x :aspect imperfective)", "(y / accident.n|problème.n)"]
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :tense past :ARG2 (y / quoi.pron :rel (r / vouloir.v|mériter.v|demander.v)))"
    unless_fr: "(x :aspect imperfective)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (y / poste.n|amende.n|contravention.n|augmentation.n|promotion.n|cadeau.n))"
    unless_fr: "(x :tense present|past)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(v / essayer.v|réussir.v|parvenir.v|tenter.v :ARG2 (x :ARG2 (y / *.n|*.pron)))"
    unless_fr: "(y / enfant.n|bébé.n|conversation.n|vie.n|discussion.n|relation.n|air.n)"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(p / pour.prep :ARG2 (x :ARG2 (y / aide.n|billet.n|place.n|information.n|\
      renseignement.n|argent.n|réponse.n|eau.n|visa.n|autographe.n|permis.n|diplôme.n|note.n)))"
  - en: "(x / get.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :tense past :ARG2 (y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|\
      ils.pron|elles.pron))"
    unless_fr: ["(x :aspect imperfective)", "(x :ARG1-of m)"]
  - en: "(x / have.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / examen.n :det indef))"
  - en: "(x / have.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG2 (y / sens_de_l'orientation.n|sens_de_l'humour.n))"
  - en: "(x / be.v)"
    fr: "(x / avoir.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (y / taille.n|couleur.n|âge.n|longueur.n|hauteur.n :ARG1-of (a / même.adj)))"
  - en: "(x / have_pins_and_needles.v)"
    fr: "(x / avoir.v :ARG2 (y / fourmi.n :det indef :number pl))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1-of (p / dans.prep :ARG2 (z / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|\
      genou.n|dos.n|cou.n|épaule.n|œil.n|nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|\
      estomac.n|ventre.n|gorge.n|poitrine.n|tête.n|corps.n|articulation.n|muscle.n|hanche.n|\
      mâchoire.n|talon.n|pouce.n|blessure.n|nuque.n|cuisse.n)))"
  - en: "(x / have.v :ARG2 (y / frog.n))"
    fr: "(x / avoir.v :ARG2 (y / chat.n))"
    mainly: fr-en
    cost: -3
    if_fr: "(p / dans.prep :ARG2 (z / gorge.n))"
  - en: "(x / do.v)"
    fr: "(x / voir.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(y / peu.det|beaucoup.det :task (x :ARG1-of (w / avec.prep)))"
  - en: "(x / can.v :tense conditional :ARG2 (u / use.v :ARG1 s :ARG2 y))"
    fr: "(x / avoir_besoin.v :tense conditional :ARG1 s :ARG2 y)"
    mainly: fr-en
    cost: -2
    if_fr: "(y / coup_de_main.n|aide.n|vacances.n|repos.n|verre.n|café.n|pause.n)"
    unless_fr: ["(x :polarity -)", "(x :ARG1-of (c / si.conj))"]
