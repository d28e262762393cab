# French light verbs with a pronoun, a body part or an infinitive, into English.
format: 1

verbs:
  do a lot of harm: {fr: faire beaucoup de tort, cost: {fr-en: -2, en-fr: -1.5}}

rules:
  - en: "(x / hurt.v :ARG1 (s / i.pron) :ARG2 (y :poss (p / i.pron)))"
    fr: "(x / se_faire_mal.v :ARG1 (s / je.pron) :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / hurt.v :ARG1 (s / you.pron) :ARG2 (y :poss (p / you.pron)))"
    fr: "(x / se_faire_mal.v :ARG1 (s / tu.pron|vous.pron) :ARG1-of (p / à.prep :ARG2 (y :det \
      def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / hurt.v :ARG1 (s / he.pron) :ARG2 (y :poss (p / he.pron)))"
    fr: "(x / se_faire_mal.v :ARG1 (s / il.pron) :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / hurt.v :ARG1 (s / she.pron) :ARG2 (y :poss (p / she.pron)))"
    fr: "(x / se_faire_mal.v :ARG1 (s / elle.pron) :ARG1-of (p / à.prep :ARG2 (y :det def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / hurt.v :ARG1 (s / we.pron) :ARG2 (y :poss (p / we.pron)))"
    fr: "(x / se_faire_mal.v :ARG1 (s / nous.pron|on.pron) :ARG1-of (p / à.prep :ARG2 (y :det \
      def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / hurt.v :ARG1 (s / they.pron) :ARG2 (y :poss (p / they.pron)))"
    fr: "(x / se_faire_mal.v :ARG1 (s / ils.pron|elles.pron) :ARG1-of (p / à.prep :ARG2 (y :det \
      def)))"
    mainly: fr-en
    cost: -4
    if_fr: "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
      nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
      tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
      nuque.n|cuisse.n)"
  - en: "(x / overdo_it.v)"
    fr: "(x / faire.v :ARG2 (y / en.pron) :ARG1-of (m / trop_quantité.adv))"
    mainly: fr-en
    cost: -3
  - en: "(x / must.v :polarity - :ARG2 (v / worry.v :ARG1 s))"
    fr: "(x / falloir.v :polarity - :ARG2 (v / faire.v :ARG1 (o / on.pron) :ARG2 (e / en.pron) \
      :ARG3 s))"
    mainly: fr-en
    cost: -4
    if_fr: "(s / tu.pron|vous.pron)"
  - en: "(x / do_a_lot_of_harm.v)"
    fr: "(x / faire_beaucoup_de_mal.v)"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (s / *.v))"
  - en: "(x / think.v :tense past :ARG2 (v :tense past :hint-subject same))"
    fr: "(x / avoir_l'impression_de.v :tense past :aspect imperfective :ARG2 (v :perfect +))"
    mainly: fr-en
    cost: -4
  - en: "(x / have_the_impression.v :tense past :ARG2 (v :tense past :hint-subject same))"
    fr: "(x / avoir_l'impression_de.v :tense past :aspect imperfective :ARG2 v)"
    mainly: fr-en
    cost: -3.5
    if_fr: "(v / *.v|*.adj|*.prep|*.adv)"
    unless_fr: "(v :perfect +)"
  - en: "(x / have_the_impression.v :tense present :ARG2 (v :tense present :progressive + \
      :hint-subject same))"
    fr: "(x / avoir_l'impression_de.v :tense present :ARG2 v)"
    mainly: fr-en
    cost: -4
    if_fr: "(v / perdre.v|rêver.v|devenir.v|tomber.v|mourir.v|étouffer.v|flotter.v|parler.v|\
      passer_à_côté.v|perdre_la_tête.v|vivre.v|tourner_en_rond.v|se_noyer.v|rater.v|manquer.v)"
    unless_fr: "(v :perfect +)"
  - en: "(x / there_be.v :polarity - :ARG2 (y / need.n :number sg :quant (q / no.det) :ARG2 v) \
      :ARG1-of (m / anymore.adv))"
    fr: "(x / être.v :ARG1 v :ARG2 (y / peine.n :det def :number sg) :ARG1-of (m / \
      plus_temps.adv))"
    mainly: fr-en
    cost: -3
    if_fr: "(v / *.v)"
  - en: "(x / go.v :tense past :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / à.prep :tense past :ARG2 y)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(y / école.n|université.n|lycée.n|cinéma.n|plage.n|piscine.n|marché.n|zoo.n|concert.n|\
        musée.n)"
      - "(x :ARG1 (s :class human|pronoun))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x / take.v)"
    fr: "(x / prendre.v)"
    mainly: fr-en
    cost: -3
    if_fr: ["(x :ARG2 (y / photo.n|décision.n|mesure.n))", "(x :voice passive)", "(y / photo.n)"]
  - en: "(a :tense t :ARG1 (y :poss s))"
    fr: "(x / avoir.v :tense t :ARG1 s :ARG2 (y :det def :ARG1-of a))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(y / bras.n|jambe.n|pied.n|main.n|doigt.n|orteil.n|genou.n|dos.n|cou.n|épaule.n|œil.n|\
        nez.n|cheville.n|poignet.n|coude.n|dent.n|oreille.n|estomac.n|ventre.n|gorge.n|poitrine.n|\
        tête.n|corps.n|articulation.n|muscle.n|hanche.n|mâchoire.n|talon.n|pouce.n|blessure.n|\
        nuque.n|cuisse.n)"
      - "(s / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
      - "(a / plein.adj|sale.adj|froid.adj|gelé.adj|mouillé.adj|sec.adj|moite.adj|enflé.adj|\
        fatigué.adj|engourdi.adj)"
    unless_fr: ["(x :polarity -)", "(x :aspect imperfective)"]
  - en: "(x / in.prep)"
    fr: "(x / faire_partie.v)"
    mainly: fr-en
    cost: -2.5
    if_fr: "(x :ARG2 (y / groupe_de_rock.n|chorale.n|orchestre.n))"
  - en: "(x / start.v :ARG2 (a / get_used.v))"
    fr: "(x / commencer.v :ARG2 (a / habitué.adj))"
    mainly: fr-en
    cost: -2
  - en: "(x / want.v)"
    fr: "(x / avoir_envie.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :polarity - :ARG2 (v / mourir.v|savoir.v|être.v|devenir.v|perdre.v|rater.v|\
      manquer.v|finir.v|blesser.v|tuer.v|pointer.v|déranger.v|entendre.v))"
